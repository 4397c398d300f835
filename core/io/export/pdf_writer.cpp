#include "core/io/export/pdf_writer.h"

#include "core/io/export/marks.h"

#include <QBuffer>
#include <QGuiApplication>
#include <QPainter>
#include <QPdfWriter>

#include <algorithm>
#include <numeric>

// Everything is drawn as plain text, so nothing that a user names can become markup.
namespace nodal {
namespace {

constexpr int dotsPerInch = 300;
constexpr double point = dotsPerInch / 72.0;
constexpr double cellPadding = 3 * point;
constexpr double markWidth = 10 * point;
constexpr double footerHeight = 22 * point;
constexpr int wrapping = Qt::TextWordWrap | Qt::TextExpandTabs;

QFont pdfFont(double points, bool isBold = false) {
    QFont font = QGuiApplication::font();
    font.setPixelSize(qRound(points * point));
    font.setBold(isBold);
    return font;
}

struct PdfColumn {
    size_t index = 0;
    double width = 0;
    double leastWidth = 0; // That of its longest word.
    bool isNumeric = false;
};
using PdfColumns = std::vector<PdfColumn>;

QString pdfCellText(const ReportTable& table, const ReportRow& row, size_t column) {
    return column < row.cells.size() ? displayText(row.cells[column], table.columns[column].decimals).left(1500)
                                     : QString();
}

PdfColumns measuredColumns(const ReportTable& table) {
    const QFontMetricsF metrics(pdfFont(8, true));
    const double slack = 2 * cellPadding + point;
    PdfColumns columns;
    for (size_t c = 0; c < table.columns.size(); ++c) {
        PdfColumn column{c};
        const auto fit = [&](const QString& text, bool mayWrap) {
            for (const QString& part : mayWrap ? text.split(u' ') : QStringList{text})
                column.leastWidth = std::max(column.leastWidth, metrics.horizontalAdvance(part) + slack);
        };
        fit(table.columns[c].title, true);
        for (const ReportRow& row : table.rows) {
            if (c >= row.cells.size())
                continue;
            const QString text = pdfCellText(table, row, c);
            fit(text, std::holds_alternative<QString>(row.cells[c]) && text.size() > 16);
            column.width = std::max(column.width, metrics.horizontalAdvance(text) + slack);
            column.isNumeric = column.isNumeric || std::holds_alternative<double>(row.cells[c]);
        }
        column.leastWidth = std::min(std::max(column.leastWidth, std::min(column.width, 110 * point)), 220 * point);
        const double titleWidth = metrics.horizontalAdvance(table.columns[c].title) + slack;
        column.width = std::max({column.width, column.leastWidth, titleWidth});
        columns.push_back(column);
    }
    return columns;
}

double totalOf(const PdfColumns& columns, double PdfColumn::*width) {
    return std::accumulate(columns.begin(), columns.end(), 0.0,
                           [width](double sum, const PdfColumn& column) { return sum + column.*width; });
}

// A table too wide for the page is printed in parts, each led by its first column.
std::vector<PdfColumns> fittedParts(const PdfColumns& columns, double room) {
    std::vector<PdfColumns> parts(1);
    for (const PdfColumn& column : columns) {
        if (parts.back().size() > 1 && totalOf(parts.back(), &PdfColumn::leastWidth) + column.leastWidth > room)
            parts.push_back({columns.front()});
        parts.back().push_back(column);
    }
    for (PdfColumns& part : parts) {
        const double least = totalOf(part, &PdfColumn::leastWidth);
        const double wanted = totalOf(part, &PdfColumn::width);
        if (wanted <= room || wanted <= least)
            continue;
        const double share = std::max(0.0, room - least) / (wanted - least);
        for (PdfColumn& column : part)
            column.width = column.leastWidth + share * (column.width - column.leastWidth);
    }
    return parts;
}

class PdfPages {
public:
    explicit PdfPages(QPdfWriter& writer) : m_writer(writer), m_painter(&writer) { drawFooter(); }

    void addText(const QString& text, const QFont& font, double spaceAfter, double keepWith = 0) {
        for (const QString& paragraph : text.split(u'\n')) {
            for (qsizetype from = 0; from < paragraph.size(); from += 3000) {
                const QString piece = paragraph.mid(from, 3000);
                const double height = heightOf(piece, font, m_writer.width());
                makeRoom(height + keepWith);
                m_painter.setFont(font);
                m_painter.setPen(Qt::black);
                m_painter.drawText(QRectF(0, m_y, m_writer.width(), height), wrapping, piece);
                m_y += height;
            }
        }
        m_y += spaceAfter;
    }

    void addFigure(const QImage& figure) {
        const QSizeF size =
            QSizeF(figure.size()).scaled(m_writer.width(), m_writer.height() / 2.0, Qt::KeepAspectRatio);
        makeRoom(size.height());
        m_painter.drawImage(QRectF({0, m_y}, size), figure);
        m_y += size.height();
    }

