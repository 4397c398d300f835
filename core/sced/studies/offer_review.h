#pragma once

#include "core/base/progress.h"
#include "core/base/report.h"
#include "core/offers/offer_checks.h"
#include "core/sced/sced_run.h"
#include "core/study/inputs.h"

// What is wrong with a case's offers, and the curves that SCED would make of them.
namespace nodal {

struct OfferReviewOptions {
    std::optional<Time> at;
    QString resource; // Blank: all.

    static void fields(auto& s, auto& v) {
        v("at", s.at);
        v("resource", s.resource);
    }
};

struct ReviewedOffer {
    QString resource;
    CopStatus status = CopStatus::Off;
    ProxyKind proxy = ProxyKind::None;
    OfferCurve submitted;
    OfferCurve used;
    OfferCurve mitigatedCap;
    ByService<std::vector<OfferPoint>> asOffers; // Submitted steps, then the proxy offer.

    static void fields(auto& s, auto& v) {
        v("resource", s.resource);
        v("status", s.status);
        v("proxy", s.proxy);
        v("submitted", s.submitted.points);
        v("used", s.used.points);
        v("moc", s.mitigatedCap.points);
        v("as_offers", s.asOffers);
    }
};

struct OfferReview {
    Time time;
    std::vector<OfferFinding> findings; // For all hours.
    std::vector<ReviewedOffer> offers;  // Of the Resources that SCED can use at that time.

    static void fields(auto& s, auto& v) {
        v("time", s.time);
        v("findings", s.findings);
        v("offers", s.offers);
    }
};

// The study "offers".
Outcome<OfferReview> reviewOffers(const Inputs& inputs, const OfferReviewOptions& options, const Progress& progress);
Report offerReviewReport(const Inputs& inputs, const OfferReview& review);
ReportTable offerFindingsTable(const std::vector<OfferFinding>& findings);

} // namespace nodal
