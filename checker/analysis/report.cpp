#include "checker/analysis/report.h"
