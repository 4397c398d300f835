#include "core/io/fetch/fetch.h"

#include "core/base/fields.h"
#include "core/base/installation.h"
#include "core/base/text.h"
#include "core/io/limits.h"
#include "core/io/table/zip_archive.h"

#include <QDir>
#include <QEventLoop>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <QTimer>
#include <QtNetwork/QNetworkAccessManager>
#include <QtNetwork/QNetworkProxy>
#include <QtNetwork/QNetworkReply>

#include <thread>

namespace nodal {
namespace {

class Downloader {
public:
    Downloader(QUrl address, int timeoutSeconds, Progress progress)
        : m_address(std::move(address)), m_progress(std::move(progress)) {
        m_network.setRedirectPolicy(QNetworkRequest::SameOriginRedirectPolicy);
        m_network.setTransferTimeout(1000 * timeoutSeconds);
        if (m_address.host() == u"localhost" || QHostAddress(m_address.host()).isLoopback())
            m_network.setProxy(QNetworkProxy::NoProxy);
    }

    // A busy server, a silence and a cut download are tried twice more, after one second and then two.
    Outcome<QByteArray> get(const QString& pathAndQuery) {
        const QUrl url(m_address.toString(QUrl::StripTrailingSlash) + pathAndQuery);
        for (int attempt = 1;; ++attempt) {
            bool mayPass = false;
            Outcome<QByteArray> bytes = getOnce(url, mayPass);
            if (bytes || !mayPass || attempt == 3)
                return bytes;
            for (int tenth = 0; tenth < 10 * attempt && !m_progress.cancelled(); ++tenth)
                std::this_thread::sleep_for(std::chrono::milliseconds(100));
        }
    }

private:
    Outcome<QByteArray> getOnce(const QUrl& url, bool& mayPass) {
        if (m_progress.cancelled())
            return Problem::cancelled();
        QNetworkRequest request(url);
        request.setHeader(QNetworkRequest::UserAgentHeader, QString("NodalDesk/" + programVersion()));
        const std::unique_ptr<QNetworkReply> reply(m_network.get(request));
        const auto isTooLarge = [&reply] {
            return std::max(reply->bytesAvailable(), reply->header(QNetworkRequest::ContentLengthHeader).toLongLong()) >
                   limits::heldBytes;
        };
        QEventLoop loop;
        QTimer watch;
        QObject::connect(reply.get(), &QNetworkReply::finished, &loop, &QEventLoop::quit);
        QObject::connect(&watch, &QTimer::timeout, &loop, [&] {
            if (m_progress.cancelled() || isTooLarge())
                loop.quit();
        });
        watch.start(50);
        loop.exec();
        const QString shown = url.toDisplayString();
        if (m_progress.cancelled())
            return Problem::cancelled();
        if (isTooLarge())
            return Problem{Problem::Kind::Failure, tooLarge(shown, limits::heldBytes).cause, shown};
        const int status = reply->attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
        if (status == 200 && reply->error() == QNetworkReply::NoError)
            return reply->readAll();
        mayPass = status <= 200 || status == 429 || status >= 500;
        const QString cause = status > 200 ? Text::tr("The server answered with status %1.").arg(status)
                              : reply->error() == QNetworkReply::OperationCanceledError
                                  ? Text::tr("The server did not answer in time.")
                                  : Text::tr("The download failed: %1.").arg(reply->errorString());
        return Problem{Problem::Kind::Failure, cause, shown};
    }

