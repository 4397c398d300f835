#pragma once

#include "core/model/resource.h"
#include "core/session/audit.h"
#include "core/session/database.h"
#include "tests/support/files.h"
#include "tests/support/small_case.h"
#include "tests/support/values.h"

#include <QTemporaryDir>
#include <gmock/gmock.h>

namespace nodal::test {

class SessionFile : public testing::Test {
protected:
    static Change addUnit(const Session& to, const QString& name, bool isUndoable = true) {
        Case after = to.inputs().grid;
        after.add(Resource{.name = name, .hslMw = 10});
        return {after, "edit", "Added " + name, "testing " + name, isUndoable};
    }
    static size_t unitsOf(const Session& any) { return any.inputs().grid.rows<Resource>().size(); }
    Session reopened() const { return valueOf(Session::open(path)); }
    void recordOde() { valueOf(session.record(valueOf(runStudy("ode", session.inputs(), {})), session.inputs())); }
    // As another program would, with the guards taken off.
    void tamper(const QString& statement) const {
        Database database(path);
        for (const QVariantList& trigger : database.run("SELECT name FROM sqlite_master WHERE type = 'trigger'"))
            database.run("DROP TRIGGER " + trigger[0].toString());
        database.run(statement);
        valueOf(database.status());
    }

    QTemporaryDir folder;
    QString path = folder.filePath("test.nodaldesk");
    Session session = valueOf(Session::create(path, twoUnitInputs(), "made by hand", "tester"));
};

} // namespace nodal::test
