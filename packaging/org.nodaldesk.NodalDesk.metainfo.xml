<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.nodaldesk.NodalDesk</id>
  <name>NodalDesk</name>
  <summary>Outage, commitment and pricing studies for the Texas grid</summary>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT AND GPL-3.0-or-later</project_license>
  <description>
    <p>
      Operators rank planned outages, prove with a Reliability Unit Commitment study which must be delayed, and issue the
      instructions. Trainers run drills on the same screens. Analysts plot reserve demand curves and follow a decision
      through dispatch and settlement.
    </p>
    <p>A study and training tool. It sends nothing to ERCOT or to a QSE, and is not affiliated with ERCOT.</p>
  </description>
  <launchable type="desktop-id">nodaldesk.desktop</launchable>
  <provides>
    <binary>nodaldesk</binary>
    <binary>nodaldesk-cli</binary>
    <mediatype>application/x-nodaldesk-session</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.0.0" date="2026-12-20"/>
  </releases>
</component>
