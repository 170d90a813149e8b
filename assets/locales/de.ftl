## Walks and tours

verbatim = { $text }
cannot-print = kann nicht auf die Standardausgabe schreiben: { $cause }
tour-into-wall = Zug { $step } führt von { $cell } nach { $dir } in eine Wand
tour-not-home = der Rundgang endet bei { $cell } und nicht am Start
tour-runs-out = der Akku ist nach Zug { $step } leer, auf { $cell }
tour-missed = der Rundgang lässt { $count ->
        [one] die Zelle { $cell }
       *[other] { $count } Zellen, zuerst { $cell },
    } aus
tour-unknown-move = Zug { $step } ist „{ $name }“, und das ist keine Richtung
walk-endless = der Rundgang scheint endlos: { $steps } Schritte haben nur { $visited } Zellen erreicht
walk-too-far = Zug { $step } geht von { $cell } nach { $dir }, zu weit, um mit dieser Ladung heimzukommen
battery-bad = ein Akku reicht für eine ganze Zahl von Schritten, von { $least } bis { $most }
battery = Akku
battery-switch = Roboter hat einen Akku
    .about = Eine Ladung reicht nur für einige Schritte, und der Roboter muss zum Aufladen nach Hause.
    .steps = Schritte mit einer Ladung
    .enough = { $steps } Schritte je Ladung. Das reicht für jede Zelle: Zur fernsten sind es hin und zurück { $needed }.
    .short = { $steps } Schritte je Ladung. Manche Zellen sind unerreichbar: Zur fernsten sind es hin und zurück { $needed }.
battery-gauge = Ein voller Akku reicht für { $steps } Schritte. Der orange Teil wird für den Heimweg gebraucht.
battery-left = Schritte übrig: { $steps }
    .short = Übrig: { $steps }
battery-way-home = Heimweg: { $steps }
battery-trip = Fahrt { $number }
    .about = Fahrt { $number }. Schritte: { $steps }. Neue Zellen: { $cells }.
walk-no-route = die Strategie kennt keinen Weg weiter
recording-ended = die Aufzeichnung endet nach { $steps } Schritten

## Strategies

unknown-strategy = es gibt keine Strategie „{ $id }“; zur Wahl stehen { $known }
unknown-level = es gibt kein eingebautes Level „{ $id }“
unknown-language = es gibt keine Sprache „{ $language }“; zur Wahl stehen { $known }
wrong-lattice = { $id } läuft nicht auf { $lattice ->
        [hex] Sechsecken
        [triangle] Dreiecken
        [cube] Würfeln
       *[square] Quadraten
    }: { $reason }
no-bound-start = Keine Schranke: Der Roboter startet nicht mit dem Rücken zur Außenwand.
no-bound-holes = Keine Schranke: Der Beweis braucht einen Raum ohne Löcher, und dieser hat { $holes }.
no-bound-lattice = Auf diesem Gitter ist keine Schranke bewiesen.
no-bound-unproven = Für diese Strategie ist keine Schranke bewiesen.
no-bound-battery = Mit Akku ist keine Schranke bewiesen.

strategy-dfs = DFS
    .about = Geht so tief wie möglich und dann jeden Schritt zurück.
strategy-smart-dfs = SmartDFS
    .about = DFS mit Abkürzungen zurück; abgetrennte Teile kommen zuerst.
    .needs = Schichten und Trennzellen brauchen einen flachen Raum
strategy-ignore-splits = Ecken zuletzt
    .about = SmartDFS, das an Trennzellen vorbeiläuft und Abgeschnittenes später holt.
    .needs = er braucht einen flachen Raum
strategy-cell-explore = CellExplore
    .about = Hält die Spur neben sich für den Rückweg frei.
    .needs = der Rückweg ist nur auf einer Etage aus Quadraten definiert
strategy-cell-explore-shortcut = CellExplore+
    .about = CellExplore mit Abkürzungen: lässt auf dem Rückweg Erledigtes aus.
    .needs = die reservierte Spur braucht rechte Winkel

# $near is the side with the hand on the wall and $far the other one: `side-left` or `side-right`.
# A `.why` stands under the room, where the robot's left is often the audience's right. So it names no side.
side-left = links
side-right = rechts
rule-own = Die Strategie entscheidet
    .why = Die Strategie hat diesen Zug gewählt.
rule-recording = Dem aufgezeichneten Rundgang folgen
    .why = Dieser Zug ist der nächste im aufgezeichneten Rundgang.
rule-go-home = Alles besucht: kürzester Weg nach Hause
    .why = Alle Zellen sind besucht, also nimmt der Roboter den kürzesten Weg nach Hause.
rule-recharge = Ladung reicht gerade heim: zum Aufladen fahren
    .why = Die Ladung reicht gerade noch für den Heimweg, also fährt der Roboter zum Aufladen zurück.
rule-resume = Zurück dorthin, wo die Strategie aufgehört hat
    .why = Jetzt reicht die Ladung dafür, also kehrt der Roboter dorthin zurück, wo er abbrechen musste.
rule-scout = Eine Zelle scheint zu weit: einen kürzeren Weg suchen
    .why = Die bekannten Wege zu einer Zelle sind zu lang für den Akku. Der Roboter sucht einen kürzeren, bevor die Strategie weitermacht.
rule-mop-up = Zellen holen, die ein kürzerer Weg erreichbar gemacht hat
    .why = Diese Zelle schien zuerst zu weit. Jetzt kennt der Roboter einen kürzeren Weg und holt sie nach.
rule-advance = Neue Zelle nebenan: die am weitesten { $near } betreten
    .why = Nebenan liegt eine neue Zelle. Der Roboter nimmt die, bei der seine Hand an der Wand oder an der eigenen Spur bleibt.
rule-backtrack = Keine: einen Schritt zurückgehen
    .why = Nebenan ist nichts Neues, also geht der Roboter einen Schritt zurück.
rule-split = Eigene Spur teilt den Rest: abgetrennten Teil zuerst
    .why = Eine Trennzelle! Der Roboter trifft seine eigene Spur. Er erledigt jetzt den abgetrennten Teil und zuletzt den in Richtung Start.
rule-split-in-order = Wand oder äußere Schicht teilt ihn: { $near } halten
    .why = Eine Trennzelle. Der Teil entlang der Wand ist ein Nebenraum und kommt ohnehin zuerst an die Reihe.
rule-return = Sackgasse: kürzester Weg zur letzten offenen Stelle
    .why = Nebenan ist nichts Neues. Der Roboter kürzt ab zur letzten Zelle, an der noch etwas offen ist.
rule-forward-near = Vorwärts: wenn offen, nach { $near }; äußere Ecke reservieren
    .why = Vorwärtsmodus. Die Wand weicht zurück: Der Roboter folgt ihr und reserviert die Außenkurve für den Rückweg.
rule-forward-straight = Sonst geradeaus; Zelle { $far } reservieren
    .why = Vorwärtsmodus. Der Roboter geht geradeaus und reserviert möglichst die Zelle auf der wandfernen Seite für den Rückweg.
rule-forward-far = Sonst nach { $far }
    .why = Vorwärtsmodus. Geradeaus ist zu, also dreht der Roboter von der Wand weg.
rule-backward = Festgefahren: über die reservierten Zellen zurück
    .why = Rückwärtsmodus. Der Roboter kehrt über die reservierten Zellen zurück, und wo es keine gibt, über die eigene Spur.
rule-backward-shortcut = Festgefahren: kürzester Weg zur letzten reservierten Zelle
    .why = Rückwärtsmodus. Der Roboter nimmt den kürzesten Weg zur letzten reservierten Zelle, die noch fehlt.
rule-division = Offene Zelle neben dem Rückweg: wieder vorwärts
    .why = Eine Abzweigzelle! Neben dem Rückweg öffnet sich ein neuer Teil, also geht es wieder vorwärts.

## Rivalen und Rover

strategy-nearest = Nächste Zelle
    .about = Geht immer zur nächstgelegenen unbesuchten Zelle.
rule-closest = Keine: kürzester Weg zur nächsten unbesuchten Zelle
    .why = Nebenan gibt es nichts Neues. Der Roboter geht zur nächstgelegenen Zelle, die er gesehen, aber noch nicht besucht hat.
strategy-bounce = Billiger Sauger
    .about = Prallt ohne Plan zufällig von den Wänden ab. Fertig wird er nur mit unserer Hilfe.
rule-bounce-spiral = Im Freien, ab und zu: in einer Spirale nach außen
    .why = Der Roboter fährt eine Spirale, bis er an eine Wand stößt.
rule-bounce-cross = Geradeaus weiterfahren
    .why = Der Roboter hält seinen Kurs, bis er anstößt. Er merkt sich nicht, wo er schon war.
rule-bounce-turn = An einer Wand: zufällig drehen
    .why = Der Roboter wählt zufällig eine neue Richtung.
rule-bounce-wall = Oder eine Weile der Wand folgen
    .why = Der Roboter folgt ein paar Schritte der Wand.
rule-bounce-help = Lange nichts Neues: zu einer verpassten Zelle führen lassen
    .why = Er hat lange nichts Neues gefunden, also führen wir ihn zu einer verpassten Zelle. Ein echter würde sie schmutzig lassen.

strategy-spiral-stc = Spiral-STC
    .about = Baut einen Baum aus 2×2-Blöcken und umrundet ihn einmal.
    .needs = die Blöcke aus 2×2 Zellen brauchen eine einzelne Ebene aus Quadraten
rule-stc-grow = Neuer Block { $near } oder voraus: den Baum dorthin erweitern
    .why = In diesem Block aus 2×2 Zellen war der Roboter noch nicht. Er hängt ihn an seinen Baum und betritt ihn.
rule-stc-circle = Sonst weiter im Block herum
    .why = Der Roboter umrundet weiter seinen Block aus 2×2 Zellen.
rule-stc-back = Block fertig: am Baum entlang zurück
    .why = Dieser Block und alle seine Äste sind erledigt. Der Roboter kehrt in den Block zurück, aus dem er kam.

strategy-rover = Rover
    .about = Plant einen Weg durch alles Gesehene und bessert ihn laufend nach.
rule-rover-discover = Neue Zellen: zuerst einplanen, die am weitesten { $near } betreten
    .why = Der Roboter hat eine neue Zelle entdeckt. In seinem Plan findet er keinen besseren Platz für sie, also geht er gleich hin.
rule-rover-replan = Andere Reihenfolge ist besser: umplanen
    .why = Mit dem, was er gerade gesehen hat, findet der Roboter eine bessere Reihenfolge für die offenen Zellen. Sie beginnt hier.
rule-rover-follow = Nichts Neues: die nächste Zelle des Plans betreten
    .why = Es ist keine neue Zelle aufgetaucht. Der Roboter betritt die nächste Zelle seines Plans.
rule-rover-cross = Nächste Zelle weiter weg: kürzester Weg dorthin
    .why = Die nächste Zelle des Plans liegt nicht nebenan. Der Roboter nimmt den kürzesten Weg dorthin, auch über besuchte Zellen.
rule-rover-glean = Ladung zu knapp für den Plan: heim, über neue Zellen
    .why = Die Ladung reicht nicht für die nächste Zelle des Plans. Rover fährt heim und wählt den Weg mit den meisten neuen Zellen.
rule-rover-set-out = Aufgeladen: zur nächsten wartenden Zelle, dann neu planen
    .why = Der Akku ist wieder voll. Rover fährt zur nächsten wartenden Zelle und plant die Fahrt von dort aus.

## Rand zuerst

strategy-boundary-first = Rand zuerst
    .about = Läuft die Wand ab und plant dann den Rest, als wäre er bekannt.
    .needs = die Strategie folgt der Wand eines ebenen Raums
rule-seek-wall = Noch keine Wand: weitergehen, bis eine kommt
    .why = Der Roboter ist mitten im Raum gestartet und sucht deshalb zuerst eine Wand.
rule-walk-wall = Die Wand einmal ablaufen, sie bleibt { $near }
    .why = Der Roboter behält eine Hand an der Wand, bis er wieder am Anfang der Runde steht.
rule-plan-rest = Kurzen Rundgang durch den nächsten offenen Teil planen
    .why = Der Roboter hält alle umschlossenen Zellen für frei, plant einen Rundgang durch den nächstgelegenen Teil und geht dorthin.
rule-follow-plan = Dem Plan folgen, Besuchtes auslassen
    .why = Der Roboter steuert die nächste neue Zelle seines Plans an.
rule-surprise = Geplante Zelle blockiert: umrunden, neu planen
    .why = Überraschung! Der Plan führt gegen eine Wand. Der Roboter verwirft ihn und umrundet zuerst diese Wand.

## Strategien, die als eigene Programme laufen

program-no-command = der Befehl ist leer
program-open-quote = im Befehl fehlt das schließende Anführungszeichen zu { $quote }
program-not-found = das Programm „{ $program }“ ist nicht zu finden; setze einen Pfad mit Leerzeichen in Anführungszeichen
program-windows-lines = die erste Zeile von „{ $program }“ endet wie unter Windows mit CR LF, daher wird ihr Interpreter nicht gefunden; speichere mit LF als Zeilenende, oder stell den Interpreter voran, etwa „python3 robot.py“
program-no-interpreter = die erste Zeile von „{ $program }“ nennt den Interpreter „{ $interpreter }“, den es nicht gibt
program-cannot-start = „{ $program }“ lässt sich nicht starten: { $cause }; vor ein Skript gehört vielleicht sein Interpreter, etwa „python3 robot.py“
program-gibberish = das Programm hat für Schritt { $step } „{ $line }“ geantwortet; eine Antwort beginnt mit einer der Richtungen { $dirs }
program-long-line = die Antwort des Programms für Schritt { $step } hat nach { $bytes } Bytes noch keinen Zeilenumbruch
program-silent = das Programm hat für Schritt { $step } nicht innerhalb von { $seconds } s geantwortet; es muss jede Antwort mit einem Zeilenumbruch beenden und den Ausgabepuffer leeren (flush)
program-not-reading = das Programm antwortet immer weiter, ohne seine Eingabe zu lesen
program-closed = das Programm hat vor Schritt { $step } seine Ausgabe geschlossen
program-exited = das Programm hat sich vor Schritt { $step } mit Status { $code } beendet
program-killed = das Programm wurde vor Schritt { $step } abgebrochen ({ $signal })
program-store-stub = das Programm endete mit Status 9009, wie das „python3“ von Windows, das nur auf den Microsoft Store verweist; versuche stattdessen „py“ oder installiere Python
program-last-words =
    { $cause }; seine Fehlerausgabe endet mit:
    { $words }

## Gegenspieler

adversary-corridor = Korridor
    .about = Baut einen Korridor passend zu den Entscheidungen des Roboters, bis er fast doppelt so weit gelaufen ist wie nötig.
adversary-blocks = Blöcke
    .about = Baut Block für Block einen Raum ohne Löcher, und jeder Block passt so schlecht wie möglich zu den ersten Schritten des Roboters.

corridor-opening = Ein Korridor führt in beide Richtungen. Wo er endet, lässt der Gegenspieler noch offen: Das hängt davon ab, wohin der Roboter geht.
corridor-waits = Der Roboter ist zurück am Start, aber erst { $cells } der { $size } Zellen des Raums gibt es. Also bleiben die Enden offen: Je länger der Korridor, desto teurer ein zweiter Gang.
corridor-closed = Der Roboter ist zurück am Start. Jetzt endet der Korridor auf beiden Seiten genau eine Zelle hinter der Stelle, an der er umgekehrt ist, und er muss alles noch einmal ablaufen.
corridor-fork = Der Roboter läuft immer weiter, also gabelt sich der Korridor. Ein Zweig wird zum anderen Ende führen, aber welcher, ist noch offen.
corridor-second-fork = Der Roboter versucht es am anderen Ende, also gabelt sich auch das. Der Zweig, den er zuerst ganz abläuft, wird zum Ring.
corridor-closed-fork = Der Roboter ist zurück am Start, ohne einen Zweig beendet zu haben. Jetzt endet jeder Gang genau eine Zelle hinter der Stelle, an der er umgekehrt ist, und er muss alle noch einmal ablaufen.
corridor-ring = Der Roboter ist diesem Zweig bis zum Ende gefolgt, also schließt der sich zum Ring. Der andere Zweig wird zur Sackgasse, und für deren letzte Zelle muss der Roboter zurück.

blocks-entered = Hier beginnt Block { $number }. Der Gegenspieler lässt seine Form noch offen und wartet ab, wohin der Roboter geht.
# $block ist `blocks-this` oder `blocks-last`.
blocks-settled = Auf diesen Schritt hat der Gegenspieler gewartet: Er formt { $block } so, dass der Roboter Zellen doppelt betreten muss. Der braucht hier mindestens { $steps } Schritte, wo { $cells } gereicht hätten.
blocks-settled-repeat = Der Roboter ist über seine eigene Spur gelaufen, also legt der Gegenspieler { $block } jetzt fest. Der Roboter braucht hier mindestens { $steps } Schritte, wo { $cells } gereicht hätten.
blocks-this = diesen Block
blocks-last = den letzten Block

## Dateien

file-error = { $file }: { $cause }
file-error-on-line = { $file }, Zeile { $line }: { $cause }
file-error-at = { $file }, Zeile { $line }, Spalte { $column }: { $cause }
file-not-found = diese Datei oder diesen Ordner gibt es nicht
file-not-found-nor-level = es gibt weder eine Datei noch ein eingebautes Level mit diesem Namen; „gridrover levels“ listet sie auf
file-no-permission = der Zugriff ist nicht erlaubt
file-is-folder = das ist ein Ordner, keine Datei
file-not-regular = das ist keine gewöhnliche Datei
file-disk-full = der Datenträger ist voll
file-cannot-save = nicht gespeichert: { $cause }
file-is-input = nicht gespeichert: Derselbe Befehl liest diese Datei; wähle einen anderen Namen oder ersetze sie mit --force
file-holds-other = nicht gespeichert: Die Datei dort enthält { $what }; wähle einen anderen Namen oder ersetze sie mit --force
file-holding =
    .level = einen Raum
    .tour = einen Rundgang
    .lesson = eine Lektion
    .homework = eine Hausaufgabe
    .backup = eine Sicherung
    .codes = Codes von Abgaben
    .other = etwas anderer Art
    .table = die Ergebnisse einer Klasse
file-empty = die Datei ist leer
file-unknown-format = das ist kein Level, Rundgang, Textraum oder CSV-Raster, keine Moving-AI- oder ROS-Karte und kein PNG-, PGM-, BMP- oder JPEG-Bild
file-save-as-csv = das ist ein ZIP-Archiv oder eine Arbeitsmappe; entpacke es oder speichere das Blatt als CSV
file-save-as-png = { $kind }-Dateien werden nicht gelesen; speichere den Plan als PNG
file-unknown-extension = mit der Endung „{ $extension }“ lässt sich kein Raum speichern; zur Wahl stehen { $known }

file-too-long = die Datei ist größer als die erlaubten { $mebibytes } MiB
file-too-many-lines = die Datei hat mehr als die erlaubten { $lines } Zeilen
file-grid-too-large = ein Raster von { $size } ist zu groß: erlaubt sind { $side } Zellen je Seite und { $area } insgesamt
file-picture-too-large = ein Bild von { $width } × { $height } ist zu groß: erlaubt sind { $side } Pixel je Seite und { $area } insgesamt
file-too-deep = Klammern sind mehr als { $depth } Ebenen tief geschachtelt
file-too-many-values = die Datei enthält mehr Werte, als ein Raum je braucht

file-no-free-cell = der Raum hat keine freie Zelle
file-start-blocked = der Start { $cell } ist keine freie Zelle
file-second-start = das ist ein zweiter Start; der erste ist die Zelle { $cell }
file-no-rows = die Datei enthält keine Zellenreihen
file-ragged = diese Reihe hat die Länge { $found }, andere haben { $wanted }; fülle die kurzen auf
file-uneven-floors = diese Etage hat die Höhe { $found }, die erste aber { $wanted }
file-floors-need-cubes = der Raum hat { $floors } Etagen, und das geht nur mit dem Gitter „cube“
file-unknown-letter = „{ $letter }“ (U+{ $code }) ist keine Zelle; nimm # für Wand, . für Boden und S für den Start
file-ambiguous-space = dieses Leerzeichen kann Wand oder Boden sein, denn der Raum hat Zeichen für beides; schreibe # oder ., oder gib --wall space oder --floor space an
file-shifted-row = diese Reihe ist um eine halbe Zelle verschoben; wenn die Zellen Sechsecke sind, wähle das Gitter „hex“

file-header-lacks = im Kopf fehlt „{ $key }“
file-bad-side = { $key } ist „{ $value }“, und das ist keine mögliche Anzahl von Zellen
file-wrong-width = diese Reihe hat die Länge { $found }, im Kopf steht aber width { $wanted }
file-wrong-height = die Zahl der Reihen ist { $found }, im Kopf steht aber height { $wanted }
file-unknown-terrain = „{ $letter }“ ist kein Gelände; . G S sind frei und @ O T W blockiert; --wall und --floor benennen andere

file-bad-ron = das ist hier nicht gültig: { $detail }
    .word = „{ $word }“ ist hier unbekannt; möglich sind: { $words }
    .bare = hierher gehört ein Wort ohne Anführungszeichen
    .comma = davor fehlt ein Komma, vielleicht am Ende der Zeile darüber
file-no-version = die Datei braucht eine Version, etwa „version: { $newest }“
file-newer-version = die Datei hat Version { $version } und braucht ein neueres Gridrover; dieses liest bis Version { $newest }
file-keeps-newer-version = nicht gespeichert: die vorhandene Datei hat Version { $version } und stammt von einem neueren Gridrover; wähle einen anderen Namen
file-no-moves = der Rundgang hat eine Strategie, aber keine „moves“

file-bad-picture = das Bild ist beschädigt: { $detail }
file-picture-cut-off = das Bild bricht vor seinem Ende ab
file-bad-threshold = die Schwelle muss zwischen 0 und 1 liegen, nicht bei { $threshold }
file-bad-cell-size = eine Zelle muss mindestens ein Pixel oder Zeichen breit sein, oder eine Länge über 0 haben
file-no-picture = das ist kein PNG-, PGM-, BMP- oder JPEG-Bild
file-bad-yaml = das ist kein gültiges YAML: { $detail }
file-ros-too-long = die YAML-Datei einer ROS-Karte ist größer als die Grenze von { $kibibytes } KiB
file-ros-lacks = der ROS-Karte fehlt „{ $key }“
file-key-twice = „{ $key }“ steht zweimal da, mit verschiedenen Werten
file-ros-bad-value = { $key } ist „{ $value }“, muss aber { $wanted } sein
file-ros-fraction = eine Zahl von 0 bis 1
file-ros-length = eine Zahl über 0
file-ros-switch = 0 oder 1
file-ros-mode = trinary, scale oder raw
file-ros-image = das Bild „{ $image }“ der Karte lässt sich nicht lesen: { $cause }
file-bad-field = „{ $value }“ ist keine Zelle; nimm 1 für Wand, 0 für Boden und S für den Start, oder benenne den Wert mit --wall oder --floor
file-ambiguous-blank = dieses leere Feld kann Wand oder Boden sein, denn die Tabelle hat Werte für beides; schreibe 1 oder 0, oder gib --wall empty oder --floor empty an

