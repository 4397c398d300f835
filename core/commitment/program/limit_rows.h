#pragma once

#include "core/commitment/program/context.h"
#include "core/commitment/program/duals.h"

#include <map>

namespace nodal::engine {

// The few limits, out of millions, that one linear program holds as rows, each with a penalised slack. Where a
// branch pays once, its rows of an hour share one.
class LimitRows {
public:
    LimitRows(const Context& context, LinearProgram& lp);

    // Every column that injects power must be told here, before it is first solved.
    void addInjection(int hour, int site, LpColumn column, double mw);
    // A column that stands for unserved load (1) or for surplus (-1).
    void addImbalance(int hour, LpColumn column, double sign);

    // Passes over any that share a limit with one already known.
    void hold(const Cuts& cuts);
    // As hold(), but each becomes a row only once it is passed.
    void remember(const Cuts& cuts);
    // Adds rows for limits that the solution passes. Gives their number.
    int holdViolated(const LpSolution& solution, bool screens = true);
    // Sets aside rows that have been slack for some time. They come back if they are passed.
    void releaseSlack(const LpSolution& solution);

    Cuts held() const;
    Cuts known() const;
    std::vector<Duals::OfCut> duals(const LpSolution& solution) const;
    double penaltyPaid(const LpSolution& solution) const;

private:
    struct Injection {
        int site;
        LpColumn column;
        double mw;
    };
    struct Watch {
        Cut cut;
        LpRow row; // None while it is set aside.
        LpColumn slack;
        int slackRounds = 0;
    };
    struct Hour {
        std::vector<Injection> injections;
        LpTerms imbalances;
        std::vector<Watch> watches;
        std::set<WatchedLimit> known;
        std::map<std::pair<LimitKind, int>, LpColumn> sharedSlacks;
        std::vector<double> screenedMw; // By site: the injections that were last found to pass no new limit.
    };

    Watch* learn(const Cut& cut);
    void addRow(Watch& watch);
    // The excess that the solution already pays for on that element.
    double paidMw(const LimitCut& cut, const LpSolution& solution) const;
    double coefficient(const LimitCut& cut, int site) const;
    std::vector<double> siteMw(int hour, const LpSolution& solution) const;

    Context m_context;
    LinearProgram& m_lp;
    std::vector<Hour> m_hours; // Empty without a network.
    LpTerms m_penalties;       // Each slack, with its cost.
};

} // namespace nodal::engine