    QUrl m_address;
    Progress m_progress;
    QNetworkAccessManager m_network;
};

// By the name to save each as, its document's ID. The server's name is kept because it tells the order of postings,
// but nothing in it can lead out of the folder or hide the file.
Outcome<std::map<QString, QString>> documentsOf(const QByteArray& listing, QDate posted) {
    const QJsonValue answer = QJsonDocument::fromJson(listing)["ListDocsByRptTypeRes"];
    if (!answer.isObject())
        return Problem::failure(Text::tr("The server's answer is not a list of documents."));
    static const QRegularExpression folders(R"(^.*[/\\])");
    static const QRegularExpression unsafe(R"(^[.-]|[^\w.-])");
    static const QRegularExpression xml(R"([_.]xml(\.zip)?$)", QRegularExpression::CaseInsensitiveOption);
    std::map<QString, QString> documents;
    QDate first;
    QDate last;
    const QJsonArray entries = answer["DocumentList"].toArray();
    for (const QJsonValueConstRef entry : entries) {
        const QJsonValue document = entry.toObject().value("Document");
        // The day is read as written, since the offset is wrong in the repeated hour.
        const QDate day = QDate::fromString(document["PublishDate"].toString().left(10), Qt::ISODate);
        const QString id = document["DocID"].toVariant().toString();
        QString name = document["ConstructedName"].toString().remove(folders).right(150).replace(unsafe, "_");
        if (!day.isValid() || id.isEmpty() || name.contains(xml) || document["FriendlyName"].toString().contains(xml))
            continue;
        first = first.isValid() ? std::min(first, day) : day;
        last = std::max(last, day);
        name += name.endsWith(u".zip", Qt::CaseInsensitive) ? "" : "_.zip";
        if (documents.contains(name) && documents[name] != id)
            name.prepend(QString::number(documents.size()) + u'_');
        if (day == posted)
            documents[name] = id;
    }
    if (!documents.empty())
        return documents;
    const auto iso = [](QDate day) { return day.toString(Qt::ISODate); };
    return Problem::badInput(
        first.isValid() ? Text::tr("Nothing of this report was posted on %1. The server lists postings from %2 to %3.")
                              .arg(iso(posted), iso(first), iso(last))
                        : Text::tr("The server lists no documents of this report."));
}

} // namespace

const std::vector<PublicReport>& publicReports() {
    static const std::vector<PublicReport> all{{"sced", 13052, 60},
                                               {"dam", 13051, 60},
                                               {"lambda", 13114},
                                               {"adders", 13221},
                                               {"mcpc", 24891},
                                               {"rt-prices", 12301},
                                               {"dam-prices", 12331, -1},
                                               {"as-plan", 12316},
                                               {"asdc", 24893},
                                               {"load-forecast", 12311},
                                               {"wind", 13028},
                                               {"solar", 13483},
                                               {"outage-capacity", 13103},
                                               {"unplanned-outages", 22912}};
    return all;
}

Outcome<FetchedFiles> fetchReport(const FetchOptions& options, const Progress& progress) {
    const QString wanted = options.report.toLower().replace(u'_', u'-');
    const auto report = std::ranges::find_if(publicReports(), [&wanted](const PublicReport& each) {
        return each.name == wanted || QString::number(each.typeId) == wanted;
    });
    if (report == publicReports().end()) {
        QStringList names;
        for (const PublicReport& each : publicReports())
            names << each.name;
        return Problem::badInput(notOneOf(options.report, names));
    }
    const QUrl address(options.address, QUrl::StrictMode);
    if (address.host().isEmpty() || address.hasQuery() || address.hasFragment() ||
        !QStringList{"http", "https"}.contains(address.scheme()))
        return Problem::badInput(Text::tr("\"%1\" is not an http or https address.").arg(options.address));

    Downloader server(address, options.timeoutSeconds, progress);
    const Outcome<QByteArray> listing =
        server.get("/misapp/servlets/IceDocListJsonWS?reportTypeId=" + QString::number(report->typeId));
    const auto documents =
        listing ? documentsOf(*listing, options.day.addDays(report->postedDaysLater)) : listing.problems();
    if (!documents)
        return documents.problems();
    FetchedFiles files;
    for (const auto& [name, id] : *documents) {
        progress.report(static_cast<double>(files.saved.size() + files.kept.size()) /
                            static_cast<double>(documents->size()),
                        Text::tr("Downloading %1").arg(name));
        if (options.ifExists == IfExists::Refuse && QDir(options.folder).exists(name)) {
            files.kept << name;
            continue;
        }
        const Outcome<QByteArray> bytes = server.get("/misdownload/servlets/mirDownload?doclookupId=" +
                                                     QString::fromLatin1(QUrl::toPercentEncoding(id)));
        if (!bytes)
            return bytes.problems();
        if (const Source source = memorySource(name, *bytes); !isZip(source) || !zipEntries(source, {}))
            return Problem{Problem::Kind::Failure, Text::tr("What the server sent is not a whole zip."), name};
        if (const Outcome<Done> saved = saveFiles({options.folder, {{name, *bytes}}}, options.ifExists); !saved)
            return saved.problems();
        files.saved << name;
    }
    return files;
}

} // namespace nodal
