#pragma once

#include "core/base/report.h"

#include <QFrame>
#include <QLabel>

class QPushButton;
class QSplitter;

// Labels that never read their text as markup, and other small parts of a screen.
namespace nodal {

// Wraps, and can be selected.
QLabel* plainLabel(const QString& text = {});
QLabel* headingLabel(const QString& text = {});
// For setToolTip(), which would otherwise read a user's "<b>" as markup.
QString plainToolTip(const QString& text);
// `name` is its objectName, by which tests find it. The main button of a screen stands out.
QPushButton* makeButton(const QString& text, const char* name, bool isMain = false);
// Shares its room in the given proportions. `name` is the key under which the window remembers it.
QSplitter* makeSplitter(Qt::Orientation orientation, const char* name,
                        const std::vector<std::pair<QWidget*, int>>& parts);

// One line that shortens itself to fit, and shows all of itself as a tool tip.
class StatusLabel : public QLabel {
    Q_OBJECT

public:
    explicit StatusLabel(QWidget* parent = nullptr);
    void setStatus(const QString& text, Tone tone = Tone::Normal);
    QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Tone m_tone = Tone::Normal;
};

// An inline message: the next step, a caution, or the problems that stopped something. Hidden while it has no text.
class Banner : public QFrame {
    Q_OBJECT

public:
    explicit Banner(QWidget* parent = nullptr);
    void showMessage(const QString& text, Tone tone = Tone::Normal);
    // The first few, with a button for all of them.
    void showProblems(const Problems& problems);
    // A button beside the message, until the next one is shown.
    void setAction(const QString& text, std::function<void()> action);
    void setDismissible(bool isDismissible);
    QString text() const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QLabel* m_label;
    QPushButton* m_actionButton;
    QPushButton* m_dismissButton;
    std::function<void()> m_action;
    Tone m_tone = Tone::Normal;
};

} // namespace nodal
