<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-nodaldesk-session">
    <comment>NodalDesk session</comment>
    <comment xml:lang="es">Sesión de NodalDesk</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="nodaldesk"/>
    <glob pattern="*.nodaldesk"/>
    <magic priority="60">
      <match type="string" offset="0" value="SQLite format 3">
        <match type="string" offset="68" value="NDSK"/>
      </match>
    </magic>
  </mime-type>
</mime-info>