file-skips-prose = Zeile { $line } wird nicht als Teil des Raums gelesen: „{ $text }“
file-skips-labels = die erste Spalte enthält Beschriftungen und wird nicht als Teil des Raums gelesen
file-may-have-floors = Leerzeilen werden übersprungen; wenn sie { $floors } Etagen trennen, wähle das Gitter „cube“
file-not-utf8 = ein Zeichen an dieser Stelle ist nicht lesbar, weil die Datei kein gültiges UTF-8 ist; speichere sie als UTF-8
file-unknown-is-free = der Schwellwert ist { $threshold }, also gilt das Grau für unbekanntes Gelände als frei; ein Schwellwert von { $usual } blockiert es
file-unknown-is-blocked = das Grau für unbekanntes Gelände ist blockiert, obwohl free_thresh es freigäbe; --threshold { $threshold } gibt es frei
file-light-lines = das Bild lässt zwei Lesarten zu: Die dünnen hellen Linien sind Wände, wie hier und mit --invert, oder Gänge, mit --threshold 0.5
file-drops-infield = das Band zwischen zwei geschlossenen Linien gilt als Rennstrecke, Innenfeld und Rand werden weggelassen; --start { $cell } oder eine Zelle des Innenfelds behält sie
file-ros-image-moved = „{ $image }“ gibt es nicht, deshalb wird das gleichnamige Bild neben der Karte gelesen
file-grey-paper = Papier oder Boden sind nicht weiß, deshalb steigt der Schwellwert auf { $threshold }
file-cell-size = eine Zelle ist { $pixels } Pixel breit; mit Zellgröße 1 bleibt jedes Pixel erhalten
file-cell-size-ros = eine Zelle ist { $pixels } Pixel oder { $millimetres } mm breit; mit Zellgröße 1 bleibt jedes Pixel erhalten
file-drops-outside = der leere Rand um das Gebäude wird weggelassen; --start { $cell } nimmt ihn
file-ignores-picture-options = Zellgröße und Schwellwert gelten für Bilder und ROS-Karten und bewirken hier nichts
file-ignores-invert = dieses Format legt selbst fest, welche Zellen Wände sind, und wird deshalb nicht umgekehrt
file-ignores-legend = die Zeichen eines Levels stehen fest, daher wirken --wall und --floor nicht
file-ignores-letters-per-cell = --letters-per-cell gilt für Texträume und wirkt hier nicht
file-no-grid = das ist kein Level, Textraum, Tabellenblatt oder Bild, keine Karte und keine YAML-Datei einer ROS-Karte; ist es ein Gitter aus Zeichen, benenne sie mit --wall und --floor
file-unknown-symbol = „{ $letter }“ (U+{ $code }) ist keine bekannte Zelle; benenne das Zeichen mit --wall oder --floor, oder nimm # für Wand, . für Boden und S für den Start
file-second-start-in-text = das ist ein zweiter Start; der erste ist die Zelle { $cell }; bedeutet das Zeichen etwas anderes, benenne es mit --wall oder --floor
file-no-floor-symbol = der Raum hat keine freie Zelle; benenne seine Zeichen mit --wall und --floor, oder versuch --invert
file-no-light-pixel = der Raum hat keine freie Zelle; ist sein Boden dunkel, versuch --invert oder ein höheres --threshold
file-no-light-cell = der Raum hat keine freie Zelle; versuch ein kleineres --cell-size, oder --invert, wenn sein Boden dunkel ist
file-start-beyond = der Start { $cell } liegt außerhalb des Gitters, dessen Zellen von 0,0 bis { $last } reichen
file-other-part = der genommene Teil hat { $taken } Zellen und beginnt bei { $start }; der größte andere hat { $count }, und --start { $cell } nimmt ihn
file-drops-unknown = das helle Grau um die Karte gilt als unbekannt und wird weggelassen; --start { $cell } nimmt es
file-legend-guessed = gelesen als { $legend }; --wall und --floor ändern das
file-symbol-absent = im Raum kommt „{ $symbol }“ nicht vor
file-symbol-twice = „{ $symbol }“ ist zugleich als Wand und als Boden benannt
file-first-room = nur der erste Raum wird gelesen; ein weiterer beginnt in Zeile { $line }
file-walls-between = die Wände stehen zwischen den Feldern, daher wird jedes Feld, jeder Durchgang und jeder Pfosten eine Zelle; --letters-per-cell 1 behält jedes Zeichen
file-is-wide = jede Zelle ist { $letters } Zeichen breit; --letters-per-cell 1 behält jedes Zeichen
file-may-be-wide = jedes Zeichen steht { $letters }-mal; sind die Zellen so breit gezeichnet, gib --letters-per-cell { $letters } an
file-array-abridged = NumPy hat einen Teil dieses Arrays ausgelassen; speichere es mit numpy.save oder numpy.savetxt
file-wrong-count = die Liste hat { $found } Zellen, aber die Größe ist { $width } × { $height }
file-bad-obstacle = das Hindernis { $value } ist keine Zelle eines Gitters von { $width } × { $height }
file-tiles-damaged = die Kacheln dieser Ebene sind nicht lesbar: „{ $name }“ ist beschädigt oder hat nicht { $width } × { $height } davon
file-bad-tiled = diese Tiled-Karte ist nicht lesbar: { $detail }
file-tiled-no-layer = diese Tiled-Karte hat keine Kachelebene und keine Objekte auf einer Ebene namens „Wände“ oder „Kollision“
file-too-many-tiles = die Ebenen haben zusammen mehr als die Grenze von { $tiles } Kacheln
file-too-many-tilesets = die Karte hat mehr als die Grenze von { $tilesets } Kachelsätzen
file-too-many-objects = die Objekte der Karte sind zu viele oder zu groß; male die Wände auf eine Kachelebene
file-xml-cut-off = diese XML-Datei bricht vor ihrem Ende ab
file-too-many-elements = die Datei überschreitet die Grenze von { $elements } Elementen in bis zu { $depth } Stufen
file-layers-do-not-block = die Kacheln von { $names } sind keine Wände; dafür muss die Ebene „Wände“ oder „Kollision“ heißen
file-objects-do-not-block = die Objekte von { $names } sind keine Wände; dafür muss die Ebene „Wände“ oder „Kollision“ heißen
file-objects-block = ein Kollisionsobjekt blockiert die Zellen, deren Mitte es bedeckt
file-skips-hidden = ausgeblendete Ebenen werden weggelassen: { $names }
file-tiled-lacks-files = { $names } ist nicht lesbar, also fehlen etwaige Kollisionsformen daraus
file-first-level = nur das erste Level, „{ $name }“, wird gelesen; für ein anderes lass LDtk die Level in eigene Dateien speichern und öffne dessen Datei
file-ldtk-level = das LDtk-Level „{ $level }“ ist nicht lesbar: { $cause }
file-ldtk-no-intgrid = dieses LDtk-Level hat keine IntGrid-Ebene; füge eine hinzu und male die Wände darauf
file-list-not-grid = das ist eine Liste von Zellen oder Ecken und kein Raster; ein Raum braucht eine Zeile für jede Reihe von Zellen, mit 1 für Wand und 0 für Boden, oder ein Bild seines Grundrisses
file-table-not-grid = die Werte dieser Tabelle wiederholen sich kaum, also ist sie kein Raster von Zellen; ein Raum hat 1 für Wand und 0 für Boden
file-bad-json = das ist kein gültiges JSON: { $detail }
file-json-without-room = diese JSON-Datei enthält keinen Raum; sie braucht eine Liste von Zeilen, eine Karte aus Tiled oder LDtk oder „width“ und „height“ mit „data“ oder „obstacles“
file-may-be-inverted = 0 gilt als Boden, liegt aber wie eine Wand um den Raum; ist 1 der Boden, nimm --invert
file-bad-xml = das ist kein gültiges XML: { $detail }
file-npy-damaged = dieses NumPy-Array ist beschädigt oder abgeschnitten
file-npy-unsupported = dieses NumPy-Array hat die Form ({ $shape }) und den Typ { $kind }; ein Raum braucht Zeilen und Spalten aus Zahlen
file-has-no-scale = nur eine ROS-Karte sagt, wie viele Meter ein Pixel misst; gib die Zellgröße in Pixeln an
file-painted-floor = der Boden ist farbig, daher wird die Schwelle auf { $threshold } angehoben; ist der dunkle Teil der Boden, nimm --invert
file-dark-floor = das Bild lässt zwei Lesarten zu: Boden ist der dunkle Grund, wie hier und mit --invert, oder die hellen Teile, mit --threshold 0.5
file-mostly-dark = das Bild ist großteils dunkel und lässt zwei Lesarten zu: Boden sind die hellen Teile, wie hier und mit --threshold { $threshold }, oder die dunklen, mit --invert
file-dark-hangs-together = der helle Teil zerfällt in Stücke, daher gibt es zwei Lesarten: Boden ist der helle Teil, wie hier und mit --threshold { $threshold }, oder der dunkle, mit --invert
file-outlined-floor = der Boden ist, was innerhalb des farbigen Umrisses liegt; --threshold geht stattdessen nach der Dunkelheit
file-grid-lines = die Linien zwischen den Feldern sind keine Wände; ein Feld ist { $pixels } Pixel breit
file-door-swings = { $count ->
        [one] 1 dünner Bogen gilt als Aufschlag einer Tür und ist keine Wand
       *[other] { $count } dünne Bögen gelten als Aufschläge von Türen und sind keine Wände
    }
file-ros-translucent = nicht ganz deckende Pixel sind unbekannt, wie in Nav2 seit Jazzy; ROS 1 und Humble lesen { $count } davon als frei
file-ros-borderline = Pixel bis einschließlich free_thresh sind frei, wie in Nav2 seit Jazzy; ROS 1 und Humble sperren { $count } davon
file-ros-raw-negated = negate wirkt im Modus raw nicht, wie in Nav2; ROS 1 wendet es an
meaning-wall = Wand
meaning-floor = Boden
meaning-start = Start
meaning-unknown = unbekannt
legend-group = { $meaning } { $symbols }
legend-groups = { $first }, { $rest }
file-left-out = { $count ->
        [one] 1 freie Zelle ist vom Start aus nicht erreichbar und wird weggelassen
       *[other] { $count } freie Zellen sind vom Start aus nicht erreichbar und werden weggelassen
    }
file-kept-in-pieces = { $count ->
        [one] 1 freie Zelle ist vom Start aus nicht erreichbar; --one-part blockiert sie
       *[other] { $count } freie Zellen sind vom Start aus nicht erreichbar; --one-part blockiert sie
    }
file-heading-fitted = der Roboter kann in seiner ersten Zelle nicht nach { $wanted } blicken und blickt deshalb nach { $heading }

file-holds-one-floor = dieses Format fasst eine Etage, der Raum hat aber { $floors }; wähle .ron oder .txt
file-read-only-format = dieses Format lässt sich lesen, aber nicht schreiben
file-loses-lattice = dieses Format merkt sich das Gitter nicht; lies die Datei als „{ $lattice }“ oder speichere als .ron
file-loses-start = dieses Format merkt sich den Start { $cell } nicht
file-loses-heading = dieses Format merkt sich die Blickrichtung { $heading } nicht
file-loses-battery = dieses Format speichert den Akku für { $steps } Schritte nicht; .ron tut es
file-loses-moves = dieses Format fasst den Raum des Rundgangs, aber nicht seine Schritte

## Built-in levels

shelf-showcase = Schaustücke
shelf-paper = Aus dem Artikel
shelf-hex = Sechsecke
shelf-triangle = Dreiecke
shelf-cube = Würfel
shelf-campaign = Kampagne

# The English names and descriptions are in the level files.

level-gallery = Galerie
    .description = Ein Museum nach Feierabend. Der Roboter sieht nur eine Zelle weit, muss jeden Saal besuchen und wieder nach Hause finden.
level-flat = Wohnung
    .description = Der Alltag eines Saugroboters: Türen, ein Flur und Möbel, die im Weg stehen.
level-garden = Garten
    .description = Wege zwischen Beeten, rund um einen Teich. Jedes Beet ist ein Loch, also führt immer noch ein anderer Weg herum.
level-cave = Höhle
    .description = Zerklüftete Kammern ohne Löcher. SmartDFS schält jede Kammer von der Wand nach innen.
level-warehouse = Lagerhalle
    .description = Regale, Paletten und Laderampen. Ein zwei Zellen breiter Gang hat eine Spur hinein und eine hinaus.
level-castle = Burg
    .description = Vier Türme, ein Wehrgang, ein Hof und ein Bergfried: Ringe in Ringen.
level-arena = Arena
    .description = Der Roboter startet im Freien, ohne Wand zum Folgen. Jede Strategie zieht auf ihre Art los.

level-first-room = Der erste Raum
    .description = Jede Zelle besuchen und heimkehren, mit Blick nur auf die vier Nachbarn. Kein Rundgang ist kürzer als die 20 Zellen.
level-thin = Dünner Raum
    .description = 36 Zellen und 74 Kanten. Ohne Platz zum Wenden braucht selbst der beste Rundgang 2C − 2 Schritte.
level-thick = Dicker Raum
    .description = Dieselben 36 Zellen mit nur 24 Kanten. Wenige Kanten bedeuten wenige doppelte Besuche.
level-dfs-waste = Doppelter Weg
    .description = DFS steht am Ende neben dem Start und geht doch den ganzen Weg zurück. Das sind 82 Schritte, wo 42 genügen.
level-shortcut-home = Die Abkürzung
    .description = Die erste Verbesserung von SmartDFS: Ist der obere Saal fertig, ist es in 3 Schritten wieder draußen, statt alle zurückzugehen.
level-split-cell = Trennzelle
    .description = Die zweite Verbesserung von SmartDFS: Trifft es auf die eigene Spur, erledigt es erst den fernen Saal und muss nie wieder in den Gang.
level-layers = Schichten
    .description = SmartDFS schält einen Raum wie eine Zwiebel. Mit jeder der fünf Schichten verschwinden mindestens 8 Kanten.
level-component-one = Typ I: umschlossen
    .description = An der Trennzelle umgibt die aktuelle Schicht den fernen Teil schon ganz. Er ist vom Typ I und kommt zuerst dran.
level-component-two = Typ II: unberührt
    .description = An der Trennzelle hat die aktuelle Schicht den fernen Teil noch gar nicht erreicht. Er ist vom Typ II und kommt zuerst dran.
level-component-three = Typ III: begonnen
    .description = Die aktuelle Schicht führt erst ein Stück um den großen Saal. Das ist Typ III: Er führt nach Hause und wartet deshalb bis zuletzt.
level-corridor-3 = Drei Spuren
    .description = Der schlimmste Fall für SmartDFS: Die Mittelspur endet fern vom Start. 54 Schritte für 42 Zellen, und längere Gänge nähern sich 4/3.
level-narrow-passages = Engstellen
    .description = In einem Gang der Breite 2 wird jede Zelle einmal betreten, bei Breite 1 zweimal. Besser kann es dort kein Rundgang.
level-tight-smart = Knapp: SmartDFS
    .description = Breite Stellen helfen nicht immer: Hier braucht SmartDFS genau seine Schranke von C + E/2 − 3 Schritten.
level-straw-man = Strohmann
    .description = Wer zuerst die Wand abläuft, lässt am fernen Ende eine Zelle übrig. Sie zu holen macht den Rundgang fast doppelt so lang wie nötig.
level-holes = Löcher
    .description = Zwischen Säulen verliert SmartDFS seine Garantie: Es braucht 162 Schritte, seine Schranke für Räume ohne Löcher ergäbe 145.
level-reserved-lane = Reservierte Spur
    .description = CellExplore hält die Zellen zu seiner Rechten für den Rückweg frei. Hier kommt es heim, ohne eine Zelle zu wiederholen.
level-division-cell = Abzweigzelle
    .description = Auf dem Rückweg tauchen neben der Spur unreservierte Zellen auf. An einer solchen Abzweigzelle geht CellExplore wieder vorwärts.
level-winding = Gewundener Gang
    .description = Ein Gang ungerader Breite kostet einen zusätzlichen Durchlauf, und Kurven verlängern ihn. Für sie steht die Windung W.
level-tight-explore = Knapp: CellExplore
    .description = Mit einem Loch und W = 2 braucht CellExplore genau seine Schranke von C + E/2 + 3H + W − 2 Schritten.

level-honeycomb = Bienenwabe
    .description = Die Runde einer Biene durch sieben Kammern. Jede Zelle hat sechs Nachbarn, also gibt es mehr Wege zum Abbiegen.
level-hex-layers = Sechs Seiten
    .description = Schichten gibt es auch auf Sechsecken: SmartDFS windet sich ohne Wiederholung durch alle sechs und geht dann heim.
level-snowflake = Schneeflocke
    .description = Dünne Arme muss man auf jedem Gitter zweimal gehen. Ohne Löcher hält SmartDFS auf Sechsecken C + E/4 − 5/2 Schritte ein.
level-blossom = Blüte
    .description = Sechs Trennzellen zerlegen die Blüte, und SmartDFS erledigt einen Teil nach dem anderen.
level-wheel = Rad
    .description = Sechs Speichen machen sechs Löcher. SmartDFS wird fertig, aber kein Satz verspricht einen kurzen Rundgang.

level-star = Stern
    .description = Ein Dreieck hat nur drei Nachbarn, und jede der sechs Spitzen ist eine Sackgasse.
level-gem = Edelstein
    .description = Auf Dreiecken zählt zur Schicht, was die vorige berührt, und sei es an einer Ecke. SmartDFS hält C + E − 4 Schritte ein.
level-butterfly = Schmetterling
    .description = An der Taille trifft der Roboter auf die eigene Spur. Wegen dieser Trennzelle erledigt er zuerst den fernen Flügel.
level-rose-window = Fensterrose
    .description = Sieben Scheiben sind sieben Löcher. Keine Schranke gilt, und doch wiederholt SmartDFS kaum eine Zelle.

level-tower = Turm
    .description = Vier Etagen, durch Treppen verbunden. Ein Würfel hat sechs Nachbarn, und für CellExplore ist hier keine Schranke bewiesen.
level-pyramid = Pyramide
    .description = Vier offene Etagen, jede kleiner als die darunter. Der Roboter kann von den meisten Zellen aus die Etage wechseln.
level-skybridge = Himmelsbrücke
    .description = Zwei Häuser, die nur ganz oben verbunden sind. Der Weg nach nebenan führt hinauf, hinüber und wieder hinunter.
level-atrium = Atrium
    .description = Eine Halle und zwei Emporen mit einem Aufzug in jeder Ecke. Kreise führen jetzt nicht nur rundherum, sondern auch nach oben.

level-c01 = Komm heim
    .description = Besuche jede Zelle und kehre dann zum Start zurück. Du siehst nur die Zellen direkt neben dir.
level-c02 = Hin und zurück
    .description = Jede wiederholte Zelle kostet einen Schritt. Geh auf einem Weg hin und auf einem anderen zurück.
level-c03 = Es hilft nichts
    .description = Manche Zellen musst du zweimal betreten. Nimm eine Sackgasse mit, wenn du vorbeikommst: Billiger wird sie nicht.
level-c04 = Hand an der Wand
    .description = Lass die Wand immer zu deiner Linken, dann führt sie dich nach Hause.
level-c05 = Spur frei!
    .description = Lass die Zellen neben dir für später übrig. Sie sind dein Rückweg.
level-c06 = Ellbogenfreiheit
    .description = Denk früh ans Ende: Deine letzte neue Zelle sollte neben dem Start liegen.
level-c07 = Der Reihe nach
    .description = Erledige alles, was abzweigt, bevor du weitergehst. Dafür zurückzukommen ist ein Umweg.
level-c08 = Einer bleibt übrig
    .description = Gehen die Spuren nicht paarweise auf, bleibt eine übrig. Im Zickzack schaffst du zwei Spuren auf einmal.
level-c09 = Abgeschnitten
    .description = Triffst du auf deine eigene Spur, zerfällt der Rest vielleicht in zwei Teile. Nimm zuerst den, der nicht nach Hause führt.
level-c10 = Im Weg
    .description = Nicht jede Wand ist die Außenwand. Was dir im Weg steht, lässt sich vielleicht umrunden.
level-c11 = Nur weiter
    .description = Kehr nicht zu früh um. Der Weg nach vorn kann der kürzeste Weg nach Hause sein.
level-c12 = Schachbrett
    .description = Denk dir die Zellen schwarz und weiß: Jeder Schritt wechselt die Farbe. Hat eine Farbe mehr Zellen, sind Wiederholungen unvermeidlich.
level-c13 = Keine Krümel
    .description = Eine einzige vergessene Zelle kann einen langen Weg kosten. Achte darauf, was du zurücklässt.
level-c14 = Rand zuerst
    .description = Fern der Wände erfährst du wenig. Geh zuerst am Rand entlang und plane dann den Rest.
level-c15 = Kleine Störungen
    .description = Schon eine Kleinigkeit kann deine Spur unterbrechen. Weich aus und nimm die Spur wieder auf.
level-c16 = Nur ein Zugang
    .description = Gibt es nur einen Weg hinein, ist er auch der Weg hinaus. Hör dort auf, wo du hereingekommen bist.
level-c17 = Innenbahn
    .description = Wenn du eine Strecke noch einmal gehen musst, nimm jede Kurve innen.
level-c18 = Kreuzwege
    .description = Wenn Wege wieder zusammentreffen, merk dir, was noch offen ist, und sammle es auf dem Heimweg ein.
level-c19 = Alles zusammen
    .description = Halte eine Spur frei, erledige, was abzweigt, und heb dir den Heimweg bis zuletzt auf.
level-c20 = Sechs Wege
    .description = Jetzt hat jede Zelle sechs Nachbarn. Drei Zellen bilden schon einen Kreis, also nimmst du einzelne leicht mit.
level-c21 = Fleißige Biene
    .description = Alte Tricks helfen auch auf neuen Zellen: Halte eine Spur frei, egal, was du umrunden musst.
level-c22 = Drei Wege
    .description = Nur noch drei Nachbarn, und der kürzeste Kreis hat sechs Schritte. Lass nichts liegen.
level-c23 = Schau nach oben
    .description = Zellen können jetzt auch über und unter dir liegen. Behandle eine andere Etage wie einen Nebenraum.
level-c24 = Die große Runde
    .description = Der Weg hinunter muss nicht der sein, den du heraufgekommen bist. Nutze alles, was du gelernt hast.
level-c25 = Aufladen
    .description = Dein Akku reicht nur für wenige Schritte. Komm zum Aufladen heim und fahr wieder los.
level-c26 = Zwei Spuren
    .description = Auch der Heimweg kostet Ladung. Fahr auf einer Spur hin und auf einer anderen zurück, dann geht kein Schritt verloren.
level-c27 = Ferne zuerst
    .description = Fahr weit, solange der Akku voll ist. Zellen nahe am Start können bis zum Rückweg warten.
level-c28 = Unerreichbar
    .description = Manche Zellen sind für jede Fahrt zu weit. Besuche alle, von denen du noch heimkommst.
level-c29 = Abkürzung
    .description = Eine Zelle, die zu weit scheint, kann auf einem anderen Weg nah sein. Jeder gefundene Weg bleibt bekannt.
level-c30 = Frühjahrsputz
    .description = Eine ganze Wohnung mit kleinem Akku. Mach jedes ferne Zimmer fertig, solange du dort bist.
level-c31 = Licht an
    .description = Diesmal ist nichts versteckt. Schau erst hin und geh dann los.
level-c32 = Der Steg
    .description = Du musst mehr als einmal hinüber.
level-c33 = Gießkanne
    .description = Die Tülle ist eng, und du musst auch wieder hinaus.
level-c34 = Zwei Apfelbäume
    .description = Welche Seite jedes Baums hebst du dir für später auf?
level-c35 = Hinter der Hecke
    .description = Denk rückwärts: Woher kommen deine letzten Schritte?
level-c36 = Besenkammer
    .description = Manche Zellen lassen dir gar keine Wahl.
level-c37 = Wachturm
    .description = Du musst nicht dort zu denken anfangen, wo du losgehst.
level-c38 = Schießscharten
    .description = Was bleibt vom Raum, wenn die Wachposten erledigt sind?
level-c39 = Festmahl
    .description = Hinter dem Tisch ist es eng. Das ist eine gute Nachricht.
level-c40 = Kapelle
    .description = Alles, was du sicher weißt, verrät dir noch etwas mehr.
level-c41 = Rüstkammer
    .description = Es gibt nur einen Rundweg, und raten musst du nie.
level-c42 = Neun Blumen
    .description = Neun Zellen. Warum reichen neun Schritte nie?
level-c43 = Gummistiefel
    .description = Bei manchen Zellen lohnt ein zweiter Besuch, bei anderen nicht.
level-c44 = Sonnenuhr
    .description = Merk dir, wo du zweimal warst. Was haben diese Zellen gemeinsam?
level-c45 = Terrassen
    .description = Sieh dir die Zellen am Hang an. Liegen zwei davon Seite an Seite?
level-c46 = Vogeltränke
    .description = Linker Fuß, rechter Fuß. Welcher landet auf welcher Zelle?
level-c47 = Obstgarten
    .description = Zähl, bevor du losgehst, und gib jeden Extraschritt mit Bedacht aus.
level-c48 = Nebenan
    .description = Musst du dort hinaus, wo du hereingekommen bist?
level-c49 = Zwillingszimmer
    .description = Die Zimmer sehen gleich aus. Passt derselbe Weg für beide?
level-c50 = Gästeflügel
    .description = Durchs mittlere Zimmer kommst du zweimal. Wie viel erledigst du wann?
level-c51 = Lange Galerie
    .description = Nimm dir jeden Raum einzeln vor. Wo beginnt dein Weg darin, wo endet er?
level-c52 = Bergfried
    .description = Wo du einen Saal verlässt, entscheidet über den nächsten.
level-c53 = Umzugstag
    .description = Geh ruhig nachsehen. Es beißt nicht.
level-c54 = Das Paket
    .description = Zwei erste Schritte. Ohne das Tuch wären beide recht.
level-c55 = Abstellraum
    .description = Was nützt eine Nachricht, die zu spät kommt?
level-c56 = Geburtstag
    .description = Zwei Geschenke. Hältst du das Warten aus?
level-c57 = Frisch gestrichen
    .description = Eine Antwort ändert deinen Weg durch das ganze Zimmer.
level-c58 = Gästezimmer
    .description = Du kannst nachsehen, ohne daraufzutreten.
level-c59 = Dachboden
    .description = Welche Schritte würdest du bei jeder Antwort machen?
level-c60 = Maulwurfshügel
    .description = Schau dem Roboter einmal zu. Dann stell ihm etwas in den Weg.
level-c61 = Gartenzwerg
    .description = Dieser Roboter mag Wände. Und wenn eine nirgendwohin führt?
level-c62 = Schubkarre
    .description = Dieser hier mag seine Quadrate ganz.
level-c63 = Blumentöpfe
    .description = Er denkt nie voraus. Was könnte er liegen lassen?
level-c64 = Vogelscheuchen
    .description = Bei Zellen, die er nicht gesehen hat, ist er sehr gutgläubig.
level-c65 = Zwei Igel
    .description = Der beste erste Block macht allein vielleicht nicht viel her.
level-c66 = Kaninchenbau
    .description = Er verlässt sich auf die Spur neben sich. Und wenn die abreißt?
level-c67 = An der Nase herum
    .description = Auf diesem Rasen ist er gut. Finde zwei Blöcke, die zusammenspielen.
level-c68 = Sieben Waben
    .description = Auf Quadraten bräuchtest du für sieben Zellen mindestens acht Schritte.
level-c69 = Honigtropfen
    .description = Hier darfst du ganz spitz abbiegen.
level-c70 = Wachsdeckel
    .description = Eine Zelle mehr muss nur einen Schritt mehr kosten.
level-c71 = Schwänzeltanz
    .description = Der gerade Weg ist nicht immer der kurze.
level-c72 = Wespe
    .description = Bei so vielen Wegen verirrt man sich schwer. Hilf ein wenig nach.
level-c73 = Bei der Königin
    .description = Halte dir einen Weg frei, um alles mitzunehmen, was auftaucht.
level-c74 = Glücksklee
    .description = Lohnt es sich, etwas anzufangen, das du nicht zu Ende bringst?
level-c75 = Vorhang
    .description = Diesmal hilft es nicht, schnell hinzulaufen und nachzusehen.
level-c76 = Zwei Gespenster
    .description = Such für jede Antwort einen Rundgang. Wie weit laufen sie gleich?
level-c77 = Zugbrücke
    .description = Welche Wahl bleibt dir noch, wenn die Antwort kommt?
level-c78 = Maskenball
    .description = Es kommt darauf an, von welcher Seite du nachsiehst.
level-c79 = Geheimgang
    .description = Ein Plan, der nur zu einer Antwort passt, ist bloß ein Wunsch.
level-c80 = Schatzkammer
    .description = Verbrauch keine Zelle, die du noch brauchen könntest.
level-c81 = Drei Blüten
    .description = Außen herum ist es leicht. Und die Mitte?
level-c82 = Seerosenblatt
    .description = Achte darauf, wo sechs Zellen zusammenstoßen und wo nicht.
level-c83 = Tannenbaum
    .description = Bei jeder Zelle, durch die du gehst, bleibt eine Seite übrig.
level-c84 = Herbstlaub
    .description = Kurz hinein und wieder hinaus ist manchmal billiger als außen herum.
level-c85 = Frühbeet
    .description = Eine einzige Kiste kann hier einen ganzen Ring sperren.
level-c86 = Die Eule
    .description = Fang bei den Augen an. Sie lassen dir wenig Wahl.
level-c87 = Felsvorsprung
    .description = Du kannst an mehr als einer Stelle klettern.
level-c88 = Hufeisen
    .description = Wer sagt, dass du ein Stockwerk fertig haben musst, bevor du es verlässt?
level-c89 = Vier Schächte
    .description = Durch jeden Schacht musst du, hinauf oder hinunter. In welcher Folge?
level-c90 = Fledermausnest
    .description = Was hier versperrt ist, kann ein Stockwerk weiter offen sein.
level-c91 = Nadel und Faden
    .description = Sieh den Raum von der Seite an, als wäre eine Wand der Boden.
level-c92 = Tiefes Bergwerk
    .description = Du kannst auch durch die Decke spähen und durch den Boden.
level-c93 = Torhaus
    .description = Hier warten alte Bekannte. Welche erkennst du wieder?
level-c94 = Wegzoll
    .description = Kein Plan ist für jede Antwort perfekt. Such dir aus, wo du zahlst.
level-c95 = Spiegelsaal
    .description = Sein Rundgang ist perfekt, doch das hängt am seidenen Faden.
level-c96 = Tafelrunde
    .description = Sechs Wege von jeder Zelle, und doch taugen so wenige.
level-c97 = Hofnarr
    .description = Stell dir vor, wie er laufen soll. Dann bau den Raum dazu.
level-c98 = Rittersaal
    .description = Finde erst, was sein muss, und zähl dann, was übrig ist.
level-c99 = Thronsaal
    .description = Fünf Geheimnisse und alles, was du gelernt hast. Lass dir Zeit.

