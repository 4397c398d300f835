#pragma once

#include "core/curves/variants.h"

#include <QWidget>

class QComboBox;
class QListWidget;
class QLabel;

namespace nodal {

class Desk;
class ParameterForm;
class TimeEdit;

// A rule set that has taken a curve, and the journal's words for which.
struct RulesWithCurve {
    Outcome<RuleSet> rules;
    QString source;
};

// The curve being worked on, above the saved variants that may be laid over it.
class VariantPanel : public QWidget {
    Q_OBJECT

public:
    // Follows the desk: the list of variants, and the rule set where that has changed.
    void refresh();
    void forgetSession() { m_rules.reset(); }
    // "Price by this curve" takes what this gives, where it gives anything, and not the sliders.
    std::function<std::optional<RulesWithCurve>()> curveOnShow;

signals:
    void changed();

protected:
    // The controls' names begin with `prefix`.
    VariantPanel(Desk& desk, const QString& prefix);

    Desk& desk() const { return m_desk; }
    ParameterForm& form() const { return *m_form; }
    // Shows values that were set from outside the form, and announces them.
    virtual void showWorkingCurve();
    template <class Variant>
    std::vector<Variant> tickedOf(std::vector<Variant> saved) const {
        std::erase_if(saved, [this](const Variant& variant) { return !isTicked(variant.name); });
        return saved;
    }

    virtual void startFromRules() = 0;
    virtual QStringList savedNames() const = 0;
    virtual QString suggestedName() const = 0;
    virtual void load(const QString& name) = 0;
    virtual Outcome<Change> saved(const QString& name) const = 0;
    virtual Outcome<Change> removed(const QString& name) const = 0;
    virtual Outcome<RuleSet> rulesWithCurve() const = 0;

private:
    bool isTicked(const QString& name) const;
    void saveWorkingCurve();
    void useInRules();

    Desk& m_desk;
    ParameterForm* m_form;
    QListWidget* m_list;
    QLabel* m_whenEmpty;
    std::optional<RuleSet> m_rules; // Those that the working curve started from.
};

class OrdcPanel : public VariantPanel {
public:
    explicit OrdcPanel(Desk& desk);

    const OrdcVariant& working() const { return m_working; }
    std::vector<OrdcVariant> overlays() const;
    // The working curve in a few words: its preset, or else its VOLL and MCL.
    QString description() const;

protected:
    void showWorkingCurve() override;
    void startFromRules() override;
    QStringList savedNames() const override;
    QString suggestedName() const override;
    void load(const QString& name) override;
    Outcome<Change> saved(const QString& name) const override;
    Outcome<Change> removed(const QString& name) const override;
    Outcome<RuleSet> rulesWithCurve() const override;

private:
    void showPreset();

    OrdcVariant m_working;
    QComboBox* m_presets;
};

class AsdcPanel : public VariantPanel {
public:
    explicit AsdcPanel(Desk& desk);

    const AsdcVariant& working() const { return m_working; }
    std::vector<AsdcVariant> overlays() const;
    void setAordc(double muMw, double sigmaMw);

protected:
    void showWorkingCurve() override;
    void startFromRules() override;
    QStringList savedNames() const override;
    QString suggestedName() const override;
    void load(const QString& name) override;
    Outcome<Change> saved(const QString& name) const override;
    Outcome<Change> removed(const QString& name) const override;
    Outcome<RuleSet> rulesWithCurve() const override;

private:
    void addMethodParameters();
    void takePlanOf(Time time);

    AsdcVariant m_working;
    TimeEdit* m_hour;
    QComboBox* m_method;
};

} // namespace nodal
