#include "tests/support/settled_folder.h"

namespace nodal::test {

QString writeSettledFolder(const QString& folder, const QByteArray& price) {
    QByteArray meters = "resource,start,mwh,aabp_mw\n";
    QByteArray prices = "point,start,price\n";
    QByteArray loads = "qse,start,mwh\n";
    for (int minute = 14 * 60; minute < 18 * 60; minute += 15) {
        const QByteArray start = QString::asprintf("2026-07-15T%02d:%02d", minute / 60, minute % 60).toLatin1();
        meters += "<b>x</b>," + start + ",25,100\n";
        prices += "<b>x</b>," + start + "," + price + "\n";
        loads += "A," + start + ",7.5\nB," + start + ",5\n";
    }
    const std::vector<std::pair<const char*, QByteArray>> files{
        {"case.json",
         R"({"name": "Four RUC hours", "rules": "nprr930", "now": "2026-08-20T09:00", "fuel_index_price": 3})"},
        {"resources.csv",
         "resource,qse,category,hsl_mw,lsl_mw,startup_cost,min_energy_cost\n<b>x</b>,=1+1,SCGT90,300,100,10000,40\n"},
        {"ruc_instructions.csv",
         "instruction,resource,start,end,issued\nRUC-1,<b>x</b>,2026-07-15T14:00,2026-07-15T18:00,2026-07-14T14:30\n"},
        {"outages.csv", "outage,resource,type,status,submitted,start,end\nP1,<b>x</"
                        "b>,planned,approved,2026-06-01T09:00,2026-07-25T12:00,2026-07-25T20:00\n"},
        {"outage_delays.csv", "instruction,outage,resource,start,end,issued\nODI-1,P1,<b>x</"
                              "b>,2026-07-15T12:00,2026-07-15T20:00,2026-07-14T10:00\n"},
        {"crrs.csv", "crr,holder,type,source,sink,first_day,last_day,time_of_use,mw,price\n7,A,OPT,HB,LZ,2026-07-01,"
                     "2026-07-31,PeakWD,10,1\n"},
        {"meters.csv", meters},
        {"rt_prices.csv", prices},
        {"qse_loads.csv", loads}};
    for (const auto& [name, bytes] : files)
        writeFile(folder + u'/' + name, bytes);
    return folder;
}

} // namespace nodal::test