chapter-first-steps = Erste Schritte
chapter-garden-paths = Gartenwege
chapter-nooks = Ecken und Winkel
chapter-patchwork = Flickenteppich
chapter-thresholds = Klopf, klopf
chapter-dust-sheets = Unter den Tüchern
chapter-mischief = Schabernack
chapter-hive = Im Bienenstock
chapter-battery = Gleich ist er leer
chapter-either-way = Für alle Fälle
chapter-shards = Scherbenpflaster
chapter-ladders = Auf und ab
chapter-crown = Die Krone

## Packs

pack-in-challenge = Aufgabe { $number }: { $cause }
pack-bad-id = sie braucht eine ID, die keine andere Aufgabe im Paket hat
pack-blind = ein Mensch geht durch genau einen Raum, und das Ziel ist „finish“ oder „stars“
pack-puzzle = ein Rätsel hat genau einen Raum und nimmt kein Ziel
    .room = „play: puzzle“ gehört zu einem Raum mit „puzzle“, und ein solcher Raum lässt sich nicht anders spielen
pack-duel = ein Duell baut seinen Raum selbst; es nimmt daher keine Räume und kein Ziel außer „finish“
pack-no-yardstick = an { $id } lässt sich kein Ziel messen
pack-no-walk = ein Paket zum Weitergeben kann kein Duell enthalten
pack-task = „task“ gibt es nur bei „play: by_program“
pack-too-large = im Paket ist kein Platz für einen so großen Raum
packs-about = Ein Paket sind deine Räume der Reihe nach, mit Titel und Tipps. Gib es als Datei oder Link weiter, und es erscheint bei anderen als Kapitel auf der Karte.
packs-new = Neues Paket
    .title = Mein Paket
packs-title = Titel
packs-add = Meine Zeichnung hinzufügen
    .saved = Gespeicherten Raum hinzufügen
    .about = Hinzufügen speichert die Zeichnung. Das Paket behält eine Kopie, die bei jedem weiteren Speichern nachzieht.
packs-room =
    .edit = In diesem Raum zeichnen
    .earlier = Nach oben
    .later = Nach unten
    .remove = Aus dem Paket nehmen
    .unnamed = Raum { $number }
packs-play = Durchspielen
packs-remove = Paket löschen
    .question = „{ $title }“ löschen? Deine Sterne und deine gespeicherten Räume bleiben.
packs-not-updated = „{ $title }“ behält den Raum, wie er war: { $cause }.
packs-link-too-long = Dieses Paket ist zu groß für einen Link. Speichere es als Datei.
pack-count =
    .challenges = ein Paket braucht 1 bis { $most } Aufgaben
    .rooms = sie braucht 1 bis { $most } Räume
    .hints = sie darf höchstens { $most } Tipps haben
    .cells = ihre Größe muss zwischen 1 und { $most } Zellen liegen

## Rätsel

puzzle-kind-map = Mit Karte
    .about = Du siehst den ganzen Raum. Finde einen kürzesten Rundgang.
    .rules = Besuche jede Zelle und komm heim, mit so wenigen Schritten wie überhaupt möglich. In manchen Räumen betritt selbst der beste Rundgang eine Zelle zweimal.
puzzle-kind-doubt = Im Ungewissen
    .about = Ein Gegenspieler entscheidet, was unter jedem Tuch liegt.
    .rules = Unter jedem „?“ kann eine Kiste stehen oder Boden liegen, den du besuchen musst. Der Gegenspieler entscheidet, sobald du daneben stehst, und wählt, was dir am meisten schadet. Halte dir für beide Antworten einen guten Weg offen. Er hat bis zu drei Tricks: Besiege jeden.
puzzle-kind-trap = Falle
    .about = Setze Blöcke so, dass ein Roboter Schritte vergeudet.
    .rules = Wähle eine Zelle, um einen Block zu setzen oder zu entfernen. Jeder Schritt über den kürzesten Rundgang deines Raums hinaus ist vergeudet.
    .keys = Oder drück Tab, wähle mit den Pfeiltasten eine Zelle und drück die Leertaste.
puzzle-name = { $kind }, Stufe { $grade }, Nr. { $seed }
puzzle-too-hard = die Suche hat nach { $millions } Millionen Stellungen aufgegeben; weniger Zellen oder weniger „?“ helfen
puzzle-too-large = ein Rätsel hat höchstens { $most } Zellen, dieser Raum hat { $cells }
puzzle-too-many-doubts = ein Rätsel hat höchstens { $most } ungewisse Zellen
puzzle-has-battery = ein Rätsel kann keinen Akku haben
puzzle-needs-no-doubt = nur die Art „in_doubt“ darf „?“ in ihren Zeilen haben
puzzle-bad-blocks = eine Falle hat 1 bis { $most } Blöcke
puzzle-thinking = Das bestmögliche Ergebnis wird berechnet …
puzzle-unjudged = Dieses Rätsel lässt sich nicht bewerten: { $cause }.
puzzle-goal =
    .map = Besuche jede Zelle und komm in { $steps } Schritten heim.
    .doubt = Jedes „?“ verbirgt eine Kiste oder Boden. Was es auch ist: Besuche allen Boden und komm auf einem kürzesten Rundgang heim.
    .par = Jedes „?“ verbirgt eine Kiste oder Boden. Besuche allen Boden und komm heim. Du darfst den kürzesten Rundgang um { $par } überschreiten.
    .trap = Bring den Roboter „{ $name }“ mit { $blocks ->
        [one] einem Block
       *[other] { $blocks } Blöcken
    } dazu, { $loss } Schritte mehr als der kürzeste Rundgang zu brauchen. Wähle eine Zelle.
puzzle-needs =
    .map = Ein Stern für jeden ganzen Rundgang, zwei für höchstens { $two } Schritte und drei für { $three }.
    .doubt = Ein Stern für jeden ganzen Rundgang. Zwei für { $par ->
        [0] einen kürzesten Rundgang des Raums, der herauskommt
       *[other] höchstens { $par } mehr als der kürzeste Rundgang des Raums, der herauskommt
    }. Drei, wenn das gegen { $tricks ->
        [one] den Trick
       *[other] jeden der { $tricks } Tricks
    } des Gegenspielers gelingt.
    .trap = Nötige vergeudete Schritte: { $one } für einen Stern, { $two } für zwei und { $three } für drei.
    .help = Zurücknehmen ist frei, ebenso die Frage, ob es noch zu schaffen ist. Wer zweimal fragt, sieht den Zug; mehr als { $helps } davon kosten den dritten Stern.
    .trap-help = Zurücknehmen ist frei, ebenso der erste Tipp. Wer zweimal fragt, sieht einen Block und verliert den dritten Stern.
puzzle-tricks = Bestandene Tricks: { $met } von { $tricks }
puzzle-hint =
    .on-track = Du kannst es noch schaffen. Frag noch einmal, um den nächsten Schritt zu sehen.
    .go-back = Von hier aus geht es nicht mehr. Frag noch einmal, um { $steps ->
        [one] einen Schritt
       *[other] { $steps } Schritte
    } zurückzugehen: Dort ging es noch.
    .unknown = Diese Stellung ist zu schwer zu berechnen, deshalb gibt es keinen Tipp.
    .arrow = Folge dem Pfeil. Mit diesem Schritt ist es noch zu schaffen.
puzzle-shortest = Daheim nach { $steps } Schritten. Kürzer geht es nicht.
puzzle-overhelped = Besser geht es nicht. Mit höchstens { $helps } verratenen Zügen zählt es voll.
puzzle-trick-met = Trick { $met } von { $tricks } bestanden!
    .why = Der Gegenspieler hat noch andere Antworten. Besteh sie alle für den dritten Stern.
puzzle-par-kept = Gelöst!
    .why = { $par ->
        [0] Das ist ein kürzester Rundgang dieses Raums
       *[other] Das liegt höchstens { $par } über dem kürzesten Rundgang
    }, und keine andere Antwort hätte dich geschlagen.
puzzle-mastered = Gemeistert!
    .why = Du hast { $tricks ->
        [one] den Trick
        [2] beide Tricks
       *[other] alle { $tricks } Tricks
    } des Gegenspielers bestanden.
puzzle-miss = { $extra ->
        [one] Ein Schritt zu viel
       *[other] { $extra } Schritte zu viel
    }
    .shown = Die beiden Rundgänge trennen sich bei Schritt { $step }. Für den dritten Stern fang neu an und lauf ohne diese Hilfe.
    .bet = Der Gegenspieler hat diese Antworten gewählt, um dich zu schlagen. { $flaw }
    .fork = Schritt { $step } war der Fehler: Danach musst du raten, wie du auch weitergehst. An den weißen Pfeilen hängt der richtige Schritt vom umrahmten „?“ ab, das noch verborgen ist.
    .earlier = { $flaw } Aber schon Schritt { $step } war eine Wette: { $labels ->
        [0] Andere Antworten schlagen ihn.
        [one] Die Antwort auf dem Schild hätte ihn geschlagen.
       *[other] Die Antworten auf den Schildern hätten ihn geschlagen.
    }
puzzle-flaw =
    .repeat = Schritt { $step } betrat eine Zelle noch einmal, und das hätte sich vermeiden lassen.
    .home = Schritt { $step } verbrauchte die letzte neue Zelle neben dem Zuhause. Der Heimweg ging dann nur noch über die eigene Spur.
    .cut-off = Schritt { $step } schnitt die { $cells ->
        [one] umrahmte Zelle
       *[other] umrahmten Zellen
    } ab. Um sie zu holen, musstest du über deine eigene Spur.
    .dead-end = Schritt { $step } machte die umrahmte Zelle zur Sackgasse: Ein Weg führte hinein, aber keiner hinaus.
    .stranded = { $forced } Dann ist die umrahmte Zelle eine Sackgasse, und das kostet Schritte.
    .crowded = { $forced } Dann musst du zweimal durch die umrahmte Zelle, und das kostet Schritte.
    .loop = { $forced } Diese Linien schließen sich zu einem Ring, dem Zellen fehlen, und die anzuhängen kostet Schritte.
    .detour = Schritt { $step } war der Fehler. Danach braucht selbst der beste Weg, in Weiß, { $repeats ->
        [one] eine Wiederholung
       *[other] { $repeats } Wiederholungen
    } (umrahmt). Davor gab es einen Weg { $fewest ->
        [0] ohne Wiederholung
        [one] mit nur einer
       *[other] mit nur { $fewest } Wiederholungen
    }.
    .forced = Nach Schritt { $step } { $count ->
        [0] vermeidet nur die weiße Linie eine Wiederholung.
        [one] führt nur die weiße Linie ohne Wiederholung durch A.
       *[other] führen nur die weißen Linien ohne Wiederholung durch die Zellen mit Buchstaben. Prüfe A zuerst.
    }
puzzle-safe-way = Ein sicherer Weg
puzzle-show-way = Zeig es mir
    .about = Zeigt einen besseren Rundgang. Dieser Versuch bringt dann keinen dritten Stern mehr.
puzzle-answer =
    .crate = falls Kiste
    .floor = falls Boden
puzzle-back-to = Zurück zu Schritt { $step }
puzzle-again = Noch einmal
puzzle-next-trick = Nächster Trick
puzzle-next = Nächstes Rätsel
puzzle-new = Wähle eine Art
    .busy = Es entsteht …
puzzle-home-early = Du bist daheim, aber es sind noch Zellen übrig.
puzzle-grade = Stufe
    .about = Wie schwer es ist, von 1 bis 5, gemessen am Abschneiden unvollkommener Spieler.
puzzle-number = Nach Nummer
    .about = Wer dieselbe Art, Stufe und Nummer wählt, bekommt dasselbe Rätsel.
trap-pointless = mit keinen Blöcken vergeudet dieser Roboter mehr Schritte als im leeren Raum
trap-blocks = { $set } von { $most } Blöcken gesetzt
trap-result = { $loss ->
        [0] Nichts vergeudet
        [one] Ein Schritt vergeudet
       *[other] { $loss } Schritte vergeudet
    }
trap-block =
    .hurts = Ohne deinen letzten Block wären es { $loss_before }. Jetzt braucht er { $steps } Schritte, wo { $shortest } reichen.
    .hurts-both = Dein letzter Block verlängert den Weg des Roboters ({ $steps_before } → { $steps }), aber auch den kürzesten ({ $shortest_before } → { $shortest }).
    .idle = Dein letzter Block bringt nichts dazu. { $weakness }
    .helps = Dein letzter Block hilft ihm: Ohne ihn vergeudet er { $loss_before }. { $weakness }
    .not-yet = Dieser Block bringt noch nichts, aber Blöcke können zusammen wirken. { $weakness }
trap-robot = So denkt { $name }: { $about }
trap-weakness = { $strategy ->
        [spiral-stc] Der Roboter arbeitet in den umrandeten Quadraten und läuft in jedem, dem eine Zelle fehlt, ein Stück doppelt.
        [cell-explore] Der Roboter hält eine Bahn für den Rückweg frei. Einen Gang, der nur eine Zelle breit ist, läuft er zweimal.
        [cell-explore-shortcut] Der Roboter hält eine Bahn für den Rückweg frei. Wird sie zu eng, muss er über die eigene Spur zurück.
        [boundary-first] Der Roboter läuft zuerst an der Wand entlang. Lass diese Spur den Rest des Raums in Stücke teilen.
        [nearest] Der Roboter nimmt die nächste neue Zelle und plant nie. Lass ihn an Zellen vorbeilaufen, die er später holen muss.
        [smart-dfs] Der Roboter hält sich an die Wand und kreist nach innen. Ein frei stehender Block kann ihn weit weg von daheim enden lassen.
       *[other] Der Roboter sieht einen Block erst, wenn er daneben steht. Ein frei stehender Block überrascht ihn am meisten.
    }
trap-sprung = In der Falle!
    .why = Er vergeudet { $loss } Schritte. Nichts, was du bauen könntest, kostet ihn mehr.
    .helped = Er vergeudet { $loss } Schritte, mehr geht nicht. Für den dritten Stern bau das ohne einen verratenen Block.
trap-shortest = Vergleich
    .about = Zeigt den kürzesten Rundgang dieses Raums, an dem der Roboter gemessen wird.
    .shown = Die weiße Linie ist ein kürzester Rundgang mit { $shortest } Schritten. Auch der betritt manchmal eine Zelle zweimal. Der Roboter braucht { $steps }.
trap-hint =
    .on-track = Es ist noch zu schaffen. { $weakness } Wer noch einmal fragt, sieht einen Block und verliert den dritten Stern.
    .go-back = Nicht mit diesen Blöcken. Frag noch einmal, um { $blocks ->
        [one] den letzten
       *[other] die letzten { $blocks }
    } wegzunehmen.
    .cell = Setze einen Block in den Ring. Mit { $more ->
        [0] ihm
        [one] ihm und einem weiteren
       *[other] ihm und { $more } weiteren
    } braucht der Roboter { $steps } Schritte, wo { $shortest } reichen.
file-doubts-as-floor = das ist ein Rätsel; seine ungewissen Zellen gelten als Boden
file-loses-puzzle = dieses Format kann nicht festhalten, dass der Raum ein Rätsel ist

## Generators

generator-simple = Ohne Löcher
    .about = Säle und Durchgänge in vielen Breiten, ohne ein frei stehendes Hindernis.
generator-flat = Wohnung
    .about = Ein Flur, Zimmer mit Türen und ein paar Möbel.
generator-cave = Höhle
    .about = Runde Kammern, geschwungene Stollen und Felssäulen.
generator-maze = Irrgarten
    .about = Verzweigte Gänge gleicher Breite, voller Sackgassen.
generator-winding = Gewundener Gang
    .about = Ein langer Gang, der nach links und rechts abbiegt.
generator-scatter = Verstreute Hindernisse
    .about = Eine offene Halle mit Säulen, Kisten und Bänken.
generator-bad-size = die Größe muss zwischen { $least } und { $most } liegen, nicht bei { $size }
generator-too-narrow = Gänge müssen mindestens eine Zelle breit sein
generator-too-wide = Gänge der Breite { $width } passen nicht in einen Raum der Größe { $size }; möglich ist höchstens { $widest }
generator-has-no-width = nur Irrgärten und gewundene Gänge haben eine Gangbreite

## Export

export-unknown-extension = die Endung „{ $extension }“ gehört zu keinem Bildformat; zur Wahl stehen { $known }
export-too-many-cells = der Raum hat { $cells } Zellen, der Export als { $format } schafft höchstens { $most }
export-too-many-steps = das Bild würde { $steps } Schritte zeigen, der Export als { $format } schafft höchstens { $most }
export-cannot-encode = das Bild lässt sich nicht erzeugen: { $cause }
export-no-such-step = es gibt keinen Schritt { $step }: Der Rundgang endet nach { $steps }
export-needs-strategy = das ist ein Raum, kein Rundgang: Wähle mit --strategy eine Strategie oder mit --worksheet ein Arbeitsblatt
export-missing-letters = der Schrift fehlen die Zeichen „{ $letters }“, sie erscheinen als Kästchen; in einem SVG bleiben sie erhalten
export-walker =
    .optimal = Rundgang mit bekannter Karte
    .player = Gespielter Rundgang
    .program = Externes Programm
    .script = Skript
export-mirrored = { $strategy }, gespiegelt

export-whole-tour = ganzer Rundgang
export-step = Schritt { $step } von { $steps }
export-battery = { $state } · Akku für { $steps } Schritte
    .task = Der Akku reicht für { $steps } Schritte, und nur am Start wird er geladen. Lass die Zellen aus, von denen du nicht zurückkämst.
export-floor = Etage { $z }
export-figure =
    .steps = Schritte S
    .repeats = Wiederholungen
    .cells = Zellen C
    .edges = Kanten E
    .holes = Löcher H
export-key =
    .robot = Roboter
    .home = Start
    .start = Roboter am Start
    .trail = Spur
    .wall = Wand
    .fog = unbekannt
    .sensed = erkannt
    .visited = einmal besucht
    .twice = zweimal
    .thrice = öfter
    .opening = Treppe
    .floorchange = Etagenwechsel
    .beyond = unerreichbar
export-puzzle =
    .map =
        Zeichne einen Rundgang, der beim Roboter beginnt, jede Zelle besucht und zurückkehrt. Jeder Schritt führt über eine
        gemeinsame Seite, und du darfst eine Zelle mehrmals betreten. Es geht in { $steps } Schritten, aber nicht in weniger. Wie?
    .doubt =
        Zu zweit. Eine Person zeichnet Schritt für Schritt den Rundgang: allen Boden besuchen und zurückkehren. Jedes „?“ ist Boden
        oder eine Kiste. Steht der Roboter zum ersten Mal daneben, entscheidet die andere Person und streicht es durch, wenn es eine Kiste ist.
        Sucht am Ende den kürzesten Rundgang des entstandenen Raums. Der Roboter gewinnt, wenn { $par ->
            [0] seiner genauso kurz ist
           *[other] seiner höchstens { $par } länger ist
        }. Er kann immer gewinnen, wenn er sich für beide Antworten einen guten Weg offen hält. Tauscht dann die Rollen.
    .trap =
        Streiche { $blocks ->
            [one] eine Zelle
           *[other] bis zu { $blocks } Zellen
        } so durch, dass der Roboter { $name } in deinem Raum { $loss } Schritte mehr braucht als der kürzeste Rundgang. Er spürt nur die
        Zellen neben sich, besucht alles, was er erreicht, und kehrt zurück. Er hat die linke Hand an der Wand. { $about }
    .steps = Schritte
    .robot = Schritte des Roboters
    .shortest = Kürzester Rundgang
export-sheet =
    .heading = Gridrover-Arbeitsblatt
    .name = Name
    .task =
        Zeichne einen Rundgang, der beim Roboter beginnt, jede Zelle des Raums besucht und zum Start zurückkehrt.
        Jeder Schritt führt über eine gemeinsame Seite in eine Nachbarzelle{ $lattice ->
            [cube] {" "}oder, wo ein kleiner Pfeil steht, senkrecht hinauf oder hinab
           *[other] {""}
        }. Du darfst eine Zelle mehrmals betreten. Mit wie wenigen Schritten schaffst du es?
    .cells = Zellen: Wie viele hat der Raum?
    .edges = { $lattice ->
            [cube] Kanten: Zellenflächen an Wand, Boden oder Decke
           *[other] Kanten: Zellenseiten, die an einer Wand liegen
        }
    .steps = Schritte: Wie lang ist dein Rundgang?
export-pair-too-large = ein Blatt für zwei braucht einen Raum mit einer Etage, der vom Start aus höchstens { $across } Zellen zur Seite und { $down } nach oben oder unten reicht
export-pair =
    .sensor = Du bist der Sensor
    .answering = Halte diese Hälfte verdeckt. Lege einen Finger auf den Roboter und ziehe ihn, wie dein Gegenüber es sagt. Sage am Start und nach jedem Schritt für jede Seite dieser Zelle, ob sie frei ist oder eine Wand, und sonst nichts. Oben ist der obere Blattrand, egal wohin der Roboter schaut.
    .cut = Hier schneiden
    .robot = Du bist der Roboter
    .name = Name
    .mapping = Besuche jede Zelle eines Raums, den du nicht siehst, und komm hierher zurück. Sage jeden Schritt an und zeichne ihn ein. Dein Gegenüber sagt, welche Seiten frei sind: Zeichne die Wände und setze einen Punkt in jede Zelle, die noch wartet. Seht euch am Ende den Raum an und sucht einen kürzeren Rundgang.
    .steps = Meine Schritte
    .with-map = Mit Karte
export-tiles =
    .task = Der Roboter tut genau, was deine Pfeile sagen. Lass ihn jede Zelle besuchen und heimkommen. Jemand anders probiert dein Programm mit einer Münze aus.
    .arrows = 1. Zeichne in jedes Kästchen einen Pfeil:  ←  ↑  ↓  →
    .repeats = 2. Siehst du ein Muster? Schreib dasselbe Programm noch einmal, kürzer. Jeder Rahmen wiederholt die Pfeile darin.
    .times = Wie oft?
    .steps = Schritte:
    .tiles = Pfeile und Rahmen in 2:
    .squares = Pfeile brauchen einen flachen Raum aus Quadraten
export-plan = Gridrover · Verlaufsplan für { $minutes } Minuten
    .answer = Lösung: { $answer }
    .too-long = der Plan passt nicht auf eine Seite; kürze die Notizen oder teile die Lektion

## The window

language-name = Deutsch
decimal-mark = ,
no-window = diese Fassung hat kein Fenster; gib einen Unterbefehl an (siehe --help) oder baue mit den Standard-Features
no-display = es gibt keinen Bildschirm (weder DISPLAY noch WAYLAND_DISPLAY ist gesetzt)
    .dead = unter { $variable }={ $value } antwortet kein Bildschirm, oder er lässt dieses Konto nicht zu
    .library = eine Bibliothek fehlt; installiere unter Debian und Ubuntu das Paket { $package }
    .mesa = kein Vulkan- oder OpenGL-Treiber funktioniert; installiere unter Debian und Ubuntu mesa-vulkan-drivers, oder libegl1 und libgl1-mesa-dri
    .driver = kein Grafiktreiber funktioniert; installiere den neuesten für diesen Rechner
    .other = der Start schlug fehl: { $cause }
    .instead = kein Fenster wurde geöffnet: { $cause }. Die Unterbefehle in --help brauchen keines.
    .needed = dafür braucht es ein Fenster, aber { $cause }
window-failed = das Fenster wurde mit einem Fehler geschlossen
    .crash = Gridrover hat wegen eines eigenen Fehlers angehalten. Deine Entwürfe und Skripte sind noch da. Der Fehler war: { $cause }
close = Schließen
discard = Was du hier geschrieben hast, ist noch nicht gespeichert.
    .no = Weiterschreiben
    .yes = Verwerfen
menu = Menü
    .file = Datei
previous = Zurück
next = Weiter
cancel = Abbrechen
delete = Löschen
untitled = Unbenannt
doors = { $name }: woanders hin
door =
    .watch = Ein Roboter
    .play = Räume
    .learn = Lektionen
room = Raum
rooms = Räume
strategies = Strategien
rules = Regeln
bound = Bewiesene Schranke
show = Zeigen
look = Aussehen
    .places = Den Raum zeigen als
voice-to-paper = Regeln und Formeln
voice-to-plain = Einfache Worte
scenery-flat = Wohnung
scenery-garden = Garten
scenery-castle = Burg
scenery-cave = Höhle
welcome = Dieser Roboter sieht nur eine Zelle weit. Trotzdem soll er den ganzen Raum besuchen und heimkommen, mit möglichst wenigen Schritten.
    .play = Sei der Roboter
    .continue = Weiterspielen
    .learn = Lerne, wie es geht
    .draw = Zeichne einen Raum
    .close = Nur zusehen
floor = Etage { $floor }
by-author = Von { $author }
drawer-browse = Auswahl
drawer-explain = Details
leave-presentation = Präsentation beenden (Esc)
speed = { $steps }/s
    .about = Schritte pro Sekunde
shelf-own = Deine Räume
delete-level = Diesen Raum löschen?
    .question = „{ $name }“ wird endgültig gelöscht.

## Files and the store

saved = { $file } ist gespeichert
store-failed = { $file }: { $cause }
store-set-aside = { $cause }. Die beschädigte Datei liegt jetzt unter { $file }
store-kept-both = ein anderes Fenster hat das auch geändert, darum bleibt beides erhalten: deins als „{ $own }“, das andere als „{ $other }“
store-not-kept = deine letzte Änderung ist nicht gespeichert: { $cause }. „Alles sichern“ in den Einstellungen schreibt deine Arbeit in eine Datei
store-not-removed = ein anderes Fenster hat das gerade geändert, darum wurde es nicht gelöscht
typed-path = Gib den Pfad der Datei ein.
    .save = Gib den Pfad ein, unter dem sie gespeichert wird.
    .ending = Im gewählten Format muss der Name auf .{ $ending } enden
    .why = Dieser Desktop hat keinen Dateidialog. Mit xdg-desktop-portal oder zenity bekommst du einen.
    .exists = Eine Datei dieses Namens gibt es schon.
    .replace = Ersetzen
paste-name = Eingefügter Raum
paste-source = Eingefügter Text
paste-nothing = in der Zwischenablage ist kein Raum und kein Link
link-has-no-scene = diese Adresse nennt keinen Raum, keinen Modus und keine Lektion
job-failed = eine Aufgabe im Hintergrund ist abgebrochen: { $cause }
pick-both-files = wähle die Kartendatei und ihr Bild gemeinsam aus
tour-alone = es kann nur ein Rundgang auf einmal gezeigt werden; öffne diesen darum allein
too-many-cells = der Raum hat { $cells } freie Zellen, das Fenster schafft höchstens { $most }; die Kommandozeile schafft mehr
cells-left-out = { $count ->
        [one] Eine freie Zelle ist vom Start aus nicht erreichbar und entfällt
       *[other] { $count } freie Zellen sind vom Start aus nicht erreichbar und entfallen
    }
tour-not-over = der Rundgang ist noch nicht vollständig
duel-room = Raum des Gegenspielers

## Actions

action-watch = Zusehen
    .about = Der Roboter spürt nur die Zellen direkt neben sich. Er muss jede Zelle besuchen und heimkehren, mit möglichst wenigen Schritten. Wähle einen Raum und eine Strategie und sieh zu.
