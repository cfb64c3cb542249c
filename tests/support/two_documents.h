// A master agreement and an order form under it, which disagree on a term and on a ban.

#pragma once

#include <QStringList>

namespace fl::test {

inline const QStringList masterAgreement{
    "MASTER SERVICES AGREEMENT",
    "The parties are Harbour Systems Ltd (the \"Provider\") and Linden Foods Ltd (the \"Customer\").",
    "Section 1. Definitions",
    ("\"Customer Data\" means the data that the Customer gives under "
     "this Agreement. \"Support Hours\" means 9:00 to 17:00."),
    "Section 2. Payment",
    "The Customer shall pay each invoice within 30 days of receipt.",
    "Section 3. Data",
    "The Provider shall not disclose Customer Data to any third party.",
    "Section 4. Subcontracting",
    "The Provider shall not subcontract the services."};

inline const QStringList orderForm{
    "Order Form",
    "This Order Form is made under the Master Services Agreement (the \"MSA\"), and ends with the MSA.",
    "Clause 1. Fees",
    "The Customer shall pay each invoice within 45 days of receipt.",
    "Clause 2. Data",
    "The Provider may disclose Customer Data to any third party.",
    "Clause 3. Support",
    "The Provider shall answer calls during Support Hours."};

} // namespace fl::test
