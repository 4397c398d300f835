#include "widgets/common/theme.h"

#include <QApplication>
#include <QPalette>
#include <QStyle>
#include <QToolTip>

#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>
#include <array>

namespace nodal {
namespace {

Theme currentTheme = Theme::Light;

QColor themed(QRgb light, QRgb dark) {
    return QColor::fromRgb(currentTheme == Theme::Dark ? dark : light);
}

// Fusion outlines a tick box in a shade of the window, which a dark window swallows.
class DeskStyle : public QProxyStyle {
public:
    DeskStyle() : QProxyStyle(QStringLiteral("Fusion")) {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (element != PE_IndicatorCheckBox || currentTheme != Theme::Dark)
            return;
        painter->save();
        painter->setPen(colorOf(Ink::Muted));
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
        painter->restore();
    }
};

} // namespace

void applyTheme(Theme theme) {
    currentTheme = theme;
    if (!dynamic_cast<DeskStyle*>(QApplication::style()))
        QApplication::setStyle(new DeskStyle);
    QPalette palette(themed(0xe9ebee, 0x363b42), themed(0xf1f2f4, 0x25282d));
    palette.setColor(QPalette::Base, themed(0xffffff, 0x1b1d21));
    palette.setColor(QPalette::AlternateBase, themed(0xf6f7f9, 0x22252a));
    palette.setColor(QPalette::Mid, themed(0xc9cdd3, 0x474d56));
    palette.setColor(QPalette::Midlight, themed(0xe3e6ea, 0x31353c));
    palette.setColor(QPalette::Highlight, themed(0x35618f, 0x3f6d9e));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, colorOf(Ink::Blue));
    palette.setColor(QPalette::PlaceholderText, colorOf(Ink::Muted));
    palette.setColor(QPalette::ToolTipBase, palette.color(QPalette::Base));
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, colorOf(Ink::Text));
        palette.setColor(QPalette::Disabled, role, themed(0x969ca5, 0x757c86));
    }
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

QColor colorOf(Ink ink) {
    // Light, then dark, in the order of Ink.
    static constexpr std::array<std::array<QRgb, 2>, 11> colors{{{0x1f2429, 0xe2e5e9},
                                                                 {0x666e78, 0x9aa2ad},
                                                                 {0x35618f, 0x7aa9dc},
                                                                 {0x2a8580, 0x5cc0b9},
                                                                 {0x6f5aa6, 0xab97e0},
                                                                 {0x5c7f3c, 0x97bd74},
                                                                 {0x5f9fc9, 0xa8d4f0},
                                                                 {0x93608d, 0xcb98c5},
                                                                 {0x9aa5b1, 0x66727f},
                                                                 {0x9a6200, 0xf2b13c},
                                                                 {0xc0241c, 0xff7268}}};
    const auto& pair = colors.at(static_cast<size_t>(ink));
    return themed(pair[0], pair[1]);
}

Ink seriesInk(int index) {
    static constexpr std::array calm{Ink::Blue, Ink::Teal, Ink::Violet, Ink::Green, Ink::Sky, Ink::Plum, Ink::Slate};
    return calm.at(static_cast<size_t>(index) % calm.size());
}

Ink inkOf(Tone tone) {
    static constexpr std::array inks{Ink::Text, Ink::Muted, Ink::Text, Ink::Caution, Ink::Alarm};
    return inks.at(static_cast<size_t>(tone));
}

QColor washOf(Tone tone) {
    if (tone == Tone::Alarm)
        return themed(0xfde9e7, 0x45231f);
    return tone == Tone::Caution ? themed(0xfff3d6, 0x3d3217) : themed(0xe6ebf1, 0x2e3540);
}

QString symbolOf(Tone tone) {
    if (tone == Tone::Alarm)
        return QStringLiteral("■ ");
    return tone == Tone::Caution ? QStringLiteral("▲ ") : QString();
}

} // namespace nodal