action-race = Rennen
    .about = Zwei bis vier Strategien erkunden denselben Raum nebeneinander.
action-play = Spielen
    .about = Du bist der Roboter. Geh mit den Pfeiltasten oder WASD, per Klick auf eine bekannte Zelle oder durch Wischen. Auf Sechsecken gehen Q, E, Y und C schräg; bei Würfeln geht Q abwärts und E aufwärts.
action-duel = Duell
    .about = Ein Gegenspieler baut den Raum, während der Roboter läuft, und immer zu dessen Nachteil. Schick eine Strategie, geh selbst mit den Pfeiltasten oder sei der Gegenspieler.
action-edit = Bauen
    .about = Zeichne einen Raum und sieh sofort, was jede Zelle kostet. Die Pfeiltasten bewegen eine Marke, die Leertaste setzt dort das Werkzeug ein.
action-learn = Lernen
    .about = Ein geführter Kurs, in dem jede Folie eine interaktive Szene ist. Ein Presenter blättert um.
action-homework = Aufgaben
    .about = Stelle Räume und Fragen zusammen, verteile sie als Link, QR-Code oder Datei und füge die Codes ein, die zurückkommen. Es gibt weder Server noch Konten.
action-code = Code
    .about = Programmiere den Roboter in Python und lass die App den Raum finden, an dem dein Programm scheitert. Im Editor rücken Tab und Umschalt+Tab ein und aus, und Esc gibt die Tasten an den Raum zurück.
action-run-script = Start
action-stop-script = Stopp
action-save-script = Als .py speichern
action-find-worst-room = Schlimmsten Raum suchen
action-toggle-edit = Raum bearbeiten oder zurück
action-open = Datei öffnen
action-copy-room = Raum als Text kopieren
action-open-pasted = Raum oder Link einfügen
action-save-tour = Rundgang speichern
action-export = Bild exportieren
action-sheets = Arbeitsblätter zum Drucken
action-copy-link = Link kopieren
action-present = Präsentieren
action-full-screen = Vollbild
action-mute = Stumm
action-voice = Regeln und Formeln
action-settings = Einstellungen
action-help = Hilfe
action-play-pause = Abspielen oder anhalten
action-step-back = Schritt zurück
action-step-forward = Schritt vor
action-previous-event = Voriges Ereignis
action-next-event = Nächstes Ereignis
action-to-start = Zum Anfang
action-to-end = Zum Ende
action-slower = Langsamer
action-faster = Schneller
action-previous-level = Voriger Raum
action-next-level = Nächster Raum
action-next-strategy = Nächste Strategie
action-mirror = Rechte Hand an der Wand
action-solve = Suche starten oder stoppen
action-watch-optimum = Ansehen
action-toggle-view = 2D oder 3D
action-diagram = Diagramm
action-next-scenery = Nächster Ort
action-next-camera = Nächste 3D-Kamera
action-next-sight = Ganz, bekannt oder besucht
action-fit = Raum einpassen
action-zoom-in = Vergrößern
action-zoom-out = Verkleinern
action-pan-left = Blick nach links
action-pan-right = Blick nach rechts
action-pan-up = Blick nach oben
action-pan-down = Blick nach unten
action-floor-down = Etage darunter zeigen
action-floor-up = Etage darüber zeigen
action-show-trail = Spur
action-show-counts = Besuchszahlen
action-show-layers = Schichten
action-show-narrow = Engstellen
action-show-splits = Trenn- und Abzweigzellen
action-show-reserved = Reservierte Zellen und Modus
action-show-squares = Quadrate der Windung
action-show-coordinates = Koordinaten
action-take-back = Zug zurück
action-map = Karte
action-rules = Regeln
action-packs = Pakete
action-restart = Neustart
action-hint = Tipp
action-new-level = Neuer Raum
action-save-level = Speichern
action-save-level-as = Als Datei speichern
action-generate = Erzeugen
action-undo = Rückgängig
action-redo = Wiederholen
action-brush = Pinsel
action-eraser = Radierer
action-line = Linie
action-rectangle = Rechteck
action-fill = Füllen
action-place-start = Start setzen
action-turn-start = Start drehen
action-doubt = Ungewiss
action-select = Auswählen und schieben
action-select-all = Alles auswählen
action-cut = Ausschneiden
action-copy = Kopieren
action-paste = Einfügen
action-delete = Löschen
action-flip-across = Seitlich spiegeln
action-flip-upright = Senkrecht spiegeln
action-rotate = Drehen
action-previous-slide = Vorige Folie
action-next-slide = Weiter
action-reset-slide = Zurück zur Folie
action-capture-slide = Als Folie aufnehmen

## Help and settings

help-pointer = Ziehen verschiebt, Scrollen oder Spreizen zoomt.
    .drawing = Ziehen zeichnet. Die rechte oder mittlere Taste verschiebt, ebenso zwei Finger. Scrollen oder Spreizen zoomt.
    .building = Beim Bauen bewegen die rechte oder mittlere Taste oder zwei Finger die Kamera.
    .rest = Zieh eine Datei auf das Fenster, um sie zu öffnen. Tab erreicht jeden Knopf, Esc verlässt ihn wieder.
    .touch = Die Liste unten gilt für eine Tastatur, falls du eine hast.
help-general = Überall
help-replay = Wiedergabe
help-view = Ansicht
help-overlays = Einblendungen
help-game = Spiel
help-editor = Editor
help-lessons = Lektionen
key-space = Leertaste
key-home = Pos1
key-end = Ende
key-pageup = Bild ↑
key-pagedown = Bild ↓
key-delete = Entf
key-backspace = Rücktaste
key-control = Strg
key-command = Cmd
key-shift = Umsch
settings-language = Sprache
settings-theme = Farben
settings-dark = Dunkel
settings-light = Hell, für Beamer
settings-voice = Erklärungen
settings-plain = Einfache Worte
settings-paper = Regeln und Formeln
settings-sound = Ton
settings-volume = Lautstärke
settings-scale = Größe der Oberfläche
settings-motion = Bewegung verringern
    .about = Der Roboter springt, statt zu gleiten, und die Kamera schneidet, statt zu schwenken.

## The stage

sight-whole = Den ganzen Raum
sight-known = Was der Roboter weiß
sight-visited = Was er besucht hat
camera-orbit = Rundblick
camera-follow = Verfolgen
camera-eye = Roboterauge
legend-unknown = Unbekannt
legend-undecided = Noch offen
legend-open = Boden zum Ändern
legend-fixed = Erspürt und fest
legend-loose-wall = Wand zum Ändern
legend-fixed-wall = Feste Wand
legend-wall = Wand
legend-narrow = Engstelle
legend-often = Öfter
legend-layers = Schichten
legend-too-far = Zu weit für diese Ladung
legend-out-of-reach = Unerreichbar
    .known = Auf jedem bekannten Weg zu weit
legend-sensed = Erspürt
legend-mapped = Auf der Karte
legend-visited = Besucht
legend-repeated = Wiederholt
legend-reserved = Reserviert
legend-division = Abzweig
legend-split = Trennzelle
mode-forward = Vorwärtsmodus
mode-backward = Rückwärtsmodus
caption-home = Zu Hause nach { $steps } Schritten. { $repeats ->
        [0] Kein einziger war verschenkt.
        [one] Einer davon führte in eine schon besuchte Zelle.
       *[other] { $wasted } davon führten in eine schon besuchte Zelle.
    }
caption-home-in-lesson = Daheim nach { $steps } Schritten.
caption-failed = Der Rundgang bricht ab: { $cause }.
caption-thinking = Der Roboter überlegt …
rule-player = Du entscheidest
    .why = Diesen Zug hast du gewählt.

## Drivers, measures and the meter

driver-optimal = Kürzester Rundgang
    .about = Mit der Karte in der Hand geplant. Kürzer geht es nicht.
driver-offline = Geplanter Rundgang
    .about = Mit der Karte in der Hand geplant, aber nicht als kürzester bewiesen.
driver-player = Du
    .about = Ein Rundgang, den ein Mensch gegangen ist.
driver-program = Dein Programm
    .about = Eine eigene Strategie in einer beliebigen Sprache.
driver-script = Dein Skript
    .about = Ein Python-Skript aus dem Reiter Code.
driver-recording = Aufzeichnung
    .about = Ein Rundgang aus einer Datei.
driver-named = Ein aufgezeichneter Rundgang, ohne Karte gelaufen.
start-program = Starten
not-for-this-lattice = Nicht für diesen Raum: { $reason }.
bound-applies = Höchstens { $steps } Schritte
bound-does-not-apply = Hier keine Schranke
measure-cells = Zellen C
    .about = Die freien Zellen. Kein Rundgang hat weniger Schritte.
measure-edges = Kanten E
    .about = Die Seiten zwischen einer freien und einer gesperrten Zelle. Dünne Räume haben viele.
measure-holes = Löcher H
    .about = Hindernisse, die die Außenwand nicht berühren, auch nicht an einer Ecke.
measure-sinuosity = Windung W
    .about = Im / gegen den Uhrzeigersinn: wie stark sich Gänge ungerader Breite winden. Nur auf Quadraten.
measure-layers = Schichten
    .about = Wie viele Ringe von Zellen sich von den Wänden her abschälen lassen.
measure-narrow = Enge Zellen
    .about = Zellen in Gängen, die eine oder zwei Zellen breit sind.
meter-steps = { $steps ->
        [one] Schritt
       *[other] Schritte
    }
meter-repeats = { $repeats } wiederholt
meter-cells = Zellen C
meter-in-reach = Erreichbare Zellen
meter-optimum = Kürzester Rundgang
meter-bound = Bewiesene Schranke
meter-twice = Einfache DFS, 2C − 2
meter-total = Dieser Rundgang
meter-turns = Vierteldrehungen bisher
meter-over-optimum = Verhältnis zum kürzesten
meter-over-cells = Verhältnis zu C
offline = Mit Karte
offline-optimal = Der kürzeste Rundgang hat { $steps } Schritte.
offline-between = Der beste gefundene Rundgang hat { $steps } Schritte, und keiner hat weniger als { $least }.
offline-unknown = Wie kurz wäre ein Rundgang, wenn der Roboter den Raum kennte?
offline-cycle = Er besucht jede Zelle genau einmal: ein Hamiltonkreis.
offline-no-cycle = Der Raum hat keinen Hamiltonkreis.
offline-search = Suchen
offline-stop = Stopp

## Races

race-title = Wer ist zuerst daheim?
    .about = Derselbe Raum, derselbe Start, dieselbe kurze Sicht.
    .with-map = Derselbe Raum, derselbe Start, aber ein Roboter hat die Karte.
    .with-vacuum = Der billige Sauger hat keinen Plan. Damit er fertig wird, führen wir ihn zu den Zellen, die er verfehlt, und nach Hause.
race-pick = Wähle zwei bis vier.
race-plot = Verschenkte Schritte im Lauf des Rennens
race-results = Ergebnis
race-steps = Schritte
race-repeats = Doppelt
race-behind = Später
race-over-optimum = S/Opt.
race-over-cells = S/C
race-turns = Vierteldrehungen
race-trips = Fahrten
title-at-step = { $mode }, Schritt { $step } von { $steps }
title-with-best = { $mode }, Bestwert { $best }

## Playing

play-goal = Besuche jede Zelle und komm nach Hause, mit möglichst wenigen Schritten. Du spürst nur die Zellen direkt neben dir.
play-campaign = Karte
play-endless = Endlos
play-chapter = { $number }. { $place }
play-puzzles = Rätsel
play-others = Andere
play-to-map = Zur Karte
play-robots = Roboter
play-understood = Alles klar
play-mist = Schaffe noch { $rooms ->
        [one] einen Raum
       *[other] { $rooms } Räume
    } in Kapitel { $chapter }, dann hebt sich der Nebel.
play-figure =
    .you = Du
    .goal = Ziel
    .best = Minimum
    .blocks = Blöcke
    .wasted = vergeudet
    .tricks = Tricks bestanden
daily = Rätsel des Tages
daily-title = Rätsel vom { $date }
daily-kind = { $kind }, Stufe { $grade }
daily-streak = { $days ->
        [one] Ein Tag
       *[other] { $days } Tage
    } in Folge
daily-copy = Ergebnis kopieren
play-stars = { $stars } von { $most } Sternen
play-how = So geht es
    .touch-floors = Wische, oder tippe auf eine bekannte Zelle. Wo ein kleiner Pfeil eine Treppe zeigt, führen die zwei Knöpfe hinunter und hinauf.
    .square = Geh mit den Pfeiltasten oder WASD.
    .hex = A und D gehen seitwärts, Q, E, Y und C schräg. Die Pfeiltasten gehen auch.
    .triangle = Geh mit den Pfeiltasten oder WASD. Nach oben oder unten geht es nur durch eine flache Seite.
    .cube = Geh mit den Pfeiltasten oder WASD. E steigt eine Etage höher, Q tiefer; kleine Pfeile zeigen, wo das geht.
    .pointer = Oder wische, oder klick eine bekannte Zelle an, um hinzugehen.
    .touch = Wische, oder tipp eine bekannte Zelle an, um hinzugehen.
    .battery = Jeder Schritt kostet Ladung, zu Hause wird aufgeladen. Du bleibst nie liegen: Ein Schritt zu weit wird verweigert.
play-needs = So gibt es Sterne
    .first = Einen für jeden ganzen Rundgang, zwei für einen guten und drei, wenn du so gut bist wie der beste Roboter, der so wenig sieht wie du.
    .again = Du kennst diesen Raum schon. Drei Sterne gibt es nur noch für den kürzesten Rundgang.
    .crown = Drei Sterne beim ersten Versuch bringen die Krone des Raums. Nach einem Neustart ist diese Chance vorbei.
    .help = { $helps } Tipps (H) oder Rücknahmen (U) sind frei. Mehr kosten den dritten Stern.
    .help-touch = { $helps } Tipps oder Rücknahmen sind frei. Mehr kosten den dritten Stern.
play-goal-and-tip = { $goal } Tipp: { $tip }
play-helps = { $used } von { $free } Hilfen genutzt
    .last = Mehr Hilfe kostet einen Stern
    .spent = Die Hilfe kostet einen Stern
play-restart = Diesen Raum neu beginnen?
    .cost = Du hast schon etwas davon gesehen, also kann ein Neustart seine Krone nicht mehr gewinnen. „Zug zurück“ nimmt einzelne Schritte zurück.
    .no = Weiterspielen
    .yes = Neu beginnen
play-nearest =
    .up = { $news } Die nächste liegt { $floors ->
        [one] eine Etage
       *[other] { $floors } Etagen
    } höher.
    .down = { $news } Die nächste liegt { $floors ->
        [one] eine Etage
       *[other] { $floors } Etagen
    } tiefer.
gallery-secret = { $cells } Zellen
play-retry = Derselbe Raum, anders gedreht. Du kennst ihn jetzt, also gibt es drei Sterne nur für den kürzesten Rundgang.
play-best = Dein Bestwert
play-up = Hoch
play-down = Runter
play-hint =
    .new = Folge dem Pfeil. Er zeigt auf eine Zelle, auf der du noch nicht warst.
    .back = Folge dem Pfeil. Er führt über deine Spur zu einer Zelle, die noch wartet.
    .home = Der Pfeil zeigt den kürzesten Weg nach Hause.
    .recharge = Der Akku reicht nicht für die nächste Zelle. Folge dem Pfeil zum Aufladen nach Hause.
play-go-home = Das waren alle Zellen! Jetzt fehlt nur noch der Heimweg.
play-bump = Eine Wand. Anstoßen kostet keinen Schritt.
    .floors = Hier geht es nicht hoch oder runter. Ein kleiner Pfeil zeigt, wo es geht.
play-home-early = Du bist zu Hause, aber noch nicht fertig: { $cells ->
        [one] Eine Zelle, die du gesehen hast, wartet noch.
       *[other] { $cells } Zellen, die du gesehen hast, warten noch.
    }
play-battery =
    .too-far = Zu weit! Von dort kämst du mit dieser Ladung nicht mehr nach Hause.
    .low = Der Akku reicht gerade noch für den Heimweg. Fahr zum Aufladen!
    .full = Aufgeladen! { $cells ->
        [one] Mindestens eine Zelle wartet noch.
       *[other] Mindestens { $cells } Zellen warten noch.
    }
    .done = Das waren alle erreichbaren Zellen! Nur der Heimweg fehlt noch.
    .goal = Besuche jede Zelle, für die dein Akku reicht, und komm heim, mit möglichst wenigen Schritten. Du spürst nur die Zellen direkt neben dir.
play-cheer =
    .crown = Drei Sterne beim ersten Versuch!
    .ahead = Du hast alle Roboter geschlagen!
    .three = Perfekt!
    .two = Gut gemacht!
    .one = Du bist zu Hause!
play-lost = Die Marken zeigen, wo du { $lost ->
        [one] einen Schritt
       *[other] { $lost } Schritte
    } verloren hast. { $next }
play-next =
    .two = Zwei Sterne gibt es für { $steps }.
    .three = Drei Sterne gibt es für { $steps }.
play-overhelped = Daheim nach { $steps } Schritten. Mit höchstens { $helps } Tipps oder Rücknahmen wären das drei Sterne.
play-ahead = Daheim nach { $steps } Schritten. Der beste Roboter braucht { $best }.
play-level = Daheim nach { $steps } Schritten. Keiner unserer Roboter ist besser.
    .known = Daheim nach { $steps } Schritten, als hättest du eine Karte.
play-behind = Daheim nach { $steps } Schritten. { $next }
play-par = Drei Sterne bis { $three } Schritte, zwei bis { $two }.
play-race = Deinen Rundgang dagegen antreten lassen
    .about = Jeder Name ist ein Roboter mit eigener Strategie. Klicke einen an, um gegen ihn anzutreten.
two = Zu zweit an einem Bildschirm
    .short = Zu zweit
two-player = Person { $number }
two-again = Neues Spiel
two-no-link = ein Spiel zu zweit hat keinen Link
two-race = Rennen zu zweit
    .about = Ihr lauft durch denselben dunklen Raum. Weniger Schritte gewinnen.
    .how = Tippt jeweils in eure Hälfte. Weniger Schritte gewinnen, egal wie lange sie dauern.
    .keys = Person 1 läuft mit W, A, S und D, Person 2 mit den Pfeilen. Weniger Schritte gewinnen, egal wie lange sie dauern.
    .waiting = Person { $number } ist fertig. Dieser Raum bleibt verdeckt, bis beide daheim sind.
    .result = { $first } Schritte gegen { $second }.
two-build = Bauen gegen Laufen
    .about = Eine Person läuft, die andere baut ihr Wände in den Weg.
    .how = Wer läuft, tippt auf erkannte Zellen. Wer baut, tippt auf die anderen und setzt oder entfernt so eine Wand.
    .keys = Wer läuft, nimmt W, A, S und D. Wer baut, klickt auf Zellen im Dunkeln oder nimmt die Pfeile und Enter.
    .result = { $extra ->
        [0] Laufen gewinnt: kein Schritt zu viel!
        [one] Bauen gewinnt mit einem Schritt zu viel!
       *[other] Bauen gewinnt mit { $extra } Schritten zu viel!
    }
    .unbuilt = Laufen gewinnt: Es wurde nichts gebaut!
endless-room = Lauf { $seed }  ·  Raum { $number }
endless-about = Neue Räume ohne Ende. Wer dieselbe Zahl eintippt, bekommt dieselben Räume.
endless-stakes = Du beginnst mit 10 Schritten Vorrat. Jeder Schritt über dem Ziel eines Raums verbraucht einen, und das erreichte Ziel bringt zwei. Ein Neustart kostet vier. Reicht der Vorrat nicht, endet der Lauf.
endless-spare = { $steps ->
        [one] Ein Schritt
       *[other] { $steps } Schritte
    } Vorrat
endless-over = Dieser Lauf ist zu Ende. Er hat für { $rooms ->
        [one] einen Raum
       *[other] { $rooms } Räume
    } gereicht.
endless-record = Dein Rekord: { $rooms ->
        [one] ein Raum
       *[other] { $rooms } Räume
    }
endless-new = Neuer Lauf
endless-overdrawn = Dein Vorrat ist verbraucht, also endet der Lauf, wenn du fertig wirst. Zurücknehmen oder ein Neustart kann ihn noch retten.
endless-seed = Zahl des Laufs
endless-bad-seed = Tippe eine ganze Zahl bis { $most }.
endless-play = Raum { $number } spielen
endless-score = Raum { $number }: { $steps } Schritte

## Duels

duel-title = { $walker } gegen „{ $adversary }“
duel-size = Zellen, mindestens
duel-walker = Wer läuft
duel-choices = Duelle
duel-by-hand = Selbst laufen
duel-goal = Ziel: nur { $least } vergeuden
duel-yourself = Stell dich dem Gegenspieler selbst.
duel-opening = Jenseits des Erspürten ist nichts entschieden. Der Gegenspieler wartet auf die Züge des Roboters.
duel-challenge = „Durch meinen Raum kommt niemand mit weniger als { $least } vergeudeten Schritten. Schaffst du das?“
duel-rulings = Seine Entscheidungen
duel-at-step = Schritt { $step }
duel-steps = Gelaufen
    .about = Die Schritte des Online-Rundgangs.
duel-offline = Mit Karte
    .about = Die Schritte eines geprüften Rundgangs durch den fertigen Raum.
duel-ratio = Verhältnis
    .about = Das Erste geteilt durch das Zweite.
duel-race = Beide Rundgänge vergleichen
duel-open = Raum als Level öffnen
duel-keep = Zu deinen Räumen legen
duel-kept = „{ $name }“ liegt jetzt in „Zusehen“ unter „Deine Räume“
duel-builder = Wer baut
duel-you = Du
duel-first-size = Zellen am Anfang
duel-title-building = { $walker } gegen dich
duel-building = Du bist der Gegenspieler
    .about = Bau den Raum vor dem Roboter um, damit er weiter läuft als ein Roboter mit Karte.
    .build = Tippen oder Ziehen macht aus Boden Wand und aus Wand Boden.
    .fixed = Was der Roboter erspürt hat, steht fest.
    .pace = Unten startest du den Roboter, hältst ihn an und wählst sein Tempo.
    .floors = Die Pfeile über dem Raum wechseln die Etage, auf der du baust.
    .tip = Lass ihn an einer freien Zelle vorbeigehen und mach sie dann zur Sackgasse, damit er zu ihr zurück muss.
duel-build-paused = Tippe oder zieh, um Wände und Boden zu bauen. Lass dann den Roboter loslaufen.
duel-build-ahead = Bau vor dem Roboter. Was er erspürt hat, steht fest.
duel-fixed = Diese Zelle hat der Roboter schon erspürt, sie steht fest.
duel-built-solving = Der Roboter ist zu Hause. Der kürzeste Rundgang durch deinen Raum wird gesucht…
duel-built-nothing = Du hast nichts gebaut.
duel-extra = Umweg
    .about = Das Erste minus das Zweite. Steht ≥ davor, gibt es vielleicht einen noch kürzeren Rundgang.

## Exporting from the window

exporting-what = Was
exporting-tour = Ganzer Rundgang
exporting-step = Schritt { $step }
sheets-map = Mit Karte
    .about = Einen kurzen Rundgang finden und die Zellen und Kanten des Raums zählen.
    .puzzle = Das Rätsel zum Lösen auf Papier: seine Regeln, sein Ziel und mehrmals sein Brett.
sheets-pair = Zu zweit
    .about = Eine Person bekommt den Raum und antwortet als Sensor. Die andere zeichnet ihn auf ein leeres Gitter.
sheets-tiles = Programmieren
    .about = Ein Programm aus Pfeilen zeichnen und mit Wiederholungen kürzen.
sheets-preview = Eine Vorschau des Blatts
sheets-previous = Voriges Blatt
sheets-next = Nächstes Blatt
exporting-format = Format
exporting-svg = SVG
    .about = In jeder Größe scharf, fürs Web und zum Drucken.
exporting-png = PNG
    .about = Ein Bild, das jedes Programm annimmt.
exporting-gif = GIF
    .about = Der Lauf des Roboters als Animation.
exporting-tex = TikZ
    .about = Ein LaTeX-Dokument, für Artikel und Übungsblätter.
exporting-pdf = PDF
    .about = Eine Seite zum Drucken.
exporting-save = Speichern …

## Scenes in lessons and playlists

scene-too-hard = eine Szene kann den kürzesten Rundgang nur in Räumen bis { $most } Zellen zeigen
scene-too-large = ein Gegenspieler baut höchstens { $most } Zellen
scene-battery-in-duel = eine Szene mit einem Gegenspieler hat keinen Akku
scene-strategy-count = { $most ->
        [one] diese Szene braucht genau eine eingebaute Strategie
       *[other] eine Szene braucht 1 bis { $most } eingebaute Strategien
    }

## A known gap between the paper's CellExplore and its bound

bound-exceeded = Du hast einen der seltenen Räume gefunden, in denen unsere Lesart dieser Strategie die Schranke des Artikels überschreitet.

## Der Editor

editor-lattice-square = Quadrate
    .about = Vier Nachbarn, wie im Artikel. Hier läuft jede Strategie.
editor-lattice-hex = Sechsecke
    .about = Sechs Nachbarn, und keine Zellen, die sich nur an einer Ecke berühren.
editor-lattice-triangle = Dreiecke
    .about = Drei Nachbarn, also lange Umwege.
editor-lattice-cube = Würfel
    .about = Etagen aus Quadraten, nach oben und unten verbunden.
editor-hint-blank = Zieh über die Fläche, um den ersten Boden zu legen. Scrollen schafft mehr Platz.
    .touch = Zieh über die Fläche, um den ersten Boden zu legen. Mit zwei Fingern zoomst du heraus.
editor-hint-brush = Beginne auf einer leeren Zelle, um Boden zu legen, oder auf Boden, um ihn wegzunehmen.
editor-hint-eraser = Zieh über den Boden, um ihn wegzunehmen.
editor-hint-line = Von einer leeren Zelle aus ziehst du einen Gang, vom Boden aus eine Wand. Mit Umschalt wird es immer Boden.
    .touch = Von einer leeren Zelle aus ziehst du einen Gang, vom Boden aus eine Wand.
editor-hint-rectangle = Von einer leeren Zelle aus ziehst du einen Saal, vom Boden aus ein Hindernis. Mit Umschalt wird es immer Boden.
    .touch = Von einer leeren Zelle aus ziehst du einen Saal, vom Boden aus ein Hindernis.
editor-hint-fill = Klicke auf eine leere Fläche, um sie zu füllen, oder auf Boden, um ihn zu entfernen.
editor-hint-doubt = Klicke auf eine Zelle, um sie ungewiss zu machen: Der Gegenspieler darf dort eine Kiste hinstellen. Ein zweiter Klick nimmt das zurück.
    .full = Mehr Zellen können nicht ungewiss sein. Klicke auf eine, um sie wieder gewiss zu machen.
editor-kind = Gespielt als: { $kind }
editor-blind = Blind
editor-blocks = Blöcke zum Setzen
editor-play = Spielen
editor-shortest = Kürzester Rundgang
    .about = Die Schritte, die drei Sterne brauchen.
