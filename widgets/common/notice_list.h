#pragma once

#include "core/study/catalog.h"

#include <QScrollArea>

class QVBoxLayout;

namespace nodal {

class Banner;
class Desk;

// What needs attention, each with a button that opens the place to deal with it.
class NoticeList : public QScrollArea {
public:
    explicit NoticeList(Desk& desk);
    void showNotices(const std::vector<Notice>& notices);

private:
    Desk& m_desk;
    QVBoxLayout* m_column;
    std::vector<Banner*> m_banners;
};

} // namespace nodal
