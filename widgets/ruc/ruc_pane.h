#pragma once

#include "core/ruc/ruc_result.h"
#include "widgets/common/desk.h"

#include <QWidget>

namespace nodal {

class TableView;

inline constexpr const char* rucKind = "ruc";
// The labels of stored RUC studies. A study of the case as it is has none.
inline constexpr const char* beforeDelaysLabel = "before";
inline constexpr const char* afterDelaysLabel = "after";
inline constexpr const char* whatIfLabel = "what-if";

// A stored RUC study, with the inputs that it ran on.
struct ShownRuc {
    StudyRecord record;
    RucResult result;
    Inputs inputs;
};
using ShownRucPtr = std::shared_ptr<const ShownRuc>;

// Null where there is no such study.
ShownRucPtr loadRuc(Desk& desk, int id);
// The session's RUC studies, the newest first, each with a line that tells it from the others.
std::vector<std::pair<int, QString>> rucStudyChoices(const Session& session);
// The table, over a line that spells out the current row's explanation.
QWidget* withExplanationLine(TableView* table, const QString& whenNone);

// A tab of the RUC workspace.
class RucPane : public QWidget {
    Q_OBJECT

public:
    explicit RucPane(Desk& desk) : m_desk(desk) {}

    // Called while the tab is showing, after any change. `study` is null before the first run.
    void present(const ShownRucPtr& study);

signals:
    // To be run, and compared with the study that is showing.
    void whatIfRequested(const nodal::RucOptions& options);

protected:
    Desk& desk() const { return m_desk; }
    const ShownRucPtr& study() const { return m_study; }
    virtual void showStudy() {}
    virtual void showCase() {}

private:
    Desk& m_desk;
    ShownRucPtr m_study;
    bool m_hasShown = false;
};

} // namespace nodal