editor-par = Par
    .about = So wenige Schritte über den kürzesten Rundgang hinaus kann man sicher schaffen, egal was der Gegenspieler antwortet.
editor-best-loss = Höchstens vergeudet
    .about = So viele Schritte über den kürzesten Rundgang hinaus können die Blöcke den Roboter höchstens kosten.
editor-idle = { $count ->
        [one] Das umrahmte „?“ macht keinen Unterschied: Zu wissen, was es verbirgt, würde nie helfen.
       *[other] Die { $count } umrahmten „?“ machen keinen Unterschied: Zu wissen, was eines verbirgt, würde nie helfen.
    }
editor-hint-start = Klicke, wo der Roboter starten soll, oder zieh in seine Blickrichtung. Ein weiterer Klick dreht ihn.
editor-hint-select = Zieh einen Rahmen um ein Stück Boden oder klicke ein Teil an.
editor-hint-selected = Zieh die Auswahl an ihren neuen Platz. Du kannst sie auch spiegeln, drehen oder kopieren.
editor-tile =
    .brush = Pinsel
    .eraser = Radierer
    .line = Linie
    .rectangle = Kasten
    .fill = Füllen
    .place-start = Start
    .doubt = Tuch
    .select = Auswahl
    .more = Mehr
editor-brush-width = Breite von Pinsel, Radierer und Linie
editor-in-pieces = der Raum zerfällt in { $pieces } Teile; { $count ->
        [one] eine Zelle ist
       *[other] { $cells } Zellen sind
    } unerreichbar
editor-join = Verbinden
editor-drop = Entfernen
editor-off-wall = Schranken gelten nur, wenn der Roboter mit dem Rücken zur Außenwand startet
editor-to-wall = Dorthin setzen
editor-no-room-yet = deine Zeichnung lässt sich noch nicht erkunden: { $cause }. Sie wartet unter „Bauen“
editor-too-large = hier endet die Fläche: Eine Seite hat höchstens { $side } Zellen, das Ganze höchstens { $area }
editor-other-lattice = was du kopiert hast, hat Zellen einer anderen Form
editor-sinuosity = Windung W
    .about = Wie viel Gang ungerader Breite sich in die Richtung windet, die den Roboter Schritte kostet. Nur auf Quadraten.
editor-steps = Schritte S
    .about = Die Länge des Rundgangs mit der gewählten Strategie.
editor-name = Name
editor-description = Ein Tipp zum Spielen
editor-author = Von wem?
editor-scenery = Gezeigt als: { $place }
    .shown = Beim Zeichnen zeigen

## Speichern

editor-save-copy = Kopie speichern
editor-state-unsaved = Es gibt ungespeicherte Änderungen.
editor-state-saved = Bei deinen Räumen gespeichert.
editor-state-copy = Speichern legt ihn zu deinen Räumen. Kein Original wird verändert.
editor-saved = „{ $name }“ ist bei deinen Räumen gespeichert
editor-saved-renamed = ein anderer Raum heißt schon so, daher ist dieser als „{ $name }“ gespeichert
editor-saved-empty = „{ $name }“ ist ohne Boden gespeichert. Unter „Frühere Fassungen“ liegt, was vorher war
editor-earlier = Frühere Fassungen
    .version = { $saves ->
        [one] Vor dem letzten Speichern
       *[other] { $saves } Speicherungen zurück
    }: { $cells }
    .about = Sie kommt als ungespeicherte Änderung zurück, so kannst du sie erst ansehen.
    .restore = Zurückholen
editor-copied-room = der ganze Raum liegt als Text in der Zwischenablage
editor-shape = Größe und Zellen
    .lattice = Zeilen und Spalten bleiben, wie sie sind. „Rückgängig“ nimmt die Änderung zurück.
    .one-floor = Nur die gezeigte Etage bleibt. „Rückgängig“ nimmt die Änderung zurück.
    .columns = Spalten
    .rows = Zeilen
    .floors = Etagen
    .size = Ein größerer Raum geht rechts und unten mit Boden weiter, ein kleinerer wird dort abgeschnitten.
    .too-large = Das sind mehr Zellen, als das Fenster zeigen kann.
    .apply = Übernehmen
editor-drafts = { $count ->
        [one] 1 ungespeicherte Zeichnung
       *[other] { $count } ungespeicherte Zeichnungen
    }
editor-not-saved = nichts wurde gespeichert und nichts überschrieben. { $cause }
editor-no-draft = der Entwurf ließ sich nicht sichern; bei einem Absturz gingen deine Änderungen verloren. { $cause }
editor-unsaved = Änderungen speichern?
    .question = „{ $name }“ hat Änderungen, die noch nicht gespeichert sind.
    .emptied = Du hast „{ $name }“ ganz gelöscht. Dein gespeicherter Raum ist noch vollständig.
    .leave = Gespeicherten Raum behalten
    .save-empty = Leer speichern
    .new = „{ $name }“ ist nicht bei deinen Räumen gespeichert.
editor-discard = Verwerfen
editor-recovered = Eine ungespeicherte Zeichnung wartet
    .about = „{ $name }“ war beim Beenden nicht gespeichert oder ist in einem anderen Fenster offen.
    .next = Nächste von { $count } weiteren zeigen
    .waits = die Zeichnung wartet im Editor
editor-continue = Weiterzeichnen
editor-later = Später
editor-format-ron = Gridrover-Raum
    .about = Alles: der Raum, der Start und deine Texte.
editor-format-game = Zum Spielen  (.pack.ron)
    .about = Wer die Datei öffnet, bekommt den Raum ungelöst, mit deinem Tipp und mit Sternen zu gewinnen.
editor-format-txt = Text
    .about = Zeilen aus # und Punkten, für jeden Texteditor.
editor-format-map = Moving-AI-Karte
    .about = Für Benchmarks zur Wegsuche.
editor-format-png = Bild
    .about = Ein Pixel je Zelle.
editor-format-csv = Tabelle
    .about = 1 für Wand und 0 für Boden.

## Erzeugen

editor-size = Größe
editor-seed = Startwert
editor-width = Gangbreite
editor-take = Raum übernehmen
editor-another = Noch einer
editor-cell-count = { $count ->
        [one] eine freie Zelle
       *[other] { $cells } freie Zellen
    }

## Importieren

import = Grundriss importieren
import-reading = Eine gute Zellgröße wird gesucht …
import-summary = { $name }: { $columns } × { $rows }, { $cells }
import-no-floor = Keine Zelle ist frei. Versuch es mit kleineren Zellen, einer anderen Schwelle oder mit Umkehren.
import-cell-pixels = Zellgröße in Pixeln
import-cell-metres = Zellgröße in Metern
import-cell-size = Kleine Zellen halten schmale Türen offen, große sind übersichtlicher.
import-threshold = Schwelle
    .about = Was dunkler ist, gilt als Wand.
import-invert = Umkehren: Wand und Boden tauschen
import-two-readings = Was ist der Boden?
import-light = Die hellen Teile
import-dark = Die dunklen Teile
import-legend = Was ist was
    .about = Ein Klick macht aus Wand Boden oder umgekehrt.
    .space = Leerzeichen
    .empty = leer
import-doubt = Leg es unter „Was ist was“ fest.
import-no-part = Kein Teil ist gewählt. Klick einen im Bild an.
colour-transparent = durchsichtig
colour-white = weiß
colour-pale = hellgrau
colour-grey = grau
colour-black = schwarz
colour-red = rot
colour-orange = orange
colour-yellow = gelb
colour-green = grün
colour-cyan = türkis
colour-blue = blau
colour-purple = violett
import-part = Teile, die bleiben
    .number = Teil { $number } von { $count }
    .several = { $kept } von { $count } Teilen
    .all = Alle
    .join = Durch kurze Gänge verbinden
    .about = Blau bleibt, Orange fällt weg. Ein Klick auf einen Teil ändert das.
import-open = Öffnen
import-reset = Zurücksetzen

## Lessons

action-edit-slide-room = Diesen Raum ändern, dann zurück
action-present-from-start = Ab Folie 1 präsentieren
action-present-from-here = Ab hier präsentieren
action-blank = Bildschirm schwarz
lessons-reveal = Auflösen
lessons-predict = Erst schätzen, dann schauen.
lessons-way-back = Zurück zur Folie
lessons-own = Deine eigene Lektion
    .about = Richte in einem beliebigen Modus eine Szene ein und drücke { $key }, um daraus eine Folie zu machen.
lessons-own-title = Meine Lektion
lessons-slide-title = Titel
lessons-slide-answer = Text, wenn der Roboter gelaufen ist
lessons-slide-text = Text
lessons-lesson-title = Name der Lektion
lessons-figures = Das wird aus der Szene eingesetzt: { $names }
lessons-robot = ein Weg
    .best = der kürzeste Rundgang
lessons-no-such-robot = „{ $name }“ zählt die Schritte eines Roboters, der nicht auf dieser Folie ist; sie hat { $robots }
lessons-no-answer = diese Frage kann keine Antwort haben, weil die Szene die gefragte Zahl nicht liefert. Wähle „Keine“ oder „Eigene Auswahl“
lessons-ask = Frage
    .nothing = Keine
    .prediction = Ergebnis schätzen
    .choice = Eigene Auswahl
    .right = Richtig
    .wrong = Falsch
lessons-add-to = Anfügen an
lessons-new = Eine neue Lektion
lessons-add = Folie anfügen
lessons-added = Das ist jetzt Folie { $slide } von „{ $lesson }“, unter Lernen
lessons-reword = Text ändern
lessons-earlier = Nach vorn schieben
lessons-later = Nach hinten schieben
lessons-delete = Diese Folie löschen?
    .lesson = Diese Lektion löschen?
lessons-unknown = es gibt keine Lektion „{ $id }“; zur Wahl stehen { $known } oder eine Datei
lessons-too-large = die Datei einer Lektion hat höchstens { $most } MiB
lessons-slide-count = eine Lektion hat 1 bis { $most } Folien
lessons-in-slide = Folie { $slide }: { $cause }
lessons-question-in-game = eine Folie zum Spielen kann nicht zugleich eine Frage stellen
lessons-lonely-race = die Frage Winner braucht mindestens zwei Strategien
lessons-option-count = eine Frage hat höchstens { $most } falsche Antworten
lessons-unknown-figure = es gibt keine Größe „{ $name }“; zur Wahl stehen { $known }
lessons-too-slow = eine Folie dauert höchstens { $most } Minuten
lessons-stop-in-game = eine Folie zum Spielen kann weder Haltepunkte noch ein Diagramm haben
lessons-stop-count = eine Folie hat höchstens { $stops } Haltepunkte mit je höchstens { $marks } Markierungen
lessons-stop-order = die Haltepunkte müssen in der Reihenfolge stehen, in der sie erreicht werden
lessons-bad-choice = eine Auswahl braucht 2 bis { $most } Antworten, die nicht leer sind, und eine davon muss richtig sein, gezählt ab 1
lessons-bad-beside = Räume nebeneinander müssen beide fest, flach und aus gleichen Zellen sein, ohne Spielende und mit zusammen höchstens { $most } Robotern
lessons-not-stored = die Lektion „{ $name }“ ist hier nicht gespeichert; eine eigene Lektion wird als Datei weitergegeben
lessons-unproven = Das ist der beste gefundene Rundgang. Dass es keinen kürzeren gibt, ist nicht bewiesen.
lessons-skip = Vorspulen
lessons-go-on = Weiter
lessons-school = Ab 14 Jahren
lessons-young = Für 8 bis 12 Jahre
lessons-deeper = Der Vertiefungskurs
lessons-length = { $slides ->
        [one] 1 Folie
       *[other] { $slides } Folien
    } · { $minutes } min
lessons-present = Präsentieren
lessons-plan = Plan
    .about = Eine Seite zum Drucken, mit Zeiten, Hinweisen und Lösungen
lessons-copy = Kopie zum Ändern anlegen
    .done = Das ist jetzt deine eigene Kopie. Die Knöpfe unter einer Folie ändern sie
    .title = { $title }, meine Kopie
lessons-one-more = Eine mehr
lessons-one-fewer = Eine weniger
lessons-add-stop = Hier für den Presenter anhalten
lessons-stop =
    .step = Halt { $stop }, bei Schritt { $step }
    .event = Halt { $stop }, bei Ereignis { $event }
    .end = Halt { $stop }, am Ende
lessons-marks = Zeigen und zählen
    .about = Um auf Zellen und Kanten zu zeigen, klicke sie vor dem Anlegen des Halts im Raum an. Ein Rechtsklick wählt einen unbesuchten Teil.
    .placed = Gezeigt: { $count }
    .always = Die ganze Zeit zeigen
lessons-more = Diagramm, Notizen und mehr
lessons-whole = Die ganze Lektion
lessons-aim = Ziel, für den Plan
lessons-notes = Notizen, für den Plan
lessons-notes-window = Notizen
    .about = Öffnet deine Notizen in einem zweiten Fenster, das beim Vortrag auf deinem Bildschirm bleibt
    .how = Dieses Fenster folgt den Folien im anderen. Lass es auf deinem Bildschirm und schieb das andere auf den Beamer.
    .next = Danach: { $title }
    .blocked = der Browser hat das Fenster für deine Notizen blockiert. Erlaube Pop-ups für diese Seite
lessons-handout = Handout
    .too-long = ein Handout hat höchstens { $most } Seiten
    .none = nur eine Lektion mit Handout kann eines speichern, und nur als .pdf
lessons-view =
    .new = Neue Folie
    .add-text = Folie nur mit Text
    .add-picture = Folie mit Bild
    .rules = Die Regeln der Strategie zeigen, die aktive leuchtet
    .picture-of = Das Bild der Folie „{ $name }“
lessons-bad-view = eine Folie mit Diagramm oder Spiel kann kein „view“ haben
    .rules = nur eine Folie mit einer Strategie kann Regeln zeigen
    .picture = ein Bild muss eine PNG- oder JPEG-Datei in Base64 sein
lessons-formulas = Formeln werden gesetzt, wie du sie tippst: S <= C + E/2, n^2 oder S_opt. Auf einer eigenen Zeile bekommen sie Bruchstriche.
lessons-minutes = Minuten
lessons-walker = Name eines aufgezeichneten Rundgangs
lessons-beside = Neben den Raum der letzten Folie stellen
lessons-picture = Bild
    .line = Zahlenstrahl
    .bars = Balken
    .stop = ab Halt
    .lower = Untere Schranke
    .label = Wofür dieses Verhältnis steht
    .about = Jedes Verhältnis ist ein Aufwand ohne Wissen, geteilt durch den besten im Nachhinein. Mit Halt 0 erscheint es sofort.
mark =
    .neighbours = Der Sensor
    .waiting = Wartende Zellen
    .parts = Teile
    .tree = Baum
    .repeats = Verschenkte Schritte
    .cells = Zellen
    .edges = Kanten
    .layers = Schichten
    .squares = Windung
    .reserved = Reservierte Zellen
mark-outside = eine Markierung zeigt auf { $cell }, außerhalb des Raums
mark-long-label = eine Beschriftung hat höchstens { $most } Zeichen
mark-no-side = die Zelle { $cell } hat keine Seite nach { $dir }
mark-uncountable = Teile, Zellen, Kanten, Schichten und Quadrate gibt es nur in einem festen, flachen Raum mit bis zu { $most } Zellen
tally =
    .cells = Zellen: C = { $count }
    .edges = Kanten: E = { $count }
    .offset = Kanten des { $layers }-Offsets: { $count }
    .layers = Schichten: { $number }
    .squares = W = { $sum }
    .waiting = Wartende Zellen: { $number }
    .repeats = Verschenkte Schritte: { $count }
    .part = Zellen in Teil { $letter }: { $number }
    .there = Kanten des Baums: { $number }
    .back = Zweimal gelaufen: { $number }
    .reserved = Reservierte Zellen: { $number }
plain-tally =
    .cells = Zellen: { $count }
    .there = Fadenstücke: { $number }
chart =
    .online = Ohne die Zukunft zu kennen
    .offline = Im Nachhinein
    .perfect = 1: so gut wie mit Karte
    .impossible = Schafft keine Strategie
    .open = Offen
    .achieved = Erreicht
chart-bad = ein Diagramm braucht 1 bis { $most } Verhältnisse, jedes mindestens 1 und aus Zahlen bis { $largest }

## The course. Every number that belongs to a scene is a variable, worked out from that scene.

lesson-school = Blind erkunden
    .aim = Ab 14 Jahren, ohne Vorwissen. Die Klasse lernt, was ein Online-Problem ist, misst einen Plan am besten Weg im Nachhinein und sieht, warum kein Plan perfekt sein kann. Du brauchst einen Beamer. F5 startet, Bild ab geht weiter, B schaltet schwarz. Lass vor jeder Lösung abstimmen. Für eine zweite Stunde: das Blatt für zwei (unter „Arbeitsblätter zum Drucken“) und der Reiter Aufgaben.
slide-blind = Du bist der Roboter
    .text = Du bist ein Saugroboter in einem dunklen Raum und spürst nur die vier Zellen neben dir. Besuche jede Zelle und komm heim, mit möglichst wenigen Schritten. Nimm die Pfeiltasten oder tippe auf eine Zelle.
    .answer = Du hast { $steps } Schritte gebraucht. Jetzt, wo du den Raum siehst: Welche deiner Entscheidungen waren Glückssache?
    .notes = Zeige vorher nichts. Eine Person steuert, die Klasse ruft die Züge. Frage an einer Gabelung: Woher wisst ihr das? Niemand kann es wissen. Schreibe die Schrittzahl an die Tafel.
slide-senses = Was der Roboter weiß
    .text = Jetzt versucht es ein Roboter namens SmartDFS im selben Raum. Er hat weder Kamera noch Karte, aber er vergisst nichts.
    .first = Mehr weiß er am Start nicht: Zwei Wege sind frei, zwei sind Wand.
    .second = Die Zellen mit Ring hat er gespürt, aber nicht besucht. Hinter jeder kann eine Wand liegen oder ein ganzer Saal.
    .answer = Daheim nach { $steps } Schritten. Dass er fertig ist, wusste er, als keine Zelle mehr wartete.
    .notes = Frage beim zweiten Halt: Woran merkt der Roboter, dass er überall war?
slide-fewest = Mit Karte
    .text = Dieser Roboter hat die Karte und plant, bevor er losfährt. Wie viele Schritte wird er brauchen?
    .first = Zählen wir erst die Zellen. Jede muss betreten werden, das Zuhause zuletzt.
    .a = Weniger als { $cells }
    .b = Genau { $cells }
    .c = Mehr als { $cells }
    .answer = Ein Schritt betritt nur eine Zelle, also hat kein Rundgang weniger als { $cells }. Hier reicht die Karte, um keinen zu verschenken.
    .notes = Gib Paaren eine Minute, um mit dem Finger einen Rundgang zu suchen, dann wird abgestimmt. In Räumen mit Sackgassen spart auch eine Karte nicht jeden Schritt.
slide-online = Online und offline
    .text = Ein Problem heißt online, wenn du entscheiden musst, bevor du alles weißt. Mit dem Internet hat das nichts zu tun. Mit Karte ist dasselbe Problem offline.
    .first = Die nummerierten Schritte sind der Preis des Nichtwissens.
    .answer = Um einen Online-Plan zu bewerten, teile: { $steps } Schritte durch { $steps2 } sind { $ratio }. Ein perfekter Plan hätte 1.
    .notes = Die Klasse rechnet ihren eigenen Wert aus: ihre Schritte von Folie 1, geteilt durch { $optimum }. Sammelt Online-Entscheidungen aus dem Alltag, etwa Kassenschlange oder Parkplatz.
slide-skis = Leihen oder kaufen?
    .text = Ski kosten 20 € am Tag zum Leihen oder 200 € zum Kaufen. Du weißt nicht, an wie vielen Tagen du fahren wirst. Welcher Plan kann nie ganz schiefgehen?
    .a = Sofort kaufen
    .b = Immer leihen
    .c = 9 Tage leihen, dann kaufen
    .buy = Sofort kaufen: Du hörst nach 1 Tag auf
    .rent = Immer leihen: Du fährst 120 Tage
    .mix = 9 Tage leihen, dann kaufen: Du hörst an Tag 10 auf
    .first = Jeder Plan bekommt sein größtes Pech. Du kaufst und magst Skifahren nicht: Du hast zehnmal so viel bezahlt wie nötig.
    .second = Du leihst und fährst jahrelang: zwölfmal so viel, und jeder Tag macht es schlimmer.
    .third = Dem dritten Plan kann nichts Schlimmeres passieren, als dass du gleich nach dem Kauf aufhörst.
    .answer = Was auch passiert, es kostet weniger als das Doppelte vom Besten im Nachhinein. Kann ein Roboter das auch versprechen?
    .notes = Paare suchen für jeden Plan das größte Pech, bevor du es zeigst. Die Werte: 10, dann 12 und wachsend, dann 1,9. Ein Plan zählt nach seinem schlimmsten Fall, nicht danach, wie wahrscheinlich der ist.
slide-thread = Ein Plan mit Garantie
    .text = Dieser Roboter, DFS, rollt in jede neue Zelle einen Faden ab. Sitzt er fest, wickelt er ihn zurück. Wie viele Schritte braucht er für { $cells } Zellen?
    .first = Festgefahren. Jedes Stück wurde einmal abgelaufen, jetzt geht es zurück.
    .answer = { $steps }: ein Stück für jede Zelle außer dem Zuhause, jedes zweimal gelaufen. In jedem Raum braucht er also weniger als doppelt so viele Schritte wie mit Karte.
    .notes = Das ist die Tiefensuche, DFS. Lass die Stücke laut mitzählen. Frage nach 100 Zellen: 2 × 99 = 198 Schritte, und mit Karte sind es mindestens 100.
slide-cut-off = Jetzt oder später?
    .text = Beide Roboter kürzen ab. Schneidet die eigene Spur eine Ecke ab, erledigt SmartDFS sie sofort. Der andere lässt sie für später. Wer ist zuerst daheim?
    .first = Hier zerfällt der Rest in zwei Teile, A und B. Welchen nähmt ihr zuerst, und warum?
    .answer = SmartDFS, mit { $steps } Schritten gegen { $steps2 }. Der andere muss für den ausgelassenen Teil den ganzen Weg zurück.
    .notes = Beim Halt ist A zuerst dran: B liegt auf dem Heimweg, A nicht. Ist das der Klasse auf Folie 1 passiert?
slide-trickster = Das größte Pech
    .text = Kann ein schlauerer Roboter immer fast perfekt sein? Versuch es. Diesen Gang gibt es noch nicht: Ein Gegenspieler baut ihn, während du läufst, und nimmt nichts zurück, was du gespürt hast.
    .answer = Du hast { $steps } Schritte gebraucht, wo { $optimum } reichen: ein Wert von { $ratio }. War das dein Fehler?
    .notes = Lass zwei antreten: Eine Person kehrt um, eine läuft weiter; die Rücktaste beginnt neu. Frühes Umkehren hilft nicht, der Gegenspieler wartet, bis der Gang lang ist. Er ist das Pech aus dem Ski-Beispiel, denn sein Raum hätte von Anfang an so sein können.
slide-trap-turns = Wenn du umkehrst
    .robot = Kehrt um
    .text = Ein Roboter sieht nicht, wo ein Gang endet. Irgendwann kehrt er um und versucht die andere Seite, oder er läuft immer weiter. Für beides hat der Gegenspieler einen Raum bereit. Dieser Roboter kehrt um.
    .first = Er ist umgekehrt? Dann lag jedes Ende nur eine Zelle weiter, und er muss alles noch einmal laufen.
    .answer = { $steps } Schritte gegen { $steps2 }: fast das Doppelte.
    .notes = Frage: Soll der Roboter also nie umkehren? Die nächste Folie antwortet.
slide-trap-pushes = Wenn du weiterläufst
    .robot = Läuft weiter
    .text = Dieser Roboter kehrt nie um. Auch dafür hat der Gegenspieler einen Raum.
    .first = Er ist weitergelaufen? Dann war der Gang ein Ring, und ganz hinten ist eine Zelle übrig.
    .answer = { $steps } Schritte gegen { $steps2 }: wieder fast das Doppelte. Je länger der Gang, desto näher am Doppelten. Kein Roboter kann also einen Wert unter 2 garantieren.
    .notes = Rechnet es für einen kürzesten Rundgang von 1000 Schritten: 1992 : 1000 = 1,99. Das ist die Idee eines Beweises über alle Roboter zugleich, auch über die noch nicht erfundenen. Die Garantie des Fadens ist die beste, die es gibt.
slide-vacuum = Dein Saugroboter
    .text = Ein billiger Staubsauger hat keinen Plan: Er prallt zufällig von den Wänden ab. Rover spürt genauso wenig, aber er merkt sich alles und plant. Wie viel weiter fährt der billige?
    .answer = { $steps } Schritte gegen { $steps2 }. Und das mit Hilfe: Wir haben ihn zu den Zellen geführt, die er immer verpasste, und nach Hause.
    .notes = Sammle erst Schätzungen. Frage, wessen Roboter zu Hause herumirrt und wessen in Bahnen fährt.
    .a = Etwa doppelt so weit
    .b = Etwa sechsmal so weit
    .c = Etwa fünfzigmal so weit
slide-school-recap = Zum Mitnehmen
    .text =
        - Online heißt: entscheiden, bevor man alles weiß.
        - Wir messen einen Plan an seinem größten Pech, im Vergleich zum Besten im Nachhinein.
        - Der Faden braucht nie mehr als doppelt so viele Schritte.
        - Kein Roboter kann Besseres garantieren, aber gute verschenken in den meisten Räumen wenig.
    .notes = Bevor du sie zeigst, schreiben alle einen Satz: Was heißt „online“?
lesson-young = Ein Roboter im Dunkeln
    .aim = Für 8 bis 12 Jahre. Die Kinder erfahren, wie wenig ein Roboter spürt, spielen seinen Sensor und schreiben erste Programme mit einer Wiederholung. Du brauchst einen Beamer und für jedes Paar ein Handout, eine Schere, einen Stift und eine Münze. Tablets oder Computer sind für Folie 7 willkommen, aber die letzte Seite des Handouts tut es auch. F5 startet, Bild ab geht weiter.
slide-young-dark = Im Dunkeln
    .text =
        Ein Roboter soll nachts ein Zimmer putzen. Er kann nicht sehen.
        - Er spürt nur die vier Zellen neben sich.
        - Er muss jede Zelle besuchen.
        - Dann muss er nach Hause finden.
        Wie würdest du das machen?
    .notes = Alle schließen die Augen und zeigen zur Tür. Frage: Wie findet ihr im Dunkeln den Weg? Sammle zwei oder drei Ideen, etwa an der Wand entlangtasten.
slide-young-walk = Du bist der Roboter
    .text = Besuche jede Zelle und komm heim. Wohin sollen wir gehen?
    .answer = Daheim nach { $steps } Schritten! Schaffst du es mit weniger, jetzt, wo du den Raum kennst?
    .notes = Ein Kind steuert mit den Pfeiltasten, die Klasse zeigt den Weg. Schreibe die Schritte an die Tafel. Drücke die Rücktaste und lass ein zweites Kind mit dem Wissen der Klasse probieren. Weniger als zehn Schritte geht nicht.
