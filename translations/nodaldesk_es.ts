<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es">
<context>
    <name>Text</name>
    <message>
        <source>Beyond its share of the MCL, %1 takes evenly spaced 1 MW segments of the AORDC down to %2 (4.4.12(7)(b)).</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>nodal::Text</name>
    <message>
        <source>Use this rule set instead of the case&apos;s: 2012, nprr930, rtc or a rule file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also store the inputs and the result in this session, new or old.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also write the tables to a .csv, .xlsx or .pdf file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reason, for the journal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whom the journal names; by default your login.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print one JSON object instead of tables.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Language of messages: en or es.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print these commands as a man page (man), a table (markdown) or shell completion (bash).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print load, available capacity and margin by hour, and what needs attention.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rule set %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Something of that name is already there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote %1. Edit it, then give it to --rules.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RULES is 2012, nprr930, rtc or a rule file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List a rule set&apos;s parameters with their Protocol sections.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy a rule set to a file that you can change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote the synthetic sample case to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the bundled sample as a case folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sample is a synthetic, Texas-shaped outage emergency. Every study command accepts it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rule set to write it with: 2012, nprr930, rtc or a rule file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The session has no study &quot;%1&quot;. See: nodaldesk-cli session list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Made the session %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Case tables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rule set %1. Case time %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote the case to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>STUDY is a number from &quot;session list&quot;, or a kind such as ruc for the latest one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start a session from a case.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List a session&apos;s tables and studies.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print who did what, when and why.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print or export a stored study.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run a stored study again from its stored inputs, and compare.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the journal&apos;s hash chain and everything stored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the session&apos;s case, instructions included, as a case folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the session&apos;s rule set.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo the last edit or import.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Redo what was last undone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usage: nodaldesk-cli COMMAND [ARGUMENTS] [OPTIONS]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outage, commitment and pricing studies for the Texas grid. A study and training tool: it sends nothing to ERCOT or to a QSE, and is not affiliated with ERCOT.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To try it:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Commands:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>COMMAND --help tells more. Exit status: 0 for an answer, even one with shortfalls; 2 for bad input or a refused step; 1 for anything else.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usage: %1 [OPTIONS]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Options:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See: nodaldesk-cli %1 --help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is one argument too many.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A value is required.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected a whole number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a case, and the command needs a session. Make one with: nodaldesk-cli session new CASE FILE</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study is stored with its own inputs, which differ from the session&apos;s case. That case is unchanged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no command &quot;%1&quot;. See: nodaldesk-cli --help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A command is needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped on an internal fault: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The answer could not be written out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>warning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Case settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reserve target (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fuel Index Price ($/MMBtu)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An emergency is forecast</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edited the case settings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rule set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click a parameter to change it. Results made under other rules are marked stale.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use these rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reason</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rule file (*.json)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a study in the list first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Verify</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Journal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run again and compare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alarms come from a running drill. Start one in the Trainer workspace.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Explanation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click any row of a table, or press Enter on it, to see where its figures come from.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resource of %1, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outage of %1 from %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Branch %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find anything</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Matches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A command, Resource, outage, branch, rule or acronym</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The NodalDesk workstation. With no argument it reopens the last session, or on a first start the sample.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A case or a session to open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the bundled sample in a new session.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start in this workspace: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start on this tab of the workspace, counted from 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Colours: light or dark.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size of the window, such as 1600x900.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run the workspace&apos;s study, save the window as a picture, and exit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not allowed here. See: nodaldesk --help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file could not be written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Workspaces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In memory only: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TRAINING</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NodalDesk session (*.nodaldesk)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the case to a folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open session or case file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sessions and cases (*.nodaldesk *.zip *.xlsx case.json);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;case folder…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a case folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the &amp;sample</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Recent sessions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save session &amp;as…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Import a file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export the case…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Se&amp;ttings…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Case settings…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ru&amp;le set…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Find anything…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Run this workspace&apos;s study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help on this workspace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Glossary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About NodalDesk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A new language takes effect at the next start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your name, for the journal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Theme</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bundled sample.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No session file could be made, so nothing is saved until you choose Save session as. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TRAINING: NOT A STUDY</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>STUDY</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Case time: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Worst margin: %1 at %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No load ahead</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Curves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dispatch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Day-ahead</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settlement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trainer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time such as 2026-10-30T14:00.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not exist: Central clocks skip that hour.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 happens twice as the clocks go back. Add -05:00 for the first or -06:00 for the second.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value is not a finite number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is below the least allowed, %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is above the most allowed, %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value does not have the expected form.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected true or false.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected text in quotes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected a list in [ ].</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected an object in { }.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date such as 2026-10-30.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text is not UTF-8. Save the file as UTF-8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not valid JSON: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The translation is missing from %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (Section %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelled before there was an answer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 line %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>column %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From %1, for %2 h: up to %3 short of load plus reserve, and %4 short of the load alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From %1, for %2 h: reserve is up to %3 below its target.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By hour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hour starting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Available (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reserve (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Margin (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The case has no load. Import a load forecast from the File menu.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reserve is available HSL less load and DC Tie exports. Margin is reserve less the target of %1. OUT and EMR give nothing, and an accepted or approved outage takes its MW from each hour that it touches.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The load is missing for %1 h, so the margin there is unknown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No demand curves can be made for this AS Plan (4.4.12). %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no room under the MCL of %1: Reg-Up takes %2, ECRS %3 and Non-Spin %4, which leaves %5 for RRS.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs %2 beyond its share of the MCL, and the AORDC has only %3 left at its minimum price of %4 or more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be from 0 to 1,000,000 MW.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The floor of %1 is above VOLL.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It needs %1 beyond the MCL, and the AORDC has only %2 segments of 1 MW.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 up to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reg-Down is worth VOLL over its whole plan (4.4.12(4)).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reg-Up, RRS, ECRS and Non-Spin in turn take the highest-priced MW of the AORDC that are left (4.4.12 before NPRR1268).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Beyond the MCL, ECRS and Non-Spin take turns at the segments that Reg-Up and RRS leave. Once ECRS is full, Non-Spin takes the rest (4.4.12(7)(b)).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ORDC price adders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>VOLL %1, MCL %2, mu %3, sigma %4; system lambda %5; reserve %6 On-Line and %7 Off-Line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A floor sets RTORPA: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PRC is at or below the EEA1 level, so Off-Line reserve counts as zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Price ($/MWh)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RTOFFPA + 0.5 x (VOLL - lambda) x the chance that On-Line reserve falls to the MCL within 30 minutes, with mean 0.5 mu and deviation 0.707 sigma (6.5.7.3).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>0.5 x (VOLL - lambda) x the chance that On-Line and Off-Line reserve together fall to the MCL within the hour, with mean mu and deviation sigma (6.5.7.3).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dated ORDC presets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>VOLL ($/MWh)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MCL (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mu (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sigma (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>EEA1 PRC (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By season and hour; this is a summer afternoon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Service</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the MCL (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Top ($/MWh)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Largest error ($/MWh)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At plan ($/MWh)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ends at (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reduced curves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quantity (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blended curves from VOLL %1, mu* %2 and sigma* %3, with a floor of %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hierarchical curves from VOLL %1, mu* %2 and sigma* %3, with a floor of %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ancillary Service Demand Curves (4.4.12)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For RUC, Non-Spin stops at its plan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reg-Up, RRS and ECRS all fit in the MCL, and Non-Spin takes the rest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ECRS and Non-Spin get their minimum shares of the MCL, and RRS is cut back to fit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RRS and ECRS are cut back equally to fit in the MCL.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The services fill the MCL in turn, Reg-Up first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The history has too little scarcity to fit: fewer than three reserve levels are priced between 1% and 99% of VOLL.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fit does not settle: these prices do not fall with reserve as an AORDC does.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no reserve history. Import one first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pricing the reserve history</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Residuals by reserve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Intervals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean price ($/MWh)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitted ($/MWh)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Residual ($/MWh)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>AORDC fit (4.4.12(6))</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mu* is %1 and sigma* is %2. The residual is %3 (root mean square), and R squared is %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2 SCED intervals lie in the fitted range. They were priced at a lambda of 0 with VOLL %3, MCL %4, mu %5 and sigma %6.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The case has no AS Plan. Import one, or add the table as_plan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 at plan ($/MWh)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>AS Plan by hour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The posted curves for %1 lack some services, so their AS Plan must be given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no posted ASDCs. Import one of ERCOT&apos;s ASDC files first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ERCOT&apos;s ends at (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ours ends at (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Largest difference ($/MWh)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean difference ($/MWh)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Our ASDCs less ERCOT&apos;s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2 posted curves differ from ours by a cent or more, over the MW that the file covers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ORDC replay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Under the chosen ORDC, the adder over %1 SCED runs pays %2 a MW.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Under the ORDC of each date, the adder over %1 SCED runs pays %2 a MW.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Against %1 published adders of $1 or more, the median difference is %2 and the largest %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Against %1 implied adders of calm intervals, the median difference is %2 and the largest %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 runs have no system lambda and are priced as if it were 0. Import prices to correct that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 runs lie outside the years of the ORDC and use its nearest curve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By Operating Day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least On-Line reserve (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak RTORPA ($/MWh)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adder paid ($/MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By SCED run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RTORPA ($/MWh)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Published ($/MWh)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A variant needs a name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no variant named %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Removed the curve variant %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Self-arranged quantities change the DAM&apos;s curves only, not RUC&apos;s (4.4.12(3)).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved the ORDC variant %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved the ASDC variant %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rule set %1 co-optimises, so it prices reserve by the ASDCs and has no ORDC.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rule set %1 does not co-optimise, so ASDCs set none of its prices. Choose rtc first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No table of a case has this name, so it is not used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This and %1 hold the same part of the case. Keep one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This spans more than the limit of %1 hours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a case. A case is a folder or zip with a case.json, a workbook with a sheet named &quot;case&quot;, or a network file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A case has no such setting, so it is not used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is listed twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The %1 table has no such column, so it is not used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dates such as 03/04 are read with the month first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table passes the limit of %1 rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the first %1 problems are listed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder cannot be made.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 belongs to an earlier case, and cannot be removed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file name must end in .csv or .xlsx.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an hour ending of a known day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hour ending 02 comes twice with no flag. The second is read as the repeated hour.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An earlier row is also for %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An earlier row is also for %1, so this one is left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No table here has the columns of: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The repeated hour is hour ending 02, but this report repeats 03. The first 03 is read as the repeated hour, and this row as hour ending 03.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The clocks skip hour ending 03 on this day, so the row is left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no hour 25: only the day on which the clocks go back has.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unplanned Resource outages (NP1-346)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outage Scheduler export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Current Operating Plans (NP1-301)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>60-day HDL and LDL overrides</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>60-day SCED Generation Resource data (NP3-965)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>60-day DAM Generation Resource data (NP3-966)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hourly Resource outage capacity (NP3-233)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Planned outage limits (NP3-161, NP3-162)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wind output and forecast (NP4-732)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solar output and forecast (NP4-737)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load forecast (NP3-560, NP3-561, NP3-565)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Actual load (NP6-345, NP6-346)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Short-term system adequacy (NP3-763)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On-line in SCED, off-line in the COP (NP3-764)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ancillary Service Demand Curves (NP4-212, NP4-213)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ancillary Service Plan (NP4-33)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DAM Ancillary Service prices</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RUC constraints (NP5-754, NP5-755)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SCED constraints (NP6-86)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ORDC adders and reserves (NP6-323)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SCED system lambda (NP6-322)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Real-Time Settlement Point Prices (NP6-905)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DAM Settlement Point Prices (NP4-180, NP4-190)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CRR auction results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reserves by interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hub prices by SCED run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adders implied by settled prices</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seasonal ORDC parameters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A table of no known layout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NodalDesk is a study and training tool, not affiliated with ERCOT. Times are Central.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This program has no fonts, and cannot write PDF.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Summary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is too large for a sheet. Export it as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workbook could not be made in the temporary folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a statement, not data, and is not run. Save the case with MATPOWER&apos;s savecase.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table that starts here never ends. The file seems to be cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A quotation mark opens on this row and never closes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a MATPOWER case: it has no mpc.%1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A network must have from 1 to %1 buses.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DC lines are left out. Give their schedules in dc_ties.csv.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This row of mpc.%1 has %2 values, where %3 are expected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The network has no bus %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mpc.gencost has %1 rows for %2 generators.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The MW of a cost curve must rise from point to point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file name must end in .csv, .xlsx or .pdf.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF document (*.pdf);;Workbook (*.xlsx);;CSV table (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This row passes the limit of %1 columns or 1 MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; could be %2 or %3, and the rest of the file does not say which.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; has the day first, but other dates here have the month first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither yes nor no.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This zip or workbook is damaged or incomplete.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A formula on this row has no stored result. Open the workbook and save it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no such file or folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not an ordinary file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is larger than the limit of %1 MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no table here: it is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file changed while it was being read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two columns have this name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This column is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading stopped here, after %1 problems.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row has %1 values, and the header %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A value that holds the separator needs quotation marks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file seems to be cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last columns of short rows are read as blank.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not text. Save it as CSV or as an .xlsx workbook.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This passes the limit of %1 files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zips are nested deeper than the limit of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the zip is damaged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The solver could not finish: the problem is numerically too difficult.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cost can fall without limit: a price or a limit is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The limits cannot all be met.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The limits cannot all be met: see %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The solver could not write %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The solver, %1, could not be started: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The solver process stopped unexpectedly. Nothing was changed: run the study again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 starts with a state of charge outside its limits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load is hourly, and %1 is not the top of an hour.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no load for %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outage %1 must name either a Resource or a branch.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has an LSL of %2, above its HSL of %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has a negative LSL, which only storage may have.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has a start-up or shut-down limit below its LSL.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The network has no branch %1. A branch is named by its row, from 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not in %2.csv.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The end, %1, is not after the start, %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has two different plans for %2: this row and the one that starts at %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zone &quot;%1&quot; is not an area of the network with load at its buses.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The emergency must end after it starts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs a bus, because the case has a network.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The network has no buses.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The network has no DC power flow, because reactances cancel round a loop. Branches with a negative reactance: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Branch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flow (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rating (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loading (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The case has no network.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The network has no branch %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DC power flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reference bus takes a mismatch of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overloads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No branch is overloaded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Islands</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Buses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After the loss of</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Generation (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unserved (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every bus is connected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>generic constraint %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the balance of the island at %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>branch %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>branch %1 after the loss of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not at a bus of the network.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no rows in generic_constraint_branches.csv, so it limits nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each row of contingency %1 must name either a branch or a Resource.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working out outage factors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its price rises from %1 to %2 at %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its price falls from %1 to %2 at %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Three points in a row share a price or a quantity, up to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Controllable Load Resources bid, and other Resources offer: check its kind.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has %1 points, and the most allowed is %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only storage may offer negative MW.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is for less than %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its price of %1 is below the floor of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its price of %1 is above the cap of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its FIP and FOP shares add up to more than 100%.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fuel shares of %1 add up to more than 100%.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As submitted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Proxy: extended</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Proxy: Output Schedule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Proxy: DSR</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Proxy: IRR</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Proxy: RUC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Proxy: ODI or OSA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Proxy: combined cycle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Proxy: SWGR</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Proxy: ESR</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Proxy: CLR</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimated from costs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Constraint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>AS shortage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cold weather</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inertia</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outage emergency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Commit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decommit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Release AS capacity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rule sets are missing from %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no such rule parameter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Journal entry %1, or what it refers to, has been altered.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The journal does not tell of everything stored: entries are missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The session is whole. Journal entries: %1. Hash of the last: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stale: the inputs have changed since this was run.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Study %1 (%2), run again from its stored inputs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The result is the same.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values that differ: %1. A study that a time limit or Cancel cut short need not repeat.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Differences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stored</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Case time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Who</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Studies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Label</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Took (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No study has been run yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>changed since</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>current</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The session is damaged (%1). It has been left untouched.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another program is holding the session. Nothing was saved; try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The session or its folder cannot be written to. Nothing was saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The disk is full or cannot be written to. Nothing was saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The session could not be used: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a rule set (%2) nor a rule file that can be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A rule file may be at most 1 MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The session holds &quot;%1&quot;, which only a newer NodalDesk can read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The session has lost its case.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>records are missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no such session.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a NodalDesk session, or it cannot be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is another program&apos;s database, not a NodalDesk session.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The session has format %1, from a newer NodalDesk; this one reads up to format %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no format number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opened the case &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The session file is gone. Nothing was saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another program has changed this session, so this step was not taken. Look at the case as it is now, and try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changed the rule set to &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no edit or import to undo. An instruction can only be withdrawn.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undid: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is nothing to redo.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Redid: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ran the study %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stored data does not match its checksum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This NodalDesk has no study named &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study stopped on an internal fault: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Problems</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The notice that opens the adopted outage process.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One demand curve for all reserves, which is shared out among the services.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Capacity held back to keep frequency and cover losses.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What each further MW of one service is worth.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A load that follows dispatch.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A Resource&apos;s expected status and limits for each hour of the week.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A right to the price difference between two points.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The auction of energy and reserves for the next day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The RUC run at 14:30 for the next day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A Resource that follows its own QSE&apos;s load.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reserve that responds within ten minutes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Three levels of shortage, the last with load shed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Available only in an emergency, and left out of RUC.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The operator of most of the Texas grid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A battery or other store.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The load likely to go unserved, in MWh.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The gas price behind generic costs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The most that a Resource can reach in the next five minutes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The RUC run before each hour.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The most that a Resource can keep producing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A limit whose breach could spread across the grid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wind or solar generation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The least that a Resource can reach in the next five minutes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The outage submitted latest is delayed first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cost of one more MW at a bus.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The chance that capacity falls short of load.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A QSE&apos;s share of all load.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The least that a running Resource can keep producing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reserve below which the price is at its cap.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The price of an Ancillary Service.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cost-based cap on an offer that has market power.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every limit still holds after the loss of any one element.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A proposed change to the market rules.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The adopted name of the ODE.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study that ranks planned outages and finds which must be delayed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An instruction to delay a planned outage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Off, but able to start in time to be dispatched.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The price added to energy as reserves run low.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The adopted name of the ODI.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A CRR granted at a share of the auction price.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reserve that can answer a fall in frequency at once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From one Settlement Point to another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The company that offers and settles for a Resource.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A unit kept under contract for reliability.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reserve that answers a fall in frequency.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clearing energy and reserves together every five minutes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ORDC&apos;s price for off-line reserve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ORDC&apos;s price for on-line reserve, which is added to energy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study that finds which units must start so that load is served within every limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The five-minute dispatch that sets output and prices.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The energy held in storage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The price at which energy is settled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The highest price that may be offered.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What a MWh of unserved load is taken to cost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A RUC that looks up to a week ahead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show all %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Log scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit to the data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy the picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PNG picture (*.png);;PDF document (*.pdf);;CSV table (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scale and export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Central time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Series</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Progress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Running…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not run yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run %1 in %2 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Explain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sort by this column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NodalDesk manual (in English)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Glossary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acronym</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About NodalDesk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A study and training tool. It sends nothing to ERCOT or to a QSE, and is not affiliated with ERCOT.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The source is under the MIT licence. This program links QCustomPlot, and so is distributed under the GNU GPL, version 3, with no warranty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Spanish text is model-translated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Emergency window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load and capacity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Available</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load plus reserve target</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reserve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Target %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Short of load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Below target</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A shortfall is coming. Rank the planned outages, prove with a RUC study which must be delayed, and issue the instructions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Capacity covers load and reserve in every hour. A RUC study shows whether it can start in time and be delivered.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to Outages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to RUC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing needs attention.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether the ORDC adds to real-time prices.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the dated ORDC nearest the time studied, with its own VOLL, in place of the ORDC parameters here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minimum Contingency Level of the ORDC, MW.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shifted mean of the reserve error, MW (summer 2019).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard deviation of the reserve error, MW (summer 2019).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PRC at or below which Off-Line reserve counts as zero, MW.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Floors on RTORPA, each with up_to_mw of On-Line reserve and a price.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How the AORDC is shared out: blended (NPRR1268) or hierarchical (before it).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean of the AORDC (mu*), MW.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard deviation of the AORDC (sigma*), MW.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minimum Contingency Level of the AORDC, MW.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The AORDC ends where it falls to this price, $/MWh.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowest ASDC price within the AS Plan (NPRR1269), $/MWh.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share of Reg-Up inside the MCL (RUPCT).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Largest share of RRS inside the MCL (RRSPCTMAX).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Largest share of ECRS inside the MCL (ECRSPCTMAX).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least ECRS inside the MCL (ECRSMWMIN), MW.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least Non-Spin inside the MCL (NSMWMIN), MW.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reg-Up&apos;s top price less VOLL, $/MWh.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RRS&apos;s top price less VOLL, $/MWh.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ECRS&apos;s top price less VOLL, $/MWh.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowest AORDC price that Reg-Up takes, $/MWh.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowest AORDC price that RRS takes, $/MWh.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The AORDC is fitted to SCED intervals with less total reserve than this, MW.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Points in a reduced ASDC, as the Protocols had it before NPRR1268.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether SCED and RUC clear energy and Ancillary Services together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>System-Wide Offer Cap in real time (SWCAP, later RTSWCAP), $/MWh.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>System-Wide Offer Cap in the Day-Ahead Market (SWCAP, later DASWCAP), $/MWh.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowest price of an Energy Offer Curve, $/MWh.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value of Lost Load, $/MWh.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most price and quantity pairs in a curve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least quantity that a curve may offer, MW.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether capacity held for Non-Spin has a price floor, and that for Reg-Up and RRS is offered at the cap.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least price of energy from On-Line Non-Spin capacity, $/MWh.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least price of energy from Off-Line Non-Spin capacity, $/MWh.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width of the steep part of a proxy curve, MW.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rise over the level part of a proxy curve, $/MWh.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether a curve that stops short of HSL goes on at the offer cap, and not at its own top price.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether solar gets the same proxy curve as wind.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether Dynamically Scheduled Resources may give incremental and decremental curves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Price at HSL for an IRR with no curve, $/MWh. Blank: the offer cap.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least price of a RUC-committed Resource, $/MWh. Blank: it keeps its own offer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether a short combined-cycle curve stays level up to the QSE-committed HSL and steps to the RUC floor there. Otherwise it slopes up to it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether an ODI or OSA changes the proxy curve of a RUC-committed Resource.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether that curve goes to every RUC-committed Resource during the notice, and not only to the one that was instructed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Price of that curve, or VOLL if less, $/MWh. Blank: the offer cap.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least price of a RUC-committed Switchable Generation Resource, or VOLL if less, $/MWh. Blank: the RUC floor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether a Controllable Load Resource with no bid gets one at the offer cap. Otherwise SCED does not move it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A proxy Ancillary Service Offer&apos;s floor is a cent under the lesser of this and the demand curve&apos;s price, $/MW an hour.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share of the Ancillary Service Plan at which that price is read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least Ancillary Service price of a RUC-committed Resource, $/MW an hour.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Generic incremental heat rate in the Mitigated Offer Cap of an older Resource, MMBtu/MWh.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same for a newer Resource, or one whose date is unknown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last commercial operations date of an older Resource.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solid Fuel Price, $/MMBtu.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An exceptional fuel price counts once it passes FIP and the fuel adder by this, $/MMBtu.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mitigated Offer Floor by category, $/MWh. OTHER serves for those not listed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mitigated Offer Floor of a Qualifying Facility, $/MWh.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Energy Offer Curve Cap for make-whole purposes, as a heat rate, MMBtu/MWh.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same as a price, $/MWh. It is 0 for a category in neither list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where a case has no offer: the share by which the estimated price rises from LSL to HSL.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fuel Index Price for estimated offers and Mitigated Offer Caps where the case has none, $/MMBtu.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where a case has no offers: storage charges below this price, $/MWh.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where a case has no offers: storage discharges above this price, $/MWh.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clock hour in the Day-Ahead at which DRUC starts and takes its snapshot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clock hour in the Day-Ahead before which a WRUC instruction must be issued.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hours by which HRUC must begin before the first hour that it studies.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Operating Days that WRUC studies; the COP covers seven.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Multiple of verifiable or generic costs for a Resource with no Three-Part Supply Offer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether a Resource with a short cold start is priced at scaled costs, whatever it offers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Longest cold start that counts as short, hours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1HRLESSCOSTSCALING, at the most that the Protocols allow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Multiple of the Mitigated Offer Cap that prices energy above LSL.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Multiple of an Ancillary Service Offer that prices it in RUC.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Penalty on load not served, $/MWh, where the case gives none. The Protocols give no figure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Penalty on each overload, $/MWh, where the case gives none. The Protocols give no figure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Penalty on Ancillary Service that the DAM left short and RUC does not find, $/MW an hour. The Protocols give no figure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Penalty on a miss of a storage Resource&apos;s planned state of charge, $/MWh. The Protocols give no figure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hours for which storage must be able to sustain an Ancillary Service in RUC.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether Resources with an ODI are committed before any other.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether OFFQS counts as On-Line with an LSL of zero, or else as OFF.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether RUC may move an On-Line Combined Cycle Train to a configuration with more capacity.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether a deselected Resource gets a RUC Notification.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether a QSE may opt out of RUC Settlement.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether an opt-out is due by the Opt Out Snapshot, or else during the block&apos;s first hour.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hours before an Operating Hour at which its Adjustment Period ends.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether the intermediate-to-cold time runs from the end of the hot period, or else from shutdown. The Protocols do not say.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Startup Offer Generic Cap by category, $ a start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minimum-Energy Generic Cap of the categories that have a fixed one, $/MWh.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heat rate behind the Minimum-Energy Generic Cap by category, MMBtu/MWh.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
