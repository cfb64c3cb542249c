// Which engines there are.

#pragma once

#include <QStringList>

#include <optional>
#include <vector>

namespace fl {

struct EngineKind;
using Engine = const EngineKind *;

const std::vector<Engine> &allEngines();
/// The built-in one.
Engine defaultEngine();

QString engineName(Engine engine);
QString engineKey(Engine engine);
std::optional<Engine> engineWithKey(const QString &key);
QStringList engineKeys();

} // namespace fl
