#include "core/io/grid/change_table.h"
#include "core/io/grid/matpower.h"
#include "core/io/grid/psse_raw.h"
#include "tests/core/io/io_support.h"

#include <random>

namespace nodal::test {
namespace {

Outcome<Network> matpowerOf(const QByteArray& text) {
    return readNetwork(memorySource("n.m", text));
}

Outcome<Network> rawOf(const QByteArray& text) {
    return readNetwork(memorySource("n.raw", text));
}

// The same three buses, load, generator and line in any version. `transformers` are given as for version 33.
QByteArray rawCase(int version, const QByteArray& transformers = {}, const QByteArray& switches = {}) {
    const bool isNew = version >= 34;
    return QByteArray(isNew ? "@!IC,SBASE,REV\n" : "") + "0, 100.0, " + QByteArray::number(version) +
           ", 0, 0, 60 / made here\n\nTitle\n" +
           (isNew ? "GENERAL, THRSHZ=0.0001\nRATING, 1, \"RATE1\", \"A\"\n0 / END OF SYSTEM-WIDE DATA\n@! I,'NAME'\n"
                  : "") +
           "1,'O'HARA, A/B ',345.0,3,7\n2 \"ELM\" 138.0 1 7\n5,'ASH',13.8\n0 / END OF BUS DATA\n"
           "2,'1',1,,,40.0,15.0,3.0,0,2.0\n2,'2',0,,,99.0\n0\n"
           "2,'1',1,1.5,-20\n0\n"
           "1,'1',45.0,0,99,-99,1.0,0," +
           (version == 35 ? "0," : "") +
           "100,0,1,0,0,1,1,100,250.0,60.0\n0\n"
           "1,-2,'1',0.01,1.0D-1,0," +
           (isNew ? "'LINE',300,360,0,0,0,0,0,0,0,0,0,0," : "300,360,0,") + "0,0,0,0,0\n0\n" +
           (isNew ? switches + "0\n" : "") + transformers + "0 / END OF TRANSFORMER DATA\nQ\n";
}

} // namespace

TEST(Matpower, ReadsWhatADcStudyNeeds) {
    const Network network = valueOf(matpowerOf(triangleMatpower()));
    EXPECT_THAT(network.buses, ElementsAre(Bus{1, "OAK", 1, 0, 0, 345, true}, Bus{2, "O'HARA % 2", 1, 30, 0, 345},
                                           Bus{3, "ELM", 2, 90, 2, 138}));
    EXPECT_THAT(network.branches, ElementsAre(Branch{0, 1, 0.1, 1, 0, 100, 120}, Branch{1, 2, 0.2, 1.05, 2.5},
                                              Branch{0, 2, -0.1, 1, 0, 80, 0, false}));
    EXPECT_THAT(network.generators, ElementsAre(NetworkGenerator{0, 100, 50, 200, true, 500, {100, 20, 0.01}},
                                                NetworkGenerator{1, 20, 0, 100, true, 0, {}, {0, 100}, {0, 3000}}));
    EXPECT_EQ(valueOf(matpowerOf(matpowerText(network))), network);
}

TEST(Matpower, TakesMatlabsOwnFreedoms) {
    const Network clean = valueOf(matpowerOf(triangleMatpower()));
    const std::vector<std::pair<const char*, const char*>> changes{{"\n", "\r\n"},
                                                                   {"\n", "\r"},
                                                                   {";\n", "\n"},
                                                                   {";\n", "; % note ] '\n"},
                                                                   {" 0 ", ", 0,\t"},
                                                                   {" 345 ", " ...\n 3.45e+2 "},
                                                                   {"mpc.", "grid."},
                                                                   {"0.2 0 0 0", "+.2 0 Inf 0"},
                                                                   {"mpc.gen =", "%{\nmpc.baseMVA = 1;\n%}\nmpc.gen ="},
                                                                   {"function", "\xEF\xBB\xBF% caf\xE9\nfunction"}};
    for (const auto& [from, to] : changes)
        EXPECT_EQ(valueOf(matpowerOf(triangleMatpower().replace(from, to))), clean) << to;
}

TEST(Matpower, ZeroBaseVoltageIsFineButAStatementIsRefusedByLine) {
    const QByteArray text = triangleMatpower().replace(" 345 ", " 0 ");
    EXPECT_EQ(valueOf(matpowerOf(text)).buses[0].baseKv, 0);
    for (const char* statement :
         {"mpc.bus(:, 3) = mpc.bus(:, 3) / 1000;", "mpc.baseMVA = 100 / 10;", "mpc = scale_load(2, mpc);"})
        EXPECT_THAT(problemsOf(matpowerOf(text + statement)), AllOf(HasSubstr("n.m line 23"), HasSubstr("is not run")));
}

TEST(Matpower, NamesEachFault) {
    const std::vector<std::array<const char*, 3>> faults{
        {"2 3 0 0.2", "2 9 0 0.2", "line 15, column T_BUS: The network has no bus 9"},
        {"2 2 30 0 0", "2 2 30 0", "line 6: This row of mpc.bus has 12 values, where 13"},
        {"2 2 30", "1 2 30", "line 6, column BUS_I: 1 is listed twice"},
        {"2 2 30", "2.5 2 30", "not a whole number"},
        {"0 0.1 0", "0 NaN 0", "line 14, column BR_X"},
        {"0 0.1 0", "0 1/10 0", "line 14: \"1/10\" is not a number"},
        {"1 0 0 2 0 0 100 3000;\n", "", "1 rows for 2 generators"},
        {"0 0 100 3000", "100 0 100 3000", "must rise"},
        {"2 500 0 3", "2 500 0 5", "column NCOST"},
        {"mpc.branch", "mpc.lines", "no mpc.branch"},
        {"'ELM'};", "'ELM", "never closes"}};
    for (const auto& [from, to, cause] : faults)
        EXPECT_THAT(problemsOf(matpowerOf(triangleMatpower().replace(from, to))), HasSubstr(cause));
    EXPECT_THAT(problemsOf(matpowerOf(triangleMatpower().left(120))), HasSubstr("cut short"));
    const Outcome<Network> withDc = matpowerOf(triangleMatpower() + "mpc.dcline = [1 2 1];");
    EXPECT_TRUE(withDc);
    EXPECT_THAT(problemsOf(withDc), HasSubstr("DC lines"));
}

TEST(PsseRaw, EachVersionGivesTheSameNetwork) {
    for (const int version : {33, 34, 35}) {
        const Network network = valueOf(rawOf(rawCase(version)));
        EXPECT_THAT(network.buses, ElementsAre(Bus{1, "O'HARA, A/B", 7, 0, 0, 345, true},
                                               Bus{2, "ELM", 7, 45, 1.5, 138}, Bus{5, "ASH", 1, 0, 0, 13.8}));
        EXPECT_THAT(network.branches, ElementsAre(Branch{0, 1, 0.1, 1, 0, 300, 360, false}));
        EXPECT_THAT(network.generators, ElementsAre(NetworkGenerator{0, 45, 60, 250}));
    }
    const Network switched = valueOf(rawOf(rawCase(35, {}, "2,5,'1',1E-4,900,950,0,0,0,0,0,0,0,0,0,0,1,1,1,2,'CB'\n")));
    EXPECT_EQ(switched.branches.at(1), (Branch{1, 2, 1e-4, 1, 0, 900, 950}));
}

// One transformer in each of the three codes: X = 0.04 on 100 MVA, and a ratio of 1.05.
TEST(PsseRaw, TwoWindingCodesAgree) {
    for (const char* record : {"1,2,0,'1',1,1,1\n0,0.04,100\n1.05,0,30,400,440\n1.0\n",
                               "1,2,0,'1',2,2,1\n0.06,0.08,200\n362.25,345,30,400,440\n138,138\n",
                               "1,2,0,'1',3,3,1\n12000000,0.1,200\n1.0,362.25,30,400,440\n1.0,0\n"}) {
        const Branch branch = valueOf(rawOf(rawCase(33, record))).branches.at(1);
        EXPECT_NEAR(branch.reactancePu, 0.04, 1e-12) << record;
        EXPECT_NEAR(branch.tapRatio, 1.05, 1e-12) << record;
        EXPECT_EQ(std::tie(branch.shiftDegrees, branch.normalMw, branch.emergencyMw), std::tuple(30, 400, 440));
    }
    // A DC flow is the angle over X t1 t2.
    const Branch both = valueOf(rawOf(rawCase(33, "1,2,0,'1'\n0,0.04\n1.05\n0.9\n"))).branches.at(1);
    EXPECT_NEAR(both.reactancePu * both.tapRatio, 0.04 * 1.05 * 0.9, 1e-12);
}

TEST(PsseRaw, ThreeWindingsMeetAtAStarBus) {
    const Network network =
        valueOf(rawOf(rawCase(34, "1,2,5,'1',1,2,1,0,0,2,'T',3\n0,0.10,100,0,0.09,50,0,0.15,50,1,0\n"
                                  "1.02,0,0,500,550\n1.0,0,0,400\n1.0,0,-30,60\n")));
    EXPECT_EQ(network.buses.at(3).number, 6);
    ASSERT_EQ(network.branches.size(), 4U);
    // On 100 MVA the pairs are 0.10, 0.18 and 0.30. Status 3 opens the third winding.
    const std::array expected{Branch{0, 3, 0.11, 1.02, 0, 500, 550}, Branch{1, 3, -0.01, 1, 0, 400},
                              Branch{2, 3, 0.19, 1, -30, 60, 0, false}};
    for (size_t leg = 0; leg < 3; ++leg) {
        Branch branch = network.branches[leg + 1];
        EXPECT_NEAR(std::exchange(branch.reactancePu, expected.at(leg).reactancePu), expected.at(leg).reactancePu,
                    1e-12);
        EXPECT_EQ(branch, expected.at(leg));
    }
}

TEST(PsseRaw, NamesEachFault) {
    EXPECT_THAT(problemsOf(rawOf(rawCase(30))), HasSubstr("line 1, column REV"));
    EXPECT_THAT(problemsOf(rawOf(rawCase(33).replace("1,-2,", "1,-9,"))),
                HasSubstr("line 15, column J: The network has no bus 9"));
    EXPECT_THAT(problemsOf(rawOf(rawCase(33).replace("40.0", "4O.0"))), HasSubstr("line 8, column PL"));
    EXPECT_THAT(problemsOf(rawOf(rawCase(33).left(160))), HasSubstr("cut short"));
    EXPECT_THAT(problemsOf(rawOf(rawCase(33).replace("Q\n", "0\n'DC1',1,5\nQ\n"))), HasSubstr("DC lines are left out"));
    EXPECT_THAT(problemsOf(rawOf(rawCase(33, "1,2,0\n0,0.04\n1,0,0,0,0,0,0,0,0,0,0,0,33,2\n1\n"))),
                HasSubstr("correction tables"));
}

TEST(PsseRaw, LoadIsNotPlacedWhereAFaultLeftNoBuses) {
    EXPECT_THAT(problemsOf(rawOf("0,100,33\n\n\n0,'A\n2,'1',1,,,40\n0\nQ\n")), HasSubstr("line 4: A quotation mark"));
}

TEST(ChangeTable, RefusesWhatItCannotApply) {
    EXPECT_THAT(problemsOf(readChangeTable(memorySource("c.m", "chgtab = [\n1 0 CT_TBRCH 1 RATE_A CT_REL 0.5;\n];"))),
                HasSubstr("c.m line 2"));
}

// Whatever a damaged file gives is a network that can be written and read again, or problems that name the file.
TEST(NetworkReaders, DamagedFilesAreReadSoundlyOrRefused) {
    std::mt19937 random(33);
    const QByteArray junk = "0123456789.,-;' \n/[]%eQ";
    const QByteArray raw = rawCase(35, "1,2,5,'1',2,3,1\n0,0.1,100,0,0.1,50,0,0.1,50\n345\n138\n13.8\n");
    int sound = 0;
    for (int trial = 0; trial < 4000; ++trial) {
        QByteArray text = trial % 2 ? raw : triangleMatpower();
        for (auto edits = 1 + random() % 3; edits > 0; --edits)
            text.replace(static_cast<qsizetype>(random() % text.size()), static_cast<qsizetype>(random() % 3),
                         junk.mid(static_cast<qsizetype>(random() % junk.size()), 1));
        const Outcome<Network> network = trial % 2 ? rawOf(text) : matpowerOf(text);
        sound += network ? 1 : 0;
        if (network)
            ASSERT_EQ(valueOf(matpowerOf(matpowerText(*network))).branches, network->branches) << text.toStdString();
        else
            ASSERT_THAT(problemsOf(network), testing::StartsWith("n."));
    }
    EXPECT_GT(sound, 400);
}

} // namespace nodal::test
