#pragma once

class QWidget;

// The screens that only follow a DrillPlayer.
namespace nodal {

class Desk;
class DrillPlayer;

// The grid as the trainee sees it in real time.
QWidget* makeControlRoom(DrillPlayer& player, Desk& desk);
// The real-time orders, shown only in a drill whose trainee runs the emergency.
QWidget* makeOrderBar(DrillPlayer& player);
QWidget* makeClassPage(DrillPlayer& player, Desk& desk);
QWidget* makeDebriefPage(DrillPlayer& player, Desk& desk);
// A window of its own, which opens on another screen if there is one.
QWidget* makeInstructorConsole(DrillPlayer& player, Desk& desk, QWidget* parent);

} // namespace nodal
