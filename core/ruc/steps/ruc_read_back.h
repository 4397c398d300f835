#pragma once

#include "core/study/inputs.h"

namespace nodal {

// A QSE's correct repeat of a RUC instruction.
struct RucReadBack {
    QString instruction;
    Time at;
    QString speaker;

    static constexpr const char* tableName = "ruc_read_backs";
    static void fields(auto& s, auto& v) {
        v("instruction", s.instruction, Field::key().refersTo("ruc_instructions"));
        v("at", s.at, Field::required());
        v("speaker", s.speaker);
    }
};

// By QSE, the instructions that have hours still to come and no read-back.
std::map<QString, QStringList> awaitingRucReadBack(const Case& grid);

// One call takes all of a QSE's.
Outcome<Change> recordRucReadBack(const Inputs& inputs, const QString& qse, const QString& speaker);

} // namespace nodal
