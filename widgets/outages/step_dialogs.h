#pragma once

#include <QStringList>

#include <optional>

class QWidget;

// Each asks for one step's details and applies it. A refusal is shown in the dialog, which stays open.
namespace nodal {

class Desk;
struct OdeResult;

std::optional<OdeResult> latestEvaluation(Desk& desk);

// Declares, or updates a standing declaration.
void askToDeclare(Desk& desk, QWidget* parent);
void askToAdvanceClock(Desk& desk, QWidget* parent);
void askToEnd(Desk& desk, QWidget* parent);

// In these, the desk's selection is offered first.
void askToMoveVoluntarily(Desk& desk, QWidget* parent);
void askToRetract(Desk& desk, QWidget* parent);
void askForExemption(Desk& desk, QWidget* parent);
void askToConvert(Desk& desk, QWidget* parent);
void askForConsent(Desk& desk, QWidget* parent);
void askToIssueLocally(Desk& desk, QWidget* parent);

void askToDecideExemption(Desk& desk, QWidget* parent, const QString& exemption);
void askToIssue(Desk& desk, QWidget* parent, const QStringList& outages);
void askForReadBack(Desk& desk, QWidget* parent, const QStringList& instructions);
void askToWithdraw(Desk& desk, QWidget* parent, const QStringList& instructions);

} // namespace nodal