slide-young-feel = Was der Roboter spürt
    .text = Der Roboter hat einen Sensor. In jeder Zelle fragt er: Wand oder frei?
    .first = Ein Haken heißt frei. Ein Kreuz heißt Wand.
    .second = Die Zellen mit Ring hat er gespürt, aber er war noch nicht dort. Er darf sie nicht vergessen!
    .notes = Beim ersten Halt ruft die Klasse die vier Antworten: oben, rechts, unten, links. Dasselbe tun die Kinder gleich zu zweit.
slide-young-partner = Sei der Sensor
    .text =
        Arbeitet zu zweit. Schneidet euer Blatt durch.
        - Der Sensor hält den Raum geheim und sagt nur „Wand“ oder „frei“.
        - Der Roboter fragt, zeichnet, was er hört, und zieht seine Münze.
        - Ist der Roboter daheim, zählt seine Schritte. Dann tauscht ihr.
    .notes = Teile Seite 1 und 2 aus, eine je Runde, und stell ein Buch zwischen die Kinder. Der Sensor folgt dem Roboter mit dem Finger. Frage danach: Wann wusstet ihr, dass ihr überall wart?
slide-young-arrows = Ein Programm
    .text = Ein Programm sagt dem Roboter, was er tun soll, eine Kachel nach der anderen. Besucht dieses jede Zelle und kommt heim?
    .a = Ja
    .b = Nein
    .answer = Die Kachel, die aufleuchtet, führt der Roboter gerade aus.
    .notes = Die Kinder zeichnen die Pfeile in die Luft, bevor sie abstimmen. Mit der Pfeiltaste nach links gehst du Schritt für Schritt zurück.
slide-young-repeat = Immer wieder
    .text = Ein oranger Block wiederholt die Kacheln darin. Wie viele Schritte macht der Roboter?
    .a = 4 Schritte
    .b = 6 Schritte
    .c = 12 Schritte
    .answer = Dreimal zwei Schritte die Treppe hinunter und dreimal zwei Schritte hinauf.
    .notes = Klatscht das Muster: rechts, runter, rechts, runter, rechts, runter. Frage, was sich bei hundert Stufen ändert: nur die beiden Zahlen.
slide-young-program = Jetzt du
    .text =
        Jetzt schreibst du das Programm.
        - Am Bildschirm: Öffne Code und beginne mit „Erste Schritte“.
        - Auf Papier: Zeichne Pfeile in die Kästchen, und jemand anders spielt den Roboter.
        Stößt der Roboter an eine Wand, such die Kachel, die schuld war, und versuch es noch einmal.
    .notes = Am Bildschirm passen die Übungen 1 bis 4 in die Zeit, schnelle Paare machen weiter. Auf Papier teilst du Seite 3 aus. Ihr kürzestes Programm ist 4 × (rechts, runter) und 4 × (hoch, links): 16 Schritte aus 4 Pfeilen und 2 Rahmen.
slide-young-recap = Spüren und wiederholen
    .text = Dieses Programm zählt nicht. Es geht geradeaus, bis es eine Wand spürt, biegt rechts ab und macht das wieder.
    .answer = Es schafft einen Ring jeder Größe. Ein Sensor, eine Wiederholung und ein paar Schritte: So werden echte Roboter programmiert.
    .notes = Frage, was das Programm in einem längeren Ring täte. Die Übungen 7 und 8 sind die nächste Stunde.

lesson-model = Das Problem
slide-robot = Ein kurzsichtiger Roboter
    .text = Ein Rasenmäher oder Staubsauger startet in einem Raum aus quadratischen Zellen, den er nicht kennt. Wir sehen den ganzen Raum, er nicht. Der Kurs folgt dem Artikel „Exploring Grid Polygons Online“ von Icking, Kamphans, Klein und Langetepe.
    .first = Er spürt nur, ob die vier Zellen neben ihm frei sind, und merkt sich das.
slide-tour = Jede Zelle, dann heim
    .text = Der Roboter startet mit dem Rücken zur Außenwand. Er muss jede Zelle besuchen und zurückkehren. Wir zählen seine Schritte, S.
    .first = Jeder Schritt betritt eine Zelle, also hat kein Rundgang weniger Schritte als der Raum Zellen.
    .second = Dieser braucht S = { $steps }. Jeder Schritt über C = { $cells } hinaus betritt eine Zelle erneut und ist verschenkt.
slide-your-turn = Du bist dran
    .text = Sei der Roboter. Nimm die Pfeiltasten oder tippe auf eine Zelle. Besuche jede Zelle und komm heim. Achte darauf, wie oft du entscheiden musst, ohne genug zu wissen.
    .answer = Du hast { $steps } Schritte gebraucht. Mit Karte hätten { $optimum } gereicht.
slide-ratio = Der Preis des Nichtwissens
    .text = Ein Online-Roboter entscheidet unterwegs. Ein Offline-Roboter hat die Karte. Eine Strategie heißt c-kompetitiv, wenn sie in jedem Raum höchstens c-mal so viele Schritte braucht wie offline.
    .answer = Hier brauchen sie { $steps } und { $steps2 } Schritte, ein Verhältnis von { $ratio }. Wie klein kann c sein?
slide-thin = Dünne Räume
    .text = Dieser Raum hat C = { $cells } Zellen. Wie viele Schritte braucht der beste Rundgang, mit der Karte in der Hand?
    .first = Eine Kante ist eine Seite zwischen Boden und Wand. Ein dünner Raum hat viele.
    .answer = { $optimum }, also 2C − 2. Jeder Gang ist eine Sackgasse: Man muss hinein und wieder heraus.
slide-thick = Dicke Räume
    .text = Wieder ist C = { $cells }, aber dieser Raum ist dick.
    .first = Derselbe Boden hat viel weniger Kanten.
    .answer = Der beste Rundgang hat { $optimum } Schritte. Umwege entstehen an den Wänden. Eine gute Strategie sollte also C Schritte brauchen und dazu etwas, das nur mit E wächst.
slide-dfs = Tiefensuche
    .text = DFS betritt eine neue Zelle, wann immer es geht. Geht es nicht, läuft sie zurück, wie sie gekommen ist. Wie viele Schritte braucht sie für diese { $cells } Zellen?
    .first = Die Züge in neue Zellen bilden einen Baum. Aus dieser Sackgasse läuft DFS eine Kante zum zweiten Mal.
    .answer = { $steps }. Der Baum hat C − 1 Kanten, jede zweimal gelaufen. Kein Rundgang ist kürzer als C, also ist DFS 2-kompetitiv.
slide-two-cases = Warum 2 die Grenze ist
    .turns = Kehrt um
    .pushes = Läuft weiter
    .text = Setze irgendeinen Roboter in einen langen Gang. Er kehrt zum Start zurück oder läuft weiter, und für jeden Fall gibt es einen Raum.
    .first = Fall 1: Er ist zurück. Der Gang endet je eine Zelle hinter seinen Wendepunkten, also läuft er alles noch einmal.
    .second = Fall 2: Er lief bis zu einer Gabelung. Der gewählte Zweig ist ein Ring, der andere eine Zelle tief.
    .answer = { $steps } gegen { $steps2 } und { $steps3 } gegen { $steps4 }: das Doppelte des kürzesten Rundgangs, bei jeder Länge minus 4 oder 8. In längeren Gängen streben also beide Verhältnisse gegen 2.
slide-two = Der Gegenspieler bei der Arbeit
    .text = Den Fall muss niemand vorher kennen: Ein Gegenspieler baut den Raum, während der Roboter läuft. Er will einen langen Gang, darum bleiben beide Enden offen, wenn der Roboter früh zurückkommt. Erst wenn der Raum groß genug ist, schließt eine Rückkehr sie.
    .answer = Dieser Roboter lief weiter und brauchte { $steps } Schritte statt { $optimum }.
slide-model-recap = Zum Mitnehmen
    .text =
        - Jeder Rundgang hat mindestens C Schritte.
        - DFS braucht 2C − 2 und ist damit 2-kompetitiv.
        - Wo es Löcher geben kann, hat keine Strategie ein besseres Verhältnis.
        - Dicke Räume erlauben aber viel weniger Umweg. Darum suchen wir Schranken in C und E.

lesson-smart-dfs = SmartDFS
slide-shortcut = Erste Idee: abkürzen
    .text = Der Gegenspieler brauchte ein Loch. In Räumen ohne Löcher geht es besser als mit DFS. Erstens: nicht jeden Schritt zurückgehen, sondern den kürzesten bekannten Weg zur letzten offenen Stelle nehmen.
    .answer = So werden aus { $steps2 } Schritten { $steps }.
slide-split = Zweite Idee: Trennzellen
    .text = An einer Trennzelle zerfallen die unbesuchten Zellen in zwei Teile. SmartDFS erledigt zuerst den Teil fern vom Start. „Ecken zuletzt“ ist derselbe Roboter ohne diese Regel. Wer ist zuerst daheim?
    .first = Die Trennzelle ist die Raute. Teil B liegt auf dem Heimweg, Teil A ist abgeschnitten.
    .answer = SmartDFS, mit { $steps } Schritten gegen { $steps2 }. Der andere quert den Raum noch zweimal, um A zu holen.
slide-layers = Schichten und Offsets
    .text = Mit der Hand an der Wand schält SmartDFS den Raum wie eine Zwiebel. Was nach k Schichten übrig ist, heißt k-Offset.
    .first = Die Schicht einer Zelle ist ihr Abstand zur Wand, auch über Eck.
    .second = Zählen wir die Kanten des ganzen Raums.
    .third = Eine Schicht ist weg, und mit ihr 8 Kanten: Eine Runde hat vier Ecken mehr in die eine Richtung als in die andere, und jede kostet zwei.
    .fourth = Noch eine Schicht, und wieder 8 Kanten weniger.
    .answer = Jede Schicht nimmt mindestens 8 Kanten mit. Mit diesen Kanten bezahlt der Beweis die Umwege.
slide-type-one = Typ I: umschlossen
    .text = Woher weiß der Roboter, welcher Teil nach Hause führt? Von den Schichten ringsum.
    .first = Teil A ist ganz von der Schicht umgeben, die der Roboter gerade abläuft. Das ist Typ I, und er kommt zuerst.
slide-type-two = Typ II: unberührt
    .text = Hier ist der Durchgang eine Zelle schmaler, also passt die zweite Schicht nicht hin und zurück.
    .first = Die laufende Schicht hat Teil A noch gar nicht erreicht: Um ihn liegen nur äußere Schichten. Das ist Typ II, und auch er kommt zuerst.
slide-type-three = Typ III: angefangen
    .text = Ein Teil bleibt immer bis zuletzt. Sieh zu, wie die Haupthalle an jeder Raute wartet.
    .first = Die laufende Schicht umgibt Teil B nur teilweise. Das ist Typ III. Dort hat sie begonnen, dort geht es also heim.
slide-smart-bound = Die Garantie
    .text = Ohne Löcher braucht SmartDFS höchstens C + E/2 − 3 Schritte. Wie viele werden es hier?
    .first = Zählen wir die Zellen.
    .second = Mit C = { $cells } zählen wir nun die Kanten.
    .answer = { $steps }, und { $cells } + { $edges }/2 − 3 = { $bound }. Die Schranke ist also scharf und lässt sich nicht senken.
slide-narrow = Engstellen
    .text = Gänge der Breite 1 und 2, hier getönt, haben viele Kanten, schaden aber nicht: SmartDFS durchläuft sie genau wie der beste Rundgang. Der Beweis kann sie also herausschneiden und die breiten Teile einzeln betrachten. Schwierig wird es ab Breite 3.
slide-four-thirds = Der schlimmste Fall: 4/3
    .text = In einem Gang mit drei Spuren beendet SmartDFS die Mittelspur am fernen Ende. Der beste Rundgang läuft im Zickzack.
    .first = Es muss die Länge ein viertes Mal gehen, wo drei genügen.
    .answer = { $steps } Schritte gegen { $steps2 }, Verhältnis { $ratio }. In längeren Gängen nähert es sich 4/3, und kein Raum ohne Löcher ist schlimmer.
slide-straw-man = Warum nicht erst schauen?
    .text = Ein naheliegender Plan: einmal an der Wand entlang, dann ist der Raum bekannt, und den Rest perfekt planen. Wer ist zuerst daheim?
    .answer = SmartDFS, mit { $steps2 } Schritten gegen { $steps }. Der andere Roboter muss für das Ausgelassene den ganzen Weg noch einmal gehen.
slide-smart-recap = Zum Mitnehmen
    .text =
        - SmartDFS kürzt ab und erledigt abgeschnittene Teile zuerst.
        - Die Schichten verraten ihm, welcher Teil heimführt.
        - Ohne Löcher braucht es höchstens C + E/2 − 3 Schritte.
        - Dort ist es 4/3-kompetitiv, und drei Spuren sind sein schlimmster Fall.

lesson-limits = Was kein Roboter kann
slide-blocks = Der 7/6-Gegenspieler
    .text = Dieser Gegenspieler baut keine Löcher. Er beobachtet die ersten Schritte in jedem Block und gibt ihm erst dann seine Form. Kann eine Strategie trotzdem perfekt sein?
    .a = Ja, eine kluge
    .b = Nein, keine
    .answer = Zu jedem Anfang gibt es eine Form, in der er ein Fehler ist. Hier: { $steps } Schritte gegen { $optimum }. Ketten von Blöcken zwingen jedem 7/6 auf.
slide-your-duel = Versuch es selbst
    .text = Jetzt läufst du. Die Zellen mit Fragezeichen sind nicht versteckt: Es gibt sie noch gar nicht. Der Gegenspieler nimmt keine Antwort zurück, und trotzdem kannst du nicht gewinnen.
    .answer = Du hast { $steps } Schritte gebraucht, wo { $optimum } reichen. In diesem Raum erwischt es jeden Roboter, der so beginnt wie du.
slide-holes = Warum Löcher alles ändern
    .text = Läuft der Roboter zwischen zwei Wänden hindurch, hat er vielleicht den Raum geteilt, vielleicht ist eine davon aber nur eine Säule. Das kann er nicht unterscheiden.
    .first = Gehörte die markierte Zelle zur Außenwand, wäre der Raum jetzt geteilt. Sie ist eine Säule, also hängt der Rest noch zusammen.
    .answer = Mit H = { $holes } Löchern braucht SmartDFS { $steps } Schritte. Ohne Löcher läge die Schranke bei { $simple_bound }.
slide-limits-recap = Zum Mitnehmen
    .text =
        - Ein Gegenspieler beweist eine Schranke für alle Strategien zugleich.
        - Der des Artikels erzwingt ohne Löcher 7/6, mit Löchern 2.
        - Zwischen Löchern weiß ein Roboter nicht, ob er einen Teil abgeschnitten hat.

lesson-cell-explore = CellExplore
slide-reserve = Eine Spur für später
    .text = CellExplore braucht keine Trennzellen. Im Vorwärtsmodus folgt es der Wand und reserviert die Zellen auf seiner anderen Seite, hier als Ringe.
    .first = Es sitzt fest und wechselt in den Rückwärtsmodus. Die reservierte Spur führt heim.
    .answer = Es kam über frische Zellen heim: { $steps } Schritte für { $cells } Zellen.
slide-division = Abzweigzellen
    .text = Auf dem Rückweg kann neben der Spur eine Zelle auftauchen, die weder besucht noch reserviert ist.
    .first = Das ist eine Abzweigzelle. Der Roboter wechselt in den Vorwärtsmodus, behandelt den neuen Teil wie einen eigenen Raum und setzt dann den Rückweg fort.
slide-sinuosity = Windung
    .text = Spuren kommen paarweise, also kostet ein Gang ungerader Breite einen Durchlauf mehr. Den bezahlen seine Wände, außer in Kurven.
    .first = Wir lesen den Artikel so: Weicht die Wand zweimal in Folge zurück, wächst aus der ersten Ecke ein Quadrat, dazu eines vom Start. Eine ungerade Seite q zählt q − 1.
    .answer = Die Summe ist die Windung, W = { $sinuosity }. Sie bezahlt den zusätzlichen Durchlauf in den Kurven.
slide-explore-bound = Eine Schranke mit Löchern
    .text = Die Schranke des Artikels für CellExplore ist C + E/2 + 3H + W − 2. Hier ist C = { $cells } und H = { $holes }. Wie viele Schritte werden es?
    .first = Die Kanten des Lochs zählen mit.
    .second = Mit E = { $edges } fehlt nur noch die Windung.
    .answer = { $steps }, und die Schranke ist { $bound }. Der Artikel lässt Details offen, und unsere Lesart überschreitet sie in wenigen seltsamen Räumen.
slide-practice = Zwischen Säulen
    .text = CellExplore+ lässt auf dem Rückweg aus, was schon erledigt ist. Die Schranke bleibt dieselbe. Wer ist zuerst daheim?
    .answer = Sie brauchen { $steps }, { $steps2 } und { $steps3 } Schritte. Eine Schranke spricht vom schlimmsten Raum; die meisten sind freundlicher.
slide-explore-recap = Zum Mitnehmen
    .text =
        - CellExplore hält eine Spur für den Rückweg frei.
        - Es braucht keine Trennzellen, also führen Löcher es nicht irre.
        - Die Schranke des Artikels ist C + E/2 + 3H + W − 2.
        - In dicken Räumen ist das kaum mehr als C.

lesson-today = Heute bekannt und offen
slide-gap = Die Lücke schließt sich
    .text = Welches Verhältnis kann eine Strategie in Räumen ohne Löcher bestenfalls garantieren?
    .first = Icking, Kamphans, Klein und Langetepe ließen es offen zwischen ihrem Gegenspieler und SmartDFS.
    .second = Eine bessere Strategie hat die obere Schranke seither gesenkt.
    .third = Und ein härterer Gegenspieler hat die untere gehoben.
    .a = 7/6
    .b = 4/3
    .c = Keines von beiden
    .blocks = Der Block-Gegenspieler
    .smart = SmartDFS
    .better = Kolenderska, Kosowski, Małafiejski, Żyliński
    .harder = Brock, Brückmann, Langetepe, Wude
    .answer = Es liegt zwischen 13/11 und 5/4; wo, ist offen. Mit Löchern ist es genau 2.
slide-lattices = Andere Zellen
    .text = Ohne Löcher läuft SmartDFS auch auf Sechsecken, in höchstens C + E/4 − 5/2 Schritten, und auf Dreiecken, in höchstens C + E − 4. Auf beiden ist es 4/3-kompetitiv.
    .answer = Es braucht { $steps } Schritte für { $cells } Zellen, die Schranke ist { $bound }.
slide-cubes = Die dritte Dimension
    .text = Bei Würfeln hat der Roboter sechs Nachbarn, und eine Spur teilt den Raum nicht mehr. Die Argumente mit Schichten versagen, und wir kennen keine Schranke unter der von DFS, hier { $twice }.
    .answer = Doch dieser Roboter braucht nur { $steps } Schritte für { $cells } Zellen.
slide-open = Jetzt du
    .text = Rover ist für die Praxis gebaut und hat keine bewiesene Schranke unter der von DFS. Wer ist in dieser Höhle zuerst daheim?
    .answer = Sie brauchen { $steps }, { $steps2 }, { $steps3 } und { $steps4 } Schritte. Kannst du einen Raum zeichnen, der Rover hereinlegt?
slide-today-recap = Zum Mitnehmen
    .text =
        - Mit Löchern ist das beste Verhältnis 2.
        - Ohne liegt es zwischen 13/11 und 5/4.
        - SmartDFS überträgt sich auf Sechsecke und Dreiecke, aber nicht auf Würfel.
        - Eine Schranke spricht vom schlimmsten Raum. In der Praxis gewinnen andere Strategien.
lesson-battery = Mit Akku
slide-recharge = Zum Aufladen nach Hause
    .text = Ein echter Roboter hat einen Akku. Dieser reicht für { $battery } Schritte, und nur zu Hause wird er geladen. Achte auf den orangen Teil der Anzeige: So viel braucht der Heimweg.
slide-reach = Wie weit kommt er?
    .text = Dieser Akku reicht für { $battery } Schritte. Wie weit von zu Hause kann der Roboter fahren?
    .a = Halb so viele Schritte
    .b = Genauso viele Schritte
    .c = Überallhin, mit genug Fahrten
    .answer = Jeder Schritt hinaus braucht einen zurück, und mehr Fahrten helfen nicht. Von den { $cells } Zellen sind { $out_of_reach } unerreichbar. Alle anderen besucht der Roboter.
slide-battery-turn = Du bist dran
    .text = Steuere den Roboter mit den Pfeiltasten. Er hat { $battery } Schritte je Ladung. Findest du auch auf dem Heimweg neue Zellen?
slide-battery-race = Weitermachen oder neu planen?
    .text = Nach jedem Laden kehrt DFS dorthin zurück, wo es abgebrochen hat. Rover plant jede Fahrt neu. Wer ist zuerst fertig?
    .answer = Sie brauchen { $steps } und { $steps2 } Schritte. Der Weg über alte Zellen kostet Ladung und findet nichts.
slide-battery-recap = Zum Merken
    .text =
        - Geh einen Schritt nur, wenn die Ladung von dort nach Hause reicht.
        - Dann bleibt der Roboter nie liegen und verpasst nichts Erreichbares.
        - Gute Fahrten finden auf dem Hin- und dem Rückweg neue Zellen.

## The exhibit

kiosk-question = Wie putzt man einen Raum, den man nicht sieht?
    .race = Welcher Roboter ist zuerst daheim?
    .duel = Und wenn der Raum gegen dich gebaut wird?
    .about = Der Roboter spürt nur die Zellen neben sich. Er muss den ganzen Raum besuchen und heimkehren.
kiosk-touch = Berühren und selbst probieren
kiosk-menu = Menü
kiosk-tally = Schritte: { $steps }  ·  Wiederholt: { $repeats }
kiosk-game = Sei der Roboter
    .about = Finde durch einen dunklen Raum und verschenke keinen Schritt.
kiosk-sketch = Zeichne einen Raum
    .about = Schaffst du einen, der den Roboter hereinlegt?
    .how = Zieh, um Boden anzubauen. Tippe auf Boden, um ihn wegzunehmen.
    .apart = Die durchkreuzten Zellen lässt der Roboter aus, wenn du sie nicht mit dem Raum verbindest.
    .tour = Der Roboter in deinem Raum
kiosk-duel = Tritt zum Duell an
    .about = Ein Gegenspieler baut den Raum, während du läufst.
kiosk-build = Sei der Gegenspieler
    .about = Bau Wände vor dem Roboter. Legst du ihn herein?
kiosk-puzzles = Löse ein Rätsel
    .about = Du siehst den Raum. Findest du den kürzesten Weg?
kiosk-program = Programmiere den Roboter
    .about = Leg Pfeile in eine Reihe, und der Roboter folgt ihnen.
kiosk-pass-on = Jemand anderes läuft
kiosk-about = Über dieses Exponat
kiosk-still-there = Berühre den Bildschirm, um weiterzumachen.
kiosk-in-field = { $field }: { $cause }
kiosk-bad-colour = der Akzent „{ $value }“ ist keine Farbe; eine sieht so aus: "#e8a33d"
kiosk-bad-activities = activities braucht mindestens einen Eintrag, und keinen doppelt
kiosk-games-unused = was unter games steht, kann niemand spielen, solange { $activity } in activities fehlt
kiosk-file-count = games und showpieces dürfen je höchstens { $most } Dateien nennen
kiosk-room-apart = ein Teil des Bodens ist vom Start aus nicht zu erreichen; verbinde ihn mit dem Raum oder mach ihn zur Wand
kiosk-no-task = die Ausstellung kann keine Programmieraufgabe aus einem Paket anbieten
kiosk-unfit-room = ein Raum zum Spielen hat eine Etage und höchstens { $most } Zellen; ein größerer kann unter showpieces stehen
kiosk-no-counts = diese Datei enthält keine Zählungen eines Exponats, darum werden sie nicht hineingeschrieben
kiosk-sound = Das Exponat ist in Ordnung. Angebote: { $activities }. Räume zum Spielen: { $rooms }. Rätsel: { $puzzles }. Szenen, die von selbst laufen: { $scenes }.
kiosk-wait = Anhalten
kiosk-again = Noch einmal
kiosk-arcade =
    .game = Die Pfeile bewegen den Roboter. Drück den Knopf, um unten etwas zu wählen.
    .drawing = Der Knopf ändert die markierte Zelle. Unten über den Rand geht es zur Auswahl.
    .row = Links und rechts wählen, nach oben geht es zurück in den Raum.
kiosk-range = { $field } muss zwischen { $least } und { $most } liegen
kiosk-clear = Leeren
kiosk-send = Roboter losschicken
kiosk-redraw = Raum ändern
kiosk-other-adversary = Anderer Gegenspieler
kiosk-scene-count = eine Abspielliste hat höchstens { $most } Szenen
kiosk-no-player = eine Abspielliste läuft von allein und kann keinen Spieler haben
kiosk-in-scene = Szene { $scene }: { $cause }
kiosk-restart = das Exponat endete mit { $status } und startet neu
    .hung = das Exponat hat { $seconds } Sekunden lang nichts gezeichnet und wird beendet
    .never = das Exponat endete { $times }-mal nacheinander kurz nach dem Start und wird nicht neu gestartet

## Links

copied =
    .without-site = Der Link ist in der Zwischenablage. Er öffnet sich, wenn man ihn in Gridrover einfügt.
    .result = Dein Ergebnis ist in der Zwischenablage
    .link = Der Link ist in der Zwischenablage
    .code = Dein Code ist in der Zwischenablage
    .homework = Der Link für die Klasse ist in der Zwischenablage
site = Adresse der Web-Version
    .about = Damit öffnen sich deine Links in jedem Browser. Die Web-Version ist ein Ordner mit Dateien, den jeder Webspace anbieten kann, etwa der der Schule.
    .bad = Das ist keine Web-Adresse. Eine sieht so aus: https://schule.example/gridrover/
link-failed = mit diesem Link stimmt etwas nicht: { $cause }
link-damaged = sein Raum ist beschädigt, vielleicht wurde der Link unterwegs abgeschnitten
link-too-long = er ist länger als die erlaubten { $most } Zeichen
link-room-too-large = sein Raum ist größer als die erlaubten { $mebibytes } MiB
link-bad-choice = „{ $option }“ kann nicht „{ $value }“ sein; zur Wahl stehen { $known }
link-bad-step = „step“ muss eine ganze Zahl oder „end“ sein, nicht „{ $value }“
link-bad-slide = „slide“ muss eine ganze Zahl ab 1 sein, nicht „{ $value }“
link-bad-seed = „endless“ muss eine ganze Zahl bis { $most } sein, nicht „{ $value }“
link-bad-number = „{ $option }“ muss eine ganze Zahl von { $least } bis { $most } sein, nicht „{ $value }“
link-lacks = er nennt „{ $option }“, enthält das aber nicht; vielleicht wurde der Link unterwegs gekürzt
link-player = „player“ läuft nur im Duell; nimm mode=play, um einen Raum zu spielen
link-program = ein Link kann kein Programm starten; lass es seinen Rundgang beenden, dann enthält der Link diesen
link-too-many = an einem Rennen nehmen höchstens { $most } Strategien teil
link-does-not-fit = dieser Raum ist zu groß für einen Link; speichere ihn als Datei und gib die weiter

