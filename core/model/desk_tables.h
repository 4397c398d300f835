#pragma once

#include "core/model/cop.h"
#include "core/model/outage.h"

// What the outage desk has done to a case, besides the instructions themselves. Only a retracted move is ever removed.
namespace nodal {

// One version of the declaration, or of the AAN.
struct Declaration {
    int number = 0;
    Time at;
    QString description; // The reliability problem.
    Time start;
    Time end;
    QString actions;
    std::optional<double> soughtMw;
    bool seeksMore = false; // An update that asks for more MW or more hours.
    std::optional<Time> inputsPosted;
    bool isEnding = false; // The notice that the emergency is over, or called off.

    static constexpr const char* tableName = "declarations";
    static void fields(auto& s, auto& v) {
        v("number", s.number, Field::key().atLeast(1));
        v("at", s.at, Field::required());
        v("problem", s.description);
        v("start", s.start, Field::required());
        v("end", s.end, Field::required());
        v("actions", s.actions);
        v("sought_mw", s.soughtMw, Field::optional().between(0, 1e7));
        v("seeks_more", s.seeksMore);
        v("inputs_posted", s.inputsPosted);
        v("ends", s.isEnding);
    }
};

enum class ExemptionState { Requested, Granted, Refused };
inline Codes<ExemptionState> codesOf(ExemptionState /*tag*/) {
    using S = ExemptionState;
    return {{S::Requested, "requested"}, {S::Granted, "granted"}, {S::Refused, "refused"}};
}

// A QSE's request that a Resource take no instruction in these hours.
struct Exemption {
    QString id;
    QString resource;
    Time start;
    Time end;
    Time requested;
    QString reason;
    ExemptionState state = ExemptionState::Requested;
    std::optional<Time> decided;
    QString answer;

    static constexpr const char* tableName = "exemptions";
    static void fields(auto& s, auto& v) {
        v("exemption", s.id, Field::key());
        v("resource", s.resource, Field::required().refersTo("resources"));
        v("start", s.start, Field::required());
        v("end", s.end, Field::required());
        v("requested", s.requested, Field::required());
        v("reason", s.reason);
        v("state", s.state);
        v("decided", s.decided);
        v("answer", s.answer);
    }
    Interval interval() const { return {start, end}; }
};

// A QSE's word that a Resource already on outage could come back.
struct RecallConsent {
    QString outage;
    Time at;
    QString note;

    static constexpr const char* tableName = "recall_consents";
    static void fields(auto& s, auto& v) {
        v("outage", s.outage, Field::key().refersTo("outages"));
        v("at", s.at, Field::required());
        v("note", s.note);
    }
};

// A pick that the operator passed over. No later evaluation of the same emergency selects it.
struct SparedOutage {
    QString outage;
    Time at;
    QString reason;

    static constexpr const char* tableName = "spared_outages";
    static void fields(auto& s, auto& v) {
        v("outage", s.outage, Field::required().refersTo("outages"));
        v("at", s.at, Field::required());
        v("reason", s.reason);
    }
};

// The delay or cancellation of an outage: how it stood before, and what became of it.
struct OutageMove {
    int number = 0;
    QString outage;
    QString leader;      // The Resource outage that this transmission outage followed.
    QString instruction; // Blank: the QSE moved it of its own accord.
    Time at;
    OutageStatus status = OutageStatus::Approved;
    Time start;
    Time end;
    std::optional<OutageStatus> becomes; // Delayed or cancelled. None in a case whose outage list was overwritten.
    std::optional<Time> newStart;        // Both or neither: the dates that it has been given since.
    std::optional<Time> newEnd;
    QString agreedBy; // Who accepted those dates for the QSE.

    static constexpr const char* tableName = "outage_moves";
    static void fields(auto& s, auto& v) {
        v("move", s.number, Field::key().atLeast(1));
        v("outage", s.outage, Field::required().refersTo("outages"));
        v("leader", s.leader, Field::optional().refersTo("outages"));
        v("instruction", s.instruction, Field::optional().refersTo("outage_delays"));
        v("at", s.at, Field::required());
        v("status", s.status, Field::required());
        v("start", s.start, Field::required());
        v("end", s.end, Field::required());
        v("becomes", s.becomes);
        v("new_start", s.newStart);
        v("new_end", s.newEnd);
        v("agreed_by", s.agreedBy);
    }
    Interval interval() const { return {start, end}; }
};

// A COP status that an instruction found when it was given. A unit that was to run then goes on running, under RUC.
struct ReplacedStatus {
    QString instruction;
    Time start;
    Time end;
    CopStatus status = CopStatus::Out;

    static constexpr const char* tableName = "replaced_statuses";
    static void fields(auto& s, auto& v) {
        v("instruction", s.instruction, Field::required().refersTo("outage_delays"));
        v("start", s.start, Field::required());
        v("end", s.end, Field::required());
        v("status", s.status, Field::required());
    }
};

enum class MessageKind { Issued, Repeated, Differs, Reissued, Confirmed, Withdrawn };
inline Codes<MessageKind> codesOf(MessageKind /*tag*/) {
    using K = MessageKind;
    return {{K::Issued, "issued"},     {K::Repeated, "repeated"},   {K::Differs, "differs"},
            {K::Reissued, "reissued"}, {K::Confirmed, "confirmed"}, {K::Withdrawn, "withdrawn"}};
}

// One turn of the exchange about an instruction. Its words are English whatever the interface language.
struct InstructionMessage {
    QString instruction;
    Time at;
    QString speaker;
    MessageKind kind = MessageKind::Issued;
    QString words;

    static constexpr const char* tableName = "instruction_log";
    static void fields(auto& s, auto& v) {
        v("instruction", s.instruction, Field::required().refersTo("outage_delays"));
        v("at", s.at, Field::required());
        v("speaker", s.speaker);
        v("kind", s.kind, Field::required());
        v("words", s.words);
    }
};

} // namespace nodal
