#include "app/solver/search.h"

#include <CbcEventHandler.hpp>
#include <CbcModel.hpp>
#include <CbcSolver.hpp>
#include <OsiClpSolverInterface.hpp>

#include <algorithm>
#include <cmath>
#include <iterator>
#include <sstream>
#include <string>

namespace nodal::solver {

namespace {

using Listener = std::function<void(const wire::Reply&)>;

wire::Reply solutionOf(const CbcModel& model, HeldProgram& program, wire::Status status) {
    const ClpSimplex& original = program.model();
    std::vector<double> activities(original.numberRows());
    original.matrix()->times(model.bestSolution(), activities.data());
    wire::Reply reply;
    reply.summary.status = status;
    for (int column = 0; column < original.numberColumns(); ++column)
        reply.summary.objective += original.getObjCoefficients()[column] * model.bestSolution()[column];
    reply.values = program.columns().byNumber(model.bestSolution());
    reply.activities = program.rows().byNumber(activities.data());
    return reply;
}

// Passes on each better solution at once, so that the client loses nothing by killing the search.
class IncumbentSender : public CbcEventHandler {
public:
    IncumbentSender(HeldProgram& program, const Listener& listener, double& best)
        : m_program(&program), m_listener(&listener), m_best(&best) {}

    CbcEventHandler* clone() const override { return new IncumbentSender(*this); }

    using CbcEventHandler::event;
    CbcAction event(CbcEvent /*kind*/) override {
        // Heuristics search smaller models of their own, and those call here too.
        const bool isWhole = !model_->parentModel() && model_->getNumCols() == m_program->model().numberColumns();
        if (isWhole && model_->bestSolution() && model_->getObjValue() < *m_best) {
            *m_best = model_->getObjValue();
            (*m_listener)(solutionOf(*model_, *m_program, wire::Status::Incumbent));
        }
        return noAction;
    }

private:
    HeldProgram* m_program;
    const Listener* m_listener;
    double* m_best;
};

std::vector<std::string> commandsFor(const wire::Settings& settings) {
    std::ostringstream line;
    line.precision(17);
    // Cbc's preprocessing has called worse answers optimal, and hides incumbents behind a changed model.
    line << "nodaldesk-solver -log 0 -slog 0 -preprocess off -timeMode elapsed -seconds " << settings.seconds
         << " -ratioGap " << settings.relativeGap;
    if (settings.nodeLimit >= 0)
        line << " -maxNodes " << settings.nodeLimit;
    if (settings.cutoff < wire::Settings{}.cutoff)
        line << " -cutoff " << settings.cutoff;
    if (!settings.isThorough)
        line << " -cuts off -heuristics off";
    line << " -solve -quit";
    std::istringstream words(line.str());
    return {std::istream_iterator<std::string>(words), {}};
}

// Cbc matches a start to columns by name.
void setStart(CbcModel& model, const HeldProgram& program, const std::vector<wire::Value>& start) {
    std::vector<std::pair<std::string, double>> named;
    for (const wire::Value& item : start)
        if (const int at = program.columns().position(item.number); at >= 0)
            named.emplace_back(model.solver()->getColName(at), item.value);
    if (!named.empty())
        model.setMIPStart(named);
}

wire::Reply verdictOf(const CbcModel& model, HeldProgram& program) {
    wire::Reply reply;
    if (model.bestSolution())
        reply = solutionOf(model, program, model.isProvenOptimal() ? wire::Status::Optimal : wire::Status::Feasible);
    else if (model.isProvenInfeasible() && !model.isSecondsLimitReached())
        reply.summary.status = wire::Status::Infeasible;
    else
        reply.summary.status = wire::Status::NoneFound;
    reply.summary.iterations = model.getIterationCount();
    return reply;
}

// After fixing columns by their reduced costs, Cbc may restart on a smaller model. However that search ends, it then
// gives the incumbent as its bound. So such a bound counts only as far as the gap that it was asked to close.
double provedBound(const CbcModel& model, const wire::Summary& verdict, const wire::Settings& settings) {
    if (verdict.status == wire::Status::Infeasible)
        return settings.cutoff;
    const double bound = std::min(model.getBestPossibleObjValue(), settings.cutoff);
    if (!model.bestSolution())
        return bound < 1e40 ? bound : -COIN_DBL_MAX;
    if (bound < verdict.objective - 1e-9 * (1 + std::abs(verdict.objective)))
        return bound;
    return verdict.status == wire::Status::Optimal
               ? verdict.objective - settings.relativeGap * std::abs(verdict.objective)
               : -COIN_DBL_MAX;
}

} // namespace

wire::Reply search(HeldProgram& program, const wire::Request& request, const Listener& onIncumbent) {
    const wire::Settings& settings = request.settings;
    ClpSimplex& held = program.model();
    wire::Reply relaxed = program.solve(settings);
    bool hasIntegers = false;
    for (int column = 0; column < held.numberColumns(); ++column)
        hasIntegers = hasIntegers || held.isInteger(column);
    if (relaxed.summary.status == wire::Status::Optimal && relaxed.summary.objective >= settings.cutoff)
        return {{wire::Status::Infeasible, 0, 0, settings.cutoff}};
    if (relaxed.summary.status != wire::Status::Optimal || !hasIntegers)
        return relaxed;

    const OsiClpSolverInterface solver(&held);
    CbcModel model(solver);
    CbcSolverUsefulData data;
    CbcMain0(model, data);
    data.useSignalHandler_ = false;
    data.noPrinting_ = true;
    double best = COIN_DBL_MAX;
    const IncumbentSender sender(program, onIncumbent, best);
    model.passInEventHandler(&sender);
    setStart(model, program, request.start);
    const std::vector<std::string> commands = commandsFor(settings);
    std::vector<const char*> arguments;
    arguments.reserve(commands.size());
    for (const std::string& command : commands)
        arguments.push_back(command.c_str());
    CbcMain1(
        static_cast<int>(arguments.size()), arguments.data(), model, [](CbcModel*, int) { return 0; }, data);

    wire::Reply reply = verdictOf(model, program);
    reply.summary.bound = std::max(provedBound(model, reply.summary, settings), relaxed.summary.objective);
    return reply;
}

} // namespace nodal::solver
