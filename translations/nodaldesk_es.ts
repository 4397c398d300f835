<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es">
<context>
    <name>nodal::Text</name>
    <message>
        <source>Also store the inputs and the result in this session, new or old.</source>
        <translation>Guardar también las entradas y el resultado en esta sesión, nueva o existente.</translation>
    </message>
    <message>
        <source>Also write the tables to a .csv, .xlsx or .pdf file.</source>
        <translation>Escribir también las tablas en un archivo .csv, .xlsx o .pdf.</translation>
    </message>
    <message>
        <source>The reason, for the journal.</source>
        <translation>El motivo, para la bitácora.</translation>
    </message>
    <message>
        <source>Whom the journal names; by default your login.</source>
        <translation>A quién nombra la bitácora; por omisión, su usuario.</translation>
    </message>
    <message>
        <source>Print one JSON object instead of tables.</source>
        <translation>Imprimir un objeto JSON en vez de tablas.</translation>
    </message>
    <message>
        <source>Language of messages: en or es.</source>
        <translation>Idioma de los mensajes: en o es.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Mostrar esta ayuda.</translation>
    </message>
    <message>
        <source>Print load, available capacity and margin by hour, and what needs attention.</source>
        <translation>Imprimir carga, capacidad disponible y margen por hora, y lo que requiere atención.</translation>
    </message>
    <message>
        <source>Rule set %1</source>
        <translation>Reglas %1</translation>
    </message>
    <message>
        <source>Wrote %1. Edit it, then give it to --rules.</source>
        <translation>Se escribió %1. Edítelo y páselo a --rules.</translation>
    </message>
    <message>
        <source>List a rule set&apos;s parameters with their Protocol sections.</source>
        <translation>Listar los parámetros de unas reglas con su sección de los Protocolos.</translation>
    </message>
    <message>
        <source>Copy a rule set to a file that you can change.</source>
        <translation>Copiar unas reglas a un archivo que usted puede modificar.</translation>
    </message>
    <message>
        <source>Wrote the synthetic sample case to %1.</source>
        <translation>Se escribió el caso de ejemplo sintético en %1.</translation>
    </message>
    <message>
        <source>Write the bundled sample as a case folder.</source>
        <translation>Escribir el ejemplo incluido como carpeta de caso.</translation>
    </message>
    <message>
        <source>The sample is a synthetic, Texas-shaped outage emergency. Every study command accepts it.</source>
        <translation>El ejemplo es una emergencia sintética por salidas, similar a Texas. Todo comando de estudio lo acepta.</translation>
    </message>
    <message>
        <source>The session has no study &quot;%1&quot;. See: nodaldesk-cli session list</source>
        <translation>La sesión no tiene el estudio &quot;%1&quot;. Vea: nodaldesk-cli session list</translation>
    </message>
    <message>
        <source>Made the session %1.</source>
        <translation>Se creó la sesión %1.</translation>
    </message>
    <message>
        <source>Case tables</source>
        <translation>Tablas del caso</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Filas</translation>
    </message>
    <message>
        <source>Rule set %1. Case time %2.</source>
        <translation>Reglas %1. Hora del caso %2.</translation>
    </message>
    <message>
        <source>Wrote the case to %1.</source>
        <translation>Se escribió el caso en %1.</translation>
    </message>
    <message>
        <source>STUDY is a number from &quot;session list&quot;, or a kind such as ruc for the latest one.</source>
        <translation>STUDY es un número de &quot;session list&quot;, o un tipo como ruc para el más reciente.</translation>
    </message>
    <message>
        <source>Start a session from a case.</source>
        <translation>Iniciar una sesión a partir de un caso.</translation>
    </message>
    <message>
        <source>List a session&apos;s tables and studies.</source>
        <translation>Listar las tablas y los estudios de una sesión.</translation>
    </message>
    <message>
        <source>Print who did what, when and why.</source>
        <translation>Imprimir quién hizo qué, cuándo y por qué.</translation>
    </message>
    <message>
        <source>Print or export a stored study.</source>
        <translation>Imprimir o exportar un estudio guardado.</translation>
    </message>
    <message>
        <source>Run a stored study again from its stored inputs, and compare.</source>
        <translation>Repetir un estudio guardado con sus entradas guardadas y comparar.</translation>
    </message>
    <message>
        <source>Check the journal&apos;s hash chain and everything stored.</source>
        <translation>Verificar la cadena de hash de la bitácora y todo lo guardado.</translation>
    </message>
    <message>
        <source>Write the session&apos;s case, instructions included, as a case folder.</source>
        <translation>Escribir el caso de la sesión, con sus instrucciones, como carpeta de caso.</translation>
    </message>
    <message>
        <source>Change the session&apos;s rule set.</source>
        <translation>Cambiar las reglas de la sesión.</translation>
    </message>
    <message>
        <source>Undo the last edit or import.</source>
        <translation>Deshacer la última edición o importación.</translation>
    </message>
    <message>
        <source>Redo what was last undone.</source>
        <translation>Rehacer lo último que se deshizo.</translation>
    </message>
    <message>
        <source>Usage: nodaldesk-cli COMMAND [ARGUMENTS] [OPTIONS]</source>
        <translation>Uso: nodaldesk-cli COMANDO [ARGUMENTOS] [OPCIONES]</translation>
    </message>
    <message>
        <source>Outage, commitment and pricing studies for the Texas grid. A study and training tool: it sends nothing to ERCOT or to a QSE, and is not affiliated with ERCOT.</source>
        <translation>Estudios de salidas, asignación y precios para la red de Texas. Herramienta de estudio y capacitación: no envía nada a ERCOT ni a un QSE, y no está afiliada a ERCOT.</translation>
    </message>
    <message>
        <source>Commands:</source>
        <translation>Comandos:</translation>
    </message>
    <message>
        <source>COMMAND --help tells more. Exit status: 0 for an answer, even one with shortfalls; 2 for bad input or a refused step; 1 for anything else.</source>
        <translation>COMANDO --help da más detalles. Código de salida: 0 si hay respuesta, aun con déficit; 2 por entrada incorrecta o paso rechazado; 1 en otro caso.</translation>
    </message>
    <message>
        <source>Usage: %1 [OPTIONS]</source>
        <translation>Uso: %1 [OPCIONES]</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>Opciones:</translation>
    </message>
    <message>
        <source>See: nodaldesk-cli %1 --help</source>
        <translation>Vea: nodaldesk-cli %1 --help</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>Falta %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is one argument too many.</source>
        <translation>Sobra el argumento &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>A value is required.</source>
        <translation>Se requiere un valor.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>&quot;%1&quot; no es un número.</translation>
    </message>
    <message>
        <source>Expected a whole number.</source>
        <translation>Se esperaba un número entero.</translation>
    </message>
    <message>
        <source>This is a case, and the command needs a session. Make one with: nodaldesk-cli session new CASE FILE</source>
        <translation>Esto es un caso y el comando necesita una sesión. Cree una con: nodaldesk-cli session new CASE FILE</translation>
    </message>
    <message>
        <source>The study is stored with its own inputs, which differ from the session&apos;s case. That case is unchanged.</source>
        <translation>El estudio se guarda con sus propias entradas, que difieren del caso de la sesión. Ese caso no cambia.</translation>
    </message>
    <message>
        <source>There is no command &quot;%1&quot;. See: nodaldesk-cli --help</source>
        <translation>No existe el comando &quot;%1&quot;. Vea: nodaldesk-cli --help</translation>
    </message>
    <message>
        <source>A command is needed.</source>
        <translation>Se necesita un comando.</translation>
    </message>
    <message>
        <source>Stopped on an internal fault: %1</source>
        <translation>Detenido por una falla interna: %1</translation>
    </message>
    <message>
        <source>The answer could not be written out.</source>
        <translation>No se pudo escribir la respuesta.</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>advertencia</translation>
    </message>
    <message>
        <source>error</source>
        <translation>error</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambiar</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Case settings</source>
        <translation>Ajustes del caso</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Reserve target (MW)</source>
        <translation>Meta de reserva (MW)</translation>
    </message>
    <message>
        <source>Fuel Index Price ($/MMBtu)</source>
        <translation>Índice de combustible ($/MMBtu)</translation>
    </message>
    <message>
        <source>An emergency is forecast</source>
        <translation>Se prevé una emergencia</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Edited the case settings.</source>
        <translation>Se editaron los ajustes del caso.</translation>
    </message>
    <message>
        <source>Rule set</source>
        <translation>Reglas</translation>
    </message>
    <message>
        <source>Double-click a parameter to change it. Results made under other rules are marked stale.</source>
        <translation>Haga doble clic en un parámetro para cambiarlo. Los resultados de otras reglas se marcan como desactualizados.</translation>
    </message>
    <message>
        <source>Use these rules</source>
        <translation>Usar estas reglas</translation>
    </message>
    <message>
        <source>Start from</source>
        <translation>Partir de</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>Load…</source>
        <translation>Cargar…</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>Guardar como…</translation>
    </message>
    <message>
        <source>Rule file (*.json)</source>
        <translation>Archivo de reglas (*.json)</translation>
    </message>
    <message>
        <source>Choose a study in the list first.</source>
        <translation>Elija primero un estudio de la lista.</translation>
    </message>
    <message>
        <source>Verify</source>
        <translation>Verificar</translation>
    </message>
    <message>
        <source>Journal</source>
        <translation>Bitácora</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>Run again and compare</source>
        <translation>Repetir y comparar</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>Alarmas</translation>
    </message>
    <message>
        <source>Explanation</source>
        <translation>Explicación</translation>
    </message>
    <message>
        <source>Double-click any row of a table, or press Enter on it, to see where its figures come from.</source>
        <translation>Haga doble clic o pulse Intro en cualquier fila de una tabla para ver de dónde salen sus cifras.</translation>
    </message>
    <message>
        <source>Resource of %1, %2</source>
        <translation>Recurso de %1, %2</translation>
    </message>
    <message>
        <source>Outage of %1 from %2</source>
        <translation>Salida de %1 desde %2</translation>
    </message>
    <message>
        <source>Branch %1</source>
        <translation>Rama %1</translation>
    </message>
    <message>
        <source>Find anything</source>
        <translation>Buscar en todo</translation>
    </message>
    <message>
        <source>Matches</source>
        <translation>Coincidencias</translation>
    </message>
    <message>
        <source>The NodalDesk workstation. With no argument it reopens the last session, or on a first start the sample.</source>
        <translation>La estación de trabajo NodalDesk. Sin argumento reabre la última sesión o, la primera vez, el ejemplo.</translation>
    </message>
    <message>
        <source>A case or a session to open.</source>
        <translation>Un caso o una sesión por abrir.</translation>
    </message>
    <message>
        <source>Open the bundled sample in a new session.</source>
        <translation>Abrir el ejemplo incluido en una sesión nueva.</translation>
    </message>
    <message>
        <source>Start in this workspace: %1.</source>
        <translation>Empezar en esta área: %1.</translation>
    </message>
    <message>
        <source>Start on this tab of the workspace, counted from 0.</source>
        <translation>Empezar en esta pestaña del área, contando desde 0.</translation>
    </message>
    <message>
        <source>Colours: light or dark.</source>
        <translation>Colores: light o dark.</translation>
    </message>
    <message>
        <source>Size of the window, such as 1600x900.</source>
        <translation>Tamaño de la ventana, como 1600x900.</translation>
    </message>
    <message>
        <source>Run the workspace&apos;s study, save the window as a picture, and exit.</source>
        <translation>Ejecutar el estudio del área, guardar la ventana como imagen y salir.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not allowed here. See: nodaldesk --help</source>
        <translation>&quot;%1&quot; no se admite aquí. Vea: nodaldesk --help</translation>
    </message>
    <message>
        <source>The file could not be written.</source>
        <translation>No se pudo escribir el archivo.</translation>
    </message>
    <message>
        <source>Workspaces</source>
        <translation>Áreas de trabajo</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>Abriendo %1…</translation>
    </message>
    <message>
        <source>TRAINING</source>
        <translation>CAPACITACIÓN</translation>
    </message>
    <message>
        <source>NodalDesk session (*.nodaldesk)</source>
        <translation>Sesión de NodalDesk (*.nodaldesk)</translation>
    </message>
    <message>
        <source>Export the case to a folder</source>
        <translation>Exportar el caso a una carpeta</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Open session or case file…</source>
        <translation>&amp;Abrir sesión o archivo de caso…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Sessions and cases (*.nodaldesk *.zip *.xlsx case.json);;All files (*)</source>
        <translation>Sesiones y casos (*.nodaldesk *.zip *.xlsx case.json);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Open &amp;case folder…</source>
        <translation>Abrir &amp;carpeta de caso…</translation>
    </message>
    <message>
        <source>Open a case folder</source>
        <translation>Abrir una carpeta de caso</translation>
    </message>
    <message>
        <source>Open the &amp;sample</source>
        <translation>Abrir el e&amp;jemplo</translation>
    </message>
    <message>
        <source>&amp;Recent sessions</source>
        <translation>Sesiones &amp;recientes</translation>
    </message>
    <message>
        <source>Save session &amp;as…</source>
        <translation>&amp;Guardar sesión como…</translation>
    </message>
    <message>
        <source>&amp;Import a file…</source>
        <translation>&amp;Importar un archivo…</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
    </message>
    <message>
        <source>&amp;Export the case…</source>
        <translation>&amp;Exportar el caso…</translation>
    </message>
    <message>
        <source>Se&amp;ttings…</source>
        <translation>&amp;Preferencias…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Edición</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>&amp;Case settings…</source>
        <translation>&amp;Ajustes del caso…</translation>
    </message>
    <message>
        <source>Ru&amp;le set…</source>
        <translation>Re&amp;glas…</translation>
    </message>
    <message>
        <source>&amp;Find anything…</source>
        <translation>&amp;Buscar en todo…</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Run this workspace&apos;s study</source>
        <translation>&amp;Ejecutar el estudio de esta área</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>&amp;Help on this workspace</source>
        <translation>A&amp;yuda de esta área</translation>
    </message>
    <message>
        <source>&amp;Glossary</source>
        <translation>&amp;Glosario</translation>
    </message>
    <message>
        <source>&amp;About NodalDesk</source>
        <translation>&amp;Acerca de NodalDesk</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Preferencias</translation>
    </message>
    <message>
        <source>A new language takes effect at the next start.</source>
        <translation>El nuevo idioma se aplica en el próximo inicio.</translation>
    </message>
    <message>
        <source>Your name, for the journal</source>
        <translation>Su nombre, para la bitácora</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Tema</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claro</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Oscuro</translation>
    </message>
    <message>
        <source>The bundled sample.</source>
        <translation>El ejemplo incluido.</translation>
    </message>
    <message>
        <source>No session file could be made, so nothing is saved until you choose Save session as. %1</source>
        <translation>No se pudo crear un archivo de sesión; nada se guarda hasta que elija Guardar sesión como. %1</translation>
    </message>
    <message>
        <source>TRAINING: NOT A STUDY</source>
        <translation>CAPACITACIÓN: NO ES ESTUDIO</translation>
    </message>
    <message>
        <source>STUDY</source>
        <translation>ESTUDIO</translation>
    </message>
    <message>
        <source>Rules: %1</source>
        <translation>Reglas: %1</translation>
    </message>
    <message>
        <source>Case time: %1</source>
        <translation>Hora del caso: %1</translation>
    </message>
    <message>
        <source>Worst margin: %1 at %2</source>
        <translation>Peor margen: %1 el %2</translation>
    </message>
    <message>
        <source>No load ahead</source>
        <translation>Sin carga futura</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Resumen</translation>
    </message>
    <message>
        <source>Outages</source>
        <translation>Salidas</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Curvas</translation>
    </message>
    <message>
        <source>Dispatch</source>
        <translation>Despacho</translation>
    </message>
    <message>
        <source>Day-ahead</source>
        <translation>Día previo</translation>
    </message>
    <message>
        <source>Settlement</source>
        <translation>Liquidación</translation>
    </message>
    <message>
        <source>Trainer</source>
        <translation>Simulador</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>sí</translation>
    </message>
    <message>
        <source>no</source>
        <translation>no</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time such as 2026-10-30T14:00.</source>
        <translation>&quot;%1&quot; no es una fecha y hora como 2026-10-30T14:00.</translation>
    </message>
    <message>
        <source>%1 does not exist: Central clocks skip that hour.</source>
        <translation>%1 no existe: el horario del Centro omite esa hora.</translation>
    </message>
    <message>
        <source>%1 happens twice as the clocks go back. Add -05:00 for the first or -06:00 for the second.</source>
        <translation>%1 ocurre dos veces al atrasar el reloj. Agregue -05:00 para la primera o -06:00 para la segunda.</translation>
    </message>
    <message>
        <source>The value is not a finite number.</source>
        <translation>El valor no es un número finito.</translation>
    </message>
    <message>
        <source>%1 is below the least allowed, %2.</source>
        <translation>%1 es menor que el mínimo permitido, %2.</translation>
    </message>
    <message>
        <source>%1 is above the most allowed, %2.</source>
        <translation>%1 es mayor que el máximo permitido, %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of: %2.</source>
        <translation>&quot;%1&quot; no es ninguno de: %2.</translation>
    </message>
    <message>
        <source>The value does not have the expected form.</source>
        <translation>El valor no tiene la forma esperada.</translation>
    </message>
    <message>
        <source>Expected true or false.</source>
        <translation>Se esperaba true o false.</translation>
    </message>
    <message>
        <source>Expected a number.</source>
        <translation>Se esperaba un número.</translation>
    </message>
    <message>
        <source>Expected text in quotes.</source>
        <translation>Se esperaba texto entre comillas.</translation>
    </message>
    <message>
        <source>Expected a list in [ ].</source>
        <translation>Se esperaba una lista entre [ ].</translation>
    </message>
    <message>
        <source>Expected an object in { }.</source>
        <translation>Se esperaba un objeto entre { }.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date such as 2026-10-30.</source>
        <translation>&quot;%1&quot; no es una fecha como 2026-10-30.</translation>
    </message>
    <message>
        <source>The text is not UTF-8. Save the file as UTF-8.</source>
        <translation>El texto no es UTF-8. Guarde el archivo como UTF-8.</translation>
    </message>
    <message>
        <source>This is not valid JSON: %1.</source>
        <translation>Esto no es JSON válido: %1.</translation>
    </message>
    <message>
        <source>The translation is missing from %1.</source>
        <translation>Falta la traducción en %1.</translation>
    </message>
    <message>
        <source>%1 (Section %2)</source>
        <translation>%1 (Sección %2)</translation>
    </message>
    <message>
        <source>Cancelled before there was an answer.</source>
        <translation>Se canceló antes de haber respuesta.</translation>
    </message>
    <message>
        <source>%1 line %2</source>
        <translation>%1 línea %2</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>columna %1</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 y %2 más</translation>
    </message>
    <message>
        <source>From %1, for %2 h: up to %3 short of load plus reserve, and %4 short of the load alone.</source>
        <translation>Desde %1, por %2 h: faltan hasta %3 para carga más reserva, y %4 para la carga sola.</translation>
    </message>
    <message>
        <source>From %1, for %2 h: reserve is up to %3 below its target.</source>
        <translation>Desde %1, por %2 h: la reserva queda hasta %3 bajo su meta.</translation>
    </message>
    <message>
        <source>By hour</source>
        <translation>Por hora</translation>
    </message>
    <message>
        <source>Hour starting</source>
        <translation>Hora de inicio</translation>
    </message>
    <message>
        <source>Load (MW)</source>
        <translation>Carga (MW)</translation>
    </message>
    <message>
        <source>Available (MW)</source>
        <translation>Disponible (MW)</translation>
    </message>
    <message>
        <source>Reserve (MW)</source>
        <translation>Reserva (MW)</translation>
    </message>
    <message>
        <source>Margin (MW)</source>
        <translation>Margen (MW)</translation>
    </message>
    <message>
        <source>The case has no load. Import a load forecast from the File menu.</source>
        <translation>El caso no tiene carga. Importe un pronóstico de carga desde el menú Archivo.</translation>
    </message>
    <message>
        <source>Reserve is available HSL less load and DC Tie exports. Margin is reserve less the target of %1. OUT and EMR give nothing, and an accepted or approved outage takes its MW from each hour that it touches.</source>
        <translation>La reserva es el HSL disponible menos la carga y la exportación por enlaces DC. El margen es la reserva menos la meta de %1. OUT y EMR no aportan nada, y una salida aceptada o aprobada resta sus MW de cada hora que toca.</translation>
    </message>
    <message>
        <source>The load is missing for %1 h, so the margin there is unknown.</source>
        <translation>Falta la carga de %1 h, así que ahí se desconoce el margen.</translation>
    </message>
    <message>
        <source>No demand curves can be made for this AS Plan (4.4.12). %1</source>
        <translation>No se pueden formar curvas de demanda para este Plan de AS (4.4.12). %1</translation>
    </message>
    <message>
        <source>There is no room under the MCL of %1: Reg-Up takes %2, ECRS %3 and Non-Spin %4, which leaves %5 for RRS.</source>
        <translation>No hay lugar bajo el MCL de %1: Reg-Up toma %2, ECRS %3 y Non-Spin %4, lo que deja %5 para RRS.</translation>
    </message>
    <message>
        <source>%1 needs %2 beyond its share of the MCL, and the AORDC has only %3 left at its minimum price of %4 or more.</source>
        <translation>%1 necesita %2 además de su parte del MCL, y a la AORDC solo le quedan %3 a su precio mínimo de %4 o más.</translation>
    </message>
    <message>
        <source>%1 must be from 0 to 1,000,000 MW.</source>
        <translation>%1 debe estar entre 0 y 1,000,000 MW.</translation>
    </message>
    <message>
        <source>The floor of %1 is above VOLL.</source>
        <translation>El piso de %1 supera el VOLL.</translation>
    </message>
    <message>
        <source>It needs %1 beyond the MCL, and the AORDC has only %2 segments of 1 MW.</source>
        <translation>Necesita %1 además del MCL, y la AORDC solo tiene %2 segmentos de 1 MW.</translation>
    </message>
    <message>
        <source>%1 up to %2</source>
        <translation>%1 hasta %2</translation>
    </message>
    <message>
        <source>Reg-Down is worth VOLL over its whole plan (4.4.12(4)).</source>
        <translation>Reg-Down vale el VOLL en todo su plan (4.4.12(4)).</translation>
    </message>
    <message>
        <source>Reg-Up, RRS, ECRS and Non-Spin in turn take the highest-priced MW of the AORDC that are left (4.4.12 before NPRR1268).</source>
        <translation>Reg-Up, RRS, ECRS y Non-Spin toman, en ese orden, los MW más caros que quedan de la AORDC (4.4.12 antes de NPRR1268).</translation>
    </message>
    <message>
        <source>Beyond the MCL, ECRS and Non-Spin take turns at the segments that Reg-Up and RRS leave. Once ECRS is full, Non-Spin takes the rest (4.4.12(7)(b)).</source>
        <translation>Más allá del MCL, ECRS y Non-Spin se alternan los segmentos que dejan Reg-Up y RRS. Completo ECRS, Non-Spin toma el resto (4.4.12(7)(b)).</translation>
    </message>
    <message>
        <source>ORDC price adders</source>
        <translation>Adicionales de precio de la ORDC</translation>
    </message>
    <message>
        <source>VOLL %1, MCL %2, mu %3, sigma %4; system lambda %5; reserve %6 On-Line and %7 Off-Line.</source>
        <translation>VOLL %1, MCL %2, mu %3, sigma %4; lambda del sistema %5; reserva de %6 en línea y %7 fuera de línea.</translation>
    </message>
    <message>
        <source>A floor sets RTORPA: %1.</source>
        <translation>Un piso fija RTORPA: %1.</translation>
    </message>
    <message>
        <source>PRC is at or below the EEA1 level, so Off-Line reserve counts as zero.</source>
        <translation>La PRC no supera el nivel de EEA1, así que la reserva fuera de línea cuenta como cero.</translation>
    </message>
    <message>
        <source>Adder</source>
        <translation>Adicional</translation>
    </message>
    <message>
        <source>Price ($/MWh)</source>
        <translation>Precio ($/MWh)</translation>
    </message>
    <message>
        <source>RTOFFPA + 0.5 x (VOLL - lambda) x the chance that On-Line reserve falls to the MCL within 30 minutes, with mean 0.5 mu and deviation 0.707 sigma (6.5.7.3).</source>
        <translation>RTOFFPA + 0.5 x (VOLL - lambda) x la probabilidad de que la reserva en línea caiga al MCL en 30 minutos, con media 0.5 mu y desviación 0.707 sigma (6.5.7.3).</translation>
    </message>
    <message>
        <source>0.5 x (VOLL - lambda) x the chance that On-Line and Off-Line reserve together fall to the MCL within the hour, with mean mu and deviation sigma (6.5.7.3).</source>
        <translation>0.5 x (VOLL - lambda) x la probabilidad de que la reserva total, en línea y fuera de línea, caiga al MCL en la hora, con media mu y desviación sigma (6.5.7.3).</translation>
    </message>
    <message>
        <source>Dated ORDC presets</source>
        <translation>ORDC predefinidas por fecha</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>VOLL ($/MWh)</source>
        <translation>VOLL ($/MWh)</translation>
    </message>
    <message>
        <source>MCL (MW)</source>
        <translation>MCL (MW)</translation>
    </message>
    <message>
        <source>mu (MW)</source>
        <translation>mu (MW)</translation>
    </message>
    <message>
        <source>sigma (MW)</source>
        <translation>sigma (MW)</translation>
    </message>
    <message>
        <source>EEA1 PRC (MW)</source>
        <translation>PRC de EEA1 (MW)</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>By season and hour; this is a summer afternoon</source>
        <translation>Por estación y hora; esta es una tarde de verano</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Servicio</translation>
    </message>
    <message>
        <source>Plan (MW)</source>
        <translation>Plan (MW)</translation>
    </message>
    <message>
        <source>In the MCL (MW)</source>
        <translation>En el MCL (MW)</translation>
    </message>
    <message>
        <source>Top ($/MWh)</source>
        <translation>Máximo ($/MWh)</translation>
    </message>
    <message>
        <source>Largest error ($/MWh)</source>
        <translation>Mayor error ($/MWh)</translation>
    </message>
    <message>
        <source>At plan ($/MWh)</source>
        <translation>En el plan ($/MWh)</translation>
    </message>
    <message>
        <source>Ends at (MW)</source>
        <translation>Termina en (MW)</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Puntos</translation>
    </message>
    <message>
        <source>Reduced curves</source>
        <translation>Curvas reducidas</translation>
    </message>
    <message>
        <source>Quantity (MW)</source>
        <translation>Cantidad (MW)</translation>
    </message>
    <message>
        <source>Blended curves from VOLL %1, mu* %2 and sigma* %3, with a floor of %4.</source>
        <translation>Curvas combinadas con VOLL %1, mu* %2 y sigma* %3, y un piso de %4.</translation>
    </message>
    <message>
        <source>Hierarchical curves from VOLL %1, mu* %2 and sigma* %3, with a floor of %4.</source>
        <translation>Curvas jerárquicas con VOLL %1, mu* %2 y sigma* %3, y un piso de %4.</translation>
    </message>
    <message>
        <source>Ancillary Service Demand Curves (4.4.12)</source>
        <translation>Curvas de Demanda de Servicios Auxiliares (4.4.12)</translation>
    </message>
    <message>
        <source>For RUC, Non-Spin stops at its plan.</source>
        <translation>Para RUC, Non-Spin termina en su plan.</translation>
    </message>
    <message>
        <source>Reg-Up, RRS and ECRS all fit in the MCL, and Non-Spin takes the rest.</source>
        <translation>Reg-Up, RRS y ECRS caben en el MCL, y Non-Spin toma el resto.</translation>
    </message>
    <message>
        <source>ECRS and Non-Spin get their minimum shares of the MCL, and RRS is cut back to fit.</source>
        <translation>ECRS y Non-Spin reciben su parte mínima del MCL, y RRS se recorta para que quepa.</translation>
    </message>
    <message>
        <source>RRS and ECRS are cut back equally to fit in the MCL.</source>
        <translation>RRS y ECRS se recortan por igual para caber en el MCL.</translation>
    </message>
    <message>
        <source>The services fill the MCL in turn, Reg-Up first.</source>
        <translation>Los servicios llenan el MCL en orden, primero Reg-Up.</translation>
    </message>
    <message>
        <source>The history has too little scarcity to fit: fewer than three reserve levels are priced between 1% and 99% of VOLL.</source>
        <translation>El historial tiene muy poca escasez para el ajuste: menos de tres niveles de reserva tienen precio entre 1% y 99% del VOLL.</translation>
    </message>
    <message>
        <source>The fit does not settle: these prices do not fall with reserve as an AORDC does.</source>
        <translation>El ajuste no converge: estos precios no bajan con la reserva como en una AORDC.</translation>
    </message>
    <message>
        <source>There is no reserve history. Import one first.</source>
        <translation>No hay historial de reservas. Importe uno primero.</translation>
    </message>
    <message>
        <source>Pricing the reserve history</source>
        <translation>Valorando el historial de reservas</translation>
    </message>
    <message>
        <source>Residuals by reserve</source>
        <translation>Residuos por reserva</translation>
    </message>
    <message>
        <source>From (MW)</source>
        <translation>Desde (MW)</translation>
    </message>
    <message>
        <source>Intervals</source>
        <translation>Intervalos</translation>
    </message>
    <message>
        <source>Mean price ($/MWh)</source>
        <translation>Precio medio ($/MWh)</translation>
    </message>
    <message>
        <source>Fitted ($/MWh)</source>
        <translation>Ajustado ($/MWh)</translation>
    </message>
    <message>
        <source>Residual ($/MWh)</source>
        <translation>Residuo ($/MWh)</translation>
    </message>
    <message>
        <source>AORDC fit (4.4.12(6))</source>
        <translation>Ajuste de la AORDC (4.4.12(6))</translation>
    </message>
    <message>
        <source>mu* is %1 and sigma* is %2. The residual is %3 (root mean square), and R squared is %4.</source>
        <translation>mu* es %1 y sigma* es %2. El residuo es %3 (media cuadrática) y R cuadrada es %4.</translation>
    </message>
    <message>
        <source>%1 of %2 SCED intervals lie in the fitted range. They were priced at a lambda of 0 with VOLL %3, MCL %4, mu %5 and sigma %6.</source>
        <translation>%1 de %2 intervalos de SCED caen en el rango ajustado. Se valoraron con lambda 0, VOLL %3, MCL %4, mu %5 y sigma %6.</translation>
    </message>
    <message>
        <source>The case has no AS Plan. Import one, or add the table as_plan.</source>
        <translation>El caso no tiene Plan de AS. Importe uno o agregue la tabla as_plan.</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>Hora</translation>
    </message>
    <message>
        <source>%1 at plan ($/MWh)</source>
        <translation>%1 en el plan ($/MWh)</translation>
    </message>
    <message>
        <source>AS Plan by hour</source>
        <translation>Plan de AS por hora</translation>
    </message>
    <message>
        <source>The posted curves for %1 lack some services, so their AS Plan must be given.</source>
        <translation>A las curvas publicadas para %1 les faltan servicios, así que debe indicarse su Plan de AS.</translation>
    </message>
    <message>
        <source>There are no posted ASDCs. Import one of ERCOT&apos;s ASDC files first.</source>
        <translation>No hay ASDC publicadas. Importe primero un archivo de ASDC de ERCOT.</translation>
    </message>
    <message>
        <source>ERCOT&apos;s ends at (MW)</source>
        <translation>Fin según ERCOT (MW)</translation>
    </message>
    <message>
        <source>Ours ends at (MW)</source>
        <translation>Fin propio (MW)</translation>
    </message>
    <message>
        <source>Largest difference ($/MWh)</source>
        <translation>Mayor diferencia ($/MWh)</translation>
    </message>
    <message>
        <source>At (MW)</source>
        <translation>En (MW)</translation>
    </message>
    <message>
        <source>Mean difference ($/MWh)</source>
        <translation>Diferencia media ($/MWh)</translation>
    </message>
    <message>
        <source>Our ASDCs less ERCOT&apos;s</source>
        <translation>ASDC propias menos las de ERCOT</translation>
    </message>
    <message>
        <source>%1 of %2 posted curves differ from ours by a cent or more, over the MW that the file covers.</source>
        <translation>%1 de %2 curvas publicadas difieren de las propias en un centavo o más, en los MW que cubre el archivo.</translation>
    </message>
    <message>
        <source>ORDC replay</source>
        <translation>Reproducción de la ORDC</translation>
    </message>
    <message>
        <source>Under the chosen ORDC, the adder over %1 SCED runs pays %2 a MW.</source>
        <translation>Con la ORDC elegida, el adicional paga %2 por MW en %1 corridas de SCED.</translation>
    </message>
    <message>
        <source>Under the ORDC of each date, the adder over %1 SCED runs pays %2 a MW.</source>
        <translation>Con la ORDC de cada fecha, el adicional paga %2 por MW en %1 corridas de SCED.</translation>
    </message>
    <message>
        <source>Against %1 published adders of $1 or more, the median difference is %2 and the largest %3.</source>
        <translation>Frente a %1 adicionales publicados de $1 o más, la diferencia mediana es %2 y la mayor %3.</translation>
    </message>
    <message>
        <source>Against %1 implied adders of calm intervals, the median difference is %2 and the largest %3.</source>
        <translation>Frente a %1 adicionales implícitos de intervalos estables, la diferencia mediana es %2 y la mayor %3.</translation>
    </message>
    <message>
        <source>%1 runs have no system lambda and are priced as if it were 0. Import prices to correct that.</source>
        <translation>%1 corridas no tienen lambda del sistema y se valoran como si fuera 0. Importe precios para corregirlo.</translation>
    </message>
    <message>
        <source>%1 runs lie outside the years of the ORDC and use its nearest curve.</source>
        <translation>%1 corridas quedan fuera de los años de la ORDC y usan su curva más cercana.</translation>
    </message>
    <message>
        <source>By Operating Day</source>
        <translation>Por Día de Operación</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Día</translation>
    </message>
    <message>
        <source>Least On-Line reserve (MW)</source>
        <translation>Reserva mínima en línea (MW)</translation>
    </message>
    <message>
        <source>Peak RTORPA ($/MWh)</source>
        <translation>RTORPA máximo ($/MWh)</translation>
    </message>
    <message>
        <source>Adder paid ($/MW)</source>
        <translation>Adicional pagado ($/MW)</translation>
    </message>
    <message>
        <source>By SCED run</source>
        <translation>Por corrida de SCED</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Hora</translation>
    </message>
    <message>
        <source>RTORPA ($/MWh)</source>
        <translation>RTORPA ($/MWh)</translation>
    </message>
    <message>
        <source>Published ($/MWh)</source>
        <translation>Publicado ($/MWh)</translation>
    </message>
    <message>
        <source>A variant needs a name.</source>
        <translation>Una variante necesita nombre.</translation>
    </message>
    <message>
        <source>There is no variant named %1.</source>
        <translation>No hay una variante llamada %1.</translation>
    </message>
    <message>
        <source>Removed the curve variant %1.</source>
        <translation>Se eliminó la variante de curva %1.</translation>
    </message>
    <message>
        <source>Self-arranged quantities change the DAM&apos;s curves only, not RUC&apos;s (4.4.12(3)).</source>
        <translation>Las cantidades autoabastecidas solo cambian las curvas del DAM, no las de RUC (4.4.12(3)).</translation>
    </message>
    <message>
        <source>Saved the ORDC variant %1.</source>
        <translation>Se guardó la variante de ORDC %1.</translation>
    </message>
    <message>
        <source>Saved the ASDC variant %1.</source>
        <translation>Se guardó la variante de ASDC %1.</translation>
    </message>
    <message>
        <source>The rule set %1 co-optimises, so it prices reserve by the ASDCs and has no ORDC.</source>
        <translation>Las reglas %1 cooptimizan, así que valoran la reserva con las ASDC y no tienen ORDC.</translation>
    </message>
    <message>
        <source>The rule set %1 does not co-optimise, so ASDCs set none of its prices. Choose rtc first.</source>
        <translation>Las reglas %1 no cooptimizan, así que las ASDC no fijan sus precios. Elija primero rtc.</translation>
    </message>
    <message>
        <source>No table of a case has this name, so it is not used.</source>
        <translation>Ninguna tabla de un caso tiene este nombre, así que no se usa.</translation>
    </message>
    <message>
        <source>This and %1 hold the same part of the case. Keep one.</source>
        <translation>Este y %1 contienen la misma parte del caso. Conserve uno.</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>Leyendo %1</translation>
    </message>
    <message>
        <source>This spans more than the limit of %1 hours.</source>
        <translation>Esto abarca más que el límite de %1 horas.</translation>
    </message>
    <message>
        <source>This is not a case. A case is a folder or zip with a case.json, a workbook with a sheet named &quot;case&quot;, or a network file.</source>
        <translation>Esto no es un caso. Un caso es una carpeta o zip con un case.json, un libro con una hoja llamada &quot;case&quot; o un archivo de red.</translation>
    </message>
    <message>
        <source>A case has no such setting, so it is not used.</source>
        <translation>Un caso no tiene ese ajuste, así que no se usa.</translation>
    </message>
    <message>
        <source>%1 is listed twice.</source>
        <translation>%1 aparece dos veces.</translation>
    </message>
    <message>
        <source>The %1 table has no such column, so it is not used.</source>
        <translation>La tabla %1 no tiene esa columna, así que no se usa.</translation>
    </message>
    <message>
        <source>Dates such as 03/04 are read with the month first.</source>
        <translation>Las fechas como 03/04 se leen con el mes primero.</translation>
    </message>
    <message>
        <source>The table passes the limit of %1 rows.</source>
        <translation>La tabla supera el límite de %1 filas.</translation>
    </message>
    <message>
        <source>Only the first %1 problems are listed.</source>
        <translation>Solo se listan los primeros %1 problemas.</translation>
    </message>
    <message>
        <source>The folder cannot be made.</source>
        <translation>No se puede crear la carpeta.</translation>
    </message>
    <message>
        <source>%1 belongs to an earlier case, and cannot be removed.</source>
        <translation>%1 pertenece a un caso anterior y no se puede eliminar.</translation>
    </message>
    <message>
        <source>The file name must end in .csv or .xlsx.</source>
        <translation>El nombre del archivo debe terminar en .csv o .xlsx.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an hour ending of a known day.</source>
        <translation>&quot;%1&quot; no es una hora final de un día conocido.</translation>
    </message>
    <message>
        <source>Hour ending 02 comes twice with no flag. The second is read as the repeated hour.</source>
        <translation>La hora final 02 aparece dos veces sin indicador. La segunda se lee como la hora repetida.</translation>
    </message>
    <message>
        <source>An earlier row is also for %1.</source>
        <translation>Una fila anterior también es de %1.</translation>
    </message>
    <message>
        <source>An earlier row is also for %1, so this one is left out.</source>
        <translation>Una fila anterior también es de %1, así que esta se omite.</translation>
    </message>
    <message>
        <source>No table here has the columns of: %1.</source>
        <translation>Ninguna tabla de aquí tiene las columnas de: %1.</translation>
    </message>
    <message>
        <source>The repeated hour is hour ending 02, but this report repeats 03. The first 03 is read as the repeated hour, and this row as hour ending 03.</source>
        <translation>La hora repetida es la hora final 02, pero este reporte repite la 03. La primera 03 se lee como la hora repetida, y esta fila como la hora final 03.</translation>
    </message>
    <message>
        <source>The clocks skip hour ending 03 on this day, so the row is left out.</source>
        <translation>El reloj omite la hora final 03 este día, así que se omite la fila.</translation>
    </message>
    <message>
        <source>%1 has no hour 25: only the day on which the clocks go back has.</source>
        <translation>%1 no tiene hora 25: solo la tiene el día en que se atrasa el reloj.</translation>
    </message>
    <message>
        <source>Unplanned Resource outages (NP1-346)</source>
        <translation>Salidas no programadas de Recursos (NP1-346)</translation>
    </message>
    <message>
        <source>Outage Scheduler export</source>
        <translation>Exportación del Outage Scheduler</translation>
    </message>
    <message>
        <source>Current Operating Plans (NP1-301)</source>
        <translation>Planes de Operación Vigentes, COP (NP1-301)</translation>
    </message>
    <message>
        <source>60-day HDL and LDL overrides</source>
        <translation>Ajustes manuales de HDL y LDL a 60 días</translation>
    </message>
    <message>
        <source>60-day SCED Generation Resource data (NP3-965)</source>
        <translation>Datos de Recursos de Generación en SCED a 60 días (NP3-965)</translation>
    </message>
    <message>
        <source>60-day DAM Generation Resource data (NP3-966)</source>
        <translation>Datos de Recursos de Generación en DAM a 60 días (NP3-966)</translation>
    </message>
    <message>
        <source>Hourly Resource outage capacity (NP3-233)</source>
        <translation>Capacidad horaria en salida (NP3-233)</translation>
    </message>
    <message>
        <source>Planned outage limits (NP3-161, NP3-162)</source>
        <translation>Límites de salidas programadas (NP3-161, NP3-162)</translation>
    </message>
    <message>
        <source>Wind output and forecast (NP4-732)</source>
        <translation>Generación y pronóstico eólicos (NP4-732)</translation>
    </message>
    <message>
        <source>Solar output and forecast (NP4-737)</source>
        <translation>Generación y pronóstico solares (NP4-737)</translation>
    </message>
    <message>
        <source>Load forecast (NP3-560, NP3-561, NP3-565)</source>
        <translation>Pronóstico de carga (NP3-560, NP3-561, NP3-565)</translation>
    </message>
    <message>
        <source>Actual load (NP6-345, NP6-346)</source>
        <translation>Carga real (NP6-345, NP6-346)</translation>
    </message>
    <message>
        <source>Short-term system adequacy (NP3-763)</source>
        <translation>Suficiencia del sistema a corto plazo (NP3-763)</translation>
    </message>
    <message>
        <source>On-line in SCED, off-line in the COP (NP3-764)</source>
        <translation>En línea en SCED, fuera de línea en el COP (NP3-764)</translation>
    </message>
    <message>
        <source>Ancillary Service Demand Curves (NP4-212, NP4-213)</source>
        <translation>Curvas de Demanda de Servicios Auxiliares (NP4-212, NP4-213)</translation>
    </message>
    <message>
        <source>Ancillary Service Plan (NP4-33)</source>
        <translation>Plan de Servicios Auxiliares (NP4-33)</translation>
    </message>
    <message>
        <source>DAM Ancillary Service prices</source>
        <translation>Precios de Servicios Auxiliares del DAM</translation>
    </message>
    <message>
        <source>RUC constraints (NP5-754, NP5-755)</source>
        <translation>Restricciones de RUC (NP5-754, NP5-755)</translation>
    </message>
    <message>
        <source>SCED constraints (NP6-86)</source>
        <translation>Restricciones de SCED (NP6-86)</translation>
    </message>
    <message>
        <source>ORDC adders and reserves (NP6-323)</source>
        <translation>Adicionales de la ORDC y reservas (NP6-323)</translation>
    </message>
    <message>
        <source>SCED system lambda (NP6-322)</source>
        <translation>Lambda del sistema de SCED (NP6-322)</translation>
    </message>
    <message>
        <source>Real-Time Settlement Point Prices (NP6-905)</source>
        <translation>Precios de Puntos de Liquidación en tiempo real (NP6-905)</translation>
    </message>
    <message>
        <source>DAM Settlement Point Prices (NP4-180, NP4-190)</source>
        <translation>Precios de Puntos de Liquidación del DAM (NP4-180, NP4-190)</translation>
    </message>
    <message>
        <source>CRR auction results</source>
        <translation>Resultados de subasta de CRR</translation>
    </message>
    <message>
        <source>Reserves by interval</source>
        <translation>Reservas por intervalo</translation>
    </message>
    <message>
        <source>Hub prices by SCED run</source>
        <translation>Precios de Hub por corrida de SCED</translation>
    </message>
    <message>
        <source>Adders implied by settled prices</source>
        <translation>Adicionales implícitos en precios liquidados</translation>
    </message>
    <message>
        <source>Seasonal ORDC parameters</source>
        <translation>Parámetros estacionales de la ORDC</translation>
    </message>
    <message>
        <source>A table of no known layout</source>
        <translation>Una tabla de formato desconocido</translation>
    </message>
    <message>
        <source>NodalDesk is a study and training tool, not affiliated with ERCOT. Times are Central.</source>
        <translation>NodalDesk es una herramienta de estudio y capacitación, no afiliada a ERCOT. Horario del Centro.</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>Página %1</translation>
    </message>
    <message>
        <source>This program has no fonts, and cannot write PDF.</source>
        <translation>Este programa no tiene fuentes y no puede escribir PDF.</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>No se puede escribir %1: %2.</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Resumen</translation>
    </message>
    <message>
        <source>%1 is too large for a sheet. Export it as CSV.</source>
        <translation>%1 es demasiado grande para una hoja. Expórtelo como CSV.</translation>
    </message>
    <message>
        <source>The workbook could not be made in the temporary folder.</source>
        <translation>No se pudo crear el libro en la carpeta temporal.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a statement, not data, and is not run. Save the case with MATPOWER&apos;s savecase.</source>
        <translation>&quot;%1&quot; es una sentencia, no un dato, y no se ejecuta. Guarde el caso con savecase de MATPOWER.</translation>
    </message>
    <message>
        <source>The table that starts here never ends. The file seems to be cut short.</source>
        <translation>La tabla que empieza aquí no termina. El archivo parece estar truncado.</translation>
    </message>
    <message>
        <source>A quotation mark opens on this row and never closes.</source>
        <translation>En esta fila se abren comillas que nunca se cierran.</translation>
    </message>
    <message>
        <source>This is not a MATPOWER case: it has no mpc.%1.</source>
        <translation>Esto no es un caso de MATPOWER: no tiene mpc.%1.</translation>
    </message>
    <message>
        <source>A network must have from 1 to %1 buses.</source>
        <translation>Una red debe tener de 1 a %1 barras.</translation>
    </message>
    <message>
        <source>DC lines are left out. Give their schedules in dc_ties.csv.</source>
        <translation>Las líneas DC se omiten. Indique sus programas en dc_ties.csv.</translation>
    </message>
    <message>
        <source>This row of mpc.%1 has %2 values, where %3 are expected.</source>
        <translation>Esta fila de mpc.%1 tiene %2 valores y se esperan %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number.</source>
        <translation>&quot;%1&quot; no es un número entero.</translation>
    </message>
    <message>
        <source>The network has no bus %1.</source>
        <translation>La red no tiene la barra %1.</translation>
    </message>
    <message>
        <source>mpc.gencost has %1 rows for %2 generators.</source>
        <translation>mpc.gencost tiene %1 filas para %2 generadores.</translation>
    </message>
    <message>
        <source>The MW of a cost curve must rise from point to point.</source>
        <translation>Los MW de una curva de costo deben crecer de un punto al siguiente.</translation>
    </message>
    <message>
        <source>The file name must end in .csv, .xlsx or .pdf.</source>
        <translation>El nombre del archivo debe terminar en .csv, .xlsx o .pdf.</translation>
    </message>
    <message>
        <source>PDF document (*.pdf);;Workbook (*.xlsx);;CSV table (*.csv)</source>
        <translation>Documento PDF (*.pdf);;Libro (*.xlsx);;Tabla CSV (*.csv)</translation>
    </message>
    <message>
        <source>This row passes the limit of %1 columns or 1 MB.</source>
        <translation>Esta fila supera el límite de %1 columnas o 1 MB.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; could be %2 or %3, and the rest of the file does not say which.</source>
        <translation>&quot;%1&quot; podría ser %2 o %3, y el resto del archivo no aclara cuál.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has the day first, but other dates here have the month first.</source>
        <translation>&quot;%1&quot; lleva el día primero, pero otras fechas de aquí llevan el mes primero.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither yes nor no.</source>
        <translation>&quot;%1&quot; no es sí ni no.</translation>
    </message>
    <message>
        <source>This zip or workbook is damaged or incomplete.</source>
        <translation>Este zip o libro está dañado o incompleto.</translation>
    </message>
    <message>
        <source>There is no such file or folder.</source>
        <translation>No existe ese archivo o carpeta.</translation>
    </message>
    <message>
        <source>This is not an ordinary file.</source>
        <translation>Esto no es un archivo ordinario.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>No se puede leer el archivo: %1.</translation>
    </message>
    <message>
        <source>This is larger than the limit of %1 MB.</source>
        <translation>Esto supera el límite de %1 MB.</translation>
    </message>
    <message>
        <source>There is no table here: it is empty.</source>
        <translation>Aquí no hay tabla: está vacío.</translation>
    </message>
    <message>
        <source>The file changed while it was being read.</source>
        <translation>El archivo cambió mientras se leía.</translation>
    </message>
    <message>
        <source>Two columns have this name.</source>
        <translation>Dos columnas tienen este nombre.</translation>
    </message>
    <message>
        <source>This column is missing.</source>
        <translation>Falta esta columna.</translation>
    </message>
    <message>
        <source>Reading stopped here, after %1 problems.</source>
        <translation>La lectura se detuvo aquí, tras %1 problemas.</translation>
    </message>
    <message>
        <source>The row has %1 values, and the header %2.</source>
        <translation>La fila tiene %1 valores y el encabezado %2.</translation>
    </message>
    <message>
        <source>A value that holds the separator needs quotation marks.</source>
        <translation>Un valor que contiene el separador necesita comillas.</translation>
    </message>
    <message>
        <source>The file seems to be cut short.</source>
        <translation>El archivo parece estar truncado.</translation>
    </message>
    <message>
        <source>The last columns of short rows are read as blank.</source>
        <translation>Las últimas columnas de las filas cortas se leen en blanco.</translation>
    </message>
    <message>
        <source>This is not text. Save it as CSV or as an .xlsx workbook.</source>
        <translation>Esto no es texto. Guárdelo como CSV o como libro .xlsx.</translation>
    </message>
    <message>
        <source>This passes the limit of %1 files.</source>
        <translation>Esto supera el límite de %1 archivos.</translation>
    </message>
    <message>
        <source>Zips are nested deeper than the limit of %1.</source>
        <translation>Los zip están anidados más allá del límite de %1.</translation>
    </message>
    <message>
        <source>the zip is damaged</source>
        <translation>el zip está dañado</translation>
    </message>
    <message>
        <source>The solver could not finish: the problem is numerically too difficult.</source>
        <translation>El optimizador no pudo terminar: el problema es numéricamente muy difícil.</translation>
    </message>
    <message>
        <source>The cost can fall without limit: a price or a limit is missing.</source>
        <translation>El costo puede bajar sin límite: falta un precio o un límite.</translation>
    </message>
    <message>
        <source>The limits cannot all be met.</source>
        <translation>No se pueden cumplir todos los límites.</translation>
    </message>
    <message>
        <source>The limits cannot all be met: see %1.</source>
        <translation>No se pueden cumplir todos los límites: vea %1.</translation>
    </message>
    <message>
        <source>The solver could not write %1.</source>
        <translation>El optimizador no pudo escribir %1.</translation>
    </message>
    <message>
        <source>The solver, %1, could not be started: %2.</source>
        <translation>No se pudo iniciar el optimizador, %1: %2.</translation>
    </message>
    <message>
        <source>The solver process stopped unexpectedly. Nothing was changed: run the study again.</source>
        <translation>El optimizador se detuvo inesperadamente. Nada cambió: ejecute el estudio de nuevo.</translation>
    </message>
    <message>
        <source>%1 starts with a state of charge outside its limits.</source>
        <translation>%1 empieza con un estado de carga fuera de sus límites.</translation>
    </message>
    <message>
        <source>Load is hourly, and %1 is not the top of an hour.</source>
        <translation>La carga es horaria, y %1 no es una hora en punto.</translation>
    </message>
    <message>
        <source>There is no load for %1.</source>
        <translation>No hay carga para %1.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>Outage %1 must name either a Resource or a branch.</source>
        <translation>La salida %1 debe nombrar un Recurso o una rama.</translation>
    </message>
    <message>
        <source>%1 has an LSL of %2, above its HSL of %3.</source>
        <translation>%1 tiene un LSL de %2, mayor que su HSL de %3.</translation>
    </message>
    <message>
        <source>%1 has a negative LSL, which only storage may have.</source>
        <translation>%1 tiene un LSL negativo, que solo se admite en almacenamiento.</translation>
    </message>
    <message>
        <source>%1 has a start-up or shut-down limit below its LSL.</source>
        <translation>%1 tiene un límite de arranque o de paro menor que su LSL.</translation>
    </message>
    <message>
        <source>The network has no branch %1. A branch is named by its row, from 1.</source>
        <translation>La red no tiene la rama %1. Una rama se nombra por su fila, desde 1.</translation>
    </message>
    <message>
        <source>%1 is not in %2.csv.</source>
        <translation>%1 no está en %2.csv.</translation>
    </message>
    <message>
        <source>The end, %1, is not after the start, %2.</source>
        <translation>El fin, %1, no es posterior al inicio, %2.</translation>
    </message>
    <message>
        <source>%1 has two different plans for %2: this row and the one that starts at %3.</source>
        <translation>%1 tiene dos planes distintos para %2: esta fila y la que empieza el %3.</translation>
    </message>
    <message>
        <source>Zone &quot;%1&quot; is not an area of the network with load at its buses.</source>
        <translation>La zona &quot;%1&quot; no es un área de la red con carga en sus barras.</translation>
    </message>
    <message>
        <source>The emergency must end after it starts.</source>
        <translation>La emergencia debe terminar después de empezar.</translation>
    </message>
    <message>
        <source>%1 needs a bus, because the case has a network.</source>
        <translation>%1 necesita una barra, porque el caso tiene red.</translation>
    </message>
    <message>
        <source>The network has no buses.</source>
        <translation>La red no tiene barras.</translation>
    </message>
    <message>
        <source>The network has no DC power flow, because reactances cancel round a loop. Branches with a negative reactance: %1.</source>
        <translation>La red no tiene flujo DC, porque las reactancias se anulan en una malla. Ramas con reactancia negativa: %1.</translation>
    </message>
    <message>
        <source>Flows</source>
        <translation>Flujos</translation>
    </message>
    <message>
        <source>Branch</source>
        <translation>Rama</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Extremos</translation>
    </message>
    <message>
        <source>Flow (MW)</source>
        <translation>Flujo (MW)</translation>
    </message>
    <message>
        <source>Rating (MW)</source>
        <translation>Capacidad (MW)</translation>
    </message>
    <message>
        <source>Loading (%)</source>
        <translation>Uso (%)</translation>
    </message>
    <message>
        <source>The case has no network.</source>
        <translation>El caso no tiene red.</translation>
    </message>
    <message>
        <source>The network has no branch %1.</source>
        <translation>La red no tiene la rama %1.</translation>
    </message>
    <message>
        <source>DC power flow</source>
        <translation>Flujo de potencia DC</translation>
    </message>
    <message>
        <source>The reference bus takes a mismatch of %1.</source>
        <translation>La barra de referencia absorbe un desbalance de %1.</translation>
    </message>
    <message>
        <source>Overloads</source>
        <translation>Sobrecargas</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Límite</translation>
    </message>
    <message>
        <source>No branch is overloaded.</source>
        <translation>Ninguna rama está sobrecargada.</translation>
    </message>
    <message>
        <source>Islands</source>
        <translation>Islas</translation>
    </message>
    <message>
        <source>Buses</source>
        <translation>Barras</translation>
    </message>
    <message>
        <source>After the loss of</source>
        <translation>Tras perder</translation>
    </message>
    <message>
        <source>Generation (MW)</source>
        <translation>Generación (MW)</translation>
    </message>
    <message>
        <source>Unserved (MW)</source>
        <translation>No servido (MW)</translation>
    </message>
    <message>
        <source>Every bus is connected.</source>
        <translation>Todas las barras están conectadas.</translation>
    </message>
    <message>
        <source>generic constraint %1</source>
        <translation>la restricción genérica %1</translation>
    </message>
    <message>
        <source>the balance of the island at %1</source>
        <translation>el balance de la isla en %1</translation>
    </message>
    <message>
        <source>branch %1</source>
        <translation>la rama %1</translation>
    </message>
    <message>
        <source>branch %1 after the loss of %2</source>
        <translation>la rama %1 tras perder %2</translation>
    </message>
    <message>
        <source>%1 is not at a bus of the network.</source>
        <translation>%1 no está en una barra de la red.</translation>
    </message>
    <message>
        <source>%1 has no rows in generic_constraint_branches.csv, so it limits nothing.</source>
        <translation>%1 no tiene filas en generic_constraint_branches.csv, así que no limita nada.</translation>
    </message>
    <message>
        <source>Each row of contingency %1 must name either a branch or a Resource.</source>
        <translation>Cada fila de la contingencia %1 debe nombrar una rama o un Recurso.</translation>
    </message>
    <message>
        <source>Working out outage factors</source>
        <translation>Calculando factores de contingencia</translation>
    </message>
    <message>
        <source>Its price rises from %1 to %2 at %3.</source>
        <translation>Su precio sube de %1 a %2 en %3.</translation>
    </message>
    <message>
        <source>Its price falls from %1 to %2 at %3.</source>
        <translation>Su precio baja de %1 a %2 en %3.</translation>
    </message>
    <message>
        <source>Three points in a row share a price or a quantity, up to %1.</source>
        <translation>Tres puntos seguidos comparten precio o cantidad, hasta %1.</translation>
    </message>
    <message>
        <source>Controllable Load Resources bid, and other Resources offer: check its kind.</source>
        <translation>Los Recursos de Carga Controlable compran y los demás Recursos venden: revise su tipo.</translation>
    </message>
    <message>
        <source>It has %1 points, and the most allowed is %2.</source>
        <translation>Tiene %1 puntos y el máximo permitido es %2.</translation>
    </message>
    <message>
        <source>Only storage may offer negative MW.</source>
        <translation>Solo el almacenamiento puede ofertar MW negativos.</translation>
    </message>
    <message>
        <source>It is for less than %1.</source>
        <translation>Es por menos de %1.</translation>
    </message>
    <message>
        <source>Its price of %1 is below the floor of %2.</source>
        <translation>Su precio de %1 es menor que el piso de %2.</translation>
    </message>
    <message>
        <source>Its price of %1 is above the cap of %2.</source>
        <translation>Su precio de %1 supera el tope de %2.</translation>
    </message>
    <message>
        <source>Its FIP and FOP shares add up to more than 100%.</source>
        <translation>Sus proporciones de FIP y FOP suman más de 100%.</translation>
    </message>
    <message>
        <source>The fuel shares of %1 add up to more than 100%.</source>
        <translation>Las proporciones de combustible de %1 suman más de 100%.</translation>
    </message>
    <message>
        <source>As submitted</source>
        <translation>Presentada</translation>
    </message>
    <message>
        <source>Proxy: extended</source>
        <translation>Sustituta: extendida</translation>
    </message>
    <message>
        <source>Proxy: Output Schedule</source>
        <translation>Sustituta: programa de generación</translation>
    </message>
    <message>
        <source>Proxy: DSR</source>
        <translation>Sustituta: DSR</translation>
    </message>
    <message>
        <source>Proxy: IRR</source>
        <translation>Sustituta: IRR</translation>
    </message>
    <message>
        <source>Proxy: RUC</source>
        <translation>Sustituta: RUC</translation>
    </message>
    <message>
        <source>Proxy: ODI or OSA</source>
        <translation>Sustituta: ODI u OSA</translation>
    </message>
    <message>
        <source>Proxy: combined cycle</source>
        <translation>Sustituta: ciclo combinado</translation>
    </message>
    <message>
        <source>Proxy: SWGR</source>
        <translation>Sustituta: SWGR</translation>
    </message>
    <message>
        <source>Proxy: ESR</source>
        <translation>Sustituta: ESR</translation>
    </message>
    <message>
        <source>Proxy: CLR</source>
        <translation>Sustituta: CLR</translation>
    </message>
    <message>
        <source>Estimated from costs</source>
        <translation>Estimada con costos</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Capacidad</translation>
    </message>
    <message>
        <source>Constraint</source>
        <translation>Restricción</translation>
    </message>
    <message>
        <source>AS shortage</source>
        <translation>Escasez de AS</translation>
    </message>
    <message>
        <source>Cold weather</source>
        <translation>Clima frío</translation>
    </message>
    <message>
        <source>Inertia</source>
        <translation>Inercia</translation>
    </message>
    <message>
        <source>Outage emergency</source>
        <translation>Emergencia por salidas</translation>
    </message>
    <message>
        <source>Commit</source>
        <translation>Asignar</translation>
    </message>
    <message>
        <source>Decommit</source>
        <translation>Desasignar</translation>
    </message>
    <message>
        <source>Release AS capacity</source>
        <translation>Liberar capacidad de AS</translation>
    </message>
    <message>
        <source>The rule sets are missing from %1.</source>
        <translation>Faltan las reglas en %1.</translation>
    </message>
    <message>
        <source>There is no such rule parameter.</source>
        <translation>No existe ese parámetro de reglas.</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parámetros</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parámetro</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Sección</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Significado</translation>
    </message>
    <message>
        <source>Journal entry %1, or what it refers to, has been altered.</source>
        <translation>La entrada %1 de la bitácora, o aquello a que se refiere, fue alterada.</translation>
    </message>
    <message>
        <source>The journal does not tell of everything stored: entries are missing.</source>
        <translation>La bitácora no registra todo lo guardado: faltan entradas.</translation>
    </message>
    <message>
        <source>The session is whole. Journal entries: %1. Hash of the last: %2</source>
        <translation>La sesión está íntegra. Entradas de bitácora: %1. Hash de la última: %2</translation>
    </message>
    <message>
        <source>Stale: the inputs have changed since this was run.</source>
        <translation>Desactualizado: las entradas cambiaron desde que se ejecutó.</translation>
    </message>
    <message>
        <source>Study %1 (%2), run again from its stored inputs</source>
        <translation>Estudio %1 (%2), repetido con sus entradas guardadas</translation>
    </message>
    <message>
        <source>The result is the same.</source>
        <translation>El resultado es el mismo.</translation>
    </message>
    <message>
        <source>Values that differ: %1. A study that a time limit or Cancel cut short need not repeat.</source>
        <translation>Valores que difieren: %1. Un estudio interrumpido por límite de tiempo o por Cancelar puede no repetirse igual.</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>Diferencias</translation>
    </message>
    <message>
        <source>Stored</source>
        <translation>Guardado</translation>
    </message>
    <message>
        <source>Run again</source>
        <translation>Repetición</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>N.º</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Cuándo</translation>
    </message>
    <message>
        <source>Case time</source>
        <translation>Hora del caso</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Quién</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Qué</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Por qué</translation>
    </message>
    <message>
        <source>Studies</source>
        <translation>Estudios</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Estudio</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Etiqueta</translation>
    </message>
    <message>
        <source>Took (s)</source>
        <translation>Duración (s)</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Entradas</translation>
    </message>
    <message>
        <source>No study has been run yet.</source>
        <translation>Aún no se ha ejecutado ningún estudio.</translation>
    </message>
    <message>
        <source>changed since</source>
        <translation>cambiaron</translation>
    </message>
    <message>
        <source>current</source>
        <translation>vigentes</translation>
    </message>
    <message>
        <source>The session is damaged (%1). It has been left untouched.</source>
        <translation>La sesión está dañada (%1). Se dejó intacta.</translation>
    </message>
    <message>
        <source>Another program is holding the session. Nothing was saved; try again.</source>
        <translation>Otro programa tiene ocupada la sesión. No se guardó nada; intente de nuevo.</translation>
    </message>
    <message>
        <source>The session or its folder cannot be written to. Nothing was saved.</source>
        <translation>No se puede escribir en la sesión o en su carpeta. No se guardó nada.</translation>
    </message>
    <message>
        <source>The disk is full or cannot be written to. Nothing was saved.</source>
        <translation>El disco está lleno o no admite escritura. No se guardó nada.</translation>
    </message>
    <message>
        <source>The session could not be used: %1</source>
        <translation>No se pudo usar la sesión: %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a rule set (%2) nor a rule file that can be read.</source>
        <translation>&quot;%1&quot; no es un conjunto de reglas (%2) ni un archivo de reglas legible.</translation>
    </message>
    <message>
        <source>A rule file may be at most 1 MB.</source>
        <translation>Un archivo de reglas puede tener hasta 1 MB.</translation>
    </message>
    <message>
        <source>The session holds &quot;%1&quot;, which only a newer NodalDesk can read.</source>
        <translation>La sesión contiene &quot;%1&quot;, que solo un NodalDesk más nuevo puede leer.</translation>
    </message>
    <message>
        <source>The session has lost its case.</source>
        <translation>La sesión perdió su caso.</translation>
    </message>
    <message>
        <source>records are missing</source>
        <translation>faltan registros</translation>
    </message>
    <message>
        <source>There is no such session.</source>
        <translation>No existe esa sesión.</translation>
    </message>
    <message>
        <source>This is not a NodalDesk session, or it cannot be read.</source>
        <translation>Esto no es una sesión de NodalDesk, o no se puede leer.</translation>
    </message>
    <message>
        <source>This is another program&apos;s database, not a NodalDesk session.</source>
        <translation>Esta base de datos es de otro programa, no una sesión de NodalDesk.</translation>
    </message>
    <message>
        <source>The session has format %1, from a newer NodalDesk; this one reads up to format %2.</source>
        <translation>La sesión tiene el formato %1, de un NodalDesk más nuevo; este lee hasta el formato %2.</translation>
    </message>
    <message>
        <source>no format number</source>
        <translation>sin número de formato</translation>
    </message>
    <message>
        <source>Opened the case &quot;%1&quot;.</source>
        <translation>Se abrió el caso &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The session file is gone. Nothing was saved.</source>
        <translation>El archivo de sesión ya no existe. No se guardó nada.</translation>
    </message>
    <message>
        <source>Another program has changed this session, so this step was not taken. Look at the case as it is now, and try again.</source>
        <translation>Otro programa cambió esta sesión, así que no se dio este paso. Revise el caso como está ahora e intente de nuevo.</translation>
    </message>
    <message>
        <source>Changed the rule set to &quot;%1&quot;.</source>
        <translation>Se cambiaron las reglas a &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>There is no edit or import to undo. An instruction can only be withdrawn.</source>
        <translation>No hay edición ni importación que deshacer. Una instrucción solo se puede retirar.</translation>
    </message>
    <message>
        <source>Undid: %1</source>
        <translation>Se deshizo: %1</translation>
    </message>
    <message>
        <source>There is nothing to redo.</source>
        <translation>No hay nada que rehacer.</translation>
    </message>
    <message>
        <source>Redid: %1</source>
        <translation>Se rehízo: %1</translation>
    </message>
    <message>
        <source>stored data does not match its checksum</source>
        <translation>los datos guardados no coinciden con su suma de control</translation>
    </message>
    <message>
        <source>This NodalDesk has no study named &quot;%1&quot;.</source>
        <translation>Este NodalDesk no tiene un estudio llamado &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The study stopped on an internal fault: %1</source>
        <translation>El estudio se detuvo por una falla interna: %1</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problemas</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Línea</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Columna</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Causa</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Guardar como</translation>
    </message>
    <message>
        <source>The notice that opens the adopted outage process.</source>
        <translation>El aviso que abre el proceso de salidas adoptado.</translation>
    </message>
    <message>
        <source>One demand curve for all reserves, which is shared out among the services.</source>
        <translation>Una sola curva de demanda para todas las reservas, que se reparte entre los servicios.</translation>
    </message>
    <message>
        <source>Capacity held back to keep frequency and cover losses.</source>
        <translation>Capacidad reservada para mantener la frecuencia y cubrir fallas.</translation>
    </message>
    <message>
        <source>What each further MW of one service is worth.</source>
        <translation>Lo que vale cada MW adicional de un servicio.</translation>
    </message>
    <message>
        <source>A load that follows dispatch.</source>
        <translation>Una carga que sigue el despacho.</translation>
    </message>
    <message>
        <source>A Resource&apos;s expected status and limits for each hour of the week.</source>
        <translation>El estado y los límites previstos de un Recurso para cada hora de la semana.</translation>
    </message>
    <message>
        <source>A right to the price difference between two points.</source>
        <translation>Un derecho a la diferencia de precio entre dos puntos.</translation>
    </message>
    <message>
        <source>The auction of energy and reserves for the next day.</source>
        <translation>La subasta de energía y reservas para el día siguiente.</translation>
    </message>
    <message>
        <source>The RUC run at 14:30 for the next day.</source>
        <translation>La corrida de RUC de las 14:30 para el día siguiente.</translation>
    </message>
    <message>
        <source>A Resource that follows its own QSE&apos;s load.</source>
        <translation>Un Recurso que sigue la carga de su propio QSE.</translation>
    </message>
    <message>
        <source>Reserve that responds within ten minutes.</source>
        <translation>Reserva que responde en diez minutos.</translation>
    </message>
    <message>
        <source>Three levels of shortage, the last with load shed.</source>
        <translation>Tres niveles de escasez, el último con corte de carga.</translation>
    </message>
    <message>
        <source>Available only in an emergency, and left out of RUC.</source>
        <translation>Disponible solo en emergencia, y excluido de RUC.</translation>
    </message>
    <message>
        <source>The operator of most of the Texas grid.</source>
        <translation>El operador de la mayor parte de la red de Texas.</translation>
    </message>
    <message>
        <source>A battery or other store.</source>
        <translation>Una batería u otro almacenamiento.</translation>
    </message>
    <message>
        <source>The load likely to go unserved, in MWh.</source>
        <translation>La carga que probablemente no se servirá, en MWh.</translation>
    </message>
    <message>
        <source>The gas price behind generic costs.</source>
        <translation>El precio del gas en que se basan los costos genéricos.</translation>
    </message>
    <message>
        <source>The most that a Resource can reach in the next five minutes.</source>
        <translation>Lo máximo que un Recurso puede alcanzar en los próximos cinco minutos.</translation>
    </message>
    <message>
        <source>The RUC run before each hour.</source>
        <translation>La corrida de RUC previa a cada hora.</translation>
    </message>
    <message>
        <source>The most that a Resource can keep producing.</source>
        <translation>Lo máximo que un Recurso puede generar de forma sostenida.</translation>
    </message>
    <message>
        <source>A limit whose breach could spread across the grid.</source>
        <translation>Un límite cuya violación podría propagarse por la red.</translation>
    </message>
    <message>
        <source>Wind or solar generation.</source>
        <translation>Generación eólica o solar.</translation>
    </message>
    <message>
        <source>The least that a Resource can reach in the next five minutes.</source>
        <translation>Lo mínimo que un Recurso puede alcanzar en los próximos cinco minutos.</translation>
    </message>
    <message>
        <source>The outage submitted latest is delayed first.</source>
        <translation>La última salida solicitada se aplaza primero.</translation>
    </message>
    <message>
        <source>The cost of one more MW at a bus.</source>
        <translation>El costo de un MW más en una barra.</translation>
    </message>
    <message>
        <source>The chance that capacity falls short of load.</source>
        <translation>La probabilidad de que la capacidad no cubra la carga.</translation>
    </message>
    <message>
        <source>A QSE&apos;s share of all load.</source>
        <translation>La parte de la carga total que corresponde a un QSE.</translation>
    </message>
    <message>
        <source>The least that a running Resource can keep producing.</source>
        <translation>Lo mínimo que un Recurso en marcha puede generar de forma sostenida.</translation>
    </message>
    <message>
        <source>The reserve below which the price is at its cap.</source>
        <translation>La reserva bajo la cual el precio está en su tope.</translation>
    </message>
    <message>
        <source>The price of an Ancillary Service.</source>
        <translation>El precio de un Servicio Auxiliar.</translation>
    </message>
    <message>
        <source>The cost-based cap on an offer that has market power.</source>
        <translation>El tope, basado en costos, de una oferta con poder de mercado.</translation>
    </message>
    <message>
        <source>Every limit still holds after the loss of any one element.</source>
        <translation>Todo límite se sigue cumpliendo tras perder cualquier elemento.</translation>
    </message>
    <message>
        <source>A proposed change to the market rules.</source>
        <translation>Un cambio propuesto a las reglas del mercado.</translation>
    </message>
    <message>
        <source>The adopted name of the ODE.</source>
        <translation>El nombre adoptado de la ODE.</translation>
    </message>
    <message>
        <source>The study that ranks planned outages and finds which must be delayed.</source>
        <translation>El estudio que ordena las salidas programadas y halla cuáles deben aplazarse.</translation>
    </message>
    <message>
        <source>An instruction to delay a planned outage.</source>
        <translation>Una instrucción de aplazar una salida programada.</translation>
    </message>
    <message>
        <source>Off, but able to start in time to be dispatched.</source>
        <translation>Apagado, pero capaz de arrancar a tiempo para ser despachado.</translation>
    </message>
    <message>
        <source>The price added to energy as reserves run low.</source>
        <translation>El precio que se suma a la energía cuando escasean las reservas.</translation>
    </message>
    <message>
        <source>The adopted name of the ODI.</source>
        <translation>El nombre adoptado de la ODI.</translation>
    </message>
    <message>
        <source>A CRR granted at a share of the auction price.</source>
        <translation>Un CRR otorgado a una fracción del precio de subasta.</translation>
    </message>
    <message>
        <source>The reserve that can answer a fall in frequency at once.</source>
        <translation>La reserva que puede responder de inmediato a una caída de frecuencia.</translation>
    </message>
    <message>
        <source>From one Settlement Point to another.</source>
        <translation>De un Punto de Liquidación a otro.</translation>
    </message>
    <message>
        <source>The company that offers and settles for a Resource.</source>
        <translation>La empresa que oferta y liquida por un Recurso.</translation>
    </message>
    <message>
        <source>A unit kept under contract for reliability.</source>
        <translation>Una unidad mantenida bajo contrato por confiabilidad.</translation>
    </message>
    <message>
        <source>Reserve that answers a fall in frequency.</source>
        <translation>Reserva que responde a una caída de frecuencia.</translation>
    </message>
    <message>
        <source>Clearing energy and reserves together every five minutes.</source>
        <translation>Despacho conjunto de energía y reservas cada cinco minutos.</translation>
    </message>
    <message>
        <source>The ORDC&apos;s price for off-line reserve.</source>
        <translation>El precio de la ORDC para la reserva fuera de línea.</translation>
    </message>
    <message>
        <source>The ORDC&apos;s price for on-line reserve, which is added to energy.</source>
        <translation>El precio de la ORDC para la reserva en línea, que se suma a la energía.</translation>
    </message>
    <message>
        <source>The study that finds which units must start so that load is served within every limit.</source>
        <translation>El estudio que halla qué unidades deben arrancar para servir la carga dentro de todo límite.</translation>
    </message>
    <message>
        <source>The five-minute dispatch that sets output and prices.</source>
        <translation>El despacho de cada cinco minutos que fija generación y precios.</translation>
    </message>
    <message>
        <source>The energy held in storage.</source>
        <translation>La energía almacenada.</translation>
    </message>
    <message>
        <source>The price at which energy is settled.</source>
        <translation>El precio al que se liquida la energía.</translation>
    </message>
    <message>
        <source>The highest price that may be offered.</source>
        <translation>El precio más alto que se puede ofertar.</translation>
    </message>
    <message>
        <source>What a MWh of unserved load is taken to cost.</source>
        <translation>El costo que se atribuye a un MWh de carga no servida.</translation>
    </message>
    <message>
        <source>A RUC that looks up to a week ahead.</source>
        <translation>Un RUC que abarca hasta una semana.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Show all %1</source>
        <translation>Mostrar los %1</translation>
    </message>
    <message>
        <source>Log scale</source>
        <translation>Escala logarítmica</translation>
    </message>
    <message>
        <source>Fit to the data</source>
        <translation>Ajustar a los datos</translation>
    </message>
    <message>
        <source>Copy the picture</source>
        <translation>Copiar la imagen</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Gráfica</translation>
    </message>
    <message>
        <source>Scale and export</source>
        <translation>Escala y exportación</translation>
    </message>
    <message>
        <source>Central time</source>
        <translation>Hora del Centro</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Serie</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tablas</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Avance</translation>
    </message>
    <message>
        <source>Running…</source>
        <translation>Ejecutando…</translation>
    </message>
    <message>
        <source>Not run yet.</source>
        <translation>Aún sin ejecutar.</translation>
    </message>
    <message>
        <source>Run %1 in %2 s</source>
        <translation>Ejecutado %1 en %2 s</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtrar</translation>
    </message>
    <message>
        <source>Explain</source>
        <translation>Explicar</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Sort by this column</source>
        <translation>Ordenar por esta columna</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>NodalDesk manual (in English)</source>
        <translation>Manual de NodalDesk (en inglés)</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Página</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Glossary</source>
        <translation>Glosario</translation>
    </message>
    <message>
        <source>Acronym</source>
        <translation>Sigla</translation>
    </message>
    <message>
        <source>About NodalDesk</source>
        <translation>Acerca de NodalDesk</translation>
    </message>
    <message>
        <source>A study and training tool. It sends nothing to ERCOT or to a QSE, and is not affiliated with ERCOT.</source>
        <translation>Herramienta de estudio y capacitación. No envía nada a ERCOT ni a un QSE, y no está afiliada a ERCOT.</translation>
    </message>
    <message>
        <source>The source is under the MIT licence. This program links QCustomPlot, and so is distributed under the GNU GPL, version 3, with no warranty.</source>
        <translation>El código fuente tiene licencia MIT. Este programa enlaza QCustomPlot, por lo que se distribuye bajo la GNU GPL, versión 3, sin garantía.</translation>
    </message>
    <message>
        <source>The Spanish text is model-translated.</source>
        <translation>El texto en español fue traducido por un modelo.</translation>
    </message>
    <message>
        <source>Emergency window</source>
        <translation>Periodo de emergencia</translation>
    </message>
    <message>
        <source>Load and capacity</source>
        <translation>Carga y capacidad</translation>
    </message>
    <message>
        <source>Available</source>
        <translation>Disponible</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Carga</translation>
    </message>
    <message>
        <source>Load plus reserve target</source>
        <translation>Carga más meta de reserva</translation>
    </message>
    <message>
        <source>Reserve</source>
        <translation>Reserva</translation>
    </message>
    <message>
        <source>Short of load</source>
        <translation>Carga sin cubrir</translation>
    </message>
    <message>
        <source>Below target</source>
        <translation>Bajo la meta</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>Requiere atención</translation>
    </message>
    <message>
        <source>A shortfall is coming. Rank the planned outages, prove with a RUC study which must be delayed, and issue the instructions.</source>
        <translation>Se acerca un déficit. Ordene las salidas programadas, compruebe con un estudio RUC cuáles deben aplazarse y emita las instrucciones.</translation>
    </message>
    <message>
        <source>Capacity covers load and reserve in every hour. A RUC study shows whether it can start in time and be delivered.</source>
        <translation>La capacidad cubre carga y reserva en toda hora. Un estudio RUC muestra si puede arrancar a tiempo y entregarse.</translation>
    </message>
    <message>
        <source>Go to Outages</source>
        <translation>Ir a Salidas</translation>
    </message>
    <message>
        <source>Go to RUC</source>
        <translation>Ir a RUC</translation>
    </message>
    <message>
        <source>Nothing needs attention.</source>
        <translation>Nada requiere atención.</translation>
    </message>
    <message>
        <source>Whether the ORDC adds to real-time prices.</source>
        <translation>Si la ORDC se suma a los precios de tiempo real.</translation>
    </message>
    <message>
        <source>Use the dated ORDC nearest the time studied, with its own VOLL, in place of the ORDC parameters here.</source>
        <translation>Usar la ORDC de fecha más cercana al momento estudiado, con su propio VOLL, en vez de estos parámetros de ORDC.</translation>
    </message>
    <message>
        <source>Minimum Contingency Level of the ORDC, MW.</source>
        <translation>Nivel Mínimo de Contingencia de la ORDC, MW.</translation>
    </message>
    <message>
        <source>Floors on RTORPA, each with up_to_mw of On-Line reserve and a price.</source>
        <translation>Pisos de RTORPA, cada uno con up_to_mw de reserva en línea y un precio.</translation>
    </message>
    <message>
        <source>How the AORDC is shared out: blended (NPRR1268) or hierarchical (before it).</source>
        <translation>Cómo se reparte la AORDC: blended (NPRR1268) o hierarchical (antes).</translation>
    </message>
    <message>
        <source>Mean of the AORDC (mu*), MW.</source>
        <translation>Media de la AORDC (mu*), MW.</translation>
    </message>
    <message>
        <source>Standard deviation of the AORDC (sigma*), MW.</source>
        <translation>Desviación estándar de la AORDC (sigma*), MW.</translation>
    </message>
    <message>
        <source>Minimum Contingency Level of the AORDC, MW.</source>
        <translation>Nivel Mínimo de Contingencia de la AORDC, MW.</translation>
    </message>
    <message>
        <source>The AORDC ends where it falls to this price, $/MWh.</source>
        <translation>La AORDC termina donde cae a este precio, $/MWh.</translation>
    </message>
    <message>
        <source>Lowest ASDC price within the AS Plan (NPRR1269), $/MWh.</source>
        <translation>Precio mínimo de ASDC dentro del Plan de AS (NPRR1269), $/MWh.</translation>
    </message>
    <message>
        <source>Share of Reg-Up inside the MCL (RUPCT).</source>
        <translation>Fracción de Reg-Up dentro del MCL (RUPCT).</translation>
    </message>
    <message>
        <source>Largest share of RRS inside the MCL (RRSPCTMAX).</source>
        <translation>Fracción máxima de RRS dentro del MCL (RRSPCTMAX).</translation>
    </message>
    <message>
        <source>Largest share of ECRS inside the MCL (ECRSPCTMAX).</source>
        <translation>Fracción máxima de ECRS dentro del MCL (ECRSPCTMAX).</translation>
    </message>
    <message>
        <source>Least ECRS inside the MCL (ECRSMWMIN), MW.</source>
        <translation>ECRS mínimo dentro del MCL (ECRSMWMIN), MW.</translation>
    </message>
    <message>
        <source>Least Non-Spin inside the MCL (NSMWMIN), MW.</source>
        <translation>Non-Spin mínimo dentro del MCL (NSMWMIN), MW.</translation>
    </message>
    <message>
        <source>Reg-Up&apos;s top price less VOLL, $/MWh.</source>
        <translation>Precio máximo de Reg-Up menos VOLL, $/MWh.</translation>
    </message>
    <message>
        <source>RRS&apos;s top price less VOLL, $/MWh.</source>
        <translation>Precio máximo de RRS menos VOLL, $/MWh.</translation>
    </message>
    <message>
        <source>ECRS&apos;s top price less VOLL, $/MWh.</source>
        <translation>Precio máximo de ECRS menos VOLL, $/MWh.</translation>
    </message>
    <message>
        <source>Lowest AORDC price that Reg-Up takes, $/MWh.</source>
        <translation>Precio mínimo de la AORDC que toma Reg-Up, $/MWh.</translation>
    </message>
    <message>
        <source>Lowest AORDC price that RRS takes, $/MWh.</source>
        <translation>Precio mínimo de la AORDC que toma RRS, $/MWh.</translation>
    </message>
    <message>
        <source>The AORDC is fitted to SCED intervals with less total reserve than this, MW.</source>
        <translation>La AORDC se ajusta a los intervalos de SCED con reserva total menor que esta, MW.</translation>
    </message>
    <message>
        <source>Points in a reduced ASDC, as the Protocols had it before NPRR1268.</source>
        <translation>Puntos de una ASDC reducida, según los Protocolos antes de NPRR1268.</translation>
    </message>
    <message>
        <source>Whether SCED and RUC clear energy and Ancillary Services together.</source>
        <translation>Si SCED y RUC despachan juntos la energía y los Servicios Auxiliares.</translation>
    </message>
    <message>
        <source>System-Wide Offer Cap in real time (SWCAP, later RTSWCAP), $/MWh.</source>
        <translation>Tope de oferta del sistema en tiempo real (SWCAP, luego RTSWCAP), $/MWh.</translation>
    </message>
    <message>
        <source>System-Wide Offer Cap in the Day-Ahead Market (SWCAP, later DASWCAP), $/MWh.</source>
        <translation>Tope de oferta del sistema en el Mercado del Día Previo (SWCAP, luego DASWCAP), $/MWh.</translation>
    </message>
    <message>
        <source>Lowest price of an Energy Offer Curve, $/MWh.</source>
        <translation>Precio mínimo de una Curva de Oferta de Energía, $/MWh.</translation>
    </message>
    <message>
        <source>Value of Lost Load, $/MWh.</source>
        <translation>Valor de la carga no servida, $/MWh.</translation>
    </message>
    <message>
        <source>Most price and quantity pairs in a curve.</source>
        <translation>Máximo de pares de precio y cantidad en una curva.</translation>
    </message>
    <message>
        <source>Least quantity that a curve may offer, MW.</source>
        <translation>Cantidad mínima que puede ofertar una curva, MW.</translation>
    </message>
    <message>
        <source>Whether capacity held for Non-Spin has a price floor, and that for Reg-Up and RRS is offered at the cap.</source>
        <translation>Si la capacidad reservada para Non-Spin tiene piso de precio, y la de Reg-Up y RRS se oferta al tope.</translation>
    </message>
    <message>
        <source>Least price of energy from On-Line Non-Spin capacity, $/MWh.</source>
        <translation>Precio mínimo de la energía de capacidad Non-Spin en línea, $/MWh.</translation>
    </message>
    <message>
        <source>Least price of energy from Off-Line Non-Spin capacity, $/MWh.</source>
        <translation>Precio mínimo de la energía de capacidad Non-Spin fuera de línea, $/MWh.</translation>
    </message>
    <message>
        <source>Width of the steep part of a proxy curve, MW.</source>
        <translation>Ancho del tramo empinado de una curva sustituta, MW.</translation>
    </message>
    <message>
        <source>Rise over the level part of a proxy curve, $/MWh.</source>
        <translation>Aumento en el tramo plano de una curva sustituta, $/MWh.</translation>
    </message>
    <message>
        <source>Whether a curve that stops short of HSL goes on at the offer cap, and not at its own top price.</source>
        <translation>Si una curva que no llega al HSL sigue al tope de oferta, y no a su propio precio máximo.</translation>
    </message>
    <message>
        <source>Whether solar gets the same proxy curve as wind.</source>
        <translation>Si la solar recibe la misma curva sustituta que la eólica.</translation>
    </message>
    <message>
        <source>Whether Dynamically Scheduled Resources may give incremental and decremental curves.</source>
        <translation>Si los Recursos de Programación Dinámica pueden dar curvas incrementales y decrementales.</translation>
    </message>
    <message>
        <source>Price at HSL for an IRR with no curve, $/MWh. Blank: the offer cap.</source>
        <translation>Precio en HSL de un IRR sin curva, $/MWh. En blanco: el tope de oferta.</translation>
    </message>
    <message>
        <source>Least price of a RUC-committed Resource, $/MWh. Blank: it keeps its own offer.</source>
        <translation>Precio mínimo de un Recurso asignado por RUC, $/MWh. En blanco: conserva su oferta.</translation>
    </message>
    <message>
        <source>Whether a short combined-cycle curve stays level up to the QSE-committed HSL and steps to the RUC floor there. Otherwise it slopes up to it.</source>
        <translation>Si una curva corta de ciclo combinado sigue plana hasta el HSL asignado por el QSE y ahí salta al piso de RUC. Si no, sube en pendiente hasta él.</translation>
    </message>
    <message>
        <source>Whether an ODI or OSA changes the proxy curve of a RUC-committed Resource.</source>
        <translation>Si una ODI u OSA cambia la curva sustituta de un Recurso asignado por RUC.</translation>
    </message>
    <message>
        <source>Price of that curve, or VOLL if less, $/MWh. Blank: the offer cap.</source>
        <translation>Precio de esa curva, o el VOLL si es menor, $/MWh. En blanco: el tope de oferta.</translation>
    </message>
    <message>
        <source>Least price of a RUC-committed Switchable Generation Resource, or VOLL if less, $/MWh. Blank: the RUC floor.</source>
        <translation>Precio mínimo de un Recurso de Generación Conmutable asignado por RUC, o el VOLL si es menor, $/MWh. En blanco: el piso de RUC.</translation>
    </message>
    <message>
        <source>Whether a Controllable Load Resource with no bid gets one at the offer cap. Otherwise SCED does not move it.</source>
        <translation>Si un Recurso de Carga Controlable sin oferta de compra recibe una al tope. Si no, SCED no lo mueve.</translation>
    </message>
    <message>
        <source>A proxy Ancillary Service Offer&apos;s floor is a cent under the lesser of this and the demand curve&apos;s price, $/MW an hour.</source>
        <translation>El piso de una oferta sustituta de Servicio Auxiliar es un centavo menos que el menor entre esto y el precio de la curva de demanda, $/MW por hora.</translation>
    </message>
    <message>
        <source>Share of the Ancillary Service Plan at which that price is read.</source>
        <translation>Fracción del Plan de Servicios Auxiliares en la que se lee ese precio.</translation>
    </message>
    <message>
        <source>Least Ancillary Service price of a RUC-committed Resource, $/MW an hour.</source>
        <translation>Precio mínimo de Servicio Auxiliar de un Recurso asignado por RUC, $/MW por hora.</translation>
    </message>
    <message>
        <source>Generic incremental heat rate in the Mitigated Offer Cap of an older Resource, MMBtu/MWh.</source>
        <translation>Régimen térmico incremental genérico en el Tope de Oferta Mitigada de un Recurso antiguo, MMBtu/MWh.</translation>
    </message>
    <message>
        <source>The same for a newer Resource, or one whose date is unknown.</source>
        <translation>Lo mismo para un Recurso más nuevo o de fecha desconocida.</translation>
    </message>
    <message>
        <source>Last commercial operations date of an older Resource.</source>
        <translation>Última fecha de operación comercial de un Recurso antiguo.</translation>
    </message>
    <message>
        <source>Solid Fuel Price, $/MMBtu.</source>
        <translation>Precio del combustible sólido, $/MMBtu.</translation>
    </message>
    <message>
        <source>An exceptional fuel price counts once it passes FIP and the fuel adder by this, $/MMBtu.</source>
        <translation>Un precio excepcional de combustible cuenta cuando supera por esto al FIP más el adicional de combustible, $/MMBtu.</translation>
    </message>
    <message>
        <source>Mitigated Offer Floor by category, $/MWh. OTHER serves for those not listed.</source>
        <translation>Piso de Oferta Mitigada por categoría, $/MWh. OTHER vale para las no listadas.</translation>
    </message>
    <message>
        <source>Mitigated Offer Floor of a Qualifying Facility, $/MWh.</source>
        <translation>Piso de Oferta Mitigada de una Instalación Calificada (QF), $/MWh.</translation>
    </message>
    <message>
        <source>Energy Offer Curve Cap for make-whole purposes, as a heat rate, MMBtu/MWh.</source>
        <translation>Tope de la Curva de Oferta de Energía para compensaciones, como régimen térmico, MMBtu/MWh.</translation>
    </message>
    <message>
        <source>The same as a price, $/MWh. It is 0 for a category in neither list.</source>
        <translation>Lo mismo como precio, $/MWh. Es 0 para una categoría ausente de ambas listas.</translation>
    </message>
    <message>
        <source>Where a case has no offer: the share by which the estimated price rises from LSL to HSL.</source>
        <translation>Si el caso no tiene oferta: la fracción en que el precio estimado sube de LSL a HSL.</translation>
    </message>
    <message>
        <source>Fuel Index Price for estimated offers and Mitigated Offer Caps where the case has none, $/MMBtu.</source>
        <translation>Índice de combustible para ofertas estimadas y Topes de Oferta Mitigada si el caso no lo tiene, $/MMBtu.</translation>
    </message>
    <message>
        <source>Where a case has no offers: storage charges below this price, $/MWh.</source>
        <translation>Si el caso no tiene ofertas: el almacenamiento carga bajo este precio, $/MWh.</translation>
    </message>
    <message>
        <source>Where a case has no offers: storage discharges above this price, $/MWh.</source>
        <translation>Si el caso no tiene ofertas: el almacenamiento descarga sobre este precio, $/MWh.</translation>
    </message>
    <message>
        <source>Clock hour in the Day-Ahead at which DRUC starts and takes its snapshot.</source>
        <translation>Hora del día previo en que DRUC empieza y toma su instantánea.</translation>
    </message>
    <message>
        <source>Clock hour in the Day-Ahead before which a WRUC instruction must be issued.</source>
        <translation>Hora del día previo antes de la cual debe emitirse una instrucción de WRUC.</translation>
    </message>
    <message>
        <source>Hours by which HRUC must begin before the first hour that it studies.</source>
        <translation>Horas de anticipación con que HRUC debe empezar antes de la primera hora que estudia.</translation>
    </message>
    <message>
        <source>Operating Days that WRUC studies; the COP covers seven.</source>
        <translation>Días de Operación que estudia WRUC; el COP cubre siete.</translation>
    </message>
    <message>
        <source>Multiple of verifiable or generic costs for a Resource with no Three-Part Supply Offer.</source>
        <translation>Múltiplo de los costos verificables o genéricos para un Recurso sin Oferta de Tres Partes.</translation>
    </message>
    <message>
        <source>Whether a Resource with a short cold start is priced at scaled costs, whatever it offers.</source>
        <translation>Si un Recurso de arranque en frío corto se valora a costos escalados, sin importar su oferta.</translation>
    </message>
    <message>
        <source>Longest cold start that counts as short, hours.</source>
        <translation>Arranque en frío más largo que cuenta como corto, horas.</translation>
    </message>
    <message>
        <source>1HRLESSCOSTSCALING, at the most that the Protocols allow.</source>
        <translation>1HRLESSCOSTSCALING, al máximo que permiten los Protocolos.</translation>
    </message>
    <message>
        <source>Multiple of the Mitigated Offer Cap that prices energy above LSL.</source>
        <translation>Múltiplo del Tope de Oferta Mitigada que valora la energía sobre el LSL.</translation>
    </message>
    <message>
        <source>Multiple of an Ancillary Service Offer that prices it in RUC.</source>
        <translation>Múltiplo de una oferta de Servicio Auxiliar que la valora en RUC.</translation>
    </message>
    <message>
        <source>Penalty on load not served, $/MWh, where the case gives none. The Protocols give no figure.</source>
        <translation>Penalización por carga no servida, $/MWh, si el caso no la da. Los Protocolos no dan cifra.</translation>
    </message>
    <message>
        <source>Penalty on each overload, $/MWh, where the case gives none. The Protocols give no figure.</source>
        <translation>Penalización por cada sobrecarga, $/MWh, si el caso no la da. Los Protocolos no dan cifra.</translation>
    </message>
    <message>
        <source>Penalty on Ancillary Service that the DAM left short and RUC does not find, $/MW an hour. The Protocols give no figure.</source>
        <translation>Penalización por Servicio Auxiliar que faltó en el DAM y RUC no consigue, $/MW por hora. Los Protocolos no dan cifra.</translation>
    </message>
    <message>
        <source>Penalty on a miss of a storage Resource&apos;s planned state of charge, $/MWh. The Protocols give no figure.</source>
        <translation>Penalización por incumplir el estado de carga previsto de un almacenamiento, $/MWh. Los Protocolos no dan cifra.</translation>
    </message>
    <message>
        <source>Hours for which storage must be able to sustain an Ancillary Service in RUC.</source>
        <translation>Horas que el almacenamiento debe poder sostener un Servicio Auxiliar en RUC.</translation>
    </message>
    <message>
        <source>Whether Resources with an ODI are committed before any other.</source>
        <translation>Si los Recursos con ODI se asignan antes que cualquier otro.</translation>
    </message>
    <message>
        <source>Whether OFFQS counts as On-Line with an LSL of zero, or else as OFF.</source>
        <translation>Si OFFQS cuenta como en línea con LSL de cero, o bien como OFF.</translation>
    </message>
    <message>
        <source>Whether RUC may move an On-Line Combined Cycle Train to a configuration with more capacity.</source>
        <translation>Si RUC puede pasar un tren de ciclo combinado en línea a una configuración de más capacidad.</translation>
    </message>
    <message>
        <source>Whether a deselected Resource gets a RUC Notification.</source>
        <translation>Si un Recurso descartado recibe una Notificación de RUC.</translation>
    </message>
    <message>
        <source>Whether a QSE may opt out of RUC Settlement.</source>
        <translation>Si un QSE puede renunciar a la liquidación de RUC.</translation>
    </message>
    <message>
        <source>Whether an opt-out is due by the Opt Out Snapshot, or else during the block&apos;s first hour.</source>
        <translation>Si la renuncia vence en la Instantánea de Renuncia, o bien durante la primera hora del bloque.</translation>
    </message>
    <message>
        <source>Hours before an Operating Hour at which its Adjustment Period ends.</source>
        <translation>Horas antes de una Hora de Operación en que termina su Periodo de Ajuste.</translation>
    </message>
    <message>
        <source>Whether the intermediate-to-cold time runs from the end of the hot period, or else from shutdown. The Protocols do not say.</source>
        <translation>Si el tiempo de tibio a frío corre desde el fin del periodo caliente, o bien desde el paro. Los Protocolos no lo dicen.</translation>
    </message>
    <message>
        <source>Startup Offer Generic Cap by category, $ a start.</source>
        <translation>Tope genérico de oferta de arranque por categoría, $ por arranque.</translation>
    </message>
    <message>
        <source>Minimum-Energy Generic Cap of the categories that have a fixed one, $/MWh.</source>
        <translation>Tope genérico de energía mínima de las categorías que lo tienen fijo, $/MWh.</translation>
    </message>
    <message>
        <source>Heat rate behind the Minimum-Energy Generic Cap by category, MMBtu/MWh.</source>
        <translation>Régimen térmico del tope genérico de energía mínima por categoría, MMBtu/MWh.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a service and its MW, such as rrs=-100.</source>
        <translation>&quot;%1&quot; no es un servicio y sus MW, como rrs=-100.</translation>
    </message>
    <message>
        <source>Make the Ancillary Service Demand Curves for an AS Plan.</source>
        <translation>Formar las Curvas de Demanda de Servicios Auxiliares de un Plan de AS.</translation>
    </message>
    <message>
        <source>Give the plan&apos;s five quantities, or a case that has an AS Plan. With --json it prints every point.</source>
        <translation>Indique las cinco cantidades del plan, o un caso con Plan de AS. Con --json imprime todos los puntos.</translation>
    </message>
    <message>
        <source>The hour of the case&apos;s AS Plan. The default is the case&apos;s time.</source>
        <translation>La hora del Plan de AS del caso. Por omisión, la hora del caso.</translation>
    </message>
    <message>
        <source>Self-arranged MW for the DAM&apos;s curves, such as rrs=-100,ecrs=50.</source>
        <translation>MW autoabastecidos para las curvas del DAM, como rrs=-100,ecrs=50.</translation>
    </message>
    <message>
        <source>Reduce each curve to at most N points, and state the error.</source>
        <translation>Reducir cada curva a N puntos como máximo e indicar el error.</translation>
    </message>
    <message>
        <source>Also write the curves as CSV in ERCOT&apos;s layout.</source>
        <translation>Escribir también las curvas como CSV en el formato de ERCOT.</translation>
    </message>
    <message>
        <source>Save the curves as a variant in the session, and do nothing else.</source>
        <translation>Guardar las curvas como variante en la sesión, y nada más.</translation>
    </message>
    <message>
        <source>Claims for delayed outages, with their deadlines (5.6.5).</source>
        <translation>Reclamaciones por salidas aplazadas, con sus plazos (5.6.5).</translation>
    </message>
    <message>
        <source>Add a cost to the claim on an ODI or OSA.</source>
        <translation>Agregar un costo a la reclamación de una ODI u OSA.</translation>
    </message>
    <message>
        <source>What it cost.</source>
        <translation>Lo que costó.</translation>
    </message>
    <message>
        <source>ERCOT denied it.</source>
        <translation>ERCOT lo negó.</translation>
    </message>
    <message>
        <source>Record the day on which a step of a claim was taken.</source>
        <translation>Registrar el día en que se dio un paso de una reclamación.</translation>
    </message>
    <message>
        <source>By default the case&apos;s own day.</source>
        <translation>Por omisión, el día del caso.</translation>
    </message>
    <message>
        <source>Files to read into the case first, separated by commas.</source>
        <translation>Archivos que se leen primero en el caso, separados por comas.</translation>
    </message>
    <message>
        <source>List the dated ORDC presets.</source>
        <translation>Listar las ORDC predefinidas por fecha.</translation>
    </message>
    <message>
        <source>Fit the AORDC&apos;s mu* and sigma* to a reserve history.</source>
        <translation>Ajustar mu* y sigma* de la AORDC a un historial de reservas.</translation>
    </message>
    <message>
        <source>The ORDC options say how the history is priced. The default is the last dated ORDC.</source>
        <translation>Las opciones de ORDC dicen cómo se valora el historial. Por omisión, la ORDC de fecha más reciente.</translation>
    </message>
    <message>
        <source>Fit intervals with less total reserve than this.</source>
        <translation>Ajustar los intervalos con reserva total menor que esta.</translation>
    </message>
    <message>
        <source>The width of a reserve level. The default is 1.</source>
        <translation>El ancho de un nivel de reserva. Por omisión, 1.</translation>
    </message>
    <message>
        <source>Price a reserve history again, beside the published or implied adders.</source>
        <translation>Revalorar un historial de reservas, junto a los adicionales publicados o implícitos.</translation>
    </message>
    <message>
        <source>With no ORDC option, each run is priced by the ORDC of its date.</source>
        <translation>Sin opciones de ORDC, cada corrida se valora con la ORDC de su fecha.</translation>
    </message>
    <message>
        <source>List every SCED run.</source>
        <translation>Listar cada corrida de SCED.</translation>
    </message>
    <message>
        <source>Compare our ASDCs with those in an ERCOT file.</source>
        <translation>Comparar las ASDC propias con las de un archivo de ERCOT.</translation>
    </message>
    <message>
        <source>Each hour&apos;s plan comes from the case, or else from the posted curves, or else from the options.</source>
        <translation>El plan de cada hora viene del caso; si no, de las curvas publicadas; si no, de las opciones.</translation>
    </message>
    <message>
        <source>Show the AS Plan by hour, with the price at each plan.</source>
        <translation>Mostrar el Plan de AS por hora, con el precio en cada plan.</translation>
    </message>
    <message>
        <source>Write only this Operating Day.</source>
        <translation>Escribir solo este Día de Operación.</translation>
    </message>
    <message>
        <source>Add reserve histories, prices, implied adders or posted ASDCs to a session.</source>
        <translation>Agregar a una sesión historiales de reserva, precios, adicionales implícitos o ASDC publicadas.</translation>
    </message>
    <message>
        <source>Each file is known by its columns. Its rows replace any that the session has for the same times.</source>
        <translation>Cada archivo se reconoce por sus columnas. Sus filas reemplazan las que tenga la sesión para las mismas horas.</translation>
    </message>
    <message>
        <source>List the saved curve variants.</source>
        <translation>Listar las variantes de curva guardadas.</translation>
    </message>
    <message>
        <source>Save one with the --save option of ordc or asdc.</source>
        <translation>Guarde una con la opción --save de ordc o asdc.</translation>
    </message>
    <message>
        <source>Remove a saved curve variant.</source>
        <translation>Eliminar una variante de curva guardada.</translation>
    </message>
    <message>
        <source>KIND is ordc or asdc.</source>
        <translation>KIND es ordc o asdc.</translation>
    </message>
    <message>
        <source>The session has no DAM study. Run one with: nodaldesk-cli dam SESSION</source>
        <translation>La sesión no tiene estudio de DAM. Ejecute uno con: nodaldesk-cli dam SESSION</translation>
    </message>
    <message>
        <source>The case has changed since this study. Clear the DAM again before publishing.</source>
        <translation>El caso cambió desde este estudio. Resuelva de nuevo el DAM antes de publicar.</translation>
    </message>
    <message>
        <source>Clear the Day-Ahead Market.</source>
        <translation>Resolver el Mercado del Día Previo.</translation>
    </message>
    <message>
        <source>A case with no bids or no Three-Part Supply Offers is cleared on its load forecast and its costs.</source>
        <translation>Un caso sin ofertas de compra o sin Ofertas de Tres Partes se resuelve con su pronóstico de carga y sus costos.</translation>
    </message>
    <message>
        <source>The Operating Day; by default the next.</source>
        <translation>El Día de Operación; por omisión, el siguiente.</translation>
    </message>
    <message>
        <source>Stop at this proved gap; by default 0.005.</source>
        <translation>Parar con esta brecha probada; por omisión, 0.005.</translation>
    </message>
    <message>
        <source>For the choice of commitments; by default 60.</source>
        <translation>Para elegir las asignaciones; por omisión, 60.</translation>
    </message>
    <message>
        <source>By default one for each core.</source>
        <translation>Por omisión, uno por núcleo.</translation>
    </message>
    <message>
        <source>Put the latest DAM&apos;s awards into the COP, for RUC, SCED and settlement.</source>
        <translation>Pasar al COP las adjudicaciones del último DAM, para RUC, SCED y la liquidación.</translation>
    </message>
    <message>
        <source>Drill</source>
        <translation>Simulacro</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>Simulated hours</source>
        <translation>Horas simuladas</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Eventos</translation>
    </message>
    <message>
        <source>What happens</source>
        <translation>Qué ocurre</translation>
    </message>
    <message>
        <source>This drill has no events.</source>
        <translation>Este simulacro no tiene eventos.</translation>
    </message>
    <message>
        <source>NAME is a bundled drill or a drill file.</source>
        <translation>NAME es un simulacro incluido o un archivo de simulacro.</translation>
    </message>
    <message>
        <source>List the bundled drills.</source>
        <translation>Listar los simulacros incluidos.</translation>
    </message>
    <message>
        <source>Check a drill, and show its briefing and its events.</source>
        <translation>Revisar un simulacro y mostrar su introducción y sus eventos.</translation>
    </message>
    <message>
        <source>Also write the drill to a file that you can change.</source>
        <translation>Escribir también el simulacro en un archivo que usted puede modificar.</translation>
    </message>
    <message>
        <source>Play a drill with no window, and print its debrief.</source>
        <translation>Ejecutar un simulacro sin ventana e imprimir su evaluación.</translation>
    </message>
    <message>
        <source>With no actions the operator does nothing. The same arguments always print the same bytes.</source>
        <translation>Sin acciones, el operador no hace nada. Los mismos argumentos siempre imprimen los mismos bytes.</translation>
    </message>
    <message>
        <source>Decides chance, timing and load noise. The default is the actions file&apos;s, or 1.</source>
        <translation>Decide el azar, los tiempos y el ruido de carga. Por omisión, la del archivo de acciones, o 1.</translation>
    </message>
    <message>
        <source>The operator&apos;s actions, written by hand or saved from the window.</source>
        <translation>Las acciones del operador, escritas a mano o guardadas desde la ventana.</translation>
    </message>
    <message>
        <source>Play the drill&apos;s own reference actions.</source>
        <translation>Ejecutar las acciones de referencia del simulacro.</translation>
    </message>
    <message>
        <source>Also play doing nothing and the reference, and show the three together.</source>
        <translation>Ejecutar también sin acciones y con la referencia, y mostrar los tres juntos.</translation>
    </message>
    <message>
        <source>Write the actions that were taken, each with its time.</source>
        <translation>Escribir las acciones tomadas, cada una con su hora.</translation>
    </message>
    <message>
        <source>The name on the record.</source>
        <translation>El nombre en la constancia.</translation>
    </message>
    <message>
        <source>A CSV file holds one table. Name it with --table.</source>
        <translation>Un archivo CSV contiene una sola tabla. Nómbrela con --table.</translation>
    </message>
    <message>
        <source>A workbook cannot hold a changed rule set. Export a folder.</source>
        <translation>Un libro no puede contener reglas modificadas. Exporte una carpeta.</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>Se escribió %1.</translation>
    </message>
    <message>
        <source>Write a case, or one of its tables, as CSV or a workbook.</source>
        <translation>Escribir un caso, o una de sus tablas, como CSV o libro.</translation>
    </message>
    <message>
        <source>CASE is a case or a session. OUT is a folder, or a workbook ending in .xlsx; either reads back equal. A table that the case lacks gives its header, to fill in.</source>
        <translation>CASE es un caso o una sesión. OUT es una carpeta o un libro .xlsx; ambos se releen sin cambios. Una tabla que el caso no tiene da su encabezado, para llenarla.</translation>
    </message>
    <message>
        <source>Write only this table, to a .csv or .xlsx file.</source>
        <translation>Escribir solo esta tabla, en un archivo .csv o .xlsx.</translation>
    </message>
    <message>
        <source>Print the DC power flow of a network file&apos;s own dispatch.</source>
        <translation>Imprimir el flujo DC del despacho propio de un archivo de red.</translation>
    </message>
    <message>
        <source>NETWORK is a MATPOWER or PSS/E file, or a case that has one. The reference bus takes the mismatch.</source>
        <translation>NETWORK es un archivo MATPOWER o PSS/E, o un caso que tenga uno. La barra de referencia absorbe el desbalance.</translation>
    </message>
    <message>
        <source>Open these branches first. A branch is named by its row, from 1.</source>
        <translation>Abrir primero estas ramas. Una rama se nombra por su fila, desde 1.</translation>
    </message>
    <message>
        <source>Also try the loss of each single branch, and name the islands that it makes.</source>
        <translation>Probar también la pérdida de cada rama y nombrar las islas que forma.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not of the form A=B.</source>
        <translation>&quot;%1&quot; no tiene la forma A=B.</translation>
    </message>
    <message>
        <source>Say which table the columns belong to, with --table.</source>
        <translation>Indique con --table a qué tabla pertenecen las columnas.</translation>
    </message>
    <message>
        <source>A case is not changed in place. Name a folder for the result with --out, or import into a session.</source>
        <translation>Un caso no se modifica en su lugar. Indique con --out una carpeta para el resultado, o importe a una sesión.</translation>
    </message>
    <message>
        <source>Nothing was stored.</source>
        <translation>No se guardó nada.</translation>
    </message>
    <message>
        <source>Merge ERCOT reports, tables or a network into a case.</source>
        <translation>Incorporar a un caso reportes de ERCOT, tablas o una red.</translation>
    </message>
    <message>
        <source>TARGET is a session, where the import is one step that can be undone; a case, with --out; or a folder that does not exist yet, which becomes a new case. Files are recognised by their columns. Mappings given with --table, --column and --name are remembered.</source>
        <translation>TARGET es una sesión, donde la importación es un paso que se puede deshacer; un caso, con --out; o una carpeta que aún no existe y será un caso nuevo. Los archivos se reconocen por sus columnas. Se recuerdan las equivalencias dadas con --table, --column y --name.</translation>
    </message>
    <message>
        <source>Show what would change, and store nothing.</source>
        <translation>Mostrar qué cambiaría, sin guardar nada.</translation>
    </message>
    <message>
        <source>Write the result as a case here, and leave TARGET as it is.</source>
        <translation>Escribir aquí el resultado como caso y dejar TARGET como está.</translation>
    </message>
    <message>
        <source>Read the files as this case table, whatever their columns.</source>
        <translation>Leer los archivos como esta tabla del caso, sin importar sus columnas.</translation>
    </message>
    <message>
        <source>Feed a column from a header, or with COLUMN==VALUE from one value.</source>
        <translation>Llenar una columna desde un encabezado o, con COLUMN==VALUE, con un solo valor.</translation>
    </message>
    <message>
        <source>Read a name in the files as this Resource. NAME= forgets it.</source>
        <translation>Leer un nombre de los archivos como este Recurso. NAME= lo olvida.</translation>
    </message>
    <message>
        <source>When hour 1 of a change table starts.</source>
        <translation>Cuándo empieza la hora 1 de una tabla de cambios.</translation>
    </message>
    <message>
        <source>Set the case&apos;s clock. A new case starts at its first hour of load.</source>
        <translation>Fijar el reloj del caso. Un caso nuevo empieza en su primera hora de carga.</translation>
    </message>
    <message>
        <source>Set the case&apos;s reserve target.</source>
        <translation>Fijar la meta de reserva del caso.</translation>
    </message>
    <message>
        <source>Say what a file is, with its rows, intervals and column totals.</source>
        <translation>Decir qué es un archivo, con sus filas, intervalos y totales por columna.</translation>
    </message>
    <message>
        <source>FILE is an ERCOT report, a case table, a network or a change table, as text, a workbook, a zip or a folder. Every row is read and checked, and nothing is stored.</source>
        <translation>FILE es un reporte de ERCOT, una tabla de caso, una red o una tabla de cambios, como texto, libro, zip o carpeta. Se lee y revisa cada fila, y no se guarda nada.</translation>
    </message>
    <message>
        <source>Rank the planned outages and select those to delay (ODE, or OAE under rtc).</source>
        <translation>Ordenar las salidas programadas y elegir las que se aplazan (ODE, u OAE con rtc).</translation>
    </message>
    <message>
        <source>Run it on a session to issue from it afterwards:
  nodaldesk-cli ode CASE --verify --session storm.nodaldesk
  nodaldesk-cli outage issue storm.nodaldesk</source>
        <translation>Ejecútelo en una sesión para después emitir a partir de él:
  nodaldesk-cli ode CASE --verify --session storm.nodaldesk
  nodaldesk-cli outage issue storm.nodaldesk</translation>
    </message>
    <message>
        <source>bucket-lifo or lifo. The default is the rule set&apos;s.</source>
        <translation>bucket-lifo o lifo. Por omisión, el de las reglas.</translation>
    </message>
    <message>
        <source>Walk on down the ranking until an N-1 RUC shows nothing more to relieve.</source>
        <translation>Seguir bajando por la lista hasta que un RUC N-1 no muestre nada más que aliviar.</translation>
    </message>
    <message>
        <source>Compute the ORDC price adders for given reserves.</source>
        <translation>Calcular los adicionales de precio de la ORDC para unas reservas dadas.</translation>
    </message>
    <message>
        <source>A parameter that is left out comes from the case&apos;s rule set, or else from the last dated ORDC. With no case, rule set, date or variant there are no floors.</source>
        <translation>Un parámetro omitido viene de las reglas del caso o, si no, de la ORDC de fecha más reciente. Sin caso, reglas, fecha ni variante no hay pisos.</translation>
    </message>
    <message>
        <source>System lambda.</source>
        <translation>Lambda del sistema.</translation>
    </message>
    <message>
        <source>On-Line reserve, RTOLCAP.</source>
        <translation>Reserva en línea, RTOLCAP.</translation>
    </message>
    <message>
        <source>Off-Line reserve, RTOFFCAP.</source>
        <translation>Reserva fuera de línea, RTOFFCAP.</translation>
    </message>
    <message>
        <source>PRC. At or below the EEA1 level, Off-Line reserve counts as zero.</source>
        <translation>PRC. En el nivel de EEA1 o debajo, la reserva fuera de línea cuenta como cero.</translation>
    </message>
    <message>
        <source>Save the curve as a variant in the session, and do nothing else.</source>
        <translation>Guardar la curva como variante en la sesión, y nada más.</translation>
    </message>
    <message>
        <source>Name the one instruction that was read back.</source>
        <translation>Nombre la única instrucción que se repitió.</translation>
    </message>
    <message>
        <source>--start moves one outage. Name it.</source>
        <translation>--start mueve una sola salida. Nómbrela.</translation>
    </message>
    <message>
        <source>No dates fit %1.</source>
        <translation>No hay fechas adecuadas para %1.</translation>
    </message>
    <message>
        <source>With no instruction named, it acts on all that are waiting for this step.</source>
        <translation>Si no se nombra una instrucción, actúa sobre todas las que esperan este paso.</translation>
    </message>
    <message>
        <source>Issue ODIs, or under rtc OSAs, from the session&apos;s latest evaluation.</source>
        <translation>Emitir ODI, u OSA con rtc, a partir de la última evaluación de la sesión.</translation>
    </message>
    <message>
        <source>With no outage named, it issues all that were selected. Leaving the ranked order needs --why.</source>
        <translation>Si no se nombra una salida, emite todas las seleccionadas. Apartarse del orden requiere --why.</translation>
    </message>
    <message>
        <source>The end of the RUC-only period. The default is the emergency&apos;s end.</source>
        <translation>El fin del periodo solo para RUC. Por omisión, el fin de la emergencia.</translation>
    </message>
    <message>
        <source>The localised path, with no evaluation. Describe the problem with --why.</source>
        <translation>La vía local, sin evaluación. Describa el problema con --why.</translation>
    </message>
    <message>
        <source>Record a QSE&apos;s read-back of an instruction.</source>
        <translation>Registrar la repetición de una instrucción por un QSE.</translation>
    </message>
    <message>
        <source>What the options leave out was repeated correctly.</source>
        <translation>Lo que las opciones omiten se repitió correctamente.</translation>
    </message>
    <message>
        <source>The Resource that the QSE named.</source>
        <translation>El Recurso que nombró el QSE.</translation>
    </message>
    <message>
        <source>The action that it named: delay, cancel or proceed.</source>
        <translation>La acción que nombró: delay, cancel o proceed.</translation>
    </message>
    <message>
        <source>The MW that it named.</source>
        <translation>Los MW que nombró.</translation>
    </message>
    <message>
        <source>The time that it named.</source>
        <translation>La hora que nombró.</translation>
    </message>
    <message>
        <source>Who spoke for the QSE.</source>
        <translation>Quién habló por el QSE.</translation>
    </message>
    <message>
        <source>State an instruction again after a read-back that differs.</source>
        <translation>Reemitir una instrucción tras una repetición que difiere.</translation>
    </message>
    <message>
        <source>Confirm a correct read-back.</source>
        <translation>Confirmar una repetición correcta.</translation>
    </message>
    <message>
        <source>Withdraw an instruction, and put its outage back.</source>
        <translation>Retirar una instrucción y restablecer su salida.</translation>
    </message>
    <message>
        <source>Give the reason with --why.</source>
        <translation>Indique el motivo con --why.</translation>
    </message>
    <message>
        <source>Give delayed outages new dates.</source>
        <translation>Dar nuevas fechas a las salidas aplazadas.</translation>
    </message>
    <message>
        <source>Without --start it takes the dates that &quot;outage propose&quot; gives.</source>
        <translation>Sin --start toma las fechas que da &quot;outage propose&quot;.</translation>
    </message>
    <message>
        <source>A new start of your own. One that leaves an hour short needs --why.</source>
        <translation>Un nuevo inicio a su elección. Si deja una hora en déficit requiere --why.</translation>
    </message>
    <message>
        <source>Give either --to or --to-earliest.</source>
        <translation>Indique --to o --to-earliest.</translation>
    </message>
    <message>
        <source>There is no %1 yet.</source>
        <translation>Aún no hay %1.</translation>
    </message>
    <message>
        <source>The reliability problem.</source>
        <translation>El problema de confiabilidad.</translation>
    </message>
    <message>
        <source>What ERCOT may do about it.</source>
        <translation>Lo que ERCOT podría hacer al respecto.</translation>
    </message>
    <message>
        <source>When the emergency takes effect. The default is the case&apos;s.</source>
        <translation>Cuándo rige la emergencia. Por omisión, según el caso.</translation>
    </message>
    <message>
        <source>When it ends. The default is the case&apos;s.</source>
        <translation>Cuándo termina. Por omisión, según el caso.</translation>
    </message>
    <message>
        <source>The capacity sought. The default is the worst hour&apos;s shortfall.</source>
        <translation>La capacidad buscada. Por omisión, el déficit de la peor hora.</translation>
    </message>
    <message>
        <source>Declare an Emergency Condition, or under rtc issue an AAN.</source>
        <translation>Declarar una Condición de Emergencia o, con rtc, emitir un AAN.</translation>
    </message>
    <message>
        <source>Update the declaration or AAN.</source>
        <translation>Actualizar la declaración o el AAN.</translation>
    </message>
    <message>
        <source>What is left out stays as it was. The evaluation must then be run again.</source>
        <translation>Lo omitido queda como estaba. Después debe repetirse la evaluación.</translation>
    </message>
    <message>
        <source>Record that the OAE inputs were posted (rtc).</source>
        <translation>Registrar que se publicaron las entradas de la OAE (rtc).</translation>
    </message>
    <message>
        <source>Move the case&apos;s clock forward.</source>
        <translation>Adelantar el reloj del caso.</translation>
    </message>
    <message>
        <source>The new time.</source>
        <translation>La nueva hora.</translation>
    </message>
    <message>
        <source>To the end of the wait.</source>
        <translation>Hasta el fin de la espera.</translation>
    </message>
    <message>
        <source>Record that a QSE delays an outage of its own accord.</source>
        <translation>Registrar que un QSE aplaza una salida por voluntad propia.</translation>
    </message>
    <message>
        <source>Its new start. Without one, it waits to be rescheduled.</source>
        <translation>Su nuevo inicio. Sin él, queda por reprogramar.</translation>
    </message>
    <message>
        <source>Record that a QSE cancels an outage of its own accord.</source>
        <translation>Registrar que un QSE cancela una salida por voluntad propia.</translation>
    </message>
    <message>
        <source>Record a QSE&apos;s request to exempt a Resource.</source>
        <translation>Registrar la solicitud de un QSE de exentar un Recurso.</translation>
    </message>
    <message>
        <source>From this time, not the emergency&apos;s start.</source>
        <translation>Desde esta hora, no desde el inicio de la emergencia.</translation>
    </message>
    <message>
        <source>Until this time, not the emergency&apos;s end.</source>
        <translation>Hasta esta hora, no hasta el fin de la emergencia.</translation>
    </message>
    <message>
        <source>Grant an exemption, such as EX-1.</source>
        <translation>Conceder una exención, como EX-1.</translation>
    </message>
    <message>
        <source>Refuse an exemption.</source>
        <translation>Negar una exención.</translation>
    </message>
    <message>
        <source>Convert an outage to a Forced Outage.</source>
        <translation>Convertir una salida en Salida Forzada.</translation>
    </message>
    <message>
        <source>Record that a Resource already on outage could return (rtc).</source>
        <translation>Registrar que un Recurso ya en salida podría regresar (rtc).</translation>
    </message>
    <message>
        <source>The session has no declaration, evaluation or instruction to print.</source>
        <translation>La sesión no tiene declaración, evaluación ni instrucción que imprimir.</translation>
    </message>
    <message>
        <source>The rule set, in place of the case&apos;s.</source>
        <translation>Las reglas, en lugar de las del caso.</translation>
    </message>
    <message>
        <source>Show the step that is next and the clocks that are running.</source>
        <translation>Mostrar el paso que sigue y los plazos que corren.</translation>
    </message>
    <message>
        <source>List declarations, exemptions, instructions, read-backs and moved outages.</source>
        <translation>Listar declaraciones, exenciones, instrucciones, repeticiones y salidas movidas.</translation>
    </message>
    <message>
        <source>Loss-of-load probability and unserved energy, before and after each delay.</source>
        <translation>Probabilidad de pérdida de carga y energía no servida, antes y después de cada aplazamiento.</translation>
    </message>
    <message>
        <source>The outages to delay in turn, after any instructed. The default is the plain selection.</source>
        <translation>Las salidas por aplazar en orden, tras las ya instruidas. Por omisión, la selección simple.</translation>
    </message>
    <message>
        <source>Compare bucket-then-LIFO, plain LIFO and the least-cost selection.</source>
        <translation>Comparar grupos y LIFO, LIFO simple y la selección de menor costo.</translation>
    </message>
    <message>
        <source>Propose new dates that keep every hour&apos;s margin.</source>
        <translation>Proponer nuevas fechas que conserven el margen de cada hora.</translation>
    </message>
    <message>
        <source>Write the declaration, each QSE&apos;s notice and the evaluation&apos;s report as PDF.</source>
        <translation>Escribir en PDF la declaración, el aviso de cada QSE y el informe de la evaluación.</translation>
    </message>
    <message>
        <source>This is not a readable RUC result. Make one with: nodaldesk-cli ruc CASE --json</source>
        <translation>Esto no es un resultado de RUC legible. Cree uno con: nodaldesk-cli ruc CASE --json</translation>
    </message>
    <message>
        <source>A PGLib-UC file is solved whole, as that library states it, so this option does not apply.</source>
        <translation>Un archivo PGLib-UC se resuelve entero, como lo plantea esa biblioteca, así que esta opción no aplica.</translation>
    </message>
    <message>
        <source>A PGLib-UC file is no case: it has no rule set, and its result is not stored in a session.</source>
        <translation>Un archivo PGLib-UC no es un caso: no tiene reglas y su resultado no se guarda en una sesión.</translation>
    </message>
    <message>
        <source>There is no Resource %1.</source>
        <translation>No existe el Recurso %1.</translation>
    </message>
    <message>
        <source>The session has no RUC study &quot;%1&quot;. See: nodaldesk-cli session list</source>
        <translation>La sesión no tiene el estudio RUC &quot;%1&quot;. Vea: nodaldesk-cli session list</translation>
    </message>
    <message>
        <source>druc (the next Operating Day, and the default), hruc or wruc.</source>
        <translation>druc (el próximo Día de Operación, por omisión), hruc o wruc.</translation>
    </message>
    <message>
        <source>The first hour, in place of the process&apos;s own. Central time unless it has an offset.</source>
        <translation>La primera hora, en lugar de la del proceso. Hora del Centro, salvo que lleve desfase.</translation>
    </message>
    <message>
        <source>How many hours to study.</source>
        <translation>Cuántas horas estudiar.</translation>
    </message>
    <message>
        <source>Stop once the answer is proved this near the best; 0.001 by default.</source>
        <translation>Parar al probar que la respuesta está así de cerca del óptimo; 0.001 por omisión.</translation>
    </message>
    <message>
        <source>Give the best checked schedule after this many seconds; 60 by default.</source>
        <translation>Dar el mejor programa verificado tras estos segundos; 60 por omisión.</translation>
    </message>
    <message>
        <source>By default one for each core. The answer does not depend on it.</source>
        <translation>Por omisión, uno por núcleo. La respuesta no depende de ello.</translation>
    </message>
    <message>
        <source>What if these outages were delayed?</source>
        <translation>¿Y si se aplazaran estas salidas?</translation>
    </message>
    <message>
        <source>What if the outage delay instructions had not been issued?</source>
        <translation>¿Y si no se hubieran emitido las instrucciones de aplazamiento?</translation>
    </message>
    <message>
        <source>What if these Resources could not run?</source>
        <translation>¿Y si estos Recursos no pudieran operar?</translation>
    </message>
    <message>
        <source>What if these Resources were committed throughout?</source>
        <translation>¿Y si estos Recursos se asignaran todo el periodo?</translation>
    </message>
    <message>
        <source>Stop at the first good schedule.</source>
        <translation>Parar en el primer programa bueno.</translation>
    </message>
    <message>
        <source>Start from an earlier result, as printed by --json.</source>
        <translation>Partir de un resultado anterior, impreso con --json.</translation>
    </message>
    <message>
        <source>Do without it from this time only.</source>
        <translation>Prescindir de él solo desde esta hora.</translation>
    </message>
    <message>
        <source>Do without it until this time only.</source>
        <translation>Prescindir de él solo hasta esta hora.</translation>
    </message>
    <message>
        <source>Run Reliability Unit Commitment, and say why each unit is or is not committed.</source>
        <translation>Ejecutar la asignación de unidades por confiabilidad (RUC) y decir por qué se asigna o no cada unidad.</translation>
    </message>
    <message>
        <source>CASE may also be a session, which then keeps the study for &quot;ruc issue&quot;, or a PGLib-UC file.</source>
        <translation>CASE también puede ser una sesión, que guarda el estudio para &quot;ruc issue&quot;, o un archivo PGLib-UC.</translation>
    </message>
    <message>
        <source>Find the cost of doing without a Resource, or study its QSE&apos;s request to decommit.</source>
        <translation>Hallar el costo de prescindir de un Recurso, o estudiar la solicitud de su QSE de desasignarlo.</translation>
    </message>
    <message>
        <source>Runs RUC with the Resource and then without it, and prints the difference.</source>
        <translation>Ejecuta RUC con el Recurso y luego sin él, e imprime la diferencia.</translation>
    </message>
    <message>
        <source>Print the difference between two RUC studies.</source>
        <translation>Imprimir la diferencia entre dos estudios RUC.</translation>
    </message>
    <message>
        <source>Give a session and two study numbers, or two files printed by &quot;ruc --json&quot;.</source>
        <translation>Indique una sesión y dos números de estudio, o dos archivos impresos por &quot;ruc --json&quot;.</translation>
    </message>
    <message>
        <source>The study has no such recommendation for %1.</source>
        <translation>El estudio no tiene esa recomendación para %1.</translation>
    </message>
    <message>
        <source>The session has no such RUC study. Run one with: nodaldesk-cli ruc SESSION</source>
        <translation>La sesión no tiene ese estudio RUC. Ejecute uno con: nodaldesk-cli ruc SESSION</translation>
    </message>
    <message>
        <source>The case has changed since this study. Run RUC again before issuing.</source>
        <translation>El caso cambió desde este estudio. Ejecute RUC de nuevo antes de emitir.</translation>
    </message>
    <message>
        <source>The start of the first hour.</source>
        <translation>El inicio de la primera hora.</translation>
    </message>
    <message>
        <source>The end of the last hour.</source>
        <translation>El fin de la última hora.</translation>
    </message>
    <message>
        <source>Issue the commitments of a stored RUC study.</source>
        <translation>Emitir las asignaciones de un estudio RUC guardado.</translation>
    </message>
    <message>
        <source>Its number in &quot;session list&quot;; by default the latest.</source>
        <translation>Su número en &quot;session list&quot;; por omisión, el último.</translation>
    </message>
    <message>
        <source>Leave these out. --why must give the reason.</source>
        <translation>Excluir estos. --why debe dar el motivo.</translation>
    </message>
    <message>
        <source>Also issue the releases of AS capacity and the decommitments recommended for these.</source>
        <translation>Emitir también las liberaciones de capacidad de AS y las desasignaciones recomendadas para estos.</translation>
    </message>
    <message>
        <source>Commit a Resource that no study recommended.</source>
        <translation>Asignar un Recurso que ningún estudio recomendó.</translation>
    </message>
    <message>
        <source>druc, hruc or wruc; by default the one that studies that day.</source>
        <translation>druc, hruc o wruc; por omisión, el que estudia ese día.</translation>
    </message>
    <message>
        <source>Withdraw the hours of a RUC instruction that have not begun.</source>
        <translation>Retirar las horas aún no iniciadas de una instrucción de RUC.</translation>
    </message>
    <message>
        <source>Record that a QSE buys back the block of a RUC instruction.</source>
        <translation>Registrar que un QSE recompra el bloque de una instrucción de RUC.</translation>
    </message>
    <message>
        <source>Approve a QSE&apos;s request to decommit a Resource.</source>
        <translation>Aprobar la solicitud de un QSE de desasignar un Recurso.</translation>
    </message>
    <message>
        <source>Study the request first, with &quot;ruc without&quot;.</source>
        <translation>Estudie primero la solicitud con &quot;ruc without&quot;.</translation>
    </message>
    <message>
        <source>List RUC instructions, deselected capacity, notices, buy-backs and start-up times.</source>
        <translation>Listar instrucciones de RUC, capacidad descartada, avisos, recompras y tiempos de arranque.</translation>
    </message>
    <message>
        <source>Observe only the limits of the intact grid.</source>
        <translation>Respetar solo los límites de la red completa.</translation>
    </message>
    <message>
        <source>Deploy Off-Line Non-Spin only where the deployments table says.</source>
        <translation>Desplegar Non-Spin fuera de línea solo donde lo diga la tabla deployments.</translation>
    </message>
    <message>
        <source>Give a day or a start, not both.</source>
        <translation>Indique un día o un inicio, no ambos.</translation>
    </message>
    <message>
        <source>Expected a month such as 2026-04.</source>
        <translation>Se esperaba un mes como 2026-04.</translation>
    </message>
    <message>
        <source>The time of the run. By default the case&apos;s clock, or its first hour of load.</source>
        <translation>La hora de la corrida. Por omisión, el reloj del caso o su primera hora de carga.</translation>
    </message>
    <message>
        <source>Hold each hour&apos;s load, wind and sun until the next.</source>
        <translation>Mantener la carga, el viento y el sol de cada hora hasta la siguiente.</translation>
    </message>
    <message>
        <source>Let load, wind and sun run straight between the middles of the hours.</source>
        <translation>Interpolar carga, viento y sol en línea recta entre las mitades de las horas.</translation>
    </message>
    <message>
        <source>Run SCED once: Base Points, LMPs, adders, and who set the price.</source>
        <translation>Correr SCED una vez: Puntos Base, LMP, adicionales y quién fijó el precio.</translation>
    </message>
    <message>
        <source>CASE may also be a MATPOWER file or a 60-day SCED report, which is dispatched as it stands.</source>
        <translation>CASE también puede ser un archivo MATPOWER o un reporte de SCED a 60 días, que se despacha tal cual.</translation>
    </message>
    <message>
        <source>Lead up to it with a run every five minutes from this time.</source>
        <translation>Llegar a ella con una corrida cada cinco minutos desde esta hora.</translation>
    </message>
    <message>
        <source>Add this to the system&apos;s load.</source>
        <translation>Sumar esto a la carga del sistema.</translation>
    </message>
    <message>
        <source>Split this bus&apos;s LMP into System Lambda and its constraints.</source>
        <translation>Desglosar el LMP de esta barra en Lambda del Sistema y sus restricciones.</translation>
    </message>
    <message>
        <source>Leave out the non-binding projection.</source>
        <translation>Omitir la proyección no vinculante.</translation>
    </message>
    <message>
        <source>Run SCED through an Operating Day, and give 15-minute Settlement Point Prices.</source>
        <translation>Correr SCED durante un Día de Operación y dar los precios de 15 minutos por Punto de Liquidación.</translation>
    </message>
    <message>
        <source>The Operating Day. By default that of the case&apos;s clock.</source>
        <translation>El Día de Operación. Por omisión, el del reloj del caso.</translation>
    </message>
    <message>
        <source>Start here, and not at midnight.</source>
        <translation>Empezar aquí y no a medianoche.</translation>
    </message>
    <message>
        <source>How many hours to run.</source>
        <translation>Cuántas horas correr.</translation>
    </message>
    <message>
        <source>Price the same hour under every rule set, side by side.</source>
        <translation>Valorar la misma hora con cada conjunto de reglas, lado a lado.</translation>
    </message>
    <message>
        <source>By default the tightest of the next 24 hours in which on-line capacity still covers the load.</source>
        <translation>Por omisión, la más ajustada de las próximas 24 horas en que la capacidad en línea aún cubre la carga.</translation>
    </message>
    <message>
        <source>Summarise a month&apos;s binding and violated constraints.</source>
        <translation>Resumir las restricciones activas y violadas de un mes.</translation>
    </message>
    <message>
        <source>It reads the case&apos;s constraint history, or with none runs SCED through the month&apos;s hours of load.</source>
        <translation>Lee el historial de restricciones del caso o, si no hay, corre SCED en las horas con carga del mes.</translation>
    </message>
    <message>
        <source>By default that of the case&apos;s clock, or all of the history.</source>
        <translation>Por omisión, el del reloj del caso, o todo el historial.</translation>
    </message>
    <message>
        <source>Validate the offers, and list the curves and proxies that SCED would use.</source>
        <translation>Validar las ofertas y listar las curvas y sustitutas que usaría SCED.</translation>
    </message>
    <message>
        <source>Only this Resource.</source>
        <translation>Solo este Recurso.</translation>
    </message>
    <message>
        <source>Give only one of --day, --month, --year, and --from with --to.</source>
        <translation>Indique solo uno de --day, --month, --year, o --from con --to.</translation>
    </message>
    <message>
        <source>Expected a month, such as 2026-04.</source>
        <translation>Se esperaba un mes, como 2026-04.</translation>
    </message>
    <message>
        <source>Wrote the case with its awards, instructions, meters and prices to %1.</source>
        <translation>Se escribió el caso con sus adjudicaciones, instrucciones, mediciones y precios en %1.</translation>
    </message>
    <message>
        <source>Import these meter, price or CRR files first.</source>
        <translation>Importar primero estos archivos de medición, precios o CRR.</translation>
    </message>
    <message>
        <source>One Operating Day.</source>
        <translation>Un Día de Operación.</translation>
    </message>
    <message>
        <source>The first Operating Day.</source>
        <translation>El primer Día de Operación.</translation>
    </message>
    <message>
        <source>The last Operating Day, which is included.</source>
        <translation>El último Día de Operación, incluido.</translation>
    </message>
    <message>
        <source>A whole month.</source>
        <translation>Un mes completo.</translation>
    </message>
    <message>
        <source>A whole year.</source>
        <translation>Un año completo.</translation>
    </message>
    <message>
        <source>Settle make-whole, clawback, deviation and CRR amounts by QSE.</source>
        <translation>Liquidar por QSE los montos de compensación, reintegro, desviación y CRR.</translation>
    </message>
    <message>
        <source>It settles the days that the meters cover. With no meters it runs the next day&apos;s DAM, RUC and SCED to make them. CASE may also be a file of CRR Auction results.</source>
        <translation>Liquida los días que cubren las mediciones. Sin mediciones, las genera con el DAM, RUC y SCED del día siguiente. CASE también puede ser un archivo de resultados de subasta de CRR.</translation>
    </message>
    <message>
        <source>This QSE&apos;s statement, with each line&apos;s formula and inputs.</source>
        <translation>El estado de cuenta de este QSE, con la fórmula y las entradas de cada línea.</translation>
    </message>
    <message>
        <source>Settle under these rules too, side by side.</source>
        <translation>Liquidar también con estas reglas, lado a lado.</translation>
    </message>
    <message>
        <source>Make the meters and prices by the studies, even where the case has them.</source>
        <translation>Generar mediciones y precios con los estudios, aunque el caso los tenga.</translation>
    </message>
    <message>
        <source>The monthly posting of RUC make-whole charges (5.7.4).</source>
        <translation>La publicación mensual de cargos por compensación de RUC (5.7.4).</translation>
    </message>
    <message>
        <source>The annual report on RUC activity (5.8).</source>
        <translation>El informe anual de actividad de RUC (5.8).</translation>
    </message>
    <message>
        <source>Run the DAM, RUC and SCED, and write the case with the tables that they make.</source>
        <translation>Ejecutar DAM, RUC y SCED, y escribir el caso con las tablas que generan.</translation>
    </message>
    <message>
        <source>Edit its meters or prices, then settle it.</source>
        <translation>Edite sus mediciones o precios y luego liquídelo.</translation>
    </message>
    <message>
        <source>The posting after a CRR Auction, without bidders&apos; names (7.5.3.1).</source>
        <translation>La publicación tras una subasta de CRR, sin nombres de postores (7.5.3.1).</translation>
    </message>
    <message>
        <source>CASE may also be a file of CRR Auction results.</source>
        <translation>CASE también puede ser un archivo de resultados de subasta de CRR.</translation>
    </message>
    <message>
        <source>Only this auction.</source>
        <translation>Solo esta subasta.</translation>
    </message>
    <message>
        <source>This holder&apos;s own record instead.</source>
        <translation>En su lugar, el registro propio de este titular.</translation>
    </message>
    <message>
        <source>Give one direction, not both.</source>
        <translation>Indique un sentido, no ambos.</translation>
    </message>
    <message>
        <source>Give either --cap or --generic.</source>
        <translation>Indique --cap o --generic.</translation>
    </message>
    <message>
        <source>Work out a constraint&apos;s caps under Attachment P: irresolvable, net margin and IROL.</source>
        <translation>Calcular los topes de una restricción según el Anexo P: irresoluble, margen neto e IROL.</translation>
    </message>
    <message>
        <source>CONSTRAINT is a branch or a generic constraint.</source>
        <translation>CONSTRAINT es una rama o una restricción genérica.</translation>
    </message>
    <message>
        <source>By default the intact grid.</source>
        <translation>Por omisión, la red completa.</translation>
    </message>
    <message>
        <source>The time whose topology and load give the shift factors.</source>
        <translation>La hora cuya topología y carga dan los factores de distribución.</translation>
    </message>
    <message>
        <source>Limit the flow from the branch&apos;s first bus. By default, the way that it flows.</source>
        <translation>Limitar el flujo desde la primera barra de la rama. Por omisión, el sentido en que fluye.</translation>
    </message>
    <message>
        <source>Limit the flow from its second bus.</source>
        <translation>Limitar el flujo desde su segunda barra.</translation>
    </message>
    <message>
        <source>The frequency bias, in MW for 0.1 Hz, for the IROL cap.</source>
        <translation>El sesgo de frecuencia, en MW por 0.1 Hz, para el tope de IROL.</translation>
    </message>
    <message>
        <source>Days of SCED runs for the trigger and the net margin. By default 1.</source>
        <translation>Días de corridas de SCED para el umbral y el margen neto. Por omisión, 1.</translation>
    </message>
    <message>
        <source>The net margin so far this year, in $/MW.</source>
        <translation>El margen neto en lo que va del año, en $/MW.</translation>
    </message>
    <message>
        <source>Show the gap in offers that each generic Shadow Price cap will pay for.</source>
        <translation>Mostrar la diferencia entre ofertas que paga cada tope genérico de Precio Sombra.</translation>
    </message>
    <message>
        <source>The gap between two units&apos; shift factors, such as 0.02.</source>
        <translation>La diferencia entre los factores de distribución de dos unidades, como 0.02.</translation>
    </message>
    <message>
        <source>The gap between their offers. By default 150.</source>
        <translation>La diferencia entre sus ofertas. Por omisión, 150.</translation>
    </message>
    <message>
        <source>A rule set or a rule file.</source>
        <translation>Un conjunto o un archivo de reglas.</translation>
    </message>
    <message>
        <source>Give a constraint its own Shadow Price cap in SCED.</source>
        <translation>Dar a una restricción su propio tope de Precio Sombra en SCED.</translation>
    </message>
    <message>
        <source>The cap, in $/MW.</source>
        <translation>El tope, en $/MW.</translation>
    </message>
    <message>
        <source>Put the generic cap back.</source>
        <translation>Restablecer el tope genérico.</translation>
    </message>
    <message>
        <source>Start from a variant saved in the case or session.</source>
        <translation>Partir de una variante guardada en el caso o la sesión.</translation>
    </message>
    <message>
        <source>Start from the ORDC of that date or time, with its floors.</source>
        <translation>Partir de la ORDC de esa fecha u hora, con sus pisos.</translation>
    </message>
    <message>
        <source>Value of Lost Load.</source>
        <translation>Valor de la carga no servida.</translation>
    </message>
    <message>
        <source>Minimum Contingency Level.</source>
        <translation>Nivel Mínimo de Contingencia.</translation>
    </message>
    <message>
        <source>The mean, already shifted.</source>
        <translation>La media, ya desplazada.</translation>
    </message>
    <message>
        <source>The standard deviation.</source>
        <translation>La desviación estándar.</translation>
    </message>
    <message>
        <source>There was no ORDC then. It ran from June 2014 until real-time co-optimisation began in December 2025.</source>
        <translation>Entonces no había ORDC. Rigió desde junio de 2014 hasta el inicio de la cooptimización en tiempo real, en diciembre de 2025.</translation>
    </message>
    <message>
        <source>%1 in the AS Plan.</source>
        <translation>%1 en el Plan de AS.</translation>
    </message>
    <message>
        <source>The AORDC&apos;s mean, mu*.</source>
        <translation>La media de la AORDC, mu*.</translation>
    </message>
    <message>
        <source>The AORDC&apos;s standard deviation, sigma*.</source>
        <translation>La desviación estándar de la AORDC, sigma*.</translation>
    </message>
    <message>
        <source>The lowest price within each plan.</source>
        <translation>El precio mínimo dentro de cada plan.</translation>
    </message>
    <message>
        <source>blended, or hierarchical as before NPRR1268.</source>
        <translation>blended, o hierarchical como antes de NPRR1268.</translation>
    </message>
    <message>
        <source>RUC&apos;s curves, in which Non-Spin stops at its plan.</source>
        <translation>Las curvas de RUC, en las que Non-Spin termina en su plan.</translation>
    </message>
    <message>
        <source>Case &amp;tables…</source>
        <translation>&amp;Tablas del caso…</translation>
    </message>
    <message>
        <source>%1 is not in the state that it must be in, in hour %2 of the study.</source>
        <translation>%1 no está en el estado obligatorio, en la hora %2 del estudio.</translation>
    </message>
    <message>
        <source>%1 stops before its minimum up time, in hour %2 of the study.</source>
        <translation>%1 para antes de su tiempo mínimo de operación, en la hora %2 del estudio.</translation>
    </message>
    <message>
        <source>%1 starts before its minimum down time, in hour %2 of the study.</source>
        <translation>%1 arranca antes de su tiempo mínimo de paro, en la hora %2 del estudio.</translation>
    </message>
    <message>
        <source>%1 is outside its output limits in hour %2 of the study.</source>
        <translation>%1 está fuera de sus límites de generación en la hora %2 del estudio.</translation>
    </message>
    <message>
        <source>%1 changes its output too fast in hour %2 of the study.</source>
        <translation>%1 cambia su generación demasiado rápido en la hora %2 del estudio.</translation>
    </message>
    <message>
        <source>%1 holds reserve that it cannot give, in hour %2 of the study.</source>
        <translation>%1 tiene reserva que no puede dar, en la hora %2 del estudio.</translation>
    </message>
    <message>
        <source>%1 makes a transition that its train does not allow, in hour %2 of the study.</source>
        <translation>%1 hace una transición que su tren no permite, en la hora %2 del estudio.</translation>
    </message>
    <message>
        <source>%1 is outside its power or energy limits in hour %2 of the study.</source>
        <translation>%1 está fuera de sus límites de potencia o energía en la hora %2 del estudio.</translation>
    </message>
    <message>
        <source>A bid or offer is awarded outside its limits.</source>
        <translation>Se adjudica una oferta fuera de sus límites.</translation>
    </message>
    <message>
        <source>The constraint %1 is not met.</source>
        <translation>No se cumple la restricción %1.</translation>
    </message>
    <message>
        <source>Supply and demand differ in hour %1 of the study.</source>
        <translation>La oferta y la demanda difieren en la hora %1 del estudio.</translation>
    </message>
    <message>
        <source>There is too little %1 in hour %2 of the study.</source>
        <translation>No hay suficiente %1 en la hora %2 del estudio.</translation>
    </message>
    <message>
        <source>The schedule does not match the study.</source>
        <translation>El programa no corresponde al estudio.</translation>
    </message>
    <message>
        <source>No schedule passed the check. %1</source>
        <translation>Ningún programa pasó la verificación. %1</translation>
    </message>
    <message>
        <source>No schedule can meet the load, the required reserves and the units&apos; limits.</source>
        <translation>Ningún programa puede cumplir la carga, las reservas requeridas y los límites de las unidades.</translation>
    </message>
    <message>
        <source>Choosing commitments</source>
        <translation>Eligiendo asignaciones</translation>
    </message>
    <message>
        <source>Pricing the schedule</source>
        <translation>Valorando el programa</translation>
    </message>
    <message>
        <source>No schedule was found within the time limit. Allow more time.</source>
        <translation>No se halló un programa dentro del límite de tiempo. Dé más tiempo.</translation>
    </message>
    <message>
        <source>%1 has a missing, negative or out-of-range value.</source>
        <translation>%1 tiene un valor faltante, negativo o fuera de rango.</translation>
    </message>
    <message>
        <source>The study has no hours.</source>
        <translation>El estudio no tiene horas.</translation>
    </message>
    <message>
        <source>The load or a penalty</source>
        <translation>La carga o una penalización</translation>
    </message>
    <message>
        <source>%1 has a minimum output above its maximum.</source>
        <translation>%1 tiene una generación mínima mayor que la máxima.</translation>
    </message>
    <message>
        <source>%1 has an energy price that falls as output rises.</source>
        <translation>%1 tiene un precio de energía que baja al subir la generación.</translation>
    </message>
    <message>
        <source>A combined-cycle train</source>
        <translation>Un tren de ciclo combinado</translation>
    </message>
    <message>
        <source>%1 are configurations of one train, and cannot be on together.</source>
        <translation>%1 son configuraciones de un mismo tren y no pueden operar juntas.</translation>
    </message>
    <message>
        <source>A bid or offer</source>
        <translation>Una oferta de compra o venta</translation>
    </message>
    <message>
        <source>Pricing each unit</source>
        <translation>Valorando cada unidad</translation>
    </message>
    <message>
        <source>Proving a lower bound</source>
        <translation>Probando una cota inferior</translation>
    </message>
    <message>
        <source>Improving the schedule</source>
        <translation>Mejorando el programa</translation>
    </message>
    <message>
        <source>Beyond its share of the MCL, %1 takes evenly spaced 1 MW segments of the AORDC down to %2 (4.4.12(7)(b)).</source>
        <translation>Además de su parte del MCL, %1 toma segmentos equidistantes de 1 MW de la AORDC hasta bajar a %2 (4.4.12(7)(b)).</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Curva</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>Variante</translation>
    </message>
    <message>
        <source>No variants are saved.</source>
        <translation>No hay variantes guardadas.</translation>
    </message>
    <message>
        <source>The last day is before the first.</source>
        <translation>El último día es anterior al primero.</translation>
    </message>
    <message>
        <source>A Flowgate Right needs its flowgate, and any other CRR its source and sink.</source>
        <translation>Un Derecho de Flowgate necesita su flowgate, y cualquier otro CRR su origen y destino.</translation>
    </message>
    <message>
        <source>Only a PCRR can have the refund option.</source>
        <translation>Solo un PCRR puede tener la opción de reembolso.</translation>
    </message>
    <message>
        <source>A Flowgate Right cannot be pre-assigned.</source>
        <translation>Un Derecho de Flowgate no puede preasignarse.</translation>
    </message>
    <message>
        <source>A PCRR needs the technology of its Resource.</source>
        <translation>Un PCRR necesita la tecnología de su Recurso.</translation>
    </message>
    <message>
        <source>The refund option is not open to solid-fuel or combined-cycle Resources (7.4.2.2).</source>
        <translation>La opción de reembolso no aplica a Recursos de combustible sólido o ciclo combinado (7.4.2.2).</translation>
    </message>
    <message>
        <source>Bid %1: %2 is no hub, Load Zone, Resource or bus of this case.</source>
        <translation>Oferta %1: %2 no es un Hub, Zona de Carga, Recurso ni barra de este caso.</translation>
    </message>
    <message>
        <source>Pricing with commitments fixed</source>
        <translation>Calculando precios con asignaciones fijas</translation>
    </message>
    <message>
        <source>The case has no load forecast for %1, which the DAM needs for its distribution factors.</source>
        <translation>El caso no tiene pronóstico de carga para %1, que el DAM necesita para distribuir la carga.</translation>
    </message>
    <message>
        <source>Only the hours from %1 to %2 have a load forecast, so only they are cleared.</source>
        <translation>Solo las horas de %1 a %2 tienen pronóstico de carga, así que solo esas se resuelven.</translation>
    </message>
    <message>
        <source>%1 has begun, so its Day-Ahead Market is closed.</source>
        <translation>%1 ya empezó, así que su Mercado del Día Previo está cerrado.</translation>
    </message>
    <message>
        <source>Published the DAM for %1. Awards: %2. Commitments added to the COP: %3.</source>
        <translation>Se publicó el DAM de %1. Adjudicaciones: %2. Asignaciones agregadas al COP: %3.</translation>
    </message>
    <message>
        <source>Three-part offer</source>
        <translation>Oferta de tres partes</translation>
    </message>
    <message>
        <source>Resource&apos;s own curve</source>
        <translation>Curva propia del Recurso</translation>
    </message>
    <message>
        <source>Energy-only offer</source>
        <translation>Oferta solo de energía</translation>
    </message>
    <message>
        <source>Energy bid</source>
        <translation>Compra de energía</translation>
    </message>
    <message>
        <source>PTP Obligation</source>
        <translation>Obligación PTP</translation>
    </message>
    <message>
        <source>Ancillary Service</source>
        <translation>Servicio Auxiliar</translation>
    </message>
    <message>
        <source>Its price is outside the offer floor and cap (4.4.11).</source>
        <translation>Su precio está fuera del piso y el tope de oferta (4.4.11).</translation>
    </message>
    <message>
        <source>Its price is above the most that the service may cost (4.5.1(10)).</source>
        <translation>Su precio supera lo máximo que puede costar el servicio (4.5.1(10)).</translation>
    </message>
    <message>
        <source>These rules take no Ancillary Service Only Offers (4.5.1(4)).</source>
        <translation>Estas reglas no admiten ofertas solo de Servicios Auxiliares (4.5.1(4)).</translation>
    </message>
    <message>
        <source>A block needs a Load Resource that is On-Line and has no bid curve (4.5.1(4)).</source>
        <translation>Un bloque necesita un Recurso de Carga en línea y sin curva de compra (4.5.1(4)).</translation>
    </message>
    <message>
        <source>Its Settlement Point is de-energised in some hours.</source>
        <translation>Su Punto de Liquidación está desenergizado en algunas horas.</translation>
    </message>
    <message>
        <source>It would have cleared above its bid in some hours (4.5.1(14)).</source>
        <translation>Se habría adjudicado por encima de su oferta en algunas horas (4.5.1(14)).</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Horas</translation>
    </message>
    <message>
        <source>Hour from</source>
        <translation>Hora desde</translation>
    </message>
    <message>
        <source>Forecast (MW)</source>
        <translation>Pronóstico (MW)</translation>
    </message>
    <message>
        <source>Cleared (MW)</source>
        <translation>Adjudicado (MW)</translation>
    </message>
    <message>
        <source>Lambda ($/MWh)</source>
        <translation>Lambda ($/MWh)</translation>
    </message>
    <message>
        <source>Bids: %1, of which %2 cleared. Imbalance: %3.
System Lambda is the shadow price of the power balance, and each MCPC that of its service, in a run with commitments and blocks fixed (4.5.1(9)).</source>
        <translation>Compras: %1, con %2 adjudicados. Desbalance: %3.
La Lambda del Sistema es el precio sombra del balance de potencia, y cada MCPC el de su servicio, en una corrida con asignaciones y bloques fijos (4.5.1(9)).</translation>
    </message>
    <message>
        <source>Ancillary Services</source>
        <translation>Servicios Auxiliares</translation>
    </message>
    <message>
        <source>Plan (MWh)</source>
        <translation>Plan (MWh)</translation>
    </message>
    <message>
        <source>Self-arranged (MWh)</source>
        <translation>Autoabastecido (MWh)</translation>
    </message>
    <message>
        <source>Awarded (MWh)</source>
        <translation>Adjudicado (MWh)</translation>
    </message>
    <message>
        <source>Short (MWh)</source>
        <translation>Faltante (MWh)</translation>
    </message>
    <message>
        <source>Mean MCPC ($/MW)</source>
        <translation>MCPC medio ($/MW)</translation>
    </message>
    <message>
        <source>The case has no Ancillary Service Plan for this day.</source>
        <translation>El caso no tiene Plan de Servicios Auxiliares para este día.</translation>
    </message>
    <message>
        <source>Short = plan − self-arranged − awarded, hour by hour (4.5.1(4)(d)).</source>
        <translation>Faltante = plan − autoabastecido − adjudicado, hora por hora (4.5.1(4)(d)).</translation>
    </message>
    <message>
        <source>Hubs and zones</source>
        <translation>Hubs y zonas</translation>
    </message>
    <message>
        <source>Settlement Point</source>
        <translation>Punto de Liquidación</translation>
    </message>
    <message>
        <source>Lowest ($/MWh)</source>
        <translation>Mínimo ($/MWh)</translation>
    </message>
    <message>
        <source>Mean ($/MWh)</source>
        <translation>Media ($/MWh)</translation>
    </message>
    <message>
        <source>Highest ($/MWh)</source>
        <translation>Máximo ($/MWh)</translation>
    </message>
    <message>
        <source>Highest from</source>
        <translation>Máximo desde</translation>
    </message>
    <message>
        <source>DASPP is the LMPs of its buses, weighted by load for a zone and evenly for a hub (4.5.1(5), (6)).</source>
        <translation>DASPP son los LMP de sus barras, ponderados por carga en una zona y por igual en un Hub (4.5.1(5), (6)).</translation>
    </message>
    <message>
        <source>Resources</source>
        <translation>Recursos</translation>
    </message>
    <message>
        <source>Resource</source>
        <translation>Recurso</translation>
    </message>
    <message>
        <source>DAM hours</source>
        <translation>Horas DAM</translation>
    </message>
    <message>
        <source>Energy (MWh)</source>
        <translation>Energía (MWh)</translation>
    </message>
    <message>
        <source>Energy revenue ($)</source>
        <translation>Ingreso por energía ($)</translation>
    </message>
    <message>
        <source>AS revenue ($)</source>
        <translation>Ingreso por AS ($)</translation>
    </message>
    <message>
        <source>Offered cost ($)</source>
        <translation>Costo ofertado ($)</translation>
    </message>
    <message>
        <source>No Resource cleared.</source>
        <translation>Ningún Recurso adjudicado.</translation>
    </message>
    <message>
        <source>The DAM committed it, though its revenue is %1 below its offer. Commitments cannot set prices, so settlement may make it whole (4.6.2.3).</source>
        <translation>El DAM lo asignó, aunque su ingreso queda %1 bajo su oferta. Las asignaciones no fijan precios, así que la liquidación puede compensarlo (4.6.2.3).</translation>
    </message>
    <message>
        <source>The DAM committed it, and its revenue covers its offer with %1 to spare.</source>
        <translation>El DAM lo asignó, y su ingreso cubre su oferta con %1 de sobra.</translation>
    </message>
    <message>
        <source>Bids and offers</source>
        <translation>Compras y ventas</translation>
    </message>
    <message>
        <source>Bid</source>
        <translation>Oferta</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>At</source>
        <translation>En</translation>
    </message>
    <message>
        <source>Price ($)</source>
        <translation>Precio ($)</translation>
    </message>
    <message>
        <source>Mean clearing ($)</source>
        <translation>Precio medio ($)</translation>
    </message>
    <message>
        <source>Offered (MWh)</source>
        <translation>Ofertado (MWh)</translation>
    </message>
    <message>
        <source>Cleared (MWh)</source>
        <translation>Adjudicado (MWh)</translation>
    </message>
    <message>
        <source>The dam_bids table has no rows for this day.</source>
        <translation>La tabla dam_bids no tiene filas para este día.</translation>
    </message>
    <message>
        <source>It clears in each hour that the price is on its side, and in part where it sets the price.</source>
        <translation>Se adjudica en cada hora en que el precio le favorece, y en parte donde fija el precio.</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>Restricciones</translation>
    </message>
    <message>
        <source>No limit binds.</source>
        <translation>Ningún límite activo.</translation>
    </message>
    <message>
        <source>Over (MW)</source>
        <translation>Exceso (MW)</translation>
    </message>
    <message>
        <source>Each LMP is System Lambda less this shadow price times the bus&apos;s shift factor. A limit that is passed is priced at its penalty (22P, Appendix 2).</source>
        <translation>Cada LMP es la Lambda del Sistema menos este precio sombra por el factor de distribución de la barra. Un límite excedido se valora a su penalización (22P, Apéndice 2).</translation>
    </message>
    <message>
        <source>Oversold limits</source>
        <translation>Límites sobrevendidos</translation>
    </message>
    <message>
        <source>CRRs tested: %1. No limit is oversold.</source>
        <translation>CRR probados: %1. Ningún límite está sobrevendido.</translation>
    </message>
    <message>
        <source>Oversold (MW)</source>
        <translation>Sobreventa (MW)</translation>
    </message>
    <message>
        <source>The flow of every outstanding CRR on this day&apos;s grid. An option counts only where it adds to the flow (4.5.1(2)).</source>
        <translation>El flujo de todos los CRR vigentes en la red de este día. Una opción solo cuenta donde suma al flujo (4.5.1(2)).</translation>
    </message>
    <message>
        <source>Oversold CRRs</source>
        <translation>CRR sobrevendidos</translation>
    </message>
    <message>
        <source>Held (MW)</source>
        <translation>En cartera (MW)</translation>
    </message>
    <message>
        <source>No CRR is oversold.</source>
        <translation>Ningún CRR está sobrevendido.</translation>
    </message>
    <message>
        <source>Its MW times the share of the flow that is oversold, on the worst limit that it presses.</source>
        <translation>Sus MW por la fracción sobrevendida del flujo, en el peor límite que presiona.</translation>
    </message>
    <message>
        <source>Cleared %1 MWh of bids, against a forecast of %2 MWh. Mean System Lambda: %3/MWh. Resources committed: %4. Proved gap: %5%.</source>
        <translation>Se adjudicaron %1 MWh de compras, frente a un pronóstico de %2 MWh. Lambda del Sistema media: %3/MWh. Recursos asignados: %4. Brecha probada: %5%.</translation>
    </message>
    <message>
        <source>The case has no Three-Part Supply Offers, so every available Resource offers its verifiable or generic costs.</source>
        <translation>El caso no tiene Ofertas de Tres Partes, así que cada Recurso disponible oferta sus costos verificables o genéricos.</translation>
    </message>
    <message>
        <source>The case has no energy bids for this day, so each zone bids its load forecast at the offer cap.</source>
        <translation>El caso no tiene compras de energía para este día, así que cada zona compra su pronóstico de carga al tope de oferta.</translation>
    </message>
    <message>
        <source>The power balance or a limit could not be kept, so some prices are penalties.</source>
        <translation>No se pudo mantener el balance de potencia o un límite, así que algunos precios son penalizaciones.</translation>
    </message>
    <message>
        <source>Day-Ahead Market for %1</source>
        <translation>Mercado del Día Previo de %1</translation>
    </message>
    <message>
        <source>Awards</source>
        <translation>Adjudicaciones</translation>
    </message>
    <message>
        <source>Resource or bid</source>
        <translation>Recurso u oferta</translation>
    </message>
    <message>
        <source>Nothing cleared.</source>
        <translation>No se adjudicó nada.</translation>
    </message>
    <message>
        <source>The DAM&apos;s voltage bands must rise, and each list of penalties must be one longer than they are.</source>
        <translation>Las bandas de tensión del DAM deben ser crecientes, y cada lista de penalizaciones debe tener un elemento más que ellas.</translation>
    </message>
    <message>
        <source>The DAM&apos;s search stopped with a proved gap of %1%.</source>
        <translation>La búsqueda del DAM paró con una brecha probada de %1%.</translation>
    </message>
    <message>
        <source>These CRRs name points that the case does not have, and were left out of the feasibility test: %1.</source>
        <translation>Estos CRR nombran puntos que el caso no tiene y se omitieron de la prueba de factibilidad: %1.</translation>
    </message>
    <message>
        <source>Testing the CRRs for feasibility</source>
        <translation>Probando la factibilidad de los CRR</translation>
    </message>
    <message>
        <source>%1 is not on the hour.</source>
        <translation>%1 no es una hora en punto.</translation>
    </message>
    <message>
        <source>An Ancillary Service offer names its service, and no other bid does.</source>
        <translation>Una oferta de Servicio Auxiliar nombra su servicio, y ninguna otra lo hace.</translation>
    </message>
    <message>
        <source>An Ancillary Service offer cannot have a negative price.</source>
        <translation>Una oferta de Servicio Auxiliar no puede tener precio negativo.</translation>
    </message>
    <message>
        <source>The bid needs a Settlement Point.</source>
        <translation>La oferta necesita un Punto de Liquidación.</translation>
    </message>
    <message>
        <source>A PTP Obligation names its sink, and no other bid does.</source>
        <translation>Una Obligación PTP nombra su destino, y ninguna otra oferta lo hace.</translation>
    </message>
    <message>
        <source>Only an Ancillary Service offer names a Resource. For energy, give the Resource as the point.</source>
        <translation>Solo una oferta de Servicio Auxiliar nombra un Recurso. Para energía, indique el Recurso como punto.</translation>
    </message>
    <message>
        <source>The source and the sink are the same.</source>
        <translation>El origen y el destino son el mismo.</translation>
    </message>
    <message>
        <source>The %1 table records instructions, and cannot be edited.</source>
        <translation>La tabla %1 registra instrucciones y no se puede editar.</translation>
    </message>
    <message>
        <source>The %1 table would be wrong: %2</source>
        <translation>La tabla %1 quedaría incorrecta: %2</translation>
    </message>
    <message>
        <source>blank</source>
        <translation>en blanco</translation>
    </message>
    <message>
        <source>%1 from %2 to %3</source>
        <translation>%1 de %2 a %3</translation>
    </message>
    <message>
        <source>That row is no longer in the table.</source>
        <translation>Esa fila ya no está en la tabla.</translation>
    </message>
    <message>
        <source>Added %1 to %2.</source>
        <translation>Se agregó %1 a %2.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>No se cambió nada.</translation>
    </message>
    <message>
        <source>Changed %1 in %2: %3.</source>
        <translation>Se cambió %1 en %2: %3.</translation>
    </message>
    <message>
        <source>Deleted %1 from %2.</source>
        <translation>Se eliminó %1 de %2.</translation>
    </message>
    <message>
        <source>There is no AS Plan for the hours to be written.</source>
        <translation>No hay Plan de AS para las horas por escribir.</translation>
    </message>
    <message>
        <source>No column gives the time of each row.</source>
        <translation>Ninguna columna da la hora de cada fila.</translation>
    </message>
    <message>
        <source>There are no rows to import.</source>
        <translation>No hay filas que importar.</translation>
    </message>
    <message>
        <source>Imported %1 rows for the curves from %2.</source>
        <translation>Se importaron %1 filas para las curvas desde %2.</translation>
    </message>
    <message>
        <source>There is no such file, or it cannot be read.</source>
        <translation>El archivo no existe o no se puede leer.</translation>
    </message>
    <message>
        <source>The case must be &quot;sample&quot;, or hold the files of a case.</source>
        <translation>El caso debe ser &quot;sample&quot; o contener los archivos de un caso.</translation>
    </message>
    <message>
        <source>A drill may have %1 events and %2 actions at most.</source>
        <translation>Un simulacro puede tener hasta %1 eventos y %2 acciones.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a bundled drill (%2) nor a file.</source>
        <translation>&quot;%1&quot; no es un simulacro incluido (%2) ni un archivo.</translation>
    </message>
    <message>
        <source>A run may have %1 actions at most.</source>
        <translation>Una ejecución puede tener hasta %1 acciones.</translation>
    </message>
    <message>
        <source>These actions were recorded in the drill %1.</source>
        <translation>Estas acciones se registraron en el simulacro %1.</translation>
    </message>
    <message>
        <source>A curve must be a list of points, such as [[0, 20], [100, 35]].</source>
        <translation>Una curva debe ser una lista de puntos, como [[0, 20], [100, 35]].</translation>
    </message>
    <message>
        <source>A change table file must hold one matrix.</source>
        <translation>Un archivo de tabla de cambios debe contener una matriz.</translation>
    </message>
    <message>
        <source>A change must have 7 values, and switch off one branch or generator, or change an area&apos;s load.</source>
        <translation>Un cambio debe tener 7 valores y desconectar una rama o un generador, o cambiar la carga de un área.</translation>
    </message>
    <message>
        <source>This file holds changes to another case, not a whole network.</source>
        <translation>Este archivo contiene cambios a otro caso, no una red completa.</translation>
    </message>
    <message>
        <source>The load loss is more than this impedance allows.</source>
        <translation>Las pérdidas con carga superan lo que permite esta impedancia.</translation>
    </message>
    <message>
        <source>Bus %1 needs a base voltage.</source>
        <translation>La barra %1 necesita una tensión base.</translation>
    </message>
    <message>
        <source>Impedance correction tables are not applied.</source>
        <translation>No se aplican las tablas de corrección de impedancia.</translation>
    </message>
    <message>
        <source>The network has no row %1.</source>
        <translation>La red no tiene la fila %1.</translation>
    </message>
    <message>
        <source>A load change needs an area of the network, and an hour from 1 to %1 as its label.</source>
        <translation>Un cambio de carga necesita un área de la red y, como etiqueta, una hora de 1 a %1.</translation>
    </message>
    <message>
        <source>A change table has no dates. Its hour 1 is taken to start at %1.</source>
        <translation>Una tabla de cambios no tiene fechas. Se supone que su hora 1 empieza el %1.</translation>
    </message>
    <message>
        <source>A change table needs its network. Import the two together.</source>
        <translation>Una tabla de cambios necesita su red. Importe ambas juntas.</translation>
    </message>
    <message>
        <source>Resources added, each with the highest HSL that the report shows for it: %1.</source>
        <translation>Recursos agregados, cada uno con el mayor HSL que le muestra el reporte: %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known category, so %2 is given OTHER.</source>
        <translation>&quot;%1&quot; no es una categoría conocida, así que %2 queda como OTHER.</translation>
    </message>
    <message>
        <source>The zones sum to %1, not to this total. The total is used.</source>
        <translation>Las zonas suman %1, no este total. Se usa el total.</translation>
    </message>
    <message>
        <source>These hours, for every Resource, pass the limit of %1 rows. Import a shorter period.</source>
        <translation>Estas horas, para todos los Recursos, superan el límite de %1 filas. Importe un periodo más corto.</translation>
    </message>
    <message>
        <source>The case has no %1 Resource to give this forecast to.</source>
        <translation>El caso no tiene un Recurso %1 al cual dar este pronóstico.</translation>
    </message>
    <message>
        <source>The %1 forecast is shared among the %2 Resources in service, by size.</source>
        <translation>El pronóstico %1 se reparte por tamaño entre los %2 Recursos en servicio.</translation>
    </message>
    <message>
        <source>ERCOT&apos;s zones are not the network&apos;s areas, so the system load is shared among the areas by their own load.</source>
        <translation>Las zonas de ERCOT no son las áreas de la red, así que la carga del sistema se reparte entre las áreas según su propia carga.</translation>
    </message>
    <message>
        <source>The report has %1 out at %2, which is more than the case&apos;s fleet. Import the 60-day SCED or DAM Resource data with it.</source>
        <translation>El reporte tiene %1 fuera el %2, más que el parque del caso. Importe con él los datos de Recursos de SCED o DAM a 60 días.</translation>
    </message>
    <message>
        <source>The outage report names no units, so its MW derate every Resource but wind and solar in proportion, in place of their COP limits.</source>
        <translation>El reporte de salidas no nombra unidades, así que sus MW reducen en proporción todo Recurso no eólico ni solar, en lugar de sus límites del COP.</translation>
    </message>
    <message>
        <source>No study uses this report: %1.</source>
        <translation>Ningún estudio usa este reporte: %1.</translation>
    </message>
    <message>
        <source>These columns are of no known layout: %1. Map them to a table of the case.</source>
        <translation>Estas columnas no tienen un formato conocido: %1. Asócielas a una tabla del caso.</translation>
    </message>
    <message>
        <source>There are no files here.</source>
        <translation>Aquí no hay archivos.</translation>
    </message>
    <message>
        <source>Rows are left out for names that match no Resource: %1.</source>
        <translation>Se omiten las filas de nombres que no coinciden con ningún Recurso: %1.</translation>
    </message>
    <message>
        <source>Imported %1.</source>
        <translation>Se importó %1.</translation>
    </message>
    <message>
        <source>A whole case</source>
        <translation>Un caso completo</translation>
    </message>
    <message>
        <source>The rule set stays %1, though the imported case names %2.</source>
        <translation>Las reglas siguen siendo %1, aunque el caso importado indica %2.</translation>
    </message>
    <message>
        <source>Checking the case</source>
        <translation>Revisando el caso</translation>
    </message>
    <message>
        <source>After the import, the %1 table would be wrong at %2: %3</source>
        <translation>Tras importar, la tabla %1 quedaría incorrecta en %2: %3</translation>
    </message>
    <message>
        <source>Tables changed</source>
        <translation>Tablas que cambian</translation>
    </message>
    <message>
        <source>Rows before</source>
        <translation>Filas antes</translation>
    </message>
    <message>
        <source>Rows after</source>
        <translation>Filas después</translation>
    </message>
    <message>
        <source>Nothing in the case changes.</source>
        <translation>Nada cambia en el caso.</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Archivos</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Leído como</translation>
    </message>
    <message>
        <source>Names that match no Resource</source>
        <translation>Nombres que no son de ningún Recurso</translation>
    </message>
    <message>
        <source>Rows left out</source>
        <translation>Filas omitidas</translation>
    </message>
    <message>
        <source>Perhaps</source>
        <translation>Quizá</translation>
    </message>
    <message>
        <source>Tightest hour of each day, after the reserve target</source>
        <translation>Hora más ajustada de cada día, descontada la meta de reserva</translation>
    </message>
    <message>
        <source>The outage does not end after it starts, so it is left out.</source>
        <translation>La salida no termina después de empezar, así que se omite.</translation>
    </message>
    <message>
        <source>Case table &quot;%1&quot;</source>
        <translation>Tabla del caso &quot;%1&quot;</translation>
    </message>
    <message>
        <source>MATPOWER change table</source>
        <translation>Tabla de cambios de MATPOWER</translation>
    </message>
    <message>
        <source>Network model</source>
        <translation>Modelo de red</translation>
    </message>
    <message>
        <source>Not a table</source>
        <translation>No es una tabla</translation>
    </message>
    <message>
        <source>No table was found here: no row names two or more columns.</source>
        <translation>No se halló una tabla: ninguna fila nombra dos o más columnas.</translation>
    </message>
    <message>
        <source>PGLib-UC benchmark</source>
        <translation>Caso de prueba PGLib-UC</translation>
    </message>
    <message>
        <source>This is no known table, so it is not counted.</source>
        <translation>Esta tabla no es conocida, así que no se cuenta.</translation>
    </message>
    <message>
        <source>First</source>
        <translation>Primero</translation>
    </message>
    <message>
        <source>Last</source>
        <translation>Último</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>Suma</translation>
    </message>
    <message>
        <source>No column holds numbers.</source>
        <translation>Ninguna columna contiene números.</translation>
    </message>
    <message>
        <source>Rows marked PREAWARD: %1. They are settled as purchases or sales at the price in the file.</source>
        <translation>Filas marcadas PREAWARD: %1. Se liquidan como compras o ventas al precio del archivo.</translation>
    </message>
    <message>
        <source>The gap asked for was proved.</source>
        <translation>Se probó la brecha solicitada.</translation>
    </message>
    <message>
        <source>The search found nothing better, though the gap asked for is not proved.</source>
        <translation>La búsqueda no halló nada mejor, aunque no se probó la brecha solicitada.</translation>
    </message>
    <message>
        <source>The time limit ended the search.</source>
        <translation>El límite de tiempo terminó la búsqueda.</translation>
    </message>
    <message>
        <source>The search was cancelled.</source>
        <translation>Se canceló la búsqueda.</translation>
    </message>
    <message>
        <source>Thermal units on</source>
        <translation>Unidades térmicas en línea</translation>
    </message>
    <message>
        <source>Renewable output (MW)</source>
        <translation>Generación renovable (MW)</translation>
    </message>
    <message>
        <source>Reserve required (MW)</source>
        <translation>Reserva requerida (MW)</translation>
    </message>
    <message>
        <source>Unit commitment of %1</source>
        <translation>Asignación de unidades de %1</translation>
    </message>
    <message>
        <source>The checked schedule of %1 units over %2 hours costs %3.</source>
        <translation>El programa verificado de %1 unidades en %2 horas cuesta %3.</translation>
    </message>
    <message>
        <source>None can cost less than %1: a gap of %2%.</source>
        <translation>Ninguno puede costar menos de %1: una brecha de %2%.</translation>
    </message>
    <message>
        <source>From their initial state, these units cannot keep their own limits: %1.</source>
        <translation>Desde su estado inicial, estas unidades no pueden cumplir sus propios límites: %1.</translation>
    </message>
    <message>
        <source>Units times hours may not pass %1.</source>
        <translation>Unidades por horas no puede superar %1.</translation>
    </message>
    <message>
        <source>spinning reserve</source>
        <translation>reserva rodante</translation>
    </message>
    <message>
        <source>There are %1 values for %2 hours.</source>
        <translation>Hay %1 valores para %2 horas.</translation>
    </message>
    <message>
        <source>The cost curve must run from the minimum output to the maximum.</source>
        <translation>La curva de costo debe ir de la generación mínima a la máxima.</translation>
    </message>
    <message>
        <source>Output must rise along the cost curve, and its slope may not fall.</source>
        <translation>La generación debe crecer a lo largo de la curva de costo, y su pendiente no puede bajar.</translation>
    </message>
    <message>
        <source>Starts must be listed from hot to cold, and their costs may not fall.</source>
        <translation>Los arranques deben listarse de caliente a frío, y sus costos no pueden bajar.</translation>
    </message>
    <message>
        <source>%1 is the name of a thermal unit as well.</source>
        <translation>%1 también es el nombre de una unidad térmica.</translation>
    </message>
    <message>
        <source>The file is larger than %1 MB.</source>
        <translation>El archivo supera %1 MB.</translation>
    </message>
    <message>
        <source>The report has no rows.</source>
        <translation>El reporte no tiene filas.</translation>
    </message>
    <message>
        <source>The report has no SCED run at %1. Its runs are from %2 to %3.</source>
        <translation>El reporte no tiene corrida de SCED el %1. Sus corridas van de %2 a %3.</translation>
    </message>
    <message>
        <source>An award starts on the hour.</source>
        <translation>Una adjudicación empieza en hora en punto.</translation>
    </message>
    <message>
        <source>This kind of award needs a Resource.</source>
        <translation>Este tipo de adjudicación necesita un Recurso.</translation>
    </message>
    <message>
        <source>An award needs a QSE or a Resource.</source>
        <translation>Una adjudicación necesita un QSE o un Recurso.</translation>
    </message>
    <message>
        <source>An Ancillary Service award names its service, and no other award does.</source>
        <translation>Una adjudicación de Servicio Auxiliar nombra su servicio, y ninguna otra lo hace.</translation>
    </message>
    <message>
        <source>Only an award on a Resource&apos;s own curve may be negative.</source>
        <translation>Solo puede ser negativa una adjudicación sobre la curva propia de un Recurso.</translation>
    </message>
    <message>
        <source>The %1 held for %2 is offered from %3, and may not be below %4.</source>
        <translation>El %1 reservado para %2 se oferta desde %3, y no puede estar bajo %4.</translation>
    </message>
    <message>
        <source>Reg-Up and RRS</source>
        <translation>Reg-Up y RRS</translation>
    </message>
    <message>
        <source>Off-Line Non-Spin</source>
        <translation>Non-Spin fuera de línea</translation>
    </message>
    <message>
        <source>On-Line Non-Spin</source>
        <translation>Non-Spin en línea</translation>
    </message>
    <message>
        <source>It holds reserve, and has neither a valid curve nor an Output Schedule.</source>
        <translation>Tiene reserva y no tiene curva válida ni programa de generación.</translation>
    </message>
    <message>
        <source>The case&apos;s clock reads %1, and only moves forward.</source>
        <translation>El reloj del caso marca %1 y solo avanza.</translation>
    </message>
    <message>
        <source>The clock moves by a year at most in one step.</source>
        <translation>El reloj avanza como máximo un año por paso.</translation>
    </message>
    <message>
        <source>Moved the case&apos;s clock from %1 to %2.</source>
        <translation>Se movió el reloj del caso de %1 a %2.</translation>
    </message>
    <message>
        <source>The solver found no least-cost selection.</source>
        <translation>El optimizador no halló una selección de menor costo.</translation>
    </message>
    <message>
        <source>Least cost (reference)</source>
        <translation>Menor costo (referencia)</translation>
    </message>
    <message>
        <source>Seeking the least-cost selection</source>
        <translation>Buscando la selección de menor costo</translation>
    </message>
    <message>
        <source>By QSE</source>
        <translation>Por QSE</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Outage-days</source>
        <translation>Días de salida</translation>
    </message>
    <message>
        <source>Est. cost ($)</source>
        <translation>Costo est. ($)</translation>
    </message>
    <message>
        <source>By outage</source>
        <translation>Por salida</translation>
    </message>
    <message>
        <source>Outage</source>
        <translation>Salida</translation>
    </message>
    <message>
        <source>No hour is short, so nothing is selected.</source>
        <translation>Ninguna hora tiene déficit, así que no se selecciona nada.</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>Selected</source>
        <translation>Seleccionada</translation>
    </message>
    <message>
        <source>Orders compared</source>
        <translation>Órdenes comparados</translation>
    </message>
    <message>
        <source>Each method seeks the reserve target by capacity alone, as if no instruction had been issued. The least-cost selection is for reference: the rules do not allow it, and it is never issued.</source>
        <translation>Cada método busca la meta de reserva solo por capacidad, como si no se hubiera emitido ninguna instrucción. La selección de menor costo es de referencia: las reglas no la permiten y nunca se emite.</translation>
    </message>
    <message>
        <source>The outages run out, and leave the worst hour up to %1 short.</source>
        <translation>Las salidas se agotan y dejan hasta %1 de déficit en la peor hora.</translation>
    </message>
    <message>
        <source>The least-cost selection is the best found, and is not proved the cheapest.</source>
        <translation>La selección de menor costo es la mejor hallada; no se probó que sea la más barata.</translation>
    </message>
    <message>
        <source>The %1 must describe the reliability problem.</source>
        <translation>Su %1 debe describir el problema de confiabilidad.</translation>
    </message>
    <message>
        <source>The %1 must say what actions ERCOT may take.</source>
        <translation>Su %1 debe decir qué acciones podría tomar ERCOT.</translation>
    </message>
    <message>
        <source>The emergency would be over by %1, the case&apos;s present time.</source>
        <translation>La emergencia ya habría terminado el %1, la hora actual del caso.</translation>
    </message>
    <message>
        <source>The MW sought cannot be negative.</source>
        <translation>Los MW buscados no pueden ser negativos.</translation>
    </message>
    <message>
        <source>The wait ends at %1, after the emergency begins.</source>
        <translation>La espera termina el %1, ya iniciada la emergencia.</translation>
    </message>
    <message>
        <source>%1 It covers %2 and seeks %3. The earliest %4 is at %5.</source>
        <translation>%1 Abarca %2 y busca %3. La primera %4 posible es el %5.</translation>
    </message>
    <message>
        <source>The %1 of %2 still stands. Update it instead.</source>
        <translation>Su %1 del %2 sigue vigente. Haga una actualización.</translation>
    </message>
    <message>
        <source>The %1 must give the emergency&apos;s start and end.</source>
        <translation>Su %1 debe indicar el inicio y el fin de la emergencia.</translation>
    </message>
    <message>
        <source>Issued an Advance Action Notice.</source>
        <translation>Se emitió un Aviso de Acción Anticipada.</translation>
    </message>
    <message>
        <source>Declared an Emergency Condition.</source>
        <translation>Se declaró una Condición de Emergencia.</translation>
    </message>
    <message>
        <source>There is no %1 to update.</source>
        <translation>No hay %1 que actualizar.</translation>
    </message>
    <message>
        <source>Updated the %1.</source>
        <translation>Se actualizó: %1.</translation>
    </message>
    <message>
        <source>No posting of %1 inputs is due.</source>
        <translation>No corresponde publicar entradas de la %1.</translation>
    </message>
    <message>
        <source>Posted the %1 inputs.</source>
        <translation>Se publicaron las entradas de la %1.</translation>
    </message>
    <message>
        <source>The posting was %1 late.</source>
        <translation>La publicación se retrasó %1.</translation>
    </message>
    <message>
        <source>Needs new dates</source>
        <translation>Necesita fechas</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Cancelada</translation>
    </message>
    <message>
        <source>Back on its dates</source>
        <translation>De vuelta en sus fechas</translation>
    </message>
    <message>
        <source>Rescheduled</source>
        <translation>Reprogramada</translation>
    </message>
    <message>
        <source>Issued</source>
        <translation>Emitida</translation>
    </message>
    <message>
        <source>Sought (MW)</source>
        <translation>Buscado (MW)</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problema</translation>
    </message>
    <message>
        <source>Actions</source>
        <translation>Acciones</translation>
    </message>
    <message>
        <source>The case gives no text.</source>
        <translation>El caso no da texto.</translation>
    </message>
    <message>
        <source>Exemptions</source>
        <translation>Exenciones</translation>
    </message>
    <message>
        <source>Exemption</source>
        <translation>Exención</translation>
    </message>
    <message>
        <source>QSE&apos;s reason</source>
        <translation>Motivo del QSE</translation>
    </message>
    <message>
        <source>ERCOT&apos;s reason</source>
        <translation>Motivo de ERCOT</translation>
    </message>
    <message>
        <source>No QSE has asked for an exemption.</source>
        <translation>Ningún QSE ha pedido una exención.</translation>
    </message>
    <message>
        <source>To be decided</source>
        <translation>Por decidir</translation>
    </message>
    <message>
        <source>Granted</source>
        <translation>Concedida</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Rechazada</translation>
    </message>
    <message>
        <source>None.</source>
        <translation>No hay.</translation>
    </message>
    <message>
        <source>Moved outages</source>
        <translation>Salidas movidas</translation>
    </message>
    <message>
        <source>Equipment</source>
        <translation>Equipo</translation>
    </message>
    <message>
        <source>New start</source>
        <translation>Nuevo inicio</translation>
    </message>
    <message>
        <source>New end</source>
        <translation>Nuevo fin</translation>
    </message>
    <message>
        <source>Moved by</source>
        <translation>Movida por</translation>
    </message>
    <message>
        <source>Former start</source>
        <translation>Inicio anterior</translation>
    </message>
    <message>
        <source>No outage has been delayed or cancelled.</source>
        <translation>Ninguna salida se ha aplazado ni cancelado.</translation>
    </message>
    <message>
        <source>Its QSE</source>
        <translation>Su QSE</translation>
    </message>
    <message>
        <source>Link to %1</source>
        <translation>Vínculo con %1</translation>
    </message>
    <message>
        <source>Instructions</source>
        <translation>Instrucciones</translation>
    </message>
    <message>
        <source>RUC-only from</source>
        <translation>Solo RUC desde</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>No %1 has been issued.</source>
        <translation>No se ha emitido %1.</translation>
    </message>
    <message>
        <source>Read-back log</source>
        <translation>Registro de repeticiones</translation>
    </message>
    <message>
        <source>Speaker</source>
        <translation>Interlocutor</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Paso</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Palabras</translation>
    </message>
    <message>
        <source>Each instruction, its read-back and its confirmation will be logged here.</source>
        <translation>Aquí se registrará cada instrucción, su repetición y su confirmación.</translation>
    </message>
    <message>
        <source>To be delayed</source>
        <translation>Por aplazar</translation>
    </message>
    <message>
        <source>Planned start</source>
        <translation>Inicio previsto</translation>
    </message>
    <message>
        <source>Linked outages</source>
        <translation>Salidas vinculadas</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>Posting of inputs</source>
        <translation>Publicación de entradas</translation>
    </message>
    <message>
        <source>%1-hour wait</source>
        <translation>Espera de %1 horas</translation>
    </message>
    <message>
        <source>Business Hours wait</source>
        <translation>Espera en Horas Hábiles</translation>
    </message>
    <message>
        <source>Business Day wait</source>
        <translation>Espera en Días Hábiles</translation>
    </message>
    <message>
        <source>Notice of the update</source>
        <translation>Aviso de la actualización</translation>
    </message>
    <message>
        <source>Before the emergency</source>
        <translation>Antes de la emergencia</translation>
    </message>
    <message>
        <source>In the emergency</source>
        <translation>En la emergencia</translation>
    </message>
    <message>
        <source>Last start for a moved outage</source>
        <translation>Último inicio de una salida movida</translation>
    </message>
    <message>
        <source>not started</source>
        <translation>sin empezar</translation>
    </message>
    <message>
        <source>ended %1</source>
        <translation>terminó %1</translation>
    </message>
    <message>
        <source>until %1</source>
        <translation>hasta %1</translation>
    </message>
    <message>
        <source>out of date</source>
        <translation>desactualizada</translation>
    </message>
    <message>
        <source>not run</source>
        <translation>sin ejecutar</translation>
    </message>
    <message>
        <source>%1 selected</source>
        <translation>elegidas: %1</translation>
    </message>
    <message>
        <source>Issue AAN</source>
        <translation>Emitir AAN</translation>
    </message>
    <message>
        <source>Declare</source>
        <translation>Declarar</translation>
    </message>
    <message>
        <source>not yet</source>
        <translation>aún no</translation>
    </message>
    <message>
        <source>QSEs respond</source>
        <translation>Responden QSE</translation>
    </message>
    <message>
        <source>Run %1</source>
        <translation>Ejecutar %1</translation>
    </message>
    <message>
        <source>Issue %1s</source>
        <translation>Emitir %1</translation>
    </message>
    <message>
        <source>%1 issued</source>
        <translation>emitidas: %1</translation>
    </message>
    <message>
        <source>Read back</source>
        <translation>Repetición</translation>
    </message>
    <message>
        <source>%1 of %2 confirmed</source>
        <translation>%1 de %2 confirmadas</translation>
    </message>
    <message>
        <source>Reschedule</source>
        <translation>Reprogramar</translation>
    </message>
    <message>
        <source>%1 waiting</source>
        <translation>%1 en espera</translation>
    </message>
    <message>
        <source>The worst hour is %1 short of load plus reserve.</source>
        <translation>En la peor hora faltan %1 para carga más reserva.</translation>
    </message>
    <message>
        <source>Decide the exemption requests that are open: %1.</source>
        <translation>Decida las solicitudes de exención pendientes: %1.</translation>
    </message>
    <message>
        <source>No emergency is foreseen. If you forecast one, start with the %1.</source>
        <translation>No se prevé una emergencia. Si usted pronostica una, empiece con su %1.</translation>
    </message>
    <message>
        <source>Issue an AAN to start the wait. Until it ends, an OAE is preliminary.</source>
        <translation>Emita un AAN para iniciar la espera. Hasta que termine, una OAE es preliminar.</translation>
    </message>
    <message>
        <source>Declare the emergency to start the wait. Until it ends, an ODE is a preview.</source>
        <translation>Declare la emergencia para iniciar la espera. Hasta que termine, una ODE es preliminar.</translation>
    </message>
    <message>
        <source>Record what QSEs move or ask to exempt. From %1 the %2 can be run for issue.</source>
        <translation>Registre lo que los QSE mueven o piden exentar. Desde %1 se puede ejecutar la %2 para emitir.</translation>
    </message>
    <message>
        <source>The case has changed, so run the %1 again.</source>
        <translation>El caso cambió; ejecute de nuevo la %1.</translation>
    </message>
    <message>
        <source>Run the %1 to choose which outages to delay.</source>
        <translation>Ejecute la %1 para elegir qué salidas aplazar.</translation>
    </message>
    <message>
        <source>Review the selected outages, then issue the %1s.</source>
        <translation>Revise las salidas seleccionadas y emita las %1.</translation>
    </message>
    <message>
        <source>Take each QSE&apos;s read-back. Confirm one that is right, and reissue one that differs.</source>
        <translation>Reciba la repetición de cada QSE. Confirme la correcta y reemita la que difiera.</translation>
    </message>
    <message>
        <source>Find new dates for the delayed outages.</source>
        <translation>Busque nuevas fechas para las salidas aplazadas.</translation>
    </message>
    <message>
        <source>Nothing more is waiting at this desk.</source>
        <translation>No queda nada pendiente en esta mesa.</translation>
    </message>
    <message>
        <source>%1: %2 left</source>
        <translation>%1: quedan %2</translation>
    </message>
    <message>
        <source>%1: %2 overdue</source>
        <translation>%1: %2 de retraso</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Pasos</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Detalle</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Sigue</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Hecho</translation>
    </message>
    <message>
        <source>Clocks</source>
        <translation>Plazos</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>Plazo</translation>
    </message>
    <message>
        <source>No clock is running.</source>
        <translation>No corre ningún plazo.</translation>
    </message>
    <message>
        <source>Outage desk at %1</source>
        <translation>Mesa de salidas al %1</translation>
    </message>
    <message>
        <source>Case: %1. Rule set: %2. A study and training document: it does not come from ERCOT, and nothing was sent.</source>
        <translation>Caso: %1. Reglas: %2. Documento de estudio y capacitación: no proviene de ERCOT y no se envió nada.</translation>
    </message>
    <message>
        <source>Inputs by hour (MW)</source>
        <translation>Entradas por hora (MW)</translation>
    </message>
    <message>
        <source>DC Tie imports</source>
        <translation>Importación DC</translation>
    </message>
    <message>
        <source>Wind</source>
        <translation>Eólica</translation>
    </message>
    <message>
        <source>Solar</source>
        <translation>Solar</translation>
    </message>
    <message>
        <source>Planned out</source>
        <translation>Salidas programadas</translation>
    </message>
    <message>
        <source>Other out</source>
        <translation>Otras salidas</translation>
    </message>
    <message>
        <source>Reserve target</source>
        <translation>Meta de reserva</translation>
    </message>
    <message>
        <source>Each outage below that is under a standing %1 is delayed. Update its COP and the Outage Scheduler.</source>
        <translation>Se aplaza cada salida de abajo que esté bajo una %1 vigente. Actualice su COP y el Outage Scheduler.</translation>
    </message>
    <message>
        <source>During the period shown, only RUC may commit the Resource. It may not self-commit or opt out (Section %1).</source>
        <translation>Durante el periodo indicado, solo RUC puede asignar el Recurso. No puede autoasignarse ni renunciar (Sección %1).</translation>
    </message>
    <message>
        <source>Offer its energy at RTSWCAP, %1/MWh, from 0 MW to HSL, and submit no Three-Part Supply Offer to the DAM for those days.</source>
        <translation>Oferte su energía al RTSWCAP, %1/MWh, de 0 MW al HSL, y no presente Oferta de Tres Partes al DAM para esos días.</translation>
    </message>
    <message>
        <source>While RUC-committed it is offered at SWCAP, %1/MWh (Section 6.5.7.3).</source>
        <translation>Mientras esté asignado por RUC se oferta al SWCAP, %1/MWh (Sección 6.5.7.3).</translation>
    </message>
    <message>
        <source>The moved outage may not start before the period ends, and must be finished within %1 days of that end.</source>
        <translation>La salida movida no puede empezar antes del fin del periodo, y debe concluir dentro de los %1 días siguientes.</translation>
    </message>
    <message>
        <source>ERCOT will work with the QSE in good faith to reschedule the outage.</source>
        <translation>ERCOT colaborará de buena fe con el QSE para reprogramar la salida.</translation>
    </message>
    <message>
        <source>The cost of the delay may be claimed under Section 5.6.5.</source>
        <translation>El costo del aplazamiento puede reclamarse según la Sección 5.6.5.</translation>
    </message>
    <message>
        <source>To all QSEs and affected Market Participants. Issued at %1 under Section %2.</source>
        <translation>A todos los QSE y Participantes del Mercado afectados. Emitido el %1 según la Sección %2.</translation>
    </message>
    <message>
        <source>Last updated at %1.</source>
        <translation>Última actualización: %1.</translation>
    </message>
    <message>
        <source>Reliability problem: %1</source>
        <translation>Problema de confiabilidad: %1</translation>
    </message>
    <message>
        <source>Period: %1.</source>
        <translation>Periodo: %1.</translation>
    </message>
    <message>
        <source>Actions that ERCOT may take: %1</source>
        <translation>Acciones que podría tomar ERCOT: %1</translation>
    </message>
    <message>
        <source>Capacity sought from delayed outages: %1.</source>
        <translation>Capacidad buscada de salidas aplazadas: %1.</translation>
    </message>
    <message>
        <source>The earliest %1 is at %2. Before then, QSEs should enter any voluntary delay or cancellation, and name any Resource that needs an exemption.</source>
        <translation>La primera %1 posible es el %2. Antes, los QSE deben registrar todo aplazamiento o cancelación voluntarios y nombrar todo Recurso que necesite exención.</translation>
    </message>
    <message>
        <source>Versions</source>
        <translation>Versiones</translation>
    </message>
    <message>
        <source>No %1 has been issued to %2.</source>
        <translation>No se ha emitido %1 a %2.</translation>
    </message>
    <message>
        <source>%1: notice to %2</source>
        <translation>%1: aviso a %2</translation>
    </message>
    <message>
        <source>As it stands at %1.</source>
        <translation>Situación al %1.</translation>
    </message>
    <message>
        <source>The selection was not verified with RUC, so there is no RUC evidence.</source>
        <translation>La selección no se verificó con RUC, así que no hay evidencia de RUC.</translation>
    </message>
    <message>
        <source>%1 is already delayed by %2.</source>
        <translation>%1 ya está aplazada por %2.</translation>
    </message>
    <message>
        <source>%1 cannot take an %2: %3.</source>
        <translation>%1 no puede recibir una %2: %3.</translation>
    </message>
    <message>
        <source>The period for %1 must end after both the outage and the emergency begin.</source>
        <translation>El periodo de %1 debe terminar después de que empiecen la salida y la emergencia.</translation>
    </message>
    <message>
        <source>Decide exemption %1 for %2 first.</source>
        <translation>Decida primero la exención %1 de %2.</translation>
    </message>
    <message>
        <source>An %1 must follow an %2, and this session has none. Run it first.</source>
        <translation>Una %1 debe seguir a una %2, y esta sesión no tiene ninguna. Ejecútela primero.</translation>
    </message>
    <message>
        <source>The %1 of %2 is a preview, from which nothing can be issued. Run it again at or after %3.</source>
        <translation>La %1 del %2 es preliminar y no permite emitir nada. Ejecútela de nuevo a partir del %3.</translation>
    </message>
    <message>
        <source>The case has changed since the %1 ran. Run it again.</source>
        <translation>El caso cambió desde que se ejecutó la %1. Ejecútela de nuevo.</translation>
    </message>
    <message>
        <source>An %1 needs a standing %2. There is none, or its emergency is over.</source>
        <translation>Una %1 necesita %2 vigente. No hay, o su emergencia terminó.</translation>
    </message>
    <message>
        <source>Announced that OSAs are needed.</source>
        <translation>Se anunció que se necesitan OSA.</translation>
    </message>
    <message>
        <source>Issued %1. Each outage is delayed, and only RUC may commit its Resource until %2.</source>
        <translation>Se emitió %1. Cada salida se aplaza, y solo RUC puede asignar su Recurso hasta %2.</translation>
    </message>
    <message>
        <source>Without an OAE, OSAs may go only to one QSE&apos;s outages at one site.</source>
        <translation>Sin una OAE, las OSA solo pueden ir a las salidas de un QSE en un solo sitio.</translation>
    </message>
    <message>
        <source>Without an ODE, only a single Resource outage may be delayed.</source>
        <translation>Sin una ODE, solo puede aplazarse una salida de Recurso.</translation>
    </message>
    <message>
        <source>This one delay would leave the system %1 short, so it does not resolve the problem. Run an ODE.</source>
        <translation>Este único aplazamiento dejaría un déficit de %1, así que no resuelve el problema. Ejecute una ODE.</translation>
    </message>
    <message>
        <source>Ranked earlier and skipped: %1.</source>
        <translation>Anteriores en el orden y omitidas: %1.</translation>
    </message>
    <message>
        <source>Not selected by the evaluation: %1.</source>
        <translation>No seleccionadas por la evaluación: %1.</translation>
    </message>
    <message>
        <source>The %1 selects no outage that is still to be delayed.</source>
        <translation>La %1 no selecciona ninguna salida pendiente de aplazar.</translation>
    </message>
    <message>
        <source>The evaluation did not use the order that the rules set.</source>
        <translation>La evaluación no usó el orden que fijan las reglas.</translation>
    </message>
    <message>
        <source>Leaving the ranked order needs a reason. %1</source>
        <translation>Apartarse del orden requiere un motivo. %1</translation>
    </message>
    <message>
        <source>Selected in ranked order by the %1 of %2.</source>
        <translation>Seleccionada en orden por la %1 del %2.</translation>
    </message>
    <message>
        <source>Name the outage to delay.</source>
        <translation>Nombre la salida por aplazar.</translation>
    </message>
    <message>
        <source>Describe the localised problem that this delay resolves.</source>
        <translation>Describa el problema local que resuelve este aplazamiento.</translation>
    </message>
    <message>
        <source>The case has no emergency ahead, so say when the OSA Period ends.</source>
        <translation>El caso no prevé una emergencia; indique cuándo termina el Periodo de OSA.</translation>
    </message>
    <message>
        <source>The problem is localised, so no %1 was run.</source>
        <translation>El problema es local, así que no se ejecutó una %1.</translation>
    </message>
    <message>
        <source>Give the reason for the withdrawal.</source>
        <translation>Indique el motivo del retiro.</translation>
    </message>
    <message>
        <source>%1 has already been withdrawn, or its period is over.</source>
        <translation>%1 ya se retiró, o su periodo terminó.</translation>
    </message>
    <message>
        <source>Withdrew %1. Outage %2 stands for %3.</source>
        <translation>Se retiró %1. La salida %2 queda para %3.</translation>
    </message>
    <message>
        <source>Withdrew %1. Outage %2 still needs new dates.</source>
        <translation>Se retiró %1. La salida %2 aún necesita nuevas fechas.</translation>
    </message>
    <message>
        <source>Name an instruction.</source>
        <translation>Nombre una instrucción.</translation>
    </message>
    <message>
        <source>The case has no instruction named %1.</source>
        <translation>El caso no tiene una instrucción llamada %1.</translation>
    </message>
    <message>
        <source>Linked transmission outages follow: %1.</source>
        <translation>La siguen las salidas de transmisión vinculadas: %1.</translation>
    </message>
    <message>
        <source>The links of these outages run in a circle: %1. Check which depends on which.</source>
        <translation>Los vínculos de estas salidas forman un círculo: %1. Revise cuál depende de cuál.</translation>
    </message>
    <message>
        <source>The case has no load forecast, so no margin can be worked out.</source>
        <translation>El caso no tiene pronóstico de carga, así que no se puede calcular el margen.</translation>
    </message>
    <message>
        <source>The case foresees no emergency. Declare one, or give its start and end in case.json.</source>
        <translation>El caso no prevé una emergencia. Declare una, o indique su inicio y fin en case.json.</translation>
    </message>
    <message>
        <source>An emergency of more than a year cannot be evaluated.</source>
        <translation>No se puede evaluar una emergencia de más de un año.</translation>
    </message>
    <message>
        <source>Cannot start in time</source>
        <translation>No arranca a tiempo</translation>
    </message>
    <message>
        <source>Its Resource cannot be on line in the hours that need it, so it is no relief to RUC.</source>
        <translation>Su Recurso no puede estar en línea en las horas que lo necesitan, así que no alivia a RUC.</translation>
    </message>
    <message>
        <source>Unnecessary</source>
        <translation>La cubren otras</translation>
    </message>
    <message>
        <source>The other picks meet both the reserve target and RUC without this one.</source>
        <translation>Las demás elegidas cumplen la meta de reserva y RUC sin esta.</translation>
    </message>
    <message>
        <source>Unnecessary alone</source>
        <translation>Innecesaria sola</translation>
    </message>
    <message>
        <source>It could be left out by itself, but not along with all the picks marked Unnecessary.</source>
        <translation>Podría omitirse sola, pero no junto con todas las marcadas Innecesaria.</translation>
    </message>
    <message>
        <source>Added by RUC</source>
        <translation>Agregada por RUC</translation>
    </message>
    <message>
        <source>Not needed</source>
        <translation>No hace falta</translation>
    </message>
    <message>
        <source>The outages ranked before it are enough.</source>
        <translation>Bastan las salidas que la preceden en el orden.</translation>
    </message>
    <message>
        <source>It adds capacity in an hour that was still short.</source>
        <translation>Agrega capacidad en una hora que aún tenía déficit.</translation>
    </message>
    <message>
        <source>Passed over</source>
        <translation>Sin elegir</translation>
    </message>
    <message>
        <source>It adds nothing to an hour that was still short.</source>
        <translation>No agrega nada a ninguna hora que aún tuviera déficit.</translation>
    </message>
    <message>
        <source>%1, %2. It lasts %3 days and was submitted at %4.</source>
        <translation>%1, %2. Dura %3 días y se solicitó el %4.</translation>
    </message>
    <message>
        <source>The latest submission goes first (Section %1).</source>
        <translation>La solicitud más reciente va primero (Sección %1).</translation>
    </message>
    <message>
        <source>The shortest duration bucket goes first, and within it the latest submission (Section %1).</source>
        <translation>El grupo de menor duración va primero y, dentro de él, la solicitud más reciente (Sección %1).</translation>
    </message>
    <message>
        <source>It has begun, and its QSE agrees that it could return, so it ranks after all others.</source>
        <translation>Ya empezó y su QSE acepta que podría regresar, así que va después de todas las demás.</translation>
    </message>
    <message>
        <source>no shortfall and no overload</source>
        <translation>cero déficit y cero sobrecarga</translation>
    </message>
    <message>
        <source>%1 MWh of shortfall</source>
        <translation>%1 MWh de déficit</translation>
    </message>
    <message>
        <source>%1 MWh of overload</source>
        <translation>%1 MWh de sobrecarga</translation>
    </message>
    <message>
        <source>%1 MWh of shortfall and %2 MWh of overload</source>
        <translation>%1 MWh de déficit y %2 MWh de sobrecarga</translation>
    </message>
    <message>
        <source>Margin by hour</source>
        <translation>Margen por hora</translation>
    </message>
    <message>
        <source>Margin before (MW)</source>
        <translation>Margen antes (MW)</translation>
    </message>
    <message>
        <source>Margin after (MW)</source>
        <translation>Margen después (MW)</translation>
    </message>
    <message>
        <source>Margin is available HSL, less load net of DC Tie imports, less the reserve target.</source>
        <translation>El margen es el HSL disponible, menos la carga neta de importación por enlaces DC, menos la meta de reserva.</translation>
    </message>
    <message>
        <source>Ranked outages</source>
        <translation>Salidas en orden</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Orden</translation>
    </message>
    <message>
        <source>Sum (MW)</source>
        <translation>Suma (MW)</translation>
    </message>
    <message>
        <source>Short (MW)</source>
        <translation>Déficit (MW)</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Bucket</source>
        <translation>Grupo</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Días</translation>
    </message>
    <message>
        <source>Submitted</source>
        <translation>Presentada</translation>
    </message>
    <message>
        <source>No outage can be delayed. The excluded list says why.</source>
        <translation>No se puede aplazar ninguna salida. La lista de excluidas dice por qué.</translation>
    </message>
    <message>
        <source>Recalls</source>
        <translation>Regresos</translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation>%1 días</translation>
    </message>
    <message>
        <source>Sum is what the chosen outages down to this one add to the worst hour. Short is the worst shortfall that they leave.</source>
        <translation>Suma es lo que las salidas elegidas hasta esta agregan a la peor hora. Déficit es el peor faltante que dejan.</translation>
    </message>
    <message>
        <source>Excluded outages</source>
        <translation>Salidas excluidas</translation>
    </message>
    <message>
        <source>No outage is excluded.</source>
        <translation>No se excluye ninguna salida.</translation>
    </message>
    <message>
        <source>Delayed by %1</source>
        <translation>Aplazada por %1</translation>
    </message>
    <message>
        <source>Delayed by its QSE</source>
        <translation>Aplazada por su QSE</translation>
    </message>
    <message>
        <source>RUC evidence</source>
        <translation>Evidencia de RUC</translation>
    </message>
    <message>
        <source>RUC run</source>
        <translation>Corrida de RUC</translation>
    </message>
    <message>
        <source>Unmet (MW)</source>
        <translation>Sin cubrir (MW)</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Dónde</translation>
    </message>
    <message>
        <source>System shortfall</source>
        <translation>Déficit del sistema</translation>
    </message>
    <message>
        <source>Verified selection</source>
        <translation>Selección verificada</translation>
    </message>
    <message>
        <source>Plain selection</source>
        <translation>Selección simple</translation>
    </message>
    <message>
        <source>No selection</source>
        <translation>Sin selección</translation>
    </message>
    <message>
        <source>N-1 RUC shows %1 with this selection, against %2 without it.</source>
        <translation>RUC N-1 muestra %1 con esta selección, frente a %2 sin ella.</translation>
    </message>
    <message>
        <source>The plain selection left %1, so RUC added %2.</source>
        <translation>La selección simple dejó %1, así que RUC agregó %2.</translation>
    </message>
    <message>
        <source>No remaining outage relieves the shortfall, which is worst at %1: %2.</source>
        <translation>Ninguna salida restante alivia el déficit, que es mayor el %1: %2.</translation>
    </message>
    <message>
        <source>No remaining outage relieves the overloads. The worst is %1 on %2, at %3.</source>
        <translation>Ninguna salida restante alivia las sobrecargas. La peor es de %1 en %2, el %3.</translation>
    </message>
    <message>
        <source>Made unnecessary by the other picks: %1.</source>
        <translation>Innecesarias gracias a las demás elegidas: %1.</translation>
    </message>
    <message>
        <source>Of those, these can all be left out together: %1.</source>
        <translation>De ellas, estas pueden omitirse todas juntas: %1.</translation>
    </message>
    <message>
        <source>Run at %1 for the emergency of %2. Order: %3.</source>
        <translation>Ejecutada el %1 para la emergencia de %2. Orden: %3.</translation>
    </message>
    <message>
        <source>This is a preview: there is no %1 yet, so nothing can be issued from it.</source>
        <translation>Es preliminar: aún no hay %1, así que no permite emitir nada.</translation>
    </message>
    <message>
        <source>This is a preview: the wait lasts until %1.</source>
        <translation>Es preliminar: la espera dura hasta %1.</translation>
    </message>
    <message>
        <source>The wait ended at %1.</source>
        <translation>La espera terminó el %1.</translation>
    </message>
    <message>
        <source>Ranked %1, excluded %2, selected %3. The worst hour is %4 short before the delays, and %5 after.</source>
        <translation>Ordenadas: %1; excluidas: %2; seleccionadas: %3. En la peor hora faltan %4 antes de aplazar y %5 después.</translation>
    </message>
    <message>
        <source>The ranking ran out before the reserve target was met. The hourly margins show when.</source>
        <translation>La lista se agotó antes de alcanzar la meta de reserva. Los márgenes por hora muestran cuándo.</translation>
    </message>
    <message>
        <source>%1 is under %2 from %3, so it may not self-commit or opt out. Only RUC may commit it. (Section %4)</source>
        <translation>%1 está bajo %2 desde %3, así que no puede autoasignarse ni renunciar. Solo RUC puede asignarlo. (Sección %4)</translation>
    </message>
    <message>
        <source>%1 instructs %2, but the outage is %3.</source>
        <translation>%1 instruye a %2, pero la salida está en estado %3.</translation>
    </message>
    <message>
        <source>Run the %1 and issue %2s.</source>
        <translation>Ejecute la %1 y emita las %2.</translation>
    </message>
    <message>
        <source>Outages can be delayed from %1.</source>
        <translation>Se pueden aplazar salidas desde %1.</translation>
    </message>
    <message>
        <source>The emergency&apos;s worst hour is %1 short of load plus reserve.</source>
        <translation>En la peor hora de la emergencia faltan %1 para carga más reserva.</translation>
    </message>
    <message>
        <source>The %1 inputs are due to be posted by %2.</source>
        <translation>Las entradas de la %1 deben publicarse a más tardar el %2.</translation>
    </message>
    <message>
        <source>Exemption requests to decide: %1.</source>
        <translation>Solicitudes de exención por decidir: %1.</translation>
    </message>
    <message>
        <source>Instructions not yet confirmed: %1.</source>
        <translation>Instrucciones aún sin confirmar: %1.</translation>
    </message>
    <message>
        <source>Delayed outages that need new dates: %1.</source>
        <translation>Salidas aplazadas que necesitan nuevas fechas: %1.</translation>
    </message>
    <message>
        <source>Plain LIFO</source>
        <translation>LIFO simple</translation>
    </message>
    <message>
        <source>Bucket, then LIFO</source>
        <translation>Grupo y luego LIFO</translation>
    </message>
    <message>
        <source>bucket_days must list one or more durations, each longer than the last.</source>
        <translation>bucket_days debe listar una o más duraciones, cada una mayor que la anterior.</translation>
    </message>
    <message>
        <source>business_closes_hour must come after business_opens_hour.</source>
        <translation>business_closes_hour debe ser posterior a business_opens_hour.</translation>
    </message>
    <message>
        <source>declaration</source>
        <translation>declaración</translation>
    </message>
    <message>
        <source>Outage Adjustment Evaluation (OAE)</source>
        <translation>Evaluación de Ajuste de Salidas (OAE)</translation>
    </message>
    <message>
        <source>Outage Delay Evaluation (ODE)</source>
        <translation>Evaluación de Aplazamiento de Salidas (ODE)</translation>
    </message>
    <message>
        <source>Outage Schedule Adjustment (OSA)</source>
        <translation>Ajuste al Programa de Salidas (OSA)</translation>
    </message>
    <message>
        <source>Outage Delay Instruction (ODI)</source>
        <translation>Instrucción de Aplazamiento de Salida (ODI)</translation>
    </message>
    <message>
        <source>Advance Action Notice (AAN)</source>
        <translation>Aviso de Acción Anticipada (AAN)</translation>
    </message>
    <message>
        <source>Declaration of an Emergency Condition</source>
        <translation>Declaración de Condición de Emergencia</translation>
    </message>
    <message>
        <source>Not a Planned Outage</source>
        <translation>No es Salida Programada</translation>
    </message>
    <message>
        <source>Neither accepted nor approved</source>
        <translation>Ni aceptada ni aprobada</translation>
    </message>
    <message>
        <source>Nuclear Resource</source>
        <translation>Recurso nuclear</translation>
    </message>
    <message>
        <source>Exempt</source>
        <translation>Exenta</translation>
    </message>
    <message>
        <source>Outside the emergency</source>
        <translation>Fuera de la emergencia</translation>
    </message>
    <message>
        <source>Already on outage</source>
        <translation>Ya está en salida</translation>
    </message>
    <message>
        <source>action</source>
        <translation>acción</translation>
    </message>
    <message>
        <source>time</source>
        <translation>hora</translation>
    </message>
    <message>
        <source>No instruction is waiting for this step.</source>
        <translation>Ninguna instrucción espera este paso.</translation>
    </message>
    <message>
        <source>%1 The state of %2 is: %3. (NERC COM-002-4)</source>
        <translation>%1 El estado de %2 es: %3. (NERC COM-002-4)</translation>
    </message>
    <message>
        <source>A read-back answers an instruction that has just been issued or reissued.</source>
        <translation>Una repetición responde a una instrucción recién emitida o reemitida.</translation>
    </message>
    <message>
        <source>Awaiting read-back</source>
        <translation>Espera repetición</translation>
    </message>
    <message>
        <source>Read-back differs</source>
        <translation>La repetición difiere</translation>
    </message>
    <message>
        <source>Awaiting confirmation</source>
        <translation>Espera confirmación</translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translation>Confirmada</translation>
    </message>
    <message>
        <source>Withdrawn</source>
        <translation>Retirada</translation>
    </message>
    <message>
        <source>Repeated</source>
        <translation>Repetida</translation>
    </message>
    <message>
        <source>Repeated wrongly</source>
        <translation>Mal repetida</translation>
    </message>
    <message>
        <source>Reissued</source>
        <translation>Reemitida</translation>
    </message>
    <message>
        <source>The read-back of %1 differs in: %2. Reissue it.</source>
        <translation>La repetición de %1 difiere en: %2. Reemítala.</translation>
    </message>
    <message>
        <source>Read back correctly: %1.</source>
        <translation>Repetición correcta: %1.</translation>
    </message>
    <message>
        <source>An instruction is reissued after a read-back that differs.</source>
        <translation>Una instrucción se reemite tras una repetición que difiere.</translation>
    </message>
    <message>
        <source>Reissued %1.</source>
        <translation>Se reemitió %1.</translation>
    </message>
    <message>
        <source>An instruction is confirmed after a correct read-back.</source>
        <translation>Una instrucción se confirma tras una repetición correcta.</translation>
    </message>
    <message>
        <source>Confirmed %1.</source>
        <translation>Se confirmó %1.</translation>
    </message>
    <message>
        <source>%1 was not delayed or cancelled for an emergency, or has begun on its new dates.</source>
        <translation>%1 no se aplazó ni canceló por una emergencia, o ya empezó en sus nuevas fechas.</translation>
    </message>
    <message>
        <source>%1 may not start before %2: it and its linked outages must stay clear of the emergency and the instruction&apos;s period.</source>
        <translation>%1 no puede empezar antes del %2: ella y sus salidas vinculadas deben quedar fuera de la emergencia y del periodo de la instrucción.</translation>
    </message>
    <message>
        <source>%1 must be finished by %2.</source>
        <translation>%1 debe concluir a más tardar el %2.</translation>
    </message>
    <message>
        <source>New dates must lie within five years.</source>
        <translation>Las nuevas fechas deben caer dentro de cinco años.</translation>
    </message>
    <message>
        <source>There are no new dates to accept.</source>
        <translation>No hay nuevas fechas que aceptar.</translation>
    </message>
    <message>
        <source>%1 would overlap outage %2 of the same Resource.</source>
        <translation>%1 se traslaparía con la salida %2 del mismo Recurso.</translation>
    </message>
    <message>
        <source>Rescheduled %1 for %2.</source>
        <translation>Se reprogramó %1 para %2.</translation>
    </message>
    <message>
        <source>%1 leaves an hour %2 short of the reserve target.</source>
        <translation>%1 deja una hora %2 bajo la meta de reserva.</translation>
    </message>
    <message>
        <source>%1 Choose other dates, or give a reason.</source>
        <translation>%1 Elija otras fechas o indique un motivo.</translation>
    </message>
    <message>
        <source>Seeking dates for %1</source>
        <translation>Buscando fechas para %1</translation>
    </message>
    <message>
        <source>Proposed dates</source>
        <translation>Fechas propuestas</translation>
    </message>
    <message>
        <source>Lowest margin (MW)</source>
        <translation>Menor margen (MW)</translation>
    </message>
    <message>
        <source>Assumed hours</source>
        <translation>Horas supuestas</translation>
    </message>
    <message>
        <source>Finish by</source>
        <translation>Fecha límite</translation>
    </message>
    <message>
        <source>No outage is waiting for new dates.</source>
        <translation>Ninguna salida espera nuevas fechas.</translation>
    </message>
    <message>
        <source>No dates fit</source>
        <translation>Sin fechas posibles</translation>
    </message>
    <message>
        <source>Rescheduling</source>
        <translation>Reprogramación</translation>
    </message>
    <message>
        <source>Each outage keeps its length and its links, and takes the earliest dates that leave every hour its reserve target.</source>
        <translation>Cada salida conserva su duración y sus vínculos, y toma las primeras fechas que dejan a cada hora su meta de reserva.</translation>
    </message>
    <message>
        <source>An assumed hour lies past the load forecast. It takes the highest load outside the emergency&apos;s days, and the lowest wind and solar output, that the case gives for that clock hour.</source>
        <translation>Una hora supuesta queda más allá del pronóstico de carga. Toma la mayor carga fuera de los días de emergencia y la menor generación eólica y solar que el caso da para esa hora del día.</translation>
    </message>
    <message>
        <source>QSEs respond to a standing %1, and there is none.</source>
        <translation>Los QSE responden cuando hay %1 vigente, y no hay.</translation>
    </message>
    <message>
        <source>OSAs have been announced, so QSEs may no longer change outages themselves.</source>
        <translation>Ya se anunciaron las OSA, así que los QSE ya no pueden cambiar salidas por su cuenta.</translation>
    </message>
    <message>
        <source>Voluntary moves come before the ODE, which ran at %1. Updating the declaration opens a new round.</source>
        <translation>Los cambios voluntarios preceden a la ODE, que se ejecutó el %1. Actualizar la declaración abre otra ronda.</translation>
    </message>
    <message>
        <source>%1 is forced, or neither accepted nor approved, so there is nothing to move.</source>
        <translation>%1 es forzada, o no está aceptada ni aprobada, así que no hay nada que mover.</translation>
    </message>
    <message>
        <source>%1 has already begun.</source>
        <translation>%1 ya empezó.</translation>
    </message>
    <message>
        <source>%1 for %2, %3</source>
        <translation>%1 para %2, %3</translation>
    </message>
    <message>
        <source>A QSE must give notice before the earliest OSA time, which was %1.</source>
        <translation>Un QSE debe avisar antes de la primera hora posible de OSA, que fue el %1.</translation>
    </message>
    <message>
        <source>An exemption is requested before the ODE, which ran at %1. Updating the declaration opens a new round.</source>
        <translation>Una exención se pide antes de la ODE, que se ejecutó el %1. Actualizar la declaración abre otra ronda.</translation>
    </message>
    <message>
        <source>The QSE delayed outage %1 of its own accord.</source>
        <translation>El QSE aplazó la salida %1 por voluntad propia.</translation>
    </message>
    <message>
        <source>The QSE cancelled outage %1 of its own accord.</source>
        <translation>El QSE canceló la salida %1 por voluntad propia.</translation>
    </message>
    <message>
        <source>The case has no Resource named %1.</source>
        <translation>El caso no tiene un Recurso llamado %1.</translation>
    </message>
    <message>
        <source>An exemption needs a reason: reliability, or a cause beyond the QSE&apos;s control.</source>
        <translation>Una exención necesita un motivo: confiabilidad o una causa ajena al control del QSE.</translation>
    </message>
    <message>
        <source>An exemption must cover some of the emergency, %1.</source>
        <translation>Una exención debe cubrir parte de la emergencia, %1.</translation>
    </message>
    <message>
        <source>Exemption %1 already covers this.</source>
        <translation>La exención %1 ya cubre esto.</translation>
    </message>
    <message>
        <source>The QSE requested exemption %1.</source>
        <translation>El QSE solicitó la exención %1.</translation>
    </message>
    <message>
        <source>The QSE gave timely notice, which is enough for exemption %1.</source>
        <translation>El QSE avisó a tiempo, lo que basta para la exención %1.</translation>
    </message>
    <message>
        <source>The case has no exemption named %1.</source>
        <translation>El caso no tiene una exención llamada %1.</translation>
    </message>
    <message>
        <source>A timely notice from the QSE is enough, and ERCOT cannot refuse it.</source>
        <translation>Basta un aviso oportuno del QSE, y ERCOT no puede rechazarlo.</translation>
    </message>
    <message>
        <source>Exemption %1 has already been decided.</source>
        <translation>La exención %1 ya se decidió.</translation>
    </message>
    <message>
        <source>Give the reason for the decision.</source>
        <translation>Indique el motivo de la decisión.</translation>
    </message>
    <message>
        <source>Granted exemption %1.</source>
        <translation>Se concedió la exención %1.</translation>
    </message>
    <message>
        <source>Refused exemption %1.</source>
        <translation>Se rechazó la exención %1.</translation>
    </message>
    <message>
        <source>Say why the Resource cannot stay in service.</source>
        <translation>Diga por qué el Recurso no puede seguir en servicio.</translation>
    </message>
    <message>
        <source>%1 is already forced, over, or not in force.</source>
        <translation>%1 ya es forzada, terminó o no está vigente.</translation>
    </message>
    <message>
        <source>The QSE converted %1 to a Forced Outage, which cannot be delayed.</source>
        <translation>El QSE convirtió %1 en Salida Forzada, que no se puede aplazar.</translation>
    </message>
    <message>
        <source>A Resource already on outage cannot be given an %1.</source>
        <translation>Un Recurso que ya está en salida no puede recibir una %1.</translation>
    </message>
    <message>
        <source>Consent applies only to an outage that is excluded for having begun, and %1 is not.</source>
        <translation>El consentimiento solo aplica a una salida excluida por haber empezado, y %1 no lo es.</translation>
    </message>
    <message>
        <source>The QSE agreed that %1 could return from outage %2.</source>
        <translation>El QSE aceptó que %1 podría regresar de la salida %2.</translation>
    </message>
    <message>
        <source>Risk at %1</source>
        <translation>Riesgo el %1</translation>
    </message>
    <message>
        <source>LOLP is the chance that load exceeds the capacity left after forced outages. EUE is the energy expected to go unserved. Units fail independently; forecast errors are normal; the network is left out.</source>
        <translation>LOLP es la probabilidad de que la carga supere la capacidad que queda tras las salidas forzadas. EUE es la energía no servida esperada. Las unidades fallan de forma independiente; los errores de pronóstico son normales; se omite la red.</translation>
    </message>
    <message>
        <source>After each %1</source>
        <translation>Tras cada %1</translation>
    </message>
    <message>
        <source>Delayed (MW)</source>
        <translation>Aplazado (MW)</translation>
    </message>
    <message>
        <source>Worst LOLP (%)</source>
        <translation>Peor LOLP (%)</translation>
    </message>
    <message>
        <source>EUE (MWh)</source>
        <translation>EUE (MWh)</translation>
    </message>
    <message>
        <source>EUE avoided (MWh)</source>
        <translation>EUE evitada (MWh)</translation>
    </message>
    <message>
        <source>No delay</source>
        <translation>Sin aplazar</translation>
    </message>
    <message>
        <source>What-if</source>
        <translation>Supuesto</translation>
    </message>
    <message>
        <source>LOLP before (%)</source>
        <translation>LOLP antes (%)</translation>
    </message>
    <message>
        <source>LOLP after (%)</source>
        <translation>LOLP después (%)</translation>
    </message>
    <message>
        <source>EUE before (MWh)</source>
        <translation>EUE antes (MWh)</translation>
    </message>
    <message>
        <source>EUE after (MWh)</source>
        <translation>EUE después (MWh)</translation>
    </message>
    <message>
        <source>Risk of losing load</source>
        <translation>Riesgo de pérdida de carga</translation>
    </message>
    <message>
        <source>Delaying %1 takes the worst hour&apos;s loss-of-load probability from %2 to %3, and expected unserved energy from %4 to %5 MWh.</source>
        <translation>Aplazar %1 lleva la probabilidad de pérdida de carga de la peor hora de %2 a %3, y la energía no servida esperada de %4 a %5 MWh.</translation>
    </message>
    <message>
        <source>Assumed forecast errors: load %1, wind %2, solar %3. Forced-outage rate where a unit gives none: %4.</source>
        <translation>Errores de pronóstico supuestos: carga %1, eólica %2, solar %3. Tasa de salida forzada si la unidad no la da: %4.</translation>
    </message>
    <message>
        <source>The case has no outage named %1.</source>
        <translation>El caso no tiene una salida llamada %1.</translation>
    </message>
    <message>
        <source>%1 is a transmission outage. It moves with the Resource outage that it is linked to.</source>
        <translation>%1 es una salida de transmisión. Se mueve con la salida de Recurso a la que está vinculada.</translation>
    </message>
    <message>
        <source>%1 on branch %2</source>
        <translation>%1 en la rama %2</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 en %2</translation>
    </message>
    <message>
        <source>The emergency is over by the case&apos;s clock, so there is nothing for RUC to verify.</source>
        <translation>Según el reloj del caso la emergencia terminó, así que RUC no tiene nada que verificar.</translation>
    </message>
    <message>
        <source>There is no RUC instruction %1.</source>
        <translation>No existe la instrucción de RUC %1.</translation>
    </message>
    <message>
        <source>The rule set %1 has no opting out of RUC Settlement.</source>
        <translation>Las reglas %1 no permiten renunciar a la liquidación de RUC.</translation>
    </message>
    <message>
        <source>%1 has no RUC-Committed Hours to buy back.</source>
        <translation>%1 no tiene horas asignadas por RUC que recomprar.</translation>
    </message>
    <message>
        <source>%1 is an RMR Unit, and may not opt out.</source>
        <translation>%1 es una unidad RMR y no puede renunciar.</translation>
    </message>
    <message>
        <source>%1 is held by %2, and may not opt out.</source>
        <translation>%1 está sujeto a %2 y no puede renunciar.</translation>
    </message>
    <message>
        <source>%1 opted out of RUC Settlement from %2 to %3.</source>
        <translation>%1 renunció a la liquidación de RUC de %2 a %3.</translation>
    </message>
    <message>
        <source>The opt-out for this block was due by %1, and no other self-committed Resource of its QSE has had a Forced Outage since.</source>
        <translation>La renuncia de este bloque venció el %1, y ningún otro Recurso autoasignado de su QSE ha tenido una Salida Forzada desde entonces.</translation>
    </message>
    <message>
        <source>After Forced Outage %1 of %2 (5.5.2(13)).</source>
        <translation>Tras la Salida Forzada %1 de %2 (5.5.2(13)).</translation>
    </message>
    <message>
        <source>%1 was deselected. If it is still needed at %2, it must be instructed by %3.</source>
        <translation>%1 se descartó. Si aún se necesita el %2, debe instruirse a más tardar el %3.</translation>
    </message>
    <message>
        <source>The system cannot do without %1: shortfall or overload grows.</source>
        <translation>El sistema no puede prescindir de %1: crece el déficit o la sobrecarga.</translation>
    </message>
    <message>
        <source>The system can do without %1, but only by other commitments.</source>
        <translation>El sistema puede prescindir de %1, pero solo con otras asignaciones.</translation>
    </message>
    <message>
        <source>The system can do without %1, with no other commitment.</source>
        <translation>El sistema puede prescindir de %1 sin otra asignación.</translation>
    </message>
    <message>
        <source>The worst shortfall goes from %1 to %2, and the worst overload from %3 to %4.</source>
        <translation>El peor déficit pasa de %1 a %2, y la peor sobrecarga de %3 a %4.</translation>
    </message>
    <message>
        <source>The studies cover different hours, so their costs cannot be compared. They share %1 h.</source>
        <translation>Los estudios cubren horas distintas, así que sus costos no son comparables. Comparten %1 h.</translation>
    </message>
    <message>
        <source>Cost changes by %1, and with penalties by %2.</source>
        <translation>El costo cambia en %1, y con penalizaciones en %2.</translation>
    </message>
    <message>
        <source>That is less than the studies&apos; own gaps, so it may be no real change.</source>
        <translation>Eso es menos que las brechas de los estudios, así que puede no ser un cambio real.</translation>
    </message>
    <message>
        <source>The two studies have no hour in common.</source>
        <translation>Los dos estudios no tienen horas en común.</translation>
    </message>
    <message>
        <source>Changed commitments</source>
        <translation>Asignaciones que cambian</translation>
    </message>
    <message>
        <source>Hours added</source>
        <translation>Horas agregadas</translation>
    </message>
    <message>
        <source>Hours dropped</source>
        <translation>Horas quitadas</translation>
    </message>
    <message>
        <source>Energy change (MWh)</source>
        <translation>Cambio de energía (MWh)</translation>
    </message>
    <message>
        <source>The same Resources are on in the same hours.</source>
        <translation>Operan los mismos Recursos en las mismas horas.</translation>
    </message>
    <message>
        <source>Shortfall before (MW)</source>
        <translation>Déficit antes (MW)</translation>
    </message>
    <message>
        <source>Shortfall after (MW)</source>
        <translation>Déficit después (MW)</translation>
    </message>
    <message>
        <source>Overload before (MW)</source>
        <translation>Sobrecarga antes (MW)</translation>
    </message>
    <message>
        <source>Overload after (MW)</source>
        <translation>Sobrecarga después (MW)</translation>
    </message>
    <message>
        <source>Recommended before (MW)</source>
        <translation>Recomendado antes (MW)</translation>
    </message>
    <message>
        <source>Recommended after (MW)</source>
        <translation>Recomendado después (MW)</translation>
    </message>
    <message>
        <source>Changed limits</source>
        <translation>Límites que cambian</translation>
    </message>
    <message>
        <source>Hours binding before</source>
        <translation>Horas activo antes</translation>
    </message>
    <message>
        <source>Hours binding after</source>
        <translation>Horas activo después</translation>
    </message>
    <message>
        <source>The same limits bind.</source>
        <translation>Están activos los mismos límites.</translation>
    </message>
    <message>
        <source>Difference between two RUC studies</source>
        <translation>Diferencia entre dos estudios RUC</translation>
    </message>
    <message>
        <source>The start-up time of %1</source>
        <translation>El tiempo de arranque de %1</translation>
    </message>
    <message>
        <source>A RUC study starts at the top of an hour, and %1 is not one.</source>
        <translation>Un estudio RUC empieza en hora en punto, y %1 no lo es.</translation>
    </message>
    <message>
        <source>A RUC study covers from 1 to %1 hours.</source>
        <translation>Un estudio RUC cubre de 1 a %1 horas.</translation>
    </message>
    <message>
        <source>There is no outage %1 to delay.</source>
        <translation>No existe la salida %1 para aplazar.</translation>
    </message>
    <message>
        <source>The hours given for %1 lie outside the study.</source>
        <translation>Las horas dadas para %1 quedan fuera del estudio.</translation>
    </message>
    <message>
        <source>The study starts more than 400 days after the case&apos;s clock, %1.</source>
        <translation>El estudio empieza más de 400 días después del reloj del caso, %1.</translation>
    </message>
    <message>
        <source>Opted out</source>
        <translation>Renunció</translation>
    </message>
    <message>
        <source>Advance notice</source>
        <translation>Aviso anticipado</translation>
    </message>
    <message>
        <source>RUC instructions</source>
        <translation>Instrucciones de RUC</translation>
    </message>
    <message>
        <source>Instruction</source>
        <translation>Instrucción</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Acción</translation>
    </message>
    <message>
        <source>Process</source>
        <translation>Proceso</translation>
    </message>
    <message>
        <source>No RUC instruction has been issued. Run a study, review its recommendations and issue them.</source>
        <translation>No se ha emitido ninguna instrucción de RUC. Ejecute un estudio, revise sus recomendaciones y emítalas.</translation>
    </message>
    <message>
        <source>Issued at %1. %2</source>
        <translation>Emitida el %1. %2</translation>
    </message>
    <message>
        <source>Deselected capacity</source>
        <translation>Capacidad descartada</translation>
    </message>
    <message>
        <source>Deselected (MW)</source>
        <translation>Descartado (MW)</translation>
    </message>
    <message>
        <source>Nothing has been deselected.</source>
        <translation>No se ha descartado nada.</translation>
    </message>
    <message>
        <source>Deselections and notices</source>
        <translation>Descartes y avisos</translation>
    </message>
    <message>
        <source>QSE</source>
        <translation>QSE</translation>
    </message>
    <message>
        <source>Operator&apos;s reason</source>
        <translation>Motivo del operador</translation>
    </message>
    <message>
        <source>RUC Notification</source>
        <translation>Notificación de RUC</translation>
    </message>
    <message>
        <source>%1 recommended %2 from %3 to %4. It is not committed now; a later HRUC may commit it until %5.</source>
        <translation>%1 recomendó %2 de %3 a %4. Ahora no está asignado; un HRUC posterior puede asignarlo hasta %5.</translation>
    </message>
    <message>
        <source>RUC Buy-Back Hours</source>
        <translation>Horas de recompra de RUC</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>No QSE has opted out.</source>
        <translation>Ningún QSE ha renunciado.</translation>
    </message>
    <message>
        <source>Off-Line and available</source>
        <translation>Fuera de línea y disponibles</translation>
    </message>
    <message>
        <source>HSL (MW)</source>
        <translation>HSL (MW)</translation>
    </message>
    <message>
        <source>Hours off</source>
        <translation>Horas apagado</translation>
    </message>
    <message>
        <source>Start-up</source>
        <translation>Arranque</translation>
    </message>
    <message>
        <source>Start-up time (h)</source>
        <translation>Tiempo de arranque (h)</translation>
    </message>
    <message>
        <source>Short start</source>
        <translation>Arranque corto</translation>
    </message>
    <message>
        <source>No Resource is Off-Line and available now.</source>
        <translation>Ningún Recurso está ahora fuera de línea y disponible.</translation>
    </message>
    <message>
        <source>RUC postings at %1</source>
        <translation>Publicaciones de RUC al %1</translation>
    </message>
    <message>
        <source>Recommendations</source>
        <translation>Recomendaciones</translation>
    </message>
    <message>
        <source>MW</source>
        <translation>MW</translation>
    </message>
    <message>
        <source>Cost ($)</source>
        <translation>Costo ($)</translation>
    </message>
    <message>
        <source>Instruct by</source>
        <translation>Instruir antes de</translation>
    </message>
    <message>
        <source>RUC recommends nothing.</source>
        <translation>RUC no recomienda nada.</translation>
    </message>
    <message>
        <source>Shortfalls and overloads</source>
        <translation>Déficits y sobrecargas</translation>
    </message>
    <message>
        <source>Worst hour</source>
        <translation>Peor hora</translation>
    </message>
    <message>
        <source>What would relieve it</source>
        <translation>Qué lo aliviaría</translation>
    </message>
    <message>
        <source>No shortfall and no overload.</source>
        <translation>Sin déficit ni sobrecarga.</translation>
    </message>
    <message>
        <source>Load not served</source>
        <translation>Carga no servida</translation>
    </message>
    <message>
        <source>Binding limits</source>
        <translation>Límites activos</translation>
    </message>
    <message>
        <source>Dearest hour</source>
        <translation>Hora más cara</translation>
    </message>
    <message>
        <source>Limit (MW)</source>
        <translation>Límite (MW)</translation>
    </message>
    <message>
        <source>Shadow price ($/MWh)</source>
        <translation>Precio sombra ($/MWh)</translation>
    </message>
    <message>
        <source>No transmission limit binds.</source>
        <translation>Ningún límite de transmisión está activo.</translation>
    </message>
    <message>
        <source>The shadow price is what 1 MW more of the limit would save in that hour, with the commitments fixed. RUC prices energy at a thousandth of the Mitigated Offer Cap, so it is no forecast of a market price (5.5.2(4)).</source>
        <translation>El precio sombra es lo que ahorraría 1 MW más de límite en esa hora, con las asignaciones fijas. RUC valora la energía a una milésima del Tope de Oferta Mitigada, así que no pronostica un precio de mercado (5.5.2(4)).</translation>
    </message>
    <message>
        <source>Demand (MW)</source>
        <translation>Demanda (MW)</translation>
    </message>
    <message>
        <source>Committed before (MW)</source>
        <translation>Ya asignado (MW)</translation>
    </message>
    <message>
        <source>Recommended (MW)</source>
        <translation>Recomendado (MW)</translation>
    </message>
    <message>
        <source>Shortfall (MW)</source>
        <translation>Déficit (MW)</translation>
    </message>
    <message>
        <source>Surplus (MW)</source>
        <translation>Excedente (MW)</translation>
    </message>
    <message>
        <source>Worst overload (MW)</source>
        <translation>Peor sobrecarga (MW)</translation>
    </message>
    <message>
        <source>%1 short (MW)</source>
        <translation>Faltante de %1 (MW)</translation>
    </message>
    <message>
        <source>Demand is the load forecast less DC Tie imports. Capacity is HSL less what is held for Ancillary Services (5.5.2(1), (8)).</source>
        <translation>La demanda es el pronóstico de carga menos la importación por enlaces DC. La capacidad es el HSL menos lo reservado para Servicios Auxiliares (5.5.2(1), (8)).</translation>
    </message>
    <message>
        <source>No Resource was passed over.</source>
        <translation>No se omitió ningún Recurso.</translation>
    </message>
    <message>
        <source>Island</source>
        <translation>Isla</translation>
    </message>
    <message>
        <source>%1 for %2 h from %3</source>
        <translation>%1 por %2 h desde %3</translation>
    </message>
    <message>
        <source>A what-if, with these outages delayed: %1.</source>
        <translation>Un supuesto, con estas salidas aplazadas: %1.</translation>
    </message>
    <message>
        <source>A what-if, as if no outage had been delayed.</source>
        <translation>Un supuesto, como si no se hubiera aplazado ninguna salida.</translation>
    </message>
    <message>
        <source>A what-if, without: %1.</source>
        <translation>Un supuesto, sin: %1.</translation>
    </message>
    <message>
        <source>A what-if, keeping on: %1.</source>
        <translation>Un supuesto, manteniendo en línea: %1.</translation>
    </message>
    <message>
        <source>The plans of these Resources break their own minimum times or ramps, which gave way: %1.</source>
        <translation>Los planes de estos Recursos violan sus propios tiempos mínimos o rampas, que se relajaron: %1.</translation>
    </message>
    <message>
        <source>Contingencies that split the grid, and so were not screened: %1.</source>
        <translation>Contingencias que dividen la red y por eso no se evaluaron: %1.</translation>
    </message>
    <message>
        <source>Committed Resources cannot come down far enough: they give up to %1 more than the load.</source>
        <translation>Los Recursos asignados no pueden bajar lo suficiente: generan hasta %1 más que la carga.</translation>
    </message>
    <message>
        <source>Hours with no AS Plan or no AS offers: %1. In them RUC holds back the COP&apos;s Ancillary Service capacity, and co-optimises nothing.</source>
        <translation>Horas sin Plan de AS o sin ofertas de AS: %1. En ellas RUC reserva la capacidad de Servicios Auxiliares del COP y no cooptimiza nada.</translation>
    </message>
    <message>
        <source>This is not a whole RUC result: its lists do not match its hours.</source>
        <translation>Este resultado de RUC no está completo: sus listas no coinciden con sus horas.</translation>
    </message>
    <message>
        <source>%1: those hours have begun to pass.</source>
        <translation>%1: esas horas ya empezaron a transcurrir.</translation>
    </message>
    <message>
        <source>A WRUC instruction for %1 was due by %2. Use DRUC or HRUC.</source>
        <translation>Una instrucción de WRUC para %1 venció el %2. Use DRUC o HRUC.</translation>
    </message>
    <message>
        <source>WRUC can only commit. Leave the recommendation on %1 for DRUC or HRUC.</source>
        <translation>WRUC solo puede asignar. Deje la recomendación sobre %1 para DRUC o HRUC.</translation>
    </message>
    <message>
        <source>%1 cannot be instructed for %2. It now stands as: %3.</source>
        <translation>No se puede instruir a %1 para %2. Su estado actual es: %3.</translation>
    </message>
    <message>
        <source>Say why %1 is added.</source>
        <translation>Diga por qué se agrega %1.</translation>
    </message>
    <message>
        <source>%1 would start after %2 h off, and its minimum down time is %3 h.</source>
        <translation>%1 arrancaría tras %2 h apagado, y su tiempo mínimo de paro es %3 h.</translation>
    </message>
    <message>
        <source>%1 is committed for %2 h, and its minimum up time is %3 h.</source>
        <translation>%1 se asigna por %2 h, y su tiempo mínimo de operación es %3 h.</translation>
    </message>
    <message>
        <source>Say why %1 is deselected.</source>
        <translation>Diga por qué se descarta %1.</translation>
    </message>
    <message>
        <source>%1 has a WRUC instruction, which DRUC must commit. Withdraw that instruction first.</source>
        <translation>%1 tiene una instrucción de WRUC, que DRUC debe asignar. Retire primero esa instrucción.</translation>
    </message>
    <message>
        <source>No instruction.</source>
        <translation>Sin instrucción.</translation>
    </message>
    <message>
        <source>Deselected: %1.</source>
        <translation>Descartados: %1.</translation>
    </message>
    <message>
        <source>%1 issued. %2</source>
        <translation>Se emitió %1. %2</translation>
    </message>
    <message>
        <source>%1 must be committed for whole hours, from 1 to %2 of them.</source>
        <translation>%1 debe asignarse por horas completas, de 1 a %2.</translation>
    </message>
    <message>
        <source>%1 must be instructed by %2 to be On-Line at %3. The next HRUC, at %4, will be too late.</source>
        <translation>%1 debe instruirse a más tardar el %2 para estar en línea el %3. El próximo HRUC, el %4, será demasiado tarde.</translation>
    </message>
    <message>
        <source>This study supposes that outages are delayed which are not: %1. Delay them, or study the case as it is.</source>
        <translation>Este estudio supone aplazadas salidas que no lo están: %1. Aplácelas o estudie el caso tal como está.</translation>
    </message>
    <message>
        <source>This study supposes that no outage was delayed. Study the case as it is.</source>
        <translation>Este estudio supone que no se aplazó ninguna salida. Estudie el caso tal como está.</translation>
    </message>
    <message>
        <source>At %1 it takes %2 off %3.</source>
        <translation>El %1 descarga %2 de %3.</translation>
    </message>
    <message>
        <source>Without it the system would be %1 short at %2.</source>
        <translation>Sin él faltarían %1 en el sistema el %2.</translation>
    </message>
    <message>
        <source>At %1 it gives %2 of %3, which would otherwise be short.</source>
        <translation>El %1 aporta %2 de %3, que de otro modo faltaría.</translation>
    </message>
    <message>
        <source>At %1 its energy frees other Resources to give %2.</source>
        <translation>El %1 su energía libera a otros Recursos para dar %2.</translation>
    </message>
    <message>
        <source>This what-if keeps it on; the system does not need it.</source>
        <translation>Este supuesto lo mantiene en línea; el sistema no lo necesita.</translation>
    </message>
    <message>
        <source>Its train runs it on its way to or from %1.</source>
        <translation>Su tren lo usa de paso hacia o desde %1.</translation>
    </message>
    <message>
        <source>The system no longer needs it for capacity or for a limit.</source>
        <translation>El sistema ya no lo necesita por capacidad ni por un límite.</translation>
    </message>
    <message>
        <source>It is on to keep a minimum up or down time, or to save a restart; its tightest hour is %1.</source>
        <translation>Opera para cumplir un tiempo mínimo de operación o de paro, o para ahorrar un rearranque; su hora más ajustada es %1.</translation>
    </message>
    <message>
        <source>At %1 it gives %2 that other committed capacity cannot deliver, because of ramps or transmission limits.</source>
        <translation>El %1 aporta %2 que el resto de la capacidad asignada no puede entregar, por rampas o límites de transmisión.</translation>
    </message>
    <message>
        <source>An instruction at %1 is too late for %2: a start takes up to %3 h.</source>
        <translation>Una instrucción el %1 llega tarde para %2: un arranque tarda hasta %3 h.</translation>
    </message>
    <message>
        <source>Its status at %1 is EMR, which RUC may not commit (5.5.2(6)).</source>
        <translation>Su estado el %1 es EMR, que RUC no puede asignar (5.5.2(6)).</translation>
    </message>
    <message>
        <source>At %1 its train runs in another configuration.</source>
        <translation>El %1 su tren opera en otra configuración.</translation>
    </message>
    <message>
        <source>Not available at %1: %2.</source>
        <translation>No disponible el %1: %2.</translation>
    </message>
    <message>
        <source>outage %1 of branch %2 (%3)</source>
        <translation>la salida %1 de la rama %2 (%3)</translation>
    </message>
    <message>
        <source>outage %1 of %2 (%3)</source>
        <translation>la salida %1 de %2 (%3)</translation>
    </message>
    <message>
        <source>Self-committed</source>
        <translation>Autoasignado</translation>
    </message>
    <message>
        <source>Committed by an earlier RUC</source>
        <translation>Asignado por un RUC anterior</translation>
    </message>
    <message>
        <source>Instructed by WRUC</source>
        <translation>Instruido por WRUC</translation>
    </message>
    <message>
        <source>Quick start (OFFQS)</source>
        <translation>Arranque rápido (OFFQS)</translation>
    </message>
    <message>
        <source>Kept on by this what-if</source>
        <translation>En línea por este supuesto</translation>
    </message>
    <message>
        <source>Kept off by this what-if</source>
        <translation>Apagado por este supuesto</translation>
    </message>
    <message>
        <source>Too late to start</source>
        <translation>Muy tarde para arrancar</translation>
    </message>
    <message>
        <source>On outage</source>
        <translation>En salida</translation>
    </message>
    <message>
        <source>Emergency only (EMR)</source>
        <translation>Solo emergencia (EMR)</translation>
    </message>
    <message>
        <source>Decommitted</source>
        <translation>Desasignado</translation>
    </message>
    <message>
        <source>Cut off from the grid</source>
        <translation>Aislado de la red</translation>
    </message>
    <message>
        <source>Its train is in another configuration</source>
        <translation>Su tren está en otra configuración</translation>
    </message>
    <message>
        <source>Storage</source>
        <translation>Almacenamiento</translation>
    </message>
    <message>
        <source>Hot</source>
        <translation>Caliente</translation>
    </message>
    <message>
        <source>Intermediate</source>
        <translation>Tibio</translation>
    </message>
    <message>
        <source>Cold</source>
        <translation>Frío</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>En marcha</translation>
    </message>
    <message>
        <source>WRUC instructed it, and its QSE has not self-committed it (5.1(14)).</source>
        <translation>WRUC lo instruyó y su QSE no lo ha autoasignado (5.1(14)).</translation>
    </message>
    <message>
        <source>It takes the place of %1.</source>
        <translation>Reemplaza a %1.</translation>
    </message>
    <message>
        <source>Its outage was delayed by instruction.</source>
        <translation>Su salida se aplazó por instrucción.</translation>
    </message>
    <message>
        <source>No commitment or redispatch resolves the overload; its QSE must replace the capacity (5.5.2(8)).</source>
        <translation>Ninguna asignación ni redespacho resuelve la sobrecarga; su QSE debe reponer la capacidad (5.5.2(8)).</translation>
    </message>
    <message>
        <source>No commitment, redispatch or release of AS capacity resolves the overload (5.5.2(2)).</source>
        <translation>Ninguna asignación, redespacho ni liberación de capacidad de AS resuelve la sobrecarga (5.5.2(2)).</translation>
    </message>
    <message>
        <source>At %1 it is still within its minimum down time of %2 h.</source>
        <translation>El %1 sigue dentro de su tiempo mínimo de paro de %2 h.</translation>
    </message>
    <message>
        <source>At %1, %2% of its output would add to %3, which is at its limit.</source>
        <translation>El %1, %2% de su generación cargaría más %3, que está en su límite.</translation>
    </message>
    <message>
        <source>At %1 it has no capacity to give.</source>
        <translation>El %1 no tiene capacidad que aportar.</translation>
    </message>
    <message>
        <source>It is not needed: capacity that is already committed covers even %1, its tightest hour.</source>
        <translation>No se necesita: la capacidad ya asignada cubre incluso el %1, su hora más ajustada.</translation>
    </message>
    <message>
        <source>Its shortest run would cost %1 for %2 at %3. That is more than the shortfall it could remove, or its minimum times or LSL do not fit.</source>
        <translation>Su operación más corta costaría %1 por %2 el %3. Es más que el déficit que podría eliminar, o sus tiempos mínimos o su LSL no encajan.</translation>
    </message>
    <message>
        <source>Its shortest run would cost %1 for %2 (%3 a MW). The search found no cheaper way to meet the need at %4 with it.</source>
        <translation>Su operación más corta costaría %1 por %2 (%3 por MW). La búsqueda no halló con él una forma más barata de cubrir la necesidad del %4.</translation>
    </message>
    <message>
        <source>At %1, %2 is %3 over its limit of %4.</source>
        <translation>El %1, %2 excede en %3 su límite de %4.</translation>
    </message>
    <message>
        <source>At %1, %2 of load cannot be served.</source>
        <translation>El %1 no se pueden servir %2 de carga.</translation>
    </message>
    <message>
        <source>%1 of it is in the island at %2.</source>
        <translation>De ello, %1 está en la isla de %2.</translation>
    </message>
    <message>
        <source>It would be relieved by delaying or starting: %1.</source>
        <translation>Se aliviaría al aplazar o arrancar: %1.</translation>
    </message>
    <message>
        <source>Overloads of up to %1 remain.</source>
        <translation>Quedan sobrecargas de hasta %1.</translation>
    </message>
    <message>
        <source>No commitment is recommended.</source>
        <translation>No se recomienda ninguna asignación.</translation>
    </message>
    <message>
        <source>Commitments recommended: %1.</source>
        <translation>Asignaciones recomendadas: %1.</translation>
    </message>
    <message>
        <source>Cost %1.</source>
        <translation>Costo: %1.</translation>
    </message>
    <message>
        <source>Cost %1, and %2 with penalties.</source>
        <translation>Costo: %1, y %2 con penalizaciones.</translation>
    </message>
    <message>
        <source>No bound was proved.</source>
        <translation>No se probó ninguna cota.</translation>
    </message>
    <message>
        <source>Resources with an ODI are chosen first (5.1(15)(b)); the gap is then %1%.</source>
        <translation>Los Recursos con ODI se eligen primero (5.1(15)(b)); la brecha es entonces %1%.</translation>
    </message>
    <message>
        <source>No schedule is below %1: a gap of %2%.</source>
        <translation>Ningún programa baja de %1: una brecha de %2%.</translation>
    </message>
    <message>
        <source>The time limit ended the search; this is the best checked schedule.</source>
        <translation>El límite de tiempo terminó la búsqueda; este es el mejor programa verificado.</translation>
    </message>
    <message>
        <source>The search was cancelled; this is the best checked schedule.</source>
        <translation>Se canceló la búsqueda; este es el mejor programa verificado.</translation>
    </message>
    <message>
        <source>The study stopped before it had trimmed the commitments of ODI Resources, so some may not be needed.</source>
        <translation>El estudio paró antes de recortar las asignaciones de Recursos con ODI, así que algunas pueden sobrar.</translation>
    </message>
    <message>
        <source>The study begins before the case&apos;s clock, %1. Nothing can be committed in hours that have passed.</source>
        <translation>El estudio empieza antes del reloj del caso, %1. No se puede asignar nada en horas ya pasadas.</translation>
    </message>
    <message>
        <source>The study stopped before it could tell whether releasing AS capacity or decommitting would relieve the overloads.</source>
        <translation>El estudio paró antes de saber si liberar capacidad de AS o desasignar aliviaría las sobrecargas.</translation>
    </message>
    <message>
        <source>The commitment of train %1</source>
        <translation>La asignación del tren %1</translation>
    </message>
    <message>
        <source>%1 has no hours left to withdraw.</source>
        <translation>A %1 no le quedan horas que retirar.</translation>
    </message>
    <message>
        <source>Say why %1 is withdrawn.</source>
        <translation>Diga por qué se retira %1.</translation>
    </message>
    <message>
        <source>Withdrew %1 for %2 from %3.</source>
        <translation>Se retiró %1 para %2 desde %3.</translation>
    </message>
    <message>
        <source>A request to decommit %1 must be for hours that are still to come.</source>
        <translation>Una solicitud de desasignar %1 debe ser para horas futuras.</translation>
    </message>
    <message>
        <source>%1 is RUC-committed in those hours, and only the operator can release it, by withdrawing the instruction.</source>
        <translation>%1 está asignado por RUC en esas horas, y solo el operador puede liberarlo, retirando la instrucción.</translation>
    </message>
    <message>
        <source>%1 is not self-committed in those hours.</source>
        <translation>%1 no está autoasignado en esas horas.</translation>
    </message>
    <message>
        <source>Approved the request to decommit %1 from %2 to %3.</source>
        <translation>Se aprobó la solicitud de desasignar %1 de %2 a %3.</translation>
    </message>
    <message>
        <source>A transition joins two configurations of one train, or one configuration and off (blank).</source>
        <translation>Una transición une dos configuraciones de un tren, o una configuración y el paro (en blanco).</translation>
    </message>
    <message>
        <source>No chain of transitions leads from off to %1 and back.</source>
        <translation>Ninguna cadena de transiciones lleva del paro a %1 y de regreso.</translation>
    </message>
    <message>
        <source>Manual overrides</source>
        <translation>Ajustes manuales</translation>
    </message>
    <message>
        <source>LDL (MW)</source>
        <translation>LDL (MW)</translation>
    </message>
    <message>
        <source>HDL (MW)</source>
        <translation>HDL (MW)</translation>
    </message>
    <message>
        <source>No dispatch limit was overridden.</source>
        <translation>No se ajustó a mano ningún límite de despacho.</translation>
    </message>
    <message>
        <source>It became irresolvable on %1: violated for more than %2 hours on end, on more than %3 days in a row (Attachment P, 3.6.1).</source>
        <translation>Pasó a irresoluble el %1: violada más de %2 horas seguidas, en más de %3 días consecutivos (Anexo P, 3.6.1).</translation>
    </message>
    <message>
        <source>It became irresolvable on %1: violated for more than %2 hours within %3 days (Attachment P, 3.6.1).</source>
        <translation>Pasó a irresoluble el %1: violada más de %2 horas en %3 días (Anexo P, 3.6.1).</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Mes</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Elemento</translation>
    </message>
    <message>
        <source>Contingency</source>
        <translation>Contingencia</translation>
    </message>
    <message>
        <source>Binding (h)</source>
        <translation>Activa (h)</translation>
    </message>
    <message>
        <source>Violated (h)</source>
        <translation>Violada (h)</translation>
    </message>
    <message>
        <source>Mean ($/MW)</source>
        <translation>Media ($/MW)</translation>
    </message>
    <message>
        <source>Highest ($/MW)</source>
        <translation>Máximo ($/MW)</translation>
    </message>
    <message>
        <source>Worst violation (MW)</source>
        <translation>Peor violación (MW)</translation>
    </message>
    <message>
        <source>Rent ($)</source>
        <translation>Renta ($)</translation>
    </message>
    <message>
        <source>Irresolvable from</source>
        <translation>Irresoluble desde</translation>
    </message>
    <message>
        <source>No constraint bound.</source>
        <translation>Ninguna restricción estuvo activa.</translation>
    </message>
    <message>
        <source>Base case</source>
        <translation>Caso base</translation>
    </message>
    <message>
        <source>The prices are its Shadow Prices while it bound, and the rent is each one times its limit and the time.</source>
        <translation>Los precios son sus Precios Sombra mientras estuvo activa, y la renta es cada uno por su límite y el tiempo.</translation>
    </message>
    <message>
        <source>From the case&apos;s constraint history, %1 to %2.</source>
        <translation>Del historial de restricciones del caso, de %1 a %2.</translation>
    </message>
    <message>
        <source>From Step 2 of a SCED run every five minutes, %1 to %2.</source>
        <translation>Del Paso 2 de una corrida de SCED cada cinco minutos, de %1 a %2.</translation>
    </message>
    <message>
        <source>Monthly constraint summary</source>
        <translation>Resumen mensual de restricciones</translation>
    </message>
    <message>
        <source>The marginal cost of %1 falls, and is taken as level there.</source>
        <translation>El costo marginal de %1 baja, y ahí se toma como plano.</translation>
    </message>
    <message>
        <source>The file gives no generator costs, so every price is zero.</source>
        <translation>El archivo no da costos de generación, así que todo precio es cero.</translation>
    </message>
    <message>
        <source>Shadow Price ($/MW)</source>
        <translation>Precio Sombra ($/MW)</translation>
    </message>
    <message>
        <source>Cap ($/MW)</source>
        <translation>Tope ($/MW)</translation>
    </message>
    <message>
        <source>Violation (MW)</source>
        <translation>Violación (MW)</translation>
    </message>
    <message>
        <source>Competitive</source>
        <translation>Competitiva</translation>
    </message>
    <message>
        <source>No constraint binds, so every bus has the same LMP.</source>
        <translation>No hay restricciones activas, así que toda barra tiene el mismo LMP.</translation>
    </message>
    <message>
        <source>Relieving it further would cost more than its cap, so SCED leaves it violated (Attachment P, 3.5).</source>
        <translation>Aliviarla más costaría más que su tope, así que SCED la deja violada (Anexo P, 3.5).</translation>
    </message>
    <message>
        <source>One more MW of limit would save %1 an hour.</source>
        <translation>Un MW más de límite ahorraría %1 por hora.</translation>
    </message>
    <message>
        <source>It is competitive, so both steps observe it.</source>
        <translation>Es competitiva, así que ambos pasos la respetan.</translation>
    </message>
    <message>
        <source>It is not competitive: Step 1 ignores it, and offers that could profit from it are mitigated (3.19).</source>
        <translation>No es competitiva: el Paso 1 la ignora y se mitigan las ofertas que podrían aprovecharla (3.19).</translation>
    </message>
    <message>
        <source>LMP at bus %1</source>
        <translation>LMP en la barra %1</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Parte</translation>
    </message>
    <message>
        <source>Term ($/MWh)</source>
        <translation>Término ($/MWh)</translation>
    </message>
    <message>
        <source>Shift factor</source>
        <translation>Factor de distribución</translation>
    </message>
    <message>
        <source>LMP = System Lambda - the sum of each shift factor times its Shadow Price (Attachment P, 3.1).</source>
        <translation>LMP = Lambda del Sistema - la suma de cada factor de distribución por su Precio Sombra (Anexo P, 3.1).</translation>
    </message>
    <message>
        <source>System Lambda</source>
        <translation>Lambda del Sistema</translation>
    </message>
    <message>
        <source>Price cap or dead-bus rule</source>
        <translation>Tope de precio o regla de barra muerta</translation>
    </message>
    <message>
        <source>An LMP above VOLL is lowered as System Lambda is (6.5.7.3(15)(d)), and a dead bus takes its neighbours&apos; price (6.6.1).</source>
        <translation>Un LMP mayor que el VOLL se reduce igual que la Lambda del Sistema (6.5.7.3(15)(d)), y una barra muerta toma el precio de sus vecinas (6.6.1).</translation>
    </message>
    <message>
        <source>LMPs</source>
        <translation>LMP</translation>
    </message>
    <message>
        <source>Bus</source>
        <translation>Barra</translation>
    </message>
    <message>
        <source>LMP ($/MWh)</source>
        <translation>LMP ($/MWh)</translation>
    </message>
    <message>
        <source>Congestion ($/MWh)</source>
        <translation>Congestión ($/MWh)</translation>
    </message>
    <message>
        <source>Largest term</source>
        <translation>Término mayor</translation>
    </message>
    <message>
        <source>With adders ($/MWh)</source>
        <translation>Con adicionales ($/MWh)</translation>
    </message>
    <message>
        <source>A file that is dispatched as it stands has no hubs or zones.</source>
        <translation>Un archivo que se despacha tal cual no tiene Hubs ni zonas.</translation>
    </message>
    <message>
        <source>The mean of its buses&apos; LMPs, weighted by their load (6.6.1).</source>
        <translation>La media de los LMP de sus barras, ponderada por su carga (6.6.1).</translation>
    </message>
    <message>
        <source>The plain mean of the LMPs of its energised Hub Buses.</source>
        <translation>La media simple de los LMP de sus barras de Hub energizadas.</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>Validation</source>
        <translation>Validación</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>Efecto</translation>
    </message>
    <message>
        <source>Every offer is valid.</source>
        <translation>Todas las ofertas son válidas.</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>Rechazada</translation>
    </message>
    <message>
        <source>Raised</source>
        <translation>Elevada</translation>
    </message>
    <message>
        <source>SCED passes over this curve, and uses the Resource&apos;s last valid one if there is any.</source>
        <translation>SCED omite esta curva y usa la última válida del Recurso, si la hay.</translation>
    </message>
    <message>
        <source>SCED raises that part of the curve to the least price allowed.</source>
        <translation>SCED eleva esa parte de la curva al precio mínimo permitido.</translation>
    </message>
    <message>
        <source>Energy curves</source>
        <translation>Curvas de energía</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Used by SCED (MW at $/MWh)</source>
        <translation>Usada por SCED (MW a $/MWh)</translation>
    </message>
    <message>
        <source>No Resource is on line.</source>
        <translation>Ningún Recurso está en línea.</translation>
    </message>
    <message>
        <source>Ancillary Service Offers</source>
        <translation>Ofertas de Servicios Auxiliares</translation>
    </message>
    <message>
        <source>Its QSE submitted no curve.</source>
        <translation>Su QSE no presentó curva.</translation>
    </message>
    <message>
        <source>Submitted: %1</source>
        <translation>Presentada: %1</translation>
    </message>
    <message>
        <source>What it did not offer of its capability has a proxy price (6.5.7.3(5)).</source>
        <translation>La capacidad que no ofertó tiene un precio sustituto (6.5.7.3(5)).</translation>
    </message>
    <message>
        <source>Offers at %1</source>
        <translation>Ofertas al %1</translation>
    </message>
    <message>
        <source>Findings: %1. Curves that are proxies or estimates: %2 of %3.</source>
        <translation>Hallazgos: %1. Curvas sustitutas o estimadas: %2 de %3.</translation>
    </message>
    <message>
        <source>Means over the runs</source>
        <translation>Medias de las corridas</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Cifra</translation>
    </message>
    <message>
        <source>%1 under %2</source>
        <translation>%1 con %2</translation>
    </message>
    <message>
        <source>System price, with adders ($/MWh)</source>
        <translation>Precio del sistema, con adicionales ($/MWh)</translation>
    </message>
    <message>
        <source>RTRDPA ($/MWh)</source>
        <translation>RTRDPA ($/MWh)</translation>
    </message>
    <message>
        <source>%1 MCPC ($/MWh)</source>
        <translation>MCPC de %1 ($/MWh)</translation>
    </message>
    <message>
        <source>RTOLCAP (MW)</source>
        <translation>RTOLCAP (MW)</translation>
    </message>
    <message>
        <source>PRC (MW)</source>
        <translation>PRC (MW)</translation>
    </message>
    <message>
        <source>Non-Spin deployed (MW)</source>
        <translation>Non-Spin desplegado (MW)</translation>
    </message>
    <message>
        <source>Paid by load for energy ($)</source>
        <translation>Pago de la carga por energía ($)</translation>
    </message>
    <message>
        <source>Real-time value of reserves ($)</source>
        <translation>Valor de reservas en tiempo real ($)</translation>
    </message>
    <message>
        <source>%1 ($/MWh)</source>
        <translation>%1 ($/MWh)</translation>
    </message>
    <message>
        <source>Rule sets side by side</source>
        <translation>Reglas lado a lado</translation>
    </message>
    <message>
        <source>From %1 to %2, energy is priced at %3.</source>
        <translation>De %1 a %2, el precio de la energía es %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a branch nor a generic constraint of the case.</source>
        <translation>&quot;%1&quot; no es una rama ni una restricción genérica del caso.</translation>
    </message>
    <message>
        <source>%1 cannot be both a hub and a Load Zone.</source>
        <translation>%1 no puede ser Hub y Zona de Carga a la vez.</translation>
    </message>
    <message>
        <source>Bus %1 is in two Load Zones.</source>
        <translation>La barra %1 está en dos Zonas de Carga.</translation>
    </message>
    <message>
        <source>SCED passes over invalid curves of %1.</source>
        <translation>SCED omite las curvas inválidas de %1.</translation>
    </message>
    <message>
        <source>Running SCED for %1</source>
        <translation>Corriendo SCED para %1</translation>
    </message>
    <message>
        <source>Hubs and zones ($/MWh)</source>
        <translation>Hubs y zonas ($/MWh)</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Intervalo</translation>
    </message>
    <message>
        <source>Each price is the time-weighted mean of the runs&apos; LMPs and adders, and no less than the floor (6.6.1).</source>
        <translation>Cada precio es la media ponderada por tiempo de los LMP y adicionales de las corridas, y no baja del piso (6.6.1).</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Corridas</translation>
    </message>
    <message>
        <source>Binding</source>
        <translation>Activa</translation>
    </message>
    <message>
        <source>Violated</source>
        <translation>Violada</translation>
    </message>
    <message>
        <source>Resource Nodes</source>
        <translation>Nodos de Recurso</translation>
    </message>
    <message>
        <source>Highest price ($/MWh)</source>
        <translation>Precio máximo ($/MWh)</translation>
    </message>
    <message>
        <source>Energy value ($)</source>
        <translation>Valor de la energía ($)</translation>
    </message>
    <message>
        <source>Its value is each interval&apos;s energy times the Settlement Point Price at its node.</source>
        <translation>Su valor es la energía de cada intervalo por el precio del Punto de Liquidación de su nodo.</translation>
    </message>
    <message>
        <source>SCED from %1</source>
        <translation>SCED desde %1</translation>
    </message>
    <message>
        <source>%1 runs. With adders, load pays %2/MWh on average, and the system price peaks at %3 at %4.</source>
        <translation>%1 corridas. Con adicionales, la carga paga %2/MWh en promedio, y el precio del sistema llega a %3 el %4.</translation>
    </message>
    <message>
        <source>Load not served: %1 MWh. SCED uses only what is on line: commit more in RUC.</source>
        <translation>Carga no servida: %1 MWh. SCED solo usa lo que está en línea: asigne más en RUC.</translation>
    </message>
    <message>
        <source>SCED cannot move it.</source>
        <translation>SCED no puede moverlo.</translation>
    </message>
    <message>
        <source>It is at its HDL: its offer there, %1, is not above its LMP of %2.</source>
        <translation>Está en su HDL: su oferta ahí, %1, no supera su LMP de %2.</translation>
    </message>
    <message>
        <source>It is at its LDL: more energy, offered at %1, does not pay at its LMP of %2.</source>
        <translation>Está en su LDL: más energía, ofertada a %1, no conviene a su LMP de %2.</translation>
    </message>
    <message>
        <source>Its offer there is %1 and its LMP %2. The difference is the worth of the reserve that moving would give up, or a price cap.</source>
        <translation>Su oferta ahí es %1 y su LMP %2. La diferencia es el valor de la reserva que cedería al moverse, o un tope de precio.</translation>
    </message>
    <message>
        <source>Its curve meets its LMP of %1 there.</source>
        <translation>Ahí su curva cruza su LMP de %1.</translation>
    </message>
    <message>
        <source>%1 has a Base Point of %2.</source>
        <translation>%1 tiene un Punto Base de %2.</translation>
    </message>
    <message>
        <source>LSL %1 and HSL %2, less %3 held for Ancillary Services and narrowed by its ramp, give LDL %4 and HDL %5 (6.5.7.2).</source>
        <translation>LSL %1 y HSL %2, menos %3 reservados para Servicios Auxiliares y acotados por su rampa, dan LDL %4 y HDL %5 (6.5.7.2).</translation>
    </message>
    <message>
        <source>Curve: %1 (6.5.7.3).</source>
        <translation>Curva: %1 (6.5.7.3).</translation>
    </message>
    <message>
        <source>Step 2 capped its curve at the greater of its Reference LMP, %1, and its Mitigated Offer Cap.</source>
        <translation>El Paso 2 limitó su curva al mayor entre su LMP de Referencia, %1, y su Tope de Oferta Mitigada.</translation>
    </message>
    <message>
        <source>The power balance penalty sets it: no offer can follow the load more cheaply.</source>
        <translation>Lo fija la penalización de balance de potencia: ninguna oferta puede seguir la carga a menor costo.</translation>
    </message>
    <message>
        <source>The next MW would come from %1.</source>
        <translation>El siguiente MW vendría de %1.</translation>
    </message>
    <message>
        <source>System Lambda is %1/MWh for %2.</source>
        <translation>La Lambda del Sistema es %1/MWh para %2.</translation>
    </message>
    <message>
        <source>It is capped at VOLL, from %1.</source>
        <translation>Se limita al VOLL, desde %1.</translation>
    </message>
    <message>
        <source>Settlement adds %1 for reserves and %2 for reliability deployments, which makes %3.</source>
        <translation>La liquidación suma %1 por reservas y %2 por despliegues de confiabilidad, lo que da %3.</translation>
    </message>
    <message>
        <source>Dispatch falls %1 short of the load. SCED uses only what is on line: commit more in RUC.</source>
        <translation>Al despacho le faltan %1 para la carga. SCED solo usa lo que está en línea: asigne más en RUC.</translation>
    </message>
    <message>
        <source>Generation cannot come down to the load, and is %1 over.</source>
        <translation>La generación no puede bajar hasta la carga, y sobran %1.</translation>
    </message>
    <message>
        <source>Load not served: %1.</source>
        <translation>Carga no servida: %1.</translation>
    </message>
    <message>
        <source>Off-Line Non-Spin deployed: %1.</source>
        <translation>Non-Spin fuera de línea desplegado: %1.</translation>
    </message>
    <message>
        <source>Constraints binding: %1; violated: %2. LMPs run from %3 to %4.</source>
        <translation>Restricciones activas: %1; violadas: %2. Los LMP van de %3 a %4.</translation>
    </message>
    <message>
        <source>Who set the price</source>
        <translation>Quién fijó el precio</translation>
    </message>
    <message>
        <source>Of next MW (%)</source>
        <translation>Del siguiente MW (%)</translation>
    </message>
    <message>
        <source>Offer ($/MWh)</source>
        <translation>Oferta ($/MWh)</translation>
    </message>
    <message>
        <source>Power balance penalty</source>
        <translation>Penalización de balance</translation>
    </message>
    <message>
        <source>The penalty acts as the offer of a virtual Resource (Attachment P, 4).</source>
        <translation>La penalización actúa como la oferta de un Recurso virtual (Anexo P, 4).</translation>
    </message>
    <message>
        <source>For one more MW of system load, SCED would move it by %1. A negative move makes room on a constraint.</source>
        <translation>Por un MW más de carga del sistema, SCED lo movería %1. Un movimiento negativo libera espacio en una restricción.</translation>
    </message>
    <message>
        <source>Base Points</source>
        <translation>Puntos Base</translation>
    </message>
    <message>
        <source>Base Point (MW)</source>
        <translation>Punto Base (MW)</translation>
    </message>
    <message>
        <source>Mitigated</source>
        <translation>Mitigada</translation>
    </message>
    <message>
        <source>Reserves</source>
        <translation>Reservas</translation>
    </message>
    <message>
        <source>Adder ($/MWh)</source>
        <translation>Adicional ($/MWh)</translation>
    </message>
    <message>
        <source>The MCPC is where the service&apos;s demand curve meets its offers, each with the energy margin that it gives up (6.5.7.3(15)).</source>
        <translation>El MCPC está donde la curva de demanda del servicio cruza sus ofertas, cada una con el margen de energía que cede (6.5.7.3(15)).</translation>
    </message>
    <message>
        <source>Without co-optimisation, these are the responsibilities that Resources bring to SCED.</source>
        <translation>Sin cooptimización, estas son las responsabilidades que los Recursos traen a SCED.</translation>
    </message>
    <message>
        <source>The ORDC prices the chance that reserve falls below the Minimum Contingency Level, at VOLL less System Lambda (6.5.7.3(12)).</source>
        <translation>La ORDC valora la probabilidad de que la reserva caiga bajo el Nivel Mínimo de Contingencia, al VOLL menos la Lambda del Sistema (6.5.7.3(12)).</translation>
    </message>
    <message>
        <source>On-Line (RTOLCAP)</source>
        <translation>En línea (RTOLCAP)</translation>
    </message>
    <message>
        <source>Off-Line (RTOFFCAP)</source>
        <translation>Fuera de línea (RTOFFCAP)</translation>
    </message>
    <message>
        <source>Physical Responsive Capability: the headroom of storage and loads, and that of each thermal or hydro unit up to its governor&apos;s share of HSL.</source>
        <translation>Capacidad Física de Respuesta: la holgura del almacenamiento y las cargas, y la de cada unidad térmica o hidráulica hasta la fracción del HSL de su gobernador.</translation>
    </message>
    <message>
        <source>Reliability deployments</source>
        <translation>Despliegues de confiabilidad</translation>
    </message>
    <message>
        <source>The rise in System Lambda when SCED is run again without RUC and RMR minimums and with deployed load put back (6.5.7.3.1).</source>
        <translation>El aumento de la Lambda del Sistema al repetir SCED sin los mínimos de RUC y RMR y con la carga desplegada restituida (6.5.7.3.1).</translation>
    </message>
    <message>
        <source>Look-ahead (not binding)</source>
        <translation>Proyección (no vinculante)</translation>
    </message>
    <message>
        <source>Adders ($/MWh)</source>
        <translation>Adicionales ($/MWh)</translation>
    </message>
    <message>
        <source>There is no projection for this run.</source>
        <translation>No hay proyección para esta corrida.</translation>
    </message>
    <message>
        <source>Dispatch of the network file</source>
        <translation>Despacho del archivo de red</translation>
    </message>
    <message>
        <source>SCED at %1</source>
        <translation>SCED del %1</translation>
    </message>
    <message>
        <source>Cost: %1 an hour.</source>
        <translation>Costo: %1 por hora.</translation>
    </message>
    <message>
        <source>Hours with no Ancillary Service Plan clear energy alone.</source>
        <translation>Las horas sin Plan de Servicios Auxiliares despachan solo energía.</translation>
    </message>
    <message>
        <source>SCED did not converge.</source>
        <translation>SCED no convergió.</translation>
    </message>
    <message>
        <source>The lead-in must start within the %1 hours before the run.</source>
        <translation>Las corridas previas deben empezar dentro de las %1 horas anteriores.</translation>
    </message>
    <message>
        <source>A network file or a published run is dispatched as it stands, with no lead-in and no extra load.</source>
        <translation>Un archivo de red o una corrida publicada se despacha tal cual, sin corridas previas ni carga extra.</translation>
    </message>
    <message>
        <source>The override of %1 gives neither an LDL nor an HDL.</source>
        <translation>El ajuste manual de %1 no da LDL ni HDL.</translation>
    </message>
    <message>
        <source>The override of %1 has an LDL above its HDL.</source>
        <translation>El ajuste manual de %1 tiene un LDL mayor que su HDL.</translation>
    </message>
    <message>
        <source>The curve of %1 is not a list of MW and price pairs.</source>
        <translation>La curva de %1 no es una lista de pares de MW y precio.</translation>
    </message>
    <message>
        <source>The steps of the Power Balance Penalty Curve must rise in MW, and may not fall in price.</source>
        <translation>Los escalones de la Curva de Penalización de Balance deben crecer en MW y no pueden bajar de precio.</translation>
    </message>
    <message>
        <source>Non-Spin may not be recalled at a smaller margin than that at which it is deployed.</source>
        <translation>Non-Spin no puede retirarse con un margen menor que aquel con que se despliega.</translation>
    </message>
    <message>
        <source>The price of deployed Load Resources may not fall from the first MW to the last.</source>
        <translation>El precio de los Recursos de Carga desplegados no puede bajar del primer MW al último.</translation>
    </message>
    <message>
        <source>The response time and duration of %1 may not be negative.</source>
        <translation>El tiempo de respuesta y la duración de %1 no pueden ser negativos.</translation>
    </message>
    <message>
        <source>A Resource Node is its Resource&apos;s bus, and is not listed here.</source>
        <translation>Un Nodo de Recurso es la barra de su Recurso, y no se lista aquí.</translation>
    </message>
    <message>
        <source>SCED does not watch %1 after a contingency named &quot;%2&quot;.</source>
        <translation>SCED no vigila %1 tras una contingencia llamada &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>Caps</source>
        <translation>Topes</translation>
    </message>
    <message>
        <source>Result ($/MW)</source>
        <translation>Resultado ($/MW)</translation>
    </message>
    <message>
        <source>Generic cap</source>
        <translation>Tope genérico</translation>
    </message>
    <message>
        <source>By voltage after a contingency, and one figure on the intact grid.</source>
        <translation>Por tensión tras una contingencia, y una sola cifra con la red completa.</translation>
    </message>
    <message>
        <source>If irresolvable (Resource C)</source>
        <translation>Si es irresoluble (Recurso C)</translation>
    </message>
    <message>
        <source>Resource C&apos;s MOC of %1 over its shift factor, but at least %2 and at most the generic cap.</source>
        <translation>El MOC de %1 del Recurso C entre su factor de distribución, pero al menos %2 y como máximo el tope genérico.</translation>
    </message>
    <message>
        <source>Net margin (Resource D)</source>
        <translation>Margen neto (Recurso D)</translation>
    </message>
    <message>
        <source>A quarter of what the price at Resource D is above %1 times the Fuel Index Price, summed over the intervals in which the constraint binds.</source>
        <translation>Un cuarto de lo que el precio en el Recurso D supera a %1 veces el índice de combustible, sumado en los intervalos en que la restricción está activa.</translation>
    </message>
    <message>
        <source>Once the margin passes %1</source>
        <translation>Si el margen supera %1</translation>
    </message>
    <message>
        <source>Resource C&apos;s MOC of %1 over its shift factor, but at least the LCAP of %2 and at most %3.</source>
        <translation>El MOC de %1 del Recurso C entre su factor de distribución, pero al menos el LCAP de %2 y como máximo %3.</translation>
    </message>
    <message>
        <source>As an IROL (Resource H)</source>
        <translation>Como IROL (Recurso H)</translation>
    </message>
    <message>
        <source>The power balance penalty of %1, less Resource H&apos;s mitigated offer floor, over its shift factor. It needs the frequency bias.</source>
        <translation>La penalización de balance de %1, menos el piso de oferta mitigada del Recurso H, entre su factor de distribución. Necesita el sesgo de frecuencia.</translation>
    </message>
    <message>
        <source>What each cap pays for</source>
        <translation>Qué paga cada tope</translation>
    </message>
    <message>
        <source>Offer gap at %1% ($/MWh)</source>
        <translation>Dif. de oferta con %1% ($/MWh)</translation>
    </message>
    <message>
        <source>Shift factor gap for %1 (%)</source>
        <translation>Dif. de factor para %1 (%)</translation>
    </message>
    <message>
        <source>SCED moves one unit up and another down while the gap in their offers is at most the cap times the gap in their shift factors (Attachment P, 3.5.1).</source>
        <translation>SCED sube una unidad y baja otra mientras la diferencia de sus ofertas no supere el tope por la diferencia de sus factores de distribución (Anexo P, 3.5.1).</translation>
    </message>
    <message>
        <source>Shadow Price cap of %1</source>
        <translation>Tope de Precio Sombra de %1</translation>
    </message>
    <message>
        <source>The cap of %1 is %2/MW.</source>
        <translation>El tope de %1 es %2/MW.</translation>
    </message>
    <message>
        <source>It is violated for %1 hours, which does not make it irresolvable.</source>
        <translation>Se viola durante %1 horas, lo que no la hace irresoluble.</translation>
    </message>
    <message>
        <source>Shift factors</source>
        <translation>Factores de distribución</translation>
    </message>
    <message>
        <source>MOC ($/MWh)</source>
        <translation>MOC ($/MWh)</translation>
    </message>
    <message>
        <source>Floor ($/MWh)</source>
        <translation>Piso ($/MWh)</translation>
    </message>
    <message>
        <source>Range (MW)</source>
        <translation>Rango (MW)</translation>
    </message>
    <message>
        <source>No Resource changes its flow.</source>
        <translation>Ningún Recurso cambia su flujo.</translation>
    </message>
    <message>
        <source>The flow that is limited runs from the branch&apos;s second bus to its first.</source>
        <translation>El flujo limitado va de la segunda barra de la rama a la primera.</translation>
    </message>
    <message>
        <source>Set the Shadow Price cap of constraint %1 to %2/MW.</source>
        <translation>Se fijó el tope de Precio Sombra de la restricción %1 en %2/MW.</translation>
    </message>
    <message>
        <source>Gave constraint %1 its generic Shadow Price cap.</source>
        <translation>Se dio a la restricción %1 su tope genérico de Precio Sombra.</translation>
    </message>
    <message>
        <source>%1, earlier study %2</source>
        <translation>%1, estudio anterior %2</translation>
    </message>
    <message>
        <source>The rule set %1 has no claims for delayed outages.</source>
        <translation>Las reglas %1 no tienen reclamaciones por salidas aplazadas.</translation>
    </message>
    <message>
        <source>There is no instruction %1.</source>
        <translation>No existe la instrucción %1.</translation>
    </message>
    <message>
        <source>The amount must be from %1 to %2.</source>
        <translation>El monto debe estar entre %1 y %2.</translation>
    </message>
    <message>
        <source>Claimed %1 for %2 under %3: %4.</source>
        <translation>Se reclamó %1 por %2 bajo %3: %4.</translation>
    </message>
    <message>
        <source>No step of a claim can come before %1 was issued, on %2.</source>
        <translation>Ningún paso de una reclamación puede preceder a la emisión de %1, el %2.</translation>
    </message>
    <message>
        <source>Claim on %1: %2, on %3.</source>
        <translation>Reclamación de %1: %2, el %3.</translation>
    </message>
    <message>
        <source>Allowed</source>
        <translation>Admitido</translation>
    </message>
    <message>
        <source>Allowed by the Board</source>
        <translation>Admitido por el Consejo</translation>
    </message>
    <message>
        <source>Needs the Board&apos;s approval</source>
        <translation>Requiere aprobación del Consejo</translation>
    </message>
    <message>
        <source>Denied by ERCOT</source>
        <translation>Negado por ERCOT</translation>
    </message>
    <message>
        <source>Not recoverable</source>
        <translation>No recuperable</translation>
    </message>
    <message>
        <source>Still to do</source>
        <translation>Pendiente</translation>
    </message>
    <message>
        <source>Done in time</source>
        <translation>Hecho a tiempo</translation>
    </message>
    <message>
        <source>Done late</source>
        <translation>Hecho tarde</translation>
    </message>
    <message>
        <source>Overdue</source>
        <translation>Vencido</translation>
    </message>
    <message>
        <source>Lapsed</source>
        <translation>Caducado</translation>
    </message>
    <message>
        <source>Staff or contractor time</source>
        <translation>Tiempo de personal o contratistas</translation>
    </message>
    <message>
        <source>Replanning</source>
        <translation>Replanificación</translation>
    </message>
    <message>
        <source>Equipment rental</source>
        <translation>Alquiler de equipo</translation>
    </message>
    <message>
        <source>Facility rental</source>
        <translation>Alquiler de instalaciones</translation>
    </message>
    <message>
        <source>Incidental costs</source>
        <translation>Gastos incidentales</translation>
    </message>
    <message>
        <source>Moving another outage</source>
        <translation>Mover otra salida</translation>
    </message>
    <message>
        <source>Moving a hedge</source>
        <translation>Mover una cobertura</translation>
    </message>
    <message>
        <source>Materials to be installed</source>
        <translation>Materiales por instalar</translation>
    </message>
    <message>
        <source>A cost that is not listed</source>
        <translation>Un costo no listado</translation>
    </message>
    <message>
        <source>Resource returns to service</source>
        <translation>El Recurso vuelve al servicio</translation>
    </message>
    <message>
        <source>Initial Statement is issued</source>
        <translation>Se emite el Estado de Cuenta Inicial</translation>
    </message>
    <message>
        <source>QSE files the dispute</source>
        <translation>El QSE presenta la controversia</translation>
    </message>
    <message>
        <source>QSE&apos;s officer attests</source>
        <translation>Un directivo del QSE certifica</translation>
    </message>
    <message>
        <source>QSE sends the documents</source>
        <translation>El QSE envía los documentos</translation>
    </message>
    <message>
        <source>ERCOT asks for more</source>
        <translation>ERCOT pide más</translation>
    </message>
    <message>
        <source>QSE sends more</source>
        <translation>El QSE envía más</translation>
    </message>
    <message>
        <source>ERCOT rejects costs</source>
        <translation>ERCOT rechaza costos</translation>
    </message>
    <message>
        <source>QSE asks the Board</source>
        <translation>El QSE recurre al Consejo</translation>
    </message>
    <message>
        <source>Board approves</source>
        <translation>El Consejo aprueba</translation>
    </message>
    <message>
        <source>ERCOT pays</source>
        <translation>ERCOT paga</translation>
    </message>
    <message>
        <source>True-Up Statement is issued</source>
        <translation>Se emite el Estado de Cuenta de Ajuste</translation>
    </message>
    <message>
        <source>ERCOT invoices the remainder</source>
        <translation>ERCOT factura el resto</translation>
    </message>
    <message>
        <source>Claims</source>
        <translation>Reclamaciones</translation>
    </message>
    <message>
        <source>Claimed ($)</source>
        <translation>Reclamado ($)</translation>
    </message>
    <message>
        <source>Approved ($)</source>
        <translation>Aprobado ($)</translation>
    </message>
    <message>
        <source>Filed in time</source>
        <translation>Presentada a tiempo</translation>
    </message>
    <message>
        <source>No outage has been delayed by instruction, so there is nothing to claim. Instructions are issued on the outage desk.</source>
        <translation>Ninguna salida se ha aplazado por instrucción, así que no hay nada que reclamar. Las instrucciones se emiten en la mesa de salidas.</translation>
    </message>
    <message>
        <source>Cost items</source>
        <translation>Partidas de costo</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Costo</translation>
    </message>
    <message>
        <source>Amount ($)</source>
        <translation>Monto ($)</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Dictamen</translation>
    </message>
    <message>
        <source>No cost has been claimed.</source>
        <translation>No se ha reclamado ningún costo.</translation>
    </message>
    <message>
        <source>Deadlines</source>
        <translation>Plazos</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Vence</translation>
    </message>
    <message>
        <source>No deadline is running.</source>
        <translation>No corre ningún plazo.</translation>
    </message>
    <message>
        <source>The allowed items of a claim that was filed in time are added to the RUC Guarantee (5.6.5).</source>
        <translation>Las partidas admitidas de una reclamación presentada a tiempo se suman a la Garantía de RUC (5.6.5).</translation>
    </message>
    <message>
        <source>Claims for delayed outages (5.6.5)</source>
        <translation>Reclamaciones por salidas aplazadas (5.6.5)</translation>
    </message>
    <message>
        <source>with refund</source>
        <translation>con reembolso</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Source &gt; sink, or flowgate</source>
        <translation>Origen &gt; destino, o flowgate</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Primer día</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Último día</translation>
    </message>
    <message>
        <source>Time of use</source>
        <translation>Bloque horario</translation>
    </message>
    <message>
        <source>CRRs awarded, sold or allocated</source>
        <translation>CRR adjudicados, vendidos o asignados</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>Posición</translation>
    </message>
    <message>
        <source>Clearing price ($/MWh)</source>
        <translation>Precio de cierre ($/MWh)</translation>
    </message>
    <message>
        <source>PCRR factor</source>
        <translation>Factor de PCRR</translation>
    </message>
    <message>
        <source>CRR Auction record of %1 (7.5.3.1(1))</source>
        <translation>Registro de subasta de CRR de %1 (7.5.3.1(1))</translation>
    </message>
    <message>
        <source>Rights outstanding</source>
        <translation>Derechos vigentes</translation>
    </message>
    <message>
        <source>Clearing prices</source>
        <translation>Precios de cierre</translation>
    </message>
    <message>
        <source>CRR Account Holders</source>
        <translation>Titulares de CRR</translation>
    </message>
    <message>
        <source>Sold (MW)</source>
        <translation>Vendido (MW)</translation>
    </message>
    <message>
        <source>The case has no CRRs. Import an auction&apos;s results, or fill the crrs table.</source>
        <translation>El caso no tiene CRR. Importe los resultados de una subasta o llene la tabla crrs.</translation>
    </message>
    <message>
        <source>There is no CRR Auction %1.</source>
        <translation>No existe la subasta de CRR %1.</translation>
    </message>
    <message>
        <source>There is no CRR Account Holder %1.</source>
        <translation>No existe el titular de CRR %1.</translation>
    </message>
    <message>
        <source>CRR Auction posting (7.5.3.1(2))</source>
        <translation>Publicación de subasta de CRR (7.5.3.1(2))</translation>
    </message>
    <message>
        <source>Bids and offers are shown without the names of those who made them.</source>
        <translation>Las ofertas de compra y venta se muestran sin los nombres de quienes las hicieron.</translation>
    </message>
    <message>
        <source>Binding elements</source>
        <translation>Elementos en su límite</translation>
    </message>
    <message>
        <source>RUC Guarantee (5.7.1.1) if it runs at LSL: start-up %1 + %2 h × %3 × %4/MWh + an adder of %5% = %6. Real-time revenue comes off this, and the QSE&apos;s claim for moving the outage (5.6.5) goes on top.</source>
        <translation>Garantía de RUC (5.7.1.1) si opera en LSL: arranque %1 + %2 h × %3 × %4/MWh + un adicional de %5% = %6. De esto se resta el ingreso de tiempo real, y se suma la reclamación del QSE por mover la salida (5.6.5).</translation>
    </message>
    <message>
        <source>Not eligible: it adjoins an hour that the QSE had already committed.</source>
        <translation>No elegible: es contigua a una hora que el QSE ya había asignado.</translation>
    </message>
    <message>
        <source>Not eligible: later commitments join it to hours that the QSE had already committed.</source>
        <translation>No elegible: asignaciones posteriores la unen a horas que el QSE ya había asignado.</translation>
    </message>
    <message>
        <source>Not eligible: the Resource was not Off-Line for long enough beforehand.</source>
        <translation>No elegible: el Recurso no estuvo antes fuera de línea el tiempo suficiente.</translation>
    </message>
    <message>
        <source>Not eligible: the Resource was not On-Line.</source>
        <translation>No elegible: el Recurso no estuvo en línea.</translation>
    </message>
    <message>
        <source>No start: the commitment runs on from the day before.</source>
        <translation>Sin arranque: la asignación continúa desde el día anterior.</translation>
    </message>
    <message>
        <source>A Three-Part Supply Offer went into the DAM.</source>
        <translation>Se presentó una Oferta de Tres Partes al DAM.</translation>
    </message>
    <message>
        <source>No Three-Part Supply Offer went into the DAM.</source>
        <translation>No se presentó Oferta de Tres Partes al DAM.</translation>
    </message>
    <message>
        <source>An EEA was in effect, and a Three-Part Supply Offer went into the DAM.</source>
        <translation>Había una EEA vigente y se presentó una Oferta de Tres Partes al DAM.</translation>
    </message>
    <message>
        <source>An EEA was in effect, and no Three-Part Supply Offer went into the DAM.</source>
        <translation>Había una EEA vigente y no se presentó Oferta de Tres Partes al DAM.</translation>
    </message>
    <message>
        <source>RUC never committed it, so the instruction&apos;s hours count for settlement only.</source>
        <translation>RUC nunca lo asignó, así que las horas de la instrucción solo cuentan para la liquidación.</translation>
    </message>
    <message>
        <source>Nothing is due: the outage was not rescheduled in time.</source>
        <translation>No se debe nada: la salida no se reprogramó a tiempo.</translation>
    </message>
    <message>
        <source>RUC moved the train to a larger configuration (RUCAC).</source>
        <translation>RUC pasó el tren a una configuración mayor (RUCAC).</translation>
    </message>
    <message>
        <source>Nothing is due: it was to shut down that day anyway.</source>
        <translation>No se debe nada: de todos modos iba a parar ese día.</translation>
    </message>
    <message>
        <source>The cap sets the charge.</source>
        <translation>El tope fija el cargo.</translation>
    </message>
    <message>
        <source>Exempt: its Base Points were below its LSL.</source>
        <translation>Exento: sus Puntos Base estuvieron bajo su LSL.</translation>
    </message>
    <message>
        <source>Exempt: its status was ONTEST or STARTUP.</source>
        <translation>Exento: su estado era ONTEST o STARTUP.</translation>
    </message>
    <message>
        <source>Exempt: it helped to correct the frequency.</source>
        <translation>Exento: ayudó a corregir la frecuencia.</translation>
    </message>
    <message>
        <source>Exempt: Responsive Reserve was deployed.</source>
        <translation>Exento: se desplegó la Reserva de Respuesta (RRS).</translation>
    </message>
    <message>
        <source>Exempt: a SCED interval was short.</source>
        <translation>Exento: un intervalo de SCED fue corto.</translation>
    </message>
    <message>
        <source>Exempt: it is an RMR Unit.</source>
        <translation>Exento: es una unidad RMR.</translation>
    </message>
    <message>
        <source>Exempt: it is a Dynamically Scheduled Resource.</source>
        <translation>Exento: es un Recurso de Programación Dinámica.</translation>
    </message>
    <message>
        <source>Exempt: it is a Qualifying Facility with no Energy Offer Curve.</source>
        <translation>Exento: es una Instalación Calificada (QF) sin Curva de Oferta de Energía.</translation>
    </message>
    <message>
        <source>Exempt: it is a quick start that had just been deployed.</source>
        <translation>Exento: es de arranque rápido y se acababa de desplegar.</translation>
    </message>
    <message>
        <source>Exempt: its Base Point was not below its HDL throughout.</source>
        <translation>Exento: su Punto Base no estuvo siempre bajo su HDL.</translation>
    </message>
    <message>
        <source>Nothing is due: the QSE asked for the retest.</source>
        <translation>No se debe nada: el QSE pidió repetir la prueba.</translation>
    </message>
    <message>
        <source>A PCRR with the refund option is free.</source>
        <translation>Un PCRR con opción de reembolso es gratuito.</translation>
    </message>
    <message>
        <source>%1 has begun, so the studies cannot run it, and the case has no meters for it. Choose a later day, or import its meters and prices.</source>
        <translation>%1 ya empezó, así que los estudios no pueden correrlo, y el caso no tiene sus mediciones. Elija un día posterior o importe sus mediciones y precios.</translation>
    </message>
    <message>
        <source>The case has no load_shares table, so the QSEs share the load in proportion to their registered HSL.</source>
        <translation>El caso no tiene la tabla load_shares, así que los QSE se reparten la carga en proporción a su HSL registrado.</translation>
    </message>
    <message>
        <source>The case has no meters for those days, and the studies can run at most %1 days at a time.</source>
        <translation>El caso no tiene mediciones de esos días, y los estudios corren como máximo %1 días a la vez.</translation>
    </message>
    <message>
        <source>The case has real-time prices and no meters. Both come from the studies here.</source>
        <translation>El caso tiene precios de tiempo real pero no mediciones. Aquí ambos salen de los estudios.</translation>
    </message>
    <message>
        <source>The statement is incomplete. Gaps in the data: %1. Every amount that needs a missing value is held back.</source>
        <translation>El estado de cuenta está incompleto. Huecos en los datos: %1. Se retiene todo monto que necesita un valor faltante.</translation>
    </message>
    <message>
        <source>There is no QSE or CRR Account Holder %1. The case has %2.</source>
        <translation>No existe el QSE o titular de CRR %1. El caso tiene %2.</translation>
    </message>
    <message>
        <source>Settling each Resource</source>
        <translation>Liquidando cada Recurso</translation>
    </message>
    <message>
        <source>Sharing out the charges</source>
        <translation>Repartiendo los cargos</translation>
    </message>
    <message>
        <source>Base Point Deviation is not settled: the case has no base_points table, and its meters have no aabp_mw.</source>
        <translation>No se liquida la Desviación del Punto Base: el caso no tiene la tabla base_points y sus mediciones no tienen aabp_mw.</translation>
    </message>
    <message>
        <source>Settle from 1 to %1 days at a time. %2 to %3 is not that.</source>
        <translation>Liquide de 1 a %1 días a la vez. De %2 a %3 no cumple eso.</translation>
    </message>
    <message>
        <source>An amount is too large to settle exactly. Check the units of the costs, prices and meters.</source>
        <translation>Un monto es demasiado grande para liquidarlo con exactitud. Revise las unidades de costos, precios y mediciones.</translation>
    </message>
    <message>
        <source>By Settlement Interval</source>
        <translation>Por Intervalo de Liquidación</translation>
    </message>
    <message>
        <source>Make-whole paid ($)</source>
        <translation>Compensación pagada ($)</translation>
    </message>
    <message>
        <source>Capacity-short ($)</source>
        <translation>Capacidad faltante ($)</translation>
    </message>
    <message>
        <source>Uplift ($)</source>
        <translation>Prorrateo ($)</translation>
    </message>
    <message>
        <source>Clawback paid back ($)</source>
        <translation>Reintegro devuelto ($)</translation>
    </message>
    <message>
        <source>RUC committed nothing in these days.</source>
        <translation>RUC no asignó nada en estos días.</translation>
    </message>
    <message>
        <source>Nothing is paid or charged.</source>
        <translation>No se paga ni se cobra nada.</translation>
    </message>
    <message>
        <source>By type of instruction</source>
        <translation>Por tipo de instrucción</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Bloques</translation>
    </message>
    <message>
        <source>RUC hours</source>
        <translation>Horas de RUC</translation>
    </message>
    <message>
        <source>Buy-back hours</source>
        <translation>Horas de recompra</translation>
    </message>
    <message>
        <source>HSL (MWh)</source>
        <translation>HSL (MWh)</translation>
    </message>
    <message>
        <source>Clawback ($)</source>
        <translation>Reintegro ($)</translation>
    </message>
    <message>
        <source>By RUC process</source>
        <translation>Por proceso de RUC</translation>
    </message>
    <message>
        <source>Shortfall (MWh)</source>
        <translation>Déficit (MWh)</translation>
    </message>
    <message>
        <source>Bought back</source>
        <translation>Recomprada</translation>
    </message>
    <message>
        <source>Make-whole paid: %1. Charged to QSEs that were short: %2. Uplifted: %3. Clawback paid back: %4.</source>
        <translation>Compensación pagada: %1. Cobrado a los QSE con faltante: %2. Prorrateado: %3. Reintegro devuelto: %4.</translation>
    </message>
    <message>
        <source>The posting is due within %1 days of the Initial Settlement of the month&apos;s last day.</source>
        <translation>La publicación vence a los %1 días de la Liquidación Inicial del último día del mes.</translation>
    </message>
    <message>
        <source>RUC make-whole posting for %1 (5.7.4(2))</source>
        <translation>Publicación de compensación de RUC de %1 (5.7.4(2))</translation>
    </message>
    <message>
        <source>RUC report for %1 (5.8)</source>
        <translation>Informe de RUC de %1 (5.8)</translation>
    </message>
    <message>
        <source>Claim on %1 is overdue: %2.</source>
        <translation>La reclamación de %1 está vencida: %2.</translation>
    </message>
    <message>
        <source>Determinant</source>
        <translation>Determinante</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Descripción</translation>
    </message>
    <message>
        <source>Market totals</source>
        <translation>Totales del mercado</translation>
    </message>
    <message>
        <source>Net of its group ($)</source>
        <translation>Neto de su grupo ($)</translation>
    </message>
    <message>
        <source>Paid to a QSE is negative. A payment and the charges that recover it add up to zero.</source>
        <translation>Lo pagado a un QSE es negativo. Un pago y los cargos que lo recuperan suman cero.</translation>
    </message>
    <message>
        <source>Charges by QSE</source>
        <translation>Cargos por QSE</translation>
    </message>
    <message>
        <source>Rules: %1. Settlement Intervals: %2. Paid to a QSE is negative.</source>
        <translation>Reglas: %1. Intervalos de Liquidación: %2. Lo pagado a un QSE es negativo.</translation>
    </message>
    <message>
        <source>%1 was run by the studies. Resources committed by the DAM: %2, and by RUC: %3. Mean price: %4/MWh day-ahead, %5/MWh in real time.</source>
        <translation>%1 se corrió con los estudios. Recursos asignados por el DAM: %2, y por RUC: %3. Precio medio: %4/MWh del día previo, %5/MWh en tiempo real.</translation>
    </message>
    <message>
        <source>Load not served: %1 MWh.</source>
        <translation>Carga no servida: %1 MWh.</translation>
    </message>
    <message>
        <source>Incomplete: amounts that need missing data are held back, and %1 could not be shared out.</source>
        <translation>Incompleto: se retienen los montos que necesitan datos faltantes, y no se pudo repartir %1.</translation>
    </message>
    <message>
        <source>Missing data</source>
        <translation>Datos faltantes</translation>
    </message>
    <message>
        <source>What is missing</source>
        <translation>Qué falta</translation>
    </message>
    <message>
        <source>Nothing is missing.</source>
        <translation>No falta nada.</translation>
    </message>
    <message>
        <source>Settlement for %1</source>
        <translation>Liquidación de %1</translation>
    </message>
    <message>
        <source>Totals</source>
        <translation>Totales</translation>
    </message>
    <message>
        <source>Net</source>
        <translation>Neto</translation>
    </message>
    <message>
        <source>For</source>
        <translation>Para</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Fórmula</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Líneas</translation>
    </message>
    <message>
        <source>Settle this QSE alone to see its lines for so long a period.</source>
        <translation>Liquide solo este QSE para ver sus líneas en un periodo tan largo.</translation>
    </message>
    <message>
        <source>Workings</source>
        <translation>Cálculos</translation>
    </message>
    <message>
        <source>Statement of %1 for %2</source>
        <translation>Estado de cuenta de %1 para %2</translation>
    </message>
    <message>
        <source>Change ($)</source>
        <translation>Cambio ($)</translation>
    </message>
    <message>
        <source>Net by QSE</source>
        <translation>Neto por QSE</translation>
    </message>
    <message>
        <source>%1 under %2 and under %3</source>
        <translation>%1 con %2 y con %3</translation>
    </message>
    <message>
        <source>%1 does not start a 15-minute Settlement Interval.</source>
        <translation>%1 no inicia un Intervalo de Liquidación de 15 minutos.</translation>
    </message>
    <message>
        <source>A frequency event needs its frequency.</source>
        <translation>Un evento de frecuencia necesita su frecuencia.</translation>
    </message>
    <message>
        <source>The Base Point before the event is needed, in prior_mw.</source>
        <translation>Se necesita el Punto Base previo al evento, en prior_mw.</translation>
    </message>
    <message>
        <source>DAM make-whole payment</source>
        <translation>Pago de compensación del DAM</translation>
    </message>
    <message>
        <source>DAM make-whole charge</source>
        <translation>Cargo por compensación del DAM</translation>
    </message>
    <message>
        <source>RUC make-whole payment</source>
        <translation>Pago de compensación de RUC</translation>
    </message>
    <message>
        <source>RUC capacity-short charge</source>
        <translation>Cargo de RUC por capacidad faltante</translation>
    </message>
    <message>
        <source>RUC make-whole uplift</source>
        <translation>Prorrateo de compensación de RUC</translation>
    </message>
    <message>
        <source>RUC clawback charge</source>
        <translation>Cargo de reintegro de RUC</translation>
    </message>
    <message>
        <source>RUC clawback payment</source>
        <translation>Pago de reintegro de RUC</translation>
    </message>
    <message>
        <source>RUC decommitment payment</source>
        <translation>Pago por desasignación de RUC</translation>
    </message>
    <message>
        <source>RUC decommitment charge</source>
        <translation>Cargo por desasignación de RUC</translation>
    </message>
    <message>
        <source>Base Point Deviation charge</source>
        <translation>Cargo por Desviación del Punto Base</translation>
    </message>
    <message>
        <source>Base Point Deviation payment</source>
        <translation>Pago por Desviación del Punto Base</translation>
    </message>
    <message>
        <source>Emergency energy payment</source>
        <translation>Pago por energía de emergencia</translation>
    </message>
    <message>
        <source>Emergency energy charge</source>
        <translation>Cargo por energía de emergencia</translation>
    </message>
    <message>
        <source>RMR adjustment charge</source>
        <translation>Cargo de ajuste de RMR</translation>
    </message>
    <message>
        <source>PTP Obligation sale</source>
        <translation>Venta de Obligación PTP</translation>
    </message>
    <message>
        <source>PTP Option sale</source>
        <translation>Venta de Opción PTP</translation>
    </message>
    <message>
        <source>Flowgate Right sale</source>
        <translation>Venta de Derecho de Flowgate</translation>
    </message>
    <message>
        <source>PTP Obligation purchase</source>
        <translation>Compra de Obligación PTP</translation>
    </message>
    <message>
        <source>PTP Option purchase</source>
        <translation>Compra de Opción PTP</translation>
    </message>
    <message>
        <source>Flowgate Right purchase</source>
        <translation>Compra de Derecho de Flowgate</translation>
    </message>
    <message>
        <source>Pre-assigned PTP Obligation</source>
        <translation>Obligación PTP preasignada</translation>
    </message>
    <message>
        <source>Pre-assigned PTP Option</source>
        <translation>Opción PTP preasignada</translation>
    </message>
    <message>
        <source>No meter value for %1</source>
        <translation>Sin medición de %1</translation>
    </message>
    <message>
        <source>No real-time price for %1</source>
        <translation>Sin precio de tiempo real de %1</translation>
    </message>
    <message>
        <source>No day-ahead price for %1</source>
        <translation>Sin precio del día previo de %1</translation>
    </message>
    <message>
        <source>No day-ahead MCPC for %1</source>
        <translation>Sin MCPC del día previo de %1</translation>
    </message>
    <message>
        <source>No metered load for any QSE</source>
        <translation>Sin carga medida de ningún QSE</translation>
    </message>
    <message>
        <source>No metered load for %1</source>
        <translation>Sin carga medida de %1</translation>
    </message>
    <message>
        <source>No Base Point for %1</source>
        <translation>Sin Punto Base de %1</translation>
    </message>
    <message>
        <source>No Fuel Index Price for the cost caps of %1</source>
        <translation>Sin índice de combustible para los topes de costo de %1</translation>
    </message>
    <message>
        <source>No cleared DAM bid to bear the make-whole charge</source>
        <translation>Sin compra adjudicada en el DAM que asuma el cargo por compensación</translation>
    </message>
    <message>
        <source>%1 from %2 to %3.</source>
        <translation>%1 de %2 a %3.</translation>
    </message>
    <message>
        <source>Say why the alarm is shelved.</source>
        <translation>Diga por qué se pospone la alarma.</translation>
    </message>
    <message>
        <source>An alarm may be shelved for up to %1 hours.</source>
        <translation>Una alarma puede posponerse hasta %1 horas.</translation>
    </message>
    <message>
        <source>Name the alarm to shelve.</source>
        <translation>Nombre la alarma por posponer.</translation>
    </message>
    <message>
        <source>No alarm named %1 is listed.</source>
        <translation>No hay en la lista una alarma llamada %1.</translation>
    </message>
    <message>
        <source>An alarm of high priority cannot be shelved.</source>
        <translation>Una alarma de prioridad alta no se puede posponer.</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>Baja</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Media</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Alta</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Unacknowledged</source>
        <translation>Sin reconocer</translation>
    </message>
    <message>
        <source>Acknowledged</source>
        <translation>Reconocida</translation>
    </message>
    <message>
        <source>Cleared, unacknowledged</source>
        <translation>Normalizada, sin reconocer</translation>
    </message>
    <message>
        <source>Shelved</source>
        <translation>Pospuesta</translation>
    </message>
    <message>
        <source>Suppressed</source>
        <translation>Suprimida</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Prioridad</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>Alarma</translation>
    </message>
    <message>
        <source>Response</source>
        <translation>Respuesta</translation>
    </message>
    <message>
        <source>No alarms.</source>
        <translation>Sin alarmas.</translation>
    </message>
    <message>
        <source>Shelved until %1: %2</source>
        <translation>Pospuesta hasta %1: %2</translation>
    </message>
    <message>
        <source>In a drill the simulation plays the QSEs, so that step has been taken back.</source>
        <translation>En un simulacro la simulación hace de los QSE, así que ese paso se revirtió.</translation>
    </message>
    <message>
        <source>A drill&apos;s case cannot be edited while it runs, so that change has been taken back.</source>
        <translation>El caso de un simulacro no se puede editar mientras corre, así que ese cambio se revirtió.</translation>
    </message>
    <message>
        <source>This recorded step does not fit the case as it now stands. It was made with another drill, seed or version.</source>
        <translation>Este paso registrado no encaja con el caso actual. Se hizo con otro simulacro, semilla o versión.</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referencia</translation>
    </message>
    <message>
        <source>Doing nothing</source>
        <translation>Sin actuar</translation>
    </message>
    <message>
        <source>This run</source>
        <translation>Esta ejecución</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Puntaje</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Criterio</translation>
    </message>
    <message>
        <source>Out of</source>
        <translation>De</translation>
    </message>
    <message>
        <source>Beside the other choices</source>
        <translation>Frente a las otras opciones</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Ejecución</translation>
    </message>
    <message>
        <source>Short (h)</source>
        <translation>Déficit (h)</translation>
    </message>
    <message>
        <source>Worst EEA</source>
        <translation>Peor EEA</translation>
    </message>
    <message>
        <source>Least PRC (MW)</source>
        <translation>PRC mínima (MW)</translation>
    </message>
    <message>
        <source>Shed (MWh)</source>
        <translation>Corte (MWh)</translation>
    </message>
    <message>
        <source>Peak ($/MWh)</source>
        <translation>Pico ($/MWh)</translation>
    </message>
    <message>
        <source>Cost ($ million)</source>
        <translation>Costo (millones $)</translation>
    </message>
    <message>
        <source>The cost is %1 for the load that was served, at the system price; %2 of RUC start-up and minimum energy; and %3 for the load that was shed, at VOLL.</source>
        <translation>El costo es %1 por la carga servida, al precio del sistema; %2 de arranque y energía mínima de RUC; y %3 por la carga cortada, al VOLL.</translation>
    </message>
    <message>
        <source>Passed, with %1 of 100. The pass mark is %2.</source>
        <translation>Aprobado, con %1 de 100. Se aprueba con %2.</translation>
    </message>
    <message>
        <source>Not passed, with %1 of 100. The pass mark is %2.</source>
        <translation>No aprobado, con %1 de 100. Se aprueba con %2.</translation>
    </message>
    <message>
        <source>Training record: %1</source>
        <translation>Constancia de capacitación: %1</translation>
    </message>
    <message>
        <source>Drill %1, seed %2.</source>
        <translation>Simulacro %1, semilla %2.</translation>
    </message>
    <message>
        <source>Trainee: %1.</source>
        <translation>Participante: %1.</translation>
    </message>
    <message>
        <source>Taken on %1.</source>
        <translation>Realizado el %1.</translation>
    </message>
    <message>
        <source>Tasks: %1.</source>
        <translation>Tareas: %1.</translation>
    </message>
    <message>
        <source>Objectives: %1</source>
        <translation>Objetivos: %1</translation>
    </message>
    <message>
        <source>Instructor&apos;s notes: %1</source>
        <translation>Notas del instructor: %1</translation>
    </message>
    <message>
        <source>%1 is outside the drill, which runs from %2 to %3.</source>
        <translation>%1 queda fuera del simulacro, que va de %2 a %3.</translation>
    </message>
    <message>
        <source>The clock moves five minutes at a time, and this is not on a five-minute mark.</source>
        <translation>El reloj avanza de cinco en cinco minutos, y esto no cae en un múltiplo de cinco.</translation>
    </message>
    <message>
        <source>A drill ends after it starts, and lasts %1 days at most.</source>
        <translation>Un simulacro termina después de empezar y dura como máximo %1 días.</translation>
    </message>
    <message>
        <source>A drill needs a title.</source>
        <translation>Un simulacro necesita título.</translation>
    </message>
    <message>
        <source>The case has no Resource outage named %1.</source>
        <translation>El caso no tiene una salida de Recurso llamada %1.</translation>
    </message>
    <message>
        <source>Name a branch of the case&apos;s network, by its row number.</source>
        <translation>Nombre una rama de la red del caso, por su número de fila.</translation>
    </message>
    <message>
        <source>A trip needs a Resource, or the MW to be lost.</source>
        <translation>Un disparo necesita un Recurso, o los MW que se pierden.</translation>
    </message>
    <message>
        <source>A derate needs the MW to be lost.</source>
        <translation>Una reducción necesita los MW que se pierden.</translation>
    </message>
    <message>
        <source>Say by what percentage the forecast is wrong.</source>
        <translation>Diga en qué porcentaje falla el pronóstico.</translation>
    </message>
    <message>
        <source>A message needs its text.</source>
        <translation>Un mensaje necesita su texto.</translation>
    </message>
    <message>
        <source>An action that repeats needs a condition or a delay.</source>
        <translation>Una acción que se repite necesita una condición o una demora.</translation>
    </message>
    <message>
        <source>Give the event to inject.</source>
        <translation>Indique el evento por inyectar.</translation>
    </message>
    <message>
        <source>A drill cannot start before its case&apos;s time, %1.</source>
        <translation>Un simulacro no puede empezar antes de la hora de su caso, %1.</translation>
    </message>
    <message>
        <source>The drill can go back to any time from %1 to %2.</source>
        <translation>El simulacro puede volver a cualquier momento entre %1 y %2.</translation>
    </message>
    <message>
        <source>No load within a tenth and ten times the case&apos;s gives that shortfall.</source>
        <translation>Ninguna carga entre un décimo y diez veces la del caso da ese déficit.</translation>
    </message>
    <message>
        <source>The case has no branch %1.</source>
        <translation>El caso no tiene la rama %1.</translation>
    </message>
    <message>
        <source>An emergency ends after it starts, and any declaration comes before the drill does.</source>
        <translation>Una emergencia termina después de empezar, y toda declaración precede al simulacro.</translation>
    </message>
    <message>
        <source>A load shape has 24 numbers, one for each hour from midnight.</source>
        <translation>Un perfil de carga tiene 24 números, uno por hora desde la medianoche.</translation>
    </message>
    <message>
        <source>The load forecast is revised by %1 for %2.</source>
        <translation>El pronóstico de carga se corrige en %1 durante %2.</translation>
    </message>
    <message>
        <source>The wind forecast is revised by %1 for %2.</source>
        <translation>El pronóstico eólico se corrige en %1 durante %2.</translation>
    </message>
    <message>
        <source>Load differs from its forecast by %1 for %2.</source>
        <translation>La carga difiere de su pronóstico en %1 durante %2.</translation>
    </message>
    <message>
        <source>Wind differs from its forecast by %1 for %2.</source>
        <translation>El viento difiere de su pronóstico en %1 durante %2.</translation>
    </message>
    <message>
        <source>the largest running units</source>
        <translation>las mayores unidades en marcha</translation>
    </message>
    <message>
        <source>selected outage number %1</source>
        <translation>la salida seleccionada número %1</translation>
    </message>
    <message>
        <source>%1 or more trips at %2, for %3.</source>
        <translation>Se disparan %1 o más en %2, durante %3.</translation>
    </message>
    <message>
        <source>%1 trips for %2.</source>
        <translation>%1 se dispara durante %2.</translation>
    </message>
    <message>
        <source>The next unit to start fails, and is out for %1.</source>
        <translation>La próxima unidad en arrancar falla y queda fuera durante %1.</translation>
    </message>
    <message>
        <source>%1 fails its next start, and is out for %2.</source>
        <translation>%1 falla su próximo arranque y queda fuera durante %2.</translation>
    </message>
    <message>
        <source>A derate takes %1 from %2, for %3.</source>
        <translation>Una reducción quita %1 a %2, durante %3.</translation>
    </message>
    <message>
        <source>Branch %1 trips for %2.</source>
        <translation>La rama %1 se dispara durante %2.</translation>
    </message>
    <message>
        <source>The QSE of %1 asks for an exemption.</source>
        <translation>El QSE de %1 pide una exención.</translation>
    </message>
    <message>
        <source>The QSE of %1 delays it voluntarily.</source>
        <translation>El QSE de %1 la aplaza voluntariamente.</translation>
    </message>
    <message>
        <source>The QSE of %1 converts it to a Forced Outage.</source>
        <translation>El QSE de %1 la convierte en Salida Forzada.</translation>
    </message>
    <message>
        <source>The QSE of %1 will read its instruction back wrongly.</source>
        <translation>El QSE de %1 repetirá mal su instrucción.</translation>
    </message>
    <message>
        <source>Unit trip</source>
        <translation>Disparo de unidad</translation>
    </message>
    <message>
        <source>Failed start</source>
        <translation>Arranque fallido</translation>
    </message>
    <message>
        <source>Derate</source>
        <translation>Reducción</translation>
    </message>
    <message>
        <source>Line trip</source>
        <translation>Disparo de línea</translation>
    </message>
    <message>
        <source>Load forecast miss</source>
        <translation>Error de pronóstico de carga</translation>
    </message>
    <message>
        <source>Wind drop</source>
        <translation>Caída del viento</translation>
    </message>
    <message>
        <source>Exemption request</source>
        <translation>Solicitud de exención</translation>
    </message>
    <message>
        <source>Voluntary delay</source>
        <translation>Aplazamiento voluntario</translation>
    </message>
    <message>
        <source>Conversion to Forced</source>
        <translation>Conversión a Forzada</translation>
    </message>
    <message>
        <source>Wrong read-back</source>
        <translation>Repetición errónea</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Mensaje</translation>
    </message>
    <message>
        <source>At the time given</source>
        <translation>A la hora indicada</translation>
    </message>
    <message>
        <source>An emergency is declared</source>
        <translation>Se declara una emergencia</translation>
    </message>
    <message>
        <source>A posting is due</source>
        <translation>Vence una publicación</translation>
    </message>
    <message>
        <source>The wait is over</source>
        <translation>Terminó la espera</translation>
    </message>
    <message>
        <source>Instructions have been issued</source>
        <translation>Se emitieron instrucciones</translation>
    </message>
    <message>
        <source>The forecast shortfall is above (MW)</source>
        <translation>El déficit previsto supera (MW)</translation>
    </message>
    <message>
        <source>An exemption is requested</source>
        <translation>Se pide una exención</translation>
    </message>
    <message>
        <source>A read-back is wrong</source>
        <translation>Una repetición es errónea</translation>
    </message>
    <message>
        <source>A read-back awaits confirmation</source>
        <translation>Una repetición espera confirmación</translation>
    </message>
    <message>
        <source>An alarm is unacknowledged</source>
        <translation>Hay una alarma sin reconocer</translation>
    </message>
    <message>
        <source>PRC is below (MW)</source>
        <translation>La PRC baja de (MW)</translation>
    </message>
    <message>
        <source>The price is above ($/MWh)</source>
        <translation>El precio supera ($/MWh)</translation>
    </message>
    <message>
        <source>The EEA level is at least</source>
        <translation>El nivel de EEA es al menos</translation>
    </message>
    <message>
        <source>At the start</source>
        <translation>Al inicio</translation>
    </message>
    <message>
        <source>%1, from %2</source>
        <translation>%1, desde %2</translation>
    </message>
    <message>
        <source>It runs from %1. The pass mark is %2.</source>
        <translation>Abarca %1. Se aprueba con %2.</translation>
    </message>
    <message>
        <source>Simulated colleagues run RUC and real time. You may run RUC and commit more yourself.</source>
        <translation>Colegas simulados llevan RUC y el tiempo real. Usted puede ejecutar RUC y asignar más.</translation>
    </message>
    <message>
        <source>A simulated colleague runs real time. RUC is yours to run and issue.</source>
        <translation>Un colega simulado lleva el tiempo real. A usted le toca ejecutar y emitir RUC.</translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <translation>Se omitió: %1</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Evento</translation>
    </message>
    <message>
        <source>Unseen</source>
        <translation>Oculto</translation>
    </message>
    <message>
        <source>System</source>
        <translation>Sistema</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Cronología</translation>
    </message>
    <message>
        <source>What happened</source>
        <translation>Qué ocurrió</translation>
    </message>
    <message>
        <source>Nothing has happened yet.</source>
        <translation>Aún no ha ocurrido nada.</translation>
    </message>
    <message>
        <source>An instruction was attempted at %1, before the wait was over.</source>
        <translation>Se intentó una instrucción el %1, antes de terminar la espera.</translation>
    </message>
    <message>
        <source>%1 skipped the wait with no local problem to resolve.</source>
        <translation>%1 omitió la espera sin un problema local que resolver.</translation>
    </message>
    <message>
        <source>The inputs for the notice of %1 were not posted in time.</source>
        <translation>Las entradas del aviso del %1 no se publicaron a tiempo.</translation>
    </message>
    <message>
        <source>Waits kept</source>
        <translation>Esperas respetadas</translation>
    </message>
    <message>
        <source>Every wait that applied was kept.</source>
        <translation>Se respetaron todas las esperas aplicables.</translation>
    </message>
    <message>
        <source>Read-back errors caught</source>
        <translation>Errores de repetición detectados</translation>
    </message>
    <message>
        <source>%1 of %2 wrong read-backs were reissued within %3, and %4 of %5 instructions were confirmed within %6.</source>
        <translation>%1 de %2 repeticiones erróneas se reemitieron dentro de %3, y %4 de %5 instrucciones se confirmaron dentro de %6.</translation>
    </message>
    <message>
        <source>Time to acknowledge</source>
        <translation>Tiempo para reconocer</translation>
    </message>
    <message>
        <source>%1 of %2 alarms were acknowledged within %3. The longest wait was %4.</source>
        <translation>%1 de %2 alarmas se reconocieron dentro de %3. La mayor espera fue de %4.</translation>
    </message>
    <message>
        <source>Order followed</source>
        <translation>Orden respetado</translation>
    </message>
    <message>
        <source>Every instruction followed the ranking, or relieved a limit.</source>
        <translation>Toda instrucción siguió el orden o alivió un límite.</translation>
    </message>
    <message>
        <source>Skipped, or taken out of turn: %1.</source>
        <translation>Omitidas o fuera de turno: %1.</translation>
    </message>
    <message>
        <source>MW delayed beyond need</source>
        <translation>MW aplazados de más</translation>
    </message>
    <message>
        <source>%1 was delayed, of which %2 was not needed.</source>
        <translation>Se aplazaron %1, de los cuales %2 no hacían falta.</translation>
    </message>
    <message>
        <source>No instruction was issued, and the grid needed one.</source>
        <translation>No se emitió ninguna instrucción, y la red la necesitaba.</translation>
    </message>
    <message>
        <source>Forecast need met</source>
        <translation>Necesidad prevista cubierta</translation>
    </message>
    <message>
        <source>The forecast was still %1 short as the emergency began.</source>
        <translation>Al pronóstico aún le faltaban %1 al empezar la emergencia.</translation>
    </message>
    <message>
        <source>The forecast showed no shortfall as the emergency began.</source>
        <translation>El pronóstico no mostraba déficit al empezar la emergencia.</translation>
    </message>
    <message>
        <source>Hours short</source>
        <translation>Horas en déficit</translation>
    </message>
    <message>
        <source>%1 h in an EEA or over a limit, of which %2 h over a limit. The drill allows %3 h.</source>
        <translation>%1 h en EEA o sobre un límite, de ellas %2 h sobre un límite. El simulacro admite %3 h.</translation>
    </message>
    <message>
        <source>Load shed</source>
        <translation>Corte de carga</translation>
    </message>
    <message>
        <source>%1 MWh of firm load was not served. The drill allows %2 MWh.</source>
        <translation>No se sirvieron %1 MWh de carga firme. El simulacro admite %2 MWh.</translation>
    </message>
    <message>
        <source>A drill must start within a year of its case&apos;s time.</source>
        <translation>Un simulacro debe empezar a menos de un año de la hora de su caso.</translation>
    </message>
    <message>
        <source>The drill is over.</source>
        <translation>El simulacro terminó.</translation>
    </message>
    <message>
        <source>HRUC committed %1.</source>
        <translation>HRUC asignó %1.</translation>
    </message>
    <message>
        <source>The EEA is over.</source>
        <translation>Terminó la EEA.</translation>
    </message>
    <message>
        <source>EEA1: reserve is released and ERS is deployed.</source>
        <translation>EEA1: se libera la reserva y se despliega ERS.</translation>
    </message>
    <message>
        <source>EEA2: Load Resources are deployed.</source>
        <translation>EEA2: se despliegan los Recursos de Carga.</translation>
    </message>
    <message>
        <source>EEA3: firm load is being shed.</source>
        <translation>EEA3: se está cortando carga firme.</translation>
    </message>
    <message>
        <source>All firm load is restored.</source>
        <translation>Se restableció toda la carga firme.</translation>
    </message>
    <message>
        <source>No exemption is waiting for a decision.</source>
        <translation>Ninguna exención espera decisión.</translation>
    </message>
    <message>
        <source>The drill is over. Rewind it to try something else.</source>
        <translation>El simulacro terminó. Retrocédalo para probar otra cosa.</translation>
    </message>
    <message>
        <source>Ran RUC. No commitment is due.</source>
        <translation>Se ejecutó RUC. No corresponde ninguna asignación.</translation>
    </message>
    <message>
        <source>The trainee left the desk. The rest is played with no further action.</source>
        <translation>El participante dejó la mesa. El resto corre sin más acciones.</translation>
    </message>
    <message>
        <source>Capacity is forecast to fall short of load and reserve.</source>
        <translation>Se pronostica que la capacidad no cubrirá carga y reserva.</translation>
    </message>
    <message>
        <source>Delay planned Resource outages, and commit by RUC.</source>
        <translation>Aplazar salidas programadas de Recursos y asignar por RUC.</translation>
    </message>
    <message>
        <source>Judged on the QSE&apos;s stated reason.</source>
        <translation>Decidido según el motivo declarado por el QSE.</translation>
    </message>
    <message>
        <source>Alarms acknowledged: %1.</source>
        <translation>Alarmas reconocidas: %1.</translation>
    </message>
    <message>
        <source>Alarms taken off the shelf: %1.</source>
        <translation>Alarmas reactivadas: %1.</translation>
    </message>
    <message>
        <source>An outage that has begun can no longer be delayed.</source>
        <translation>Una salida que ya empezó no se puede aplazar.</translation>
    </message>
    <message>
        <source>The forecast is %1 short of load and the reserve target.</source>
        <translation>Al pronóstico le faltan %1 para la carga y la meta de reserva.</translation>
    </message>
    <message>
        <source>Keep the %1 up to date, and run the %2 when the wait ends.</source>
        <translation>Mantenga al día su %1 y ejecute la %2 al terminar la espera.</translation>
    </message>
    <message>
        <source>Issue the %1 now, to start the wait.</source>
        <translation>Emita su %1 ahora, para iniciar la espera.</translation>
    </message>
    <message>
        <source>The wait is over, and there are outages to delay.</source>
        <translation>Terminó la espera y hay salidas por aplazar.</translation>
    </message>
    <message>
        <source>Run the %1 and issue its selection.</source>
        <translation>Ejecute la %1 y emita su selección.</translation>
    </message>
    <message>
        <source>The inputs of the %1 have not been posted.</source>
        <translation>No se han publicado las entradas de la %1.</translation>
    </message>
    <message>
        <source>QSEs cannot judge whether to move their outages.</source>
        <translation>Los QSE no pueden decidir si mueven sus salidas.</translation>
    </message>
    <message>
        <source>Post the inputs.</source>
        <translation>Publique las entradas.</translation>
    </message>
    <message>
        <source>A QSE has asked for an exemption.</source>
        <translation>Un QSE pidió una exención.</translation>
    </message>
    <message>
        <source>Its Resource cannot be instructed until this is decided.</source>
        <translation>No se puede instruir a su Recurso hasta decidirla.</translation>
    </message>
    <message>
        <source>Grant or refuse it.</source>
        <translation>Concédala o rechácela.</translation>
    </message>
    <message>
        <source>Read-backs are waiting for your answer.</source>
        <translation>Hay repeticiones que esperan su respuesta.</translation>
    </message>
    <message>
        <source>A QSE acts on what it heard.</source>
        <translation>Un QSE actúa según lo que oyó.</translation>
    </message>
    <message>
        <source>Confirm each one that is right, and reissue any that is wrong.</source>
        <translation>Confirme cada una que sea correcta y reemita las erróneas.</translation>
    </message>
    <message>
        <source>Commit whatever can still start.</source>
        <translation>Asigne todo lo que aún pueda arrancar.</translation>
    </message>
    <message>
        <source>Reserve will be lower than the forecast shows.</source>
        <translation>La reserva será menor de lo que muestra el pronóstico.</translation>
    </message>
    <message>
        <source>PRC is %1, under the watch level of %2.</source>
        <translation>La PRC es %1, bajo el nivel de vigilancia de %2.</translation>
    </message>
    <message>
        <source>EEA1 begins at %1.</source>
        <translation>EEA1 empieza en %1.</translation>
    </message>
    <message>
        <source>EEA%1 is in effect, with PRC at %2.</source>
        <translation>Rige la EEA%1, con PRC de %2.</translation>
    </message>
    <message>
        <source>Firm load is shed to hold %1.</source>
        <translation>Se corta carga firme para mantener %1.</translation>
    </message>
    <message>
        <source>%1 of firm load is not being served.</source>
        <translation>No se están sirviendo %1 de carga firme.</translation>
    </message>
    <message>
        <source>Customers are without power.</source>
        <translation>Hay clientes sin suministro.</translation>
    </message>
    <message>
        <source>Constraint %1 is at %2, over its limit of %3.</source>
        <translation>La restricción %1 está en %2, sobre su límite de %3.</translation>
    </message>
    <message>
        <source>SCED cannot bring it within its limit.</source>
        <translation>SCED no puede llevarla dentro de su límite.</translation>
    </message>
    <message>
        <source>Run RUC to find a Resource that relieves it.</source>
        <translation>Ejecute RUC para hallar un Recurso que la alivie.</translation>
    </message>
    <message>
        <source>Ancillary Services are %1 short of their plan.</source>
        <translation>A los Servicios Auxiliares les faltan %1 para su plan.</translation>
    </message>
    <message>
        <source>The demand curves now set their prices, and lift the price of energy.</source>
        <translation>Las curvas de demanda fijan ahora sus precios y elevan el de la energía.</translation>
    </message>
    <message>
        <source>Load is %1 above its forecast.</source>
        <translation>La carga está %1 sobre su pronóstico.</translation>
    </message>
    <message>
        <source>Wind is %1 below its forecast.</source>
        <translation>El viento está %1 bajo su pronóstico.</translation>
    </message>
    <message>
        <source>The grid has less to spare than was planned.</source>
        <translation>La red tiene menos holgura de la prevista.</translation>
    </message>
    <message>
        <source>Check the margin and the limits over the emergency again.</source>
        <translation>Revise de nuevo el margen y los límites durante la emergencia.</translation>
    </message>
    <message>
        <source>Branch %1, %2, tripped.</source>
        <translation>Se disparó la rama %1, %2.</translation>
    </message>
    <message>
        <source>Read the message, and act on it if need be.</source>
        <translation>Lea el mensaje y actúe si hace falta.</translation>
    </message>
    <message>
        <source>Did not happen: %1 %2</source>
        <translation>No ocurrió: %1 %2</translation>
    </message>
    <message>
        <source>No such unit is running.</source>
        <translation>No hay tal unidad en marcha.</translation>
    </message>
    <message>
        <source>%1 tripped: %2 lost until %3.</source>
        <translation>Se disparó %1: se pierden %2 hasta %3.</translation>
    </message>
    <message>
        <source>%1 derated: %2 lost until %3.</source>
        <translation>%1 redujo su capacidad: se pierden %2 hasta %3.</translation>
    </message>
    <message>
        <source>Studies that were run before this are out of date.</source>
        <translation>Los estudios ejecutados antes de esto están desactualizados.</translation>
    </message>
    <message>
        <source>There is no such outage to be delayed.</source>
        <translation>No hay tal salida por aplazar.</translation>
    </message>
    <message>
        <source>The QSE cites the condition of the unit.</source>
        <translation>El QSE alega el estado de la unidad.</translation>
    </message>
    <message>
        <source>%1 failed to start: %2 lost until %3.</source>
        <translation>%1 no pudo arrancar: se pierden %2 hasta %3.</translation>
    </message>
    <message>
        <source>The QSEs read back %1.</source>
        <translation>Los QSE repitieron %1.</translation>
    </message>
    <message>
        <source>The QSE misheard its instruction.</source>
        <translation>El QSE oyó mal su instrucción.</translation>
    </message>
    <message>
        <source>%1 began its outage: the wrong read-back of %2 was never corrected.</source>
        <translation>%1 empezó su salida: la repetición errónea de %2 nunca se corrigió.</translation>
    </message>
    <message>
        <source>Band width</source>
        <translation>Ancho de banda</translation>
    </message>
    <message>
        <source>The services alternate MW by MW. A wider band splits its height as they share it.</source>
        <translation>Los servicios se alternan MW por MW. Una banda más ancha divide su altura según la comparten.</translation>
    </message>
    <message>
        <source>Shares of each %1</source>
        <translation>Reparto de cada %1</translation>
    </message>
    <message>
        <source>Every MW (zoom in)</source>
        <translation>Cada MW (acerque)</translation>
    </message>
    <message>
        <source>Aggregate ORDC, by the service that takes each MW</source>
        <translation>ORDC agregada, según el servicio que toma cada MW</translation>
    </message>
    <message>
        <source>Beside the other method</source>
        <translation>Junto al otro método</translation>
    </message>
    <message>
        <source>All services</source>
        <translation>Todos los servicios</translation>
    </message>
    <message>
        <source>Lower pane</source>
        <translation>Panel inferior</translation>
    </message>
    <message>
        <source>Show the difference</source>
        <translation>Ver la diferencia</translation>
    </message>
    <message>
        <source>Show the table</source>
        <translation>Ver la tabla</translation>
    </message>
    <message>
        <source>Export in ERCOT&apos;s layout…</source>
        <translation>Exportar en formato ERCOT…</translation>
    </message>
    <message>
        <source>Ancillary Service Demand Curves</source>
        <translation>Curvas de Demanda de Servicios Auxiliares</translation>
    </message>
    <message>
        <source>This curve less each other one</source>
        <translation>Esta curva menos cada una de las otras</translation>
    </message>
    <message>
        <source>Change the plan or the parameters until the method can serve them.</source>
        <translation>Cambie el plan o los parámetros hasta que el método pueda atenderlos.</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Hierarchical</source>
        <translation>Jerárquico</translation>
    </message>
    <message>
        <source>Blended</source>
        <translation>Combinado</translation>
    </message>
    <message>
        <source>Export the ASDCs</source>
        <translation>Exportar las ASDC</translation>
    </message>
    <message>
        <source>Writes the curves on screen as those of %1.</source>
        <translation>Escribe las curvas en pantalla como las de %1.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Reduce each curve to straight lines</source>
        <translation>Reducir cada curva a tramos rectos</translation>
    </message>
    <message>
        <source>The largest error at any MW is %1.</source>
        <translation>El mayor error en cualquier MW es %1.</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>Tabla CSV (*.csv)</translation>
    </message>
    <message>
        <source>mu* (MW)</source>
        <translation>mu* (MW)</translation>
    </message>
    <message>
        <source>sigma* (MW)</source>
        <translation>sigma* (MW)</translation>
    </message>
    <message>
        <source>RUC: Non-Spin stops at its plan</source>
        <translation>RUC: Non-Spin termina en su plan</translation>
    </message>
    <message>
        <source>AS Plan (MW)</source>
        <translation>Plan de AS (MW)</translation>
    </message>
    <message>
        <source>Self-arranged in the DAM (MW)</source>
        <translation>Autoabastecido en DAM (MW)</translation>
    </message>
    <message>
        <source>Shares in the MCL</source>
        <translation>Fracciones en el MCL</translation>
    </message>
    <message>
        <source>Minimum prices ($/MWh)</source>
        <translation>Precios mínimos ($/MWh)</translation>
    </message>
    <message>
        <source>Tables (*.csv *.xlsx *.zip);;All files (*)</source>
        <translation>Tablas (*.csv *.xlsx *.zip);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Cancel the import</source>
        <translation>Cancelar la importación</translation>
    </message>
    <message>
        <source>This needs a reserve history, such as ERCOT&apos;s report NP6-323. Import one, or try a made-up summer.</source>
        <translation>Esto necesita un historial de reservas, como el reporte NP6-323 de ERCOT. Importe uno o pruebe con un verano ficticio.</translation>
    </message>
    <message>
        <source>Add a synthetic history</source>
        <translation>Agregar historial sintético</translation>
    </message>
    <message>
        <source>Added a synthetic reserve history for one summer.</source>
        <translation>Se agregó un historial de reservas sintético de un verano.</translation>
    </message>
    <message>
        <source>ASDCs</source>
        <translation>ASDC</translation>
    </message>
    <message>
        <source>AS Plan</source>
        <translation>Plan de AS</translation>
    </message>
    <message>
        <source>Against ERCOT</source>
        <translation>Frente a ERCOT</translation>
    </message>
    <message>
        <source>Regression</source>
        <translation>Regresión</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>Reproducción</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajustar</translation>
    </message>
    <message>
        <source>The last dated ORDC</source>
        <translation>La ORDC más reciente</translation>
    </message>
    <message>
        <source>The ORDC on the sliders</source>
        <translation>La ORDC de los controles</translation>
    </message>
    <message>
        <source>Price by</source>
        <translation>Valorar con</translation>
    </message>
    <message>
        <source>Import a history…</source>
        <translation>Importar historial…</translation>
    </message>
    <message>
        <source>Use in the ASDCs</source>
        <translation>Usar en las ASDC</translation>
    </message>
    <message>
        <source>The AORDC and ASDCs tabs now use the fitted curve.</source>
        <translation>Las pestañas AORDC y ASDC ya usan la curva ajustada.</translation>
    </message>
    <message>
        <source>RTOLCAP + RTOFFCAP (MW)</source>
        <translation>RTOLCAP + RTOFFCAP (MW)</translation>
    </message>
    <message>
        <source>Mean RTORPA at each reserve level</source>
        <translation>RTORPA medio en cada nivel de reserva</translation>
    </message>
    <message>
        <source>Residuals</source>
        <translation>Residuos</translation>
    </message>
    <message>
        <source>Fit finds the mu* and sigma* that best match the prices of a reserve history.</source>
        <translation>Ajustar halla los mu* y sigma* que mejor reproducen los precios de un historial de reservas.</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historial</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>Ajuste</translation>
    </message>
    <message>
        <source>History less fitted</source>
        <translation>Historial menos ajuste</translation>
    </message>
    <message>
        <source>On-Line reserve, RTOLCAP (MW)</source>
        <translation>Reserva en línea, RTOLCAP (MW)</translation>
    </message>
    <message>
        <source>Operating Reserve Demand Curve</source>
        <translation>Curva de Demanda de Reserva Operativa</translation>
    </message>
    <message>
        <source>RTORPA is %1. Click the plot to see how any price is made.</source>
        <translation>RTORPA es %1. Haga clic en la gráfica para ver cómo se forma cualquier precio.</translation>
    </message>
    <message>
        <source>Choose a date</source>
        <translation>Elija una fecha</translation>
    </message>
    <message>
        <source>%1, summer afternoon</source>
        <translation>%1, tarde de verano</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Predefinida</translation>
    </message>
    <message>
        <source>Off-Line (MW)</source>
        <translation>Fuera de línea (MW)</translation>
    </message>
    <message>
        <source>EEA1: Off-Line counts as zero</source>
        <translation>EEA1: fuera de línea vale cero</translation>
    </message>
    <message>
        <source>Floors on RTORPA</source>
        <translation>Pisos de RTORPA</translation>
    </message>
    <message>
        <source>Up to (MW)</source>
        <translation>Hasta (MW)</translation>
    </message>
    <message>
        <source>Export this day&apos;s curves…</source>
        <translation>Exportar curvas del día…</translation>
    </message>
    <message>
        <source>Click an hour to put its plan on the sliders.</source>
        <translation>Haga clic en una hora para llevar su plan a los controles.</translation>
    </message>
    <message>
        <source>Compare every hour</source>
        <translation>Comparar cada hora</translation>
    </message>
    <message>
        <source>Import ERCOT&apos;s curves…</source>
        <translation>Importar curvas de ERCOT…</translation>
    </message>
    <message>
        <source>Our ASDCs and ERCOT&apos;s</source>
        <translation>ASDC propias y de ERCOT</translation>
    </message>
    <message>
        <source>Import ERCOT&apos;s report NP4-212 or NP4-213 to lay its curves over ours.</source>
        <translation>Importe el reporte NP4-212 o NP4-213 de ERCOT para superponer sus curvas a las propias.</translation>
    </message>
    <message>
        <source>RTORPA through the history</source>
        <translation>RTORPA a lo largo del historial</translation>
    </message>
    <message>
        <source>On-Line reserve (MW)</source>
        <translation>Reserva en línea (MW)</translation>
    </message>
    <message>
        <source>A replay prices each SCED run of a history by the ORDC of its date, and by the one on the sliders.</source>
        <translation>Una reproducción valora cada corrida de SCED de un historial con la ORDC de su fecha y con la de los controles.</translation>
    </message>
    <message>
        <source>ORDC of the date</source>
        <translation>ORDC de la fecha</translation>
    </message>
    <message>
        <source>ORDC on the sliders</source>
        <translation>ORDC de los controles</translation>
    </message>
    <message>
        <source>Published</source>
        <translation>Publicado</translation>
    </message>
    <message>
        <source>Implied by prices</source>
        <translation>Implícito en precios</translation>
    </message>
    <message>
        <source>Keep this replay</source>
        <translation>Conservar reproducción</translation>
    </message>
    <message>
        <source>Import reserves, prices or adders…</source>
        <translation>Importar reservas, precios o adicionales…</translation>
    </message>
    <message>
        <source>Save this curve, then change it to see the two together.</source>
        <translation>Guarde esta curva y luego cámbiela para ver ambas juntas.</translation>
    </message>
    <message>
        <source>Saved variants</source>
        <translation>Variantes guardadas</translation>
    </message>
    <message>
        <source>Tick a variant to lay it over the plot.</source>
        <translation>Marque una variante para superponerla en la gráfica.</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Guardar…</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Editar</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Restablecer</translation>
    </message>
    <message>
        <source>Price by this curve…</source>
        <translation>Valorar con esta curva…</translation>
    </message>
    <message>
        <source>Save the variant</source>
        <translation>Guardar la variante</translation>
    </message>
    <message>
        <source>It is kept in the session. A variant of the same name is replaced.</source>
        <translation>Se guarda en la sesión. Reemplaza a una variante del mismo nombre.</translation>
    </message>
    <message>
        <source>Price by this curve</source>
        <translation>Valorar con esta curva</translation>
    </message>
    <message>
        <source>This session&apos;s rule set takes the curve and its VOLL, and every study run from now on uses them. Undo puts the old ones back.</source>
        <translation>Las reglas de esta sesión toman la curva y su VOLL, y todo estudio futuro los usa. Deshacer restablece los anteriores.</translation>
    </message>
    <message>
        <source>Change the rules</source>
        <translation>Cambiar las reglas</translation>
    </message>
    <message>
        <source>This table is empty. Add a row, or import a file.</source>
        <translation>Esta tabla está vacía. Agregue una fila o importe un archivo.</translation>
    </message>
    <message>
        <source>This table is empty.</source>
        <translation>Esta tabla está vacía.</translation>
    </message>
    <message>
        <source>&amp;Table</source>
        <translation>&amp;Tabla</translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation>&amp;Agregar…</translation>
    </message>
    <message>
        <source>Add a &amp;copy…</source>
        <translation>Agregar &amp;copia…</translation>
    </message>
    <message>
        <source>&amp;Edit…</source>
        <translation>&amp;Editar…</translation>
    </message>
    <message>
        <source>&amp;Delete…</source>
        <translation>E&amp;liminar…</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Importar…</translation>
    </message>
    <message>
        <source>E&amp;xport…</source>
        <translation>E&amp;xportar…</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rehacer</translation>
    </message>
    <message>
        <source>Delete rows</source>
        <translation>Eliminar filas</translation>
    </message>
    <message>
        <source>Delete these rows of %1? This can be undone.</source>
        <translation>¿Eliminar estas filas de %1? Se puede deshacer.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>CSV table (*.csv);;Workbook (*.xlsx)</source>
        <translation>Tabla CSV (*.csv);;Libro (*.xlsx)</translation>
    </message>
    <message>
        <source>&amp;Use this mapping</source>
        <translation>&amp;Usar esta asociación</translation>
    </message>
    <message>
        <source>Whatever its columns show</source>
        <translation>Lo que indiquen sus columnas</translation>
    </message>
    <message>
        <source>The file &amp;holds</source>
        <translation>El archivo &amp;contiene</translation>
    </message>
    <message>
        <source>Choose the header that feeds each column, or type one value for every row, such as =approved. The mapping is remembered for files with these headers.</source>
        <translation>Elija el encabezado que llena cada columna, o escriba un valor para todas las filas, como =approved. La asociación se recuerda para archivos con estos encabezados.</translation>
    </message>
    <message>
        <source>This file has no columns to map.</source>
        <translation>Este archivo no tiene columnas que asociar.</translation>
    </message>
    <message>
        <source>No file could be opened.</source>
        <translation>No se pudo abrir ningún archivo.</translation>
    </message>
    <message>
        <source>No problems were found.</source>
        <translation>No se hallaron problemas.</translation>
    </message>
    <message>
        <source>First rows of %1</source>
        <translation>Primeras filas de %1</translation>
    </message>
    <message>
        <source>There are no rows to show.</source>
        <translation>No hay filas que mostrar.</translation>
    </message>
    <message>
        <source>Start a &amp;new case from these files alone</source>
        <translation>Crear un caso &amp;nuevo solo con estos archivos</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importar</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Columnas</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>Nombres</translation>
    </message>
    <message>
        <source>Imported case</source>
        <translation>Caso importado</translation>
    </message>
    <message>
        <source>Reading the files…</source>
        <translation>Leyendo los archivos…</translation>
    </message>
    <message>
        <source>Names (%1)</source>
        <translation>Nombres (%1)</translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation>Problemas (%1)</translation>
    </message>
    <message>
        <source>Nothing can be imported yet. %1</source>
        <translation>Aún no se puede importar nada. %1</translation>
    </message>
    <message>
        <source>Names that match no Resource: %1. Map them below, or their rows are left out.</source>
        <translation>Nombres que no son de ningún Recurso: %1. Asócielos abajo o se omitirán sus filas.</translation>
    </message>
    <message>
        <source>Ready to import. Look at the warnings under Problems first.</source>
        <translation>Listo para importar. Revise antes las advertencias en Problemas.</translation>
    </message>
    <message>
        <source>Ready to import, as one step that can be undone.</source>
        <translation>Listo para importar, en un paso que se puede deshacer.</translation>
    </message>
    <message>
        <source>&amp;Map</source>
        <translation>&amp;Asociar</translation>
    </message>
    <message>
        <source>The selected name means this &amp;Resource or branch</source>
        <translation>El nombre elegido es este &amp;Recurso o rama</translation>
    </message>
    <message>
        <source>Unmatched and mapped names</source>
        <translation>Nombres sin coincidencia y asociados</translation>
    </message>
    <message>
        <source>Mapped to</source>
        <translation>Asociado a</translation>
    </message>
    <message>
        <source>Every name matches a Resource.</source>
        <translation>Todo nombre coincide con un Recurso.</translation>
    </message>
    <message>
        <source>Central time, such as 2026-10-30 14:00</source>
        <translation>Hora del Centro, como 2026-10-30 14:00</translation>
    </message>
    <message>
        <source>Such as 2026-10-30</source>
        <translation>Como 2026-10-30</translation>
    </message>
    <message>
        <source>A number</source>
        <translation>Un número</translation>
    </message>
    <message>
        <source>Edit a row of %1</source>
        <translation>Editar una fila de %1</translation>
    </message>
    <message>
        <source>Add a row to %1</source>
        <translation>Agregar una fila a %1</translation>
    </message>
    <message>
        <source>Fields marked * need a value. The change can be undone.</source>
        <translation>Los campos con * necesitan valor. El cambio se puede deshacer.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Agregar</translation>
    </message>
    <message>
        <source>Run SCED</source>
        <translation>Correr SCED</translation>
    </message>
    <message>
        <source>Observe the limits after every contingency, as well as those of the intact grid.</source>
        <translation>Respetar los límites tras cada contingencia, además de los de la red completa.</translation>
    </message>
    <message>
        <source>Extra load</source>
        <translation>Carga extra</translation>
    </message>
    <message>
        <source>Choose a time and press Run SCED (F5).</source>
        <translation>Elija una hora y pulse Correr SCED (F5).</translation>
    </message>
    <message>
        <source>Supply stack at %1</source>
        <translation>Curva de oferta agregada al %1</translation>
    </message>
    <message>
        <source>Step 1 curves</source>
        <translation>Curvas del Paso 1</translation>
    </message>
    <message>
        <source>Step 2 curves</source>
        <translation>Curvas del Paso 2</translation>
    </message>
    <message>
        <source>Demand %1</source>
        <translation>Demanda %1</translation>
    </message>
    <message>
        <source>Lambda %1</source>
        <translation>Lambda %1</translation>
    </message>
    <message>
        <source>Curves of %1</source>
        <translation>Curvas de %1</translation>
    </message>
    <message>
        <source>Net injection (MW)</source>
        <translation>Inyección neta (MW)</translation>
    </message>
    <message>
        <source>Step 1</source>
        <translation>Paso 1</translation>
    </message>
    <message>
        <source>Step 2, mitigated</source>
        <translation>Paso 2, mitigada</translation>
    </message>
    <message>
        <source>Step 2</source>
        <translation>Paso 2</translation>
    </message>
    <message>
        <source>Base Point %1</source>
        <translation>Punto Base %1</translation>
    </message>
    <message>
        <source>LDL to HDL</source>
        <translation>LDL a HDL</translation>
    </message>
    <message>
        <source>Prices</source>
        <translation>Precios</translation>
    </message>
    <message>
        <source>With adders</source>
        <translation>Con adicionales</translation>
    </message>
    <message>
        <source>Demand and reserves</source>
        <translation>Demanda y reservas</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Demanda</translation>
    </message>
    <message>
        <source>System price, with adders</source>
        <translation>Precio del sistema, con adicionales</translation>
    </message>
    <message>
        <source>Supply stack</source>
        <translation>Oferta agregada</translation>
    </message>
    <message>
        <source>Offers</source>
        <translation>Ofertas</translation>
    </message>
    <message>
        <source>Rule sets</source>
        <translation>Reglas</translation>
    </message>
    <message>
        <source>Shadow Price caps</source>
        <translation>Topes de Precio Sombra</translation>
    </message>
    <message>
        <source>Open the run at the cursor</source>
        <translation>Abrir la corrida del cursor</translation>
    </message>
    <message>
        <source>Run the day</source>
        <translation>Correr el día</translation>
    </message>
    <message>
        <source>Operating Day</source>
        <translation>Día de Operación</translation>
    </message>
    <message>
        <source>A day of runs gives the 15-minute Settlement Point Prices of every node, hub and zone.</source>
        <translation>Un día de corridas da los precios de liquidación de 15 minutos de cada nodo, Hub y zona.</translation>
    </message>
    <message>
        <source>Choose a day and press Run the day (F5).</source>
        <translation>Elija un día y pulse Correr el día (F5).</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Press Compare (F5) to price these hours under every rule set. The start is set to the tightest hour of the next 24.</source>
        <translation>Pulse Comparar (F5) para valorar estas horas con cada conjunto de reglas. El inicio es la hora más ajustada de las próximas 24.</translation>
    </message>
    <message>
        <source>Summarise</source>
        <translation>Resumir</translation>
    </message>
    <message>
        <source>Choose a month and press Summarise (F5).</source>
        <translation>Elija un mes y pulse Resumir (F5).</translation>
    </message>
    <message>
        <source>SCED dispatches what the COP has on line, at least cost and within every limit, and prices each bus.</source>
        <translation>SCED despacha lo que el COP tiene en línea, al menor costo y dentro de todo límite, y fija el precio de cada barra.</translation>
    </message>
    <message>
        <source>Shadow Price %1.</source>
        <translation>Precio Sombra %1.</translation>
    </message>
    <message>
        <source>LMPs at %1</source>
        <translation>LMP al %1</translation>
    </message>
    <message>
        <source>Parts of an LMP</source>
        <translation>Componentes de un LMP</translation>
    </message>
    <message>
        <source>Resources on line</source>
        <translation>Recursos en línea</translation>
    </message>
    <message>
        <source>This file&apos;s curves clear as they stand, with no validation and no proxies.</source>
        <translation>Las curvas de este archivo se despachan tal cual, sin validación ni sustitutas.</translation>
    </message>
    <message>
        <source>Choose a Resource.</source>
        <translation>Elija un Recurso.</translation>
    </message>
    <message>
        <source>Set cap…</source>
        <translation>Fijar tope…</translation>
    </message>
    <message>
        <source>Work out</source>
        <translation>Calcular</translation>
    </message>
    <message>
        <source>Name a branch or a generic constraint, or select one on another tab, and press Work out (F5).</source>
        <translation>Nombre una rama o una restricción genérica, o elija una en otra pestaña, y pulse Calcular (F5).</translation>
    </message>
    <message>
        <source>Set a Shadow Price cap</source>
        <translation>Fijar un tope de Precio Sombra</translation>
    </message>
    <message>
        <source>SCED will use this cap for constraint %1, on the intact grid and after every contingency.</source>
        <translation>SCED usará este tope para la restricción %1, con la red completa y tras cada contingencia.</translation>
    </message>
    <message>
        <source>Set cap</source>
        <translation>Fijar tope</translation>
    </message>
    <message>
        <source>Out of service</source>
        <translation>Fuera de servicio</translation>
    </message>
    <message>
        <source>%1 of its %2 normal rating</source>
        <translation>%1 de su capacidad normal de %2</translation>
    </message>
    <message>
        <source>%1 of its %2 emergency rating, after the loss of %3</source>
        <translation>%1 de su capacidad de emergencia de %2, tras perder %3</translation>
    </message>
    <message>
        <source>Part of generic constraint %1, which binds</source>
        <translation>Parte de la restricción genérica %1, que está activa</translation>
    </message>
    <message>
        <source>Branches to watch</source>
        <translation>Ramas por vigilar</translation>
    </message>
    <message>
        <source>Out</source>
        <translation>Fuera</translation>
    </message>
    <message>
        <source>Overloaded</source>
        <translation>Sobrecargada</translation>
    </message>
    <message>
        <source>80% or more</source>
        <translation>80% o más</translation>
    </message>
    <message>
        <source>Network map</source>
        <translation>Mapa de la red</translation>
    </message>
    <message>
        <source>Branch %1, %2</source>
        <translation>Rama %1, %2</translation>
    </message>
    <message>
        <source>Bus %1, %2</source>
        <translation>Barra %1, %2</translation>
    </message>
    <message>
        <source>This case has no network, so it is studied as one bus. Add network.m or network.raw to map it.</source>
        <translation>Este caso no tiene red, así que se estudia como una sola barra. Agregue network.m o network.raw para ver el mapa.</translation>
    </message>
    <message>
        <source>Point at a branch or a bus. Drag to pan, and turn the wheel to zoom.</source>
        <translation>Señale una rama o barra. Arrastre para desplazar y gire la rueda para acercar.</translation>
    </message>
    <message>
        <source>The picture could not be written to %1.</source>
        <translation>No se pudo escribir la imagen en %1.</translation>
    </message>
    <message>
        <source>Declare, or run the evaluation, first</source>
        <translation>Primero declare o ejecute la evaluación</translation>
    </message>
    <message>
        <source>Save all as PDF in a folder…</source>
        <translation>Guardar todo en PDF en una carpeta…</translation>
    </message>
    <message>
        <source>Folder for the documents</source>
        <translation>Carpeta para los documentos</translation>
    </message>
    <message>
        <source>Replace files</source>
        <translation>Reemplazar archivos</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Reemplazar</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>Documento PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Each outage below is delayed, its OUT hours become OFF, and only RUC may commit its Resource. An %1 can be withdrawn, but not undone.</source>
        <translation>Cada salida de abajo se aplaza, sus horas OUT pasan a OFF y solo RUC puede asignar su Recurso. Una %1 se puede retirar, pero no deshacer.</translation>
    </message>
    <message>
        <source>Issue</source>
        <translation>Emitir</translation>
    </message>
    <message>
        <source>RUC-only until</source>
        <translation>Solo RUC hasta</translation>
    </message>
    <message>
        <source>Reason (optional)</source>
        <translation>Motivo (opcional)</translation>
    </message>
    <message>
        <source>All correct</source>
        <translation>Todas correctas</translation>
    </message>
    <message>
        <source>Change whatever the QSE said differently.</source>
        <translation>Cambie lo que el QSE haya dicho distinto.</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Registrar</translation>
    </message>
    <message>
        <source>Withdraw</source>
        <translation>Retirar</translation>
    </message>
    <message>
        <source>Each outage goes back on its dates, and its Resource may self-commit again. The instruction stays on record.</source>
        <translation>Cada salida vuelve a sus fechas y su Recurso puede autoasignarse de nuevo. La instrucción queda registrada.</translation>
    </message>
    <message>
        <source>Read back (%1)…</source>
        <translation>Repetición (%1)…</translation>
    </message>
    <message>
        <source>Reissue (%1)</source>
        <translation>Reemitir (%1)</translation>
    </message>
    <message>
        <source>Confirm (%1)</source>
        <translation>Confirmar (%1)</translation>
    </message>
    <message>
        <source>Withdraw (%1)…</source>
        <translation>Retirar (%1)…</translation>
    </message>
    <message>
        <source>Localised %1</source>
        <translation>%1 local</translation>
    </message>
    <message>
        <source>An update goes to all Market Participants alike. The %1 must then be run again.</source>
        <translation>Una actualización va a todos los Participantes del Mercado por igual. Después debe repetirse la %1.</translation>
    </message>
    <message>
        <source>This starts the wait, at %1 by the case&apos;s clock.</source>
        <translation>Esto inicia la espera, el %1 según el reloj del caso.</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>Actualizar</translation>
    </message>
    <message>
        <source>Reliability problem</source>
        <translation>Problema de confiabilidad</translation>
    </message>
    <message>
        <source>Actions that ERCOT may take</source>
        <translation>Acciones posibles de ERCOT</translation>
    </message>
    <message>
        <source>Run an %1 and issue %2s.</source>
        <translation>Ejecutar una %1 y emitir %2.</translation>
    </message>
    <message>
        <source>Move the clock</source>
        <translation>Mover el reloj</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Mover</translation>
    </message>
    <message>
        <source>New time</source>
        <translation>Nueva hora</translation>
    </message>
    <message>
        <source>Voluntary move</source>
        <translation>Cambio voluntario</translation>
    </message>
    <message>
        <source>A QSE delays or cancels an outage of its own accord, which takes it out of the ranking.</source>
        <translation>Un QSE aplaza o cancela una salida por voluntad propia, lo que la saca de la lista.</translation>
    </message>
    <message>
        <source>The QSE will</source>
        <translation>El QSE va a</translation>
    </message>
    <message>
        <source>Delay it, with dates to be found</source>
        <translation>Aplazarla, con fechas por definir</translation>
    </message>
    <message>
        <source>Delay it to a new start</source>
        <translation>Aplazarla a un nuevo inicio</translation>
    </message>
    <message>
        <source>Cancel it</source>
        <translation>Cancelarla</translation>
    </message>
    <message>
        <source>A QSE asks that a Resource take no instruction. You then grant or refuse it.</source>
        <translation>Un QSE pide que un Recurso no reciba instrucción. Luego usted lo concede o lo rechaza.</translation>
    </message>
    <message>
        <source>A QSE names a Resource that cannot take an instruction. A timely notice is enough.</source>
        <translation>Un QSE nombra un Recurso que no puede recibir instrucción. Basta un aviso oportuno.</translation>
    </message>
    <message>
        <source>Decide exemption %1</source>
        <translation>Decidir la exención %1</translation>
    </message>
    <message>
        <source>Decision</source>
        <translation>Decisión</translation>
    </message>
    <message>
        <source>Grant</source>
        <translation>Conceder</translation>
    </message>
    <message>
        <source>Refuse</source>
        <translation>Rechazar</translation>
    </message>
    <message>
        <source>Convert to a Forced Outage</source>
        <translation>Convertir en Salida Forzada</translation>
    </message>
    <message>
        <source>For a Resource that cannot stay in service. Any instruction on the outage is withdrawn.</source>
        <translation>Para un Recurso que no puede seguir en servicio. Se retira toda instrucción sobre la salida.</translation>
    </message>
    <message>
        <source>Convert</source>
        <translation>Convertir</translation>
    </message>
    <message>
        <source>Consent to a recall</source>
        <translation>Consentir un regreso</translation>
    </message>
    <message>
        <source>The QSE agrees that a Resource already on outage could return. It then ranks after all others.</source>
        <translation>El QSE acepta que un Recurso ya en salida podría regresar. Queda entonces después de todos los demás.</translation>
    </message>
    <message>
        <source>For a transmission problem that one QSE&apos;s outages at one site can fix. It needs no AAN and no OAE.</source>
        <translation>Para un problema de transmisión que resuelven las salidas de un QSE en un sitio. No requiere AAN ni OAE.</translation>
    </message>
    <message>
        <source>For a localised problem that the delay of a single Resource outage resolves. It needs no ODE.</source>
        <translation>Para un problema local que se resuelve al aplazar una sola salida de Recurso. No requiere ODE.</translation>
    </message>
    <message>
        <source>Emergency</source>
        <translation>Emergencia</translation>
    </message>
    <message>
        <source>Short</source>
        <translation>Déficit</translation>
    </message>
    <message>
        <source>Margin over load plus reserve, in the emergency</source>
        <translation>Margen sobre carga más reserva, en la emergencia</translation>
    </message>
    <message>
        <source>As instructed</source>
        <translation>Según lo instruido</translation>
    </message>
    <message>
        <source>With those ticked</source>
        <translation>Con las marcadas</translation>
    </message>
    <message>
        <source>Outage timeline</source>
        <translation>Cronograma de salidas</translation>
    </message>
    <message>
        <source>No outage touches the emergency.</source>
        <translation>Ninguna salida toca la emergencia.</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Ahora</translation>
    </message>
    <message>
        <source>Delayed</source>
        <translation>Aplazada</translation>
    </message>
    <message>
        <source>Ticked</source>
        <translation>Marcada</translation>
    </message>
    <message>
        <source>Ranked</source>
        <translation>En la lista</translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation>Excluida</translation>
    </message>
    <message>
        <source>Reissue</source>
        <translation>Reemitir</translation>
    </message>
    <message>
        <source>Confirm</source>
        <translation>Confirmar</translation>
    </message>
    <message>
        <source>Rank and issue</source>
        <translation>Ordenar y emitir</translation>
    </message>
    <message>
        <source>Notice and QSEs</source>
        <translation>Aviso y QSE</translation>
    </message>
    <message>
        <source>Risk</source>
        <translation>Riesgo</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Documentos</translation>
    </message>
    <message>
        <source>Edit case…</source>
        <translation>Editar caso…</translation>
    </message>
    <message>
        <source>Add and edit outages, COPs and load.</source>
        <translation>Agregar y editar salidas, COP y carga.</translation>
    </message>
    <message>
        <source>Decide…</source>
        <translation>Decidir…</translation>
    </message>
    <message>
        <source>Post inputs</source>
        <translation>Publicar entradas</translation>
    </message>
    <message>
        <source>Move the clock…</source>
        <translation>Mover el reloj…</translation>
    </message>
    <message>
        <source>Propose dates</source>
        <translation>Proponer fechas</translation>
    </message>
    <message>
        <source>Verify with RUC</source>
        <translation>Verificar con RUC</translation>
    </message>
    <message>
        <source>Capacity that cannot start in time, or cannot be delivered, is no relief.</source>
        <translation>La capacidad que no arranca a tiempo, o no se puede entregar, no alivia.</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Orden</translation>
    </message>
    <message>
        <source>Tick the selection</source>
        <translation>Marcar la selección</translation>
    </message>
    <message>
        <source>Study in RUC</source>
        <translation>Estudiar en RUC</translation>
    </message>
    <message>
        <source>Ranked (%1)</source>
        <translation>En orden (%1)</translation>
    </message>
    <message>
        <source>Excluded (%1)</source>
        <translation>Excluidas (%1)</translation>
    </message>
    <message>
        <source>Issue %1s (%2)…</source>
        <translation>Emitir %1 (%2)…</translation>
    </message>
    <message>
        <source>The worst hour is %1 short.</source>
        <translation>En la peor hora faltan %1.</translation>
    </message>
    <message>
        <source>The worst hour has %1 to spare.</source>
        <translation>En la peor hora sobran %1.</translation>
    </message>
    <message>
        <source>Nothing is ticked.</source>
        <translation>No hay nada marcado.</translation>
    </message>
    <message>
        <source>%1 ticked: %2 against a need of %3. Estimated cost: %4.</source>
        <translation>Marcadas: %1, con %2 frente a una necesidad de %3. Costo estimado: %4.</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>desconocido</translation>
    </message>
    <message>
        <source>Not verified with RUC.</source>
        <translation>Sin verificar con RUC.</translation>
    </message>
    <message>
        <source>These ticks leave out part of the selection that RUC verified.</source>
        <translation>Estas marcas omiten parte de la selección que RUC verificó.</translation>
    </message>
    <message>
        <source>Run the evaluation with &quot;Verify with RUC&quot; ticked.</source>
        <translation>Ejecute la evaluación con &quot;Verificar con RUC&quot; marcado.</translation>
    </message>
    <message>
        <source>Stale: the case or the order has changed since this was found.</source>
        <translation>Desactualizado: el caso o el orden cambió desde este resultado.</translation>
    </message>
    <message>
        <source>This needs an emergency, and a load forecast for its hours.</source>
        <translation>Esto necesita una emergencia y un pronóstico de carga para sus horas.</translation>
    </message>
    <message>
        <source>Set dates…</source>
        <translation>Fijar fechas…</translation>
    </message>
    <message>
        <source>Too early: not before %1</source>
        <translation>Muy pronto: no antes del %1</translation>
    </message>
    <message>
        <source>Too late: finish by %1</source>
        <translation>Muy tarde: concluir para el %1</translation>
    </message>
    <message>
        <source>%1 short</source>
        <translation>faltan %1</translation>
    </message>
    <message>
        <source>%1 to spare</source>
        <translation>sobran %1</translation>
    </message>
    <message>
        <source>New dates</source>
        <translation>Nuevas fechas</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>Margen</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Borrador</translation>
    </message>
    <message>
        <source>Drag an outage on the timeline to see the margin change. Nothing is saved until you accept.</source>
        <translation>Arrastre una salida en el cronograma para ver cambiar el margen. Nada se guarda hasta que acepte.</translation>
    </message>
    <message>
        <source>Accept dates (%1)…</source>
        <translation>Aceptar fechas (%1)…</translation>
    </message>
    <message>
        <source>Delayed outages</source>
        <translation>Salidas aplazadas</translation>
    </message>
    <message>
        <source>Outages appear here once they are delayed, to be dragged to new dates.</source>
        <translation>Las salidas aparecen aquí una vez aplazadas, para arrastrarlas a nuevas fechas.</translation>
    </message>
    <message>
        <source>Former dates</source>
        <translation>Fechas anteriores</translation>
    </message>
    <message>
        <source>Linked</source>
        <translation>Vinculada</translation>
    </message>
    <message>
        <source>Margin with these dates</source>
        <translation>Margen con estas fechas</translation>
    </message>
    <message>
        <source>The margin over the weeks ahead appears with them.</source>
        <translation>Con ellas aparece el margen de las próximas semanas.</translation>
    </message>
    <message>
        <source>Working out the margin ahead…</source>
        <translation>Calculando el margen futuro…</translation>
    </message>
    <message>
        <source>Assumed from here</source>
        <translation>Supuesto desde aquí</translation>
    </message>
    <message>
        <source>%1 keeps its length of %2.</source>
        <translation>%1 conserva su duración de %2.</translation>
    </message>
    <message>
        <source>Each outage below is approved for its new dates, with its linked outages. Dates that leave an hour short need a reason.</source>
        <translation>Cada salida de abajo se aprueba para sus nuevas fechas, con sus salidas vinculadas. Las fechas que dejan una hora en déficit requieren un motivo.</translation>
    </message>
    <message>
        <source>Voluntary move…</source>
        <translation>Cambio voluntario…</translation>
    </message>
    <message>
        <source>Exemption…</source>
        <translation>Exención…</translation>
    </message>
    <message>
        <source>To Forced…</source>
        <translation>A Forzada…</translation>
    </message>
    <message>
        <source>Recall consent…</source>
        <translation>Consentir regreso…</translation>
    </message>
    <message>
        <source>Update the %1</source>
        <translation>Actualizar %1</translation>
    </message>
    <message>
        <source>To come</source>
        <translation>Pendiente</translation>
    </message>
    <message>
        <source>Run the study to see this.</source>
        <translation>Ejecute el estudio para ver esto.</translation>
    </message>
    <message>
        <source>Work out risk</source>
        <translation>Calcular riesgo</translation>
    </message>
    <message>
        <source>Risk against MW delayed</source>
        <translation>Riesgo frente a MW aplazados</translation>
    </message>
    <message>
        <source>Loss-of-load probability by hour</source>
        <translation>Probabilidad de pérdida de carga por hora</translation>
    </message>
    <message>
        <source>LOLP (%)</source>
        <translation>LOLP (%)</translation>
    </message>
    <message>
        <source>With the delays</source>
        <translation>Con aplazamientos</translation>
    </message>
    <message>
        <source>Estimated cost as each method adds its outages</source>
        <translation>Costo estimado conforme cada método agrega salidas</translation>
    </message>
    <message>
        <source>Margin that each method leaves</source>
        <translation>Margen que deja cada método</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Después</translation>
    </message>
    <message>
        <source>Choose two studies that share some hours.</source>
        <translation>Elija dos estudios que compartan horas.</translation>
    </message>
    <message>
        <source>The request is to take %1 Off-Line from %2 to %3.</source>
        <translation>Se solicita sacar de línea %1 de %2 a %3.</translation>
    </message>
    <message>
        <source>Approve…</source>
        <translation>Aprobar…</translation>
    </message>
    <message>
        <source>Request to decommit</source>
        <translation>Solicitud de desasignación</translation>
    </message>
    <message>
        <source>Approve</source>
        <translation>Aprobar</translation>
    </message>
    <message>
        <source>Choose a period and press Run RUC.</source>
        <translation>Elija un periodo y pulse Ejecutar RUC.</translation>
    </message>
    <message>
        <source>What if those outages were delayed?</source>
        <translation>¿Y si se aplazaran esas salidas?</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Detalles</translation>
    </message>
    <message>
        <source>Select a row to see what would relieve it.</source>
        <translation>Seleccione una fila para ver qué lo aliviaría.</translation>
    </message>
    <message>
        <source>What if it were committed?</source>
        <translation>¿Y si se asignara?</translation>
    </message>
    <message>
        <source>Study a request to decommit…</source>
        <translation>Estudiar una desasignación…</translation>
    </message>
    <message>
        <source>Select a Resource to see why it stays off.</source>
        <translation>Seleccione un Recurso para ver por qué sigue apagado.</translation>
    </message>
    <message>
        <source>A QSE asks to take a Resource Off-Line. RUC is run again without it, and compared with this study.</source>
        <translation>Un QSE pide sacar de línea un Recurso. RUC se repite sin él y se compara con este estudio.</translation>
    </message>
    <message>
        <source>Withdraw…</source>
        <translation>Retirar…</translation>
    </message>
    <message>
        <source>Opt out…</source>
        <translation>Renunciar…</translation>
    </message>
    <message>
        <source>Commit a Resource…</source>
        <translation>Asignar un Recurso…</translation>
    </message>
    <message>
        <source>Postings</source>
        <translation>Publicaciones</translation>
    </message>
    <message>
        <source>Commit a Resource</source>
        <translation>Asignar un Recurso</translation>
    </message>
    <message>
        <source>An instruction with no study behind it. Hours today are issued as HRUC, tomorrow&apos;s as DRUC, and later ones as WRUC.</source>
        <translation>Una instrucción sin estudio que la respalde. Las horas de hoy se emiten como HRUC, las de mañana como DRUC y las posteriores como WRUC.</translation>
    </message>
    <message>
        <source>Withdraw an instruction</source>
        <translation>Retirar una instrucción</translation>
    </message>
    <message>
        <source>Withdraw the hours of %1 that have not begun? It is for %2, from %3 to %4.</source>
        <translation>¿Retirar las horas aún no iniciadas de %1? Es para %2, de %3 a %4.</translation>
    </message>
    <message>
        <source>Opt out of RUC Settlement</source>
        <translation>Renunciar a la liquidación de RUC</translation>
    </message>
    <message>
        <source>The QSE of %1 buys back the whole contiguous block that holds %2, within its Operating Day. The Resource must still run, and gets neither make-whole nor clawback for those hours.</source>
        <translation>El QSE de %1 recompra todo el bloque contiguo que contiene %2, dentro de su Día de Operación. El Recurso aún debe operar, y no tiene compensación ni reintegro por esas horas.</translation>
    </message>
    <message>
        <source>Opt out</source>
        <translation>Renunciar</translation>
    </message>
    <message>
        <source>Outages at %1. Run RUC to see the loading.</source>
        <translation>Salidas al %1. Ejecute RUC para ver la carga de las ramas.</translation>
    </message>
    <message>
        <source>Loading at %1, after the worst contingency</source>
        <translation>Carga de ramas al %1, tras la peor contingencia</translation>
    </message>
    <message>
        <source>DRUC: tomorrow</source>
        <translation>DRUC: mañana</translation>
    </message>
    <message>
        <source>HRUC: from now</source>
        <translation>HRUC: desde ahora</translation>
    </message>
    <message>
        <source>WRUC: the week</source>
        <translation>WRUC: la semana</translation>
    </message>
    <message>
        <source>Emergency day</source>
        <translation>Día de emergencia</translation>
    </message>
    <message>
        <source>Other hours</source>
        <translation>Otras horas</translation>
    </message>
    <message>
        <source>First hour</source>
        <translation>Primera hora</translation>
    </message>
    <message>
        <source>Options…</source>
        <translation>Opciones…</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Periodo</translation>
    </message>
    <message>
        <source>The case has no emergency. Choose another period.</source>
        <translation>El caso no tiene emergencia. Elija otro periodo.</translation>
    </message>
    <message>
        <source>The emergency is over, or has no load forecast. Choose another period.</source>
        <translation>La emergencia terminó o no tiene pronóstico de carga. Elija otro periodo.</translation>
    </message>
    <message>
        <source>RUC options</source>
        <translation>Opciones de RUC</translation>
    </message>
    <message>
        <source>The search ends when its answer is proved within the gap of the best, or at the time limit. Either way the schedule has been checked.</source>
        <translation>La búsqueda termina al probar que su respuesta está dentro de la brecha del óptimo, o al límite de tiempo. En ambos casos el programa queda verificado.</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>Aceptar</translation>
    </message>
    <message>
        <source>Gap (%)</source>
        <translation>Brecha (%)</translation>
    </message>
    <message>
        <source>Time limit (s)</source>
        <translation>Límite de tiempo (s)</translation>
    </message>
    <message>
        <source>All Resources</source>
        <translation>Todos los Recursos</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Agregar…</translation>
    </message>
    <message>
        <source>Cost of doing without</source>
        <translation>Costo de prescindir</translation>
    </message>
    <message>
        <source>Issue…</source>
        <translation>Emitir…</translation>
    </message>
    <message>
        <source>Chart the Resources that RUC does not commit as well.</source>
        <translation>Graficar también los Recursos que RUC no asigna.</translation>
    </message>
    <message>
        <source>Run the study again without the selected Resource, and compare.</source>
        <translation>Repetir el estudio sin el Recurso seleccionado y comparar.</translation>
    </message>
    <message>
        <source>Select a row to see why it is recommended. Untick it to deselect it.</source>
        <translation>Seleccione una fila para ver por qué se recomienda. Desmárquela para descartarla.</translation>
    </message>
    <message>
        <source>Added by the operator: %1</source>
        <translation>Agregado por el operador: %1</translation>
    </message>
    <message>
        <source>RUC&apos;s recommendations will be listed here, to review and issue.</source>
        <translation>Aquí se listarán las recomendaciones de RUC, para revisarlas y emitirlas.</translation>
    </message>
    <message>
        <source>Commitments by hour</source>
        <translation>Asignaciones por hora</translation>
    </message>
    <message>
        <source>Capacity against demand</source>
        <translation>Capacidad frente a demanda</translation>
    </message>
    <message>
        <source>Add a commitment</source>
        <translation>Agregar una asignación</translation>
    </message>
    <message>
        <source>It joins the recommendations, and is issued with them.</source>
        <translation>Se une a las recomendaciones y se emite con ellas.</translation>
    </message>
    <message>
        <source>Deselected</source>
        <translation>Descartado</translation>
    </message>
    <message>
        <source>%1. Instructions to issue: %2.</source>
        <translation>%1. Instrucciones por emitir: %2.</translation>
    </message>
    <message>
        <source>WRUC gives advance notice: each QSE may still self-commit, and DRUC commits the hours that it does not.</source>
        <translation>WRUC avisa con anticipación: cada QSE aún puede autoasignarse, y DRUC asigna las horas en que no lo haga.</translation>
    </message>
    <message>
        <source>Each committed Resource&apos;s COP becomes ONRUC for its hours. An instruction can be withdrawn, but not undone.</source>
        <translation>El COP de cada Recurso asignado pasa a ONRUC en sus horas. Una instrucción se puede retirar, pero no deshacer.</translation>
    </message>
    <message>
        <source>Issue RUC instructions</source>
        <translation>Emitir instrucciones de RUC</translation>
    </message>
    <message>
        <source>Reason for deselecting</source>
        <translation>Motivo del descarte</translation>
    </message>
    <message>
        <source>before the delays</source>
        <translation>antes de aplazar</translation>
    </message>
    <message>
        <source>after the delays</source>
        <translation>después de aplazar</translation>
    </message>
    <message>
        <source>without %1</source>
        <translation>sin %1</translation>
    </message>
    <message>
        <source>with %1</source>
        <translation>con %1</translation>
    </message>
    <message>
        <source>with outages delayed</source>
        <translation>con salidas aplazadas</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>de %1 a %2</translation>
    </message>
    <message>
        <source>RUC commits nothing in these hours. Tick &quot;All Resources&quot; to see what the QSEs have committed.</source>
        <translation>RUC no asigna nada en estas horas. Marque &quot;Todos los Recursos&quot; para ver lo que asignaron los QSE.</translation>
    </message>
    <message>
        <source>To commit</source>
        <translation>Por asignar</translation>
    </message>
    <message>
        <source>Shortfall before</source>
        <translation>Déficit antes</translation>
    </message>
    <message>
        <source>Shortfall after</source>
        <translation>Déficit después</translation>
    </message>
    <message>
        <source>Overload before</source>
        <translation>Sobrecarga antes</translation>
    </message>
    <message>
        <source>Overload after</source>
        <translation>Sobrecarga después</translation>
    </message>
    <message>
        <source>Run RUC</source>
        <translation>Ejecutar RUC</translation>
    </message>
    <message>
        <source>Study shown</source>
        <translation>Estudio mostrado</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Revisión</translation>
    </message>
    <message>
        <source>Shortfalls and limits</source>
        <translation>Déficits y límites</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Mapa</translation>
    </message>
    <message>
        <source>No outage is ticked or delayed yet. Choose some on the Outages screen first.</source>
        <translation>Aún no hay salidas marcadas ni aplazadas. Elija primero algunas en la pantalla Salidas.</translation>
    </message>
    <message>
        <source>RUC finds the cheapest Resources to commit so that the forecast load can be served within every transmission limit. Press Run RUC.</source>
        <translation>RUC halla los Recursos más baratos por asignar para servir la carga pronosticada dentro de todo límite de transmisión. Pulse Ejecutar RUC.</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Informe…</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>Reconocer</translation>
    </message>
    <message>
        <source>Acknowledge all</source>
        <translation>Reconocer todas</translation>
    </message>
    <message>
        <source>Shelve…</source>
        <translation>Posponer…</translation>
    </message>
    <message>
        <source>Go there</source>
        <translation>Ir allí</translation>
    </message>
    <message>
        <source>%1 unacknowledged, %2 shelved</source>
        <translation>Sin reconocer: %1; pospuestas: %2</translation>
    </message>
    <message>
        <source>Unshelve</source>
        <translation>Reactivar</translation>
    </message>
    <message>
        <source>Shelve the alarm</source>
        <translation>Posponer la alarma</translation>
    </message>
    <message>
        <source>It comes back by itself when the time is up.</source>
        <translation>Regresa sola al cumplirse el tiempo.</translation>
    </message>
    <message>
        <source>Shelve</source>
        <translation>Posponer</translation>
    </message>
    <message>
        <source>One a line</source>
        <translation>Uno por línea</translation>
    </message>
    <message>
        <source>Briefing</source>
        <translation>Introducción</translation>
    </message>
    <message>
        <source>What the trainee is told</source>
        <translation>Lo que se dice al participante</translation>
    </message>
    <message>
        <source>Objectives</source>
        <translation>Objetivos</translation>
    </message>
    <message>
        <source>Tasks</source>
        <translation>Tareas</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>For the instructor, and the debrief</source>
        <translation>Para el instructor y la evaluación</translation>
    </message>
    <message>
        <source>A colleague runs RUC</source>
        <translation>Un colega ejecuta RUC</translation>
    </message>
    <message>
        <source>The trainee must declare</source>
        <translation>El participante debe declarar</translation>
    </message>
    <message>
        <source>Pass mark</source>
        <translation>Puntaje mínimo</translation>
    </message>
    <message>
        <source>May be short (h)</source>
        <translation>Déficit admitido (h)</translation>
    </message>
    <message>
        <source>May shed (MWh)</source>
        <translation>Corte admitido (MWh)</translation>
    </message>
    <message>
        <source>May exceed need (MW)</source>
        <translation>Exceso admitido (MW)</translation>
    </message>
    <message>
        <source>To acknowledge (min)</source>
        <translation>Para reconocer (min)</translation>
    </message>
    <message>
        <source>To reissue (min)</source>
        <translation>Para reemitir (min)</translation>
    </message>
    <message>
        <source>Events: drag one to move it</source>
        <translation>Eventos: arrastre uno para moverlo</translation>
    </message>
    <message>
        <source>Add an event, and it will appear here.</source>
        <translation>Agregue un evento y aparecerá aquí.</translation>
    </message>
    <message>
        <source>Timed</source>
        <translation>Con hora fija</translation>
    </message>
    <message>
        <source>Conditional, at its earliest</source>
        <translation>Condicional, lo más pronto</translation>
    </message>
    <message>
        <source>New from the open case</source>
        <translation>Nuevo con el caso abierto</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Abrir…</translation>
    </message>
    <message>
        <source>Open a drill</source>
        <translation>Abrir un simulacro</translation>
    </message>
    <message>
        <source>Try it</source>
        <translation>Probarlo</translation>
    </message>
    <message>
        <source>Make my run the reference</source>
        <translation>Usar mi ejecución de referencia</translation>
    </message>
    <message>
        <source>Start a drill from the case that is open, open a drill file, or choose Edit a copy on the Drills tab.</source>
        <translation>Cree un simulacro con el caso abierto, abra un archivo de simulacro o elija Editar copia en la pestaña Simulacros.</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Editar…</translation>
    </message>
    <message>
        <source>Replace the draft</source>
        <translation>Reemplazar el borrador</translation>
    </message>
    <message>
        <source>The changes to %1 have not been saved.</source>
        <translation>No se han guardado los cambios de %1.</translation>
    </message>
    <message>
        <source>Discard them</source>
        <translation>Descartarlos</translation>
    </message>
    <message>
        <source>New drill</source>
        <translation>Nuevo simulacro</translation>
    </message>
    <message>
        <source>Try this draft first, and play it as a trainee should.</source>
        <translation>Pruebe primero este borrador y hágalo como debería un participante.</translation>
    </message>
    <message>
        <source>The reference now takes the decisions of your run, at the same times.</source>
        <translation>La referencia toma ahora las decisiones de su ejecución, a las mismas horas.</translation>
    </message>
    <message>
        <source>Saved %1. It holds all that another trainer needs.</source>
        <translation>Se guardó %1. Contiene todo lo que necesita otro instructor.</translation>
    </message>
    <message>
        <source>PRC %1, %2/MWh</source>
        <translation>PRC %1, %2/MWh</translation>
    </message>
    <message>
        <source>Load shed %1</source>
        <translation>Corte de carga %1</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausar</translation>
    </message>
    <message>
        <source>Start or stop the clock</source>
        <translation>Iniciar o detener el reloj</translation>
    </message>
    <message>
        <source>Five minutes on</source>
        <translation>Avanzar cinco minutos</translation>
    </message>
    <message>
        <source>Next event</source>
        <translation>Próximo evento</translation>
    </message>
    <message>
        <source>On to the next event or alarm</source>
        <translation>Avanzar al próximo evento o alarma</translation>
    </message>
    <message>
        <source>Rewind…</source>
        <translation>Retroceder…</translation>
    </message>
    <message>
        <source>Go back, and try something else</source>
        <translation>Volver atrás y probar otra cosa</translation>
    </message>
    <message>
        <source>Slow for alarms</source>
        <translation>Lento con alarmas</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Simulated time in each second</source>
        <translation>Tiempo simulado por segundo</translation>
    </message>
    <message>
        <source>Real time</source>
        <translation>Tiempo real</translation>
    </message>
    <message>
        <source>While an alarm, a read-back, a request or the end of the wait needs an answer, the clock runs at 30 s/s at most.</source>
        <translation>Mientras una alarma, una repetición, una solicitud o el fin de la espera necesite respuesta, el reloj corre a 30 s/s como máximo.</translation>
    </message>
    <message>
        <source>Simulating: %1</source>
        <translation>Simulando: %1</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Correr</translation>
    </message>
    <message>
        <source>Ended</source>
        <translation>Terminado</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>En pausa</translation>
    </message>
    <message>
        <source>Slowed</source>
        <translation>Lento</translation>
    </message>
    <message>
        <source>Rewind</source>
        <translation>Retroceder</translation>
    </message>
    <message>
        <source>The drill goes back to just before anything was done at that time. The run that you leave is kept as a branch, and appears in the debrief.</source>
        <translation>El simulacro vuelve a justo antes de toda acción de ese momento. La ejecución que deja se conserva como alternativa y aparece en la evaluación.</translation>
    </message>
    <message>
        <source>The start</source>
        <translation>El inicio</translation>
    </message>
    <message>
        <source>Moment</source>
        <translation>Momento</translation>
    </message>
    <message>
        <source>A new branch from that time</source>
        <translation>Una nueva alternativa desde esa hora</translation>
    </message>
    <message>
        <source>Branch %1, left at %2</source>
        <translation>Alternativa %1, dejada el %2</translation>
    </message>
    <message>
        <source>Go to</source>
        <translation>Ir a</translation>
    </message>
    <message>
        <source>Take over</source>
        <translation>Tomar el mando</translation>
    </message>
    <message>
        <source>No drill is running. Start one on the Drills tab, and the grid will appear here.</source>
        <translation>No hay simulacro en curso. Inicie uno en la pestaña Simulacros y aquí aparecerá la red.</translation>
    </message>
    <message>
        <source>Work in any workspace, and press Play when you are ready.</source>
        <translation>Trabaje en cualquier área y pulse Correr cuando quiera empezar.</translation>
    </message>
    <message>
        <source>Save the record…</source>
        <translation>Guardar constancia…</translation>
    </message>
    <message>
        <source>Figure to compare</source>
        <translation>Cifra por comparar</translation>
    </message>
    <message>
        <source>Playing the other choices: %p%</source>
        <translation>Simulando las otras opciones: %p%</translation>
    </message>
    <message>
        <source>Save the actions…</source>
        <translation>Guardar acciones…</translation>
    </message>
    <message>
        <source>Rewind to this moment</source>
        <translation>Retroceder a este momento</translation>
    </message>
    <message>
        <source>The debrief comes when a drill ends: the score with its reasons, and the run beside doing nothing and beside the reference.</source>
        <translation>La evaluación llega al terminar un simulacro: el puntaje con sus motivos, y la ejecución frente a no actuar y frente a la referencia.</translation>
    </message>
    <message>
        <source>Play out the rest now</source>
        <translation>Correr el resto ahora</translation>
    </message>
    <message>
        <source>Recorded actions (*.json)</source>
        <translation>Acciones registradas (*.json)</translation>
    </message>
    <message>
        <source>Preparing the drill</source>
        <translation>Preparando el simulacro</translation>
    </message>
    <message>
        <source>This drill has no reference actions to show.</source>
        <translation>Este simulacro no tiene acciones de referencia que mostrar.</translation>
    </message>
    <message>
        <source>EEA1, 2 and 3</source>
        <translation>EEA1, 2 y 3</translation>
    </message>
    <message>
        <source>Capacity less reserve target</source>
        <translation>Capacidad menos meta de reserva</translation>
    </message>
    <message>
        <source>Forecast load</source>
        <translation>Carga pronosticada</translation>
    </message>
    <message>
        <source>Actual load</source>
        <translation>Carga real</translation>
    </message>
    <message>
        <source>The truth, beside what the trainee sees</source>
        <translation>La realidad, junto a lo que ve el participante</translation>
    </message>
    <message>
        <source>True capacity less reserve target</source>
        <translation>Capacidad real menos meta de reserva</translation>
    </message>
    <message>
        <source>True load</source>
        <translation>Carga verdadera</translation>
    </message>
    <message>
        <source>Reserve and price</source>
        <translation>Reserva y precio</translation>
    </message>
    <message>
        <source>Overload</source>
        <translation>Sobrecarga</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Precio</translation>
    </message>
    <message>
        <source>Highest MCPC</source>
        <translation>MCPC máximo</translation>
    </message>
    <message>
        <source>Stored (MWh)</source>
        <translation>Almacenado (MWh)</translation>
    </message>
    <message>
        <source>Adders</source>
        <translation>Adicionales</translation>
    </message>
    <message>
        <source>Load shed (MW)</source>
        <translation>Corte de carga (MW)</translation>
    </message>
    <message>
        <source>Overload (MW)</source>
        <translation>Sobrecarga (MW)</translation>
    </message>
    <message>
        <source>What each choice did</source>
        <translation>Efecto de cada opción</translation>
    </message>
    <message>
        <source>Place in the selection</source>
        <translation>Lugar en la selección</translation>
    </message>
    <message>
        <source>Percent</source>
        <translation>Porcentaje</translation>
    </message>
    <message>
        <source>Lasts (h)</source>
        <translation>Duración (h)</translation>
    </message>
    <message>
        <source>It concerns later hours</source>
        <translation>Afecta horas posteriores</translation>
    </message>
    <message>
        <source>Beginning at</source>
        <translation>A partir de</translation>
    </message>
    <message>
        <source>The trainee&apos;s forecast shows it</source>
        <translation>Aparece en el pronóstico del participante</translation>
    </message>
    <message>
        <source>At once</source>
        <translation>De inmediato</translation>
    </message>
    <message>
        <source>Not before</source>
        <translation>No antes de</translation>
    </message>
    <message>
        <source>Then wait (min)</source>
        <translation>Luego esperar (min)</translation>
    </message>
    <message>
        <source>By the seed, up to (min) later</source>
        <translation>Según la semilla, hasta (min) después</translation>
    </message>
    <message>
        <source>Chance (%)</source>
        <translation>Probabilidad (%)</translation>
    </message>
    <message>
        <source>Whichever is largest</source>
        <translation>El que sea mayor</translation>
    </message>
    <message>
        <source>Any but nuclear, wind, solar and storage</source>
        <translation>Salvo nuclear, eólica, solar y almacenamiento</translation>
    </message>
    <message>
        <source>By its place in the selection</source>
        <translation>Por su lugar en la selección</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>Categoría</translation>
    </message>
    <message>
        <source>Inject an event</source>
        <translation>Inyectar un evento</translation>
    </message>
    <message>
        <source>The trainee learns of an event only as an operator would: by an alarm, a call or the grid&apos;s own behaviour.</source>
        <translation>El participante se entera de un evento solo como lo haría un operador: por una alarma, una llamada o el comportamiento de la red.</translation>
    </message>
    <message>
        <source>Inject</source>
        <translation>Inyectar</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Conservar</translation>
    </message>
    <message>
        <source>Still to come</source>
        <translation>Por ocurrir</translation>
    </message>
    <message>
        <source>No event is waiting. You can inject one.</source>
        <translation>No hay eventos en espera. Puede inyectar uno.</translation>
    </message>
    <message>
        <source>Inject an event…</source>
        <translation>Inyectar un evento…</translation>
    </message>
    <message>
        <source>Instructor&apos;s console: %1, %2</source>
        <translation>Consola del instructor: %1, %2</translation>
    </message>
    <message>
        <source>Drills</source>
        <translation>Simulacros</translation>
    </message>
    <message>
        <source>For the record</source>
        <translation>Para la constancia</translation>
    </message>
    <message>
        <source>Another seed moves the events and changes which of them happen.</source>
        <translation>Otra semilla mueve los eventos y cambia cuáles ocurren.</translation>
    </message>
    <message>
        <source>Trainee</source>
        <translation>Participante</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>Start the drill</source>
        <translation>Iniciar simulacro</translation>
    </message>
    <message>
        <source>Demonstrate</source>
        <translation>Demostrar</translation>
    </message>
    <message>
        <source>Debrief the reference</source>
        <translation>Evaluar la referencia</translation>
    </message>
    <message>
        <source>Edit a copy</source>
        <translation>Editar copia</translation>
    </message>
    <message>
        <source>A drill works on a case of its own. Your study is put aside untouched, and comes back when the drill is closed.</source>
        <translation>Un simulacro usa su propio caso. Su estudio se aparta intacto y regresa al cerrar el simulacro.</translation>
    </message>
    <message>
        <source>Leave the drill</source>
        <translation>Dejar el simulacro</translation>
    </message>
    <message>
        <source>%1 has not been debriefed, and this run will be lost.</source>
        <translation>%1 no se ha evaluado, y esta ejecución se perderá.</translation>
    </message>
    <message>
        <source>Leave it</source>
        <translation>Dejarlo</translation>
    </message>
    <message>
        <source>Drills (*.json)</source>
        <translation>Simulacros (*.json)</translation>
    </message>
    <message>
        <source>Control room</source>
        <translation>Sala de control</translation>
    </message>
    <message>
        <source>Debrief</source>
        <translation>Evaluación</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Diseño</translation>
    </message>
    <message>
        <source>Instructor</source>
        <translation>Instructor</translation>
    </message>
    <message>
        <source>Close the drill</source>
        <translation>Cerrar simulacro</translation>
    </message>
    <message>
        <source>Drill clock</source>
        <translation>Reloj del simulacro</translation>
    </message>
    <message>
        <source>Captions</source>
        <translation>Narración</translation>
    </message>
    <message>
        <source>Spring heat wave</source>
        <translation>Ola de calor en primavera</translation>
    </message>
    <message>
        <source>It is Tuesday afternoon in outage season. The forecast for Thursday has just turned hot, with little wind, and some twenty units are due to begin planned outages from Wednesday night. Nothing has been declared.</source>
        <translation>Es martes por la tarde, en temporada de mantenimientos. El pronóstico del jueves acaba de cambiar a calor, con poco viento, y unas veinte unidades deben iniciar salidas programadas desde la noche del miércoles. No se ha declarado nada.</translation>
    </message>
    <message>
        <source>Declare the Emergency Condition early enough for the wait to end before the outages begin.</source>
        <translation>Declare la Condición de Emergencia a tiempo para que la espera termine antes de que empiecen las salidas.</translation>
    </message>
    <message>
        <source>Answer the QSEs, then run the ODE and delay only what it selects.</source>
        <translation>Responda a los QSE, ejecute la ODE y aplace solo lo que seleccione.</translation>
    </message>
    <message>
        <source>Get a correct read-back of every instruction, and confirm it.</source>
        <translation>Obtenga una repetición correcta de cada instrucción y confírmela.</translation>
    </message>
    <message>
        <source>OD-1 Declare an Emergency Condition</source>
        <translation>OD-1 Declarar una Condición de Emergencia</translation>
    </message>
    <message>
        <source>OD-2 Evaluate and delay outages</source>
        <translation>OD-2 Evaluar y aplazar salidas</translation>
    </message>
    <message>
        <source>OD-3 Use three-part communication</source>
        <translation>OD-3 Usar comunicación de tres vías</translation>
    </message>
    <message>
        <source>OD-4 Respond to alarms</source>
        <translation>OD-4 Responder a las alarmas</translation>
    </message>
    <message>
        <source>A boiler tube is leaking, and will not last the week.</source>
        <translation>Un tubo de la caldera tiene fuga y no aguantará la semana.</translation>
    </message>
    <message>
        <source>Unseasonable heat and light wind during planned outages.</source>
        <translation>Calor fuera de temporada y poco viento durante salidas programadas.</translation>
    </message>
    <message>
        <source>Thursday afternoon is forecast to be short. The Overview shows load passing what will be left once the planned outages begin.</source>
        <translation>Se pronostica déficit el jueves por la tarde. El Resumen muestra que la carga supera lo que quedará al empezar las salidas programadas.</translation>
    </message>
    <message>
        <source>The operator declares an Emergency Condition. That starts a wait of 24 hours on Business Days, in which QSEs can respond.</source>
        <translation>El operador declara una Condición de Emergencia. Eso inicia una espera de 24 horas en Días Hábiles, en la que los QSE pueden responder.</translation>
    </message>
    <message>
        <source>A QSE asks for an exemption. It must be decided before that unit can be instructed.</source>
        <translation>Un QSE pide una exención. Debe decidirse antes de poder instruir a esa unidad.</translation>
    </message>
    <message>
        <source>The wait is over. The ODE ranks outages, shortest first and then latest submitted, and selects just enough of them.</source>
        <translation>Terminó la espera. La ODE ordena las salidas, primero las más cortas y luego las de solicitud más reciente, y selecciona solo las necesarias.</translation>
    </message>
    <message>
        <source>The instructions are out, and one QSE has read back something else. It is reissued before anything is confirmed.</source>
        <translation>Se emitieron las instrucciones, y un QSE repitió otra cosa. Se reemite antes de confirmar nada.</translation>
    </message>
    <message>
        <source>The emergency begins. RUC has committed the delayed units, and reserve holds above the EEA levels.</source>
        <translation>Empieza la emergencia. RUC asignó las unidades aplazadas, y la reserva se mantiene sobre los niveles de EEA.</translation>
    </message>
    <message>
        <source>Winter storm</source>
        <translation>Tormenta invernal</translation>
    </message>
    <message>
        <source>An Arctic front arrives on Wednesday night. The last shift declared an Emergency Condition for Thursday morning, and its wait ends at 16:00 today. The forecast is still moving, and cold makes units fail.</source>
        <translation>Un frente ártico llega el miércoles por la noche. El turno anterior declaró una Condición de Emergencia para el jueves por la mañana, y su espera termina hoy a las 16:00. El pronóstico sigue cambiando, y el frío hace fallar unidades.</translation>
    </message>
    <message>
        <source>Delay outages before they begin tonight.</source>
        <translation>Aplace las salidas antes de que empiecen esta noche.</translation>
    </message>
    <message>
        <source>Keep firm load on through the morning peak.</source>
        <translation>Mantenga la carga firme durante el pico matutino.</translation>
    </message>
    <message>
        <source>OD-5 Manage a capacity emergency</source>
        <translation>OD-5 Manejar una emergencia de capacidad</translation>
    </message>
    <message>
        <source>A feedwater pump has failed.</source>
        <translation>Falló una bomba de agua de alimentación.</translation>
    </message>
    <message>
        <source>Blades are icing.</source>
        <translation>Se forma hielo en las aspas.</translation>
    </message>
    <message>
        <source>Instrument lines have frozen.</source>
        <translation>Se congelaron las líneas de instrumentos.</translation>
    </message>
    <message>
        <source>Gas pressure is low.</source>
        <translation>La presión del gas es baja.</translation>
    </message>
    <message>
        <source>Low frequency tripped it.</source>
        <translation>Se disparó por baja frecuencia.</translation>
    </message>
    <message>
        <source>An emergency has been declared for tomorrow&apos;s morning peak, before the sun is up.</source>
        <translation>Se declaró una emergencia para el pico matutino de mañana, antes de que salga el sol.</translation>
    </message>
    <message>
        <source>One instructed unit cannot stay in service. The ODE is run again, and the next outages in the ranking make up for it.</source>
        <translation>Una unidad instruida no puede seguir en servicio. Se repite la ODE, y las siguientes salidas de la lista la compensan.</translation>
    </message>
    <message>
        <source>Ice and low gas pressure take units that no forecast showed. The delayed outages are what stands between an EEA and load shed.</source>
        <translation>El hielo y la baja presión de gas sacan unidades que ningún pronóstico mostró. Las salidas aplazadas son lo que separa una EEA del corte de carga.</translation>
    </message>
    <message>
        <source>Local constraint</source>
        <translation>Restricción local</translation>
    </message>
    <message>
        <source>Run RUC for Thursday afternoon, and find the outage behind the overload.</source>
        <translation>Ejecute RUC para el jueves por la tarde y halle la salida que causa la sobrecarga.</translation>
    </message>
    <message>
        <source>Delay that one outage as a localised problem, with no ODE.</source>
        <translation>Aplace solo esa salida como problema local, sin ODE.</translation>
    </message>
    <message>
        <source>Leave every other outage alone.</source>
        <translation>No toque ninguna otra salida.</translation>
    </message>
    <message>
        <source>OD-6 Resolve a localised problem</source>
        <translation>OD-6 Resolver un problema local</translation>
    </message>
    <message>
        <source>The margin shows nothing wrong, and the ODE selects nothing. Only RUC, with the network, shows the overload and names the Resource that relieves it.</source>
        <translation>El margen no muestra nada malo y la ODE no selecciona nada. Solo RUC, con la red, muestra la sobrecarga y nombra el Recurso que la alivia.</translation>
    </message>
    <message>
        <source>RUC shows an overload that only this Resource relieves.</source>
        <translation>RUC muestra una sobrecarga que solo este Recurso alivia.</translation>
    </message>
    <message>
        <source>The margin is healthy all week. Capacity alone shows no problem.</source>
        <translation>El margen es bueno toda la semana. La capacidad sola no muestra ningún problema.</translation>
    </message>
    <message>
        <source>One outage is behind the overload, so it can be delayed at once, with no evaluation and no wait.</source>
        <translation>Una sola salida causa la sobrecarga, así que puede aplazarse de inmediato, sin evaluación ni espera.</translation>
    </message>
    <message>
        <source>At the peak the unit is on line by RUC, and the lines stay within their limits.</source>
        <translation>En el pico la unidad está en línea por RUC, y las líneas quedan dentro de sus límites.</translation>
    </message>
    <message>
        <source>Before a holiday weekend</source>
        <translation>Antes de un fin de semana largo</translation>
    </message>
    <message>
        <source>It is the Thursday before Memorial Day. Next Tuesday looks short, but it is five days off and the forecast may change. Planned outages begin on Monday night.</source>
        <translation>Es el jueves previo a Memorial Day. El próximo martes se ve con déficit, pero faltan cinco días y el pronóstico puede cambiar. Las salidas programadas empiezan el lunes por la noche.</translation>
    </message>
    <message>
        <source>Work out when the wait would end for a declaration today, and for one tomorrow.</source>
        <translation>Calcule cuándo terminaría la espera si declara hoy, y si declara mañana.</translation>
    </message>
    <message>
        <source>Issue the instructions before the long weekend.</source>
        <translation>Emita las instrucciones antes del fin de semana largo.</translation>
    </message>
    <message>
        <source>A colleague suggests waiting for Friday morning&apos;s forecast before declaring anything.</source>
        <translation>Un colega sugiere esperar el pronóstico del viernes por la mañana antes de declarar nada.</translation>
    </message>
    <message>
        <source>Heat is forecast for the day after the holiday, during planned outages.</source>
        <translation>Se pronostica calor para el día después del feriado, durante salidas programadas.</translation>
    </message>
    <message>
        <source>The shortfall is five days away, but three of those days are not Business Days.</source>
        <translation>Faltan cinco días para el déficit, pero tres de ellos no son Días Hábiles.</translation>
    </message>
    <message>
        <source>Declared on Thursday, the wait ends on Friday. A day later it would end on Tuesday, too late.</source>
        <translation>Al declarar el jueves, la espera termina el viernes. Un día después terminaría el martes, demasiado tarde.</translation>
    </message>
    <message>
        <source>The instructions go out on Friday afternoon, while the QSEs&apos; planners are still at work.</source>
        <translation>Las instrucciones se emiten el viernes por la tarde, mientras los planificadores de los QSE siguen trabajando.</translation>
    </message>
    <message>
        <source>Tuesday&apos;s peak passes with the delayed units on line.</source>
        <translation>El pico del martes pasa con las unidades aplazadas en línea.</translation>
    </message>
    <message>
        <source>Evening ramp under co-optimisation</source>
        <translation>Rampa vespertina con cooptimización</translation>
    </message>
    <message>
        <source>These are the rules as adopted, with real-time co-optimisation. On Thursday the sun sets while load is still high, and the evening rests on storage. No Advance Action Notice has been issued.</source>
        <translation>Estas son las reglas adoptadas, con cooptimización en tiempo real. El jueves el sol se pone con la carga aún alta, y el anochecer depende del almacenamiento. No se ha emitido un Aviso de Acción Anticipada.</translation>
    </message>
    <message>
        <source>Issue the AAN, and post the evaluation&apos;s inputs within the hour.</source>
        <translation>Emita el AAN y publique las entradas de la evaluación antes de una hora.</translation>
    </message>
    <message>
        <source>Keep both waits, then issue OSAs.</source>
        <translation>Respete ambas esperas y luego emita las OSA.</translation>
    </message>
    <message>
        <source>Watch the state of charge and the price of reserve through sunset.</source>
        <translation>Vigile el estado de carga y el precio de la reserva durante la puesta del sol.</translation>
    </message>
    <message>
        <source>OD-7 Issue an AAN and OSAs</source>
        <translation>OD-7 Emitir un AAN y OSA</translation>
    </message>
    <message>
        <source>OD-8 Read scarcity prices</source>
        <translation>OD-8 Interpretar precios de escasez</translation>
    </message>
    <message>
        <source>The outage is required by the unit&apos;s warranty.</source>
        <translation>La garantía de la unidad exige la salida.</translation>
    </message>
    <message>
        <source>Load stays high after sunset, with light wind.</source>
        <translation>La carga sigue alta tras la puesta del sol, con poco viento.</translation>
    </message>
    <message>
        <source>The tightest hours come after sunset, not at the peak of load.</source>
        <translation>Las horas más ajustadas llegan tras la puesta del sol, no en el pico de carga.</translation>
    </message>
    <message>
        <source>An AAN starts two waits: 24 hours, and eight Business Hours. Its inputs are posted within the hour.</source>
        <translation>Un AAN inicia dos esperas: 24 horas y ocho Horas Hábiles. Sus entradas se publican antes de una hora.</translation>
    </message>
    <message>
        <source>Solar is gone and storage is discharging. Reserve is short of its plan, so the demand curves set its price.</source>
        <translation>Ya no hay solar y el almacenamiento descarga. La reserva no llega a su plan, así que las curvas de demanda fijan su precio.</translation>
    </message>
    <message>
        <source>A trip after the ODIs</source>
        <translation>Un disparo tras las ODI</translation>
    </message>
    <message>
        <source>An Emergency Condition has been declared for Thursday afternoon, and its wait ends at 15:00 today. The selection looks routine. The first outages begin at 21:00.</source>
        <translation>Se declaró una Condición de Emergencia para el jueves por la tarde, y su espera termina hoy a las 15:00. La selección parece de rutina. Las primeras salidas empiezan a las 21:00.</translation>
    </message>
    <message>
        <source>Issue and confirm the first round of instructions.</source>
        <translation>Emita y confirme la primera ronda de instrucciones.</translation>
    </message>
    <message>
        <source>Keep watching the margin, and act again if it changes.</source>
        <translation>Siga vigilando el margen y actúe de nuevo si cambia.</translation>
    </message>
    <message>
        <source>A main transformer has failed.</source>
        <translation>Falló un transformador principal.</translation>
    </message>
    <message>
        <source>A fire has stopped the coal conveyors.</source>
        <translation>Un incendio detuvo las bandas de carbón.</translation>
    </message>
    <message>
        <source>Forced Outages have reopened the shortfall.</source>
        <translation>Las Salidas Forzadas reabrieron el déficit.</translation>
    </message>
    <message>
        <source>The first round is routine: the ODE&apos;s selection is issued, read back and confirmed.</source>
        <translation>La primera ronda es de rutina: la selección de la ODE se emite, se repite y se confirma.</translation>
    </message>
    <message>
        <source>Large units have tripped and will be out for days. Thursday is short again.</source>
        <translation>Se dispararon unidades grandes y estarán fuera por días. El jueves vuelve a tener déficit.</translation>
    </message>
    <message>
        <source>The declaration is updated, and a second ODE carries on down the ranking.</source>
        <translation>Se actualiza la declaración, y una segunda ODE sigue bajando por la lista.</translation>
    </message>
    <message>
        <source>With both rounds, Thursday passes with no EEA.</source>
        <translation>Con ambas rondas, el jueves pasa sin EEA.</translation>
    </message>
    <message>
        <source>The EEA1 level of PRC, at which Off-Line reserve counts as zero, MW.</source>
        <translation>El nivel de PRC de EEA1, en el que la reserva fuera de línea cuenta como cero, MW.</translation>
    </message>
    <message>
        <source>In a replay of five-minute slots, how long after its mark each SCED run&apos;s price takes effect.</source>
        <translation>Al reproducir intervalos de cinco minutos, cuánto después de su marca rige el precio de cada corrida de SCED.</translation>
    </message>
    <message>
        <source>Penalty on over- and under-generation in the DAM, $/MWh.</source>
        <translation>Penalización por exceso y falta de generación en el DAM, $/MWh.</translation>
    </message>
    <message>
        <source>Upper end of each voltage band of the network penalties, kV. The last band has none.</source>
        <translation>Extremo superior de cada banda de tensión de las penalizaciones de red, kV. La última banda no tiene.</translation>
    </message>
    <message>
        <source>Penalty on an overload of the intact grid, by voltage band, $/MWh.</source>
        <translation>Penalización por sobrecarga con la red completa, por banda de tensión, $/MWh.</translation>
    </message>
    <message>
        <source>Penalty on an overload after a contingency, by voltage band, $/MWh.</source>
        <translation>Penalización por sobrecarga tras una contingencia, por banda de tensión, $/MWh.</translation>
    </message>
    <message>
        <source>Penalty on passing a generic constraint, $/MWh.</source>
        <translation>Penalización por exceder una restricción genérica, $/MWh.</translation>
    </message>
    <message>
        <source>Whether the DAM buys Ancillary Services against the ASDCs, or else against penalty factors.</source>
        <translation>Si el DAM compra Servicios Auxiliares con las ASDC, o bien con factores de penalización.</translation>
    </message>
    <message>
        <source>How far below the offer cap each service&apos;s penalty factor lies, $/MW. The table has none for ECRS.</source>
        <translation>Cuánto queda bajo el tope de oferta el factor de penalización de cada servicio, $/MW. La tabla no tiene uno para ECRS.</translation>
    </message>
    <message>
        <source>Whether the DAM takes Ancillary Service Only Offers.</source>
        <translation>Si el DAM admite ofertas solo de Servicios Auxiliares.</translation>
    </message>
    <message>
        <source>Whether the DAM clears the Energy Bid Curves of Controllable Load Resources.</source>
        <translation>Si el DAM adjudica las curvas de compra de energía de los Recursos de Carga Controlable.</translation>
    </message>
    <message>
        <source>Most by which a PTP Obligation may clear above its bid, $/MW an hour.</source>
        <translation>Lo máximo que una Obligación PTP puede adjudicarse sobre su oferta, $/MW por hora.</translation>
    </message>
    <message>
        <source>Blocks for each sloped stretch of an offer while commitments are chosen. The product&apos;s own choice.</source>
        <translation>Bloques por cada tramo inclinado de una oferta al elegir asignaciones. Elección propia del producto.</translation>
    </message>
    <message>
        <source>Most steps for each ASDC in the DAM. The product&apos;s own choice.</source>
        <translation>Máximo de escalones de cada ASDC en el DAM. Elección propia del producto.</translation>
    </message>
    <message>
        <source>Most pricing runs spent splitting the marginal blocks until prices meet the offer curves. The product&apos;s own choice.</source>
        <translation>Máximo de corridas de precios para dividir los bloques marginales hasta que los precios coincidan con las curvas de oferta. Elección propia del producto.</translation>
    </message>
    <message>
        <source>odi: declaration, ODE and ODI, as drafted. osa: AAN, OAE and OSA, as adopted.</source>
        <translation>odi: declaración, ODE y ODI, según el borrador. osa: AAN, OAE y OSA, según lo adoptado.</translation>
    </message>
    <message>
        <source>bucket-lifo: shortest duration bucket first, then last in, first out. lifo: the draft&apos;s alternative, with no buckets.</source>
        <translation>bucket-lifo: primero el grupo de menor duración, luego última en entrar, primera en salir. lifo: la alternativa del borrador, sin grupos.</translation>
    </message>
    <message>
        <source>Upper end of each duration bucket, included, in days of the Central wall clock.</source>
        <translation>Extremo superior de cada grupo de duración, incluido, en días del reloj del Centro.</translation>
    </message>
    <message>
        <source>Least wait after the declaration or AAN, in elapsed hours.</source>
        <translation>Espera mínima tras la declaración o el AAN, en horas transcurridas.</translation>
    </message>
    <message>
        <source>Least wait after the declaration or AAN, counting only the hours that Business Days are open.</source>
        <translation>Espera mínima tras la declaración o el AAN, contando solo las horas laborables de los Días Hábiles.</translation>
    </message>
    <message>
        <source>Clock hour from which a Business Day counts toward that wait.</source>
        <translation>Hora desde la cual un Día Hábil cuenta para esa espera.</translation>
    </message>
    <message>
        <source>Clock hour until which a Business Day counts toward that wait.</source>
        <translation>Hora hasta la cual un Día Hábil cuenta para esa espera.</translation>
    </message>
    <message>
        <source>Whether an outage that starts before the business wait ends may be instructed after the elapsed wait alone.</source>
        <translation>Si una salida que empieza antes del fin de la espera hábil puede instruirse tras la sola espera en horas transcurridas.</translation>
    </message>
    <message>
        <source>Notice before the next evaluation, once an update seeks more MW or more hours.</source>
        <translation>Aviso antes de la siguiente evaluación, cuando una actualización busca más MW o más horas.</translation>
    </message>
    <message>
        <source>Hours allowed for posting the evaluation&apos;s inputs after an AAN; 0 where no posting is due.</source>
        <translation>Horas para publicar las entradas de la evaluación tras un AAN; 0 si no corresponde publicar.</translation>
    </message>
    <message>
        <source>Whether ERCOT decides an exemption. If not, a timely notice from the QSE is enough.</source>
        <translation>Si ERCOT decide una exención. Si no, basta un aviso oportuno del QSE.</translation>
    </message>
    <message>
        <source>Whether a Resource already on outage may be instructed, last of all, where its QSE agrees.</source>
        <translation>Si un Recurso ya en salida puede instruirse, al último, cuando su QSE acepta.</translation>
    </message>
    <message>
        <source>Days after the instruction&apos;s period by which the moved outage must be finished; 0 is no deadline.</source>
        <translation>Días tras el periodo de la instrucción para concluir la salida movida; 0 es sin plazo.</translation>
    </message>
    <message>
        <source>How far ahead a new start is sought where there is no deadline. The product&apos;s own choice.</source>
        <translation>Hasta dónde se busca un nuevo inicio cuando no hay plazo. Elección propia del producto.</translation>
    </message>
    <message>
        <source>Least fall in shortfall and overload, summed over hours, that justifies one more delay. The product&apos;s own choice.</source>
        <translation>Reducción mínima de déficit y sobrecarga, sumada en las horas, que justifica un aplazamiento más. Elección propia del producto.</translation>
    </message>
    <message>
        <source>Standard deviation of the load forecast, as a share of it, for risk figures. The product&apos;s own assumption.</source>
        <translation>Desviación estándar del pronóstico de carga, como fracción de este, para el riesgo. Supuesto propio del producto.</translation>
    </message>
    <message>
        <source>Standard deviation of the wind forecast, as a share of it, for risk figures. The product&apos;s own assumption.</source>
        <translation>Desviación estándar del pronóstico eólico, como fracción de este, para el riesgo. Supuesto propio del producto.</translation>
    </message>
    <message>
        <source>Standard deviation of the solar forecast, as a share of it, for risk figures. The product&apos;s own assumption.</source>
        <translation>Desviación estándar del pronóstico solar, como fracción de este, para el riesgo. Supuesto propio del producto.</translation>
    </message>
    <message>
        <source>Chance that a unit with no rate of its own, wind and solar apart, is lost in an hour. The product&apos;s own assumption.</source>
        <translation>Probabilidad de perder en una hora una unidad sin tasa propia, salvo eólica y solar. Supuesto propio del producto.</translation>
    </message>
    <message>
        <source>Before co-optimisation: the share of a Regulation responsibility that is taken off a run&apos;s ramp.</source>
        <translation>Antes de la cooptimización: la fracción de una responsabilidad de Regulación que se resta de la rampa de una corrida.</translation>
    </message>
    <message>
        <source>With co-optimisation: the share of a Regulation award that must fit between Base Point and dispatch limit.</source>
        <translation>Con cooptimización: la fracción de una adjudicación de Regulación que debe caber entre el Punto Base y el límite de despacho.</translation>
    </message>
    <message>
        <source>Smaller shift factors count as zero.</source>
        <translation>Los factores de distribución menores cuentan como cero.</translation>
    </message>
    <message>
        <source>A constraint stays active from run to run while its flow is above this share of its limit.</source>
        <translation>Una restricción sigue vigilada de una corrida a otra mientras su flujo supere esta fracción de su límite.</translation>
    </message>
    <message>
        <source>The Power Balance Penalty Curve below its top price. No step is priced above that top.</source>
        <translation>La Curva de Penalización de Balance bajo su precio máximo. Ningún escalón supera ese máximo.</translation>
    </message>
    <message>
        <source>Whether the top penalty is VOLL, the offer cap and the margin, and not the last two alone.</source>
        <translation>Si la penalización máxima es el VOLL, el tope de oferta y el margen, y no solo los dos últimos.</translation>
    </message>
    <message>
        <source>That margin, $/MWh.</source>
        <translation>Ese margen, $/MWh.</translation>
    </message>
    <message>
        <source>Whether System Lambda and the MCPCs are capped at VOLL.</source>
        <translation>Si la Lambda del Sistema y los MCPC se limitan al VOLL.</translation>
    </message>
    <message>
        <source>Lowest Settlement Point Price, $/MWh.</source>
        <translation>Precio mínimo de un Punto de Liquidación, $/MWh.</translation>
    </message>
    <message>
        <source>How far the non-binding projection reaches.</source>
        <translation>Hasta dónde llega la proyección no vinculante.</translation>
    </message>
    <message>
        <source>The share of a generator&apos;s HSL that may give RRS, and that counts towards PRC.</source>
        <translation>La fracción del HSL de un generador que puede dar RRS y que cuenta para la PRC.</translation>
    </message>
    <message>
        <source>An available unit that starts within this time is Off-Line reserve.</source>
        <translation>Una unidad disponible que arranca dentro de este tiempo es reserva fuera de línea.</translation>
    </message>
    <message>
        <source>Off-Line Non-Spin is deployed when the capacity open to SCED passes demand by less than this, MW.</source>
        <translation>Non-Spin fuera de línea se despliega cuando la capacidad disponible para SCED supera la demanda por menos de esto, MW.</translation>
    </message>
    <message>
        <source>It is recalled when that margin, without it, is above this, MW.</source>
        <translation>Se retira cuando ese margen, sin él, supera esto, MW.</translation>
    </message>
    <message>
        <source>Time from that instruction until the units are On-Line.</source>
        <translation>Tiempo desde esa instrucción hasta que las unidades están en línea.</translation>
    </message>
    <message>
        <source>An award is at most the Resource&apos;s ramp over this time. 0 is no such limit.</source>
        <translation>Una adjudicación no supera la rampa del Recurso en este tiempo. 0 es sin límite.</translation>
    </message>
    <message>
        <source>How long storage must be able to sustain an award.</source>
        <translation>Cuánto tiempo debe poder sostener una adjudicación el almacenamiento.</translation>
    </message>
    <message>
        <source>A constraint is competitive only while its Element Competitiveness Index is below this.</source>
        <translation>Una restricción solo es competitiva mientras su Índice de Competitividad del Elemento sea menor que esto.</translation>
    </message>
    <message>
        <source>The shift factor that puts a Resource on a constraint&apos;s import side, and makes it liable to mitigation.</source>
        <translation>El factor de distribución que pone a un Recurso del lado importador de una restricción y lo hace mitigable.</translation>
    </message>
    <message>
        <source>The import side also takes in shift factors above this share of the largest.</source>
        <translation>El lado importador también incluye factores de distribución mayores que esta fracción del mayor.</translation>
    </message>
    <message>
        <source>An entity with more than this share of the import side is mitigated, as is a pivotal one.</source>
        <translation>Se mitiga a una entidad con más de esta fracción del lado importador, y también a una pivotal.</translation>
    </message>
    <message>
        <source>Whether Step 2 caps every offer, and not only those with market power.</source>
        <translation>Si el Paso 2 limita toda oferta, y no solo las que tienen poder de mercado.</translation>
    </message>
    <message>
        <source>The share of the Mitigated Offer Cap at LSL that is added to the Reference LMP.</source>
        <translation>La fracción del Tope de Oferta Mitigada en LSL que se suma al LMP de Referencia.</translation>
    </message>
    <message>
        <source>Shadow Price cap on the intact grid, $/MW.</source>
        <translation>Tope de Precio Sombra con la red completa, $/MW.</translation>
    </message>
    <message>
        <source>Shadow Price cap after a contingency, at high voltage, $/MW.</source>
        <translation>Tope de Precio Sombra tras una contingencia, en alta tensión, $/MW.</translation>
    </message>
    <message>
        <source>The same between the two voltages, $/MW.</source>
        <translation>Lo mismo entre las dos tensiones, $/MW.</translation>
    </message>
    <message>
        <source>The same at low voltage, $/MW.</source>
        <translation>Lo mismo en baja tensión, $/MW.</translation>
    </message>
    <message>
        <source>High voltage is above this, kV.</source>
        <translation>Alta tensión es más que esto, kV.</translation>
    </message>
    <message>
        <source>Low voltage is below this, kV.</source>
        <translation>Baja tensión es menos que esto, kV.</translation>
    </message>
    <message>
        <source>A day counts towards the trigger when a violation lasts longer than this, hours.</source>
        <translation>Un día cuenta para el umbral cuando una violación dura más que esto, horas.</translation>
    </message>
    <message>
        <source>More than this many such days in a row make a constraint irresolvable.</source>
        <translation>Más de este número de tales días seguidos hace irresoluble una restricción.</translation>
    </message>
    <message>
        <source>So do more than this many hours of violation in the rolling period.</source>
        <translation>También más de este número de horas de violación en el periodo móvil.</translation>
    </message>
    <message>
        <source>That rolling period, days.</source>
        <translation>Ese periodo móvil, días.</translation>
    </message>
    <message>
        <source>Least size of shift factor for Resources C and D.</source>
        <translation>Magnitud mínima del factor de distribución de los Recursos C y D.</translation>
    </message>
    <message>
        <source>Least cap of an irresolvable constraint, and the most once its net margin is reached, $/MW.</source>
        <translation>Tope mínimo de una restricción irresoluble, y el máximo al alcanzar su margen neto, $/MW.</translation>
    </message>
    <message>
        <source>The net margin above which the cap is lowered, $/MW.</source>
        <translation>El margen neto sobre el cual se baja el tope, $/MW.</translation>
    </message>
    <message>
        <source>The Proxy Operating Cost is this times the Fuel Index Price, MMBtu/MWh.</source>
        <translation>El Costo Operativo Sustituto es esto por el índice de combustible, MMBtu/MWh.</translation>
    </message>
    <message>
        <source>The Low System-Wide Offer Cap (LCAP), $/MWh.</source>
        <translation>El tope bajo de oferta del sistema (LCAP), $/MWh.</translation>
    </message>
    <message>
        <source>Least shift factor for Resource H.</source>
        <translation>Factor de distribución mínimo del Recurso H.</translation>
    </message>
    <message>
        <source>Whether reliability deployments add to prices.</source>
        <translation>Si los despliegues de confiabilidad se suman a los precios.</translation>
    </message>
    <message>
        <source>Whether Step 1 of the pricing run prices RUC and RMR units at the power balance penalty.</source>
        <translation>Si el Paso 1 de la corrida de precios valora las unidades RUC y RMR a la penalización de balance.</translation>
    </message>
    <message>
        <source>Minutes of ramp that the pricing run allows.</source>
        <translation>Minutos de rampa que permite la corrida de precios.</translation>
    </message>
    <message>
        <source>Minutes over which deployed Load Resources come off.</source>
        <translation>Minutos en que se desconectan los Recursos de Carga desplegados.</translation>
    </message>
    <message>
        <source>Price of their first MW in the pricing run, $/MWh.</source>
        <translation>Precio de su primer MW en la corrida de precios, $/MWh.</translation>
    </message>
    <message>
        <source>Price of their last MW, $/MWh.</source>
        <translation>Precio de su último MW, $/MWh.</translation>
    </message>
    <message>
        <source>Hours over which ERS load returns after its recall.</source>
        <translation>Horas en que regresa la carga de ERS tras su retiro.</translation>
    </message>
    <message>
        <source>Most emergency DC Tie import that the pricing run adds back, MW.</source>
        <translation>Máxima importación de emergencia por enlaces DC que restituye la corrida de precios, MW.</translation>
    </message>
    <message>
        <source>Hours before a RUC block in which the Resource must have been Off-Line.</source>
        <translation>Horas previas a un bloque de RUC en que el Recurso debe haber estado fuera de línea.</translation>
    </message>
    <message>
        <source>Least time Off-Line that makes a start, minutes.</source>
        <translation>Tiempo mínimo fuera de línea que constituye un arranque, minutos.</translation>
    </message>
    <message>
        <source>Least time On-Line that makes a start, or an hour&apos;s energy cost, eligible, minutes.</source>
        <translation>Tiempo mínimo en línea que hace elegible un arranque, o el costo de energía de una hora, minutos.</translation>
    </message>
    <message>
        <source>Clock hour in the Day-Ahead at which the Adjustment Period opens.</source>
        <translation>Hora del día previo en que abre el Periodo de Ajuste.</translation>
    </message>
    <message>
        <source>Clawback factors for RUC hours and QSE Clawback Intervals, where a Three-Part Supply Offer went into the DAM.</source>
        <translation>Factores de reintegro para horas de RUC e Intervalos de Reintegro del QSE, si se presentó una Oferta de Tres Partes al DAM.</translation>
    </message>
    <message>
        <source>The same factors where no such offer went into the DAM.</source>
        <translation>Los mismos factores si no se presentó tal oferta al DAM.</translation>
    </message>
    <message>
        <source>The same factors on a day with an EEA, with such an offer.</source>
        <translation>Los mismos factores en un día con EEA, con tal oferta.</translation>
    </message>
    <message>
        <source>The same factors on a day with an EEA, without such an offer.</source>
        <translation>Los mismos factores en un día con EEA, sin tal oferta.</translation>
    </message>
    <message>
        <source>Whether the revenue of a combined cycle&apos;s RUCAC hours is kept out of the clawback (NPRR884).</source>
        <translation>Si el ingreso de las horas RUCAC de un ciclo combinado queda fuera del reintegro (NPRR884).</translation>
    </message>
    <message>
        <source>Cap on the capacity-short charge, as a multiple of the make-whole payment for each MW committed.</source>
        <translation>Tope del cargo por capacidad faltante, como múltiplo del pago de compensación por cada MW asignado.</translation>
    </message>
    <message>
        <source>Hours for which capacity that was forced out or decommitted still counts for its QSE.</source>
        <translation>Horas en que la capacidad en salida forzada o desasignada aún cuenta para su QSE.</translation>
    </message>
    <message>
        <source>Days after the Initial Settlement of a month&apos;s last day within which the make-whole posting is due.</source>
        <translation>Días tras la Liquidación Inicial del último día del mes en que vence la publicación de compensaciones.</translation>
    </message>
    <message>
        <source>Whether an ODI or OSA has a settlement of its own.</source>
        <translation>Si una ODI u OSA tiene liquidación propia.</translation>
    </message>
    <message>
        <source>Clawback factor of a Resource with an ODI or OSA. The draft offers 0 or 1.</source>
        <translation>Factor de reintegro de un Recurso con ODI u OSA. El borrador ofrece 0 o 1.</translation>
    </message>
    <message>
        <source>Share added to the start-up and minimum-energy cost of such a Resource. The draft offers none, or an open X%.</source>
        <translation>Fracción que se suma al costo de arranque y de energía mínima de tal Recurso. El borrador ofrece ninguna, o un X% abierto.</translation>
    </message>
    <message>
        <source>Whether claims follow the adopted process: an attestation, a deadline from the Initial Statement, no adder without a claim, and OSAMW.</source>
        <translation>Si las reclamaciones siguen el proceso adoptado: certificación, plazo desde el Estado de Cuenta Inicial, sin adicional si no hay reclamación, y OSAMW.</translation>
    </message>
    <message>
        <source>Whether the cost of moving a hedge can be claimed.</source>
        <translation>Si se puede reclamar el costo de mover una cobertura.</translation>
    </message>
    <message>
        <source>Days allowed for a claim&apos;s documents: from the return to service, or under the adopted process from the Initial Statement.</source>
        <translation>Días para los documentos de una reclamación: desde la vuelta al servicio o, en el proceso adoptado, desde el Estado de Cuenta Inicial.</translation>
    </message>
    <message>
        <source>Days allowed for taking unlisted or denied costs to the Board.</source>
        <translation>Días para llevar al Consejo costos no listados o negados.</translation>
    </message>
    <message>
        <source>Days that ERCOT has to ask for more information, and to pay.</source>
        <translation>Días que tiene ERCOT para pedir más información y para pagar.</translation>
    </message>
    <message>
        <source>Business Days after the True-Up Statement for the Miscellaneous Invoice, under the adopted process.</source>
        <translation>Días Hábiles tras el Estado de Cuenta de Ajuste para la Factura de Varios, en el proceso adoptado.</translation>
    </message>
    <message>
        <source>Whether Base Point Deviation follows NPRR377: ramped Base Points, and no exemption for short SCED intervals.</source>
        <translation>Si la Desviación del Punto Base sigue NPRR377: Puntos Base en rampa y sin exención por intervalos cortos de SCED.</translation>
    </message>
    <message>
        <source>K1, the tolerance for over-generation as a share.</source>
        <translation>K1, la tolerancia de sobregeneración como fracción.</translation>
    </message>
    <message>
        <source>Q1, the tolerance for over-generation, MW.</source>
        <translation>Q1, la tolerancia de sobregeneración, MW.</translation>
    </message>
    <message>
        <source>PR1, the least price of over-generation, $/MWh.</source>
        <translation>PR1, el precio mínimo de la sobregeneración, $/MWh.</translation>
    </message>
    <message>
        <source>K2, the tolerance for under-generation as a share.</source>
        <translation>K2, la tolerancia de subgeneración como fracción.</translation>
    </message>
    <message>
        <source>Q2, the tolerance for under-generation, MW.</source>
        <translation>Q2, la tolerancia de subgeneración, MW.</translation>
    </message>
    <message>
        <source>PR2, the highest price of under-generation, $/MWh.</source>
        <translation>PR2, el precio máximo de la subgeneración, $/MWh.</translation>
    </message>
    <message>
        <source>KP, the coefficient on the price of under-generation.</source>
        <translation>KP, el coeficiente del precio de la subgeneración.</translation>
    </message>
    <message>
        <source>KIRR, an IRR&apos;s tolerance for over-generation as a share.</source>
        <translation>KIRR, la tolerancia de sobregeneración de un IRR como fracción.</translation>
    </message>
    <message>
        <source>Frequency deviation beyond which a deviation that corrects it is not charged, Hz.</source>
        <translation>Desviación de frecuencia a partir de la cual no se cobra una desviación que la corrige, Hz.</translation>
    </message>
    <message>
        <source>Before NPRR377, a SCED interval shorter than this excuses its Settlement Interval, minutes.</source>
        <translation>Antes de NPRR377, un intervalo de SCED más corto que esto exenta su Intervalo de Liquidación, minutos.</translation>
    </message>
    <message>
        <source>Before NPRR377, how long a Quick Start Generation Resource is excused after it is deployed, minutes.</source>
        <translation>Antes de NPRR377, cuánto queda exento un Recurso de arranque rápido tras desplegarse, minutos.</translation>
    </message>
    <message>
        <source>Whether emergency energy also pays for charging, and makes quick starts and overrides whole with their Ancillary Services.</source>
        <translation>Si la energía de emergencia también paga la recarga, y compensa arranques rápidos y ajustes manuales con sus Servicios Auxiliares.</translation>
    </message>
    <message>
        <source>Share of the auction price that a pre-assigned PTP Option pays, by technology. OTHER serves for those not listed.</source>
        <translation>Fracción del precio de subasta que paga una Opción PTP preasignada, por tecnología. OTHER vale para las no listadas.</translation>
    </message>
    <message>
        <source>The same for a pre-assigned PTP Obligation whose price is positive.</source>
        <translation>Lo mismo para una Obligación PTP preasignada de precio positivo.</translation>
    </message>
    <message>
        <source>Whether the auction posting also covers sellers, and the prices of strips that were not awarded (NPRR395).</source>
        <translation>Si la publicación de la subasta también cubre a los vendedores y los precios de los bloques no adjudicados (NPRR395).</translation>
    </message>
    <message>
        <source>PRC below which reserve is in alarm, ahead of any EEA, MW.</source>
        <translation>PRC bajo la cual la reserva está en alarma, antes de toda EEA, MW.</translation>
    </message>
    <message>
        <source>PRC below which EEA2 begins, MW.</source>
        <translation>PRC bajo la cual empieza EEA2, MW.</translation>
    </message>
    <message>
        <source>PRC that EEA3 holds by shedding firm load, MW.</source>
        <translation>PRC que EEA3 mantiene cortando carga firme, MW.</translation>
    </message>
    <message>
        <source>How far PRC must recover past a level before a drill leaves it, MW.</source>
        <translation>Cuánto debe recuperarse la PRC sobre un nivel para que un simulacro salga de él, MW.</translation>
    </message>
    <message>
        <source>How long PRC stays past a level before a drill enters EEA1 or EEA2, or leaves any level.</source>
        <translation>Cuánto permanece la PRC más allá de un nivel antes de que un simulacro entre en EEA1 o EEA2, o salga de un nivel.</translation>
    </message>
    <message>
        <source>Firm load is shed and restored in blocks of this size, MW.</source>
        <translation>La carga firme se corta y se restablece en bloques de este tamaño, MW.</translation>
    </message>
    <message>
        <source>Emergency Response Service that a drill deploys at EEA1, MW.</source>
        <translation>Servicio de Respuesta de Emergencia que un simulacro despliega en EEA1, MW.</translation>
    </message>
    <message>
        <source>Load Resources that a drill deploys at EEA2, MW.</source>
        <translation>Recursos de Carga que un simulacro despliega en EEA2, MW.</translation>
    </message>
    <message>
        <source>How often a drill runs RUC while nothing changes, hours.</source>
        <translation>Cada cuánto ejecuta RUC un simulacro mientras nada cambia, horas.</translation>
    </message>
    <message>
        <source>How far each RUC run of a drill looks, hours.</source>
        <translation>Hasta dónde abarca cada RUC de un simulacro, horas.</translation>
    </message>
    <message>
        <source>Minutes between a drill&apos;s SCED runs outside the emergency, while reserve is normal.</source>
        <translation>Minutos entre corridas de SCED de un simulacro fuera de la emergencia, con reserva normal.</translation>
    </message>
    <message>
        <source>The most that a drill&apos;s load wanders from its hourly value, as a share of it.</source>
        <translation>Lo máximo que la carga de un simulacro se aparta de su valor horario, como fracción de este.</translation>
    </message>
    <message>
        <source>No row is from the model in use, so no load is taken from this report.</source>
        <translation>Ninguna fila es del modelo en uso, así que no se toma carga de este reporte.</translation>
    </message>
    <message>
        <source>Each Resource as registered: limits, times and costs.</source>
        <translation>Cada Recurso según su registro: límites, tiempos y costos.</translation>
    </message>
    <message>
        <source>Current Operating Plans: each Resource&apos;s status over time. An hour with no row is OFF.</source>
        <translation>Planes de Operación Vigentes: el estado de cada Recurso en el tiempo. Una hora sin fila es OFF.</translation>
    </message>
    <message>
        <source>Planned, maintenance and forced outages of Resources and branches.</source>
        <translation>Salidas programadas, de mantenimiento y forzadas de Recursos y ramas.</translation>
    </message>
    <message>
        <source>The load forecast, by zone and hour.</source>
        <translation>El pronóstico de carga, por zona y hora.</translation>
    </message>
    <message>
        <source>DC Tie Schedules. An export is negative.</source>
        <translation>Programas de los enlaces DC. Una exportación es negativa.</translation>
    </message>
    <message>
        <source>Where each bus lies on the map.</source>
        <translation>Dónde está cada barra en el mapa.</translation>
    </message>
    <message>
        <source>Dates added to the standard holidays, or taken from them.</source>
        <translation>Fechas que se agregan a los feriados estándar o se quitan de ellos.</translation>
    </message>
    <message>
        <source>Gas and oil prices by Operating Day.</source>
        <translation>Precios de gas y combustóleo por Día de Operación.</translation>
    </message>
    <message>
        <source>What each Energy Storage Resource can hold.</source>
        <translation>Lo que puede almacenar cada Recurso de almacenamiento.</translation>
    </message>
    <message>
        <source>The branches and Resources that each contingency loses.</source>
        <translation>Las ramas y los Recursos que pierde cada contingencia.</translation>
    </message>
    <message>
        <source>Stability limits on a weighted sum of branch flows.</source>
        <translation>Límites de estabilidad sobre una suma ponderada de flujos.</translation>
    </message>
    <message>
        <source>The branches and weights of each generic constraint.</source>
        <translation>Las ramas y los pesos de cada restricción genérica.</translation>
    </message>
    <message>
        <source>The Ancillary Service Plan, by service and hour.</source>
        <translation>El Plan de Servicios Auxiliares, por servicio y hora.</translation>
    </message>
    <message>
        <source>Each Resource&apos;s offers of Ancillary Services.</source>
        <translation>Las ofertas de Servicios Auxiliares de cada Recurso.</translation>
    </message>
    <message>
        <source>The Ancillary Services that each Resource must carry.</source>
        <translation>Los Servicios Auxiliares que debe cubrir cada Recurso.</translation>
    </message>
    <message>
        <source>The part of the AS Plan that the DAM could not buy.</source>
        <translation>La parte del Plan de AS que el DAM no pudo comprar.</translation>
    </message>
    <message>
        <source>Ancillary Services that QSEs provide for themselves.</source>
        <translation>Servicios Auxiliares que los QSE se autoabastecen.</translation>
    </message>
    <message>
        <source>The points of each Energy Offer Curve.</source>
        <translation>Los puntos de cada Curva de Oferta de Energía.</translation>
    </message>
    <message>
        <source>Startup Offers and Minimum-Energy Offers.</source>
        <translation>Ofertas de arranque y de energía mínima.</translation>
    </message>
    <message>
        <source>Output Schedules, for Resources with no offer curve.</source>
        <translation>Programas de generación, para Recursos sin curva de oferta.</translation>
    </message>
    <message>
        <source>Approved costs, from which Mitigated Offer Caps follow.</source>
        <translation>Costos aprobados, de los que salen los Topes de Oferta Mitigada.</translation>
    </message>
    <message>
        <source>The moves that a Combined Cycle Train can make between configurations.</source>
        <translation>Los cambios de configuración que puede hacer un tren de ciclo combinado.</translation>
    </message>
    <message>
        <source>Bids and offers in the DAM that are not a Resource&apos;s own curve.</source>
        <translation>Compras y ventas en el DAM que no son la curva propia de un Recurso.</translation>
    </message>
    <message>
        <source>What each offer or bid cleared in the DAM, by hour.</source>
        <translation>Lo adjudicado a cada oferta en el DAM, por hora.</translation>
    </message>
    <message>
        <source>The hours for which the DAM committed each Resource.</source>
        <translation>Las horas en que el DAM asignó cada Recurso.</translation>
    </message>
    <message>
        <source>Day-ahead Settlement Point Prices.</source>
        <translation>Precios del día previo por Punto de Liquidación.</translation>
    </message>
    <message>
        <source>Day-ahead prices of Ancillary Services.</source>
        <translation>Precios del día previo de los Servicios Auxiliares.</translation>
    </message>
    <message>
        <source>CRR Auction bids and awards, and Pre-Assigned CRRs.</source>
        <translation>Ofertas y adjudicaciones de subastas de CRR, y CRR preasignados.</translation>
    </message>
    <message>
        <source>The elements that bound in each CRR Auction.</source>
        <translation>Los elementos que llegaron a su límite en cada subasta de CRR.</translation>
    </message>
    <message>
        <source>Each version of the emergency declaration or AAN.</source>
        <translation>Cada versión de la declaración de emergencia o del AAN.</translation>
    </message>
    <message>
        <source>QSEs&apos; requests for exemption, and the decisions.</source>
        <translation>Las solicitudes de exención de los QSE y las decisiones.</translation>
    </message>
    <message>
        <source>Resources on outage whose QSEs agree that they could return.</source>
        <translation>Recursos en salida cuyos QSE aceptan que podrían regresar.</translation>
    </message>
    <message>
        <source>The ODIs or OSAs that have been issued.</source>
        <translation>Las ODI u OSA emitidas.</translation>
    </message>
    <message>
        <source>Each delayed or cancelled outage, as it stood before.</source>
        <translation>Cada salida aplazada o cancelada, tal como estaba antes.</translation>
    </message>
    <message>
        <source>COP statuses that an instruction replaced.</source>
        <translation>Estados del COP que reemplazó una instrucción.</translation>
    </message>
    <message>
        <source>The words of each instruction, read-back and confirmation.</source>
        <translation>Las palabras de cada instrucción, repetición y confirmación.</translation>
    </message>
    <message>
        <source>The RUC instructions that have been issued.</source>
        <translation>Las instrucciones de RUC emitidas.</translation>
    </message>
    <message>
        <source>Each QSE&apos;s committed capacity, as each RUC run saw it.</source>
        <translation>La capacidad asignada de cada QSE, según la vio cada corrida de RUC.</translation>
    </message>
    <message>
        <source>Recommended commitments that the operator did not issue.</source>
        <translation>Asignaciones recomendadas que el operador no emitió.</translation>
    </message>
    <message>
        <source>Measured output and state of charge, from which SCED starts.</source>
        <translation>Generación y estado de carga medidos, de los que parte SCED.</translation>
    </message>
    <message>
        <source>The operator&apos;s deployments of reserve, and emergency measures.</source>
        <translation>Los despliegues de reserva del operador y las medidas de emergencia.</translation>
    </message>
    <message>
        <source>The operator&apos;s own dispatch limits, in place of the calculated ones.</source>
        <translation>Los límites de despacho del operador, en lugar de los calculados.</translation>
    </message>
    <message>
        <source>A constraint&apos;s own Shadow Price cap, and whether it is competitive.</source>
        <translation>El tope de Precio Sombra propio de una restricción, y si es competitiva.</translation>
    </message>
    <message>
        <source>The Shadow Price and flow of each constraint, by SCED run.</source>
        <translation>El Precio Sombra y el flujo de cada restricción, por corrida de SCED.</translation>
    </message>
    <message>
        <source>A SCED run as ERCOT published it.</source>
        <translation>Una corrida de SCED tal como la publicó ERCOT.</translation>
    </message>
    <message>
        <source>The buses of each hub and Load Zone.</source>
        <translation>Las barras de cada Hub y Zona de Carga.</translation>
    </message>
    <message>
        <source>The bus whose LMP a dead bus takes.</source>
        <translation>La barra cuyo LMP toma una barra muerta.</translation>
    </message>
    <message>
        <source>Reserves at each past SCED run.</source>
        <translation>Las reservas de cada corrida pasada de SCED.</translation>
    </message>
    <message>
        <source>System lambda at each past SCED run.</source>
        <translation>La lambda del sistema de cada corrida pasada de SCED.</translation>
    </message>
    <message>
        <source>The ORDC adders that settled prices imply.</source>
        <translation>Los adicionales de la ORDC implícitos en los precios liquidados.</translation>
    </message>
    <message>
        <source>The points of the ASDCs that ERCOT posted.</source>
        <translation>Los puntos de las ASDC que publicó ERCOT.</translation>
    </message>
    <message>
        <source>Saved variants of the ORDC.</source>
        <translation>Variantes guardadas de la ORDC.</translation>
    </message>
    <message>
        <source>Saved variants of the ASDCs.</source>
        <translation>Variantes guardadas de las ASDC.</translation>
    </message>
    <message>
        <source>Each Resource&apos;s metered energy, by Settlement Interval.</source>
        <translation>La energía medida de cada Recurso, por Intervalo de Liquidación.</translation>
    </message>
    <message>
        <source>Base Points and telemetered output, by SCED run.</source>
        <translation>Puntos Base y generación telemedida, por corrida de SCED.</translation>
    </message>
    <message>
        <source>Real-time Settlement Point Prices.</source>
        <translation>Precios de tiempo real por Punto de Liquidación.</translation>
    </message>
    <message>
        <source>Each QSE&apos;s metered load, by Settlement Interval.</source>
        <translation>La carga medida de cada QSE, por Intervalo de Liquidación.</translation>
    </message>
    <message>
        <source>Trades between QSEs. Bought is positive.</source>
        <translation>Transacciones entre QSE. Lo comprado es positivo.</translation>
    </message>
    <message>
        <source>Each QSE&apos;s share of the load, where the studies make the meters.</source>
        <translation>La parte de la carga de cada QSE, cuando los estudios generan las mediciones.</translation>
    </message>
    <message>
        <source>Real-time load as a share of its forecast, where the studies make the meters.</source>
        <translation>La carga real como fracción de su pronóstico, cuando los estudios generan las mediciones.</translation>
    </message>
    <message>
        <source>Each Resource&apos;s Settlement Point, and whether it is a quick start.</source>
        <translation>El Punto de Liquidación de cada Recurso, y si es de arranque rápido.</translation>
    </message>
    <message>
        <source>Telemetered Resource Status, which outranks the COP in settlement.</source>
        <translation>El estado telemedido de los Recursos, que prevalece sobre el COP en la liquidación.</translation>
    </message>
    <message>
        <source>EEAs, reserve deployments and frequency events that settlement must know of.</source>
        <translation>EEA, despliegues de reserva y eventos de frecuencia que la liquidación debe conocer.</translation>
    </message>
    <message>
        <source>Emergency Base Points.</source>
        <translation>Puntos Base de emergencia.</translation>
    </message>
    <message>
        <source>Amounts that are settled elsewhere and enter the formulas here.</source>
        <translation>Montos que se liquidan aparte y entran en estas fórmulas.</translation>
    </message>
    <message>
        <source>The costs claimed for each delayed outage.</source>
        <translation>Los costos reclamados por cada salida aplazada.</translation>
    </message>
    <message>
        <source>The day on which each step of a claim was taken.</source>
        <translation>El día en que se dio cada paso de una reclamación.</translation>
    </message>
    <message>
        <source>Add another &amp;file…</source>
        <translation>A&amp;gregar otro archivo…</translation>
    </message>
    <message>
        <source>For&amp;get</source>
        <translation>&amp;Olvidar</translation>
    </message>
    <message>
        <source>A quantity block clears whole or not at all. It cannot set the price, so it may clear against its own (4.5.1(4)(c)(iii)).</source>
        <translation>Un bloque de cantidad se adjudica entero o no se adjudica. No puede fijar el precio, así que puede adjudicarse en contra del suyo (4.5.1(4)(c)(iii)).</translation>
    </message>
    <message>
        <source>A time block clears the same MW in each of its hours, on their mean price (4.5.1(4)(c)(iii)).</source>
        <translation>Un bloque de tiempo recibe los mismos MW en cada una de sus horas, según su precio medio (4.5.1(4)(c)(iii)).</translation>
    </message>
    <message>
        <source>Quantity and time block</source>
        <translation>Bloque de cantidad y tiempo</translation>
    </message>
    <message>
        <source>Quantity block</source>
        <translation>Bloque de cantidad</translation>
    </message>
    <message>
        <source>Time block</source>
        <translation>Bloque de tiempo</translation>
    </message>
    <message>
        <source>It runs by its own COP and sells along its curve, so its offered cost leaves out its start and its LSL.</source>
        <translation>Opera según su propio COP y vende sobre su curva, así que su costo ofertado excluye su arranque y su LSL.</translation>
    </message>
    <message>
        <source>Prices meet the offer and demand curves to within %1/MWh.</source>
        <translation>Los precios coinciden con las curvas de oferta y demanda dentro de %1/MWh.</translation>
    </message>
    <message>
        <source>This row holds totals, so it is left out.</source>
        <translation>Esta fila contiene totales, así que se omite.</translation>
    </message>
    <message>
        <source>The last column has no header, so it is not used.</source>
        <translation>La última columna no tiene encabezado, así que no se usa.</translation>
    </message>
    <message>
        <source>A number, or blank</source>
        <translation>Un número, o en blanco</translation>
    </message>
    <message>
        <source>Choose a day and press Clear the DAM (F5).</source>
        <translation>Elija un día y pulse Resolver el DAM (F5).</translation>
    </message>
    <message>
        <source>Energy prices</source>
        <translation>Precios de energía</translation>
    </message>
    <message>
        <source>Ancillary Service prices (MCPC)</source>
        <translation>Precios de Servicios Auxiliares (MCPC)</translation>
    </message>
    <message>
        <source>The Day-Ahead Market commits Resources and clears energy, Ancillary Services and PTP Obligations together, within every N-1 limit.</source>
        <translation>El Mercado del Día Previo asigna Recursos y adjudica a la vez energía, Servicios Auxiliares y Obligaciones PTP, dentro de todo límite N-1.</translation>
    </message>
    <message>
        <source>Energy sold, against the forecast</source>
        <translation>Energía vendida, frente al pronóstico</translation>
    </message>
    <message>
        <source>Commitments</source>
        <translation>Asignaciones</translation>
    </message>
    <message>
        <source>Energy prices: click an hour to map it</source>
        <translation>Precios de energía: clic en una hora para ver su mapa</translation>
    </message>
    <message>
        <source>Dearest hub or zone</source>
        <translation>Hub o zona más caro</translation>
    </message>
    <message>
        <source>Cheapest</source>
        <translation>Más barato</translation>
    </message>
    <message>
        <source>No Ancillary Service has a price on this day.</source>
        <translation>Ningún Servicio Auxiliar tiene precio este día.</translation>
    </message>
    <message>
        <source>DAM-committed</source>
        <translation>Asignado por DAM</translation>
    </message>
    <message>
        <source>Energy-only</source>
        <translation>Solo energía</translation>
    </message>
    <message>
        <source>Forecast</source>
        <translation>Pronóstico</translation>
    </message>
    <message>
        <source>The DAM committed no Resource.</source>
        <translation>El DAM no asignó ningún Recurso.</translation>
    </message>
    <message>
        <source>Clear the DAM</source>
        <translation>Resolver el DAM</translation>
    </message>
    <message>
        <source>Export all…</source>
        <translation>Exportar todo…</translation>
    </message>
    <message>
        <source>Publish awards…</source>
        <translation>Publicar resultados…</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Brecha</translation>
    </message>
    <message>
        <source>Bids and awards</source>
        <translation>Ofertas y adjudicaciones</translation>
    </message>
    <message>
        <source>Congestion</source>
        <translation>Congestión</translation>
    </message>
    <message>
        <source>CRR feasibility</source>
        <translation>Factibilidad de CRR</translation>
    </message>
    <message>
        <source>Whole day</source>
        <translation>Día completo</translation>
    </message>
    <message>
        <source>The awards for %1 are published, and the COP holds their commitments. RUC is the next step.</source>
        <translation>Las adjudicaciones de %1 están publicadas, y el COP contiene sus asignaciones. El siguiente paso es RUC.</translation>
    </message>
    <message>
        <source>Open RUC</source>
        <translation>Abrir RUC</translation>
    </message>
    <message>
        <source>Publish the DAM&apos;s awards</source>
        <translation>Publicar las adjudicaciones del DAM</translation>
    </message>
    <message>
        <source>The awards and prices for %1 enter the case, in place of any for that day. Each Resource that the DAM committed is shown ON in the COP. Undo takes them out again.</source>
        <translation>Las adjudicaciones y los precios de %1 entran al caso, en lugar de los que haya de ese día. Cada Recurso que asignó el DAM aparece ON en el COP. Deshacer los quita.</translation>
    </message>
    <message>
        <source>Publish</source>
        <translation>Publicar</translation>
    </message>
    <message>
        <source>Operating Day %1</source>
        <translation>Día de Operación %1</translation>
    </message>
    <message>
        <source>Resources committed: %1. Energy bids paid %2/MWh on average.</source>
        <translation>Recursos asignados: %1. Las compras de energía pagaron %2/MWh en promedio.</translation>
    </message>
    <message>
        <source>Its commitments enter the COP before RUC runs.</source>
        <translation>Sus asignaciones entran al COP antes de ejecutar RUC.</translation>
    </message>
    <message>
        <source>The awards that the case already holds were used.</source>
        <translation>Se usaron las adjudicaciones que ya tiene el caso.</translation>
    </message>
    <message>
        <source>Resources committed: %1.</source>
        <translation>Recursos asignados: %1.</translation>
    </message>
    <message>
        <source>RUC covers what the DAM left of the forecast, and every commitment that it recommends is issued.</source>
        <translation>RUC cubre lo que el DAM dejó del pronóstico, y se emite toda asignación que recomienda.</translation>
    </message>
    <message>
        <source>Mean price: %1/MWh. Load unserved: %2 MWh.</source>
        <translation>Precio medio: %1/MWh. Carga no servida: %2 MWh.</translation>
    </message>
    <message>
        <source>A run every five minutes. The meters follow its Base Points exactly.</source>
        <translation>Una corrida cada cinco minutos. Las mediciones siguen exactamente sus Puntos Base.</translation>
    </message>
    <message>
        <source>Intervals: %1. Charges and payments: %2. Gaps in the data: %3.</source>
        <translation>Intervalos: %1. Cargos y pagos: %2. Huecos en los datos: %3.</translation>
    </message>
    <message>
        <source>The Settlement workspace opens each QSE&apos;s statement down to its formulas.</source>
        <translation>El área Liquidación abre el estado de cuenta de cada QSE hasta sus fórmulas.</translation>
    </message>
    <message>
        <source>Totals: paid to QSEs is negative</source>
        <translation>Totales: lo pagado a los QSE es negativo</translation>
    </message>
    <message>
        <source>Run the whole day</source>
        <translation>Correr todo el día</translation>
    </message>
    <message>
        <source>Open the statements</source>
        <translation>Abrir estados de cuenta</translation>
    </message>
    <message>
        <source>Runs the DAM, DRUC, a day of SCED and settlement in turn, each on the result of the last. It is a study: the case is not changed.</source>
        <translation>Ejecuta en orden DAM, DRUC, un día de SCED y la liquidación, cada uno sobre el resultado anterior. Es un estudio: el caso no cambia.</translation>
    </message>
    <message>
        <source>Choose a day and press Run the whole day (F5).</source>
        <translation>Elija un día y pulse Correr todo el día (F5).</translation>
    </message>
    <message>
        <source>Hours at or over the limit</source>
        <translation>Horas en el límite o sobre él</translation>
    </message>
    <message>
        <source>%1 after the loss of %2</source>
        <translation>%1 tras perder %2</translation>
    </message>
    <message>
        <source>How many days of SCED to run, for the trigger and the net margin.</source>
        <translation>Cuántos días de SCED correr, para el umbral y el margen neto.</translation>
    </message>
    <message>
        <source>Frequency bias</source>
        <translation>Sesgo de frecuencia</translation>
    </message>
    <message>
        <source>The instructed Resources run only if RUC commits them.</source>
        <translation>Los Recursos instruidos solo operan si RUC los asigna.</translation>
    </message>
    <message>
        <source>The forecast covers %1 h from %2: choose a start and hours within it.</source>
        <translation>El pronóstico cubre %1 h desde %2: elija un inicio y horas dentro de él.</translation>
    </message>
    <message>
        <source>Short by up to %1, for %2 h.</source>
        <translation>Déficit de hasta %1, por %2 h.</translation>
    </message>
    <message>
        <source>A claim under the rule set %1 has no such step: %2.</source>
        <translation>Una reclamación con las reglas %1 no tiene ese paso: %2.</translation>
    </message>
    <message>
        <source>Not running yet</source>
        <translation>Aún no corre</translation>
    </message>
    <message>
        <source>Next deadline</source>
        <translation>Próximo plazo</translation>
    </message>
    <message>
        <source>Counted from</source>
        <translation>Se cuenta desde</translation>
    </message>
    <message>
        <source>No start: it has run since an earlier DAM commitment.</source>
        <translation>Sin arranque: opera desde una asignación anterior del DAM.</translation>
    </message>
    <message>
        <source>Net ($)</source>
        <translation>Neto ($)</translation>
    </message>
    <message>
        <source>Paid to a QSE is negative.</source>
        <translation>Lo pagado a un QSE es negativo.</translation>
    </message>
    <message>
        <source>No branch is out, and no loading is known.</source>
        <translation>Ninguna rama está fuera, y no se conocen sus flujos.</translation>
    </message>
    <message>
        <source>Accept dates</source>
        <translation>Aceptar fechas</translation>
    </message>
    <message>
        <source>Commit them in RUC</source>
        <translation>Asignarlos en RUC</translation>
    </message>
    <message>
        <source>Run before and after the delays</source>
        <translation>Ejecutar antes y después de aplazar</translation>
    </message>
    <message>
        <source>Two studies are needed. Tick outages on the Outages screen, or issue ODIs, and then press &quot;Run before and after the delays&quot;; or run RUC twice.</source>
        <translation>Se necesitan dos estudios. Marque salidas en la pantalla Salidas, o emita ODI, y pulse &quot;Ejecutar antes y después de aplazar&quot;; o ejecute RUC dos veces.</translation>
    </message>
    <message>
        <source>Committed</source>
        <translation>Asignado</translation>
    </message>
    <message>
        <source>Capacity that RUC recommends</source>
        <translation>Capacidad que recomienda RUC</translation>
    </message>
    <message>
        <source>Shortfall and worst overload</source>
        <translation>Déficit y peor sobrecarga</translation>
    </message>
    <message>
        <source>Neither study has a shortfall or an overload.</source>
        <translation>Ningún estudio tiene déficit ni sobrecarga.</translation>
    </message>
    <message>
        <source>Before the delays: %1 After them: %2</source>
        <translation>Antes de aplazar: %1 Después: %2</translation>
    </message>
    <message>
        <source>Press Run RUC to study the case before and after delaying the outages that are ticked on the Outages screen.</source>
        <translation>Pulse Ejecutar RUC para estudiar el caso antes y después de aplazar las salidas marcadas en la pantalla Salidas.</translation>
    </message>
    <message>
        <source>Go to Outages to issue</source>
        <translation>Ir a Salidas para emitir</translation>
    </message>
    <message>
        <source>Add a cost…</source>
        <translation>Agregar costo…</translation>
    </message>
    <message>
        <source>Record a step…</source>
        <translation>Registrar paso…</translation>
    </message>
    <message>
        <source>Add a cost</source>
        <translation>Agregar un costo</translation>
    </message>
    <message>
        <source>A cost of moving the outage of %1 under %2. If it is allowed and the claim is filed in time, it is added to the RUC Guarantee.</source>
        <translation>Un costo de mover la salida de %1 bajo %2. Si se admite y la reclamación se presenta a tiempo, se suma a la Garantía de RUC.</translation>
    </message>
    <message>
        <source>Add the cost</source>
        <translation>Agregar el costo</translation>
    </message>
    <message>
        <source>Record a step</source>
        <translation>Registrar un paso</translation>
    </message>
    <message>
        <source>A step of the claim for %1 under %2. The deadlines that count from it then run.</source>
        <translation>Un paso de la reclamación de %1 bajo %2. Entonces corren los plazos que se cuentan desde él.</translation>
    </message>
    <message>
        <source>Record the step</source>
        <translation>Registrar el paso</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Who bears RUC, by Settlement Interval</source>
        <translation>Quién paga RUC, por Intervalo de Liquidación</translation>
    </message>
    <message>
        <source>A rule file…</source>
        <translation>Un archivo de reglas…</translation>
    </message>
    <message>
        <source>The session&apos;s rules against</source>
        <translation>Las reglas de la sesión frente a</translation>
    </message>
    <message>
        <source>Choose a rule set and press Compare. Where the studies make the meters, each rule set runs its own.</source>
        <translation>Elija unas reglas y pulse Comparar. Si los estudios generan las mediciones, cada conjunto de reglas corre los suyos.</translation>
    </message>
    <message>
        <source>Posting</source>
        <translation>Publicación</translation>
    </message>
    <message>
        <source>Monthly make-whole posting (5.7.4)</source>
        <translation>Publicación mensual de compensaciones (5.7.4)</translation>
    </message>
    <message>
        <source>Annual RUC report (5.8)</source>
        <translation>Informe anual de RUC (5.8)</translation>
    </message>
    <message>
        <source>CRR Auction posting (7.5.3.1)</source>
        <translation>Publicación de subasta de CRR (7.5.3.1)</translation>
    </message>
    <message>
        <source>CRR Auction</source>
        <translation>Subasta de CRR</translation>
    </message>
    <message>
        <source>CRR Account Holder</source>
        <translation>Titular de CRR</translation>
    </message>
    <message>
        <source>Every auction</source>
        <translation>Todas las subastas</translation>
    </message>
    <message>
        <source>Public, without bidders&apos; names</source>
        <translation>Pública, sin nombres de postores</translation>
    </message>
    <message>
        <source>Choose the month or the year above, and press Settle (F5).</source>
        <translation>Elija arriba el mes o el año y pulse Liquidar (F5).</translation>
    </message>
    <message>
        <source>Press Settle (F5). With no meters in the case, the next day&apos;s DAM, RUC and SCED are run to make them.</source>
        <translation>Pulse Liquidar (F5). Si el caso no tiene mediciones, se generan con el DAM, RUC y SCED del día siguiente.</translation>
    </message>
    <message>
        <source>Settle</source>
        <translation>Liquidar</translation>
    </message>
    <message>
        <source>Metered days, or the next day</source>
        <translation>Días medidos, o el siguiente</translation>
    </message>
    <message>
        <source>One day</source>
        <translation>Un día</translation>
    </message>
    <message>
        <source>One month</source>
        <translation>Un mes</translation>
    </message>
    <message>
        <source>One year</source>
        <translation>Un año</translation>
    </message>
    <message>
        <source>Statements</source>
        <translation>Estados de cuenta</translation>
    </message>
    <message>
        <source>Market</source>
        <translation>Mercado</translation>
    </message>
    <message>
        <source>Export statement…</source>
        <translation>Exportar estado de cuenta…</translation>
    </message>
    <message>
        <source>All missing data (%1)…</source>
        <translation>Datos faltantes (%1)…</translation>
    </message>
    <message>
        <source>Only the totals of %1 were kept.</source>
        <translation>Solo se conservaron los totales de %1.</translation>
    </message>
    <message>
        <source>Work out its lines</source>
        <translation>Calcular sus líneas</translation>
    </message>
    <message>
        <source>Statement</source>
        <translation>Estado de cuenta</translation>
    </message>
    <message>
        <source>A smaller capacity shortfall is taken for the rounding of DAM awards, and counts as none, MW. The product&apos;s own choice.</source>
        <translation>Un faltante de capacidad menor se toma como redondeo de las adjudicaciones del DAM y cuenta como cero, MW. Elección propia del producto.</translation>
    </message>
    <message>
        <source>The solver failed before the search had ended, so this is only the best schedule found by then.</source>
        <translation>El optimizador falló antes de terminar la búsqueda, así que este es solo el mejor programa hallado hasta entonces.</translation>
    </message>
    <message>
        <source>The load and the reserve come to more than the %1 MW of all the units.</source>
        <translation>La carga y la reserva suman más que los %1 MW de todas las unidades.</translation>
    </message>
    <message>
        <source>The estimated cost of them all is %1.</source>
        <translation>El costo estimado de todas es %1.</translation>
    </message>
    <message>
        <source>The curves side by side</source>
        <translation>Las curvas lado a lado</translation>
    </message>
    <message>
        <source>RTORPA at %1 ($/MWh)</source>
        <translation>RTORPA con %1 ($/MWh)</translation>
    </message>
    <message>
        <source>Rows for the Curves workspace: %1.</source>
        <translation>Filas para el área Curvas: %1.</translation>
    </message>
    <message>
        <source>Dispatch falls %1 short of the load.</source>
        <translation>Al despacho le faltan %1 para la carga.</translation>
    </message>
    <message>
        <source>Since</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>Cost is the load served at the system price, RUC start-up and minimum energy, and the load shed at VOLL.</source>
        <translation>El costo es la carga servida al precio del sistema, el arranque y la energía mínima de RUC, y la carga cortada al VOLL.</translation>
    </message>
    <message>
        <source>Difference ($/MWh)</source>
        <translation>Diferencia ($/MWh)</translation>
    </message>
    <message>
        <source>RTORPA of %1, less each variant&apos;s</source>
        <translation>RTORPA de %1, menos el de cada variante</translation>
    </message>
    <message>
        <source>QSEs commit their own units</source>
        <translation>Los QSE asignan sus propias unidades</translation>
    </message>
    <message>
        <source>Forecast capacity</source>
        <translation>Capacidad prevista</translation>
    </message>
    <message>
        <source>The system has capacity to spare on Thursday, but one load pocket does not. A storm has derated two of the five lines into it, and the other three have just tripped. An Emergency Condition was declared this morning for the afternoon peak. The ODE&apos;s wait will not end before tonight&apos;s outages begin.</source>
        <translation>El jueves al sistema le sobra capacidad, pero a una zona de carga no. Una tormenta redujo la capacidad de dos de las cinco líneas que la alimentan, y las otras tres acaban de dispararse. Esta mañana se declaró una Condición de Emergencia para el pico de la tarde. La espera de la ODE no terminará antes de que empiecen las salidas de esta noche.</translation>
    </message>
    <message>
        <source>A storm has brought down its towers.</source>
        <translation>Una tormenta derribó sus torres.</translation>
    </message>
    <message>
        <source>The transmission operator expects the two remaining lines to overload on Thursday afternoon if local generation is out.</source>
        <translation>El operador de transmisión prevé que las dos líneas restantes se sobrecarguen el jueves por la tarde si la generación local está fuera.</translation>
    </message>
    <message>
        <source>ORDC adders</source>
        <translation>Adicionales de la ORDC</translation>
    </message>
    <message>
        <source>ASDCs by hour</source>
        <translation>ASDC por hora</translation>
    </message>
    <message>
        <source>ASDCs against those posted</source>
        <translation>ASDC frente a las publicadas</translation>
    </message>
    <message>
        <source>AORDC fit</source>
        <translation>Ajuste de la AORDC</translation>
    </message>
    <message>
        <source>DAM</source>
        <translation>DAM</translation>
    </message>
    <message>
        <source>Power flow</source>
        <translation>Flujo de potencia</translation>
    </message>
    <message>
        <source>Outage evaluation</source>
        <translation>Evaluación de salidas</translation>
    </message>
    <message>
        <source>Outage risk</source>
        <translation>Riesgo de las salidas</translation>
    </message>
    <message>
        <source>Outage orders compared</source>
        <translation>Órdenes de salidas comparados</translation>
    </message>
    <message>
        <source>New outage dates</source>
        <translation>Nuevas fechas de salidas</translation>
    </message>
    <message>
        <source>RUC</source>
        <translation>RUC</translation>
    </message>
    <message>
        <source>SCED</source>
        <translation>SCED</translation>
    </message>
    <message>
        <source>A day of SCED</source>
        <translation>Un día de SCED</translation>
    </message>
    <message>
        <source>SCED under each rule set</source>
        <translation>SCED con cada conjunto de reglas</translation>
    </message>
    <message>
        <source>Offer review</source>
        <translation>Revisión de ofertas</translation>
    </message>
    <message>
        <source>Ran a study: %1.</source>
        <translation>Se ejecutó un estudio: %1.</translation>
    </message>
    <message>
        <source>Settlement under two rule sets</source>
        <translation>Liquidación con dos conjuntos de reglas</translation>
    </message>
    <message>
        <source>In memory only. %1</source>
        <translation>Solo en memoria. %1</translation>
    </message>
    <message>
        <source>Saved. %1</source>
        <translation>Guardado. %1</translation>
    </message>
    <message>
        <source>This folder holds another case, which the sample would replace.</source>
        <translation>Esta carpeta contiene otro caso, que el ejemplo reemplazaría.</translation>
    </message>
    <message>
        <source>Study a what-if: the case with this JSON list of changes.</source>
        <translation>Estudia una hipótesis: el caso con esta lista JSON de cambios.</translation>
    </message>
    <message>
        <source>Keep this much in every hour, beyond the reserve target.</source>
        <translation>Mantiene esta cantidad en cada hora, además de la meta de reserva.</translation>
    </message>
    <message>
        <source>Keep enough that no hour&apos;s loss-of-load probability is above this.</source>
        <translation>Mantiene lo suficiente para que la probabilidad de pérdida de carga de ninguna hora supere este valor.</translation>
    </message>
    <message>
        <source>End the emergency, or call it off.</source>
        <translation>Termina la emergencia, o la cancela.</translation>
    </message>
    <message>
        <source>Instructions that still run are withdrawn. Give the reason with --why.</source>
        <translation>Se retiran las instrucciones que siguen vigentes. Indique el motivo con --why.</translation>
    </message>
    <message>
        <source>Take back a voluntary delay or cancellation.</source>
        <translation>Revoca un aplazamiento o una cancelación voluntarios.</translation>
    </message>
    <message>
        <source>Give this or --process, --start and --hours, not both.</source>
        <translation>Indique esto o --process, --start y --hours, no ambos.</translation>
    </message>
    <message>
        <source>Study the Operating Days of the case&apos;s emergency.</source>
        <translation>Estudiar los Días de Operación de la emergencia del caso.</translation>
    </message>
    <message>
        <source>Try the present instructions against the standard and the kept scenarios.</source>
        <translation>Prueba las instrucciones actuales frente a los escenarios estándar y los guardados.</translation>
    </message>
    <message>
        <source>Also run RUC and SCED around each scenario&apos;s worst hour.</source>
        <translation>Ejecuta también RUC y SCED en torno a la peor hora de cada escenario.</translation>
    </message>
    <message>
        <source>Keep a scenario file under a name. With no file, forget the name.</source>
        <translation>Guarda un archivo de escenario con un nombre. Sin archivo, olvida el nombre.</translation>
    </message>
    <message>
        <source>Write a free entry in the journal.</source>
        <translation>Escribe una anotación libre en la bitácora.</translation>
    </message>
    <message>
        <source>Print what the next shift needs to know.</source>
        <translation>Imprime lo que debe saber el siguiente turno.</translation>
    </message>
    <message>
        <source>Record that the shift was handed over to them.</source>
        <translation>Registra que el turno se le entregó.</translation>
    </message>
    <message>
        <source>Who hands over.</source>
        <translation>Quién entrega el turno.</translation>
    </message>
    <message>
        <source>A note for the next shift.</source>
        <translation>Una nota para el siguiente turno.</translation>
    </message>
    <message>
        <source>Judge each outage that waits for approval, and find safe dates.</source>
        <translation>Evalúa cada salida que espera aprobación y busca fechas seguras.</translation>
    </message>
    <message>
        <source>Approve an outage request.</source>
        <translation>Aprueba una solicitud de salida.</translation>
    </message>
    <message>
        <source>One that is not safe needs --why.</source>
        <translation>Si no es segura, requiere --why.</translation>
    </message>
    <message>
        <source>Another start, agreed with its QSE.</source>
        <translation>Otro inicio, acordado con su QSE.</translation>
    </message>
    <message>
        <source>Reject an outage request.</source>
        <translation>Rechaza una solicitud de salida.</translation>
    </message>
    <message>
        <source>To get through a shortfall:</source>
        <translation>Para superar un déficit:</translation>
    </message>
    <message>
        <source>Write a case to try</source>
        <translation>Escribir un caso de prueba</translation>
    </message>
    <message>
        <source>Keep its steps in a session</source>
        <translation>Guardar sus pasos en una sesión</translation>
    </message>
    <message>
        <source>See the margin ahead</source>
        <translation>Ver el margen previsto</translation>
    </message>
    <message>
        <source>Find the outages to delay</source>
        <translation>Hallar las salidas por aplazar</translation>
    </message>
    <message>
        <source>Delay them</source>
        <translation>Aplazarlas</translation>
    </message>
    <message>
        <source>Find the Resources to commit</source>
        <translation>Hallar los Recursos por asignar</translation>
    </message>
    <message>
        <source>Commit them</source>
        <translation>Asignarlos</translation>
    </message>
    <message>
        <source>To study prices and rules:</source>
        <translation>Para estudiar precios y reglas:</translation>
    </message>
    <message>
        <source>Dispatch and price one interval</source>
        <translation>Despachar un intervalo y fijar su precio</translation>
    </message>
    <message>
        <source>Clear the DAM under other rules</source>
        <translation>Resolver el DAM con otras reglas</translation>
    </message>
    <message>
        <source>Print a QSE&apos;s statement</source>
        <translation>Imprimir el estado de cuenta de un QSE</translation>
    </message>
    <message>
        <source>Price a level of reserves</source>
        <translation>Valorar un nivel de reservas</translation>
    </message>
    <message>
        <source>To train:</source>
        <translation>Para entrenar:</translation>
    </message>
    <message>
        <source>List the drills</source>
        <translation>Listar los simulacros</translation>
    </message>
    <message>
        <source>Play one, and read its debrief</source>
        <translation>Ejecutar uno y leer su evaluación</translation>
    </message>
    <message>
        <source>A scenario changes a case, and this study is not of one.</source>
        <translation>Un escenario cambia un caso, y este estudio no es de un caso.</translation>
    </message>
    <message>
        <source>Alarms (%1)</source>
        <translation>Alarmas (%1)</translation>
    </message>
    <message>
        <source>A command, Resource, QSE, outage, branch, rule or acronym</source>
        <translation>Un comando, Recurso, QSE, salida, rama, regla o sigla</translation>
    </message>
    <message>
        <source>A price misses an offer curve by %1. Raise the rule dam.pricing_rounds.</source>
        <translation>Un precio se aparta de una curva de oferta en %1. Aumente la regla dam.pricing_rounds.</translation>
    </message>
    <message>
        <source>Power balance</source>
        <translation>Balance de potencia</translation>
    </message>
    <message>
        <source>An offer</source>
        <translation>Una oferta</translation>
    </message>
    <message>
        <source>delayed by %1</source>
        <translation>aplazada por %1</translation>
    </message>
    <message>
        <source>cancelled by its QSE</source>
        <translation>cancelada por su QSE</translation>
    </message>
    <message>
        <source>delayed by its QSE</source>
        <translation>aplazada por su QSE</translation>
    </message>
    <message>
        <source>on the new dates of %1</source>
        <translation>en las nuevas fechas de %1</translation>
    </message>
    <message>
        <source>committed by %1</source>
        <translation>asignado por %1</translation>
    </message>
    <message>
        <source>taken off by %1</source>
        <translation>retirado por %1</translation>
    </message>
    <message>
        <source>left to RUC by %1</source>
        <translation>dejado a RUC por %1</translation>
    </message>
    <message>
        <source>committed in the DAM</source>
        <translation>asignado en el DAM</translation>
    </message>
    <message>
        <source>released by the operator</source>
        <translation>liberado por el operador</translation>
    </message>
    <message>
        <source>so it cannot follow %1</source>
        <translation>por lo que no puede cumplir %1</translation>
    </message>
    <message>
        <source>filed %1, %2</source>
        <translation>declarado %1, %2</translation>
    </message>
    <message>
        <source>Outage %1: %2.</source>
        <translation>Salida %1: %2.</translation>
    </message>
    <message>
        <source>%1 from %2: %3.</source>
        <translation>%1 desde %2: %3.</translation>
    </message>
    <message>
        <source>The case has no fuel price, so gas is taken to cost %1/MMBtu. Give fuel_index_price in case.json, or a fuel_prices table.</source>
        <translation>El caso no tiene precio de combustible, así que se supone que el gas cuesta %1/MMBtu. Indique fuel_index_price en case.json, o una tabla fuel_prices.</translation>
    </message>
    <message>
        <source>The case keeps its own instructions, so these imported tables are left out: %1.</source>
        <translation>El caso conserva sus propias instrucciones, así que se omiten estas tablas importadas: %1.</translation>
    </message>
    <message>
        <source>Outage %1 is kept, since it has been delayed or moved.</source>
        <translation>Se conserva la salida %1, porque fue aplazada o movida.</translation>
    </message>
    <message>
        <source>The clock is not set back, and the declared emergency stays.</source>
        <translation>El reloj no retrocede, y la emergencia declarada se mantiene.</translation>
    </message>
    <message>
        <source>Imported rows that contradict an instruction: %1. Every instruction stands.</source>
        <translation>Filas importadas que contradicen una instrucción: %1. Todas las instrucciones siguen vigentes.</translation>
    </message>
    <message>
        <source>The case &quot;%1&quot; takes the place of all that was filed in this one.</source>
        <translation>El caso &quot;%1&quot; sustituye todo lo declarado en este.</translation>
    </message>
    <message>
        <source>Picks that the operator passed over, and why.</source>
        <translation>Salidas seleccionadas que el operador pasó por alto, y por qué.</translation>
    </message>
    <message>
        <source>The what-ifs that have been kept, by name.</source>
        <translation>Las hipótesis guardadas, por nombre.</translation>
    </message>
    <message>
        <source>%1: %2 is outside what was offered.</source>
        <translation>%1: %2 queda fuera de lo ofertado.</translation>
    </message>
    <message>
        <source>%1: the awards miss it by %2.</source>
        <translation>%1: las adjudicaciones difieren en %2.</translation>
    </message>
    <message>
        <source>%1: %2 is not what it offers at %3.</source>
        <translation>%1: %2 no es lo que oferta a %3.</translation>
    </message>
    <message>
        <source>%1: its price of %2 passes the rule set&apos;s caps.</source>
        <translation>%1: su precio de %2 supera los topes del conjunto de reglas.</translation>
    </message>
    <message>
        <source>%1: its penalty sets a price of %2, and nothing is violated.</source>
        <translation>%1: su penalización fija un precio de %2 sin que haya ninguna violación.</translation>
    </message>
    <message>
        <source>The prices failed their check, so there is no result. %1</source>
        <translation>Los precios no superaron la comprobación, así que no hay resultado. %1</translation>
    </message>
    <message>
        <source>The emergency has passed. End it, to give notice.</source>
        <translation>La emergencia ya pasó. Termínela para dar aviso.</translation>
    </message>
    <message>
        <source>%1 is up to %2 short of load plus reserve. Start with the %3.</source>
        <translation>En %1 faltan hasta %2 para cubrir la carga más la reserva. Comience por: %3.</translation>
    </message>
    <message>
        <source>With every outage delayed, the worst hour&apos;s loss-of-load probability is still %1%.</source>
        <translation>Con todas las salidas aplazadas, la probabilidad de pérdida de carga de la peor hora sigue siendo de %1%.</translation>
    </message>
    <message>
        <source>RUC with %1 outages delayed</source>
        <translation>RUC con %1 salidas aplazadas</translation>
    </message>
    <message>
        <source>Seeking the shortest selection</source>
        <translation>Buscando la selección más corta</translation>
    </message>
    <message>
        <source>The search stopped early. RUC has confirmed this selection, and some of it may not be needed.</source>
        <translation>La búsqueda se detuvo antes de tiempo. RUC confirmó esta selección, y puede que una parte no haga falta.</translation>
    </message>
    <message>
        <source>Selected %1. The worst hour is %2 short before the delays, and %3 after.</source>
        <translation>Seleccionadas: %1. A la peor hora le faltan %2 antes de los aplazamientos, y %3 después.</translation>
    </message>
    <message>
        <source>The emergency of %1 is over.</source>
        <translation>La emergencia de %1 terminó.</translation>
    </message>
    <message>
        <source>The emergency of %1 is called off.</source>
        <translation>La emergencia de %1 queda cancelada.</translation>
    </message>
    <message>
        <source>Reason: %1</source>
        <translation>Motivo: %1</translation>
    </message>
    <message>
        <source>%1, on outage %2 of %3, was withdrawn at %4.</source>
        <translation>%1, sobre la salida %2 de %3, se retiró el %4.</translation>
    </message>
    <message>
        <source>What was issued</source>
        <translation>Lo que se emitió</translation>
    </message>
    <message>
        <source>Nothing has been issued from this evaluation.</source>
        <translation>No se ha emitido nada a partir de esta evaluación.</translation>
    </message>
    <message>
        <source>Spared</source>
        <translation>Respetada</translation>
    </message>
    <message>
        <source>Without it the units that can start in time, or the network, would fall short.</source>
        <translation>Sin ella no bastarían las unidades que pueden arrancar a tiempo, o la red.</translation>
    </message>
    <message>
        <source>The selection does as well without it, for both the reserve target and RUC.</source>
        <translation>La selección cumple igual sin ella, tanto la meta de reserva como RUC.</translation>
    </message>
    <message>
        <source>Begins too soon</source>
        <translation>Comienza muy pronto</translation>
    </message>
    <message>
        <source>It begins before the wait ends, and then cannot be delayed.</source>
        <translation>Comienza antes de que termine la espera, y entonces no se puede aplazar.</translation>
    </message>
    <message>
        <source>The operator spared it: %1</source>
        <translation>El operador la respetó: %1</translation>
    </message>
    <message>
        <source>what was not studied</source>
        <translation>lo que no se estudió</translation>
    </message>
    <message>
        <source>Dropped from the plain selection: %1.</source>
        <translation>Quitadas de la selección simple: %1.</translation>
    </message>
    <message>
        <source>Up to %1 cannot start in time, and is left out of the margin after the delays.</source>
        <translation>Hasta %1 no pueden arrancar a tiempo, y no cuentan en el margen tras los aplazamientos.</translation>
    </message>
    <message>
        <source>%1 of the ranked outages begin before the wait ends, and will be lost. Of the picks: %2.</source>
        <translation>%1 de las salidas ordenadas comienzan antes de que termine la espera, y se perderán. De las seleccionadas: %2.</translation>
    </message>
    <message>
        <source>No useful outage is left by then.</source>
        <translation>Para entonces no queda ninguna salida útil.</translation>
    </message>
    <message>
        <source>From those that are left, the picks are %1.</source>
        <translation>De las que quedan, se seleccionan %1.</translation>
    </message>
    <message>
        <source>The selection seeks a cushion of %1 above the reserve target.</source>
        <translation>La selección busca un colchón de %1 sobre la meta de reserva.</translation>
    </message>
    <message>
        <source>%1 is spared: %2</source>
        <translation>Se respeta %1: %2</translation>
    </message>
    <message>
        <source>There is no %1 to end.</source>
        <translation>No hay %1 que terminar.</translation>
    </message>
    <message>
        <source>Say why the emergency ends.</source>
        <translation>Indique por qué termina la emergencia.</translation>
    </message>
    <message>
        <source>Gave notice that the emergency is over.</source>
        <translation>Se dio aviso de que la emergencia terminó.</translation>
    </message>
    <message>
        <source>Called off the emergency.</source>
        <translation>Se canceló la emergencia.</translation>
    </message>
    <message>
        <source>The %1 seeks %2, but the need is %3, and %4 has been delayed. Update it.</source>
        <translation>%1: se piden %2, pero hacen falta %3 y se han aplazado %4. Haga una actualización.</translation>
    </message>
    <message>
        <source>%1 begins at %2, after the RUC-only period. Extend the period past that.</source>
        <translation>%1 comienza el %2, después del periodo exclusivo de RUC. Extienda el periodo más allá.</translation>
    </message>
    <message>
        <source>Extended %1: only RUC may commit the Resource until %2.</source>
        <translation>Se extendió %1: solo RUC puede asignar el Recurso hasta %2.</translation>
    </message>
    <message>
        <source>%1 (rank %2, taken ahead of %3)</source>
        <translation>%1 (puesto %2, tomada antes que %3)</translation>
    </message>
    <message>
        <source>These instructions end before the emergency now does: %1. Issue them again to extend them to %2.</source>
        <translation>Estas instrucciones terminan antes que la emergencia actual: %1. Emítalas de nuevo para extenderlas hasta %2.</translation>
    </message>
    <message>
        <source>No instruction can be extended before %1.</source>
        <translation>Ninguna instrucción se puede extender antes de %1.</translation>
    </message>
    <message>
        <source>RUC commitments that end with it: %1.</source>
        <translation>Asignaciones de RUC que terminan con ella: %1.</translation>
    </message>
    <message>
        <source>%1 must start after the case&apos;s present time, %2.</source>
        <translation>%1 debe comenzar después de la hora actual del caso, %2.</translation>
    </message>
    <message>
        <source>%1 commits %2 from %3. Choose other dates, or withdraw it first.</source>
        <translation>%1 asigna %2 desde %3. Elija otras fechas, o retírela primero.</translation>
    </message>
    <message>
        <source>No voluntary move of %1 stands.</source>
        <translation>No hay un movimiento voluntario vigente de %1.</translation>
    </message>
    <message>
        <source>The start of %1 has passed, so it can only be given new dates.</source>
        <translation>El inicio de %1 ya pasó, así que solo puede recibir nuevas fechas.</translation>
    </message>
    <message>
        <source>Say why the move is retracted.</source>
        <translation>Indique por qué se revoca el movimiento.</translation>
    </message>
    <message>
        <source>Retracted the voluntary move of %1, which stands for %2.</source>
        <translation>Se revocó el movimiento voluntario de %1, que queda para %2.</translation>
    </message>
    <message>
        <source>The case&apos;s penalties shed load to relieve %1.</source>
        <translation>Las penalizaciones del caso cortan carga para aliviar %1.</translation>
    </message>
    <message>
        <source>No idle unit that can still start would relieve it, nor any outage that can still be delayed.</source>
        <translation>No lo aliviaría ninguna unidad inactiva que aún pueda arrancar, ni ninguna salida que aún se pueda aplazar.</translation>
    </message>
    <message>
        <source>Deselected, and now too late to start for the hours recommended: %1.</source>
        <translation>Descartados, y ya es tarde para arrancarlos en las horas recomendadas: %1.</translation>
    </message>
    <message>
        <source>DRUC follows the DAM (5.1(3)), which has not been published for this day. QSEs may yet commit these Resources themselves.</source>
        <translation>DRUC va después del DAM (5.1(3)), que no se ha publicado para este día. Los QSE aún podrían asignar estos Recursos por su cuenta.</translation>
    </message>
    <message>
        <source>The study needs these, so a later RUC must commit them, each by the time shown: %1.</source>
        <translation>El estudio los necesita, así que un RUC posterior debe asignarlos, cada uno antes de la hora indicada: %1.</translation>
    </message>
    <message>
        <source>This study supposes commitments before its own hours. Study the case as it is.</source>
        <translation>Este estudio supone asignaciones anteriores a sus propias horas. Estudie el caso tal como está.</translation>
    </message>
    <message>
        <source>This study is a what-if: it keeps a Resource on or off. Study the case as it is.</source>
        <translation>Este estudio es un supuesto: mantiene un Recurso encendido o apagado. Estudie el caso tal como está.</translation>
    </message>
    <message>
        <source>A change of the kind &quot;%1&quot; needs exactly one of: %2.</source>
        <translation>Un cambio del tipo &quot;%1&quot; necesita exactamente uno de: %2.</translation>
    </message>
    <message>
        <source>%1 is a Forced Outage, which cannot be moved.</source>
        <translation>%1 es una salida forzada, que no se puede mover.</translation>
    </message>
    <message>
        <source>A limit must stay above 0 MW. Trip the branch instead.</source>
        <translation>Un límite debe ser mayor que 0 MW. En su lugar, dispare la rama.</translation>
    </message>
    <message>
        <source>A change must end after it starts, and within ten years.</source>
        <translation>Un cambio debe terminar después de su inicio, y dentro de diez años.</translation>
    </message>
    <message>
        <source>A limit or a rule changes for the whole study, and takes no start or end.</source>
        <translation>Un límite o una regla cambia para todo el estudio, y no lleva inicio ni fin.</translation>
    </message>
    <message>
        <source>This is a what-if, from which nothing can be issued.</source>
        <translation>Esto es una hipótesis, de la que no se puede emitir nada.</translation>
    </message>
    <message>
        <source>Registered</source>
        <translation>Registrada</translation>
    </message>
    <message>
        <source>Wind and sun</source>
        <translation>Viento y sol</translation>
    </message>
    <message>
        <source>Planned outages</source>
        <translation>Salidas programadas</translation>
    </message>
    <message>
        <source>Other outages</source>
        <translation>Otras salidas</translation>
    </message>
    <message>
        <source>Other COP limits</source>
        <translation>Otros límites del COP</translation>
    </message>
    <message>
        <source>The worst margin stays at %1.</source>
        <translation>El peor margen sigue en %1.</translation>
    </message>
    <message>
        <source>The worst margin goes from %1 to %2.</source>
        <translation>El peor margen pasa de %1 a %2.</translation>
    </message>
    <message>
        <source>With every eligible outage delayed, it would be %1 in place of %2.</source>
        <translation>Con todas las salidas elegibles aplazadas, sería de %1 en lugar de %2.</translation>
    </message>
    <message>
        <source>It touches %1.</source>
        <translation>Afecta a %1.</translation>
    </message>
    <message>
        <source>Post the %1 inputs</source>
        <translation>Publicar los datos de la %1</translation>
    </message>
    <message>
        <source>The wait ends: run the %1</source>
        <translation>Termina la espera: ejecutar la %1</translation>
    </message>
    <message>
        <source>Delay %1 (%2)</source>
        <translation>Aplazar %1 (%2)</translation>
    </message>
    <message>
        <source>Give the %1, or lose outages that are needed</source>
        <translation>Emitir %1, o se perderán salidas necesarias</translation>
    </message>
    <message>
        <source>Start %1 (%2) for %3</source>
        <translation>Arrancar %1 (%2) para %3</translation>
    </message>
    <message>
        <source>Run DRUC for %1</source>
        <translation>Ejecutar DRUC para %1</translation>
    </message>
    <message>
        <source>Act by</source>
        <translation>Plazos</translation>
    </message>
    <message>
        <source>By</source>
        <translation>Antes de</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Queda</translation>
    </message>
    <message>
        <source>Nothing is due.</source>
        <translation>No hay nada pendiente.</translation>
    </message>
    <message>
        <source>%1 is not waiting for approval.</source>
        <translation>%1 no está en espera de aprobación.</translation>
    </message>
    <message>
        <source>Keeps the margin and the network.</source>
        <translation>Mantiene el margen y la red.</translation>
    </message>
    <message>
        <source>Past the load forecast: the margin is assumed, and the network is not studied.</source>
        <translation>Más allá del pronóstico de carga: el margen es supuesto y la red no se estudia.</translation>
    </message>
    <message>
        <source>Adds %1 of overload or shortfall in its peak hour.</source>
        <translation>Añade %1 de sobrecarga o déficit en su hora pico.</translation>
    </message>
    <message>
        <source>Leaves an hour %1 short of the reserve target.</source>
        <translation>Deja una hora %1 por debajo de la meta de reserva.</translation>
    </message>
    <message>
        <source>Outage requests</source>
        <translation>Solicitudes de salida</translation>
    </message>
    <message>
        <source>Nearest safe start</source>
        <translation>Inicio seguro más cercano</translation>
    </message>
    <message>
        <source>No outage is waiting for approval.</source>
        <translation>Ninguna salida espera aprobación.</translation>
    </message>
    <message>
        <source>Each request is judged alone, against the outages that are in force.</source>
        <translation>Cada solicitud se evalúa sola, frente a las salidas vigentes.</translation>
    </message>
    <message>
        <source>Approved %1 for %2.</source>
        <translation>Se aprobó %1 para %2.</translation>
    </message>
    <message>
        <source>Rejected %1.</source>
        <translation>Se rechazó %1.</translation>
    </message>
    <message>
        <source>Load %1</source>
        <translation>Carga %1</translation>
    </message>
    <message>
        <source>Wind %1</source>
        <translation>Viento %1</translation>
    </message>
    <message>
        <source>Solar %1</source>
        <translation>Solar %1</translation>
    </message>
    <message>
        <source>Branch %1 trips</source>
        <translation>Se dispara la rama %1</translation>
    </message>
    <message>
        <source>%1 loses %2</source>
        <translation>%1 pierde %2</translation>
    </message>
    <message>
        <source>%1 trips</source>
        <translation>Se dispara %1</translation>
    </message>
    <message>
        <source>%1 is moved</source>
        <translation>Se mueve %1</translation>
    </message>
    <message>
        <source>%1 is not taken</source>
        <translation>No se toma %1</translation>
    </message>
    <message>
        <source>Limit of branch %1: %2</source>
        <translation>Límite de la rama %1: %2</translation>
    </message>
    <message>
        <source>Gas %1</source>
        <translation>Gas %1</translation>
    </message>
    <message>
        <source>A scenario is a JSON list of changes.</source>
        <translation>Un escenario es una lista JSON de cambios.</translation>
    </message>
    <message>
        <source>%1 from %2</source>
        <translation>%1 desde %2</translation>
    </message>
    <message>
        <source>%1 until %2</source>
        <translation>%1 hasta %2</translation>
    </message>
    <message>
        <source>Give the scenario a name.</source>
        <translation>Dé un nombre al escenario.</translation>
    </message>
    <message>
        <source>The case has no scenario named %1.</source>
        <translation>El caso no tiene un escenario llamado %1.</translation>
    </message>
    <message>
        <source>Forgot the scenario %1.</source>
        <translation>Se olvidó el escenario %1.</translation>
    </message>
    <message>
        <source>Kept the scenario %1: %2.</source>
        <translation>Se guardó el escenario %1: %2.</translation>
    </message>
    <message>
        <source>Outage requests to approve or reject: %1.</source>
        <translation>Solicitudes de salida por aprobar o rechazar: %1.</translation>
    </message>
    <message>
        <source>Stress test</source>
        <translation>Prueba de estrés</translation>
    </message>
    <message>
        <source>Largest unit</source>
        <translation>Mayor unidad</translation>
    </message>
    <message>
        <source>High load</source>
        <translation>Carga alta</translation>
    </message>
    <message>
        <source>Low wind</source>
        <translation>Poco viento</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Resiste</translation>
    </message>
    <message>
        <source>Delay %1 more (%2)</source>
        <translation>Aplazar %1 más (%2)</translation>
    </message>
    <message>
        <source>No outage is left to delay</source>
        <translation>No queda ninguna salida por aplazar</translation>
    </message>
    <message>
        <source>%1, and still %2 short</source>
        <translation>%1, y aún faltan %2</translation>
    </message>
    <message>
        <source>As forecast</source>
        <translation>Según el pronóstico</translation>
    </message>
    <message>
        <source>This what-if</source>
        <translation>Esta hipótesis</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>Escenarios</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Escenario</translation>
    </message>
    <message>
        <source>What it needs</source>
        <translation>Qué necesita</translation>
    </message>
    <message>
        <source>RUC short (MW)</source>
        <translation>Déficit de RUC (MW)</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Cambios</translation>
    </message>
    <message>
        <source>The evaluation would pick %1.</source>
        <translation>La evaluación seleccionaría %1.</translation>
    </message>
    <message>
        <source>The instructions as they stand, over %1.</source>
        <translation>Las instrucciones vigentes, en %1.</translation>
    </message>
    <message>
        <source>No scenario breaks them.</source>
        <translation>Ningún escenario las supera.</translation>
    </message>
    <message>
        <source>These break them: %1.</source>
        <translation>Estos las superan: %1.</translation>
    </message>
    <message>
        <source>The solver failed during this study, so it proves nothing. Run it again.</source>
        <translation>El solucionador falló durante este estudio, así que no demuestra nada. Ejecútelo de nuevo.</translation>
    </message>
    <message>
        <source>Study %1 is a what-if: it supposes what is not so, and nothing can be issued from it. Run RUC on the case as it is.</source>
        <translation>El estudio %1 es un supuesto: parte de algo que no es así, y de él no se puede emitir nada. Ejecute RUC sobre el caso tal como está.</translation>
    </message>
    <message>
        <source>Standing instructions</source>
        <translation>Instrucciones vigentes</translation>
    </message>
    <message>
        <source>No instruction stands.</source>
        <translation>No hay instrucciones vigentes.</translation>
    </message>
    <message>
        <source>Not confirmed</source>
        <translation>Sin confirmar</translation>
    </message>
    <message>
        <source>Since the last handover</source>
        <translation>Desde la última entrega de turno</translation>
    </message>
    <message>
        <source>Nothing has been done.</source>
        <translation>No se ha hecho nada.</translation>
    </message>
    <message>
        <source>The %1 of %2 stands, for %3.</source>
        <translation>Sigue vigente: %1 del %2, para %3.</translation>
    </message>
    <message>
        <source>The last emergency was ended at %1.</source>
        <translation>La última emergencia se terminó el %1.</translation>
    </message>
    <message>
        <source>No %1 stands.</source>
        <translation>No hay %1 vigente.</translation>
    </message>
    <message>
        <source>The entry is empty.</source>
        <translation>La anotación está vacía.</translation>
    </message>
    <message>
        <source>Name who takes over.</source>
        <translation>Indique quién recibe el turno.</translation>
    </message>
    <message>
        <source>Handed over to %1.</source>
        <translation>Se entregó el turno a %1.</translation>
    </message>
    <message>
        <source>Handover at %1</source>
        <translation>Entrega de turno del %1</translation>
    </message>
    <message>
        <source>The first %1 of %2 deadlines are listed.</source>
        <translation>Se muestran los primeros %1 de %2 plazos.</translation>
    </message>
    <message>
        <source>RUC schedule (MW)</source>
        <translation>Programa de RUC (MW)</translation>
    </message>
    <message>
        <source>The latest settlement has no line for it.</source>
        <translation>La última liquidación no tiene ninguna línea suya.</translation>
    </message>
    <message>
        <source>%1 of %2: %3 to %4. A cold start takes %5 h.</source>
        <translation>%1 de %2: de %3 a %4. Un arranque en frío tarda %5 h.</translation>
    </message>
    <message>
        <source>Outage %1, %2, %3: %4.</source>
        <translation>Salida %1, %2, %3: %4.</translation>
    </message>
    <message>
        <source>Not ticked: %1. The first of them must be instructed by %2.</source>
        <translation>Sin marcar: %1. La primera debe instruirse antes de %2.</translation>
    </message>
    <message>
        <source>Without them the system is %1 short at %2.</source>
        <translation>Sin ellas, al sistema le faltan %1 a las %2.</translation>
    </message>
    <message>
        <source>Left to a later RUC</source>
        <translation>Se deja a un RUC posterior</translation>
    </message>
    <message>
        <source>The emergency has been declared. Change it by updating the declaration, on the outage desk.</source>
        <translation>La emergencia ya se declaró. Para cambiarla, actualice la declaración en la mesa de salidas.</translation>
    </message>
    <message>
        <source>At %1, %2 cannot start in time, which leaves the hour %3 short of load plus reserve.</source>
        <translation>A las %1, %2 no pueden arrancar a tiempo, y a esa hora le faltan %3 para cubrir la carga más la reserva.</translation>
    </message>
    <message>
        <source>%1 leaves %2 of load unserved at %3.</source>
        <translation>%1 deja %2 de carga sin servir a las %3.</translation>
    </message>
    <message>
        <source>%1 leaves overloads (%2). The worst is %3 on %4, at %5.</source>
        <translation>%1 deja sobrecargas (%2). La peor es de %3 en %4, a las %5.</translation>
    </message>
    <message>
        <source>The case has changed since.</source>
        <translation>El caso ha cambiado desde entonces.</translation>
    </message>
    <message>
        <source>Within the hour it will be too late for %1.</source>
        <translation>En menos de una hora será tarde para %1.</translation>
    </message>
    <message>
        <source>Extend (%1)</source>
        <translation>Extender (%1)</translation>
    </message>
    <message>
        <source>Choose an outage</source>
        <translation>Elija una salida</translation>
    </message>
    <message>
        <source>No outage is eligible</source>
        <translation>Ninguna salida es elegible</translation>
    </message>
    <message>
        <source>End the emergency</source>
        <translation>Terminar la emergencia</translation>
    </message>
    <message>
        <source>This gives notice that the emergency is over, or calls it off if it has not begun. Instructions that still run are withdrawn.</source>
        <translation>Esto avisa que la emergencia terminó, o la cancela si no ha comenzado. Se retiran las instrucciones que siguen vigentes.</translation>
    </message>
    <message>
        <source>End it</source>
        <translation>Terminarla</translation>
    </message>
    <message>
        <source>Retract a move</source>
        <translation>Revocar un movimiento</translation>
    </message>
    <message>
        <source>The outage goes back on its dates, and into the ranking.</source>
        <translation>La salida vuelve a sus fechas, y al orden.</translation>
    </message>
    <message>
        <source>Retract</source>
        <translation>Revocar</translation>
    </message>
    <message>
        <source>The limit or area at risk, and the study that shows it</source>
        <translation>El límite o la zona en riesgo, y el estudio que lo muestra</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>Solicitudes</translation>
    </message>
    <message>
        <source>End…</source>
        <translation>Terminar…</translation>
    </message>
    <message>
        <source>Cushion</source>
        <translation>Colchón</translation>
    </message>
    <message>
        <source>Judge the requests</source>
        <translation>Evaluar las solicitudes</translation>
    </message>
    <message>
        <source>Reject…</source>
        <translation>Rechazar…</translation>
    </message>
    <message>
        <source>The nearest safe start is %1.</source>
        <translation>El inicio seguro más cercano es %1.</translation>
    </message>
    <message>
        <source>Reject</source>
        <translation>Rechazar</translation>
    </message>
    <message>
        <source>Retract…</source>
        <translation>Revocar…</translation>
    </message>
    <message>
        <source>On line</source>
        <translation>En línea</translation>
    </message>
    <message>
        <source>Can start</source>
        <translation>Puede arrancar</translation>
    </message>
    <message>
        <source>Worst hour: %1</source>
        <translation>Peor hora: %1</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>Hipótesis</translation>
    </message>
    <message>
        <source>Log entry…</source>
        <translation>Anotación…</translation>
    </message>
    <message>
        <source>Handover…</source>
        <translation>Entrega de turno…</translation>
    </message>
    <message>
        <source>Log entry</source>
        <translation>Anotación</translation>
    </message>
    <message>
        <source>It goes in the journal under your name, and on the next handover.</source>
        <translation>Queda en la bitácora con su nombre, y en la próxima entrega de turno.</translation>
    </message>
    <message>
        <source>Entry</source>
        <translation>Anotación</translation>
    </message>
    <message>
        <source>Hand over</source>
        <translation>Entregar el turno</translation>
    </message>
    <message>
        <source>Taken over by</source>
        <translation>Recibe</translation>
    </message>
    <message>
        <source>There is enough capacity on paper, but not all of it can start in time or be delivered.</source>
        <translation>En papel hay capacidad suficiente, pero no toda puede arrancar a tiempo o entregarse.</translation>
    </message>
    <message>
        <source>With RUC and SCED</source>
        <translation>Con RUC y SCED</translation>
    </message>
    <message>
        <source>Run the stress test</source>
        <translation>Ejecutar la prueba de estrés</translation>
    </message>
    <message>
        <source>Resource, branch or outage</source>
        <translation>Recurso, rama o salida</translation>
    </message>
    <message>
        <source>Kept scenarios</source>
        <translation>Escenarios guardados</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Borrar</translation>
    </message>
    <message>
        <source>Keep as…</source>
        <translation>Guardar como…</translation>
    </message>
    <message>
        <source>Name a Resource, a branch by its number, or a planned outage.</source>
        <translation>Indique un Recurso, una rama por su número o una salida programada.</translation>
    </message>
    <message>
        <source>Change the load, wind or sun, or add a trip. Nothing here changes the case.</source>
        <translation>Cambie la carga, el viento o el sol, o añada un disparo. Nada de esto cambia el caso.</translation>
    </message>
    <message>
        <source>Keep a scenario</source>
        <translation>Guardar un escenario</translation>
    </message>
    <message>
        <source>With no change, the scenario of this name is forgotten.</source>
        <translation>Sin cambios, se olvida el escenario de este nombre.</translation>
    </message>
    <message>
        <source>The stress test tries the present instructions against the loss of the largest unit, high load, low wind, and your own scenarios.</source>
        <translation>La prueba de estrés pone a prueba las instrucciones actuales frente a la pérdida de la mayor unidad, carga alta, poco viento y sus propios escenarios.</translation>
    </message>
    <message>
        <source>Tick only what is due</source>
        <translation>Marcar solo lo urgente</translation>
    </message>
    <message>
        <source>Leave to a later RUC each commitment that can wait for one.</source>
        <translation>Deja a un RUC posterior cada asignación que pueda esperarlo.</translation>
    </message>
    <message>
        <source>Not ticked</source>
        <translation>Sin marcar</translation>
    </message>
    <message>
        <source>Has no effect: the verified selection tests every outage. Rule files that set it still load.</source>
        <translation>No tiene efecto: la selección verificada prueba todas las salidas. Los archivos de reglas que lo fijan se siguen cargando.</translation>
    </message>
    <message>
        <source>The margin holds, but RUC does not</source>
        <translation>El margen resiste, pero RUC no</translation>
    </message>
    <message>
        <source>Margin over a reserve of %1</source>
        <translation>Margen sobre una reserva de %1</translation>
    </message>
    <message>
        <source>Use this rule set instead of the case&apos;s: 2012, nprr930, 2025, rtc or a rule file.</source>
        <translation>Usar estas reglas en vez de las del caso: 2012, nprr930, 2025, rtc o un archivo de reglas.</translation>
    </message>
    <message>
        <source>Let the command replace a file that is already there.</source>
        <translation>Permite que el comando reemplace un archivo existente.</translation>
    </message>
    <message>
        <source>Expected a cost such as staff=18000. The kinds are %1.</source>
        <translation>Se esperaba un costo como staff=18000. Los tipos son %1.</translation>
    </message>
    <message>
        <source>The rule set: 2012, nprr930, 2025, rtc or a rule file.</source>
        <translation>Las reglas: 2012, nprr930, 2025, rtc o un archivo de reglas.</translation>
    </message>
    <message>
        <source>File a claim in one step: its costs, and all that the QSE must send.</source>
        <translation>Presenta una reclamación en un paso: sus costos y todo lo que el QSE debe enviar.</translation>
    </message>
    <message>
        <source>Change, deny or remove a cost of a claim, counted from 1.</source>
        <translation>Cambia, deniega o quita un costo de una reclamación, contado desde 1.</translation>
    </message>
    <message>
        <source>It is no longer denied.</source>
        <translation>Ya no está denegado.</translation>
    </message>
    <message>
        <source>Take it off the claim.</source>
        <translation>Quitarlo de la reclamación.</translation>
    </message>
    <message>
        <source>The Operating Day. By default the emergency&apos;s, or else the next.</source>
        <translation>El día de operación. Por omisión, el de la emergencia o, si no, el siguiente.</translation>
    </message>
    <message>
        <source>Run an Operating Day: the DAM, DRUC, HRUC, SCED and settlement, in that order.</source>
        <translation>Ejecuta un día de operación: el DAM, DRUC, HRUC, SCED y la liquidación, en ese orden.</translation>
    </message>
    <message>
        <source>Set the day without and with the delays, or under two rule sets, side by side.</source>
        <translation>Compara el día sin los aplazamientos y con ellos, o con dos conjuntos de reglas.</translation>
    </message>
    <message>
        <source>By default it studies the standing instructions, or else the verified selection.</source>
        <translation>Por omisión estudia las instrucciones vigentes o, si no hay, la selección verificada.</translation>
    </message>
    <message>
        <source>The outages to delay.</source>
        <translation>Las salidas que aplazar.</translation>
    </message>
    <message>
        <source>The rule set of the second day.</source>
        <translation>El conjunto de reglas del segundo día.</translation>
    </message>
    <message>
        <source>The new case has the rule set %1, which was in force on the files&apos; date.</source>
        <translation>El caso nuevo tiene el conjunto de reglas %1, vigente en la fecha de los archivos.</translation>
    </message>
    <message>
        <source>The start that the QSE prefers. The nearest that fits is taken.</source>
        <translation>El inicio que prefiere el QSE. Se toma el más cercano que quepa.</translation>
    </message>
    <message>
        <source>Who accepted the dates for the QSE.</source>
        <translation>Quién aceptó las fechas por el QSE.</translation>
    </message>
    <message>
        <source>When the QSE&apos;s word came in, if it is logged late.</source>
        <translation>Cuándo llegó el aviso del QSE, si se registra tarde.</translation>
    </message>
    <message>
        <source>Record that a QSE repeated all its RUC instructions.</source>
        <translation>Registra que un QSE repitió todas sus instrucciones de RUC.</translation>
    </message>
    <message>
        <source>RULES is 2012, nprr930, 2025, rtc or a rule file.</source>
        <translation>RULES es 2012, nprr930, 2025, rtc o un archivo de reglas.</translation>
    </message>
    <message>
        <source>The rule set to write it with: 2012, nprr930, 2025, rtc or a rule file.</source>
        <translation>Las reglas con que se escribe: 2012, nprr930, 2025, rtc o un archivo de reglas.</translation>
    </message>
    <message>
        <source>More like this: %1.</source>
        <translation>Otros como este: %1.</translation>
    </message>
    <message>
        <source>The wind, solar or outage report is missing for %1 h, so the margin there is unknown.</source>
        <translation>Falta el informe eólico, solar o de salidas para %1 h, así que allí se desconoce el margen.</translation>
    </message>
    <message>
        <source>These offer or bid just the price at their point, and so set it: %1.</source>
        <translation>Estos ofertan justo el precio de su punto, y por eso lo fijan: %1.</translation>
    </message>
    <message>
        <source>Impact</source>
        <translation>Impacto</translation>
    </message>
    <message>
        <source>%1 billion</source>
        <translation>%1 mil millones</translation>
    </message>
    <message>
        <source>%1 million</source>
        <translation>%1 millones</translation>
    </message>
    <message>
        <source>RUC foresaw %1 of shortfall, and had nothing more to commit</source>
        <translation>RUC previó un déficit de %1 y no tenía nada más que asignar</translation>
    </message>
    <message>
        <source>load ran %1 above the forecast</source>
        <translation>la carga superó el pronóstico en %1</translation>
    </message>
    <message>
        <source>load at that minute was %1 above the hourly figure that RUC covers</source>
        <translation>la carga de ese minuto superaba en %1 la cifra horaria que cubre RUC</translation>
    </message>
    <message>
        <source>%1 that RUC counted on was not there (%2)</source>
        <translation>faltaron %1 con los que RUC contaba (%2)</translation>
    </message>
    <message>
        <source>%1 on line could not ramp up in five minutes</source>
        <translation>%1 en línea no podían subir en cinco minutos</translation>
    </message>
    <message>
        <source>storage lacked the charge for %1 that RUC had scheduled</source>
        <translation>al almacenamiento le faltó carga para %1 que RUC había programado</translation>
    </message>
    <message>
        <source>transmission limits held back %1</source>
        <translation>los límites de transmisión retuvieron %1</translation>
    </message>
    <message>
        <source>%1 that RUC had scheduled was held in reserve</source>
        <translation>%1 que RUC había programado se mantuvieron en reserva</translation>
    </message>
    <message>
        <source>%1 on line was offered above the power balance penalty</source>
        <translation>%1 en línea se ofertaron por encima de la penalización por desbalance</translation>
    </message>
    <message>
        <source>%1 of load was ordered off</source>
        <translation>se ordenó desconectar %1 de carga</translation>
    </message>
    <message>
        <source>too little was on line, and no RUC could still act</source>
        <translation>había muy poco en línea y ningún RUC podía actuar ya</translation>
    </message>
    <message>
        <source>Load not served (MWh)</source>
        <translation>Carga no servida (MWh)</translation>
    </message>
    <message>
        <source>What SCED could not serve once held reserve was used, and load that was ordered off.</source>
        <translation>Lo que SCED no pudo servir tras usar la reserva, más la carga que se ordenó desconectar.</translation>
    </message>
    <message>
        <source>The lowest Physical Responsive Capability of any SCED run.</source>
        <translation>La menor capacidad física de respuesta de todas las ejecuciones de SCED.</translation>
    </message>
    <message>
        <source>Hours in EEA</source>
        <translation>Horas en EEA</translation>
    </message>
    <message>
        <source>The time with PRC at or below the level of EEA 1.</source>
        <translation>El tiempo con la PRC en el nivel de EEA 1 o por debajo.</translation>
    </message>
    <message>
        <source>Real-time zone prices, with adders, weighted by load.</source>
        <translation>Precios zonales en tiempo real, con adicionales, ponderados por la carga.</translation>
    </message>
    <message>
        <source>All load served, at real-time prices. Hedges and DAM purchases would offset part of it.</source>
        <translation>Toda la carga servida, a precios de tiempo real. Las coberturas y las compras en el DAM compensarían una parte.</translation>
    </message>
    <message>
        <source>Make-whole payments ($)</source>
        <translation>Pagos de compensación ($)</translation>
    </message>
    <message>
        <source>Those of the DAM (4.6.2.3) and of RUC (5.7.1).</source>
        <translation>Los del DAM (4.6.2.3) y los de RUC (5.7.1).</translation>
    </message>
    <message>
        <source>Net paid for delayed outages ($)</source>
        <translation>Neto pagado por salidas aplazadas ($)</translation>
    </message>
    <message>
        <source>RUC make-whole payments to the delayed Resources, with approved claims, less their clawback.</source>
        <translation>Pagos de compensación de RUC a los recursos aplazados, con las reclamaciones aprobadas, menos su reintegro.</translation>
    </message>
    <message>
        <source>Why load was not served</source>
        <translation>Por qué no se sirvió la carga</translation>
    </message>
    <message>
        <source>Worst (MW)</source>
        <translation>Peor (MW)</translation>
    </message>
    <message>
        <source>All load was served.</source>
        <translation>Se sirvió toda la carga.</translation>
    </message>
    <message>
        <source>The day</source>
        <translation>El día</translation>
    </message>
    <message>
        <source>Who gains and loses</source>
        <translation>Quién gana y quién pierde</translation>
    </message>
    <message>
        <source>Gain ($)</source>
        <translation>Ganancia ($)</translation>
    </message>
    <message>
        <source>On energy sold ($)</source>
        <translation>En energía vendida ($)</translation>
    </message>
    <message>
        <source>On its load ($)</source>
        <translation>En su carga ($)</translation>
    </message>
    <message>
        <source>On other charges ($)</source>
        <translation>En otros cargos ($)</translation>
    </message>
    <message>
        <source>A loss is negative. Energy is valued at real-time prices, before fuel and hedges.</source>
        <translation>Una pérdida es negativa. La energía se valora a precios de tiempo real, antes de combustible y coberturas.</translation>
    </message>
    <message>
        <source>%1: price ($/MWh)</source>
        <translation>%1: precio ($/MWh)</translation>
    </message>
    <message>
        <source>%1: unserved (MWh)</source>
        <translation>%1: no servida (MWh)</translation>
    </message>
    <message>
        <source>%1: PRC (MW)</source>
        <translation>%1: PRC (MW)</translation>
    </message>
    <message>
        <source>From %1 to %2, %3 was not served. At the worst, %4: %5.</source>
        <translation>De %1 a %2 no se sirvieron %3. En el peor momento, %4: %5.</translation>
    </message>
    <message>
        <source>Load paid %1, at %2/MWh on average, and PRC fell to %3.</source>
        <translation>La carga pagó %1, a %2/MWh en promedio, y la PRC bajó a %3.</translation>
    </message>
    <message>
        <source>Studies before real time</source>
        <translation>Estudios previos al tiempo real</translation>
    </message>
    <message>
        <source>Resources committed</source>
        <translation>Recursos asignados</translation>
    </message>
    <message>
        <source>Shortfall foreseen (MWh)</source>
        <translation>Déficit previsto (MWh)</translation>
    </message>
    <message>
        <source>Load served (MWh)</source>
        <translation>Carga servida (MWh)</translation>
    </message>
    <message>
        <source>DAM price ($/MWh)</source>
        <translation>Precio del DAM ($/MWh)</translation>
    </message>
    <message>
        <source>Real-time price ($/MWh)</source>
        <translation>Precio en tiempo real ($/MWh)</translation>
    </message>
    <message>
        <source>No outage needs to be delayed, so %1 is the same either way.</source>
        <translation>No hace falta aplazar ninguna salida, así que el %1 es igual en ambos casos.</translation>
    </message>
    <message>
        <source>delaying outage %1</source>
        <translation>aplazar la salida %1</translation>
    </message>
    <message>
        <source>delaying %1 outages</source>
        <translation>aplazar %1 salidas</translation>
    </message>
    <message>
        <source>the rule set %1 in place of %2</source>
        <translation>el conjunto de reglas %1 en lugar de %2</translation>
    </message>
    <message>
        <source>%1 under the rule set %2</source>
        <translation>%1 con el conjunto de reglas %2</translation>
    </message>
    <message>
        <source>leaves unserved load at %1</source>
        <translation>deja la carga no servida en %1</translation>
    </message>
    <message>
        <source>cuts unserved load from %1 to %2</source>
        <translation>reduce la carga no servida de %1 a %2</translation>
    </message>
    <message>
        <source>raises unserved load from %1 to %2</source>
        <translation>aumenta la carga no servida de %1 a %2</translation>
    </message>
    <message>
        <source>does not change what load pays for energy</source>
        <translation>no cambia lo que la carga paga por la energía</translation>
    </message>
    <message>
        <source>lowers what load pays for energy by %1</source>
        <translation>baja en %1 lo que la carga paga por la energía</translation>
    </message>
    <message>
        <source>raises what load pays for energy by %1</source>
        <translation>sube en %1 lo que la carga paga por la energía</translation>
    </message>
    <message>
        <source>no change in make-whole payments</source>
        <translation>los mismos pagos de compensación</translation>
    </message>
    <message>
        <source>%1 more in make-whole payments</source>
        <translation>%1 más en pagos de compensación</translation>
    </message>
    <message>
        <source>%1 less in make-whole payments</source>
        <translation>%1 menos en pagos de compensación</translation>
    </message>
    <message>
        <source>On %1, %2 %3 and %4, with %5.</source>
        <translation>El %1, %2 %3 y %4, con %5.</translation>
    </message>
    <message>
        <source>Without</source>
        <translation>Sin</translation>
    </message>
    <message>
        <source>With</source>
        <translation>Con</translation>
    </message>
    <message>
        <source>Impact on %1</source>
        <translation>Impacto el %1</translation>
    </message>
    <message>
        <source>Outages delayed: %1.</source>
        <translation>Salidas aplazadas: %1.</translation>
    </message>
    <message>
        <source>There is no outage %1.</source>
        <translation>No existe la salida %1.</translation>
    </message>
    <message>
        <source>Outage %1 is not in force, so there is nothing to delay.</source>
        <translation>La salida %1 no está vigente, así que no hay nada que aplazar.</translation>
    </message>
    <message>
        <source>The case has no emergency, so name the outages to delay, or another rule set to compare.</source>
        <translation>El caso no tiene emergencia; indique las salidas que aplazar u otro conjunto de reglas con el que comparar.</translation>
    </message>
    <message>
        <source>The hours of %1 that have a load forecast are over. Choose a later day.</source>
        <translation>Las horas del %1 con pronóstico de carga ya pasaron. Elija un día posterior.</translation>
    </message>
    <message>
        <source>The day has begun, so it is run from %1.</source>
        <translation>El día ya empezó, así que se ejecuta desde %1.</translation>
    </message>
    <message>
        <source>The mapping remembered for these headers gave every row one %1, and such a value is not remembered. Give the mapping again, with this file&apos;s value.</source>
        <translation>La asignación recordada para estos encabezados daba un mismo %1 a todas las filas, y ese valor no se recuerda. Indíquela de nuevo, con el valor de este archivo.</translation>
    </message>
    <message>
        <source>%1 has this row too, and nothing says which was posted later. It stands, as it comes later.</source>
        <translation>%1 también tiene esta fila, y nada indica cuál se publicó después. Prevalece ese archivo, por ir después.</translation>
    </message>
    <message>
        <source>Rows left out because a later posting replaces them: %1.</source>
        <translation>Filas omitidas porque las reemplaza una publicación posterior: %1.</translation>
    </message>
    <message>
        <source>This row names no service, so it is left out.</source>
        <translation>Esta fila no nombra ningún servicio, así que se omite.</translation>
    </message>
    <message>
        <source>The report has no row for the repeated hour, so hour ending 02 stands for both.</source>
        <translation>El informe no tiene fila para la hora repetida, así que la hora que termina a las 02 vale para ambas.</translation>
    </message>
    <message>
        <source>Settlement Point Prices by market</source>
        <translation>Precios de puntos de liquidación por mercado</translation>
    </message>
    <message>
        <source>its folder is read-only, or the disk is full</source>
        <translation>su carpeta es de solo lectura, o el disco está lleno</translation>
    </message>
    <message>
        <source>there is no such folder</source>
        <translation>esa carpeta no existe</translation>
    </message>
    <message>
        <source>it is read-only</source>
        <translation>es de solo lectura</translation>
    </message>
    <message>
        <source>Something of that name is already there: %1. Choose another name, or give --force to replace it.</source>
        <translation>Ya existe algo con ese nombre: %1. Elija otro nombre, o indique --force para reemplazarlo.</translation>
    </message>
    <message>
        <source>The interface limits of mpc.if are not used. Give them in generic_constraints.csv.</source>
        <translation>Los límites de interfaz de mpc.if no se usan. Indíquelos en generic_constraints.csv.</translation>
    </message>
    <message>
        <source>%1 is not used.</source>
        <translation>%1 no se usa.</translation>
    </message>
    <message>
        <source>The third rating is not used. With no second rating, the first also holds after a contingency.</source>
        <translation>La tercera capacidad nominal no se usa. Sin una segunda, la primera rige también tras una contingencia.</translation>
    </message>
    <message>
        <source>The limits on angle differences, ANGMIN and ANGMAX, are not used.</source>
        <translation>Los límites de diferencia angular, ANGMIN y ANGMAX, no se usan.</translation>
    </message>
    <message>
        <source>Generators on isolated buses give nothing: rows %1.</source>
        <translation>Los generadores en barras aisladas no aportan nada: filas %1.</translation>
    </message>
    <message>
        <source>Dispatchable loads do not become Resources: generator rows %1. Give their load in load.csv.</source>
        <translation>Las cargas despachables no se convierten en recursos: filas de generador %1. Indique su carga en load.csv.</translation>
    </message>
    <message>
        <source>Only PSS/E versions 32 to 35 can be read. Save the case as one of them.</source>
        <translation>Solo se leen las versiones 32 a 35 de PSS/E. Guarde el caso en una de ellas.</translation>
    </message>
    <message>
        <source>A generator has PSS/E&apos;s default limits. A minimum of -9999 MW is read as 0, and a maximum of 9999 MW stands.</source>
        <translation>Un generador tiene los límites por defecto de PSS/E. Un mínimo de -9999 MW se lee como 0, y un máximo de 9999 MW se mantiene.</translation>
    </message>
    <message>
        <source>This update was cancelled, so it is left out.</source>
        <translation>Esta actualización se canceló, así que se omite.</translation>
    </message>
    <message>
        <source>%1 ends at %2, before the load does. Later hours are unknown, unless a COP covers them.</source>
        <translation>%1 termina el %2, antes que la carga. Las horas posteriores se desconocen, salvo que las cubra un COP.</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Añadido</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Cambiado</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Eliminado</translation>
    </message>
    <message>
        <source>The first rows that differ</source>
        <translation>Las primeras filas que difieren</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Fila</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Valores</translation>
    </message>
    <message>
        <source>Worst margin before: %1. After: %2.</source>
        <translation>Peor margen antes: %1. Después: %2.</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>Sin usar</translation>
    </message>
    <message>
        <source>Where a unit&apos;s outages overlap, the least that is said to be available stands: %1.</source>
        <translation>Donde las salidas de una unidad se solapan, vale la menor disponibilidad declarada: %1.</translation>
    </message>
    <message>
        <source>A system total and load by zone are not added together. Rows of the earlier load replaced: %1.</source>
        <translation>El total del sistema y la carga por zona no se suman. Filas de la carga anterior reemplazadas: %1.</translation>
    </message>
    <message>
        <source>%1 is read as %2, by the mapping remembered for its headers (%3).</source>
        <translation>%1 se lee como %2, según la asignación recordada para sus encabezados (%3).</translation>
    </message>
    <message>
        <source>These figures could be prices or an AS Plan&apos;s MW. Add a column Market that says DAM, or a column Publish Time for a plan.</source>
        <translation>Estas cifras pueden ser precios o los MW de un plan de AS. Añada una columna Market que diga DAM, o una columna Publish Time si es un plan.</translation>
    </message>
    <message>
        <source>The rows here do not fit the names of their columns.</source>
        <translation>Las filas no se corresponden con los nombres de sus columnas.</translation>
    </message>
    <message>
        <source>This page holds %1 of the report&apos;s %2 rows.</source>
        <translation>Esta página contiene %1 de las %2 filas del informe.</translation>
    </message>
    <message>
        <source>A formula in cell %1 has no stored result. Open the workbook, recalculate it and save it again.</source>
        <translation>Una fórmula de la celda %1 no tiene resultado guardado. Abra el libro, recalcúlelo y guárdelo de nuevo.</translation>
    </message>
    <message>
        <source>Cell %1 holds the error %2.</source>
        <translation>La celda %1 contiene el error %2.</translation>
    </message>
    <message>
        <source>This row is a note, so it is left out.</source>
        <translation>Esta fila es una nota, así que se omite.</translation>
    </message>
    <message>
        <source>This row has one value, in the middle of the table. Complete it, or start it with #.</source>
        <translation>Esta fila tiene un solo valor, en medio de la tabla. Complétela o empiécela con #.</translation>
    </message>
    <message>
        <source>Column %1 has no header, so it is not used.</source>
        <translation>La columna %1 no tiene encabezado, así que no se usa.</translation>
    </message>
    <message>
        <source>The sheet has hidden rows. They are read as the others are.</source>
        <translation>La hoja tiene filas ocultas. Se leen como las demás.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time of day such as 14:00.</source>
        <translation>&quot;%1&quot; no es una hora del día como 14:00.</translation>
    </message>
    <message>
        <source>This time happens twice as the clocks go back, and is read as the first: %1.</source>
        <translation>Esta hora ocurre dos veces al atrasarse los relojes, y se lee como la primera: %1.</translation>
    </message>
    <message>
        <source>This sheet is hidden, so it is not used.</source>
        <translation>Esta hoja está oculta, así que no se usa.</translation>
    </message>
    <message>
        <source>The hours that imported wind, solar and outage reports cover.</source>
        <translation>Las horas que cubren los informes eólicos, solares y de salidas importados.</translation>
    </message>
    <message>
        <source>The RUC instructions that their QSEs have repeated.</source>
        <translation>Las instrucciones de RUC que sus QSE han repetido.</translation>
    </message>
    <message>
        <source>Capacity is unknown for %1: the wind, solar or outage report does not cover it. Import one that does.</source>
        <translation>Se desconoce la capacidad para %1: el informe eólico, solar o de salidas no lo cubre. Importe uno que lo cubra.</translation>
    </message>
    <message>
        <source>Invalid curves of %1 are passed over (4.4.9.3.1). %2</source>
        <translation>Se omiten las curvas no válidas de %1 (4.4.9.3.1). %2</translation>
    </message>
    <message>
        <source>The curves of %1 are clipped to this rule set&apos;s cap of %2.</source>
        <translation>Las curvas de %1 se recortan al tope de %2 de este conjunto de reglas.</translation>
    </message>
    <message>
        <source>With no valid offer, the curves of %1 are estimated from costs.</source>
        <translation>A falta de una oferta válida, las curvas de %1 se estiman a partir de los costos.</translation>
    </message>
    <message>
        <source>It is On-Line, and has neither a valid curve nor an Output Schedule.</source>
        <translation>Está en línea y no tiene curva válida ni programa de generación.</translation>
    </message>
    <message>
        <source>It passes this rule set&apos;s cap of %1.</source>
        <translation>Supera el tope de %1 de este conjunto de reglas.</translation>
    </message>
    <message>
        <source>Raised for reserve</source>
        <translation>Elevada por reserva</translation>
    </message>
    <message>
        <source>Clipped to the cap</source>
        <translation>Recortada al tope</translation>
    </message>
    <message>
        <source>Withdrawals not yet read back: %1.</source>
        <translation>Retiros aún sin repetición: %1.</translation>
    </message>
    <message>
        <source>Agreed by</source>
        <translation>Acordado por</translation>
    </message>
    <message>
        <source>A response must have been received from %1.</source>
        <translation>Una respuesta debe haberse recibido de %1.</translation>
    </message>
    <message>
        <source>It was received at %1, and logged late.</source>
        <translation>Se recibió el %1, y se registró tarde.</translation>
    </message>
    <message>
        <source>RUC instructions not yet read back by: %1.</source>
        <translation>Instrucciones de RUC aún sin repetición de: %1.</translation>
    </message>
    <message>
        <source>With no valid offer, these are scheduled at their output (6.4.3(3)): %1.</source>
        <translation>A falta de una oferta válida, se programan a su producción actual (6.4.3(3)): %1.</translation>
    </message>
    <message>
        <source>The curves of %1 are raised where they hold reserve (6.4.3.1, 6.4.3.2).</source>
        <translation>Las curvas de %1 se elevan donde mantienen reserva (6.4.3.1, 6.4.3.2).</translation>
    </message>
    <message>
        <source>Settlement adds the same adders to every LMP (6.6.1).</source>
        <translation>La liquidación suma los mismos adicionales a cada LMP (6.6.1).</translation>
    </message>
    <message>
        <source>Reserve adder (RTORPA)</source>
        <translation>Adicional por reserva (RTORPA)</translation>
    </message>
    <message>
        <source>Deployment adder (RTRDPA)</source>
        <translation>Adicional por despliegues (RTRDPA)</translation>
    </message>
    <message>
        <source>Price with adders</source>
        <translation>Precio con adicionales</translation>
    </message>
    <message>
        <source>No offer is left, so the last MW sets it: %1.</source>
        <translation>No queda ninguna oferta, así que lo fija el último MW: %1.</translation>
    </message>
    <message>
        <source>Since the last run: System Lambda %1, adders %2, demand %3.</source>
        <translation>Desde la última ejecución: Lambda del sistema %1, adicionales %2, demanda %3.</translation>
    </message>
    <message>
        <source>Came on line: %1.</source>
        <translation>Entraron en línea: %1.</translation>
    </message>
    <message>
        <source>Went off line: %1.</source>
        <translation>Salieron de línea: %1.</translation>
    </message>
    <message>
        <source>Began to bind: %1.</source>
        <translation>Pasaron a estar activas: %1.</translation>
    </message>
    <message>
        <source>Ceased to bind: %1.</source>
        <translation>Dejaron de estar activas: %1.</translation>
    </message>
    <message>
        <source>The price of %1 comes from the rule set: %2.</source>
        <translation>El precio de %1 proviene del conjunto de reglas: %2.</translation>
    </message>
    <message>
        <source>A violated constraint is priced at its cap: %1, unless constraint_settings gives another.</source>
        <translation>Una restricción violada se valora a su tope: %1, salvo que constraint_settings indique otro.</translation>
    </message>
    <message>
        <source>The look-ahead stops before %1. %2</source>
        <translation>La proyección se detiene antes de %1. %2</translation>
    </message>
    <message>
        <source>Clipped</source>
        <translation>Recortada</translation>
    </message>
    <message>
        <source>The case&apos;s own rule set allows it, so SCED uses it up to this cap.</source>
        <translation>El conjunto de reglas del caso la permite, así que SCED la usa hasta este tope.</translation>
    </message>
    <message>
        <source>Replaced</source>
        <translation>Sustituida</translation>
    </message>
    <message>
        <source>Its QSE must be told. SCED uses a proxy curve, or an estimate from costs.</source>
        <translation>Hay que avisar a su QSE. SCED usa una curva sustituta o una estimación a partir de los costos.</translation>
    </message>
    <message>
        <source>This session is on a network share, where SQLite&apos;s locks can fail. Let only one program use it at a time.</source>
        <translation>Esta sesión está en una carpeta de red, donde los bloqueos de SQLite pueden fallar. Úsela con un solo programa a la vez.</translation>
    </message>
    <message>
        <source>journal entry %1 does not match its hash</source>
        <translation>la entrada %1 del diario no coincide con su hash</translation>
    </message>
    <message>
        <source>Awarded or allocated, less sold (MW)</source>
        <translation>Adjudicado o asignado, menos lo vendido (MW)</translation>
    </message>
    <message>
        <source>An auction has one clearing price for a path, but these have two: %1.</source>
        <translation>Una subasta tiene un solo precio por trayecto, pero estos tienen dos: %1.</translation>
    </message>
    <message>
        <source>An option cannot clear at a negative price, but these CRRs do: %1.</source>
        <translation>Una opción no puede casarse a precio negativo, pero estos CRR lo hacen: %1.</translation>
    </message>
    <message>
        <source>The claim on %1 has no cost %2.</source>
        <translation>La reclamación de %1 no tiene el costo %2.</translation>
    </message>
    <message>
        <source>Removed a cost from the claim on %1: %2, %3.</source>
        <translation>Se quitó un costo de la reclamación de %1: %2, %3.</translation>
    </message>
    <message>
        <source>Denied a cost of the claim on %1: %2, %3.</source>
        <translation>Se denegó un costo de la reclamación de %1: %2, %3.</translation>
    </message>
    <message>
        <source>Changed a cost of the claim on %1 to: %2, %3.</source>
        <translation>Se cambió un costo de la reclamación de %1 a: %2, %3.</translation>
    </message>
    <message>
        <source>The claim on %1 has no costs yet.</source>
        <translation>La reclamación de %1 aún no tiene costos.</translation>
    </message>
    <message>
        <source>Filed the claim on %1: %2 claimed, %3 approved.</source>
        <translation>Se presentó la reclamación de %1: %2 reclamados, %3 aprobados.</translation>
    </message>
    <message>
        <source>%1 cannot return to service before its outage starts, on %2.</source>
        <translation>%1 no puede volver al servicio antes de que empiece su salida, el %2.</translation>
    </message>
    <message>
        <source>Exempt: it had an Emergency Base Point.</source>
        <translation>Exento: tenía un punto base de emergencia.</translation>
    </message>
    <message>
        <source>Its RUC commitment was cancelled while it was starting (5.6.4).</source>
        <translation>Su asignación de RUC se canceló mientras arrancaba (5.6.4).</translation>
    </message>
    <message>
        <source>Revenue neutral: the payments and the charges that recover them add up to $0.00.</source>
        <translation>Liquidación neutra: los pagos y los cargos que los recuperan suman $0.00.</translation>
    </message>
    <message>
        <source>Case: %1.</source>
        <translation>Caso: %1.</translation>
    </message>
    <message>
        <source>This is a study, and not ERCOT&apos;s settlement.</source>
        <translation>Esto es un estudio, no la liquidación de ERCOT.</translation>
    </message>
    <message>
        <source>Settlement is not revenue neutral: charges and payments differ by %1.</source>
        <translation>La liquidación no es neutra: los cargos y los pagos difieren en %1.</translation>
    </message>
    <message>
        <source>The claim on %1 adds %2 to the RUC Guarantee of %3 on %4, and pays %5.</source>
        <translation>La reclamación de %1 añade %2 a la garantía de RUC de %3 el %4, y paga %5.</translation>
    </message>
    <message>
        <source>Its revenue of %1 counts against that guarantee of %2, and covers the rest (5.7.1).</source>
        <translation>Sus ingresos de %1 se descuentan de esa garantía de %2 y cubren el resto (5.7.1).</translation>
    </message>
    <message>
        <source>The same finding. %1</source>
        <translation>El mismo resultado. %1</translation>
    </message>
    <message>
        <source>Before: %1
Now: %2</source>
        <translation>Antes: %1
Ahora: %2</translation>
    </message>
    <message>
        <source>Record that each QSE repeated the withdrawal of %1.</source>
        <translation>Registra que cada QSE repitió el retiro de %1.</translation>
    </message>
    <message>
        <source>Received at</source>
        <translation>Recibido el</translation>
    </message>
    <message>
        <source>The QSE prefers this: take the nearest start that fits</source>
        <translation>El QSE lo prefiere: tomar el inicio más cercano que quepa</translation>
    </message>
    <message>
        <source>Agreed for the QSE by</source>
        <translation>Acordado por el QSE por</translation>
    </message>
    <message>
        <source>The case has changed since these were run: %1.</source>
        <translation>El caso ha cambiado desde que se ejecutaron: %1.</translation>
    </message>
    <message>
        <source>Run them again</source>
        <translation>Ejecutarlos de nuevo</translation>
    </message>
    <message>
        <source>What differs</source>
        <translation>Qué cambia</translation>
    </message>
    <message>
        <source>A Resource or a branch trips; an outage moves or is not taken. What you select on any screen is offered here.</source>
        <translation>Un Recurso o una rama se dispara; una salida se mueve o no se toma. Aquí se ofrece lo que seleccione en cualquier pantalla.</translation>
    </message>
    <message>
        <source>It moves to this start. Otherwise it is not taken.</source>
        <translation>Se mueve a este inicio. Si no, no se toma.</translation>
    </message>
    <message>
        <source>Shifted mean of the reserve error, MW: that of summer 2019, or under 2025 of summer 2025.</source>
        <translation>Media desplazada del error de reserva, MW: la del verano de 2019 o, con 2025, la del verano de 2025.</translation>
    </message>
    <message>
        <source>Standard deviation of the reserve error, MW: that of summer 2019, or under 2025 of summer 2025.</source>
        <translation>Desviación estándar del error de reserva, MW: la del verano de 2019 o, con 2025, la del verano de 2025.</translation>
    </message>
    <message>
        <source>Clock hour in the Day-Ahead at which the DAM begins.</source>
        <translation>Hora del día anterior en que comienza el DAM.</translation>
    </message>
    <message>
        <source>Whether a curve is invalid where three points in a row share a price or a quantity.</source>
        <translation>Si una curva es inválida cuando tres puntos seguidos comparten precio o cantidad.</translation>
    </message>
    <message>
        <source>Pending, from NPRR930: whether every RUC-committed Resource gets a flat curve during the notice, once any outage is delayed.</source>
        <translation>Pendiente, de NPRR930: si todo Recurso asignado por RUC recibe una curva plana durante el aviso, una vez aplazada alguna salida.</translation>
    </message>
    <message>
        <source>Price of that flat curve, or VOLL if less, $/MWh. Blank: that of a delayed Resource.</source>
        <translation>Precio de esa curva plana, o VOLL si es menor, $/MWh. En blanco: el de un Recurso aplazado.</translation>
    </message>
    <message>
        <source>Whether storage is charged for Base Point Deviation.</source>
        <translation>Si al almacenamiento se le cobra la desviación del punto base.</translation>
    </message>
    <message>
        <source>Its tolerance either way, as a share.</source>
        <translation>Su tolerancia en ambos sentidos, como fracción.</translation>
    </message>
    <message>
        <source>Its tolerance either way, MW.</source>
        <translation>Su tolerancia en ambos sentidos, MW.</translation>
    </message>
    <message>
        <source>Whether emergency energy is priced at the curve&apos;s mean between the two Base Points, and not at the Emergency Base Point.</source>
        <translation>Si la energía de emergencia se valora a la media de la curva entre los dos puntos base, y no en el punto base de emergencia.</translation>
    </message>
    <message>
        <source>Print these commands (man, markdown, bash), or a reference page (tables, parameters, glossary).</source>
        <translation>Imprime estos comandos (man, markdown, bash) o una página de referencia (tables, parameters, glossary).</translation>
    </message>
    <message>
        <source>QSEs&apos; requests to decommit that the operator approved.</source>
        <translation>Solicitudes de desasignación de los QSE que aprobó el operador.</translation>
    </message>
    <message>
        <source>In an exported case: the COP rows as filed, where instructions lie over them.</source>
        <translation>En un caso exportado: las filas del COP tal como se declararon, donde hay instrucciones sobre ellas.</translation>
    </message>
    <message>
        <source>In an exported case: the outages as filed, where they have been moved.</source>
        <translation>En un caso exportado: las salidas tal como se declararon, donde se han movido.</translation>
    </message>
    <message>
        <source>Clear ERCOT&apos;s SCED runs again from their offers, beside its published prices.</source>
        <translation>Volver a casar las corridas de SCED de ERCOT desde sus ofertas, junto a sus precios publicados.</translation>
    </message>
    <message>
        <source>Give a 60-day SCED report and any reports of lambda, adders, MCPCs and constraints; or a case or session that has imported them. Each run clears under the rules of its date, and with --rules or --scenario also as a what-if.</source>
        <translation>Indique un informe de SCED a 60 días y los informes que tenga de lambda, adicionales, MCPC y restricciones; o un caso o una sesión que los haya importado. Cada corrida se casa con las reglas de su fecha, y con --rules o --scenario también como supuesto.</translation>
    </message>
    <message>
        <source>A larger difference from the published price is a miss. By default 1.</source>
        <translation>Una diferencia mayor con el precio publicado es un desacierto. Por omisión, 1.</translation>
    </message>
    <message>
        <source>Give only one of --actions, --reference and --blind.</source>
        <translation>Indique solo una de --actions, --reference y --blind.</translation>
    </message>
    <message>
        <source>This attempt is unfinished, and stays so. The rest is played here with no further action.</source>
        <translation>Este intento está sin terminar, y así queda. El resto se simula aquí sin más acciones.</translation>
    </message>
    <message>
        <source>There is no such folder.</source>
        <translation>No existe esa carpeta.</translation>
    </message>
    <message>
        <source>Give --comment, --sign or both.</source>
        <translation>Indique --comment, --sign o ambas.</translation>
    </message>
    <message>
        <source>Blind</source>
        <translation>A ciegas</translation>
    </message>
    <message>
        <source>The class&apos;s records. The default is the window&apos;s usual folder.</source>
        <translation>Los registros del grupo. Por omisión, la carpeta habitual de la ventana.</translation>
    </message>
    <message>
        <source>Finish an attempt that was cut short, or replay one, and print its debrief.</source>
        <translation>Terminar un intento interrumpido, o repetir uno, e imprimir su evaluación.</translation>
    </message>
    <message>
        <source>Show who has passed which task, and every attempt.</source>
        <translation>Mostrar quién aprobó cada tarea, y todos los intentos.</translation>
    </message>
    <message>
        <source>Comment on an attempt, or sign it off.</source>
        <translation>Comentar un intento, o firmarlo.</translation>
    </message>
    <message>
        <source>The instructor&apos;s comment.</source>
        <translation>El comentario del instructor.</translation>
    </message>
    <message>
        <source>The instructor who signs off a pass.</source>
        <translation>El instructor que firma un aprobado.</translation>
    </message>
    <message>
        <source>Follow every prompt and accept every default, with no judgement.</source>
        <translation>Seguir cada indicación y aceptar cada valor por omisión, sin criterio propio.</translation>
    </message>
    <message>
        <source>Keep the attempt in this class&apos;s records, saving it as it is played.</source>
        <translation>Conservar el intento en los registros de este grupo, guardándolo mientras transcurre.</translation>
    </message>
    <message>
        <source>Say whether a drill can be won, and whether that takes judgement.</source>
        <translation>Decir si un simulacro se puede ganar, y si eso exige criterio.</translation>
    </message>
    <message>
        <source>Try seeds 1 to N. The default is 1.</source>
        <translation>Probar las semillas de 1 a N. Por omisión, 1.</translation>
    </message>
    <message>
        <source>Make a drill file from a case or a session.</source>
        <translation>Crear un archivo de simulacro a partir de un caso o una sesión.</translation>
    </message>
    <message>
        <source>Files saved in %1: %2. Already there: %3.</source>
        <translation>Archivos guardados en %1: %2. Ya estaban: %3.</translation>
    </message>
    <message>
        <source>Download a day of one of ERCOT&apos;s public reports into a folder.</source>
        <translation>Descargar en una carpeta un día de uno de los informes públicos de ERCOT.</translation>
    </message>
    <message>
        <source>REPORT is one of: %1.</source>
        <translation>REPORT es uno de: %1.</translation>
    </message>
    <message>
        <source>The Operating Day. For a forecast or a plan, the day that it was posted.</source>
        <translation>El Día de Operación. Para un pronóstico o un plan, el día en que se publicó.</translation>
    </message>
    <message>
        <source>The server, if not ERCOT&apos;s own.</source>
        <translation>El servidor, si no es el de ERCOT.</translation>
    </message>
    <message>
        <source>How long the server may be silent. By default 60.</source>
        <translation>Cuánto tiempo puede callar el servidor. Por omisión, 60.</translation>
    </message>
    <message>
        <source>Download the files that are already there again.</source>
        <translation>Volver a descargar los archivos que ya están.</translation>
    </message>
    <message>
        <source>A report clears as published, under no rule set. To clear its offers under one, use backtest, or import it first.</source>
        <translation>Un informe se casa tal como se publicó, sin conjunto de reglas. Para casar sus ofertas con uno, use backtest o impórtelo antes.</translation>
    </message>
    <message>
        <source>Run an Operating Day at each of a range of values of one rule parameter.</source>
        <translation>Correr un Día de Operación con cada valor de un intervalo de un parámetro de las reglas.</translation>
    </message>
    <message>
        <source>As &quot;rules show&quot; names it, with or without its topic.</source>
        <translation>Como lo nombra &quot;rules show&quot;, con su tema o sin él.</translation>
    </message>
    <message>
        <source>The first value.</source>
        <translation>El primer valor.</translation>
    </message>
    <message>
        <source>The last value.</source>
        <translation>El último valor.</translation>
    </message>
    <message>
        <source>How many values, both ends included. By default 5.</source>
        <translation>Cuántos valores, con ambos extremos. Por omisión, 5.</translation>
    </message>
    <message>
        <source>A what-if needs the offers as submitted, and the report has no column for them.</source>
        <translation>Un supuesto necesita las ofertas presentadas, y el informe no tiene columna para ellas.</translation>
    </message>
    <message>
        <source>The report has no column for the offers as submitted, so ERCOT&apos;s own curves are cleared.</source>
        <translation>El informe no tiene columna para las ofertas presentadas, así que se casan las curvas de ERCOT.</translation>
    </message>
    <message>
        <source>The report has no Ancillary Service offers, so each Resource keeps the reserve that it had, and no ASDC bears on the price.</source>
        <translation>El informe no tiene ofertas de Servicios Auxiliares, así que cada Recurso conserva su reserva y ninguna ASDC influye en el precio.</translation>
    </message>
    <message>
        <source>There are no SCED runs. Give a 60-day SCED Generation Resource report.</source>
        <translation>No hay corridas de SCED. Indique un informe de Recursos de Generación en SCED a 60 días.</translation>
    </message>
    <message>
        <source>Backtest</source>
        <translation>Prueba histórica</translation>
    </message>
    <message>
        <source>Ours: ERCOT&apos;s own curves give its price, so our proxies or mitigation differ.</source>
        <translation>Nuestro: las curvas de ERCOT dan su precio, así que difieren nuestras curvas sustitutas o la mitigación.</translation>
    </message>
    <message>
        <source>Congestion: %1 bound, and this study has one bus.</source>
        <translation>Congestión: hubo restricción activa en %1, y este estudio tiene una sola barra.</translation>
    </message>
    <message>
        <source>Missing input: the run has no storage. Add the 60-day ESR report.</source>
        <translation>Falta un dato: la corrida no tiene almacenamiento. Agregue el informe de ESR a 60 días.</translation>
    </message>
    <message>
        <source>Missing input: ERCOT&apos;s own curves miss too. Add NP6-86 to see whether a constraint bound.</source>
        <translation>Falta un dato: las curvas de ERCOT tampoco aciertan. Agregue NP6-86 para ver si hubo una restricción activa.</translation>
    </message>
    <message>
        <source>Missing input: no constraint bound, and ERCOT&apos;s own curves miss too.</source>
        <translation>Falta un dato: no hubo restricciones activas, y las curvas de ERCOT tampoco aciertan.</translation>
    </message>
    <message>
        <source>Misses</source>
        <translation>Desaciertos</translation>
    </message>
    <message>
        <source>Miss ($/MWh)</source>
        <translation>Desacierto ($/MWh)</translation>
    </message>
    <message>
        <source>From ERCOT&apos;s curves ($/MWh)</source>
        <translation>Con las curvas de ERCOT ($/MWh)</translation>
    </message>
    <message>
        <source>No run misses.</source>
        <translation>No hay desaciertos.</translation>
    </message>
    <message>
        <source>No run has a published price.</source>
        <translation>Ninguna corrida tiene precio publicado.</translation>
    </message>
    <message>
        <source>Hub price ($/MWh)</source>
        <translation>Precio del hub ($/MWh)</translation>
    </message>
    <message>
        <source>What-if ($/MWh)</source>
        <translation>Supuesto ($/MWh)</translation>
    </message>
    <message>
        <source>Base Point error (MW)</source>
        <translation>Error de Puntos Base (MW)</translation>
    </message>
    <message>
        <source>Furthest off</source>
        <translation>El más desviado</translation>
    </message>
    <message>
        <source>Published RTORPA ($/MWh)</source>
        <translation>RTORPA publicado ($/MWh)</translation>
    </message>
    <message>
        <source>Published %1 MCPC ($/MWh)</source>
        <translation>MCPC publicado de %1 ($/MWh)</translation>
    </message>
    <message>
        <source>SCED runs cleared again on one bus, under the rules of their date (%1): %2.</source>
        <translation>Corridas de SCED casadas de nuevo en una barra, con las reglas de su fecha (%1): %2.</translation>
    </message>
    <message>
        <source>Within %1 of the published price: %2 of %3.</source>
        <translation>A no más de %1 del precio publicado: %2 de %3.</translation>
    </message>
    <message>
        <source>Add ERCOT&apos;s report NP6-322 or NP6-323 to compare them with its own lambda.</source>
        <translation>Agregue el informe NP6-322 o NP6-323 de ERCOT para compararlas con su lambda.</translation>
    </message>
    <message>
        <source>A hub&apos;s price stands in for lambda, though it includes congestion.</source>
        <translation>El precio de un hub sustituye a lambda, aunque incluye congestión.</translation>
    </message>
    <message>
        <source>With adders, load pays %1, at a mean of %2 a MWh.</source>
        <translation>Con adicionales, la carga paga %1, a una media de %2 por MWh.</translation>
    </message>
    <message>
        <source>In the what-if it pays %1, at %2: changes of %3 and %4.</source>
        <translation>En el supuesto paga %1, a %2: cambios de %3 y %4.</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Barrido</translation>
    </message>
    <message>
        <source>No rule parameter that is a number is named &quot;%1&quot;. See: nodaldesk-cli rules show</source>
        <translation>Ningún parámetro numérico de las reglas se llama &quot;%1&quot;. Vea: nodaldesk-cli rules show</translation>
    </message>
    <message>
        <source>With %1 at %2: %3</source>
        <translation>Con %1 en %2: %3</translation>
    </message>
    <message>
        <source>A range needs at least two steps: one at each end.</source>
        <translation>Un intervalo necesita al menos dos pasos: uno en cada extremo.</translation>
    </message>
    <message>
        <source>Sweeping %1</source>
        <translation>Barriendo %1</translation>
    </message>
    <message>
        <source>By value</source>
        <translation>Por valor</translation>
    </message>
    <message>
        <source>Paid by load ($)</source>
        <translation>Pagado por la carga ($)</translation>
    </message>
    <message>
        <source>Unserved (MWh)</source>
        <translation>No servida (MWh)</translation>
    </message>
    <message>
        <source>On %1, under %2, as %3 goes from %4 to %5 the mean price goes from %6 to %7.</source>
        <translation>El %1, con %2, al pasar %3 de %4 a %5 el precio medio pasa de %6 a %7.</translation>
    </message>
    <message>
        <source>With lambda, a MW costs %1, against %2 under the ORDC of each date.</source>
        <translation>Con lambda, un MW cuesta %1, frente a %2 con la ORDC de cada fecha.</translation>
    </message>
    <message>
        <source>Runs whose lambda is capped at its VOLL of %1: %2.</source>
        <translation>Corridas cuyo lambda se limita a su VOLL de %1: %2.</translation>
    </message>
    <message>
        <source>A block that is offered for several Ancillary Services becomes an offer for each.</source>
        <translation>Un bloque ofrecido para varios Servicios Auxiliares pasa a ser una oferta para cada uno.</translation>
    </message>
    <message>
        <source>Of the DAM&apos;s files, these were not given: %1.</source>
        <translation>De los archivos del DAM, faltan estos: %1.</translation>
    </message>
    <message>
        <source>Each hour takes its first SCED run, and as its load the sum of that run&apos;s Base Points.</source>
        <translation>Cada hora toma su primera corrida de SCED, y como carga la suma de sus Puntos Base.</translation>
    </message>
    <message>
        <source>The SCED runs pass the limit of %1 rows, so none is kept for a backtest.</source>
        <translation>Las corridas de SCED superan el límite de %1 filas, así que no se guarda ninguna para una prueba histórica.</translation>
    </message>
    <message>
        <source>Assessment</source>
        <translation>Examen</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>Práctica</translation>
    </message>
    <message>
        <source>The class&apos;s folder cannot be written to.</source>
        <translation>No se puede escribir en la carpeta del grupo.</translation>
    </message>
    <message>
        <source>The class has no attempt %1.</source>
        <translation>El grupo no tiene un intento %1.</translation>
    </message>
    <message>
        <source>Attempt %1 is not finished.</source>
        <translation>El intento %1 no ha terminado.</translation>
    </message>
    <message>
        <source>Attempt %1 did not pass, so it can take only a comment.</source>
        <translation>El intento %1 no aprobó, así que solo admite un comentario.</translation>
    </message>
    <message>
        <source>Roster</source>
        <translation>Lista del grupo</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Tarea</translation>
    </message>
    <message>
        <source>Passed on</source>
        <translation>Aprobada el</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modo</translation>
    </message>
    <message>
        <source>Tries</source>
        <translation>Veces</translation>
    </message>
    <message>
        <source>Signed off by</source>
        <translation>Firmado por</translation>
    </message>
    <message>
        <source>Signed off on</source>
        <translation>Firmado el</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Comentario</translation>
    </message>
    <message>
        <source>No named trainee has finished a drill yet.</source>
        <translation>Ningún participante con nombre ha terminado aún un simulacro.</translation>
    </message>
    <message>
        <source>Not passed</source>
        <translation>No aprobado</translation>
    </message>
    <message>
        <source>Attempts</source>
        <translation>Intentos</translation>
    </message>
    <message>
        <source>Attempt</source>
        <translation>Intento</translation>
    </message>
    <message>
        <source>Began</source>
        <translation>Comenzó</translation>
    </message>
    <message>
        <source>No attempt has been made yet.</source>
        <translation>Aún no hay intentos.</translation>
    </message>
    <message>
        <source>Unfinished, at %1</source>
        <translation>Sin terminar, en %1</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>Aprobado</translation>
    </message>
    <message>
        <source>Class records</source>
        <translation>Registros del grupo</translation>
    </message>
    <message>
        <source>60-day DAM Load Resource data</source>
        <translation>Datos de Recursos de Carga en el DAM a 60 días</translation>
    </message>
    <message>
        <source>60-day DAM Ancillary Service offers</source>
        <translation>Ofertas de Servicios Auxiliares en el DAM a 60 días</translation>
    </message>
    <message>
        <source>60-day DAM Energy Bids</source>
        <translation>Ofertas de compra de energía en el DAM a 60 días</translation>
    </message>
    <message>
        <source>60-day DAM Energy Bid awards</source>
        <translation>Adjudicaciones de compra de energía en el DAM a 60 días</translation>
    </message>
    <message>
        <source>60-day DAM Energy-Only Offers</source>
        <translation>Ofertas de solo energía en el DAM a 60 días</translation>
    </message>
    <message>
        <source>60-day DAM Energy-Only Offer awards</source>
        <translation>Adjudicaciones de ofertas de solo energía en el DAM a 60 días</translation>
    </message>
    <message>
        <source>Real-time Ancillary Service prices (NP6-332)</source>
        <translation>Precios de Servicios Auxiliares en tiempo real (NP6-332)</translation>
    </message>
    <message>
        <source>The server answered with status %1.</source>
        <translation>El servidor respondió con el estado %1.</translation>
    </message>
    <message>
        <source>The server did not answer in time.</source>
        <translation>El servidor no respondió a tiempo.</translation>
    </message>
    <message>
        <source>The download failed: %1.</source>
        <translation>La descarga falló: %1.</translation>
    </message>
    <message>
        <source>The server&apos;s answer is not a list of documents.</source>
        <translation>La respuesta del servidor no es una lista de documentos.</translation>
    </message>
    <message>
        <source>Nothing of this report was posted on %1. The server lists postings from %2 to %3.</source>
        <translation>No se publicó nada de este informe el %1. El servidor lista publicaciones del %2 al %3.</translation>
    </message>
    <message>
        <source>The server lists no documents of this report.</source>
        <translation>El servidor no lista documentos de este informe.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an http or https address.</source>
        <translation>&quot;%1&quot; no es una dirección http ni https.</translation>
    </message>
    <message>
        <source>Downloading %1</source>
        <translation>Descargando %1</translation>
    </message>
    <message>
        <source>What the server sent is not a whole zip.</source>
        <translation>Lo que envió el servidor no es un zip completo.</translation>
    </message>
    <message>
        <source>This gzip file is damaged or cut short.</source>
        <translation>Este archivo gzip está dañado o incompleto.</translation>
    </message>
    <message>
        <source>The LDL and HDL that ERCOT calculated for a SCED run.</source>
        <translation>El LDL y el HDL que ERCOT calculó para una corrida de SCED.</translation>
    </message>
    <message>
        <source>Each Resource in each disclosed SCED run, for a backtest.</source>
        <translation>Cada Recurso en cada corrida de SCED divulgada, para una prueba histórica.</translation>
    </message>
    <message>
        <source>The published real-time MCPCs of past SCED runs.</source>
        <translation>Los MCPC en tiempo real publicados de corridas pasadas de SCED.</translation>
    </message>
    <message>
        <source>The study stopped before it had searched the hours from %1. They are filled in merit order, with no regard for limits or reserves: allow more time before acting on them.</source>
        <translation>El estudio se detuvo antes de examinar las horas desde %1. Se completan por orden de mérito, sin atender a límites ni reservas: conceda más tiempo antes de actuar sobre ellas.</translation>
    </message>
    <message>
        <source>A WRUC only gives notice: nothing is committed until a DRUC or HRUC is issued.</source>
        <translation>Un WRUC solo da aviso: nada queda comprometido hasta que se emita un DRUC o un HRUC.</translation>
    </message>
    <message>
        <source>That peak is VOLL: the rule parameter market.voll (%1).</source>
        <translation>Ese pico es el VOLL: el parámetro market.voll (%1).</translation>
    </message>
    <message>
        <source>That peak is a step of the power balance penalty: the rule parameter sced.penalty_steps.</source>
        <translation>Ese pico es un escalón de la penalización por balance de potencia: el parámetro sced.penalty_steps.</translation>
    </message>
    <message>
        <source>That peak is the power balance penalty: the rule parameters market.real_time_offer_cap (%1) and sced.penalty_margin (%2).</source>
        <translation>Ese pico es la penalización por balance de potencia: los parámetros market.real_time_offer_cap (%1) y sced.penalty_margin (%2).</translation>
    </message>
    <message>
        <source>That peak reaches the offer cap: the rule parameter market.real_time_offer_cap (%1).</source>
        <translation>Ese pico alcanza el tope de oferta: el parámetro market.real_time_offer_cap (%1).</translation>
    </message>
    <message>
        <source>VOLL (%1) limits only the adders, as sced.caps_prices_at_voll is off.</source>
        <translation>El VOLL (%1) limita solo los adicionales, pues sced.caps_prices_at_voll está desactivado.</translation>
    </message>
    <message>
        <source>The reference does not win it: it scores %1, is short for %2 h and sheds %3 MWh. Ease the events, allow more, or play a better reference.</source>
        <translation>La referencia no lo gana: obtiene %1, tiene déficit durante %2 h y desconecta %3 MWh. Suavice los eventos, tolere más o juegue una referencia mejor.</translation>
    </message>
    <message>
        <source>It can be won: the reference scores %1.</source>
        <translation>Se puede ganar: la referencia obtiene %1.</translation>
    </message>
    <message>
        <source>But doing nothing passes too, with %1.</source>
        <translation>Pero no hacer nada también aprueba, con %1.</translation>
    </message>
    <message>
        <source>But following the prompts passes too, with %1.</source>
        <translation>Pero seguir las indicaciones también aprueba, con %1.</translation>
    </message>
    <message>
        <source>It takes judgement: following the prompts scores %1.</source>
        <translation>Exige criterio: seguir las indicaciones obtiene %1.</translation>
    </message>
    <message>
        <source>A warning is of load, of wind, or of a named Resource&apos;s trip or failed start.</source>
        <translation>Una advertencia es de carga, de viento, o del disparo o el arranque fallido de un Recurso nombrado.</translation>
    </message>
    <message>
        <source>Only an exemption is founded or not.</source>
        <translation>Solo una exención puede ser fundada o no.</translation>
    </message>
    <message>
        <source>Delayed outages await dates</source>
        <translation>Hay salidas aplazadas sin fechas</translation>
    </message>
    <message>
        <source>Instructions are no longer needed</source>
        <translation>Hay instrucciones que ya no hacen falta</translation>
    </message>
    <message>
        <source>A real-time order is due</source>
        <translation>Corresponde una orden de tiempo real</translation>
    </message>
    <message>
        <source>The trainee is warned: %1</source>
        <translation>Se advierte al participante: %1</translation>
    </message>
    <message>
        <source>Real time is yours: the Watch, reserve, ERS, each EEA level, and shedding and restoring load.</source>
        <translation>El tiempo real es suyo: la Vigilancia, la reserva, el ERS, cada nivel de EEA, y desconectar y restablecer carga.</translation>
    </message>
    <message>
        <source>RUC is yours to run and issue.</source>
        <translation>A usted le toca ejecutar y emitir el RUC.</translation>
    </message>
    <message>
        <source>Leave no delayed outage without new dates.</source>
        <translation>No deje ninguna salida aplazada sin fechas nuevas.</translation>
    </message>
    <message>
        <source>The exemption of %1 was granted.</source>
        <translation>Se concedió la exención de %1.</translation>
    </message>
    <message>
        <source>The exemption of %1 was refused.</source>
        <translation>Se rechazó la exención de %1.</translation>
    </message>
    <message>
        <source>The request of %1 was not decided.</source>
        <translation>No se decidió la solicitud de %1.</translation>
    </message>
    <message>
        <source>Grant it: the unit cannot safely stay in service.</source>
        <translation>Concédala: la unidad no puede seguir en servicio con seguridad.</translation>
    </message>
    <message>
        <source>Refuse it: cost and convenience are neither reliability nor beyond the QSE&apos;s control.</source>
        <translation>Rechácela: el costo y la conveniencia no son confiabilidad ni están fuera del control del QSE.</translation>
    </message>
    <message>
        <source>%1 stayed delayed that was no longer needed.</source>
        <translation>Siguieron aplazados %1 que ya no hacían falta.</translation>
    </message>
    <message>
        <source>Withdraw the instructions that the margin can spare, before their outages are due.</source>
        <translation>Retire las instrucciones que el margen no necesita, antes de la hora de sus salidas.</translation>
    </message>
    <message>
        <source>%1 was instructed, and counted on.</source>
        <translation>Se instruyó a %1, y se contó con esa unidad.</translation>
    </message>
    <message>
        <source>Pass over that unit, give the reason, and take the next in the ranking.</source>
        <translation>Omita esa unidad, indique el motivo y tome la siguiente de la clasificación.</translation>
    </message>
    <message>
        <source>Allowing for the warning, the emergency began %1 short.</source>
        <translation>Contando la advertencia, la emergencia empezó con un déficit de %1.</translation>
    </message>
    <message>
        <source>Go on down the ranking until the warning is covered too, and give it as the reason.</source>
        <translation>Siga por la clasificación hasta cubrir también la advertencia, y dela como motivo.</translation>
    </message>
    <message>
        <source>The wrong read-back was not put right in time.</source>
        <translation>La repetición errónea no se corrigió a tiempo.</translation>
    </message>
    <message>
        <source>Compare each read-back with its instruction, and reissue one that differs.</source>
        <translation>Compare cada repetición con su instrucción, y reemita la que difiera.</translation>
    </message>
    <message>
        <source>%1 was not confirmed in time.</source>
        <translation>%1 no se confirmó a tiempo.</translation>
    </message>
    <message>
        <source>Reissued though they were right: %1.</source>
        <translation>Reemitidas aunque eran correctas: %1.</translation>
    </message>
    <message>
        <source>The alarm waited %1.</source>
        <translation>La alarma esperó %1.</translation>
    </message>
    <message>
        <source>Acknowledge each alarm within %1.</source>
        <translation>Reconozca cada alarma en menos de %1.</translation>
    </message>
    <message>
        <source>%1 of %2 calls were right.</source>
        <translation>%1 de %2 decisiones fueron correctas.</translation>
    </message>
    <message>
        <source>Judgement</source>
        <translation>Criterio</translation>
    </message>
    <message>
        <source>New dates found</source>
        <translation>Fechas nuevas halladas</translation>
    </message>
    <message>
        <source>No outage that could have new dates was left without.</source>
        <translation>Ninguna salida que podía tener fechas nuevas quedó sin ellas.</translation>
    </message>
    <message>
        <source>Left with no dates, though dates would fit: %1.</source>
        <translation>Quedaron sin fechas, aunque cabían: %1.</translation>
    </message>
    <message>
        <source>Delayed outages were waiting on the Reschedule tab.</source>
        <translation>Había salidas aplazadas esperando en la pestaña Reprogramar.</translation>
    </message>
    <message>
        <source>Emergency steps</source>
        <translation>Pasos de emergencia</translation>
    </message>
    <message>
        <source>Orders that PRC called for: %1. Late, early or needless: %2.</source>
        <translation>Órdenes que la PRC pedía: %1. Tardías, prematuras o innecesarias: %2.</translation>
    </message>
    <message>
        <source>Issue a Watch.</source>
        <translation>Emitir Vigilancia.</translation>
    </message>
    <message>
        <source>End the Watch.</source>
        <translation>Terminar Vigilancia.</translation>
    </message>
    <message>
        <source>Release reserve to SCED.</source>
        <translation>Liberar reserva.</translation>
    </message>
    <message>
        <source>Recall the reserve.</source>
        <translation>Recuperar reserva.</translation>
    </message>
    <message>
        <source>Deploy ERS.</source>
        <translation>Desplegar ERS.</translation>
    </message>
    <message>
        <source>Recall ERS.</source>
        <translation>Retirar ERS.</translation>
    </message>
    <message>
        <source>Deploy Load Resources.</source>
        <translation>Desplegar Recursos de Carga.</translation>
    </message>
    <message>
        <source>Recall Load Resources.</source>
        <translation>Retirar Recursos de Carga.</translation>
    </message>
    <message>
        <source>Declare EEA%1.</source>
        <translation>Declarar EEA%1.</translation>
    </message>
    <message>
        <source>End the EEA.</source>
        <translation>Terminar la EEA.</translation>
    </message>
    <message>
        <source>Shed %1 of firm load.</source>
        <translation>Desconectar %1 de carga firme.</translation>
    </message>
    <message>
        <source>Restore %1 of firm load.</source>
        <translation>Restablecer %1 de carga firme.</translation>
    </message>
    <message>
        <source>An order is for 0 or 1, an EEA level up to 3, or whole blocks of %1 shed.</source>
        <translation>Una orden es de 0 o 1, de un nivel de EEA hasta 3, o de bloques enteros de %1 desconectados.</translation>
    </message>
    <message>
        <source>That order already stands.</source>
        <translation>Esa orden ya está vigente.</translation>
    </message>
    <message>
        <source>ERS has given all the hours that it owes.</source>
        <translation>El ERS ya dio todas las horas que debe.</translation>
    </message>
    <message>
        <source>Load Resources are deployed in EEA2. Declare it first.</source>
        <translation>Los Recursos de Carga se despliegan en EEA2. Declárela primero.</translation>
    </message>
    <message>
        <source>Firm load is shed in EEA3. Declare it first.</source>
        <translation>La carga firme se desconecta en EEA3. Declárela primero.</translation>
    </message>
    <message>
        <source>Restore firm load before leaving EEA3, and recall Load Resources before leaving EEA2.</source>
        <translation>Restablezca la carga firme antes de salir de EEA3, y retire los Recursos de Carga antes de salir de EEA2.</translation>
    </message>
    <message>
        <source>PRC was %1. The Watch begins at %2, and the EEA levels at %3, %4 and %5.</source>
        <translation>La PRC era de %1. La Vigilancia empieza en %2, y los niveles de EEA en %3, %4 y %5.</translation>
    </message>
    <message>
        <source>Ordered early, or with no need: %1</source>
        <translation>Orden prematura o innecesaria: %1</translation>
    </message>
    <message>
        <source>Wait until PRC calls for it.</source>
        <translation>Espere a que la PRC lo pida.</translation>
    </message>
    <message>
        <source>No order was given, though one had been due since %1.</source>
        <translation>No se dio ninguna orden, aunque correspondía una desde %1.</translation>
    </message>
    <message>
        <source>Frequency fell, and relays cut off %1 of firm load.</source>
        <translation>La frecuencia cayó, y los relevadores cortaron %1 de carga firme.</translation>
    </message>
    <message>
        <source>This run was short for %1 h and shed %2 MWh.</source>
        <translation>Esta corrida tuvo déficit durante %1 h y desconectó %2 MWh.</translation>
    </message>
    <message>
        <source>The reference was short for %1 h and shed %2 MWh.</source>
        <translation>La referencia tuvo déficit durante %1 h y desconectó %2 MWh.</translation>
    </message>
    <message>
        <source>Study the emergency by RUC while outages can still be delayed, and cover what it shows.</source>
        <translation>Estudie la emergencia con el RUC mientras aún se puedan aplazar salidas, y cubra lo que muestre.</translation>
    </message>
    <message>
        <source>About %1 more points.</source>
        <translation>Unos %1 puntos más.</translation>
    </message>
    <message>
        <source>Costliest moments</source>
        <translation>Momentos más costosos</translation>
    </message>
    <message>
        <source>No points were lost.</source>
        <translation>No se perdió ningún punto.</translation>
    </message>
    <message>
        <source>What could be seen</source>
        <translation>Qué se podía ver</translation>
    </message>
    <message>
        <source>What was done</source>
        <translation>Qué se hizo</translation>
    </message>
    <message>
        <source>The better step</source>
        <translation>El paso mejor</translation>
    </message>
    <message>
        <source>What it would change</source>
        <translation>Qué cambiaría</translation>
    </message>
    <message>
        <source>The need called for: %1.</source>
        <translation>La necesidad pedía: %1.</translation>
    </message>
    <message>
        <source>Instructed: %1.</source>
        <translation>Instruidas: %1.</translation>
    </message>
    <message>
        <source>Follow the ranking, and stop when the need is met.</source>
        <translation>Siga la clasificación, y deténgase al cubrir la necesidad.</translation>
    </message>
    <message>
        <source>The outage desk showed the clocks that were running.</source>
        <translation>La mesa de salidas mostraba los plazos en curso.</translation>
    </message>
    <message>
        <source>Keep to the desk&apos;s clocks.</source>
        <translation>Respete los plazos de la mesa.</translation>
    </message>
    <message>
        <source>Declare in time for the wait to end, and delay outages before they begin.</source>
        <translation>Declare a tiempo para que termine la espera, y aplace las salidas antes de que empiecen.</translation>
    </message>
    <message>
        <source>The drill allows %1.</source>
        <translation>El simulacro tolera %1.</translation>
    </message>
    <message>
        <source>In this drill a simulated colleague runs real time.</source>
        <translation>En este simulacro un colega simulado lleva el tiempo real.</translation>
    </message>
    <message>
        <source>The forecast does not allow for the warning.</source>
        <translation>El pronóstico no considera la advertencia.</translation>
    </message>
    <message>
        <source>The need has passed.</source>
        <translation>La necesidad ya pasó.</translation>
    </message>
    <message>
        <source>PRC is under %1, the level of EEA%2.</source>
        <translation>La PRC está bajo %1, el nivel de EEA%2.</translation>
    </message>
    <message>
        <source>If PRC runs out, relays cut off firm load.</source>
        <translation>Si la PRC se agota, los relevadores cortan carga firme.</translation>
    </message>
    <message>
        <source>The orders are yours to give.</source>
        <translation>A usted le toca dar las órdenes.</translation>
    </message>
    <message>
        <source>Its exemption was refused: %1</source>
        <translation>Se rechazó su exención: %1</translation>
    </message>
    <message>
        <source>A study is running: %1.</source>
        <translation>Hay un estudio en curso: %1.</translation>
    </message>
    <message>
        <source>A finished study has not been stored: %1.</source>
        <translation>Un estudio terminado no se ha guardado: %1.</translation>
    </message>
    <message>
        <source>The session is in memory only.</source>
        <translation>La sesión solo está en memoria.</translation>
    </message>
    <message>
        <source>The result is kept, and will be shown once it can be stored. Save session as stores it elsewhere. %1</source>
        <translation>El resultado se conserva, y se mostrará cuando pueda guardarse. Guardar sesión como lo guarda en otro lugar. %1</translation>
    </message>
    <message>
        <source>Work would be lost</source>
        <translation>Se perdería trabajo</translation>
    </message>
    <message>
        <source>Discard it</source>
        <translation>Descartarlo</translation>
    </message>
    <message>
        <source>The folder already holds these files.</source>
        <translation>La carpeta ya contiene estos archivos.</translation>
    </message>
    <message>
        <source>PNG picture (*.png);;SVG picture (*.svg);;PDF document (*.pdf);;CSV table (*.csv)</source>
        <translation>Imagen PNG (*.png);;Imagen SVG (*.svg);;Documento PDF (*.pdf);;Tabla CSV (*.csv)</translation>
    </message>
    <message>
        <source>Size of the figure…</source>
        <translation>Tamaño de la figura…</translation>
    </message>
    <message>
        <source>Size of the figure</source>
        <translation>Tamaño de la figura</translation>
    </message>
    <message>
        <source>This plot&apos;s exports take this size.</source>
        <translation>Las exportaciones de este gráfico tendrán este tamaño.</translation>
    </message>
    <message>
        <source>Width (pixels)</source>
        <translation>Ancho (píxeles)</translation>
    </message>
    <message>
        <source>Height (pixels)</source>
        <translation>Alto (píxeles)</translation>
    </message>
    <message>
        <source>Source: NodalDesk, on the case &quot;%1&quot;.</source>
        <translation>Fuente: NodalDesk, con el caso &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The curve is the AORDC fitted to the reserves of %1 to %2: mu* %3, sigma* %4.</source>
        <translation>La curva es la AORDC ajustada a las reservas del %1 al %2: mu* %3, sigma* %4.</translation>
    </message>
    <message>
        <source>It sets real-time prices only under rules that co-optimise, and these do not.</source>
        <translation>Solo fija precios en tiempo real con reglas que cooptimizan, y estas no lo hacen.</translation>
    </message>
    <message>
        <source>Import that day&apos;s NP4-33, or set it on the sliders.</source>
        <translation>Importe el NP4-33 de ese día, o fíjelo con los deslizadores.</translation>
    </message>
    <message>
        <source>Use the plan on the sliders</source>
        <translation>Usar el plan de los deslizadores</translation>
    </message>
    <message>
        <source>Under %1, the adder pays %2 a MW, and with lambda a MW costs %3.</source>
        <translation>Con %1, el adicional paga %2 por MW, y con lambda un MW cuesta %3.</translation>
    </message>
    <message>
        <source>The curve is &quot;%1&quot;, from the sliders.</source>
        <translation>La curva es &quot;%1&quot;, la de los deslizadores.</translation>
    </message>
    <message>
        <source>Ready to start a new session. The open one stays as it is.</source>
        <translation>Listo para iniciar una sesión nueva. La abierta queda como está.</translation>
    </message>
    <message>
        <source>ERCOT&apos;s runs, cleared again</source>
        <translation>Corridas de ERCOT, casadas de nuevo</translation>
    </message>
    <message>
        <source>Our lambda</source>
        <translation>Nuestro lambda</translation>
    </message>
    <message>
        <source>What-if, with adders</source>
        <translation>Supuesto, con adicionales</translation>
    </message>
    <message>
        <source>Those of the date</source>
        <translation>Las de la fecha</translation>
    </message>
    <message>
        <source>This session&apos;s</source>
        <translation>Las de esta sesión</translation>
    </message>
    <message>
        <source>Run the backtest</source>
        <translation>Correr la prueba</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Reglas</translation>
    </message>
    <message>
        <source>Press Run the backtest (F5).</source>
        <translation>Pulse Correr la prueba (F5).</translation>
    </message>
    <message>
        <source>Choose File &gt; Import, and give a 60-day SCED report and ERCOT&apos;s lambda for that day.</source>
        <translation>Elija Archivo &gt; Importar, e indique un informe de SCED a 60 días y el lambda de ERCOT de ese día.</translation>
    </message>
    <message>
        <source>A backtest clears real SCED runs again from their offers, beside ERCOT&apos;s prices. Other rules, or more load, make it a what-if.</source>
        <translation>Una prueba histórica vuelve a casar corridas reales de SCED desde sus ofertas, junto a los precios de ERCOT. Con otras reglas, o más carga, es un supuesto.</translation>
    </message>
    <message>
        <source>Run the sweep</source>
        <translation>Correr el barrido</translation>
    </message>
    <message>
        <source>Choose a parameter and press Run the sweep (F5).</source>
        <translation>Elija un parámetro y pulse Correr el barrido (F5).</translation>
    </message>
    <message>
        <source>A sweep runs the emergency&apos;s day, or else the next, once for each value of a rule parameter.</source>
        <translation>Un barrido corre el día de la emergencia, o si no el siguiente, una vez por cada valor de un parámetro de las reglas.</translation>
    </message>
    <message>
        <source>Work out the impact</source>
        <translation>Calcular el impacto</translation>
    </message>
    <message>
        <source>The instructed and ticked delays</source>
        <translation>Los aplazamientos instruidos y marcados</translation>
    </message>
    <message>
        <source>The rule set %1</source>
        <translation>El conjunto de reglas %1</translation>
    </message>
    <message>
        <source>Impact of</source>
        <translation>Impacto de</translation>
    </message>
    <message>
        <source>Press Work out the impact (F5) to run the day without the delays and with them.</source>
        <translation>Pulse Calcular el impacto (F5) para ejecutar el día sin los aplazamientos y con ellos.</translation>
    </message>
    <message>
        <source>Real-time price</source>
        <translation>Precio en tiempo real</translation>
    </message>
    <message>
        <source>Least PRC</source>
        <translation>PRC mínima</translation>
    </message>
    <message>
        <source>Tick each one that was repeated correctly. To record a repeat that differs, cancel and select that one alone.</source>
        <translation>Marque cada una que se repitió correctamente. Para registrar una repetición que difiere, cancele y seleccione solo esa.</translation>
    </message>
    <message>
        <source>Tick &amp;all</source>
        <translation>Marcar &amp;todas</translation>
    </message>
    <message>
        <source>None is ticked.</source>
        <translation>No hay ninguna marcada.</translation>
    </message>
    <message>
        <source>New dates have not been accepted for %1.</source>
        <translation>No se han aceptado las nuevas fechas de %1.</translation>
    </message>
    <message>
        <source>File the claim…</source>
        <translation>Presentar la reclamación…</translation>
    </message>
    <message>
        <source>Edit a cost</source>
        <translation>Editar un costo</translation>
    </message>
    <message>
        <source>Change the cost</source>
        <translation>Cambiar el costo</translation>
    </message>
    <message>
        <source>File the claim</source>
        <translation>Presentar la reclamación</translation>
    </message>
    <message>
        <source>Files the claim for %1 under %2 today, with these costs and any already added.</source>
        <translation>Presenta hoy la reclamación de %1 según %2, con estos costos y los ya añadidos.</translation>
    </message>
    <message>
        <source>Committed for %1 h from %2: %3</source>
        <translation>Asignado por %1 h desde %2: %3</translation>
    </message>
    <message>
        <source>The trainee runs the emergency</source>
        <translation>El participante lleva la emergencia</translation>
    </message>
    <message>
        <source>The trainee must reschedule</source>
        <translation>El participante debe reprogramar</translation>
    </message>
    <message>
        <source>To give an order (min)</source>
        <translation>Para ordenar (min)</translation>
    </message>
    <message>
        <source>Can it be won?</source>
        <translation>¿Se puede ganar?</translation>
    </message>
    <message>
        <source>That is more than the drill allows. Trainees are judged against the reference, so they could do as badly and pass.</source>
        <translation>Es más de lo que el simulacro tolera. Se juzga a los participantes frente a la referencia, así que podrían hacerlo igual de mal y aprobar.</translation>
    </message>
    <message>
        <source>Use it</source>
        <translation>Usarla</translation>
    </message>
    <message>
        <source>Playing the reference, the prompts alone, and doing nothing…</source>
        <translation>Simulando la referencia, solo las indicaciones, y no hacer nada…</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Reanudar</translation>
    </message>
    <message>
        <source>Comment or sign off…</source>
        <translation>Comentar o firmar…</translation>
    </message>
    <message>
        <source>Another class…</source>
        <translation>Otro grupo…</translation>
    </message>
    <message>
        <source>The folder of a class&apos;s records</source>
        <translation>La carpeta de los registros de un grupo</translation>
    </message>
    <message>
        <source>Records are kept in %1</source>
        <translation>Los registros se guardan en %1</translation>
    </message>
    <message>
        <source>Open its debrief</source>
        <translation>Abrir su evaluación</translation>
    </message>
    <message>
        <source>Comment or sign off</source>
        <translation>Comentar o firmar</translation>
    </message>
    <message>
        <source>Attempt %1: %2, %3, with %4 points.</source>
        <translation>Intento %1: %2, %3, con %4 puntos.</translation>
    </message>
    <message>
        <source>A drill is open: %1.</source>
        <translation>Hay un simulacro abierto: %1.</translation>
    </message>
    <message>
        <source>This run will not be kept. %1</source>
        <translation>Esta corrida no se conservará. %1</translation>
    </message>
    <message>
        <source>Load and margin, before the events</source>
        <translation>Carga y margen, antes de los eventos</translation>
    </message>
    <message>
        <source>The words are a warning, to be heeded</source>
        <translation>El texto es una advertencia que debe atenderse</translation>
    </message>
    <message>
        <source>The right answer</source>
        <translation>La respuesta correcta</translation>
    </message>
    <message>
        <source>Not judged</source>
        <translation>No se juzga</translation>
    </message>
    <message>
        <source>Assessment: no prompts, no console and no Rewind</source>
        <translation>Examen: sin indicaciones, sin consola y sin Retroceder</translation>
    </message>
    <message>
        <source>Open a drill or saved actions…</source>
        <translation>Abrir simulacro o acciones…</translation>
    </message>
    <message>
        <source>Attempt %1 of %2 was left at %3.</source>
        <translation>El intento %1 de %2 se dejó en %3.</translation>
    </message>
    <message>
        <source>End the drill</source>
        <translation>Terminar el simulacro</translation>
    </message>
    <message>
        <source>The drill runs until %1. The rest will be played with no further action, and scored.</source>
        <translation>El simulacro dura hasta %1. El resto se simulará sin más acciones, y se puntuará.</translation>
    </message>
    <message>
        <source>EEA level</source>
        <translation>Nivel de EEA</translation>
    </message>
    <message>
        <source>No EEA</source>
        <translation>Sin EEA</translation>
    </message>
    <message>
        <source>Shed load…</source>
        <translation>Desconectar…</translation>
    </message>
    <message>
        <source>Restore load…</source>
        <translation>Restablecer…</translation>
    </message>
    <message>
        <source>Shed firm load</source>
        <translation>Desconectar carga firme</translation>
    </message>
    <message>
        <source>Restore firm load</source>
        <translation>Restablecer carga firme</translation>
    </message>
    <message>
        <source>%1 is shed now. Each block is %2.</source>
        <translation>Hay %1 desconectados. Cada bloque es de %2.</translation>
    </message>
    <message>
        <source>Shed</source>
        <translation>Desconectar</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Restablecer</translation>
    </message>
    <message>
        <source>PRC %1, with %2 shed. Watch %3, EEA1 %4, EEA2 %5, EEA3 %6. ERS gives %7, and Load Resources %8.</source>
        <translation>PRC %1, con %2 desconectados. Vigilancia %3, EEA1 %4, EEA2 %5, EEA3 %6. El ERS da %7, y los Recursos de Carga %8.</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Grupo</translation>
    </message>
    <message>
        <source>The first outages begin at 21:00 on Wednesday, so a declaration after 21:00 on Tuesday starts to lose them. One QSE reads its instruction back as permission to proceed, and takes its outage unless it is corrected. The leaking boiler fails in the emergency if its exemption is refused.</source>
        <translation>Las primeras salidas empiezan el miércoles a las 21:00, así que declarar después de las 21:00 del martes empieza a perderlas. Un QSE repite su instrucción como permiso para proceder, y toma su salida si no se le corrige. La caldera con fuga falla en la emergencia si se rechaza su exención.</translation>
    </message>
    <message>
        <source>Judge the forecast against what you can see.</source>
        <translation>Juzgue el pronóstico frente a lo que puede ver.</translation>
    </message>
    <message>
        <source>The forecast is plainly too low: load runs above it all afternoon, and the meteorologist says that it will stay so. The ODE&apos;s selection is therefore not enough. One instructed unit converts to a Forced Outage. The freeze-offs cannot be foreseen: even the reference run spends time in an EEA.</source>
        <translation>El pronóstico es claramente bajo: la carga lo supera toda la tarde, y el meteorólogo dice que seguirá así. Por eso la selección de la ODE no basta. Una unidad instruida pasa a Salida Forzada. Los congelamientos son imprevisibles: incluso la referencia pasa un tiempo en EEA.</translation>
    </message>
    <message>
        <source>The meteorologist says that the load model has no cold like this in its history. Expect load 5% above the forecast until noon tomorrow.</source>
        <translation>El meteorólogo dice que el modelo de carga no tiene un frío así en su historia. Espere una carga 5% sobre el pronóstico hasta mañana al mediodía.</translation>
    </message>
    <message>
        <source>Load is running above its forecast.</source>
        <translation>La carga está por encima de su pronóstico.</translation>
    </message>
    <message>
        <source>Load is 5% above its forecast and will stay so. The operator will delay more than the ODE selects, and say why.</source>
        <translation>La carga está 5% sobre su pronóstico y seguirá así. El operador aplazará más de lo que selecciona la ODE, y dirá por qué.</translation>
    </message>
    <message>
        <source>Hold no outage back for longer than the grid needs.</source>
        <translation>No retenga ninguna salida más de lo que la red necesite.</translation>
    </message>
    <message>
        <source>Only hours on Business Days count towards the wait. A declaration on Thursday ends it on Friday. One on Friday morning ends it on Tuesday morning, when the outages have begun and can no longer be delayed. On Sunday most of the need passes, and no alarm asks for the spare instructions to be withdrawn.</source>
        <translation>Solo las horas de Días Hábiles cuentan para la espera. Si se declara el jueves, termina el viernes. Si se declara el viernes por la mañana, termina el martes por la mañana, cuando las salidas ya empezaron y no se pueden aplazar. El domingo pasa casi toda la necesidad, y ninguna alarma pide retirar las instrucciones sobrantes.</translation>
    </message>
    <message>
        <source>The turbine is vibrating past its limit, and the maker forbids running it on.</source>
        <translation>La turbina vibra por encima de su límite, y el fabricante prohíbe seguir operándola.</translation>
    </message>
    <message>
        <source>The models now agree on cloud over the cities.</source>
        <translation>Los modelos ya coinciden en que habrá nubes sobre las ciudades.</translation>
    </message>
    <message>
        <source>The forecast has fallen. The instructions that are no longer needed are withdrawn, so those outages keep their dates.</source>
        <translation>El pronóstico bajó. Se retiran las instrucciones que ya no hacen falta, y esas salidas conservan sus fechas.</translation>
    </message>
    <message>
        <source>Under these rules a timely notice exempts a Resource with no decision. As reserve thins, SCED buys less of it and the ASDCs set its price, which lifts energy well before any EEA. The OAE selects a coal unit whose QSE has said that it cannot start in time, and it must be passed over.</source>
        <translation>Con estas reglas un aviso oportuno exenta a un Recurso sin decisión. Al escasear la reserva, SCED compra menos y las ASDC fijan su precio, lo que eleva el de la energía mucho antes de una EEA. La OAE selecciona una unidad de carbón cuyo QSE dijo que no puede arrancar a tiempo, y hay que omitirla.</translation>
    </message>
    <message>
        <source>The QSE of BUTTE_L1 says that its coal bunkers are being run empty for Thursday&apos;s outage. It will stop that morning, delayed or not, and cannot start again before Friday.</source>
        <translation>El QSE de BUTTE_L1 dice que está vaciando sus tolvas de carbón para la salida del jueves. Parará esa mañana, se aplace o no, y no puede volver a arrancar antes del viernes.</translation>
    </message>
    <message>
        <source>Both waits are over, and the OSAs go out in the ranked order, passing over the unit that cannot start in time.</source>
        <translation>Ambas esperas terminaron, y los OSA salen en el orden de la clasificación, omitiendo la unidad que no puede arrancar a tiempo.</translation>
    </message>
    <message>
        <source>Decide each exemption on its reason.</source>
        <translation>Decida cada exención según su motivo.</translation>
    </message>
    <message>
        <source>Two QSEs ask for exemptions to save money, and one because its unit is unsafe. Two hours after the first round, a nuclear unit trips, and then a large coal unit. The margin is short again, and a second ODE must be run while there are still outages that have not begun.</source>
        <translation>Dos QSE piden exenciones para ahorrar dinero, y uno porque su unidad no es segura. Dos horas después de la primera ronda se dispara una unidad nuclear, y luego una gran unidad de carbón. Vuelve el déficit, y debe ejecutarse una segunda ODE mientras aún haya salidas sin empezar.</translation>
    </message>
    <message>
        <source>The contractor is booked, and charges a fee for moving the dates.</source>
        <translation>El contratista ya está reservado, y cobra por cambiar las fechas.</translation>
    </message>
    <message>
        <source>Hydrogen is leaking from the generator&apos;s seals.</source>
        <translation>Hay una fuga de hidrógeno en los sellos del generador.</translation>
    </message>
    <message>
        <source>We would rather do the work now, since we expect higher prices next week.</source>
        <translation>Preferimos hacer el trabajo ahora, pues esperamos precios más altos la próxima semana.</translation>
    </message>
    <message>
        <source>An exemption is for reliability, or a cause beyond the QSE&apos;s control. A fee or a price is neither.</source>
        <translation>Una exención es por confiabilidad, o por una causa fuera del control del QSE. Un cargo o un precio no son ninguna de las dos.</translation>
    </message>
    <message>
        <source>Shedding firm load</source>
        <translation>Desconexión de carga firme</translation>
    </message>
    <message>
        <source>It is Thursday afternoon. The outages have begun, the forecast just covers load and reserve, and nothing is left to delay. You have the real-time desk, in the Control room.</source>
        <translation>Es jueves por la tarde. Las salidas ya empezaron, el pronóstico apenas cubre la carga y la reserva, y no queda nada que aplazar. Usted lleva la mesa de tiempo real, en la Sala de control.</translation>
    </message>
    <message>
        <source>Take each emergency step when PRC calls for it, and no sooner.</source>
        <translation>Dé cada paso de emergencia cuando la PRC lo pida, y no antes.</translation>
    </message>
    <message>
        <source>Shed no more load than holds the EEA3 level.</source>
        <translation>No desconecte más carga de la que sostiene el nivel de EEA3.</translation>
    </message>
    <message>
        <source>Restore load, and end each level, as PRC recovers.</source>
        <translation>Restablezca la carga, y termine cada nivel, a medida que la PRC se recupere.</translation>
    </message>
    <message>
        <source>OD-9 Shed and restore firm load</source>
        <translation>OD-9 Desconectar y restablecer carga firme</translation>
    </message>
    <message>
        <source>The first trip calls for a Watch at most. The later ones take PRC through all three levels, and even the reference sheds load. A trainee who sheds none loses more of it to the relays.</source>
        <translation>El primer disparo pide a lo sumo una Vigilancia. Los siguientes llevan la PRC por los tres niveles, e incluso la referencia desconecta carga. Quien no desconecta nada pierde más por los relevadores.</translation>
    </message>
    <message>
        <source>A compressor station has failed.</source>
        <translation>Falló una estación de compresión.</translation>
    </message>
    <message>
        <source>The operator watches PRC against the Watch level and the three EEA levels.</source>
        <translation>El operador compara la PRC con el nivel de Vigilancia y los tres niveles de EEA.</translation>
    </message>
    <message>
        <source>An EEA is declared. Reserve is released and ERS is deployed before anything graver.</source>
        <translation>Se declara una EEA. Se libera la reserva y se despliega el ERS antes de algo más grave.</translation>
    </message>
    <message>
        <source>Load Resources were not enough. Firm load is shed in blocks, and restored as soon as PRC has room for it.</source>
        <translation>Los Recursos de Carga no bastaron. Se desconecta carga firme en bloques, y se restablece en cuanto la PRC lo permite.</translation>
    </message>
    <message>
        <source>How long ERS lasts in all, in a drill whose trainee deploys it, hours.</source>
        <translation>Cuánto dura en total el ERS, en un simulacro donde lo despliega el participante, horas.</translation>
    </message>
    <message>
        <source>The share of the EEA3 level below which a trainee who sheds nothing loses load to relays.</source>
        <translation>La fracción del nivel de EEA3 bajo la cual quien no desconecta nada pierde carga por los relevadores.</translation>
    </message>
    <message>
        <source>The share of the load that those relays cut off.</source>
        <translation>La fracción de la carga que cortan esos relevadores.</translation>
    </message>
</context>
</TS>