## The browser

web-store-full = der Speicher des Browsers für diese Seite ist voll; sichere deine Räume als Dateien und lösche dann hier einige
backup = Deine Arbeit
    .about = Räume, Skripte, Lektionen, Hausaufgaben und Fortschritt kommen in eine Datei. Laden ergänzt, was hier schon ist.
    .browser = Ein Browser kann löschen, was eine Seite gespeichert hat; Safari tut das nach sieben Tagen ohne Besuch.
    .save = Alles sichern
    .load = Laden
    .loaded = Die Sicherung ist geladen, samt Fortschritt.{ $added ->
        [0] {""}
        [one] {" "}Eine Datei ist neu.
       *[other] {" "}{ $added } Dateien sind neu.
    }{ $known ->
        [0] {""}
        [one] {" "}Eine war schon da.
       *[other] {" "}{ $known } waren schon da.
    }
    .bad-entry = „{ $key }“ gehört nicht in eine Sicherung
    .too-many = eine Sicherung enthält höchstens { $most } Dateien
web-store-off = dieser Browser lässt die Seite nichts speichern, also bleiben Entwürfe, Fortschritt und Einstellungen nur bis zum Verlassen erhalten; sichere deine Räume als Dateien
web-unreadable = der Browser kann das nicht lesen; ist es ein Ordner?

## Verdicts

verdict-home = Zu Hause!
verdict-out-of-reach = { $cells ->
        [one] Eine Zelle ist
       *[other] { $cells } Zellen sind
    } unerreichbar. { $numbers }
verdict-perfect = Zu Hause, auf einem perfekten Rundgang!
verdict-numbers = { $steps } Schritte, davon { $repeats } wiederholt. { $against_map }
verdict-shortest = Auch mit Karte geht es in diesem Raum nicht kürzer.
verdict-none-found = Auch mit Karte wurde kein kürzerer Rundgang gefunden.
verdict-map-tour = Mit Karte reichen { $shortest }{ $repeats ->
        [0] {""}
       *[other] , davon nur { $repeats } wiederholt
    }
verdict-with-map = { $tour }: Das Verhältnis ist { $ratio }.
verdict-tricked = Du hast ihn hereingelegt: { $extra } { $extra ->
        [one] Schritt zu viel!
       *[other] Schritte zu viel!
    }
verdict-tricked-at-least = Du hast ihn hereingelegt: mindestens { $extra } { $extra ->
        [one] Schritt zu viel!
       *[other] Schritte zu viel!
    }
verdict-not-tricked = Der Roboter gewinnt: kein Schritt zu viel.
verdict-not-seen-tricked = Der Roboter hat vielleicht den besten Weg gefunden.
verdict-adversary-wins = Der Gegenspieler gewinnt um { $extra } Schritte. Möglich sind { $least }.
    .blocks = Er hat jeden Teil erst nach den ersten Schritten darin geformt. { $numbers }
    .corridor = Er hat die Enden des Korridors erst gewählt, als er den Weg sah. { $numbers }
verdict-adversary-held = Der Gegenspieler gewinnt nur um { $extra } Schritte. Besser geht es nicht!
verdict-winner = { $name } gewinnt!
verdict-you-win = Du gewinnst!
verdict-tie = Unentschieden!
verdict-race = Daheim nach { $steps } Schritten, davon { $repeats } wiederholt.
    .last = { $winner } Schlusslicht: { $name } mit { $repeats } Wiederholungen.

## The plain voice. Each `plain-<id>` stands in for `<id>`, and needs no word that a child of ten lacks.

plain-verdict-with-map = { $tour }.
plain-strategy-dfs =
    .about = Geht weiter, so lange es geht, und dann den ganzen Weg zurück.
plain-strategy-smart-dfs =
    .about = Folgt der Wand, nimmt Abkürzungen und lässt keine Ecke zurück.
    .needs = es geht nur auf einer Etage
plain-strategy-ignore-splits =
    .about = Folgt der Wand und holt abgeschnittene Ecken erst später.
plain-strategy-cell-explore-shortcut =
    .about = Hält eine Spur für den Rückweg frei und nimmt Abkürzungen.
    .needs = seine Spur für den Rückweg braucht Quadrate
plain-strategy-spiral-stc =
    .about = Arbeitet den Raum in Quadraten aus 2 × 2 Zellen ab.
plain-rule-advance =
    .why = Nebenan ist eine neue Zelle! Der Roboter bleibt dabei möglichst nah an der Wand.
plain-rule-backtrack =
    .why = Hier ist nichts Neues, also geht der Roboter einen Schritt zurück.
plain-rule-split =
    .why = Seine Spur hat eine Ecke abgeschnitten. Die erledigt er gleich, damit er nicht zurückmuss.
plain-rule-split-in-order =
    .why = Ein Nebenraum! Den erledigt der Roboter zuerst.
plain-rule-forward-near =
    .why = Der Roboter biegt um die Ecke und spart eine Spur für den Rückweg auf.
plain-rule-forward-straight =
    .why = Der Roboter fährt weiter und spart die Zellen neben sich für den Rückweg auf.
plain-rule-forward-far =
    .why = Nur ein Weg ist offen, also biegt der Roboter ab.
plain-rule-backward =
    .why = Es geht nicht weiter. Der Roboter kehrt über die aufgesparten Zellen zurück.
plain-rule-backward-shortcut =
    .why = Es geht nicht weiter. Der Roboter kürzt zur letzten aufgesparten Zelle ab.
plain-rule-division =
    .why = Neben dem Rückweg ist noch mehr Boden! Der Roboter sieht nach.
plain-rule-stc-grow =
    .why = Der Roboter betritt einen neuen Block aus vier Zellen.
plain-rule-stc-circle =
    .why = Der Roboter geht weiter um seinen Block aus vier Zellen herum.
plain-rule-stc-back =
    .why = Dieser Block ist fertig, also geht der Roboter zum vorigen zurück.
plain-rule-rover-discover =
    .why = Der Roboter hat eine neue Zelle entdeckt und fährt hin.
plain-rule-rover-replan =
    .why = Der Roboter hat eine bessere Idee und ändert seinen Plan.
plain-rule-rover-follow =
    .why = Der Roboter fährt zur nächsten Zelle seines Plans.
plain-rule-rover-cross =
    .why = Die nächste wartende Zelle liegt weiter weg. Jeder Schritt über die eigene Spur ist vergeudet.
plain-rule-plan-rest =
    .why = Der Roboter rät, dass der Rest leer ist, und plant einen Weg hindurch.
plain-adversary-corridor =
    .about = Er sieht zu, wohin du gehst, und entscheidet erst dann, wo der Korridor endet.
plain-adversary-blocks =
    .about = Er baut den Raum Stück für Stück, immer so, wie es zu den letzten Schritten am schlechtesten passt.
plain-duel-opening = „Nur zu, mach einen Schritt. Die Wände baue ich danach.“
plain-corridor-opening = „Links oder rechts? Wo das endet, habe ich noch nicht entschieden.“
plain-corridor-waits = „Zu früh! Ich habe erst { $cells } meiner { $size } Zellen gebaut, die Enden bleiben offen. Lauf weiter.“
plain-corridor-closed = „Schon zurück? Du hast eine Zelle zu früh gewendet. Alles noch mal!“
plain-corridor-fork = „Du gehst immer weiter? Dann bekommst du eine Gabelung.“
plain-corridor-second-fork = „Das andere Ende? Das gabelt sich auch!“
plain-corridor-closed-fork = „Aufgegeben? Jeder Weg war nur eine Zelle weiter zu Ende!“
plain-corridor-ring = „Ha, du bist im Kreis gelaufen! Und eine Zelle hast du vergessen.“
plain-blocks-entered = „Ein neues Stück Raum. Wohin gehst du? Ich sehe zu.“
plain-blocks-settled = „Erwischt! Ich habe die Wände so gestellt, dass manche Zellen zweimal dran sind.“
plain-blocks-settled-repeat = „Über die eigene Spur? Danke, das spart mir Arbeit!“
plain-legend-reserved = Aufgespart
plain-legend-division = Neuer Teil
plain-legend-split = Ecke abgetrennt
plain-legend-unknown = Ungesehen
plain-legend-sensed = Gesehen
plain-legend-fixed = Fester Boden
plain-meter-cells = Zellen
plain-meter-twice = Alles hin und zurück
plain-measure-cells = Zellen
plain-measure-edges = Wände
plain-measure-holes = Inseln
plain-editor-sinuosity = Enge Kurven
    .about = Kurven, die Schritte kosten, in Gängen von ungerader Breite. Nur bei Quadraten.
plain-editor-steps = Schritte
plain-offline-cycle = Er besucht jede Zelle nur einmal.
plain-offline-no-cycle = Selbst dann werden manche Zellen zweimal besucht.
plain-duel-steps =
    .about = Die Schritte, die ohne Karte gelaufen wurden.
plain-editor-off-wall = die meisten Roboter sind besser, wenn sie mit dem Rücken zur Außenwand starten

## Homework: files, codes and marks

homework-not-one = das ist weder die Datei noch der Link einer Hausaufgabe
homework-nothing-to-check = die Hausaufgabe enthält keine Codes; nenne Dateien oder Ordner mit Codes, oder - für die Standardeingabe
homework-unread = Dateien, die nicht ganz übernommen wurden: { $count }
homework-no-room = sie hat noch keinen Raum
homework-in-room = Raum { $room }: { $cause }
homework-in-question = Frage { $question }: { $cause }
homework-large-room = ein Raum für Hausaufgaben hat höchstens { $cells } Zellen, auf einem Gitter von höchstens { $area }
homework-battery = eine Hausaufgabe nimmt keinen Raum mit Akku; schalte ihn im Editor aus
homework-long-text = „{ $text }“ ist länger als { $most } Zeichen
homework-blank-question = ihr Text oder eine ihrer Antworten ist leer
homework-bad-letter = die richtige Antwort muss der Buchstabe einer Wahlantwort sein: { $letters }
homework-too-many =
    .rooms = eine Hausaufgabe hat höchstens { $most } Räume
    .questions = eine Hausaufgabe hat höchstens { $most } Fragen
    .choices = eine Frage hat höchstens { $most } Wahlantworten
    .entries = eine Hausaufgabe fasst höchstens { $most } Abgaben
    .left-out = eine Hausaufgabe nimmt höchstens { $most } Abgaben; ab hier ausgelassene Codes: { $count }
    .hints = sie hat mehr als { $most } Tipps
homework-code =
    .none = darin steht kein Code; ein Code beginnt mit ROBO1-
    .newer = ein Code stammt von einem neueren Gridrover
    .unreadable = ein Code ist so verkürzt oder verändert, dass nicht einmal der Name lesbar ist
    .twice = „{ $name }“ hat denselben Code schon abgegeben; er zählt einmal
    .other = der Code von „{ $name }“ gehört zu einer anderen Hausaufgabe
    .filed = der Code von „{ $name }“ gehört zu „{ $title }“ und steht jetzt dort
    .older = der Code von „{ $name }“ ist ein früherer Stand des vorhandenen und bringt nichts Neues
    .piece = ein Code von „{ $name }“ ist verkürzt oder verändert und bringt nichts Neues; ist er neuer als der vorhandene, fordere ihn noch einmal an
homework-note =
    .lost = fehlt im Code
    .unplayed = nicht gespielt
    .blocks = der Rundgang braucht { $set } Blöcke, die Falle hat { $most }
    .damaged = der Code ist verkürzt oder verändert, bitte neu anfordern
    .other = für eine andere Hausaufgabe mit denselben Räumen gemacht, daher ohne Bewertung der Antworten
    .namesakes = Nummer { $place } von { $count } verschiedenen Abgaben mit diesem Namen, nach Eingang
    .unfinished = nach { $steps } Schritten nicht fertig

## Homework in the window

homework-welcome = Hausaufgaben, die zurückkommen
    .prepare = Wähle oder zeichne ein paar Räume und stelle Fragen dazu.
    .play = Verteile eine Datei oder, wenn eure Schule die Web-Version anbietet, einen Link oder QR-Code fürs Handy. Die Klasse läuft die Räume ab, ohne sie vorher zu sehen, und erhält einen kurzen Code.
    .results = Füge alle Codes ein und sieh die Klasse neben den Robotern. Es gibt weder Server noch Konten.
    .pupil = Du sollst eine Aufgabe lösen? Öffne den Link oder die Datei deiner Lehrkraft.
homework-new = Neue Hausaufgabe
homework-untitled = Hausaufgabe
homework-list =
    .own = Von dir gestellt
    .received = Dir gestellt
    .all = Alle Hausaufgaben
    .progress = Räume fertig: { $done } von { $rooms }
homework-size = { $rooms ->
        [one] 1 Raum
       *[other] { $rooms } Räume
    } · { $questions ->
        [one] 1 Frage
       *[other] { $questions } Fragen
    }
homework-delete = Diese Hausaufgabe löschen?
    .question = „{ $title }“ wird endgültig gelöscht, mit aller Arbeit darin.
    .entry = Diese Abgabe entfernen
homework-step =
    .prepare = 1  Erstellen
    .hand-out = 2  Verteilen
    .results = 3  Ergebnis{ $count ->
            [0] {""}
           *[other] {" "}({ $count })
        }
homework-rooms = Räume
    .about = Zwei oder drei Räume mit 20 bis 50 Zellen ergeben eine kurze Hausaufgabe. Die Klasse sieht sie vorher nicht.
homework-room = Raum { $number }
    .of = Raum { $number } von { $count }
    .done = Raum { $number }: { $steps } Schritte
    .open = Raum { $number } ist nicht fertig
homework-puzzle = Rätsel { $number }
    .of = Rätsel { $number } von { $count }
    .done = Rätsel { $number }: Dein bester Versuch steht im Code
    .no-slide = Ein Rätsel aus einer Hausaufgabe kann keine Folie werden, denn eine Folie gibt Tipps
    .unjudged = Rätsel { $number } lässt sich nicht bewerten: { $cause }
    .open = Rätsel { $number } hat keinen fertigen Versuch
    .scores = Ein Haken heißt: Das Ziel ist erreicht. Eine Zahl sagt, um wie viele Schritte der beste Versuch es verfehlt hat.
homework-add =
    .puzzle = Rätsel hinzufügen
    .puzzle-about = Ein Rätsel darf die Klasse beliebig oft versuchen, aber ohne Tipps. Um selbst eines auszusuchen, öffne es unter „Spielen“ und nimm dann „Räume wählen“.
    .room = Räume wählen
    .drawing = Raum zeichnen
    .campaign = Zum Spielen gemacht
    .opened = Zuletzt geöffnet
    .done = Fertig
    .count = { $count } gewählt, von höchstens { $most }
    .choice = Frage mit Auswahl
    .written = Freitextfrage
    .exercise = Übung übernehmen
homework-way-back = In die Aufgabe
homework-questions = Fragen
homework-question = Frage { $number }
homework-right = Die richtige Antwort, falls sie bewertet werden soll
    .choice = Markiere die richtige. Die Klasse sieht die Markierung nie.
    .accept = Diese Antwort gelten lassen
homework-locked = Die Klasse hat das vielleicht schon, darum stehen Räume und Fragen fest. Titel und richtige Antworten kannst du weiter ändern.
    .unlock = Noch hat es niemand
homework-hand-out = Verteilen
    .about = Link, QR-Code und Datei enthalten jeweils die ganze Hausaufgabe, ohne die richtigen Antworten.
homework-not-ready = die Hausaufgabe ist noch nicht fertig: { $cause }
    .back = Weiter erstellen
homework-not-out = es gibt noch keinen Link; geh weiter zu „Verteilen“
homework-qr = QR-Code des Links
    .present = Groß zeigen
    .dense = Dieser QR-Code ist sehr fein. Zeige ihn groß und verschicke auch den Link.
    .too-long = Der Link ist zu lang für einen QR-Code. Verschicke ihn, oder nimm weniger Räume und Fragen.
    .no-site = Link und QR-Code brauchen die Adresse oben. Die Datei geht auch ohne.
homework-try = Selbst ausprobieren
homework-save =
    .pupils = Datei für die Klasse
    .own = Eigene Kopie sichern
    .about = Deine Kopie mit Lösungen und allen Abgaben liegt nur auf diesem Gerät. Sichere sie, um woanders auszuwerten.
    .csv = Für Excel speichern
    .downloaded = Ein Browser kann diese Hausaufgabe binnen einer Woche vergessen, darum wurde deine eigene Kopie heruntergeladen. Heb die Datei auf: Sie enthält die Lösungen
homework-paste = Codes hier einfügen
    .files = Dateien öffnen
    .about = Noch ist nichts da. Füge die Codes ein, oder ganze Mails mit Codes darin, oder ziehe die Dateien der Klasse auf dieses Fenster, gern alle auf einmal. Jeder Rundgang wird hier noch einmal abgelaufen.
homework-none-here = das sind Codes einer Hausaufgabe, die nicht hier ist; öffne erst ihre Datei oder ihren Link
homework-own-code = Das ist ein Code zu der Aufgabe, die hier bearbeitet wird: Gib ihn deiner Lehrkraft
homework-taken = Neue Abgaben: { $added }{ $problems ->
        [0] {""}
       *[other] . Hier nicht aufgenommen: { $problems }, genannt neben der Tabelle
    }
homework-differs = Die Datei hat andere Noten oder richtige Antworten als die Hausaufgabe, die schon hier ist. Beide bleiben erhalten; die aus der Datei heißt jetzt „{ $title }“.
homework-problems = Hier nicht aufgenommen: { $count }
    .seen = Gesehen
homework-histogram = Abgaben nach Schritten
    .puzzle = Abgaben nach Abstand zum Ziel
homework-trust = Ein Code zeigt, dass jemand diese Rundgänge kannte. Wer das war und ob es der erste Versuch war, zeigt er nicht.
homework-script = Erstelle ein Programm, das den Roboter in jedem Raum durch alle Zellen und wieder nach Hause führt, mit möglichst wenigen Schritten. Am Ende bekommst du einen Code für deine Lehrkraft, der dein Programm enthält.
    .puzzle = Raum { $room } ist ein Rätsel, und ein Skript geht nur durch gewöhnliche Räume
    .ask = Die Klasse gibt ein Programm ab, aus Kacheln oder in Python, statt selbst zu laufen
    .pick = Beginne ein neues Programm oder wähle eines von deinen. Komm in diesen Reiter zurück, um zu sehen, wie es in allen Räumen abschneidet.
    .write = Neues Programm beginnen
    .results = So schneidet „{ $name }“ ab
    .open = Skript im Reiter Code öffnen
    .none = es wurde kein Skript abgegeben
    .fails = in Raum { $room } scheitert das Skript: { $cause }
    .foreign = der Rundgang in Raum { $room } ist nicht der, den das Skript läuft
    .unchecked = das Skript ließ sich nicht prüfen: { $cause }
    .checking = Die Skripte laufen noch einmal: { $done } von { $count } sind geprüft.
    .trust = Jedes Skript läuft hier noch einmal. Eine Zeile bekommt ein Warnzeichen, wenn ihre Rundgänge nicht von ihrem Skript sind. Ein Code kann nicht zeigen, wer das Skript geschrieben hat.
    .rooms = Nimm mehrere verschiedene Räume, damit eine feste Liste von Zügen nicht genügt.
    .afresh = Die nächste Person könnte diese Skripte lesen. Die angekreuzten werden auch gelöscht:
    .enclosed = Mit dem Skript „{ $name }“
    .missing = Du hast noch kein Skript gewählt.
    .no-tour = das Skript schafft Raum { $room }, aber der Code wurde kopiert, bevor dieser Rundgang darin war; bitte noch einmal um den Code
    .again = Noch einmal versuchen
    .running = Dein Skript erkundet Raum { $room } von { $count } …
    .waiting = Dein Code kommt, sobald dein Skript in allen Räumen war.
    .with-task = Du programmierst den Roboter. Die Aufgabe steht auf der nächsten Seite. Am Ende bekommst du einen Code für deine Lehrkraft, in dem dein Programm steckt.
    .rooms-done = Räume geschafft: { $done } von { $rooms }
    .same = dasselbe Programm wie das von { $names }
homework-column =
    .steps = Summe
    .answer = F{ $number }
    .right = Richtig
    .solved = Gelöst
    .sort = Danach sortieren
    .program = Größe
homework-assess =
    .mark = Note
    .comment = Kommentar
homework-race = Rennen starten
    .about = Hake bis zu vier Abgaben oder Roboter an, damit sie in diesem Raum antreten.
    .nobody = Niemand davon hat einen Rundgang in diesem Raum
    .other-room = Wessen Rätsel ein anderer Raum geworden ist, fehlt hier
homework-replay = Diesen Rundgang abspielen
    .back = Zurück zur Klasse
homework-task = Du bist ein Roboter, der nur die Zellen neben sich spürt. Besuche in jedem Raum jede Zelle und komm heim, mit möglichst wenigen Schritten. Tippe auf eine Zelle, wische oder nimm die Pfeiltasten.
    .once = Du hast für jeden Raum einen Versuch, und kein Schritt lässt sich zurücknehmen. Am Ende bekommst du einen Code für deine Lehrkraft.
    .puzzles = Ein Rätsel zeigt dir seinen ganzen Plan. Dort darfst du Schritte zurücknehmen und es beliebig oft versuchen. Dein bester Versuch kommt in den Code für deine Lehrkraft.
homework-name = Name
    .yours = Dein Name
    .about = Er kommt in deinen Code und sonst nirgendwohin. Deine Arbeit bleibt auf diesem Gerät, du kannst später weitermachen.
homework-afresh = Nächste Person
    .question = Das löscht Namen, Rundgänge und Antworten auf diesem Gerät. Ist der Code schon abgegeben?
    .others = Derselbe Name steht auch auf anderen Hausaufgaben. Die Arbeit an den angekreuzten wird mit gelöscht:
homework-answer = Deine Antwort
    .count = Fragen beantwortet: { $answered } von { $count }
homework-later = Später
homework-back = Zurück
homework-hand-in = Abgeben
    .about = Dieser Code enthält die Arbeit von { $name }. Verschickt ist noch nichts: Gib deiner Lehrkraft den Code oder seine Datei.
    .copy = Code kopieren
    .save = Als Datei speichern

## Scripts

script-too-long = ein Skript darf höchstens { $most } Bytes haben
script-no-python = Python ließ sich nicht laden; im Browser braucht der erste Lauf das Netz
    .built = dieses Programm wurde ohne Python gebaut; baue es mit dem Feature „python“
    .start = Python ließ sich nicht starten: { $cause }
    .outdated = Gridrover wurde erneuert, seit diese Seite offen ist. Lade die Seite neu, um Python zu starten; deine Arbeit bleibt erhalten
script-crashed = Python ist abgestürzt; das Skript hat wohl zu viel Speicher gebraucht oder etwas zu tief verschachtelt
script-stopped = du hast das Skript angehalten
script-line = Zeile { $line }: { $cause }
script-meant = { $cause }. Meintest du { $meant }?
script-slow = das Skript lief { $seconds } s ohne einen Schritt. Suche nach einer Schleife, die nie endet
    .tour = das Skript brauchte mehr als { $seconds } s für einen kleinen Raum
script-recursion = Funktionen rufen einander zu tief auf. Eine Funktion, die sich selbst aufruft, braucht einen Fall, in dem sie aufhört
script-memory = das Skript braucht zu viel Speicher. Suche nach einer Liste oder einem Text, der immer weiter wächst
script-output = das Skript gibt zu viel aus oder markiert zu viel. Suche nach einer Schleife, die nie endet
script-outside = ein Skript hat weder Dateien noch Tastatur, Uhr oder Netz. Es hat nur den Roboter
script-finished =
    .unmoved = das Skript endete ohne einen Schritt. Versuche move("ahead")
    .uncalled = das Skript endete ohne einen Schritt. Eine eigene Funktion läuft erst, wenn du sie aufrufst
    .skipped = das Skript endete, bevor es zu einem move kam. Prüfe die Bedingung des if oder while darüber
    .early = das Skript endete zu früh: Der Roboter muss noch { $cells ->
        [one] mindestens eine Zelle
       *[other] { $cells } oder mehr Zellen
    } besuchen
    .away = das Skript endete. Alle Zellen sind besucht, aber der Roboter ist noch nicht zu Hause
script-wall = move({ $direction }) fährt gegen eine Wand. Frage vorher mit free({ $direction })
    .floors = { $direction } führt in eine andere Etage, und dieser Raum hat keine. Auf dem Bildschirm ist "N" oben und "S" unten
script-direction = { $value } ist keine Richtung. Es gibt "left", "ahead", "right" und "back" sowie "N", "E", "S" und "W"
    .list = hier gehört eine Richtung hin, keine Liste. Nimm die erste mit [0] oder gehe sie mit for durch
    .cell = hier gehört eine Richtung hin, keine Zelle. way_to(zelle) liefert die Richtungen dorthin
script-cell = { $value } ist weder eine Richtung wie "N" noch eine Zelle wie (2, 0)
script-colour = { $value } ist keine Farbe. Es gibt { $known }
script-no-way = der Roboter kennt keinen Weg zu { $value }. Er kennt nur Zellen, die er besucht oder gesehen hat
script-module = ein Modul „{ $name }“ gibt es hier nicht. Du kannst { $known } importieren
script-lacks = dem eingebauten Python fehlt { $what }. Oder beginne das Skript mit „from robot import *“ und starte es in einem vollen Python mit --program "python3 script.py"
    .yield = yield. Sammle die Werte in einer Liste und gib sie zurück
    .match = match. Nimm if und elif
    .del = del für alles außer Einträgen und Slices. Setze es auf None
    .bases = das Erben von mehreren Klassen oder von einer eingebauten. Halte so einen Wert in einem Attribut
    .exception = das Erben von Ausnahmen. Löse eine eingebaute aus, etwa ValueError
    .import = „import *“ für dieses Modul. Nenne, was du brauchst
    .callback = das Laufen und Markieren in einem Iterator oder einer besonderen Methode. Lauf in einer for-Schleife
    .other = { $what }. Schreib es anders
    .unnamed = etwas, das diese Zeile braucht ({ $detail }). Schreib es anders
script-name = Python kennt den Namen „{ $name }“ nicht
    .early = „{ $name }“ wird benutzt, bevor sein def gelaufen ist. Schiebe das def weiter nach oben
    .quotes = Python kennt den Namen „{ $name }“ nicht. Setze ihn in Anführungszeichen: "{ $name }"
    .import = schreibe zuerst „import { $name }“ an den Anfang
    .turn = dieser Roboter dreht sich beim Fahren. Versuche move("left") oder move("right")
    .exit = ein Skript muss nicht angehalten werden: Der Rundgang endet von selbst. Eine Schleife verlässt du mit „break“
    .robot = lass „robot.“ weg und schreibe nur die Funktion, etwa move("ahead")
    .axis = eine Zelle ist ein Zahlenpaar. Nimm x mit [0] und y mit [1], oder schreibe x, y = position()
    .local = „{ $name }“ hat in dieser Funktion noch keinen Wert. Um die Variable von außen zu ändern, schreibe zuerst „global { $name }“
    .hidden = eine Variable namens „{ $name }“ verdeckt die Funktion { $name }(). Gib der Variablen einen anderen Namen
    .attribute = { $owner } hat nichts, was „{ $name }“ heißt
