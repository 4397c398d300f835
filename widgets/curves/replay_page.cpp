#include "core/base/text.h"
#include "core/curves/replay.h"
#include "widgets/common/plot.h"
#include "widgets/common/study_bar.h"
#include "widgets/curves/curve_page.h"
#include "widgets/curves/variant_panel.h"

#include <QBoxLayout>
#include <QPushButton>

namespace nodal {
namespace {

using NamedOrdcs = std::vector<std::pair<QString, OrdcParameters>>;

struct ReplayPicture {
    PlotContent content;
    QStringList findings;
};

// Breaks the line wherever more than a Settlement Interval is missing.
template <class Row, class Value>
PlotSeries runSeries(const QString& name, const std::vector<Row>& rows, Ink ink, Value valueOf) {
    PlotSeries series{name, {}, {}, ink, PlotSeries::Style::Steps};
    series.x.reserve(rows.size());
    series.y.reserve(rows.size());
    for (size_t i = 0; i < rows.size(); ++i) {
        series.x.push_back(plotX(rows[i].time));
        series.y.push_back(valueOf(rows[i]));
        if (i + 1 < rows.size() && rows[i + 1].time - rows[i].time > Minutes(15)) {
            series.x.push_back(plotX(rows[i].time + Minutes(5)));
            series.y.push_back(qQNaN());
        }
    }
    return series;
}

PlotContent emptyReplayChart() {
    PlotContent content;
    content.title = Text::tr("RTORPA through the history");
    content.isTime = true;
    content.y = {Text::tr("Price ($/MWh)"), 2};
    content.rightY = {Text::tr("On-Line reserve (MW)"), 0, 0};
    content.whenEmpty =
        Text::tr("A replay prices each SCED run of a history by the ORDC of its date, and by the one on the sliders.");
    return content;
}

std::optional<ReplayPicture> replayPicture(const Inputs& inputs, const OrdcParameters& curve,
                                           const NamedOrdcs& variants, const Progress& progress) {
    Outcome<OrdcReplay> dated = runOrdcReplay(inputs, {std::nullopt, true}, progress);
    Outcome<OrdcReplay> chosen = runOrdcReplay(inputs, {curve, true}, progress);
    if (!dated || !chosen)
        return std::nullopt;
    const auto replayed = [](const ReplayedAdder& run) { return run.rtorpa; };
    const auto observed = [](const ReplayedAdder& run) { return run.observed.value_or(qQNaN()); };
    std::vector<ReserveSample> samples = inputs.grid.rows<ReserveSample>();
    if (!std::ranges::is_sorted(samples, {}, &ReserveSample::time))
        std::ranges::sort(samples, {}, &ReserveSample::time);
    ReplayPicture picture{emptyReplayChart(), {}};
    std::vector<PlotSeries>& series = picture.content.series;
    series.push_back(
        runSeries("RTOLCAP", samples, Ink::Slate, [](const ReserveSample& sample) { return sample.onLineMw; }));
    series.back().isOnRightAxis = true;
    series.push_back(runSeries(Text::tr("ORDC of the date"), dated->runs, Ink::Green, replayed));
    series.push_back(runSeries(Text::tr("ORDC on the sliders"), chosen->runs, Ink::Blue, replayed));
    if (std::ranges::any_of(samples, [](const ReserveSample& sample) { return sample.rtorpa.has_value(); }))
        series.push_back(runSeries(Text::tr("Published"), dated->runs, Ink::Plum, observed));
    if (!dated->intervals.empty()) {
        series.push_back(runSeries(Text::tr("Implied by prices"), dated->intervals, Ink::Violet, observed));
        series.back().style = PlotSeries::Style::Points;
    }
    dated->runs = chosen->runs = {};
    picture.findings = ordcReplayReport(inputs, *dated).paragraphs
                       << ordcReplayReport(inputs, *chosen).paragraphs.front();
    constexpr std::array inks{Ink::Sky, Ink::Violet, Ink::Plum, Ink::Text};
    for (size_t i = 0; i < variants.size(); ++i) {
        const auto& [name, parameters] = variants[i];
        const Outcome<OrdcReplay> saved = runOrdcReplay(inputs, {parameters, true}, progress);
        if (!saved)
            return std::nullopt;
        series.push_back(runSeries(name, saved->runs, inks.at(i % inks.size()), replayed));
        series.back().isDashed = true;
        picture.findings << Text::tr("Under %1, the adder pays %2 a MW, and with lambda a MW costs %3.")
                                .arg(name, formatDollars(saved->dollarsPerMw),
                                     formatDollars(saved->priceDollarsPerMw, 0));
    }
    return picture;
}

class ReplayPage : public CurvePage {
public:
    explicit ReplayPage(const CurveLab& lab)
        : CurvePage(lab), m_plot(newPlot("replay_plot")), m_findings(plainLabel()) {
        auto* bar = new StudyBar(lab.desk, OrdcReplayStudy(), Text::tr("Keep this replay"), [this] { run(); });
        bar->addTrailing(newImportButton(Text::tr("Import reserves, prices or adders…"), "replay_import"));
        m_findings->setObjectName("replay_findings");
        m_controls->addWidget(bar);
        m_layout->addWidget(m_plot, 1);
        m_layout->addWidget(m_findings);
    }

    void run() {
        if (checkReserveHistory())
            desk().run<OrdcReplayStudy>(ReplayOptions{m_lab.ordc.working().parameters()});
    }

    void refresh() override {
        checkReserveHistory();
        const Case& grid = desk().grid();
        NamedOrdcs variants;
        for (const OrdcVariant& variant : m_lab.ordc.overlays())
            variants.emplace_back(variant.name, variant.parameters());
        const Shown wanted{m_lab.ordc.working().parameters(), variants, grid.table(ReserveSample::tableName),
                           grid.table(LambdaSample::tableName), grid.table(ImpliedAdder::tableName)};
        // One at a time, and then the latest: cancelling on every move of a slider would draw nothing until it stopped.
        if (m_job.isRunning() || std::exchange(m_shown, wanted) == wanted)
            return;
        m_job.start([inputs = desk().inputs(), curve = std::get<0>(wanted),
                     variants](const Progress& progress) { return replayPicture(inputs, curve, variants, progress); },
                    [this](std::optional<ReplayPicture> picture) {
                        m_findings->setText(picture ? picture->findings.join(u' ') : QString());
                        m_plot->setContent(picture ? std::move(picture->content) : emptyReplayChart());
                        QMetaObject::invokeMethod(
                            this, [this] { refresh(); }, Qt::QueuedConnection);
                    });
    }

private:
    using Shown = std::tuple<OrdcParameters, NamedOrdcs, CaseTablePtr, CaseTablePtr, CaseTablePtr>;

    Plot* m_plot;
    QLabel* m_findings;
    Shown m_shown;
    Job m_job;
};

} // namespace

Page* makeReplayPage(const CurveLab& lab) {
    return new ReplayPage(lab);
}

} // namespace nodal
