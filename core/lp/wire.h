#pragma once

#include <sys/socket.h>

#include <cerrno>
#include <cstdint>
#include <cstring>
#include <type_traits>
#include <vector>

// What passes between a LinearProgram and nodaldesk-solver. Both ends are built together and run on one machine, so
// values travel as they lie in memory. The solver includes this file, which therefore uses no Qt.
namespace nodal::wire {

inline constexpr int version = 2;

struct NewColumn {
    double cost, lower, upper;
    std::int64_t isInteger;
};
struct NewRow {
    double lower, upper;
};
// Rows and columns go by number, counted from 0 in order of creation and never reused.
struct Entry {
    int row, column;
    double value;
};
struct Bounds {
    std::int64_t number;
    double lower, upper;
};
struct Value {
    std::int64_t number;
    double value;
};

enum class Task : int { Primal, Dual, Milp, WriteMps };

struct Settings {
    int wireVersion = version;
    Task task = Task::Dual;
    int isFresh = 0; // Forget the program held so far.
    int scales = 1;
    int isThorough = 1;
    int nodeLimit = -1;
    double relativeGap = 0;
    double cutoff = 1e50;
    double seconds = 1e9;
};

// The edits since the last request, applied in the order of these members, and what to do then.
struct Request {
    Settings settings;
    std::vector<NewColumn> columns;
    std::vector<NewRow> rows;
    std::vector<Entry> entries; // Each lies in a new row or a new column.
    std::vector<Bounds> columnBounds;
    std::vector<Bounds> rowBounds;
    std::vector<Value> costs;
    std::vector<Value> integers;
    std::vector<int> removedColumns;
    std::vector<int> removedRows;
    std::vector<Value> start;
    std::vector<char> path;

    static void members(auto& s, auto&& each) {
        each(s.settings, s.columns, s.rows, s.entries, s.columnBounds, s.rowBounds, s.costs, s.integers,
             s.removedColumns, s.removedRows, s.start, s.path);
    }
};

// Any number of Incumbent replies may come before the one that ends a search. Crashed ends one whose process died.
enum class Status : int { Optimal, Feasible, Infeasible, Unbounded, NoneFound, Incumbent, Failed, Crashed };

struct Summary {
    Status status = Status::Failed;
    int iterations = 0;
    double objective = 0;
    double bound = -1e300;
};

struct Reply {
    Summary summary;
    std::vector<double> values; // These four go by number, with 0 for what was removed.
    std::vector<double> reducedCosts;
    std::vector<double> activities;
    std::vector<double> duals;
    std::vector<int> brokenRows;

    static void members(auto& s, auto&& each) {
        each(s.summary, s.values, s.reducedCosts, s.activities, s.duals, s.brokenRows);
    }
};

using Length = std::uint64_t;

class Encoder {
public:
    template <class T>
    void put(const T& value) {
        static_assert(std::is_trivially_copyable_v<T>);
        putBytes(&value, sizeof(T));
    }
    template <class T>
    void put(const std::vector<T>& list) {
        put(Length{list.size()});
        putBytes(list.data(), list.size() * sizeof(T));
    }

    std::vector<char> bytes;

private:
    void putBytes(const void* from, std::size_t count) {
        const std::size_t at = bytes.size();
        bytes.resize(at + count);
        if (count > 0)
            std::memcpy(bytes.data() + at, from, count);
    }
};

class Decoder {
public:
    explicit Decoder(const std::vector<char>& bytes) : m_bytes(bytes) {}

    template <class T>
    bool take(T& value) {
        return takeBytes(&value, sizeof(T));
    }
    template <class T>
    bool take(std::vector<T>& list) {
        Length count = 0;
        if (!take(count) || count > (m_bytes.size() - m_at) / sizeof(T))
            return false;
        list.resize(count);
        return takeBytes(list.data(), count * sizeof(T));
    }

private:
    bool takeBytes(void* to, std::size_t count) {
        if (count > m_bytes.size() - m_at)
            return false;
        if (count > 0)
            std::memcpy(to, m_bytes.data() + m_at, count);
        m_at += count;
        return true;
    }

    const std::vector<char>& m_bytes;
    std::size_t m_at = 0;
};

// `mayContinue` is asked each time that the socket is not ready; it may wait, and gives up by returning false.
template <class Message>
bool send(int socket, const Message& message, auto&& mayContinue) {
    Encoder out;
    out.put(Length{0});
    Message::members(message, [&out](const auto&... member) { (out.put(member), ...); });
    const Length length = out.bytes.size() - sizeof(Length);
    std::memcpy(out.bytes.data(), &length, sizeof(Length));
    for (std::size_t at = 0; at < out.bytes.size();) {
        const auto sent = ::send(socket, out.bytes.data() + at, out.bytes.size() - at, MSG_NOSIGNAL);
        if (sent >= 0)
            at += static_cast<std::size_t>(sent);
        else if ((errno != EAGAIN && errno != EINTR) || !mayContinue())
            return false;
    }
    return true;
}

bool receiveBytes(int socket, void* to, std::size_t count, auto&& mayContinue) {
    for (std::size_t at = 0; at < count;) {
        const auto got = ::recv(socket, static_cast<char*>(to) + at, count - at, 0);
        if (got > 0)
            at += static_cast<std::size_t>(got);
        else if (got == 0 || (errno != EAGAIN && errno != EINTR) || !mayContinue())
            return false;
    }
    return true;
}

template <class Message>
bool receive(int socket, Message& message, auto&& mayContinue) {
    constexpr Length longest = Length{1} << 32; // Anything more is not a message of ours.
    Length length = 0;
    if (!receiveBytes(socket, &length, sizeof(Length), mayContinue) || length > longest)
        return false;
    std::vector<char> bytes(length);
    if (!receiveBytes(socket, bytes.data(), length, mayContinue))
        return false;
    Decoder in(bytes);
    bool whole = false;
    Message::members(message, [&](auto&... member) { whole = (in.take(member) && ...); });
    return whole;
}

} // namespace nodal::wire
