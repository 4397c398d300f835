#pragma once

#include "core/offers/offer_book.h"

namespace nodal {

// Something wrong with what a QSE submitted.
struct OfferFinding {
    QString resource;
    std::optional<Time> start;
    std::optional<Time> end;
    bool isRejected = false; // SCED does not use the curve. Otherwise it uses the curve, raised where it must be.
    QString section;
    QString text;
    bool isClipped = false;
    bool isMissing = false; // There is no curve to judge.

    static void fields(auto& s, auto& v) {
        v("resource", s.resource);
        v("start", s.start);
        v("end", s.end);
        v("rejected", s.isRejected);
        v("section", s.section);
        v("text", s.text);
        v("clipped", s.isClipped);
        v("missing", s.isMissing);
    }
};

// The curves that validation turns away (4.4.9.3.1) or clips, then those that price reserved capacity too low
// (6.4.3.1, 6.4.3.2), and the On-Line Resources that have none (6.4.3(3)).
std::vector<OfferFinding> offerFindings(const Case& grid, const OfferTerms& terms);

} // namespace nodal