script-syntax = Python kann diese Zeile nicht lesen ({ $detail })
    .indent = die Zeile nach einem Doppelpunkt muss eingerückt sein. Setze vier Leerzeichen mehr davor
    .too-far = diese Zeile ist zu weit eingerückt. Richte sie an der Zeile darüber aus
    .uneven = diese Zeile steht mit keiner darüber auf einer Linie. Rücke in Schritten von vier Leerzeichen ein
    .quote = einem Text fehlt das schließende Anführungszeichen
    .equals = zum Vergleichen schreibst du == und nicht =
    .elif = um nach einem if weiterzufragen, schreibe „elif“
    .colon = ein Doppelpunkt (:) fehlt. Er beendet jede Zeile mit if, else, while, for oder def
    .bracket = diese Klammer { $bracket } wird nie geschlossen
    .curly = Python braucht gerade Anführungszeichen, etwa "so"
    .and = Python schreibt „and“ und „or“, nicht && und { "||" }
    .tabs = manche Zeilen sind mit Tabulatoren eingerückt und andere mit Leerzeichen, was gleich aussieht. Lösche den Leerraum vor dieser Zeile und denen darüber, und rücke sie neu ein
    .repeat = Python kennt kein „{ $word }“. Schreibe „for i in range(3):“, um etwas dreimal zu tun, oder „while“, um weiterzumachen, solange etwas gilt
    .increment = zum Zählen schreibe n += 1 oder n -= 1
    .comment = in Python beginnt ein Kommentar mit #
    .branch = „{ $word }“ muss in derselben Spalte beginnen wie sein „if“, direkt nach dessen Block. Umschalt+Tab schiebt eine Zeile nach links
script-error = { $exception }: { $detail }
    .home = home() ist die Zelle, in der der Rundgang beginnt, und keine Frage. Ob der Roboter dort ist, fragst du mit at_home()
    .not-called = { $name } ist eine Funktion. Rufe sie mit Klammern auf: { $name }(…)
    .too-few = in den Klammern fehlt etwas. Schreibe es wie { $example }
    .too-many = in den Klammern steht zu viel. Schreibe es wie { $example }
    .empty = die Liste ist leer, also lässt sich nichts herausnehmen
    .index = die Liste hat an dieser Stelle kein Element. Vielleicht ist sie leer; ihr erstes Element ist [0]
    .key = für { $key } gibt es keinen Eintrag. Frage vorher mit „in“
    .zero = durch 0 lässt sich nicht teilen
    .text-and-number = um Text und Zahl zu verbinden, schreibe "Schritt " + str(n) oder nimm einen f-String
    .list-as-key = eine Liste kann weder in eine Menge noch ein Schlüssel sein. Nimm runde Klammern: (x, y)
    .range = um etwas dreimal zu wiederholen, schreibe „for i in range(3):“
worst-standing =
    .none = Startet …
    .ratio = { $rooms } Räume probiert. Bisher am schlimmsten: { $steps } Schritte, wo { $shortest } reichen
    .failure = { $rooms } Räume probiert. Es scheitert in { $cells } Zellen; ein kleinerer Raum wird gesucht
worst-caveat =
    .some = { $rooms } Räume wurden probiert, darunter alle mit bis zu { $cells } Zellen. Eine Suche ist kein Beweis: Es kann schlimmere Räume geben.
    .all = { $rooms } Räume wurden probiert, darunter alle mit bis zu { $cells } Zellen. Für größere Räume ist eine Suche kein Beweis.
    .small = { $rooms } Räume wurden probiert. Eine Suche ist kein Beweis: Auch ein kleinerer Raum kann scheitern, aber keiner mit bis zu { $cells } Zellen.
    .smallest = Kein kleinerer Raum scheitert: Alle wurden probiert.

## The Code tab

code-exercises = Übungen
    .of = Übung { $number } von { $count }
    .tiles = Übungen mit Kacheln
    .python = Übungen in Python
code-own = Meine Skripte
code-new = Neues Python-Skript
    .name = Mein Skript
    .tiles = Neues Programm aus Kacheln
code-rename = Umbenennen
code-delete = Dieses Skript löschen?
    .copy = { $name } (gelöscht)
code-afresh = Diese Übung neu beginnen
    .kept = Was du geschrieben hattest, steht als „{ $name }“ bei deinen Skripten
code-indent = Einrücken
code-outdent = Ausrücken
code-status =
    .idle = Drücke Start, damit der Roboter losfährt. Was dein Skript ausgibt, erscheint hier
    .loading = Python wird geladen …
    .running = Das Skript läuft …
    .home = In diesem Raum besucht der Roboter alle Zellen und ist nach { $steps } Schritten zu Hause
    .stale = Vor deiner letzten Änderung: { $status }
    .circles = Der Roboter fährt im Kreis: Nach Schritt { $step } findet er keine neue Zelle. Geh von dort weiter und sieh, welche Zeilen laufen
    .go-to = Zu Schritt { $step }
    .unreached = Der Rundgang endet mit seinem letzten Schritt. Ein print danach läuft nicht mehr
    .idle-tiles = Tippe unten auf Kacheln, um ein Programm zu bauen. Drück dann auf Start
code-move = Schritt { $number } kam aus Zeile { $line }
    .said = { $made }: „{ $said }“
    .tile = { $number }. { $tile }
code-tab =
    .task = Auftrag
    .test = Testen
    .functions = Funktionen
code-hint = Gib mir einen Tipp
code-homework = Bring den Roboter durch jede Zelle jedes Raums und wieder heim, mit möglichst wenigen Schritten.
    .solution = Das ist deine Lösung. Was du hier änderst, ändert sich auch in der Hausaufgabe.
    .handed-in = Dieses Skript wurde abgegeben. Wenn du es änderst, bleibt der Eintrag, wie er ist, und du behältst eine Kopie.
    .back = Zurück zur Aufgabe
    .kept = Jede Änderung hier kommt in deine Hausaufgabe.
code-room = Raum wählen
    .back = Zum Auftrag
code-rivals = Gegen andere
code-verdict = Letzter Lauf
    .pending = Raum { $room } von { $rooms } wird probiert …
    .failed = Noch nicht gelöst: Das Skript scheitert in Raum { $room } von { $rooms }.
    .long = Alle { $rooms } Räume sind geschafft, aber in { $steps } Schritten. Das Ziel sind höchstens { $allowed }.
    .wasteful = Alle { $rooms } Räume sind geschafft, aber nicht, ohne Zellen doppelt zu befahren. Verschwendete Schritte: { $repeats }.
    .not-all = Dieser Raum ist geschafft, aber die Aufgabe ist noch nicht gelöst.
    .solved = { $rooms ->
        [one] Gelöst, mit { $steps } Schritten!
       *[other] Gelöst! Alle { $rooms } Räume mit { $steps } Schritten.
    }
    .show = Zeig mir den Raum
    .next = Nächste Übung
    .level = Jede eingebaute Strategie braucht genauso viele.
    .failed-hidden = Noch nicht gelöst: Es scheitert in einem Raum, den du nicht siehst.
code-worst = Der schlimmste Raum
    .about = Die App probiert viele Räume mit bis zu { $cells } Zellen. Sie sucht einen, in dem dein Skript scheitert oder sonst am meisten verschwendet.
    .no-holes = Nur Räume ohne Säulen
    .name = Dein schlimmster Raum
    .ratio = Es scheiterte in keinem Raum. Am schlimmsten waren { $steps } Schritte, wo { $shortest } reichen: { $ratio }-mal so viele.
    .failure = Gefunden: Dein Skript scheitert in diesem Raum mit { $cells } Zellen.
code-functions = Der Rundgang endet von selbst, sobald alle Zellen besucht sind und der Roboter zu Hause ist. Wähle eine Funktion, um sie einzufügen.
    .python = Es gibt Schleifen, Funktionen, Listen, Mengen, Dictionaries, einfache Klassen, f-Strings und print, und du kannst random, heapq, math, collections und itertools importieren. Zufallszahlen sind in jedem Lauf dieselben, bis du random.seed(n) aufrufst. yield, match und Vererbung gibt es nicht.
function-move = Ein Schritt: "left" (links), "ahead" (geradeaus), "right" (rechts) oder "back" (zurück) aus Sicht des Roboters, oder "N", "E", "S", "W". Danach blickt er in diese Richtung.
function-exits = Eine Liste der freien Richtungen, von der schärfsten Linkskurve bis zum Weg zurück.
function-free = True, wenn dort keine Wand ist.
function-visited = True, wenn der Roboter in der Zelle dort schon war. Nimmt auch eine Zelle.
function-position = Die Zelle des Roboters als (x, y), vom Start aus gezählt. x wächst nach Osten, y nach Süden.
function-say = Der Grund, der zum nächsten Schritt angezeigt wird.
function-home = Die Zelle, in der der Rundgang beginnt und endet.
function-at_home = Ob der Roboter in dieser Zelle steht.
function-heading = Die Richtung, in die der Roboter blickt, etwa "E".
function-opposite = Die Richtung, die einen Schritt rückgängig macht, hier "S".
function-neighbour = Die Zelle neben dem Roboter in dieser Richtung.
function-neighbours = Eine Liste der freien Zellen, die der Roboter neben einer Zelle kennt.
function-waiting = Eine Liste der Zellen, die gesehen, aber noch nicht besucht sind. Die zuletzt gesehene steht am Ende.
function-way_to = Eine Liste von Richtungen: der kürzeste bekannte Weg zu einer Zelle oder zur nächsten aus einer Liste.
function-paint = Färbt die Zelle des Roboters: red, orange, yellow, green, blue oder purple. Nenne nach der Farbe eine Zelle oder Richtung, um diese zu färben.
function-label = Schreibt eine Zahl oder ein kurzes Wort auf die Zelle des Roboters oder auf eine andere.

## Kacheln

tile =
    .step = Schritt { $way }
    .call = Mach { $group }
    .repeat = Wiederhole { $times }-mal
    .until = Wiederhole, bis { $test }
    .until-done = Wiederhole, bis alles geschafft ist
    .if = Wenn { $test }
    .otherwise = Sonst
    .end = Ende des Blocks
tile-way =
    .W = nach Westen
    .N = nach Norden
    .S = nach Süden
    .E = nach Osten
    .left = nach links
    .ahead = geradeaus
    .right = nach rechts
    .back = zurück
tile-test =
    .free = der Weg { $way } frei ist
    .wall = eine Wand den Weg { $way } versperrt
    .new = der Weg { $way } zu einer neuen Zelle führt
tile-group =
    .star = die Stern-Gruppe
    .heart = die Herz-Gruppe
tile-main = Anfang des Programms
tile-add = Anfügen: { $tile }
    .otherwise = „Sonst“ gehört in einen Wenn-Block oder gleich dahinter
tile-delete = Die Kachel vor der Schreibmarke löschen
tile-switch =
    .python = Python
    .tiles = Kacheln
    .to-python = Dieses Programm als Python zeigen
    .to-tiles = Dieses Programm als Kacheln zeigen
    .no-tile = für Zeile { $line } gibt es keine Kachel, darum bleibt dieses Skript Text
tile-about = Tippe unter dem Programm auf eine Kachel, um sie an der Schreibmarke einzufügen, oder zieh sie dorthin. Tippe auf die erste Kachel eines Blocks, um seine Zahl oder Frage zu ändern. Zieh eine Kachel aus dem Programm, um sie zu entfernen.
    .arrows = Ein Schritt dorthin, wohin der Pfeil auf dem Bildschirm zeigt.
    .turns = Ein Schritt aus der Sicht des Roboters. Der Punkt ist der Roboter. Danach schaut er in diese Richtung.
    .repeat = Führt die Kacheln darin mehrmals aus.
    .until = Führt die Kacheln darin immer wieder aus, bis der Roboter findet, was er sucht: eine Wand, einen freien Weg (die Tür), eine neue Zelle (das Funkeln) oder das Ziel (die Flagge).
    .if = Führt die Kacheln darin nur aus, wenn der Roboter findet, was er sucht.
    .otherwise = Gehört in einen Wenn-Block. Was danach kommt, wird bei der Antwort Nein ausgeführt.
    .groups = Führt die Kacheln in der Zeile aus, die mit diesem Bild beginnt. Eine Gruppe darf sich selbst benutzen.
tile-fault =
    .unmoved = der Roboter hat sich nicht bewegt. Füge eine Kachel mit Pfeil an
    .away = alle Zellen sind besucht, aber der Roboter ist noch nicht daheim
    .early = das Programm ist zu Ende, aber es sind noch Zellen übrig
    .wall = der markierten Kachel steht eine Wand im Weg
    .endless = ein Block wiederholt sich endlos, ohne einen Schritt zu machen
    .recursion = eine Gruppe benutzt immer wieder sich selbst und hört nie auf

## Eine eigene Programmieraufgabe

task-instructions = Anleitung
task-hint = Tipp { $number }
    .add = Tipp hinzufügen
task-goal = Ziel
    .finish = Jede Zelle besuchen und heimkommen
    .no-waste = Keine Zelle zweimal betreten
    .share = Höchstens { $percent } % der Schritte von { $name }
    .beat = Weniger Schritte als { $name }
task-hidden = Dein Programm muss auch in { $rooms ->
        [one] einem Raum funktionieren, den du nicht siehst.
       *[other] { $rooms } Räumen funktionieren, die du nicht siehst.
    }
    .count = Räume am Ende der Liste, die die Klasse nicht sieht:
    .done = Verborgene Räume geschafft: { $done } von { $rooms }
task-all-hidden = mindestens ein Raum muss sichtbar sein
task-starter = Womit die Klasse beginnt
    .about = Ohne Vorlage beginnt die Klasse mit zwei Zeilen Python.
task-solution = Deine Lösung
    .about = Eine Lösung beweist, dass die Aufgabe zu schaffen ist. Sie setzt den Bestwert, und die Klasse bekommt sie nie.
task-tiles = Diese Kacheln gibt es in der Aufgabe:
    .arrows = Pfeile
    .turns = Schritte aus Sicht des Roboters
    .repeat = Wiederhole
    .until = Wiederhole bis
    .if = Wenn
    .groups = Gruppen
task-write =
    .delete = Dieses Programm löschen? Das lässt sich nicht rückgängig machen.
    .tiles = Mit Kacheln bauen
    .python = In Python schreiben
    .change = Ändern
task-proof = Das Ziel ist erreichbar. Bestwert: { $steps } Schritte.
    .tiles = Das Ziel ist erreichbar. Bestwert: { $steps } Schritte und { $tiles } Kacheln.
    .running = Deine Lösung läuft durch alle Räume …
    .fails = deine Lösung scheitert in Raum { $room }: { $cause }
    .watch = Beim Scheitern zusehen
task-unproven =
    .solution = deine Lösung erreicht das Ziel noch nicht
    .goal = dieses Ziel braucht eine Lösung, die zeigt, dass es erreichbar ist
task-save = Die Aufgabe als Paket speichern
task-score =
    .steps = { $own } Schritte, Rekord { $best }
    .tiles = { $own } Kacheln, Rekord { $best }

## Exercises

exercise-first-steps = Erste Schritte
    .task = Füge Pfeile an, damit der Roboter jede Zelle besucht und heimkommt. Drück dann auf Start.
    .hint-1 = Tippe auf den Pfeil nach unten. Er kommt hinter den Pfeil, der schon da ist.
    .hint-2 = Geh im Kreis: rechts, runter, links, hoch.
exercise-there-and-back = Hin und zurück
    .task = Fahr bis ans Ende des Wegs und denselben Weg heim.
    .hint-1 = Noch zwei Schritte führen ans Ende.
    .hint-2 = Der Rückweg ist der Hinweg von hinten nach vorn, mit umgedrehten Pfeilen.
exercise-counting = Immer wieder
    .task = Ein Wiederhol-Block führt seine Kacheln mehrmals aus. Tippe auf seine Zahl, um sie zu ändern. Fahr mit nur vier Kacheln ans Ende und zurück.
    .hint-1 = Zähl die Schritte bis zum Ende des Wegs. Diese Zahl braucht der Block.
    .hint-2 = Tippe auf den freien Platz hinter dem Block, füge einen zweiten an und leg den Rückweg hinein.
exercise-stairs = Die Treppe
    .task = Der erste Block bringt den Roboter die Treppe hinunter. Fülle den zweiten, damit er wieder hinaufkommt.
    .hint-1 = Eine Stufe sind zwei Schritte.
    .hint-2 = Von unten geht es erst hoch und dann nach links.
exercise-comb = Der Kamm
    .task = Alle drei Zinken sind gleich. In einem Block dürfen andere Blöcke stecken.
    .hint-1 = Mach erst einen Zinken fertig: rechts, rechts, drei runter, drei hoch.
    .hint-2 = Steck das alles in einen Block, der sich dreimal wiederholt. Fahr dann heim.
exercise-turning = Aus Robotersicht
    .task = Diese Kacheln gehen aus der Sicht des Roboters nach links, rechts oder geradeaus. Ein Programm muss alle vier Ringe schaffen.
    .hint-1 = Die Kachel nach rechts macht auch einen Schritt.
    .hint-2 = Jede Seite ist ein Schritt nach rechts und drei geradeaus.
exercise-to-the-wall = Bis zur Wand
    .task = Die Ringe sind verschieden groß, Zählen hilft also nicht. Wiederhole einen Schritt, bis eine Wand im Weg ist.
    .hint-1 = Du brauchst für jede Seite einen Block.
    .hint-2 = Tippe auf die erste Kachel eines Blocks und wähle, wo er nach der Wand sucht.
exercise-round-and-round = Rundherum
    .task = Diese Kacheln fahren eine Seite entlang. Wiederhole sie, bis alles geschafft ist.
    .hint-1 = Füge einen Block mit Wand an, tippe darauf und wähle die Flagge.
    .hint-2 = Zieh die anderen Kacheln in diesen Block.
exercise-niches = Ist da eine Nische?
    .task = Jeder Gang hat seine Nischen woanders. Lass den Roboter fragen, bevor er hineinfährt.
    .hint-1 = Der Block mit dem Fragezeichen führt seine Kacheln nur aus, wenn die Antwort Ja ist.
    .hint-2 = Frag nach jedem Schritt nach rechts, ob der Weg nach unten frei ist. Wenn ja, geh runter und hoch.
exercise-either-way = Links oder rechts?
    .task = Diese Strecken biegen nach beiden Seiten ab. Das Programm kennt nur rechts.
    .hint-1 = Frag an einer Wand, ob der Weg nach links frei ist.
    .hint-2 = Wenn ja, geh nach links. Sonst geh nach rechts.
exercise-crossings = Eine Gruppe mit Namen
    .task = Die Stern-Kachel führt alle Kacheln in der Zeile des Sterns aus. Bring ihr eine Kreuzung bei und nimm sie für alle fünf.
    .hint-1 = Der Stern soll wieder im Gang enden: Es fehlt ein Schritt runter und einer hoch.
    .hint-2 = Wo zwei Kreuzungen weiter auseinanderliegen, setz Schritte zwischen die Sterne.
exercise-left-hand = Eine Hand an der Wand
    .task = Lass die linke Hand an der Wand, dann kommst du durch jedes dieser Labyrinthe.
    .hint-1 = Mit der Hand an der linken Wand biegst du links ab, wann immer es geht.
    .hint-2 = Frag in dieser Reihenfolge: links, geradeaus, rechts. Ist überall Wand, geh zurück.
exercise-roots = Eine Gruppe benutzt sich selbst
    .task = Diese Wurzeln wachsen nach rechts und unten. Der Stern geht nach rechts, führt dort sich selbst aus und geht zurück. Bring ihm auch den Weg nach unten bei.
    .hint-1 = Starte das Programm und schau, wie der Roboter zurückfindet.
    .hint-2 = Gib dem Stern eine zweite Frage: Ist der Weg nach unten frei, geh runter, mach den Stern und geh hoch.
exercise-every-room = Ein Programm für jeden Raum
    .task = Bring den Stern dazu, jeden Raum zu schaffen. Er muss in alle vier Richtungen schauen und darf nie im Kreis laufen.
    .hint-1 = Frag, ob eine Zelle neu ist, nicht ob sie frei ist. Das ist das Funkeln.
    .hint-2 = Vier Fragen, eine je Pfeil: Ist die Zelle neu, geh hin, mach den Stern und geh zurück.
exercise-corridor = Der Flur
    .task = Fahre bis ans Ende des Flurs und wieder nach Hause. Das muss in Fluren jeder Länge klappen, du kannst die Schritte also nicht abzählen.
    .hint-1 = `free("ahead")` sagt dir, ob der Roboter weiterfahren kann.
    .hint-2 = Schreibe `while free("ahead"):` und darunter eingerückt `move("ahead")`. So fährt er bis zur Wand.
    .hint-3 = `move("back")` dreht den Roboter um und macht einen Schritt. Danach liegt der Heimweg geradeaus, also hilft dieselbe Schleife noch einmal.
exercise-bends = Um die Kurven
    .task = Dieser Weg hat Kurven, aber keine Abzweigungen. Folge ihm bis zum Ende und zurück.
    .hint-1 = Der Roboter kehrt an der ersten Kurve um. Wo könnte er vorher noch nachsehen?
    .hint-2 = Zwischen if und else kannst du mit `elif free("left"):` weiterfragen.
    .hint-3 = Versuche geradeaus, dann links, dann rechts. Kehre nur um, wenn überall Wand ist.
exercise-maze = Durchs Labyrinth
    .task = Jetzt verzweigen sich die Gänge. Besuche jeden Winkel des Labyrinths und fahre keinen Gang öfter als zweimal.
    .hint-1 = Der Roboter fährt an Abzweigungen vorbei, weil er am liebsten geradeaus fährt.
    .hint-2 = Stell dir vor, deine linke Hand bleibt immer an der Wand. Welche Richtung versuchst du zuerst?
    .hint-3 = Frage in dieser Reihenfolge: links, geradeaus, rechts, zurück. `exits()` nennt die freien Wege genau so.
exercise-lawn = Rasen mähen
    .task = Mähe einen Rasen, ohne eine Zelle zweimal zu befahren. Du startest links oben, und die Zahl der Reihen ist immer gerade.
    .hint-1 = Fahre hin und her, aber lass die linke Spalte stehen. Sie ist dein Heimweg.
    .hint-2 = Das Skript mäht zwei Reihen. Solange `free("S")` gilt, fahre einen Schritt nach Süden und mähe zwei weitere.
    .hint-3 = Fahre nach der letzten Reihe einen Schritt nach Westen und dann nach Norden, solange dort frei ist.
exercise-anywhere = Jeder beliebige Raum
    .task = Mit der Hand an der Wand verpasst man die Mitte eines Raums. Vollende diese Tiefensuche (DFS), die überall funktioniert.
    .hint-1 = `explore()` betritt jeden neuen Nachbarn und ruft sich selbst auf, um von dort weiterzusuchen. Wo steht der Roboter danach?
    .hint-2 = Jeder Schritt in eine neue Zelle muss zurückgenommen werden, sobald dahinter alles erledigt ist.
    .hint-3 = Ergänze nach dem inneren `explore()` ein `move(opposite(direction))`.
exercise-honeycomb = Andere Welten
    .task = Diese Räume bestehen aus Sechsecken, Dreiecken und Würfeln. Bring eine einzige Suche dazu, in allen zu funktionieren.
    .hint-1 = Probiere `print(exits())`. Hier gibt es mehr Richtungen als N, E, S und W.
    .hint-2 = Du musst ihre Namen nicht kennen: `for there in exits():` geht alle freien durch.
    .hint-3 = `opposite(there)` ist der Weg zurück, in jeder Welt.
exercise-shortcuts = Abkürzungen
    .task = DFS läuft jeden Schritt zurück, auch wo nichts mehr zu tun ist. Komm mit höchstens 70 % seiner Schritte aus.
    .hint-1 = `waiting()` nennt die Zellen, die noch fehlen. Zur letzten davon, `waiting()[-1]`, würde DFS als Nächstes gehen.
    .hint-2 = `for direction in way_to(zelle):` mit `move(direction)` fährt direkt zu einer Zelle.
    .hint-3 = Mach das in einer Schleife, `while waiting():`. Nimm danach `way_to(home())`.
exercise-champion = Schlage SmartDFS
    .task = SmartDFS ist eine Strategie aus einer Forschungsarbeit. Brauche in allen Räumen zusammen weniger Schritte als sie.
    .hint-1 = Achte auf die orangen Schritte: Die meisten liegen auf einem Rückweg. Beim Rasen hast du dafür eine Spalte stehen lassen.
    .hint-2 = Fahre in den neuen Nachbarn ganz links und setze die anderen neuen Nachbarn auf eine Liste von Zellen, die du für später aufhebst. Eine aufgehobene Zelle zählt nicht als neu.
    .hint-3 = Trage sie von rechts nach links ein. Ist kein Nachbar neu, nimm `way_to(liste.pop())`, oder den Weg nach Hause, wenn die Liste leer ist.

## Was nur ein Screenreader sagt

narration-way =
    .N = nach Norden
    .NE = nach Nordosten
    .E = nach Osten
    .SE = nach Südosten
    .S = nach Süden
    .SW = nach Südwesten
    .W = nach Westen
    .NW = nach Nordwesten
    .U = nach oben
    .D = nach unten
narration-go = Geh { $way }
narration-hint = Der Tipp zeigt { $way }.
narration-stretch = { $count } { $way }
narration-step = Schritt { $step }.
narration-new = Frei und neu: { $ways }.
narration-visited = Frei und besucht: { $ways }.
narration-home = Das Zuhause liegt { $offset }.
    .here = Hier ist das Zuhause.
narration-waiting = { $cells ->
        [0] Keine Zelle wartet.
        [one] Eine erkannte Zelle wartet.
       *[other] { $cells } erkannte Zellen warten.
    }
narration-route = Die nächste ist { $steps } Schritte entfernt, zuerst { $route }.
    .home = Der Heimweg hat { $steps } Schritte, zuerst { $route }.
narration-charge = Ladung: { $charge }.
narration-cell = Spalte { $column }, Zeile { $row }
    .floor = Block auf { $cell } setzen
    .block = Block von { $cell } wegnehmen
    .sheet = Ein Tuch liegt auf { $cell }.
    .robot = Der Roboter steht auf { $cell }.
    .crates = Versperrt: { $ways }.
narration-room = Der Raum hat { $cells } Zellen in { $columns } Spalten und { $rows } Zeilen und { $holes ->
        [0] kein Loch
        [one] ein Loch
       *[other] { $holes } Löcher
    }.
    .start = Das Zuhause liegt in Spalte { $column } von Westen, Zeile { $row } von Norden.
    .row = Zeile { $row } hat Boden in { $columns }.
    .run = { $first } bis { $last }
narration-stars = { $stars } von 3 Sternen
narration-option =
    .right = Richtig: { $option }
    .wrong = Falsch: { $option }
    .guess = Dein Tipp: { $option }
    .how = Die Tabulatortaste führt zu den Antworten.
narration-next = Mit der Eingabetaste geht es weiter.
narration-ratio = { $label }: { $online } gegen { $offline }, also das { $ratio }-Fache.
narration-editor = Dein Skript. Escape verlässt es.
