#include "core/base/text.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/trainer/drill_player.h"
#include "widgets/trainer/trainer_pages.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QPushButton>

namespace nodal {
namespace {

class OrderBar : public QWidget {
public:
    explicit OrderBar(DrillPlayer& player) : m_player(player), m_level(new QComboBox), m_state(new StatusLabel) {
        using M = EmergencyMeasure;
        auto* row = new QHBoxLayout;
        for (const M measure : {M::Watch, M::Reserve, M::Ers, M::LoadResources}) {
            QPushButton* button = m_switches[measure] = makeButton({}, qPrintable("order_" + codeOf(measure)));
            connect(button, &QPushButton::clicked, this,
                    [this, measure] { give(measure, 1 - orders().amount(measure)); });
            row->addWidget(button);
        }
        m_level->setObjectName("order_eea");
        m_level->setAccessibleName(Text::tr("EEA level"));
        m_level->addItems({Text::tr("No EEA"), "EEA1", "EEA2", "EEA3"});
        connect(m_level, &QComboBox::activated, this, [this](int level) {
            if (level != orders().level())
                give(M::Eea, level);
        });
        row->insertWidget(1, m_level);
        QPushButton* shed = makeButton(Text::tr("Shed load…"), "order_shed");
        m_restore = makeButton(Text::tr("Restore load…"), "order_restore");
        connect(shed, &QPushButton::clicked, this, [this] { askForLoad(true); });
        connect(m_restore, &QPushButton::clicked, this, [this] { askForLoad(false); });
        row->addWidget(shed);
        row->addWidget(m_restore);
        row->addStretch();
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(0, 0, 0, 0);
        layout->setSpacing(2);
        layout->addLayout(row);
        layout->addWidget(m_state);
        connect(&player, &DrillPlayer::changed, this, [this] { showOrders(); });
        hide();
    }

private:
    const EmergencyDesk& orders() const { return *m_player.run()->emergencyDesk(); }

    void give(EmergencyMeasure measure, double amount) {
        const Problems problems = m_player.act({.kind = ActionKind::Order, .measure = measure, .amount = amount});
        if (!problems.empty())
            showProblemList(this, problems);
    }

    void askForLoad(bool sheds) {
        const double blockMw = m_player.run()->rules().shedBlockMw;
        const double shedMw = orders().amount(EmergencyMeasure::Shed);
        FormDialog form(this, sheds ? Text::tr("Shed firm load") : Text::tr("Restore firm load"),
                        Text::tr("%1 is shed now. Each block is %2.").arg(formatMw(shedMw), formatMw(blockMw)),
                        sheds ? Text::tr("Shed") : Text::tr("Restore"));
        const double mostMw = sheds ? m_player.run()->samples().back().loadMw - shedMw : shedMw;
        const QDoubleSpinBox* blocks = form.addNumber("blocks", Text::tr("Blocks"), 1, 1, std::round(mostMw / blockMw));
        form.execChecked([&] {
            const double amount = (std::round(shedMw / blockMw) + (sheds ? 1 : -1) * blocks->value()) * blockMw;
            return m_player.act({.kind = ActionKind::Order, .measure = EmergencyMeasure::Shed, .amount = amount});
        });
    }

    void showOrders() {
        const Simulation* run = m_player.run();
        setVisible(run && run->emergencyDesk());
        if (isHidden())
            return;
        setEnabled(!run->isOver());
        for (const auto& [measure, button] : m_switches)
            button->setText(orderText(measure, orders().amount(measure), 1 - orders().amount(measure)).chopped(1));
        m_level->setCurrentIndex(orders().level());
        const double shedMw = orders().amount(EmergencyMeasure::Shed);
        m_restore->setEnabled(shedMw > 0);
        const TrainingRules& rules = run->rules();
        m_state->setStatus(
            Text::tr("PRC %1, with %2 shed. Watch %3, EEA1 %4, EEA2 %5, EEA3 %6. ERS gives %7, and Load Resources %8.")
                .arg(formatMw(run->samples().back().prcMw), formatMw(shedMw), formatMw(rules.watchPrcMw),
                     formatMw(rules.eea1PrcMw), formatMw(rules.eea2PrcMw), formatMw(rules.eea3PrcMw),
                     formatMw(rules.ersMw), formatMw(rules.loadResourceMw)));
    }

    DrillPlayer& m_player;
    std::map<EmergencyMeasure, QPushButton*> m_switches;
    QComboBox* m_level;
    QPushButton* m_restore = nullptr;
    StatusLabel* m_state;
};

} // namespace

QWidget* makeOrderBar(DrillPlayer& player) {
    return new OrderBar(player);
}

} // namespace nodal
