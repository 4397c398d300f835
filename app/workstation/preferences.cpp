#include "app/workstation/preferences.h"

#include "core/base/text.h"
#include "widgets/common/dialogs.h"

#include <QComboBox>
#include <QLineEdit>
#include <QSettings>

namespace nodal {

Preferences Preferences::load() {
    const QSettings settings;
    return {settings.value("operator").toString(), settings.value("language").toString() == u"es" ? "es" : "en",
            settings.value("theme").toString() == u"dark" ? Theme::Dark : Theme::Light};
}

void Preferences::save() const {
    QSettings settings;
    settings.setValue("operator", operatorName);
    settings.setValue("language", language);
    settings.setValue("theme", theme == Theme::Dark ? "dark" : "light");
}

void editPreferences(Desk& desk, QWidget* parent) {
    const Preferences before = Preferences::load();
    FormDialog form(parent, Text::tr("Settings"), Text::tr("A new language takes effect at the next start."),
                    Text::tr("Save"));
    const QLineEdit* name = form.addText("operator", Text::tr("Your name, for the journal"), before.operatorName);
    // Each language names itself, so that it can be found from the other.
    const QComboBox* language = form.addChoice("language", Text::tr("Language"),
                                               {"English", "Español (traducido por un modelo / model-translated)"},
                                               before.language == u"es" ? 1 : 0);
    const QComboBox* theme = form.addChoice("theme", Text::tr("Theme"), {Text::tr("Light"), Text::tr("Dark")},
                                            static_cast<int>(before.theme));
    if (form.exec() != QDialog::Accepted)
        return;
    const Preferences after{name->text().trimmed(), language->currentIndex() == 1 ? "es" : "en",
                            static_cast<Theme>(theme->currentIndex())};
    after.save();
    desk.setOperator(after.operatorName);
    applyTheme(after.theme);
}

} // namespace nodal