    void addTable(const ReportTable& table, const PdfColumns& columns) {
        m_y += 8 * point;
        addText(table.title, pdfFont(11, true), 4 * point, 50 * point);
        if (table.rows.empty() && !table.whenEmpty.isEmpty())
            return addText(table.whenEmpty, pdfFont(9), 4 * point);
        for (const PdfColumns& part : fittedParts(columns, m_writer.width() - markWidth)) {
            QStringList titles;
            for (const PdfColumn& column : part)
                titles << table.columns[column.index].title;
            makeRoom(rowHeight(part, titles, true) + 20 * point);
            drawRow(part, titles, Tone::Strong, true);
            for (const ReportRow& row : table.rows) {
                QStringList texts;
                for (const PdfColumn& column : part)
                    texts << pdfCellText(table, row, column.index);
                if (makeRoom(rowHeight(part, texts, row.tone == Tone::Strong)))
                    drawRow(part, titles, Tone::Strong, true);
                drawRow(part, texts, row.tone, false);
            }
            m_y += 8 * point;
        }
    }

private:
    static int wrapFlags(const QString& text, const QFontMetricsF& metrics, double width) {
        return metrics.boundingRect(QRectF(0, 0, width, 1e6), wrapping, text).width() > width + 1
                   ? int{Qt::TextWrapAnywhere}
                   : wrapping;
    }
    static double heightOf(const QString& text, const QFont& font, double width) {
        const QFontMetricsF metrics(font);
        if (!text.contains(u'\n') && metrics.horizontalAdvance(text) < width)
            return metrics.height();
        return metrics.boundingRect(QRectF(0, 0, width, 1e6), wrapFlags(text, metrics, width), text).height();
    }
    static double rowHeight(const PdfColumns& columns, const QStringList& texts, bool isBold) {
        const QFont font = pdfFont(8, isBold);
        double height = 0;
        for (qsizetype c = 0; c < texts.size(); ++c)
            height = std::max(height, heightOf(texts[c], font, columns[c].width - 2 * cellPadding));
        return height + cellPadding;
    }

    void drawRow(const PdfColumns& columns, const QStringList& texts, Tone tone, bool isHeader) {
        const bool isBold = tone == Tone::Strong;
        const QRectF band(0, m_y, markWidth + totalOf(columns, &PdfColumn::width), rowHeight(columns, texts, isBold));
        if (const std::optional<quint32> fill = isHeader ? 0xE8E8E8 : toneFillRgb(tone))
            m_painter.fillRect(band, QColor(*fill));
        m_painter.setPen(QPen(QColor(0xC8C8C8), 0.4 * point));
        m_painter.drawLine(band.bottomLeft(), band.bottomRight());
        m_painter.setPen(QColor(tone == Tone::Muted ? mutedRgb : 0));
        m_painter.setFont(pdfFont(8, isBold));
        QRectF cell(0, m_y + cellPadding / 2, markWidth, band.height());
        m_painter.drawText(cell, Qt::AlignHCenter, toneMark(tone));
        const QFontMetricsF metrics(m_painter.font());
        for (qsizetype c = 0; c < texts.size(); ++c) {
            cell = QRectF(cell.right(), cell.top(), columns[c].width, cell.height());
            const QRectF inner = cell.adjusted(cellPadding, 0, -cellPadding, 0);
            const int side = columns[c].isNumeric ? Qt::AlignRight : Qt::AlignLeft;
            m_painter.drawText(inner, side | wrapFlags(texts[c], metrics, inner.width()), texts[c]);
        }
        m_y += band.height();
    }

    // True if that took a new page.
    bool makeRoom(double height) {
        if (m_y == 0 || m_y + height <= m_writer.height() - footerHeight)
            return false;
        m_writer.newPage();
        m_y = 0;
        drawFooter();
        return true;
    }

    void drawFooter() {
        const QRectF page(0, 0, m_writer.width(), m_writer.height());
        m_painter.setFont(pdfFont(7));
        m_painter.setPen(QColor(mutedRgb));
        m_painter.drawText(page, Qt::AlignBottom | Qt::AlignLeft, studyToolNotice());
        m_painter.drawText(page, Qt::AlignBottom | Qt::AlignRight, Text::tr("Page %1").arg(++m_page));
    }

    QPdfWriter& m_writer;
    QPainter m_painter;
    double m_y = 0;
    int m_page = 0;
};

} // namespace

Outcome<QByteArray> pdfBytes(const Report& report, const QList<QImage>& figures) {
    if (!qobject_cast<QGuiApplication*>(QCoreApplication::instance()))
        return Problem::failure(Text::tr("This program has no fonts, and cannot write PDF."));
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setResolution(dotsPerInch);
    writer.setTitle(report.title);
    writer.setCreator("NodalDesk");
    writer.setPageSize(QPageSize(QPageSize::Letter));
    std::vector<PdfColumns> columns;
    for (const ReportTable& table : report.tables) {
        columns.push_back(measuredColumns(table));
        if (totalOf(columns.back(), &PdfColumn::leastWidth) > 7 * dotsPerInch)
            writer.setPageOrientation(QPageLayout::Landscape);
    }
    writer.setPageMargins({0.6, 0.6, 0.6, 0.5}, QPageLayout::Inch);
    {
        PdfPages pages(writer);
        pages.addText(report.title, pdfFont(16, true), 8 * point);
        for (const QString& paragraph : report.paragraphs)
            pages.addText(paragraph, pdfFont(9.5), 5 * point);
        for (const QImage& figure : figures)
            pages.addFigure(figure);
        for (size_t t = 0; t < report.tables.size(); ++t)
            pages.addTable(report.tables[t], columns[t]);
    }
    return buffer.data();
}

} // namespace nodal
