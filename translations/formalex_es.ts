<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>FormaLex</name>
    <message>
        <source>The text has more lines than the limit of %1.</source>
        <translation>El texto supera el límite de %1 líneas.</translation>
    </message>
    <message>
        <source>The text is larger than the limit of %1 MB.</source>
        <translation>El texto supera el límite de %1 MB.</translation>
    </message>
    <message>
        <source>The Word document has reached the limit of %1 parts.</source>
        <translation>El documento de Word ha alcanzado el límite de %1 partes.</translation>
    </message>
    <message>
        <source>The Word document is damaged or incomplete. Open it in Word and save it again.</source>
        <translation>El documento de Word está dañado o incompleto. Ábralo en Word y vuelva a guardarlo.</translation>
    </message>
    <message>
        <source>The document has tracked changes. It was read as if all were accepted.</source>
        <translation>El documento tiene marcas de control de cambios. Se leyó como si se hubieran aceptado todos.</translation>
    </message>
    <message>
        <source>The document has pictures or diagrams, which were left out.</source>
        <translation>El documento tiene imágenes o diagramas, que se omitieron.</translation>
    </message>
    <message>
        <source>The document has other documents embedded in it, which were left out.</source>
        <translation>El documento tiene otros documentos incrustados, que se omitieron.</translation>
    </message>
    <message>
        <source>Page headers, footers and comments were kept as remarks at the end.</source>
        <translation>Los encabezados, pies de página y comentarios se conservaron como observaciones al final.</translation>
    </message>
    <message>
        <source>The draft was saved, but it is larger than the limit of %1 MB and cannot be opened again until it is shortened.</source>
        <translation>El proyecto se guardó, pero supera el límite de %1 MB y no podrá volver a abrirse hasta que se acorte.</translation>
    </message>
    <message>
        <source>The draft has characters that %1 cannot hold, so it was saved as %2.</source>
        <translation>El proyecto tiene caracteres que %1 no admite, por lo que se guardó como %2.</translation>
    </message>
    <message>
        <source>This is a device or a pipe, not a file.</source>
        <translation>Esto es un dispositivo o una tubería, no un archivo.</translation>
    </message>
    <message>
        <source>The draft has no file name yet.</source>
        <translation>El proyecto aún no tiene nombre de archivo.</translation>
    </message>
    <message>
        <source>This is a Word document (.docx), not plain text. Bring it in with File &gt; Import or with “formalex import”.</source>
        <translation>Es un documento de Word (.docx), no texto sin formato. Incorpórelo con Archivo &gt; Importar o con «formalex import».</translation>
    </message>
    <message>
        <source>This is a spreadsheet, not plain text.</source>
        <translation>Es una hoja de cálculo, no texto sin formato.</translation>
    </message>
    <message>
        <source>This is an image, not text. A scanned page needs text recognition (OCR) first.</source>
        <translation>Es una imagen, no texto. Una página escaneada requiere antes un reconocimiento de texto (OCR).</translation>
    </message>
    <message>
        <source>This is a compressed archive, not text. Unpack it first.</source>
        <translation>Es un archivo comprimido, no texto. Descomprímalo primero.</translation>
    </message>
    <message>
        <source>This is a program, not text.</source>
        <translation>Es un programa, no texto.</translation>
    </message>
    <message>
        <source>This is not a text file: it holds binary data.</source>
        <translation>No es un archivo de texto: contiene datos binarios.</translation>
    </message>
    <message>
        <source>No numbered articles were found, so the text was not split into any. Start each with a line such as “Article 1”.</source>
        <translation>No se encontraron artículos numerados, por lo que el texto no se dividió. Comience cada uno con una línea como «Artículo 1».</translation>
    </message>
    <message>
        <source>There is no text to import.</source>
        <translation>No hay texto que importar.</translation>
    </message>
    <message>
        <source>No recovery copy can be kept in %1.</source>
        <translation>No se puede mantener una copia de recuperación en %1.</translation>
    </message>
    <message>
        <source>No recovery copy can be kept in %1. %2</source>
        <translation>No se puede mantener una copia de recuperación en %1. %2</translation>
    </message>
    <message>
        <source>Line %1, column %2 holds a zero byte, which text never does. The file may be damaged.</source>
        <translation>En la línea %1, columna %2, hay un byte nulo, que nunca aparece en un texto. El archivo puede estar dañado.</translation>
    </message>
    <message>
        <source>Line %1, column %2 is in an encoding other than UTF-8, UTF-16 or Windows-1252. Save the file as UTF-8 in the program that wrote it.</source>
        <translation>La línea %1, columna %2, usa una codificación distinta de UTF-8, UTF-16 y Windows-1252. Guarde el archivo como UTF-8 en el programa que lo creó.</translation>
    </message>
    <message>
        <source>The file is %3 text, but line %1, column %2 is not: it is cut short, damaged or in another encoding. Retype that place in a text editor.</source>
        <translation>El archivo es texto %3, salvo en la línea %1, columna %2, donde está truncado, dañado o en otra codificación. Vuelva a escribir ese pasaje en un editor de texto.</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB.</source>
        <translation>El archivo supera el límite de %1 MB.</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>Es una carpeta, no un archivo.</translation>
    </message>
    <message>
        <source>The file is read-only. Save under another name, or allow writing to it.</source>
        <translation>El archivo es de solo lectura. Guárdelo con otro nombre o permita su escritura.</translation>
    </message>
    <message>
        <source>The folder %1 does not exist.</source>
        <translation>La carpeta %1 no existe.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>No se puede leer el archivo: %1.</translation>
    </message>
    <message>
        <source>The disk is full. Free some space, or save somewhere else.</source>
        <translation>El disco está lleno. Libere espacio o guarde en otro lugar.</translation>
    </message>
    <message>
        <source>The file cannot be written: %1.</source>
        <translation>No se puede escribir el archivo: %1.</translation>
    </message>
    <message>
        <source>Written out for its %1 kinds of agent, this regulation is too large: the limit is %2 parts. Mark roles that exclude each other as “disjoint”.</source>
        <translation>Desarrollada para sus %1 clases de agentes, esta normativa es demasiado grande: el límite es de %2 partes. Marque como «disjoint» los roles que se excluyen entre sí.</translation>
    </message>
    <message>
        <source>This option is given twice.</source>
        <translation>Esta opción aparece dos veces.</translation>
    </message>
    <message>
        <source>This number must be from 0 to the limit of %1.</source>
        <translation>Este número debe estar entre 0 y el límite de %1.</translation>
    </message>
    <message>
        <source>“allow autosync” or “disallow autosync”</source>
        <translation>«allow autosync» o «disallow autosync»</translation>
    </message>
    <message>
        <source>The initial value %1 is outside the range from %2 to %3.</source>
        <translation>El valor inicial %1 está fuera del rango de %2 a %3.</translation>
    </message>
    <message>
        <source>The range of this counter is too wide: the limit is %1.</source>
        <translation>El rango de este contador es demasiado amplio: el límite es %1.</translation>
    </message>
    <message>
        <source>These roles are nested too deeply: the limit is %1 levels.</source>
        <translation>Estos roles están demasiado anidados: el límite es de %1 niveles.</translation>
    </message>
    <message>
        <source>a kind of warning, such as “situational-conflict”</source>
        <translation>un tipo de advertencia, como «situational-conflict»</translation>
    </message>
    <message>
        <source>These roles combine into too many kinds of agent: the limit is %1. Mark roles that exclude each other as “disjoint”.</source>
        <translation>Estos roles se combinan en demasiadas clases de agentes: el límite es %1. Marque como «disjoint» los roles que se excluyen entre sí.</translation>
    </message>
    <message>
        <source>“%1” is listed twice.</source>
        <translation>«%1» figura dos veces en la lista.</translation>
    </message>
    <message>
        <source>This action sets the counter to %1, outside its range from %2 to %3.</source>
        <translation>Esta acción fija el contador en %1, fuera de su rango de %2 a %3.</translation>
    </message>
    <message>
        <source>Nobody performs an impersonal action.</source>
        <translation>Nadie realiza una acción impersonal.</translation>
    </message>
    <message>
        <source>“%1” can be only one side of one joint action.</source>
        <translation>«%1» solo puede ser una de las partes de una única acción conjunta.</translation>
    </message>
    <message>
        <source>“%1” is impersonal, so it cannot be synchronized.</source>
        <translation>«%1» es impersonal, por lo que no puede sincronizarse.</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>advertencia: %1</translation>
    </message>
    <message>
        <source>This formula is nested too deeply: the limit is %1 levels.</source>
        <translation>Esta fórmula está demasiado anidada: el límite es de %1 niveles.</translation>
    </message>
    <message>
        <source>This bracket is never closed.</source>
        <translation>Este paréntesis no se cierra.</translation>
    </message>
    <message>
        <source>Close the bracket</source>
        <translation>Cerrar el paréntesis</translation>
    </message>
    <message>
        <source>an operator such as “&amp;”, or “)”</source>
        <translation>un operador como «&amp;», o «)»</translation>
    </message>
    <message>
        <source>a variable, as in “i:tenant;”</source>
        <translation>una variable, como en «i:inquilino;»</translation>
    </message>
    <message>
        <source>a formula</source>
        <translation>una fórmula</translation>
    </message>
    <message>
        <source>a number or a counter</source>
        <translation>un número o un contador</translation>
    </message>
    <message>
        <source>“%1” is read as the name declared so, not as a test of the interval “%2”.</source>
        <translation>«%1» se interpreta como el nombre así declarado, no como una consulta sobre el intervalo «%2».</translation>
    </message>
    <message>
        <source>“%1” has no output value “%2”.</source>
        <translation>«%1» no tiene el resultado «%2».</translation>
    </message>
    <message>
        <source>Only a permission that is a clause of its own can be an exception.</source>
        <translation>Solo puede ser excepción un permiso que constituya una cláusula por sí solo.</translation>
    </message>
    <message>
        <source>“%1” is not an obligation or a prohibition, so it has no exceptions.</source>
        <translation>«%1» no es una obligación ni una prohibición, por lo que no admite excepciones.</translation>
    </message>
    <message>
        <source>Only warnings can be accepted: %1.</source>
        <translation>Solo pueden aceptarse las advertencias: %1.</translation>
    </message>
    <message>
        <source>Use “%1”</source>
        <translation>Usar «%1»</translation>
    </message>
    <message>
        <source>the end of the line after the title</source>
        <translation>el fin de la línea tras el título</translation>
    </message>
    <message>
        <source>This line is indented, so it continues the statement above, where “%1” does not fit. A new statement starts at the margin.</source>
        <translation>Esta línea tiene sangría, así que continúa el enunciado anterior, donde «%1» no encaja. Un enunciado nuevo empieza en el margen.</translation>
    </message>
    <message>
        <source>Start a new statement</source>
        <translation>Empezar un enunciado nuevo</translation>
    </message>
    <message>
        <source>This bracket closes nothing.</source>
        <translation>Este paréntesis no cierra nada.</translation>
    </message>
    <message>
        <source>Remove it</source>
        <translation>Quitarlo</translation>
    </message>
    <message>
        <source>“%1” does not fit here. Did you mean “%2”?</source>
        <translation>«%1» no encaja aquí. ¿Quiso decir «%2»?</translation>
    </message>
    <message>
        <source>the end of the statement</source>
        <translation>el fin del enunciado</translation>
    </message>
    <message>
        <source>“#” must stand between two whole formulas.</source>
        <translation>«#» debe ir entre dos fórmulas completas.</translation>
    </message>
    <message>
        <source>This belongs only in a file that starts with #Background.</source>
        <translation>Esto solo cabe en un archivo que empiece por #Background.</translation>
    </message>
    <message>
        <source>No statement starts with “%1”. Did you mean “%2”?</source>
        <translation>Ningún enunciado empieza por «%1». ¿Quiso decir «%2»?</translation>
    </message>
    <message>
        <source>No statement starts with “%1”. Write a declaration, or a clause such as O(…), F(…) or P(…). A line of legal text has “&gt;” at the margin.</source>
        <translation>Ningún enunciado empieza por «%1». Escriba una declaración, o una cláusula como O(…), F(…) o P(…). Las líneas de texto legal llevan «&gt;» en el margen.</translation>
    </message>
    <message>
        <source>%1 is under way</source>
        <translation>%1 está en curso</translation>
    </message>
    <message>
        <source>%1 is in effect</source>
        <translation>%1 está vigente</translation>
    </message>
    <message>
        <source>%1 is not in effect</source>
        <translation>%1 no está vigente</translation>
    </message>
    <message>
        <source>%1 is %2</source>
        <translation>%1 es %2</translation>
    </message>
    <message>
        <source>%1 holds</source>
        <translation>%1 se cumple</translation>
    </message>
    <message>
        <source>%1 does not hold</source>
        <translation>%1 no se cumple</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«%1»</translation>
    </message>
    <message>
        <source>Only the first %1 errors are listed.</source>
        <translation>Solo se muestran los primeros %1 errores.</translation>
    </message>
    <message>
        <source>%1 are in effect</source>
        <translation>%1 están vigentes</translation>
    </message>
    <message>
        <source>Nobody performs a temporal action.</source>
        <translation>Nadie realiza una acción temporal.</translation>
    </message>
    <message>
        <source>Only personal actions can be synchronized.</source>
        <translation>Solo pueden sincronizarse las acciones personales.</translation>
    </message>
    <message>
        <source>A global interval cannot have a local interval as its scope.</source>
        <translation>Un intervalo global no puede tener como ámbito un intervalo local.</translation>
    </message>
    <message>
        <source>No interval is called “%1”.</source>
        <translation>Ningún intervalo se llama «%1».</translation>
    </message>
    <message>
        <source>No counter is called “%1”.</source>
        <translation>Ningún contador se llama «%1».</translation>
    </message>
    <message>
        <source>No role is called “%1”.</source>
        <translation>Ningún rol se llama «%1».</translation>
    </message>
    <message>
        <source>No clause has the label “%1”.</source>
        <translation>Ninguna cláusula tiene la etiqueta «%1».</translation>
    </message>
    <message>
        <source>No action is called “%1”.</source>
        <translation>Ninguna acción se llama «%1».</translation>
    </message>
    <message>
        <source>Another clause has the label “%1” already.</source>
        <translation>Ya hay otra cláusula con la etiqueta «%1».</translation>
    </message>
    <message>
        <source>“%1” is declared twice.</source>
        <translation>«%1» se declara dos veces.</translation>
    </message>
    <message>
        <source>“%1” is an interval. Write “%2” to say that it is open.</source>
        <translation>«%1» es un intervalo. Escriba «%2» para decir que está abierto.</translation>
    </message>
    <message>
        <source>“%1” is a counter. Compare it with a number, as in “%1 &gt; 0”.</source>
        <translation>«%1» es un contador. Compárelo con un número, como en «%1 &gt; 0».</translation>
    </message>
    <message>
        <source>“%1” is not declared.</source>
        <translation>«%1» no se ha declarado.</translation>
    </message>
    <message>
        <source>Did you mean “%1”?</source>
        <translation>¿Quiso decir «%1»?</translation>
    </message>
    <message>
        <source>Declare the action “%1”</source>
        <translation>Declarar la acción «%1»</translation>
    </message>
    <message>
        <source>an output value</source>
        <translation>un resultado</translation>
    </message>
    <message>
        <source>This number is too large: the limit is %1.</source>
        <translation>Este número es demasiado grande: el límite es %1.</translation>
    </message>
    <message>
        <source>text in quotation marks</source>
        <translation>un texto entre comillas</translation>
    </message>
    <message>
        <source>The closing quotation mark is missing.</source>
        <translation>Faltan las comillas de cierre.</translation>
    </message>
    <message>
        <source>Close the quotation</source>
        <translation>Cerrar las comillas</translation>
    </message>
    <message>
        <source>Expected %1, but the statement ends here.</source>
        <translation>Se esperaba %1, pero el enunciado termina aquí.</translation>
    </message>
    <message>
        <source>The character “%1” has no meaning in FL. Expected %2.</source>
        <translation>El carácter «%1» no tiene significado en FL. Se esperaba %2.</translation>
    </message>
    <message>
        <source>Expected %1, but found “%2”.</source>
        <translation>Se esperaba %1, pero se encontró «%2».</translation>
    </message>
    <message>
        <source>the name of an action</source>
        <translation>el nombre de una acción</translation>
    </message>
    <message>
        <source>the name of an interval</source>
        <translation>el nombre de un intervalo</translation>
    </message>
    <message>
        <source>the name of a role</source>
        <translation>el nombre de un rol</translation>
    </message>
    <message>
        <source>the label of a rule</source>
        <translation>la etiqueta de una regla</translation>
    </message>
    <message>
        <source>a name</source>
        <translation>un nombre</translation>
    </message>
    <message>
        <source>Macros are nested too deeply here: the limit is %1 levels.</source>
        <translation>Aquí las macros están demasiado anidadas: el límite es de %1 niveles.</translation>
    </message>
    <message>
        <source>The macro “%1” refers to itself.</source>
        <translation>La macro «%1» remite a sí misma.</translation>
    </message>
    <message>
        <source>The macro “%1” refers to itself through “%2”.</source>
        <translation>La macro «%1» remite a sí misma a través de «%2».</translation>
    </message>
    <message>
        <source>With its macros written out, this is nested too deeply: the limit is %1 levels.</source>
        <translation>Con sus macros desarrolladas, esto queda demasiado anidado: el límite es de %1 niveles.</translation>
    </message>
    <message>
        <source>“%1” belongs to no one in particular, so it takes no agent.</source>
        <translation>«%1» no pertenece a nadie en particular, por lo que no lleva agente.</translation>
    </message>
    <message>
        <source>Remove the agent</source>
        <translation>Quitar el agente</translation>
    </message>
    <message>
        <source>A condition of the background speaks of one moment, so it cannot hold a temporal or deontic operator.</source>
        <translation>La condición de una declaración se refiere a un solo momento, por lo que no puede contener operadores temporales ni deónticos.</translation>
    </message>
    <message>
        <source>“%1” is neither an action nor the variable of a FORALL or EXISTS around it.</source>
        <translation>«%1» no es una acción ni la variable de un FORALL o EXISTS que lo abarque.</translation>
    </message>
    <message>
        <source>Each agent has their own “%1”. Say whose it is, as in FORALL(i; … i.%1 …).</source>
        <translation>Cada agente tiene su propio «%1». Indique de quién es, como en FORALL(i; … i.%1 …).</translation>
    </message>
    <message>
        <source>Trying the background</source>
        <translation>Examinando las declaraciones</translation>
    </message>
    <message>
        <source>Trying each action</source>
        <translation>Examinando cada acción</translation>
    </message>
    <message>
        <source>Looking for a legal behaviour</source>
        <translation>Buscando una conducta lícita</translation>
    </message>
    <message>
        <source>Looking for rules that bind nobody</source>
        <translation>Buscando reglas que no obligan a nadie</translation>
    </message>
    <message>
        <source>Trying the reparations</source>
        <translation>Examinando las reparaciones</translation>
    </message>
    <message>
        <source>Trying each duty</source>
        <translation>Examinando cada deber</translation>
    </message>
    <message>
        <source>Looking for clashes between duties</source>
        <translation>Buscando conflictos entre deberes</translation>
    </message>
    <message>
        <source>Trying the permissions</source>
        <translation>Examinando los permisos</translation>
    </message>
    <message>
        <source>Answering the questions</source>
        <translation>Respondiendo a las preguntas</translation>
    </message>
    <message>
        <source>anyone</source>
        <translation>cualquier persona</translation>
    </message>
    <message>
        <source>%1 who is also %2</source>
        <translation>%1 que también es %2</translation>
    </message>
    <message>
        <source>article %1</source>
        <translation>el artículo %1</translation>
    </message>
    <message>
        <source>%1 with no other role</source>
        <translation>%1 sin ningún otro rol</translation>
    </message>
    <message>
        <source>%1 other kinds of person</source>
        <translation>otras %1 clases de personas</translation>
    </message>
    <message>
        <source>The answer depends on a part of the draft that could not be decided.</source>
        <translation>La respuesta depende de una parte del proyecto que quedó sin decidir.</translation>
    </message>
    <message>
        <source>The check was stopped.</source>
        <translation>La comprobación se detuvo.</translation>
    </message>
    <message>
        <source>Even with no rules at all, the declarations leave no way for events to unfold. Look at the scopes, requirements, temporal actions and “#” lines. Nothing else was checked.</source>
        <translation>Aun sin regla alguna, las declaraciones no permiten que nada suceda. Revise los ámbitos, los requisitos, las acciones temporales y las líneas con «#». No se comprobó nada más.</translation>
    </message>
    <message>
        <source>%1 applies to nobody: no kind of person has both its role and everything that it mentions.</source>
        <translation>%1 no se aplica a nadie: ninguna clase de persona reúne a la vez su rol y todo lo que menciona.</translation>
    </message>
    <message>
        <source>%1 cannot be breached, whatever anyone does, so it binds nobody.</source>
        <translation>%1 no puede incumplirse, se haga lo que se haga, por lo que no obliga a nadie.</translation>
    </message>
    <message>
        <source>%1, which it ends, is in effect</source>
        <translation>el intervalo %1, al que pone fin, está vigente</translation>
    </message>
    <message>
        <source>It is declared to be possible only when %1.</source>
        <translation>Según su declaración, solo es posible cuando %1.</translation>
    </message>
    <message>
        <source>%1 cannot be complied with: whatever people do, they breach it and owe its reparation.</source>
        <translation>%1 no puede cumplirse: se haga lo que se haga, se incumple y se debe su reparación.</translation>
    </message>
    <message>
        <source>%1 cannot all be complied with: whatever people do, they breach one of them and owe a reparation.</source>
        <translation>%1 no pueden cumplirse a la vez: se haga lo que se haga, se incumple alguna de esas disposiciones y se debe una reparación.</translation>
    </message>
    <message>
        <source>Nobody can obey %1, even if it were the only rule. It reads: “%2”</source>
        <translation>Nadie puede cumplir %1, ni aunque fuera la única regla. Se lee así: «%2»</translation>
    </message>
    <message>
        <source>%1 contradict each other: whatever people do, one of them is broken. Without any one of them, the others can be obeyed.</source>
        <translation>%1 se contradicen: se haga lo que se haga, se infringe alguna de esas disposiciones. Si se suprime cualquiera de ellas, el resto puede cumplirse.</translation>
    </message>
    <message>
        <source>%1 provides a reparation for its breach, but the same conduct is ruled out with no reparation by %2. The reparation can never apply.</source>
        <translation>%1 prevé una reparación para su incumplimiento, pero la misma conducta queda excluida, sin reparación, por %2. La reparación nunca puede aplicarse.</translation>
    </message>
    <message>
        <source>%1 says that on a breach, %2.</source>
        <translation>%1 dispone que, en caso de incumplimiento, %2.</translation>
    </message>
    <message>
        <source>That can never be done, so whoever breaches it cannot make amends.</source>
        <translation>Eso nunca puede hacerse, por lo que quien incumple no puede reparar su incumplimiento.</translation>
    </message>
    <message>
        <source>That is ruled out by %1, so whoever breaches it cannot make amends.</source>
        <translation>Eso queda excluido por %1, de modo que quien incumple no puede reparar su incumplimiento.</translation>
    </message>
    <message>
        <source>%1 grants several permissions, and not all of them can be used.</source>
        <translation>%1 concede varios permisos, y no todos pueden ejercerse.</translation>
    </message>
    <message>
        <source>The declarations make that impossible, so the permission is empty.</source>
        <translation>Las declaraciones la hacen imposible, por lo que el permiso carece de contenido.</translation>
    </message>
    <message>
        <source>Nobody can make use of that without breaking %1.</source>
        <translation>Nadie puede hacer uso de ello sin infringir %1.</translation>
    </message>
    <message>
        <source>Under %1, as a reparation, %2.</source>
        <translation>Según %1, a título de reparación, %2.</translation>
    </message>
    <message>
        <source>Under %1, %2.</source>
        <translation>Según %1, %2.</translation>
    </message>
    <message>
        <source>Under %1, when %2, %3.</source>
        <translation>Según %1, cuando %2, %3.</translation>
    </message>
    <message>
        <source>That situation can arise, but once it does the rule cannot be obeyed.</source>
        <translation>Esa situación puede darse, pero entonces la regla no puede cumplirse.</translation>
    </message>
    <message>
        <source>That situation can arise, but once it does the rule cannot be obeyed together with %1.</source>
        <translation>Esa situación puede darse, pero entonces la regla no puede cumplirse junto con %1.</translation>
    </message>
    <message>
        <source>%1 both apply when %2 and, while that duty lasts, %3.</source>
        <translation>%1 se aplican a la vez cuando %2 y, mientras subsiste ese deber, %3.</translation>
    </message>
    <message>
        <source>%1 can apply at the same time.</source>
        <translation>%1 pueden aplicarse a la vez.</translation>
    </message>
    <message>
        <source>%1 both apply when %2.</source>
        <translation>%1 se aplican a la vez cuando %2.</translation>
    </message>
    <message>
        <source>Obeying one means breaking the other.</source>
        <translation>Cumplir una disposición supone infringir la otra.</translation>
    </message>
    <message>
        <source>The clash comes about through %1.</source>
        <translation>El conflicto se produce por lo que se dispone en %1.</translation>
    </message>
    <message>
        <source>This concerns %1.</source>
        <translation>Sujetos afectados: %1.</translation>
    </message>
    <message>
        <source>Decide whether the conduct is barred outright or only penalized, and keep one of the rules.</source>
        <translation>Decida si la conducta se prohíbe de plano o solo se sanciona, y conserve una sola de las reglas.</translation>
    </message>
    <message>
        <source>O(…) demands an act at every moment, where “at least once” was probably meant.</source>
        <translation>O(…) exige un acto en todo momento, cuando probablemente se quiso decir «al menos una vez».</translation>
    </message>
    <message>
        <source>O(…) demands this at every single moment, and no action can do that. To demand it at least once, write OE(%1); to demand it on some occasion, write that occasion and “-&gt;” before it.</source>
        <translation>O(…) exige esto en todos y cada uno de los momentos, y ninguna acción puede cumplirlo. Para exigirlo al menos una vez, escriba OE(%1); para exigirlo en un supuesto determinado, antepóngale ese supuesto y «-&gt;».</translation>
    </message>
    <message>
        <source>The rule is already broken at the first moment, before anyone has acted.</source>
        <translation>La regla ya se infringe en el primer momento, antes de que nadie haya actuado.</translation>
    </message>
    <message>
        <source>The condition %1 already holds at the first moment, before anyone can have acted. Add the occasion on which the rule applies, or allow time with “&lt;&gt; %2”.</source>
        <translation>La condición %1 ya se cumple en el primer momento, antes de que nadie haya podido actuar. Añada el supuesto en que se aplica la regla, o conceda tiempo con «&lt;&gt; %2».</translation>
    </message>
    <message>
        <source>Compare its role with “only performable by” in the actions that it mentions.</source>
        <translation>Compare su rol con el «only performable by» de las acciones que menciona.</translation>
    </message>
    <message>
        <source>“At some moment within” is used where “throughout” was probably meant.</source>
        <translation>Se usa «en algún momento del intervalo» cuando probablemente se quiso decir «durante todo el intervalo».</translation>
    </message>
    <message>
        <source>&lt;&gt;_%1 asks for just one moment before the interval ends. If the rule should hold throughout the interval, write []_%1.</source>
        <translation>&lt;&gt;_%1 exige un solo momento antes de que termine el intervalo. Si la regla debe cumplirse durante todo el intervalo, escriba []_%1.</translation>
    </message>
    <message>
        <source>The rule demands only what its own condition already says.</source>
        <translation>La regla solo exige lo que ya dice su propia condición.</translation>
    </message>
    <message>
        <source>What it demands is already part of its condition. Perhaps another action, or a particular result, was meant.</source>
        <translation>Lo que exige ya forma parte de su condición. Quizá se pensaba en otra acción o en un resultado concreto.</translation>
    </message>
    <message>
        <source>The reparation is due at the very moment of the breach. To let it come later, write “repaired by &lt;&gt; %1”.</source>
        <translation>La reparación es exigible en el mismo momento del incumplimiento. Para admitirla más tarde, escriba «repaired by &lt;&gt; %1».</translation>
    </message>
    <message>
        <source>An act is demanded at the very moment of its occasion, where some time was probably meant.</source>
        <translation>Se exige un acto en el mismo momento en que se da su supuesto, cuando probablemente se quiso conceder un plazo.</translation>
    </message>
    <message>
        <source>The act is due at the very moment when the condition holds. To let it come later, write “&lt;&gt; (%1)”.</source>
        <translation>El acto es exigible en el mismo momento en que se da la condición. Para admitirlo más tarde, escriba «&lt;&gt; (%1)».</translation>
    </message>
    <message>
        <source>This demands the act at every single moment of the interval. To demand it by the end of the interval, write “&lt;&gt;_%1 (%2)”.</source>
        <translation>Esto exige el acto en todos y cada uno de los momentos del intervalo. Para exigirlo a más tardar al terminar el intervalo, escriba «&lt;&gt;_%1 (%2)».</translation>
    </message>
    <message>
        <source>THE ENGINES DISAGREE. %1 called this impossible, but %2 found a behaviour that replays. This is a fault of the tool, not of the draft: do not rely on this check.</source>
        <translation>LOS MOTORES DISCREPAN. Según %1, esto es imposible, pero %2 encontró una conducta que puede reproducirse. Es un fallo de la herramienta, no del proyecto: no confíe en esta comprobación.</translation>
    </message>
    <message>
        <source>%1 could not give a second opinion. %2</source>
        <translation>%1 no pudo dar una segunda opinión. %2</translation>
    </message>
    <message>
        <source>%1 begins</source>
        <translation>%1 comienza</translation>
    </message>
    <message>
        <source>%1 ends</source>
        <translation>%1 termina</translation>
    </message>
    <message>
        <source>%1 becomes %2</source>
        <translation>%1 pasa a valer %2</translation>
    </message>
    <message>
        <source>What %1 demands never comes, so it is broken.</source>
        <translation>Lo que exige %1 nunca llega, por lo que se infringe.</translation>
    </message>
    <message>
        <source>This breaks %1.</source>
        <translation>Con ello se infringe %1.</translation>
    </message>
    <message>
        <source>This satisfies %1.</source>
        <translation>Con ello se cumple %1.</translation>
    </message>
    <message>
        <source>Event %1 repeats for ever.</source>
        <translation>El suceso %1 se repite indefinidamente.</translation>
    </message>
    <message>
        <source>Events %1 to %2 repeat for ever.</source>
        <translation>Los sucesos %1 a %2 se repiten indefinidamente.</translation>
    </message>
    <message>
        <source>The engine&apos;s answer did not stand up to replay, so it was not believed. This is a fault of the tool; try another engine.</source>
        <translation>La respuesta del motor no pudo reproducirse, por lo que se descartó. Es un fallo de la herramienta; pruebe con otro motor.</translation>
    </message>
    <message>
        <source>Its macros split it into too many separate duties to check. Write it as several simpler rules.</source>
        <translation>Sus macros la dividen en demasiados deberes para comprobarlos. Escríbala como varias reglas más sencillas.</translation>
    </message>
    <message>
        <source>Nothing can happen</source>
        <translation>Nada puede suceder</translation>
    </message>
    <message>
        <source>No legal behaviour</source>
        <translation>No hay conducta lícita</translation>
    </message>
    <message>
        <source>Contradicting obligations</source>
        <translation>Obligaciones contradictorias</translation>
    </message>
    <message>
        <source>A rule that binds nobody</source>
        <translation>Una regla que no obliga a nadie</translation>
    </message>
    <message>
        <source>Conflicting reparations</source>
        <translation>Reparaciones incompatibles</translation>
    </message>
    <message>
        <source>A reparation that cannot be made</source>
        <translation>Una reparación imposible de cumplir</translation>
    </message>
    <message>
        <source>Barred both with and without a reparation</source>
        <translation>Prohibido a la vez con y sin reparación</translation>
    </message>
    <message>
        <source>A situation with no legal way out</source>
        <translation>Una situación sin salida lícita</translation>
    </message>
    <message>
        <source>A permission that cannot be used</source>
        <translation>Un permiso que no puede ejercerse</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Error</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Advertencia</translation>
    </message>
    <message>
        <source>A legal behaviour</source>
        <translation>Una conducta lícita</translation>
    </message>
    <message>
        <source>A legal behaviour that uses %1</source>
        <translation>Una conducta lícita amparada en %1</translation>
    </message>
    <message>
        <source>A legal behaviour that answers %1</source>
        <translation>Una conducta lícita que responde a lo que plantea %1</translation>
    </message>
    <message>
        <source>Leaving out %1</source>
        <translation>Sin aplicar %1</translation>
    </message>
    <message>
        <source>Obeying %1 and breaking %2</source>
        <translation>Cumpliendo %1 e infringiendo %2</translation>
    </message>
    <message>
        <source>Undecided</source>
        <translation>Sin decidir</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sí</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>Its occasion never arises</source>
        <translation>Su supuesto nunca se da</translation>
    </message>
    <message>
        <source>Can be used</source>
        <translation>Puede ejercerse</translation>
    </message>
    <message>
        <source>Cannot be used</source>
        <translation>No puede ejercerse</translation>
    </message>
    <message>
        <source>the declarations</source>
        <translation>las declaraciones</translation>
    </message>
    <message>
        <source>The check “%1” is undecided for %2.</source>
        <translation>La comprobación «%1» queda sin decidir para %2.</translation>
    </message>
    <message>
        <source>The answer to %1 is undecided.</source>
        <translation>Queda sin decidir la respuesta para %1.</translation>
    </message>
    <message>
        <source>It is undecided whether %1 is really needed in a finding that names it.</source>
        <translation>Queda sin decidir si realmente hace falta incluir %1 en un hallazgo en que figura.</translation>
    </message>
    <message>
        <source>1 error</source>
        <translation>1 error</translation>
    </message>
    <message>
        <source>%1 errors</source>
        <translation>%1 errores</translation>
    </message>
    <message>
        <source>1 warning</source>
        <translation>1 advertencia</translation>
    </message>
    <message>
        <source>%1 warnings</source>
        <translation>%1 advertencias</translation>
    </message>
    <message>
        <source>The check is not finished, so the draft cannot be called coherent.</source>
        <translation>La comprobación no ha terminado, por lo que no puede afirmarse que el proyecto sea coherente.</translation>
    </message>
    <message>
        <source>Undecided: 1 point could not be settled, so the draft cannot be called coherent.</source>
        <translation>Sin decidir: 1 punto no pudo resolverse, por lo que no puede afirmarse que el proyecto sea coherente.</translation>
    </message>
    <message>
        <source>Undecided: %1 points could not be settled, so the draft cannot be called coherent.</source>
        <translation>Sin decidir: %1 puntos no pudieron resolverse, por lo que no puede afirmarse que el proyecto sea coherente.</translation>
    </message>
    <message>
        <source>Coherent: no defect was found.</source>
        <translation>Coherente: no se encontró ningún defecto.</translation>
    </message>
    <message>
        <source>No defect was found besides what is accepted.</source>
        <translation>No se encontró ningún defecto, aparte de lo aceptado.</translation>
    </message>
    <message>
        <source>1 defect: %1.</source>
        <translation>1 defecto: %1.</translation>
    </message>
    <message>
        <source>%1 defects: %2.</source>
        <translation>%1 defectos: %2.</translation>
    </message>
    <message>
        <source>1 warning is accepted.</source>
        <translation>Hay 1 advertencia aceptada.</translation>
    </message>
    <message>
        <source>%1 warnings are accepted.</source>
        <translation>Hay %1 advertencias aceptadas.</translation>
    </message>
    <message>
        <source>Switched off for this check: %1.</source>
        <translation>Cláusulas desactivadas en esta comprobación: %1.</translation>
    </message>
    <message>
        <source>So that one contradiction hides nothing else, the later checks and answers leave out %1.</source>
        <translation>Para que una contradicción no oculte nada más, las comprobaciones y respuestas posteriores no tienen en cuenta %1.</translation>
    </message>
    <message>
        <source>FormaLex engine</source>
        <translation>Motor de FormaLex</translation>
    </message>
    <message>
        <source>The built-in engine could not be started from %1. Install FormaLex again.</source>
        <translation>No se pudo iniciar el motor integrado desde %1. Vuelva a instalar FormaLex.</translation>
    </message>
    <message>
        <source>The built-in engine gave no answer within %1 s. Try a longer time-out.</source>
        <translation>El motor integrado no respondió en %1 s. Pruebe con un límite de tiempo mayor.</translation>
    </message>
    <message>
        <source>The built-in engine crashed or was killed before it answered. Check again, or try another engine.</source>
        <translation>El motor integrado falló o fue interrumpido antes de responder. Repita la comprobación o pruebe con otro motor.</translation>
    </message>
    <message>
        <source>The built-in engine reached its memory limit of %1 MB. Narrower counter ranges would help.</source>
        <translation>El motor integrado alcanzó su límite de memoria de %1 MB. Ayudaría reducir los rangos de los contadores.</translation>
    </message>
    <message>
        <source>The answer of the built-in engine could not be read.</source>
        <translation>No se pudo leer la respuesta del motor integrado.</translation>
    </message>
    <message>
        <source>A bounded search found nothing, which proves nothing.</source>
        <translation>Una búsqueda acotada no encontró nada, lo cual nada demuestra.</translation>
    </message>
    <message>
        <source>A duty recurs too often during a long term for the behaviour to be written out.</source>
        <translation>Un deber se repite demasiadas veces durante un plazo largo para poder escribir el comportamiento.</translation>
    </message>
    <message>
        <source>The first moment.</source>
        <translation>El primer momento.</translation>
    </message>
    <message>
        <source>From one moment to the next.</source>
        <translation>De un momento al siguiente.</translation>
    </message>
    <message>
        <source>&quot;divine combine&quot; puts a formula&apos;s automaton in the place of all that follows:</source>
        <translation>&quot;divine combine&quot; sustituye todo lo que sigue por el autómata de una fórmula:</translation>
    </message>
    <message>
        <source>DiVinE counts only from -32,767 to 32,767, and a number in this regulation goes further. Use another engine, or narrow the counter.</source>
        <translation>DiVinE solo cuenta de -32767 a 32767, y un número de esta normativa excede ese rango. Use otro motor o reduzca el rango del contador.</translation>
    </message>
    <message>
        <source>There is no program at %1. Correct its path in Preferences, or leave the path empty to look in the usual places.</source>
        <translation>No hay ningún programa en %1. Corrija su ruta en Preferencias, o déjela vacía para buscarlo en los lugares habituales.</translation>
    </message>
    <message>
        <source>The built-in engine was not found. Install FormaLex again.</source>
        <translation>No se encontró el motor integrado. Vuelva a instalar FormaLex.</translation>
    </message>
    <message>
        <source>SPIN was not found. Install SPIN 6 and a C compiler (on Debian, the packages spin and gcc), or give the path of spin in Preferences.</source>
        <translation>No se encontró SPIN. Instale SPIN 6 y un compilador de C (en Debian, los paquetes spin y gcc), o indique la ruta de spin en Preferencias.</translation>
    </message>
    <message>
        <source>DiVinE was not found. Install DiVinE 3.3 (not DiVinE 4), and put it on PATH or give its path in Preferences.</source>
        <translation>No se encontró DiVinE. Instale DiVinE 3.3 (no DiVinE 4), y póngalo en el PATH o indique su ruta en Preferencias.</translation>
    </message>
    <message>
        <source>This is SPIN %1. FormaLex needs SPIN 6 or later.</source>
        <translation>Este es SPIN %1. FormaLex necesita SPIN 6 o posterior.</translation>
    </message>
    <message>
        <source>This is NuSMV %1. FormaLex needs NuSMV 2.6 or later.</source>
        <translation>Este es NuSMV %1. FormaLex necesita NuSMV 2.6 o posterior.</translation>
    </message>
    <message>
        <source>This is DiVinE %1, which no longer reads the DVE language. FormaLex needs DiVinE 3.3.</source>
        <translation>Este es DiVinE %1, que ya no lee el lenguaje DVE. FormaLex necesita DiVinE 3.3.</translation>
    </message>
    <message>
        <source>This is DiVinE %1. FormaLex needs DiVinE 3.3.</source>
        <translation>Este es DiVinE %1. FormaLex necesita DiVinE 3.3.</translation>
    </message>
    <message>
        <source>%1 found a behaviour, but did not print all of it. Try another engine.</source>
        <translation>%1 encontró una conducta, pero no la mostró completa. Pruebe con otro motor.</translation>
    </message>
    <message>
        <source>%1 printed a behaviour that does not answer the question. Try another engine.</source>
        <translation>%1 mostró una conducta que no responde a la pregunta. Pruebe con otro motor.</translation>
    </message>
    <message>
        <source>%1 could not finish its search within %2 MB of memory. Try another engine.</source>
        <translation>%1 no pudo terminar su búsqueda con %2 MB de memoria. Pruebe con otro motor.</translation>
    </message>
    <message>
        <source>%1 did not search everything, so finding nothing proves nothing. Try another engine.</source>
        <translation>%1 no hizo una búsqueda completa, así que no haber encontrado nada no demuestra nada. Pruebe con otro motor.</translation>
    </message>
    <message>
        <source>%1 ended without a verdict. Check its path in Preferences, or try another engine.</source>
        <translation>%1 terminó sin dar un veredicto. Revise su ruta en Preferencias o pruebe con otro motor.</translation>
    </message>
    <message>
        <source>The folder %1 could not be made.</source>
        <translation>No se pudo crear la carpeta %1.</translation>
    </message>
    <message>
        <source>%1 could not be written: %2</source>
        <translation>No se pudo escribir %1: %2</translation>
    </message>
    <message>
        <source>The engine&apos;s input and log are in %1.</source>
        <translation>La entrada y el registro del motor están en %1.</translation>
    </message>
    <message>
        <source>The model obeys it, so this holds.</source>
        <translation>El modelo la respeta, así que esto se cumple.</translation>
    </message>
    <message>
        <source>This holds if every legal behaviour does as the question says.</source>
        <translation>Esto se cumple si toda conducta lícita hace lo que dice la pregunta.</translation>
    </message>
    <message>
        <source>This fails if some legal behaviour does it, and the counterexample shows how.</source>
        <translation>Esto falla si alguna conducta lícita lo hace, y el contraejemplo muestra cómo.</translation>
    </message>
    <message>
        <source>One of its parts, or one of its agents. %1</source>
        <translation>Una de sus partes, o uno de sus agentes. %1</translation>
    </message>
    <message>
        <source>This has no formula here, as it would be too long. %1</source>
        <translation>Esto no tiene fórmula aquí, pues sería demasiado larga. %1</translation>
    </message>
    <message>
        <source>These formulas go with the DVE model of the same regulation. Each speaks of its fair runs, which pass the state &quot;round&quot; again and again. To check the first, run:</source>
        <translation>Estas fórmulas acompañan al modelo DVE de la misma normativa. Cada una se refiere a sus ejecuciones equitativas, que pasan una y otra vez por el estado &quot;round&quot;. Para comprobar la primera, ejecute:</translation>
    </message>
    <message>
        <source>This is false if there is a legal behaviour, and the counterexample shows one.</source>
        <translation>Esto es falso si existe una conducta lícita, y el contraejemplo muestra una.</translation>
    </message>
    <message>
        <source>%1 This copy belongs to %2.</source>
        <translation>%1 Titular de esta copia: %2.</translation>
    </message>
    <message>
        <source>The action %1.</source>
        <translation>La acción %1.</translation>
    </message>
    <message>
        <source>The latest output of %1: 0 = none yet, %2.</source>
        <translation>El último resultado de %1: 0 = ninguno todavía, %2.</translation>
    </message>
    <message>
        <source>Whether %1 has ever finished.</source>
        <translation>Si %1 ha finalizado alguna vez.</translation>
    </message>
    <message>
        <source>How often %1 has started.</source>
        <translation>Cuántas veces se ha iniciado %1.</translation>
    </message>
    <message>
        <source>Whether the interval %1 is open.</source>
        <translation>Si el intervalo %1 está abierto.</translation>
    </message>
    <message>
        <source>How often the interval %1 has opened.</source>
        <translation>Cuántas veces se ha abierto el intervalo %1.</translation>
    </message>
    <message>
        <source>The counter %1.</source>
        <translation>El contador %1.</translation>
    </message>
    <message>
        <source>A promise: while it is 1, a temporal part of a rule must hold at the next moment too.</source>
        <translation>Una promesa: mientras valga 1, una parte temporal de una regla debe cumplirse también en el momento siguiente.</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Línea %1: %2</translation>
    </message>
    <message>
        <source>Written by FormaLex %1. The runs of this model that go on for ever, and are fair, are the legal behaviours of the regulation: all its rules are built in as written, and none is set aside.</source>
        <translation>Escrito por FormaLex %1. Las ejecuciones infinitas y equitativas de este modelo son las conductas lícitas de la normativa: todas sus reglas se incorporan tal como están escritas, sin apartar ninguna.</translation>
    </message>
    <message>
        <source>Tested here: %1</source>
        <translation>Aquí se comprueba: %1</translation>
    </message>
    <message>
        <source>Each step chooses the next value of one variable after another, and fails if it breaks a condition. An accepting cycle is a legal behaviour. To look for one, run:</source>
        <translation>Cada paso elige el valor siguiente de una variable tras otra, y falla si infringe una condición. Un ciclo de aceptación es una conducta lícita. Para buscar uno, ejecute:</translation>
    </message>
    <message>
        <source>The truth of long conditions, during a step.</source>
        <translation>El valor de verdad de las condiciones largas, durante un paso.</translation>
    </message>
    <message>
        <source>How many of the conditions that must hold again and again have held, each in its turn.</source>
        <translation>Cuántas de las condiciones que deben cumplirse una y otra vez se han cumplido, cada una en su turno.</translation>
    </message>
    <message>
        <source>All steps that fail end in one state.</source>
        <translation>Todos los pasos que fallan terminan en un mismo estado.</translation>
    </message>
    <message>
        <source>To check one of the claims below instead, add %1 to the first command and %2 to the third.</source>
        <translation>Para comprobar en cambio una de las afirmaciones de más abajo, añada %1 al primer comando y %2 al tercero.</translation>
    </message>
    <message>
        <source>It gave a wrong answer to a question whose answer is known.</source>
        <translation>Dio una respuesta errónea a una pregunta cuya respuesta se conoce.</translation>
    </message>
    <message>
        <source>Passed the self-test.</source>
        <translation>Superó la prueba automática.</translation>
    </message>
    <message>
        <source>Failed the self-test. %1</source>
        <translation>No superó la prueba automática. %1</translation>
    </message>
    <message>
        <source>To check it, run: %1</source>
        <translation>Para comprobarlo, ejecute: %1</translation>
    </message>
    <message>
        <source>Only behaviours that go on for ever count.</source>
        <translation>Solo cuentan las conductas que continúan indefinidamente.</translation>
    </message>
    <message>
        <source>The background, and what promises mean.</source>
        <translation>Las declaraciones y el significado de las promesas.</translation>
    </message>
    <message>
        <source>SPIN needs a C compiler, and none was found. Install one (on Debian, the package gcc).</source>
        <translation>SPIN necesita un compilador de C, y no se encontró ninguno. Instale uno (en Debian, el paquete gcc).</translation>
    </message>
    <message>
        <source>The C compiler that SPIN needs</source>
        <translation>El compilador de C que necesita SPIN</translation>
    </message>
    <message>
        <source>%1 gave no answer within %2 second. Allow more time, or try another engine.</source>
        <translation>%1 no respondió en %2 segundo. Conceda más tiempo o pruebe con otro motor.</translation>
    </message>
    <message>
        <source>%1 gave no answer within %2 seconds. Allow more time, or try another engine.</source>
        <translation>%1 no respondió en %2 segundos. Conceda más tiempo o pruebe con otro motor.</translation>
    </message>
    <message>
        <source>The engine&apos;s input could not be written in the temporary folder %1: %2</source>
        <translation>No se pudo escribir la entrada del motor en la carpeta temporal %1: %2</translation>
    </message>
    <message>
        <source>%1 could not be started: %2</source>
        <translation>%1 no pudo iniciarse: %2</translation>
    </message>
    <message>
        <source>%1 printed more than can be read. Try another engine.</source>
        <translation>%1 produjo más texto del que puede leerse. Pruebe con otro motor.</translation>
    </message>
    <message>
        <source>%1 crashed or was killed, perhaps at the memory limit of %2 MB. Check again, or try another engine.</source>
        <translation>%1 falló o fue interrumpido, quizá al alcanzar el límite de memoria de %2 MB. Repita la comprobación o pruebe con otro motor.</translation>
    </message>
    <message>
        <source>%1 stopped with error code %2. Its log may say why.</source>
        <translation>%1 se detuvo con el código de error %2. Su registro puede indicar el motivo.</translation>
    </message>
    <message>
        <source>Map of the articles</source>
        <translation>Mapa de los artículos</translation>
    </message>
    <message>
        <source>A solid line joins an article to what it declares, and a dashed line to what it uses. Actions are rounded, intervals square and counters six-sided.</source>
        <translation>Una línea continua une cada artículo con lo que declara, y una discontinua, con lo que usa. Las acciones son redondeadas; los intervalos, rectangulares, y los contadores, hexagonales.</translation>
    </message>
    <message>
        <source>Article %1</source>
        <translation>Artículo %1</translation>
    </message>
    <message>
        <source>Narrow the Selection</source>
        <translation>Reducir la selección</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Reducir</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Ampliar</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajustar</translation>
    </message>
    <message>
        <source>Show the whole diagram</source>
        <translation>Mostrar el diagrama completo</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Export as SVG, PNG or DOT</source>
        <translation>Exportar como SVG, PNG o DOT</translation>
    </message>
    <message>
        <source>diagram</source>
        <translation>diagrama</translation>
    </message>
    <message>
        <source>Diagram to show</source>
        <translation>Diagrama que se muestra</translation>
    </message>
    <message>
        <source>Reachable states</source>
        <translation>Estados alcanzables</translation>
    </message>
    <message>
        <source>Life of one element</source>
        <translation>Ciclo de un elemento</translation>
    </message>
    <message>
        <source>Control automaton</source>
        <translation>Autómata de control</translation>
    </message>
    <message>
        <source>Type to filter</source>
        <translation>Escriba para filtrar</translation>
    </message>
    <message>
        <source>Filter the elements</source>
        <translation>Filtrar los elementos</translation>
    </message>
    <message>
        <source>Actions, intervals and counters</source>
        <translation>Acciones, intervalos y contadores</translation>
    </message>
    <message>
        <source>Drawing…</source>
        <translation>Dibujando…</translation>
    </message>
    <message>
        <source>The diagrams appear once the regulation has no errors.</source>
        <translation>Los diagramas aparecerán cuando la normativa no tenga errores.</translation>
    </message>
    <message>
        <source>There is nothing to draw here.</source>
        <translation>Aquí no hay nada que dibujar.</translation>
    </message>
    <message>
        <source>Graphviz could not lay out this diagram. Its layout plug-ins may be missing.</source>
        <translation>Graphviz no pudo trazar este diagrama. Puede que falten sus complementos de trazado.</translation>
    </message>
    <message>
        <source>Pick a finding, or tick some elements, to see the states that they can reach.</source>
        <translation>Elija un hallazgo o marque algunos elementos para ver los estados que pueden alcanzar.</translation>
    </message>
    <message>
        <source>The ticked elements have more than %1 states, which is too many to draw.</source>
        <translation>Los elementos marcados tienen más de %1 estados, demasiados para dibujarlos.</translation>
    </message>
    <message>
        <source>This diagram has more than %1 boxes or %2 lines, which is too many to draw. Tick the elements to show.</source>
        <translation>Este diagrama tiene más de %1 recuadros o %2 líneas, demasiados para dibujarlos. Marque los elementos que desea ver.</translation>
    </message>
    <message>
        <source>Diagram</source>
        <translation>Diagrama</translation>
    </message>
    <message>
        <source>only if %1</source>
        <translation>solo si %1</translation>
    </message>
    <message>
        <source>then %1</source>
        <translation>entonces %1</translation>
    </message>
    <message>
        <source>%1 finishes</source>
        <translation>%1 finaliza</translation>
    </message>
    <message>
        <source>%1 has never begun</source>
        <translation>%1 nunca ha comenzado</translation>
    </message>
    <message>
        <source>%1 has begun fewer than %2 times</source>
        <translation>%1 ha comenzado menos de %2 veces</translation>
    </message>
    <message>
        <source>%1 would not go above %2</source>
        <translation>%1 no quedaría por encima de %2</translation>
    </message>
    <message>
        <source>%1 would not go below %2</source>
        <translation>%1 no quedaría por debajo de %2</translation>
    </message>
    <message>
        <source>%1 goes up by %2</source>
        <translation>%1 aumenta en %2</translation>
    </message>
    <message>
        <source>%1 goes down by %2</source>
        <translation>%1 disminuye en %2</translation>
    </message>
    <message>
        <source>%1, provided that %2</source>
        <translation>%1, siempre que %2</translation>
    </message>
    <message>
        <source>Each agent concerned has a copy of their own.</source>
        <translation>Cada agente afectado tiene su propia copia.</translation>
    </message>
    <message>
        <source>the agent has the role %1</source>
        <translation>el agente tiene el rol %1</translation>
    </message>
    <message>
        <source>another agent does %1 with it</source>
        <translation>otro agente realiza %1 a la vez</translation>
    </message>
    <message>
        <source>it has never started</source>
        <translation>nunca se ha iniciado</translation>
    </message>
    <message>
        <source>it has started fewer than %1 times</source>
        <translation>se ha iniciado menos de %1 veces</translation>
    </message>
    <message>
        <source>its result is %1</source>
        <translation>su resultado es %1</translation>
    </message>
    <message>
        <source>%1 has finished</source>
        <translation>%1 ha finalizado</translation>
    </message>
    <message>
        <source>%1 starts</source>
        <translation>%1 se inicia</translation>
    </message>
    <message>
        <source>Action %1</source>
        <translation>Acción %1</translation>
    </message>
    <message>
        <source>A state with a double border lasts for one moment. The others can last any time.</source>
        <translation>Un estado con doble borde dura un solo momento. Los demás pueden durar cualquier tiempo.</translation>
    </message>
    <message>
        <source>not happening</source>
        <translation>inactiva</translation>
    </message>
    <message>
        <source>happening</source>
        <translation>en curso</translation>
    </message>
    <message>
        <source>just happened</source>
        <translation>recién realizada</translation>
    </message>
    <message>
        <source>at the next moment</source>
        <translation>en el momento siguiente</translation>
    </message>
    <message>
        <source>Interval %1</source>
        <translation>Intervalo %1</translation>
    </message>
    <message>
        <source>It begins and ends again and again.</source>
        <translation>Comienza y termina una y otra vez.</translation>
    </message>
    <message>
        <source>Once it has begun, it never ends.</source>
        <translation>Una vez que comienza, nunca termina.</translation>
    </message>
    <message>
        <source>It may stay in either state for ever.</source>
        <translation>Puede permanecer indefinidamente en cualquiera de los dos estados.</translation>
    </message>
    <message>
        <source>not in effect</source>
        <translation>no vigente</translation>
    </message>
    <message>
        <source>in effect</source>
        <translation>vigente</translation>
    </message>
    <message>
        <source>Counter %1</source>
        <translation>Contador %1</translation>
    </message>
    <message>
        <source>It never leaves its range, and no two of its actions finish together.</source>
        <translation>Nunca sale de su rango, y nunca finalizan a la vez dos de sus acciones.</translation>
    </message>
    <message>
        <source>%1 is between %2 and %3</source>
        <translation>%1 está entre %2 y %3</translation>
    </message>
    <message>
        <source>starts at %1</source>
        <translation>empieza en %1</translation>
    </message>
    <message>
        <source>Temporal actions %1</source>
        <translation>Acciones temporales %1</translation>
    </message>
    <message>
        <source>Each happens exactly once, in this order, in every behaviour.</source>
        <translation>Cada una ocurre exactamente una vez, en este orden, en toda conducta.</translation>
    </message>
    <message>
        <source>before %1</source>
        <translation>antes de %1</translation>
    </message>
    <message>
        <source>during %1</source>
        <translation>durante %1</translation>
    </message>
    <message>
        <source>after %1</source>
        <translation>después de %1</translation>
    </message>
    <message>
        <source>Each box is a transition. At most one is taken in a step.</source>
        <translation>Cada recuadro es una transición. En cada paso se toma una como máximo.</translation>
    </message>
    <message>
        <source>Each box is a transition. Those of different actions may be taken together.</source>
        <translation>Cada recuadro es una transición. Las de acciones distintas pueden tomarse a la vez.</translation>
    </message>
    <message>
        <source>what has just happened is no longer happening</source>
        <translation>lo recién realizado vuelve a estar inactivo</translation>
    </message>
    <message>
        <source>%1 · interval</source>
        <translation>%1 · intervalo</translation>
    </message>
    <message>
        <source>%1 · counter</source>
        <translation>%1 · contador</translation>
    </message>
    <message>
        <source>%1 · temporal actions</source>
        <translation>%1 · acciones temporales</translation>
    </message>
    <message>
        <source>%1 · action</source>
        <translation>%1 · acción</translation>
    </message>
    <message>
        <source>%1: in effect</source>
        <translation>%1: vigente</translation>
    </message>
    <message>
        <source>%1: not in effect</source>
        <translation>%1: no vigente</translation>
    </message>
    <message>
        <source>%1: %2 or more</source>
        <translation>%1: %2 o más</translation>
    </message>
    <message>
        <source>%1: not happening</source>
        <translation>%1: inactiva</translation>
    </message>
    <message>
        <source>%1: happening</source>
        <translation>%1: en curso</translation>
    </message>
    <message>
        <source>%1: just happened</source>
        <translation>%1: recién realizada</translation>
    </message>
    <message>
        <source>%1, result %2</source>
        <translation>%1, resultado %2</translation>
    </message>
    <message>
        <source>The search was cut short: there may be more states and steps.</source>
        <translation>La búsqueda se interrumpió: puede haber más estados y pasos.</translation>
    </message>
    <message>
        <source>Check &amp;with:</source>
        <translation>Comprobar &amp;con:</translation>
    </message>
    <message>
        <source>&amp;Second opinion from:</source>
        <translation>&amp;Segunda opinión de:</translation>
    </message>
    <message>
        <source>Seconds &amp;allowed for each question:</source>
        <translation>Segundos &amp;para cada pregunta:</translation>
    </message>
    <message>
        <source>With a second opinion, whatever a finding calls impossible is put to that engine too. The built-in engine is by far the fastest.</source>
        <translation>Con una segunda opinión, todo lo que un hallazgo declara imposible se somete también a ese motor. El motor integrado es, con mucho, el más rápido.</translation>
    </message>
    <message>
        <source>No other engine</source>
        <translation>Ningún otro motor</translation>
    </message>
    <message>
        <source>Built-in engine</source>
        <translation>Motor integrado</translation>
    </message>
    <message>
        <source>Save Log…</source>
        <translation>Guardar registro…</translation>
    </message>
    <message>
        <source>Save the log of %1</source>
        <translation>Guardar el registro de %1</translation>
    </message>
    <message>
        <source>Path of the program</source>
        <translation>Ruta del programa</translation>
    </message>
    <message>
        <source>Path of %1</source>
        <translation>Ruta de %1</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>Examinar…</translation>
    </message>
    <message>
        <source>Browse for %1</source>
        <translation>Buscar %1</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Probar</translation>
    </message>
    <message>
        <source>Test %1</source>
        <translation>Probar %1</translation>
    </message>
    <message>
        <source>Testing…</source>
        <translation>Probando…</translation>
    </message>
    <message>
        <source>Choose the Program for %1</source>
        <translation>Elegir el programa de %1</translation>
    </message>
    <message>
        <source>Version %1. %2</source>
        <translation>Versión %1. %2</translation>
    </message>
    <message>
        <source>Keep the Engine&apos;s Input and Log</source>
        <translation>Conservar la entrada y el registro del motor</translation>
    </message>
    <message>
        <source>Add Chapter</source>
        <translation>Añadir capítulo</translation>
    </message>
    <message>
        <source>Add Article</source>
        <translation>Añadir artículo</translation>
    </message>
    <message>
        <source>Edit Heading</source>
        <translation>Editar encabezado</translation>
    </message>
    <message>
        <source>Delete Chapter</source>
        <translation>Eliminar capítulo</translation>
    </message>
    <message>
        <source>Delete Article</source>
        <translation>Eliminar artículo</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Mover</translation>
    </message>
    <message>
        <source>Write or paste the legal text.</source>
        <translation>Escriba o pegue el texto legal.</translation>
    </message>
    <message>
        <source>Legal text of %1</source>
        <translation>Texto legal: %1</translation>
    </message>
    <message>
        <source>FL of %1</source>
        <translation>FL: %1</translation>
    </message>
    <message>
        <source>Legal text</source>
        <translation>Texto legal</translation>
    </message>
    <message>
        <source>FL, and how it reads</source>
        <translation>FL y su lectura</translation>
    </message>
    <message>
        <source>Articles</source>
        <translation>Artículos</translation>
    </message>
    <message>
        <source>Permission</source>
        <translation>Permiso</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Pregunta</translation>
    </message>
    <message>
        <source>Insert Clause</source>
        <translation>Insertar cláusula</translation>
    </message>
    <message>
        <source>Completions</source>
        <translation>Sugerencias</translation>
    </message>
    <message>
        <source>Typing</source>
        <translation>Escritura</translation>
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
        <source>Cu&amp;t</source>
        <translation>Cor&amp;tar</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Pegar</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Seleccionar todo</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>&amp;Buscar…</translation>
    </message>
    <message>
        <source>R&amp;eplace…</source>
        <translation>Ree&amp;mplazar…</translation>
    </message>
    <message>
        <source>Find &amp;Next</source>
        <translation>Buscar si&amp;guiente</translation>
    </message>
    <message>
        <source>Find Pre&amp;vious</source>
        <translation>Buscar &amp;anterior</translation>
    </message>
    <message>
        <source>Fi&amp;x the Error…</source>
        <translation>Corregir el &amp;error…</translation>
    </message>
    <message>
        <source>Go to &amp;Definition</source>
        <translation>&amp;Ir a la definición</translation>
    </message>
    <message>
        <source>Rena&amp;me Everywhere…</source>
        <translation>Re&amp;nombrar en todas partes…</translation>
    </message>
    <message>
        <source>Insert &amp;Clause…</source>
        <translation>Insertar c&amp;láusula…</translation>
    </message>
    <message>
        <source>Add &amp;Article…</source>
        <translation>&amp;Añadir artículo…</translation>
    </message>
    <message>
        <source>Add C&amp;hapter…</source>
        <translation>Añadir capít&amp;ulo…</translation>
    </message>
    <message>
        <source>&amp;Edit Heading…</source>
        <translation>Editar encabe&amp;zado…</translation>
    </message>
    <message>
        <source>Move &amp;Up</source>
        <translation>Su&amp;bir</translation>
    </message>
    <message>
        <source>Move &amp;Down</source>
        <translation>Ba&amp;jar</translation>
    </message>
    <message>
        <source>De&amp;lete</source>
        <translation>Eli&amp;minar</translation>
    </message>
    <message>
        <source>“%1” was deleted, with its FL. Undo brings it back.</source>
        <translation>Se eliminó «%1», junto con su FL. Con «Deshacer» se recupera.</translation>
    </message>
    <message>
        <source>S&amp;ource</source>
        <translation>Código &amp;fuente</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>&amp;Ampliar</translation>
    </message>
    <message>
        <source>Zoom O&amp;ut</source>
        <translation>&amp;Reducir</translation>
    </message>
    <message>
        <source>&amp;Normal Size</source>
        <translation>Tamaño &amp;normal</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>&amp;Deshacer: %1</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>&amp;Rehacer: %1</translation>
    </message>
    <message>
        <source>De&amp;lete Chapter and Its Articles</source>
        <translation>Eli&amp;minar el capítulo y sus artículos</translation>
    </message>
    <message>
        <source>De&amp;lete Article</source>
        <translation>Eli&amp;minar el artículo</translation>
    </message>
    <message>
        <source>There is no ready fix for this line.</source>
        <translation>No hay ninguna corrección automática para esta línea.</translation>
    </message>
    <message>
        <source>Put the cursor on a name in the FL first.</source>
        <translation>Sitúe primero el cursor sobre un nombre del FL.</translation>
    </message>
    <message>
        <source>Rename Everywhere</source>
        <translation>Renombrar en todas partes</translation>
    </message>
    <message>
        <source>“%1” is renamed wherever the FL uses it. The legal text stays as it is.</source>
        <translation>«%1» cambia de nombre en todos los lugares en que el FL lo usa. El texto legal queda como está.</translation>
    </message>
    <message>
        <source>New &amp;name:</source>
        <translation>Nuevo &amp;nombre:</translation>
    </message>
    <message>
        <source>The draft has changed meanwhile. Cancel, and try again.</source>
        <translation>El proyecto ha cambiado entretanto. Cancele y vuelva a intentarlo.</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renombrar</translation>
    </message>
    <message>
        <source>&amp;Number:</source>
        <translation>&amp;Número:</translation>
    </message>
    <message>
        <source>&amp;Title:</source>
        <translation>&amp;Título:</translation>
    </message>
    <message>
        <source>That cannot be a number. Write one such as 5, 5.a or 5 bis.</source>
        <translation>Eso no sirve como número. Escriba uno como 5, 5.a o 5 bis.</translation>
    </message>
    <message>
        <source>Paste Articles</source>
        <translation>Pegar artículos</translation>
    </message>
    <message>
        <source>The pasted text was split into %1 articles.</source>
        <translation>El texto pegado se dividió en %1 artículos.</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>Reemplazar por</translation>
    </message>
    <message>
        <source>Match case</source>
        <translation>Distinguir mayúsculas</translation>
    </message>
    <message>
        <source>Whole words</source>
        <translation>Palabras completas</translation>
    </message>
    <message>
        <source>Both sides</source>
        <translation>Ambos lados</translation>
    </message>
    <message>
        <source>FL</source>
        <translation>FL</translation>
    </message>
    <message>
        <source>Where to search</source>
        <translation>Dónde buscar</translation>
    </message>
    <message>
        <source>Previous match</source>
        <translation>Coincidencia anterior</translation>
    </message>
    <message>
        <source>Next match</source>
        <translation>Coincidencia siguiente</translation>
    </message>
    <message>
        <source>Close the search</source>
        <translation>Cerrar la búsqueda</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Reemplazar</translation>
    </message>
    <message>
        <source>Replace All</source>
        <translation>Reemplazar todo</translation>
    </message>
    <message>
        <source>1 match</source>
        <translation>1 coincidencia</translation>
    </message>
    <message>
        <source>%1 matches</source>
        <translation>%1 coincidencias</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>No match</source>
        <translation>Sin coincidencias</translation>
    </message>
    <message>
        <source>1 match replaced</source>
        <translation>1 coincidencia reemplazada</translation>
    </message>
    <message>
        <source>%1 matches replaced</source>
        <translation>%1 coincidencias reemplazadas</translation>
    </message>
    <message>
        <source>A name is one word of letters, digits and “_”.</source>
        <translation>Un nombre es una sola palabra formada por letras, dígitos y «_».</translation>
    </message>
    <message>
        <source>The name “%1” is already in use.</source>
        <translation>El nombre «%1» ya está en uso.</translation>
    </message>
    <message>
        <source>“%1” already means something else here. Choose another name.</source>
        <translation>«%1» ya significa otra cosa aquí. Elija otro nombre.</translation>
    </message>
    <message>
        <source>Not yet encoded</source>
        <translation>Aún sin formalizar</translation>
    </message>
    <message>
        <source>It has a finding that is accepted or out of date</source>
        <translation>Tiene un hallazgo aceptado o desactualizado</translation>
    </message>
    <message>
        <source>The check has a warning about it</source>
        <translation>La comprobación tiene una advertencia al respecto</translation>
    </message>
    <message>
        <source>The check found an error in it</source>
        <translation>La comprobación encontró aquí un error</translation>
    </message>
    <message>
        <source>Its FL cannot be read</source>
        <translation>Su FL no se puede leer</translation>
    </message>
    <message>
        <source>Chapters and articles</source>
        <translation>Capítulos y artículos</translation>
    </message>
    <message>
        <source>Start of the file</source>
        <translation>Comienzo del archivo</translation>
    </message>
    <message>
        <source>Untitled regulation</source>
        <translation>Normativa sin título</translation>
    </message>
    <message>
        <source>Chapter %1</source>
        <translation>Capítulo %1</translation>
    </message>
    <message>
        <source>Source of the whole file</source>
        <translation>Texto fuente de todo el archivo</translation>
    </message>
    <message>
        <source>Write FL here, or paste a legal text.</source>
        <translation>Escriba aquí en FL o pegue un texto legal.</translation>
    </message>
    <message>
        <source>Declared on line %1</source>
        <translation>Se declara en la línea %1</translation>
    </message>
    <message>
        <source>Used on line %1</source>
        <translation>Se usa en la línea %1</translation>
    </message>
    <message>
        <source>Roles (%1)</source>
        <translation>Roles (%1)</translation>
    </message>
    <message>
        <source>Actions (%1)</source>
        <translation>Acciones (%1)</translation>
    </message>
    <message>
        <source>Intervals (%1)</source>
        <translation>Intervalos (%1)</translation>
    </message>
    <message>
        <source>Counters (%1)</source>
        <translation>Contadores (%1)</translation>
    </message>
    <message>
        <source>Macros (%1)</source>
        <translation>Macros (%1)</translation>
    </message>
    <message>
        <source>Filter names</source>
        <translation>Filtrar nombres</translation>
    </message>
    <message>
        <source>Names and their uses</source>
        <translation>Los nombres y sus usos</translation>
    </message>
    <message>
        <source>The rest are in the list above.</source>
        <translation>El resto figura en la lista de arriba.</translation>
    </message>
    <message>
        <source>Pick a line in the list to see its articles and its timeline.</source>
        <translation>Elija una línea de la lista para ver sus artículos y su cronología.</translation>
    </message>
    <message>
        <source>One cause, several findings</source>
        <translation>Una causa, varios hallazgos</translation>
    </message>
    <message>
        <source>The first of them:</source>
        <translation>El primero de ellos:</translation>
    </message>
    <message>
        <source>The check could not tell whether all of these clauses play a part.</source>
        <translation>La comprobación no pudo determinar si intervienen todas estas cláusulas.</translation>
    </message>
    <message>
        <source>Confirmed by %1.</source>
        <translation>Confirmado por %1.</translation>
    </message>
    <message>
        <source>Accepted, because: %1</source>
        <translation>Motivo de la aceptación: %1</translation>
    </message>
    <message>
        <source>A fault of FormaLex itself</source>
        <translation>Un fallo del propio FormaLex</translation>
    </message>
    <message>
        <source>Two engines gave opposite answers, so one of them is wrong. Please report it.</source>
        <translation>Dos motores dieron respuestas opuestas, así que uno de ellos se equivoca. Le rogamos que lo comunique.</translation>
    </message>
    <message>
        <source>There may or may not be a defect here. Try a longer time limit or another engine, in Preferences.</source>
        <translation>Aquí puede haber un defecto o no. Pruebe con un límite de tiempo mayor o con otro motor, en Preferencias.</translation>
    </message>
    <message>
        <source>Save the engine’s input and log…</source>
        <translation>Guardar la entrada y el registro del motor…</translation>
    </message>
    <message>
        <source>Show the timeline</source>
        <translation>Mostrar la cronología</translation>
    </message>
    <message>
        <source>Withdraw the acceptance</source>
        <translation>Retirar la aceptación</translation>
    </message>
    <message>
        <source>Accept this warning, with a reason…</source>
        <translation>Aceptar esta advertencia, con un motivo…</translation>
    </message>
    <message>
        <source>Switch on</source>
        <translation>Activar</translation>
    </message>
    <message>
        <source>Switch off</source>
        <translation>Desactivar</translation>
    </message>
    <message>
        <source>Out of date: this is about an earlier version of the draft.</source>
        <translation>Desactualizado: se refiere a una versión anterior del proyecto.</translation>
    </message>
    <message>
        <source>Switched off</source>
        <translation>Desactivada</translation>
    </message>
    <message>
        <source>The check does without this clause until you switch it on or close the file.</source>
        <translation>La comprobación prescinde de esta cláusula hasta que usted la active o cierre el archivo.</translation>
    </message>
    <message>
        <source>An example of a legal behaviour</source>
        <translation>Un ejemplo de conducta lícita</translation>
    </message>
    <message>
        <source>One way in which things can go with no rule broken.</source>
        <translation>Una forma en que pueden suceder las cosas sin infringir ninguna regla.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 findings with one cause</source>
        <translation>%1 hallazgos con una misma causa</translation>
    </message>
    <message>
        <source>Problems in the FL (%1)</source>
        <translation>Problemas en el FL (%1)</translation>
    </message>
    <message>
        <source>Faults of FormaLex itself (%1)</source>
        <translation>Fallos del propio FormaLex (%1)</translation>
    </message>
    <message>
        <source>Undecided (%1)</source>
        <translation>Sin decidir (%1)</translation>
    </message>
    <message>
        <source>Errors (%1)</source>
        <translation>Errores (%1)</translation>
    </message>
    <message>
        <source>Warnings (%1)</source>
        <translation>Advertencias (%1)</translation>
    </message>
    <message>
        <source>Accepted warnings (%1)</source>
        <translation>Advertencias aceptadas (%1)</translation>
    </message>
    <message>
        <source>Switched off (%1)</source>
        <translation>Desactivadas (%1)</translation>
    </message>
    <message>
        <source>Questions (%1)</source>
        <translation>Preguntas (%1)</translation>
    </message>
    <message>
        <source>Permissions (%1)</source>
        <translation>Permisos (%1)</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>Línea %1</translation>
    </message>
    <message>
        <source>Filter by article, name or word</source>
        <translation>Filtrar por artículo, nombre o palabra</translation>
    </message>
    <message>
        <source>Filter the findings</source>
        <translation>Filtrar los hallazgos</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Hallazgos</translation>
    </message>
    <message>
        <source>Explanation</source>
        <translation>Explicación</translation>
    </message>
    <message>
        <source>Withdraw Acceptance</source>
        <translation>Retirar la aceptación</translation>
    </message>
    <message>
        <source>Accept This Warning</source>
        <translation>Aceptar esta advertencia</translation>
    </message>
    <message>
        <source>Say why the draft may stay as it is. The reason is saved in the file and printed in the report, and the warning no longer counts as a defect.</source>
        <translation>Explique por qué el proyecto puede quedar como está. El motivo se guarda en el archivo y consta en el informe, y la advertencia deja de contar como defecto.</translation>
    </message>
    <message>
        <source>&amp;Reason:</source>
        <translation>&amp;Motivo:</translation>
    </message>
    <message>
        <source>A reason is needed.</source>
        <translation>Debe indicar un motivo.</translation>
    </message>
    <message>
        <source>Accept Warning</source>
        <translation>Aceptar advertencia</translation>
    </message>
    <message>
        <source>%1 (out of date)</source>
        <translation>%1 (desactualizado)</translation>
    </message>
    <message>
        <source>Answer: %1</source>
        <translation>Respuesta: %1</translation>
    </message>
    <message>
        <source>%1 (accepted)</source>
        <translation>%1 (advertencia aceptada)</translation>
    </message>
    <message>
        <source>%1, with %2</source>
        <translation>%1, con %2</translation>
    </message>
    <message>
        <source>More findings are in the list</source>
        <translation>Hay más hallazgos en la lista</translation>
    </message>
    <message>
        <source>A check of this rule is undecided</source>
        <translation>Una comprobación de esta regla queda sin decidir</translation>
    </message>
    <message>
        <source>Switched off: the check does without it</source>
        <translation>Desactivada: la comprobación prescinde de ella</translation>
    </message>
    <message>
        <source>Fault in FormaLex: two engines disagree</source>
        <translation>Fallo de FormaLex: dos motores discrepan</translation>
    </message>
    <message>
        <source>This is no defect of your draft. Do not rely on this check. Please save the engine’s input and log, and report the fault.</source>
        <translation>No es un defecto de su proyecto. No confíe en esta comprobación. Le rogamos que guarde la entrada y el registro del motor y comunique el fallo.</translation>
    </message>
    <message>
        <source>The draft may have defects that are not listed.</source>
        <translation>El proyecto puede tener defectos que no figuran en la lista.</translation>
    </message>
    <message>
        <source>Nothing to check yet</source>
        <translation>Aún no hay nada que comprobar</translation>
    </message>
    <message>
        <source>Cannot be checked yet</source>
        <translation>Aún no se puede comprobar</translation>
    </message>
    <message>
        <source>The FL has 1 error to mend first.</source>
        <translation>El FL tiene 1 error que debe corregirse primero.</translation>
    </message>
    <message>
        <source>The FL has %1 errors to mend first.</source>
        <translation>El FL tiene %1 errores que deben corregirse primero.</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Comprobando…</translation>
    </message>
    <message>
        <source>The check was stopped</source>
        <translation>La comprobación se detuvo</translation>
    </message>
    <message>
        <source>It did not finish, so the draft may have defects that are not listed.</source>
        <translation>No terminó, por lo que el proyecto puede tener defectos que no figuran en la lista.</translation>
    </message>
    <message>
        <source>Not checked yet</source>
        <translation>Aún sin comprobar</translation>
    </message>
    <message>
        <source>Press Check to look for defects.</source>
        <translation>Pulse «Comprobar» para buscar defectos.</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>Desactualizado</translation>
    </message>
    <message>
        <source>These results are for an earlier version of the draft.</source>
        <translation>Estos resultados corresponden a una versión anterior del proyecto.</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Veredicto</translation>
    </message>
    <message>
        <source>Progress of the check</source>
        <translation>Progreso de la comprobación</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Ubicación</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Respuesta</translation>
    </message>
    <message>
        <source>Counter %1 runs from %2 to %3. An action that would take it outside cannot start.</source>
        <translation>El contador %1 va de %2 a %3. No puede iniciarse una acción que lo saque de ese rango.</translation>
    </message>
    <message>
        <source>Counter %1 runs from %2 to %3. It stops at %2, and an action that would take it above %3 cannot start.</source>
        <translation>El contador %1 va de %2 a %3. Se detiene en %2, y no puede iniciarse una acción que lo lleve por encima de %3.</translation>
    </message>
    <message>
        <source>Counter %1 runs from %2 to %3. It stops at %3, and an action that would take it below %2 cannot start.</source>
        <translation>El contador %1 va de %2 a %3. Se detiene en %3, y no puede iniciarse una acción que lo lleve por debajo de %2.</translation>
    </message>
    <message>
        <source>Counter %1 runs from %2 to %3, and stops at either end.</source>
        <translation>El contador %1 va de %2 a %3, y se detiene en ambos extremos.</translation>
    </message>
    <message>
        <source>Permissions and questions</source>
        <translation>Permisos y preguntas</translation>
    </message>
    <message>
        <source>The workbench shows the timelines of the other questions.</source>
        <translation>La aplicación muestra las cronologías de las demás preguntas.</translation>
    </message>
    <message>
        <source>Accepted warnings</source>
        <translation>Advertencias aceptadas</translation>
    </message>
    <message>
        <source>The drafter&apos;s reason</source>
        <translation>Motivo de quien redacta</translation>
    </message>
    <message>
        <source>Undecided checks</source>
        <translation>Comprobaciones sin decidir</translation>
    </message>
    <message>
        <source>What was checked</source>
        <translation>Qué se comprobó</translation>
    </message>
    <message>
        <source>The declarations let nothing happen, so no other check was made.</source>
        <translation>Las declaraciones no permiten que nada suceda, por lo que no se hizo ninguna otra comprobación.</translation>
    </message>
    <message>
        <source>These checks were asked for, but not all of them came to an answer:</source>
        <translation>Se solicitaron estas comprobaciones, pero no todas obtuvieron respuesta:</translation>
    </message>
    <message>
        <source>that every action can take place;</source>
        <translation>que toda acción puede tener lugar;</translation>
    </message>
    <message>
        <source>that all the rules can be obeyed together, also without resort to reparations;</source>
        <translation>que todas las reglas pueden cumplirse a la vez, incluso sin recurrir a reparaciones;</translation>
    </message>
    <message>
        <source>that every rule can be broken, and so binds someone;</source>
        <translation>que toda regla puede infringirse y, por tanto, obliga a alguien;</translation>
    </message>
    <message>
        <source>that every reparation can be incurred and made, and that no two of them clash;</source>
        <translation>que toda reparación puede llegar a deberse y cumplirse, y que no hay dos incompatibles;</translation>
    </message>
    <message>
        <source>that no situation leaves someone with a duty, or two duties, that cannot be met;</source>
        <translation>que ninguna situación deja a alguien con un deber, o dos, de imposible cumplimiento;</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>Premisas</translation>
    </message>
    <message>
        <source>Time is a sequence of moments with no fixed length. Only the order of events counts.</source>
        <translation>El tiempo es una sucesión de momentos sin duración fija. Solo cuenta el orden de los sucesos.</translation>
    </message>
    <message>
        <source>At most one action starts or finishes at each moment.</source>
        <translation>En cada momento se inicia o finaliza una acción como máximo.</translation>
    </message>
    <message>
        <source>Any number of actions may start or finish at the same moment.</source>
        <translation>En un mismo momento puede iniciarse o finalizar cualquier número de acciones.</translation>
    </message>
    <message>
        <source>There is one agent for each combination of roles that the declarations allow: %1 in all.</source>
        <translation>Hay un agente por cada combinación de roles que admiten las declaraciones: %1 en total.</translation>
    </message>
    <message>
        <source>The other counters keep to their declared ranges, or else to 0 to 20.</source>
        <translation>Los demás contadores se atienen a su rango declarado o, en su defecto, al de 0 a 20.</translation>
    </message>
    <message>
        <source>No rule was set aside.</source>
        <translation>No se apartó ninguna regla.</translation>
    </message>
    <message>
        <source>Switched off by the user, and not checked: %1.</source>
        <translation>Cláusulas desactivadas por el usuario y no comprobadas: %1.</translation>
    </message>
    <message>
        <source>Appendix: the regulation as checked</source>
        <translation>Anexo: la normativa tal como se comprobó</translation>
    </message>
    <message>
        <source>Encoding in FL</source>
        <translation>Formalización en FL</translation>
    </message>
    <message>
        <source>Findings %1 to %2 have one cause</source>
        <translation>Los hallazgos %1 a %2 tienen una misma causa</translation>
    </message>
    <message>
        <source>Finding %1. %2</source>
        <translation>Hallazgo %1. %2</translation>
    </message>
    <message>
        <source>A check was undecided, so fewer rules than those named may be to blame.</source>
        <translation>Una comprobación quedó sin decidir, por lo que la causa puede estar en menos reglas que las citadas.</translation>
    </message>
    <message>
        <source>Found by %1, and not confirmed by %2.</source>
        <translation>Hallado por %1, y no confirmado por %2.</translation>
    </message>
    <message>
        <source>%1 and %2 agree on this.</source>
        <translation>%1 y %2 coinciden en esto.</translation>
    </message>
    <message>
        <source>For the text of %1, see finding %2.</source>
        <translation>Para leer %1, véase el hallazgo %2.</translation>
    </message>
    <message>
        <source>Read as: %1</source>
        <translation>Se lee así: %1</translation>
    </message>
    <message>
        <source>The drawing stops after event %1. The workbench shows the rest.</source>
        <translation>El gráfico se detiene tras el suceso %1. La aplicación muestra el resto.</translation>
    </message>
    <message>
        <source>Events %1 to %2 are left out.</source>
        <translation>Se omiten los sucesos %1 a %2.</translation>
    </message>
    <message>
        <source>An example of legal behaviour</source>
        <translation>Un ejemplo de conducta lícita</translation>
    </message>
    <message>
        <source>%1. There was no finding for %2 to confirm.</source>
        <translation>%1. No hubo ningún hallazgo que %2 debiera confirmar.</translation>
    </message>
    <message>
        <source>%1 and %2, which agreed on every finding.</source>
        <translation>%1 y %2, que coincidieron en todos los hallazgos.</translation>
    </message>
    <message>
        <source>%1. Findings that %2 confirmed: %3 of %4.</source>
        <translation>%1. Hallazgos confirmados por %2: %3 de %4.</translation>
    </message>
    <message>
        <source>COHERENCE REPORT</source>
        <translation>INFORME DE COHERENCIA</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>Text SHA-256</source>
        <translation>SHA-256 del texto</translation>
    </message>
    <message>
        <source>Engine</source>
        <translation>Motor</translation>
    </message>
    <message>
        <source>All %1 are listed under “Undecided checks”.</source>
        <translation>Las %1 figuran en «Comprobaciones sin decidir».</translation>
    </message>
    <message>
        <source>One of them is wrong. This is a fault of FormaLex or of an engine, not of the regulation. Do not rely on this report until it is explained.</source>
        <translation>Uno de ellos se equivoca. Es un fallo de FormaLex o de un motor, no de la normativa. No confíe en este informe hasta que se aclare.</translation>
    </message>
    <message>
        <source>FAULT OF THE TOOL: the two engines disagree</source>
        <translation>FALLO DE LA HERRAMIENTA: los dos motores discrepan</translation>
    </message>
    <message>
        <source>One check is undecided, and may hide a defect</source>
        <translation>Una comprobación queda sin decidir y puede ocultar un defecto</translation>
    </message>
    <message>
        <source>%1 checks are undecided, and may hide defects</source>
        <translation>%1 comprobaciones quedan sin decidir y pueden ocultar defectos</translation>
    </message>
    <message>
        <source>The check did not run to its end. There may be defects that this report does not list.</source>
        <translation>La comprobación no llegó a su fin. Puede haber defectos que este informe no recoge.</translation>
    </message>
    <message>
        <source>Some rules were set aside so that the rest could be checked; see “Assumptions”. Check again once they are mended.</source>
        <translation>Se apartaron algunas reglas para poder comprobar las demás; véase «Premisas». Repita la comprobación una vez corregidas.</translation>
    </message>
    <message>
        <source>%1 clauses</source>
        <translation>%1 cláusulas</translation>
    </message>
    <message>
        <source>%1 actions</source>
        <translation>%1 acciones</translation>
    </message>
    <message>
        <source>The declarations</source>
        <translation>Las declaraciones</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>N.º</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>Gravedad</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Hallazgo</translation>
    </message>
    <message>
        <source>Concerns</source>
        <translation>Afecta a</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Pág.</translation>
    </message>
    <message>
        <source>Out of date: the text has been edited since this check</source>
        <translation>Desactualizado: el texto se modificó después de esta comprobación</translation>
    </message>
    <message>
        <source>Everything below, the quotations included, is about the earlier text. Check again before relying on it.</source>
        <translation>Todo lo que sigue, incluidas las citas, se refiere al texto anterior. Repita la comprobación antes de basarse en ello.</translation>
    </message>
    <message>
        <source>Coherence report on an earlier text</source>
        <translation>Informe de coherencia sobre un texto anterior</translation>
    </message>
    <message>
        <source>Coherence report (incomplete)</source>
        <translation>Informe de coherencia (incompleto)</translation>
    </message>
    <message>
        <source>Coherence report</source>
        <translation>Informe de coherencia</translation>
    </message>
    <message>
        <source>%1 · text %2</source>
        <translation>%1 · texto %2</translation>
    </message>
    <message>
        <source>Preview of the report</source>
        <translation>Vista previa del informe</translation>
    </message>
    <message>
        <source>&amp;Append the whole regulation</source>
        <translation>&amp;Anexar la normativa completa</translation>
    </message>
    <message>
        <source>Coherence Report</source>
        <translation>Informe de coherencia</translation>
    </message>
    <message>
        <source>A4</source>
        <translation>A4</translation>
    </message>
    <message>
        <source>Letter</source>
        <translation>Carta</translation>
    </message>
    <message>
        <source>&amp;Paper:</source>
        <translation>&amp;Papel:</translation>
    </message>
    <message>
        <source>&amp;Save PDF…</source>
        <translation>&amp;Guardar PDF…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Preparing…</source>
        <translation>Preparando…</translation>
    </message>
    <message>
        <source>1 page</source>
        <translation>1 página</translation>
    </message>
    <message>
        <source>%1 pages</source>
        <translation>%1 páginas</translation>
    </message>
    <message>
        <source>The report is not ready yet.</source>
        <translation>El informe aún no está listo.</translation>
    </message>
    <message>
        <source>%1 report</source>
        <translation>informe de %1</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Página %1 de %2</translation>
    </message>
    <message>
        <source>%1 (for %2)</source>
        <translation>%1 (para %2)</translation>
    </message>
    <message>
        <source>Common to everyone</source>
        <translation>Común a todos</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Suceso</translation>
    </message>
    <message>
        <source>repeats for ever</source>
        <translation>se repite sin fin</translation>
    </message>
    <message>
        <source>stays so for ever</source>
        <translation>sigue así sin fin</translation>
    </message>
    <message>
        <source>duty in force</source>
        <translation>deber exigible</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Cronología</translation>
    </message>
    <message>
        <source>%1 is broken</source>
        <translation>%1 se infringe</translation>
    </message>
    <message>
        <source>%1 is breached, but the breach is repaired</source>
        <translation>%1 se incumple, pero el incumplimiento se repara</translation>
    </message>
    <message>
        <source>%1 is kept</source>
        <translation>%1 se cumple</translation>
    </message>
    <message>
        <source>%1 imposes a duty</source>
        <translation>%1 impone un deber</translation>
    </message>
    <message>
        <source>%1 demands nothing</source>
        <translation>%1 no exige nada</translation>
    </message>
    <message>
        <source>the result of %1 is %2</source>
        <translation>el resultado de %1 es %2</translation>
    </message>
    <message>
        <source>%1 has just finished</source>
        <translation>%1 acaba de finalizar</translation>
    </message>
    <message>
        <source>%1 is not happening</source>
        <translation>%1 no está en curso</translation>
    </message>
    <message>
        <source>At the start, nothing has happened yet.</source>
        <translation>Al comienzo, aún no ha sucedido nada.</translation>
    </message>
    <message>
        <source>Now nothing is in effect or under way.</source>
        <translation>Ahora no hay nada vigente ni en curso.</translation>
    </message>
    <message>
        <source>Now %1.</source>
        <translation>Ahora %1.</translation>
    </message>
    <message>
        <source>At the same moment as this event</source>
        <translation>En el mismo momento que este suceso</translation>
    </message>
    <message>
        <source>Filter the events</source>
        <translation>Filtrar los sucesos</translation>
    </message>
    <message>
        <source>Events that could come next</source>
        <translation>Sucesos que podrían seguir</translation>
    </message>
    <message>
        <source>A reparation often has to go with the breach that it repairs.</source>
        <translation>A menudo la reparación debe acompañar al incumplimiento que repara.</translation>
    </message>
    <message>
        <source>Finding what can happen next…</source>
        <translation>Buscando qué puede suceder a continuación…</translation>
    </message>
    <message>
        <source>Nothing can happen next.</source>
        <translation>Nada puede suceder a continuación.</translation>
    </message>
    <message>
        <source>What happens next?</source>
        <translation>¿Qué sucede a continuación?</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>Dibujo SVG (*.svg)</translation>
    </message>
    <message>
        <source>PNG image (*.png)</source>
        <translation>Imagen PNG (*.png)</translation>
    </message>
    <message>
        <source>Graphviz graph (*.dot)</source>
        <translation>Grafo de Graphviz (*.dot)</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>Documento PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Guardar como</translation>
    </message>
    <message>
        <source>Not Saved</source>
        <translation>No se guardó</translation>
    </message>
    <message>
        <source>action finishes</source>
        <translation>la acción finaliza</translation>
    </message>
    <message>
        <source>duty arises</source>
        <translation>nace el deber</translation>
    </message>
    <message>
        <source>kept</source>
        <translation>cumplido</translation>
    </message>
    <message>
        <source>repaired</source>
        <translation>reparado</translation>
    </message>
    <message>
        <source>broken</source>
        <translation>infringido</translation>
    </message>
    <message>
        <source>The picture is too large for PNG. Export it as SVG.</source>
        <translation>La imagen es demasiado grande para PNG. Expórtela como SVG.</translation>
    </message>
    <message>
        <source>Go to the start</source>
        <translation>Ir al comienzo</translation>
    </message>
    <message>
        <source>Previous event</source>
        <translation>Suceso anterior</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Reproducir o pausar</translation>
    </message>
    <message>
        <source>Next event</source>
        <translation>Suceso siguiente</translation>
    </message>
    <message>
        <source>Go to the last event</source>
        <translation>Ir al último suceso</translation>
    </message>
    <message>
        <source>What happens at this step</source>
        <translation>Qué sucede en este paso</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Sucesos</translation>
    </message>
    <message>
        <source>What if…</source>
        <translation>¿Y si…?</translation>
    </message>
    <message>
        <source>Choose what happens after this event</source>
        <translation>Elija qué ocurre después de este suceso</translation>
    </message>
    <message>
        <source>Continue legally</source>
        <translation>Seguir lícitamente</translation>
    </message>
    <message>
        <source>Look for a way to go on from this event that obeys every rule</source>
        <translation>Buscar una forma de seguir desde este suceso que cumpla todas las reglas</translation>
    </message>
    <message>
        <source>Looking for a legal way to go on…</source>
        <translation>Buscando una forma lícita de seguir…</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Take back the last change to this timeline</source>
        <translation>Deshacer el último cambio de esta cronología</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Más</translation>
    </message>
    <message>
        <source>Detail, zoom and export</source>
        <translation>Detalle, escala y exportación</translation>
    </message>
    <message>
        <source>Show &amp;Everything That Moves</source>
        <translation>Mostrar &amp;todo lo que cambia</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>&amp;Reducir</translation>
    </message>
    <message>
        <source>E&amp;xport as SVG or PNG…</source>
        <translation>E&amp;xportar como SVG o PNG…</translation>
    </message>
    <message>
        <source>There is no timeline for this: it concerns something that can never happen.</source>
        <translation>Esto no tiene cronología: se refiere a algo que nunca puede suceder.</translation>
    </message>
    <message>
        <source>Pick a finding, a permission or a question to see its timeline.</source>
        <translation>Elija un hallazgo, un permiso o una pregunta para ver su cronología.</translation>
    </message>
    <message>
        <source>Preparing the timeline…</source>
        <translation>Preparando la cronología…</translation>
    </message>
    <message>
        <source>timeline</source>
        <translation>cronología</translation>
    </message>
    <message>
        <source>There is no way to go on from here, whatever the rules say: the declarations allow none.</source>
        <translation>No hay forma de seguir desde aquí, digan lo que digan las reglas: las declaraciones no admiten ninguna.</translation>
    </message>
    <message>
        <source>There is no legal way to go on: whatever happens next, %1 is broken.</source>
        <translation>No hay forma lícita de seguir: pase lo que pase, se infringe %1.</translation>
    </message>
    <message>
        <source>There is no legal way to go on: whatever happens next, one of %1 is broken.</source>
        <translation>No hay forma lícita de seguir: pase lo que pase, se infringe alguna de estas disposiciones: %1.</translation>
    </message>
    <message>
        <source>That cannot happen at this point.</source>
        <translation>Eso no puede suceder en este punto.</translation>
    </message>
    <message>
        <source>What if %1, and then nothing more?</source>
        <translation>¿Y si %1 y luego no sucede nada más?</translation>
    </message>
    <message>
        <source>It could not be decided whether there is a legal way to go on. %1</source>
        <translation>No se pudo decidir si hay una forma lícita de seguir. %1</translation>
    </message>
    <message>
        <source>A legal way to go on</source>
        <translation>Una forma lícita de seguir</translation>
    </message>
    <message>
        <source>Every rule can still be obeyed. Step forward to see how.</source>
        <translation>Aún pueden cumplirse todas las reglas. Avance para ver cómo.</translation>
    </message>
    <message>
        <source>Leaving aside %1, every rule can still be obeyed. Step forward to see how.</source>
        <translation>Dejando aparte %1, aún pueden cumplirse todas las reglas. Avance para ver cómo.</translation>
    </message>
    <message>
        <source>Lists the model checkers, each with its path, its version and the result of a self-test.</source>
        <translation>Enumera los verificadores de modelos, cada uno con su ruta, su versión y el resultado de una prueba automática.</translation>
    </message>
    <message>
        <source>Finds the defects of a regulation. Exit status: 0 no finding, 1 findings, 2 bad input, 3 undecided.</source>
        <translation>Busca los defectos de una normativa. Código de salida: 0 sin hallazgos, 1 con hallazgos, 2 entrada incorrecta, 3 sin decidir.</translation>
    </message>
    <message>
        <source>text (the default), brief or json.</source>
        <translation>text (predeterminado), brief o json.</translation>
    </message>
    <message>
        <source>--timeout takes a positive number of seconds, not “%1”.</source>
        <translation>--timeout admite un número positivo de segundos, no «%1».</translation>
    </message>
    <message>
        <source>The model checker: builtin (the default), spin, nusmv or divine.</source>
        <translation>El verificador de modelos: builtin (predeterminado), spin, nusmv o divine.</translation>
    </message>
    <message>
        <source>The time that an engine gets for one question. Default: 60.</source>
        <translation>El tiempo de que dispone un motor para cada pregunta. Predeterminado: 60.</translation>
    </message>
    <message>
        <source>Put every “impossible” behind a finding to a second engine too.</source>
        <translation>Somete también a un segundo motor cada «imposible» en que se funda un hallazgo.</translation>
    </message>
    <message>
        <source>The same, with this second engine.</source>
        <translation>Lo mismo, con este segundo motor.</translation>
    </message>
    <message>
        <source>If an engine fails, keep its input and its log in this folder.</source>
        <translation>Si un motor falla, conserva su entrada y su registro en esta carpeta.</translation>
    </message>
    <message>
        <source>Put every question to the engine whole. The findings are the same, and come far more slowly.</source>
        <translation>Plantea cada pregunta entera al motor. Los hallazgos son los mismos, y tardan mucho más.</translation>
    </message>
    <message>
        <source>--cross-check-with must name another engine than --backend does.</source>
        <translation>--cross-check-with debe indicar un motor distinto del de --backend.</translation>
    </message>
    <message>
        <source>To keep the engine&apos;s input and log, add --keep-logs FOLDER.</source>
        <translation>Para conservar la entrada y el registro del motor, añada --keep-logs CARPETA.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Muestra esta ayuda.</translation>
    </message>
    <message>
        <source>The language of messages: en or es.</source>
        <translation>El idioma de los mensajes: en o es.</translation>
    </message>
    <message>
        <source>Usage: formalex %1 [options]</source>
        <translation>Uso: formalex %1 [opciones]</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>Falta %1.</translation>
    </message>
    <message>
        <source>The argument “%1” is one too many.</source>
        <translation>Sobra el argumento «%1».</translation>
    </message>
    <message>
        <source>--%1 takes %2, not “%3”.</source>
        <translation>--%1 admite %2, no «%3».</translation>
    </message>
    <message>
        <source>Writes a regulation as a model for another tool.</source>
        <translation>Escribe una normativa como modelo para otra herramienta.</translation>
    </message>
    <message>
        <source>The language: smv for NuSMV, promela for SPIN, dve and its ltl for DiVinE, or dot for Graphviz.</source>
        <translation>El lenguaje: smv para NuSMV, promela para SPIN, dve y su ltl para DiVinE, o dot para Graphviz.</translation>
    </message>
    <message>
        <source>The file to write, instead of standard output.</source>
        <translation>El archivo que se escribirá, en lugar de la salida estándar.</translation>
    </message>
    <message>
        <source>Say which language to write, with --to %1.</source>
        <translation>Indique en qué lenguaje escribir, con --to %1.</translation>
    </message>
    <message>
        <source>%1 is the file being imported. Choose another name for the draft.</source>
        <translation>%1 es el archivo que se está importando. Elija otro nombre para el proyecto.</translation>
    </message>
    <message>
        <source>%1 already exists. Choose another name, or add --force to replace it.</source>
        <translation>%1 ya existe. Elija otro nombre o añada --force para reemplazarlo.</translation>
    </message>
    <message>
        <source>Write the draft to this file instead of printing it.</source>
        <translation>Escribe el proyecto en este archivo en lugar de mostrarlo.</translation>
    </message>
    <message>
        <source>Replace a file that exists.</source>
        <translation>Reemplaza el archivo si ya existe.</translation>
    </message>
    <message>
        <source>Wrote %1, with %2 article.</source>
        <translation>Se escribió %1, con %2 artículo.</translation>
    </message>
    <message>
        <source>Wrote %1, with %2 articles.</source>
        <translation>Se escribió %1, con %2 artículos.</translation>
    </message>
    <message>
        <source>Find the defects of a regulation.</source>
        <translation>Busca los defectos de una normativa.</translation>
    </message>
    <message>
        <source>Write it as a model for another tool.</source>
        <translation>Lo escribe como modelo para otra herramienta.</translation>
    </message>
    <message>
        <source>List and test the model checkers.</source>
        <translation>Enumera y prueba los verificadores de modelos.</translation>
    </message>
    <message>
        <source>Write the coherence report as a PDF.</source>
        <translation>Escribe el informe de coherencia en PDF.</translation>
    </message>
    <message>
        <source>FormaLex finds where a draft regulation contradicts itself.</source>
        <translation>FormaLex encuentra dónde se contradice un proyecto de normativa.</translation>
    </message>
    <message>
        <source>“formalex COMMAND --help” lists a command&apos;s options. “formalex-workbench” opens the window.</source>
        <translation>«formalex COMANDO --help» enumera las opciones de un comando. «formalex-workbench» abre la ventana.</translation>
    </message>
    <message>
        <source>“%1” is not a command.</source>
        <translation>«%1» no es un comando.</translation>
    </message>
    <message>
        <source>The command comes first: %1.</source>
        <translation>El comando va primero: %1.</translation>
    </message>
    <message>
        <source>There is not enough memory to go on.</source>
        <translation>No hay memoria suficiente para continuar.</translation>
    </message>
    <message>
        <source>Checks a regulation and writes its coherence report as a PDF.</source>
        <translation>Comprueba una normativa y escribe su informe de coherencia en PDF.</translation>
    </message>
    <message>
        <source>The PDF to write.</source>
        <translation>El PDF que se escribirá.</translation>
    </message>
    <message>
        <source>a4 or letter. The default follows the system&apos;s region.</source>
        <translation>a4 o letter. El valor predeterminado depende de la región del sistema.</translation>
    </message>
    <message>
        <source>Append the whole regulation, its legal text beside its FL.</source>
        <translation>Anexa la normativa completa, con el texto legal junto a su FL.</translation>
    </message>
    <message>
        <source>Say where to write the report, with -o OUT.pdf.</source>
        <translation>Indique dónde escribir el informe, con -o SALIDA.pdf.</translation>
    </message>
    <message>
        <source>The report is in %1</source>
        <translation>El informe está en %1</translation>
    </message>
    <message>
        <source>Line %1:</source>
        <translation>Línea %1:</translation>
    </message>
    <message>
        <source>(Events %1 to %2 are left out here; --format json has them all.)</source>
        <translation>(Aquí se omiten los sucesos %1 a %2; --format json los incluye todos.)</translation>
    </message>
    <message>
        <source>UNDECIDED: %1</source>
        <translation>SIN DECIDIR: %1</translation>
    </message>
    <message>
        <source>Accepted warning</source>
        <translation>Advertencia aceptada</translation>
    </message>
    <message>
        <source>Hint: %1</source>
        <translation>Sugerencia: %1</translation>
    </message>
    <message>
        <source>Accepted because: %1</source>
        <translation>Motivo de la aceptación: %1</translation>
    </message>
    <message>
        <source>%1 and %2 agree.</source>
        <translation>%1 y %2 coinciden.</translation>
    </message>
    <message>
        <source>Findings %1 have one cause. %2</source>
        <translation>Los hallazgos %1 tienen una misma causa. %2</translation>
    </message>
    <message>
        <source>Permissions</source>
        <translation>Permisos</translation>
    </message>
    <message>
        <source>Questions</source>
        <translation>Preguntas</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Volver a cargar</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Restaurar</translation>
    </message>
    <message>
        <source>Recovered.fl</source>
        <translation>Recuperado.fl</translation>
    </message>
    <message>
        <source>No recovery copy can be kept, so save often. %1</source>
        <translation>No se puede mantener una copia de recuperación; guarde a menudo. %1</translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation>Cambios sin guardar</translation>
    </message>
    <message>
        <source>Do you want to save the changes to “%1”?</source>
        <translation>¿Desea guardar los cambios de «%1»?</translation>
    </message>
    <message>
        <source>Untitled.fl</source>
        <translation>Sin título.fl</translation>
    </message>
    <message>
        <source>“%1” cannot be opened. %2</source>
        <translation>No se puede abrir «%1». %2</translation>
    </message>
    <message>
        <source>“%1” cannot be imported. %2</source>
        <translation>No se puede importar «%1». %2</translation>
    </message>
    <message>
        <source>First copy the legal text in your word processor or browser.</source>
        <translation>Copie primero el texto legal en su procesador de textos o navegador.</translation>
    </message>
    <message>
        <source>The text was imported as 1 article.</source>
        <translation>El texto se importó como 1 artículo.</translation>
    </message>
    <message>
        <source>The text was imported as %1 articles.</source>
        <translation>El texto se importó como %1 artículos.</translation>
    </message>
    <message>
        <source>Import a Legal Text</source>
        <translation>Importar un texto legal</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Guardar c&amp;omo…</translation>
    </message>
    <message>
        <source>Not saved: another program has changed “%1”, and saving would overwrite that.</source>
        <translation>No se guardó: otro programa ha modificado «%1», y al guardar se perderían esos cambios.</translation>
    </message>
    <message>
        <source>Over&amp;write</source>
        <translation>&amp;Sobrescribir</translation>
    </message>
    <message>
        <source>&amp;Load Its Version</source>
        <translation>Cargar esa &amp;versión</translation>
    </message>
    <message>
        <source>“%1” was not saved. %2 Your work is still here.</source>
        <translation>No se guardó «%1». %2 Su trabajo sigue aquí.</translation>
    </message>
    <message>
        <source>Saved “%1”.</source>
        <translation>Se guardó «%1».</translation>
    </message>
    <message>
        <source>“%1” was changed by another program, and is shown as it is now. Undo brings back what you had.</source>
        <translation>Otro programa modificó «%1», que se muestra tal como está ahora. Con «Deshacer» recupera lo que tenía.</translation>
    </message>
    <message>
        <source>“%1” was moved or deleted. Save to write it again.</source>
        <translation>«%1» se movió o se eliminó. Guarde para volver a escribirlo.</translation>
    </message>
    <message>
        <source>Another program has changed “%1”, and you have unsaved changes too.</source>
        <translation>Otro programa ha modificado «%1», y usted también tiene cambios sin guardar.</translation>
    </message>
    <message>
        <source>&amp;Keep Mine</source>
        <translation>Conservar la &amp;mía</translation>
    </message>
    <message>
        <source>A draft that was never saved was recovered, as it stood on %1.</source>
        <translation>Se recuperó un proyecto que nunca se guardó, tal como estaba en esta fecha: %1.</translation>
    </message>
    <message>
        <source>Unsaved changes to “%1” were recovered, as they stood on %2.</source>
        <translation>Se recuperaron los cambios sin guardar de «%1», tal como estaban en esta fecha: %2.</translation>
    </message>
    <message>
        <source>The file has been saved since then.</source>
        <translation>El archivo se ha guardado desde entonces.</translation>
    </message>
    <message>
        <source>&amp;Restore</source>
        <translation>Res&amp;taurar</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Descartar</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manual</translation>
    </message>
    <message>
        <source>Pages of the manual</source>
        <translation>Páginas del manual</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Adelante</translation>
    </message>
    <message>
        <source>First Page</source>
        <translation>Primera página</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>Índice</translation>
    </message>
    <message>
        <source>Vocabulary</source>
        <translation>Vocabulario</translation>
    </message>
    <message>
        <source>Automaton</source>
        <translation>Autómata</translation>
    </message>
    <message>
        <source>The report opens as soon as the check is done.</source>
        <translation>El informe se abrirá en cuanto termine la comprobación.</translation>
    </message>
    <message>
        <source>There is no report yet, because the draft has not been checked.</source>
        <translation>Aún no hay informe, porque el proyecto no se ha comprobado.</translation>
    </message>
    <message>
        <source>&amp;New Regulation</source>
        <translation>&amp;Nueva normativa</translation>
    </message>
    <message>
        <source>Start with one empty article.</source>
        <translation>Empiece con un artículo vacío.</translation>
    </message>
    <message>
        <source>New from Copied &amp;Text</source>
        <translation>Nueva desde el &amp;texto copiado</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>&amp;Vaciar la lista</translation>
    </message>
    <message>
        <source>Open an &amp;Example</source>
        <translation>Abrir un &amp;ejemplo</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Export &amp;PDF Report…</source>
        <translation>Exportar informe en &amp;PDF…</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Cerrar</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manual</translation>
    </message>
    <message>
        <source>It begins with a tutorial for lawyers.</source>
        <translation>Comienza con un tutorial para juristas.</translation>
    </message>
    <message>
        <source>Preference&amp;s…</source>
        <translation>Pre&amp;ferencias…</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>Ar&amp;ticle</source>
        <translation>A&amp;rtículo</translation>
    </message>
    <message>
        <source>&amp;Check</source>
        <translation>&amp;Comprobar</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Detener</translation>
    </message>
    <message>
        <source>Switch This Clause &amp;Off or On</source>
        <translation>Desactivar o activar &amp;esta cláusula</translation>
    </message>
    <message>
        <source>Switch &amp;All Clauses On</source>
        <translation>Activar &amp;todas las cláusulas</translation>
    </message>
    <message>
        <source>&amp;Next Finding</source>
        <translation>Hallazgo &amp;siguiente</translation>
    </message>
    <message>
        <source>&amp;Previous Finding</source>
        <translation>Hallazgo &amp;anterior</translation>
    </message>
    <message>
        <source>Put the cursor on a rule or a permission in the FL first.</source>
        <translation>Sitúe primero el cursor sobre una regla o un permiso del FL.</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Go To</source>
        <translation>&amp;Ir a</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>&amp;Reset the Layout</source>
        <translation>Restablecer los &amp;paneles</translation>
    </message>
    <message>
        <source>&amp;About FormaLex Workbench</source>
        <translation>&amp;Acerca de FormaLex Workbench</translation>
    </message>
    <message>
        <source>About</source>
        <translation>Acerca de</translation>
    </message>
    <message>
        <source>FormaLex Workbench %1

Finds defects in a regulation before it is enacted.

The FL language comes from Gorín, Mera and Schapachnik, “A Software Tool for Legal Drafting” (2011).</source>
        <translation>FormaLex Workbench %1

Encuentra los defectos de una normativa antes de su aprobación.

El lenguaje FL procede de Gorín, Mera y Schapachnik, «A Software Tool for Legal Drafting» (2011).</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>The &amp;Window and Its Keys</source>
        <translation>La &amp;ventana y sus teclas</translation>
    </message>
    <message>
        <source>Tool Bar</source>
        <translation>Barra de herramientas</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Informe</translation>
    </message>
    <message>
        <source>Close this message</source>
        <translation>Cerrar este mensaje</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Según el sistema</translation>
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
        <source>&amp;Theme:</source>
        <translation>&amp;Tema:</translation>
    </message>
    <message>
        <source>&amp;Language:</source>
        <translation>&amp;Idioma:</translation>
    </message>
    <message>
        <source>A new language is used from the next start.</source>
        <translation>El nuevo idioma se usará a partir del próximo inicio.</translation>
    </message>
    <message>
        <source>Checking:</source>
        <translation>Comprobación:</translation>
    </message>
    <message>
        <source>Check &amp;automatically after a pause in typing</source>
        <translation>Comprobar &amp;automáticamente tras una pausa al escribir</translation>
    </message>
    <message>
        <source>Preferences</source>
        <translation>Preferencias</translation>
    </message>
    <message>
        <source>&amp;General</source>
        <translation>&amp;General</translation>
    </message>
    <message>
        <source>&amp;Engines</source>
        <translation>&amp;Motores</translation>
    </message>
    <message>
        <source>Write a regulation beside its encoding, and find its defects.</source>
        <translation>Redacte una normativa junto a su formalización y encuentre sus defectos.</translation>
    </message>
    <message>
        <source>The language of the window.</source>
        <translation>El idioma de la ventana.</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Archivos recientes</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Ejemplos</translation>
    </message>
    <message>
        <source>1 article</source>
        <translation>1 artículo</translation>
    </message>
    <message>
        <source>%1 articles</source>
        <translation>%1 artículos</translation>
    </message>
    <message>
        <source>Begin</source>
        <translation>Empezar</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>Ninguno todavía</translation>
    </message>
    <message>
        <source>This breaches %1. As a reparation, %2.</source>
        <translation>Con ello se incumple %1. A título de reparación, %2.</translation>
    </message>
    <message>
        <source>“inf” is read as an action. An open end is written “-inf” or “+inf”.</source>
        <translation>«inf» se interpreta como una acción. Un extremo abierto se escribe «-inf» o «+inf».</translation>
    </message>
    <message>
        <source>A heading has only a number and a title in quotation marks. Put the FL on the next line.</source>
        <translation>Un encabezado solo lleva un número y un título entre comillas. Ponga el FL en la línea siguiente.</translation>
    </message>
    <message>
        <source>This hidden line break does not end the comment. Replace it with a real one.</source>
        <translation>Este salto de línea oculto no pone fin al comentario. Reemplácelo por uno normal.</translation>
    </message>
    <message>
        <source>“%1” is taken as local, so each agent has their own. Write “local” or “global” before its declaration.</source>
        <translation>«%1» se considera local, por lo que cada agente tiene el suyo. Escriba «local» o «global» antes de su declaración.</translation>
    </message>
    <message>
        <source>Nobody needs to do anything.</source>
        <translation>Nadie necesita hacer nada.</translation>
    </message>
    <message>
        <source>A rule that prevails over another has too many parts, once its macros are written out. Write it as several simpler rules.</source>
        <translation>Una regla que prevalece sobre otra tiene demasiadas partes una vez desarrolladas sus macros. Escríbala como varias reglas más sencillas.</translation>
    </message>
    <message>
        <source>an amount of %1</source>
        <translation>un importe de %1</translation>
    </message>
    <message>
        <source>%1 with %2</source>
        <translation>%1 con %2</translation>
    </message>
    <message>
        <source>Day %1</source>
        <translation>Día %1</translation>
    </message>
    <message>
        <source>Time is counted in steps of %1. Any number of events may happen at one time, one after another.</source>
        <translation>El tiempo se cuenta en pasos de %1. En un mismo instante puede ocurrir cualquier número de sucesos, uno tras otro.</translation>
    </message>
    <message>
        <source>Five working days are seven days, rounded up. Holidays are not counted.</source>
        <translation>Cinco días hábiles son siete días, redondeando hacia arriba. No se cuentan los festivos.</translation>
    </message>
    <message>
        <source>A week is seven days.</source>
        <translation>Una semana son siete días.</translation>
    </message>
    <message>
        <source>A month is %1.</source>
        <translation>Un mes son %1.</translation>
    </message>
    <message>
        <source>A year is 12 months, or %1.</source>
        <translation>Un año son 12 meses, o %1.</translation>
    </message>
    <message>
        <source>a label, an article or a chapter</source>
        <translation>una etiqueta, un artículo o un capítulo</translation>
    </message>
    <message>
        <source>a comma, “prevails over” or “does not apply if”</source>
        <translation>una coma, «prevails over» o «does not apply if»</translation>
    </message>
    <message>
        <source>Several headings have the number %1. Give the clauses labels, and name those.</source>
        <translation>Varios encabezados llevan el número %1. Ponga etiquetas a las cláusulas y nómbrelas por ellas.</translation>
    </message>
    <message>
        <source>There is no article %1.</source>
        <translation>No existe el artículo %1.</translation>
    </message>
    <message>
        <source>There is no chapter %1.</source>
        <translation>No existe el capítulo %1.</translation>
    </message>
    <message>
        <source>Nothing is encoded there yet, so this reference has no effect.</source>
        <translation>Allí todavía no hay nada codificado, de modo que esta remisión no tiene efecto.</translation>
    </message>
    <message>
        <source>“%1” is a question, not a rule or a permission.</source>
        <translation>«%1» es una pregunta, no una regla ni un permiso.</translation>
    </message>
    <message>
        <source>A clause cannot prevail over itself.</source>
        <translation>Una cláusula no puede prevalecer sobre sí misma.</translation>
    </message>
    <message>
        <source>These priorities go round in a circle, each prevailing over the next: %1.</source>
        <translation>Estas prevalencias forman un círculo, en el que cada una prevalece sobre la siguiente: %1.</translation>
    </message>
    <message>
        <source>the name of a value</source>
        <translation>el nombre de un valor</translation>
    </message>
    <message>
        <source>This range is empty. Write the lower number first.</source>
        <translation>Este rango está vacío. Escriba primero el número menor.</translation>
    </message>
    <message>
        <source>A constant is declared on a line of its own.</source>
        <translation>Una constante se declara en una línea propia.</translation>
    </message>
    <message>
        <source>A month lasts a number of days, from 1 to %1.</source>
        <translation>Un mes dura un número de días, de 1 a %1.</translation>
    </message>
    <message>
        <source>The length of a month is given twice.</source>
        <translation>La duración del mes se indica dos veces.</translation>
    </message>
    <message>
        <source>This term is too long: the limit is %1 years.</source>
        <translation>Este plazo es demasiado largo: el límite es de %1 años.</translation>
    </message>
    <message>
        <source>This interval has no action to end it, so it lasts for ever.</source>
        <translation>Este intervalo no tiene una acción que lo termine, así que dura para siempre.</translation>
    </message>
    <message>
        <source>“unless” comes after a whole clause, outside its brackets: F(Enter) unless emergency.</source>
        <translation>«unless» va después de una cláusula entera, fuera de sus paréntesis: F(Entrar) unless emergencia.</translation>
    </message>
    <message>
        <source>a comparison with a counter, a fact or an amount</source>
        <translation>una comparación con un contador, un hecho o un importe</translation>
    </message>
    <message>
        <source>An amount is compared with a number or a constant.</source>
        <translation>Un importe se compara con un número o una constante.</translation>
    </message>
    <message>
        <source>“%1” has no amount. Declare it as “action %1 with amount”.</source>
        <translation>«%1» no tiene importe. Declárela como «action %1 with amount».</translation>
    </message>
    <message>
        <source>Give it an amount</source>
        <translation>Darle un importe</translation>
    </message>
    <message>
        <source>“%1” is a yes-or-no fact. Write “%1” or “!%1”, with no comparison.</source>
        <translation>«%1» es un hecho de sí o no. Escriba «%1» o «!%1», sin comparación.</translation>
    </message>
    <message>
        <source>“%1” is compared with a number or a constant.</source>
        <translation>«%1» se compara con un número o una constante.</translation>
    </message>
    <message>
        <source>%1 is outside the range of “%2”, which runs from %3 to %4.</source>
        <translation>%1 queda fuera del rango de «%2», que va de %3 a %4.</translation>
    </message>
    <message>
        <source>“%1” is compared with one of its values: %2.</source>
        <translation>«%1» se compara con uno de sus valores: %2.</translation>
    </message>
    <message>
        <source>“%1” is not a yes-or-no fact. Compare it with a value, as in “%1 &gt; %2”.</source>
        <translation>«%1» no es un hecho de sí o no. Compárelo con un valor, como en «%1 &gt; %2».</translation>
    </message>
    <message>
        <source>No constant is called “%1”.</source>
        <translation>Ninguna constante se llama «%1».</translation>
    </message>
    <message>
        <source>The constant “%1” has no value: its definition has an error, or goes round in a circle.</source>
        <translation>La constante «%1» no tiene valor: su definición tiene un error o es circular.</translation>
    </message>
    <message>
        <source>a unit of time (%1)</source>
        <translation>una unidad de tiempo (%1)</translation>
    </message>
    <message>
        <source>“%1” is not a unit of time. The units are: %2.</source>
        <translation>«%1» no es una unidad de tiempo. Las unidades son: %2.</translation>
    </message>
    <message>
        <source>A term must be longer than zero. For “at once”, leave the term out.</source>
        <translation>Un plazo debe ser mayor que cero. Para decir «de inmediato», omita el plazo.</translation>
    </message>
    <message>
        <source>“%1” is an action. To compare its amount, write “%1.amount”.</source>
        <translation>«%1» es una acción. Para comparar su importe, escriba «%1.amount».</translation>
    </message>
    <message>
        <source>No counter or fact is called “%1”.</source>
        <translation>Ningún contador ni hecho se llama «%1».</translation>
    </message>
    <message>
        <source>Declare the fact “%1”</source>
        <translation>Declarar el hecho «%1»</translation>
    </message>
    <message>
        <source>The condition is about a person, so it cannot exempt from a clause that has no FORALL or EXISTS.</source>
        <translation>La condición se refiere a una persona, así que no puede eximir de una cláusula sin FORALL ni EXISTS.</translation>
    </message>
    <message>
        <source>%1 = from %2 up</source>
        <translation>%1 = de %2 en adelante</translation>
    </message>
    <message>
        <source>The amount with which %1 has just finished: %2.</source>
        <translation>El importe con el que acaba de terminar %1: %2.</translation>
    </message>
    <message>
        <source>Whether %1 holds.</source>
        <translation>Si se da %1.</translation>
    </message>
    <message>
        <source>The fact %1: %2.</source>
        <translation>El hecho %1: %2.</translation>
    </message>
    <message>
        <source>While it is 1, the next moment comes %1 later. Otherwise it comes at the same time.</source>
        <translation>Mientras vale 1, el momento siguiente llega %1 después. Si no, llega en el mismo instante.</translation>
    </message>
    <message>
        <source>Whether a term has run out.</source>
        <translation>Si ha vencido un plazo.</translation>
    </message>
    <message>
        <source>What a rule remembers of earlier moments.</source>
        <translation>Lo que una regla recuerda de momentos anteriores.</translation>
    </message>
    <message>
        <source>If it is 1 at the first moment, the behaviour shows what a permission or a question asks about.</source>
        <translation>Si vale 1 en el primer momento, el comportamiento muestra aquello por lo que pregunta un permiso o una pregunta.</translation>
    </message>
    <message>
        <source>For how many steps of time the term of %1 has run.</source>
        <translation>Cuántos pasos de tiempo ha corrido el plazo de %1.</translation>
    </message>
    <message>
        <source>A model counts each term out in the smallest unit that the draft uses, and one term here is too long for that.</source>
        <translation>Un modelo cuenta cada plazo en la unidad más pequeña que usa el proyecto, y aquí un plazo es demasiado largo para eso.</translation>
    </message>
    <message>
        <source>%1 has to count a term out in the smallest unit that the draft uses, and one here is more than %2 such units long. The FormaLex engine has no such limit.</source>
        <translation>%1 tiene que contar cada plazo en la unidad más pequeña que usa el proyecto, y aquí uno mide más de %2 de esas unidades. El motor de FormaLex no tiene ese límite.</translation>
    </message>
    <message>
        <source>Looking for duties that other rules block</source>
        <translation>Buscando deberes que otras reglas impiden cumplir</translation>
    </message>
    <message>
        <source>Looking for rules that add nothing</source>
        <translation>Buscando reglas que no añaden nada</translation>
    </message>
    <message>
        <source>Yet whoever makes use of that breaches %1, and owes a reparation for it.</source>
        <translation>Sin embargo, quien hace uso de ello infringe %1 y debe una reparación.</translation>
    </message>
    <message>
        <source>%1 adds nothing: its reparation is made in any case.</source>
        <translation>%1 no añade nada: su reparación se cumple en todo caso.</translation>
    </message>
    <message>
        <source>%1 adds nothing: whoever obeys %2 obeys it too.</source>
        <translation>%1 no añade nada: quien cumple %2 cumple también esta regla.</translation>
    </message>
    <message>
        <source>But %1 can rule that out for all the time that is left.</source>
        <translation>Pero %1 puede impedirlo durante todo el tiempo que queda.</translation>
    </message>
    <message>
        <source>But between them, %1 can rule out every way of doing that for all the time that is left.</source>
        <translation>Pero, en conjunto, %1 pueden impedir toda forma de hacerlo durante todo el tiempo que queda.</translation>
    </message>
    <message>
        <source>The draft does not say what then becomes of the duty.</source>
        <translation>El proyecto no dice qué pasa entonces con el deber.</translation>
    </message>
    <message>
        <source>%1 now rules out %2.</source>
        <translation>%1 impide ahora %2.</translation>
    </message>
    <message>
        <source>The time that %1 allows has run out.</source>
        <translation>Ha vencido el plazo que concede %1.</translation>
    </message>
    <message>
        <source>The time that %1 allows has run out, so it is broken.</source>
        <translation>Ha vencido el plazo que concede %1, de modo que se incumple.</translation>
    </message>
    <message>
        <source>%1 allows %2.</source>
        <translation>%1 concede %2.</translation>
    </message>
    <message>
        <source>%1 rules out the first %2.</source>
        <translation>%1 excluye los primeros %2.</translation>
    </message>
    <message>
        <source>%1 requires a wait of %2.</source>
        <translation>%1 exige esperar %2.</translation>
    </message>
    <message>
        <source>%1 binds for %2.</source>
        <translation>%1 obliga durante %2.</translation>
    </message>
    <message>
        <source>%1 lasts at least %2.</source>
        <translation>%1 dura al menos %2.</translation>
    </message>
    <message>
        <source>%1 lasts at most %2.</source>
        <translation>%1 dura como máximo %2.</translation>
    </message>
    <message>
        <source>%1 lasts %2.</source>
        <translation>%1 dura %2.</translation>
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
        <source>A duty that another rule can block</source>
        <translation>Un deber que otra regla puede impedir cumplir</translation>
    </message>
    <message>
        <source>Permitted, yet penalised</source>
        <translation>Permitido, pero sancionado</translation>
    </message>
    <message>
        <source>A rule that adds nothing</source>
        <translation>Una regla que no añade nada</translation>
    </message>
    <message>
        <source>It could not be decided whether the other rules imply %1.</source>
        <translation>No se pudo decidir si las demás reglas implican %1.</translation>
    </message>
    <message>
        <source>%1 has lasted at least %2</source>
        <translation>%1 ha durado al menos %2</translation>
    </message>
    <message>
        <source>%1 has lasted at most %2</source>
        <translation>%1 ha durado como máximo %2</translation>
    </message>
    <message>
        <source>This is a note, not a defect. A draft may well say a thing twice on purpose.</source>
        <translation>Esto es una nota, no un defecto. Un proyecto bien puede decir algo dos veces a propósito.</translation>
    </message>
    <message>
        <source>Notes, which are no defects (%1)</source>
        <translation>Notas, que no son defectos (%1)</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>Nota: %1</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>These are no defects, and have no bearing on the verdict.</source>
        <translation>No son defectos y no influyen en el veredicto.</translation>
    </message>
    <message>
        <source>Rules: %1. Permissions: %2. Questions: %3. Actions: %4. Intervals: %5. Counters: %6. Facts: %7.</source>
        <translation>Reglas: %1. Permisos: %2. Preguntas: %3. Acciones: %4. Intervalos: %5. Contadores: %6. Hechos: %7.</translation>
    </message>
    <message>
        <source>that no rule, nor several together, can rule out every way of meeting a duty;</source>
        <translation>que ninguna regla, ni varias juntas, pueda impedir toda forma de cumplir un deber;</translation>
    </message>
    <message>
        <source>Duties are compared one case at a time: what sets a rule off does not happen again within that rule&apos;s term.</source>
        <translation>Los deberes se comparan caso por caso: lo que activa una regla no vuelve a ocurrir dentro del plazo de esa regla.</translation>
    </message>
    <message>
        <source>A fact may have any of its values, and may change at any moment unless it is declared fixed.</source>
        <translation>Un hecho puede tener cualquiera de sus valores y cambiar en cualquier momento, salvo que se declare fijo.</translation>
    </message>
    <message>
        <source>Facts (%1)</source>
        <translation>Hechos (%1)</translation>
    </message>
    <message>
        <source>Constants (%1)</source>
        <translation>Constantes (%1)</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>%1, from the start</source>
        <translation>%1, desde el principio</translation>
    </message>
    <message>
        <source>time passes: %1</source>
        <translation>pasa el tiempo: %1</translation>
    </message>
    <message>
        <source>Also list notes, such as rules that add nothing. They are no defects.</source>
        <translation>Muestra también las notas, como las reglas que no añaden nada. No son defectos.</translation>
    </message>
    <message>
        <source>Time has passed.</source>
        <translation>Ha pasado el tiempo.</translation>
    </message>
    <message>
        <source>A sentence can give only one time for its act. Write two sentences.</source>
        <translation>Una frase solo puede fijar un plazo para su acto. Escriba dos frases.</translation>
    </message>
    <message>
        <source>%1 was not understood here.</source>
        <translation>Aquí no se entendió %1.</translation>
    </message>
    <message>
        <source>It is not clear from when %1 is counted.</source>
        <translation>No está claro desde cuándo se cuenta %1.</translation>
    </message>
    <message>
        <source>A duty has a deadline, as in “within 30 days”. To have something kept up for a time, forbid what would end it.</source>
        <translation>Un deber tiene un plazo, como en «en el plazo de 30 días». Para que algo se mantenga un tiempo, prohíba lo que le pondría fin.</translation>
    </message>
    <message>
        <source>Nobody can be bound to act before something that they do not control. Forbid what is to come later, with “unless”.</source>
        <translation>Nadie puede estar obligado a actuar antes de algo que no depende de él. Prohíba lo que ha de venir después, con «salvo que».</translation>
    </message>
    <message>
        <source>%1 was not understood, and is too weighty to leave out.</source>
        <translation>No se entendió %1, y es demasiado importante para omitirlo.</translation>
    </message>
    <message>
        <source>It is not clear what “only” limits. Write it as in “only if…” or “only during…”.</source>
        <translation>No está claro qué limita «solo». Escríbalo como en «solo si…» o «solo durante…».</translation>
    </message>
    <message>
        <source>Say from when the term runs, as in “When the tenant leaves, …” or “within 30 days after the tenant leaves”.</source>
        <translation>Diga desde cuándo corre el plazo, como en «Cuando el inquilino se va, …» o «en el plazo de 30 días desde que el inquilino se va».</translation>
    </message>
    <message>
        <source>%1 has no verb that was understood. Write it as in “the tenant leaves” or “there is a fire”.</source>
        <translation>En %1 no se reconoció ningún verbo. Escríbalo como en «el inquilino se va» o «hay un incendio».</translation>
    </message>
    <message>
        <source>Say what the condition is, as in “if there is a fire”.</source>
        <translation>Diga cuál es la condición, como en «si hay un incendio».</translation>
    </message>
    <message>
        <source>Something is missing after this.</source>
        <translation>Falta algo después de esto.</translation>
    </message>
    <message>
        <source>This is not declared as a scale, so it has no value “%1”.</source>
        <translation>Esto no está declarado como escala, así que no tiene el valor «%1».</translation>
    </message>
    <message>
        <source>A verb is needed here, as in “must pay the rent”, and %1 was not taken for one.</source>
        <translation>Aquí hace falta un verbo, como en «debe pagar el alquiler», y %1 no se tomó por tal.</translation>
    </message>
    <message>
        <source>Say what is to be done, as in “must pay the rent”.</source>
        <translation>Diga qué hay que hacer, como en «debe pagar el alquiler».</translation>
    </message>
    <message>
        <source>Join forbidden acts with “or”. For two at once, write “if … at that moment”.</source>
        <translation>Una los actos prohibidos con «ni». Para dos a la vez, escriba «si … en ese momento».</translation>
    </message>
    <message>
        <source>With both “and” and “or”, this could be read in two ways. Write two sentences.</source>
        <translation>Con «y» y «o» a la vez, esto admite dos lecturas. Escriba dos frases.</translation>
    </message>
    <message>
        <source>An earlier amount needs a term, as in “in the last 30 days”.</source>
        <translation>Un importe anterior necesita un plazo, como en «como máximo 30 días antes».</translation>
    </message>
    <message>
        <source>Say first when this period runs, as in “The tenancy runs from the signing of the lease until the return of the keys.”</source>
        <translation>Diga primero cuándo corre este período, como en «La locación va desde la firma del contrato hasta la devolución de las llaves».</translation>
    </message>
    <message>
        <source>Name an article here, as in “article 3”.</source>
        <translation>Nombre aquí un artículo, como en «el artículo 3».</translation>
    </message>
    <message>
        <source>The declaration of %1 says more of it, which would be lost. Merge them in the FL.</source>
        <translation>La declaración de %1 dice más cosas, que se perderían. Únalos en el FL.</translation>
    </message>
    <message>
        <source>It is not clear who is bound by this.</source>
        <translation>No está claro a quién obliga esto.</translation>
    </message>
    <message>
        <source>Say who is bound, as in “The tenant must…”.</source>
        <translation>Diga a quién obliga, como en «El inquilino debe…».</translation>
    </message>
    <message>
        <source>This only says that there is no duty, so there is nothing to check.</source>
        <translation>Esto solo dice que no hay un deber, así que no hay nada que comprobar.</translation>
    </message>
    <message>
        <source>It is not clear what this is the penalty for.</source>
        <translation>No está claro qué es lo que esto sanciona.</translation>
    </message>
    <message>
        <source>Say what kind of rule this is, with “must”, “must not” or “may”.</source>
        <translation>Diga qué clase de regla es, con «debe», «no debe» o «puede».</translation>
    </message>
    <message>
        <source>Ask what a party can do, as in “Can a tenant leave without having paid the rent?”</source>
        <translation>Pregunte qué puede hacer una parte, como en «¿Puede un inquilino irse sin haber pagado el alquiler?».</translation>
    </message>
    <message>
        <source>It is not clear what %1 is the term of. Write it as in “within 30 days”, “for 30 days” or “at least 30 days before”.</source>
        <translation>No está claro de qué es plazo %1. Escríbalo como en «en el plazo de 30 días», «durante 30 días» o «al menos 30 días antes».</translation>
    </message>
    <message>
        <source>What follows a breach is a plain duty or prohibition, as in “Otherwise the tenant must pay a fine.”</source>
        <translation>A una infracción le sigue un deber o una prohibición sin más, como en «De lo contrario, el inquilino debe pagar una multa».</translation>
    </message>
    <message>
        <source>The rule has a penalty already. Join the two with “and”.</source>
        <translation>La regla ya tiene una sanción. Una las dos con «y».</translation>
    </message>
    <message>
        <source>Say when it does not apply, as in “if there is a fire”.</source>
        <translation>Diga cuándo no se aplica, como en «si hay un incendio».</translation>
    </message>
    <message>
        <source>A period begins and ends with an event, as in “from the signing of the lease”.</source>
        <translation>Un período empieza y termina con un suceso, como en «desde la firma del contrato».</translation>
    </message>
    <message>
        <source>Say when it ends, as in “until the return of the keys”.</source>
        <translation>Diga cuándo termina, como en «hasta la devolución de las llaves».</translation>
    </message>
    <message>
        <source>Name the parties as in “The parties are the landlord and the tenant.”</source>
        <translation>Nombre a las partes como en «Las partes son el locador y el inquilino».</translation>
    </message>
    <message>
        <source>This sentence is too long. Write several.</source>
        <translation>Esta frase es demasiado larga. Escriba varias.</translation>
    </message>
    <message>
        <source>Write the penalty after its rule, as in “Otherwise the tenant must pay a fine.”</source>
        <translation>Escriba la sanción después de su regla, como en «De lo contrario, el inquilino debe pagar una multa».</translation>
    </message>
    <message>
        <source>This file is in the dialect of the FormaLex authors&apos; tool, which can be edited only as FL.</source>
        <translation>Este archivo está en el dialecto de la herramienta de los autores de FormaLex, que solo puede editarse como FL.</translation>
    </message>
    <message>
        <source>This sentence was not understood, so it is not checked.</source>
        <translation>Esta frase no se entendió, así que no se comprueba.</translation>
    </message>
    <message>
        <source>%1 and %2 are checked as two different acts, so a rule about one cannot clash with a rule about the other. If they are one act, merge them.</source>
        <translation>%1 y %2 se comprueban como dos actos distintos, de modo que una regla sobre uno no puede chocar con una regla sobre el otro. Si son un mismo acto, únalos.</translation>
    </message>
    <message>
        <source>%1 can never happen, because nobody can do it.</source>
        <translation>%1 nunca puede ocurrir, porque nadie puede hacerlo.</translation>
    </message>
    <message>
        <source>%1 can never happen, even with no rules at all.</source>
        <translation>%1 nunca puede ocurrir, ni siquiera sin regla alguna.</translation>
    </message>
    <message>
        <source>A rule binds from the first moment, when nothing has happened and intervals are closed. Add the occasion on which it applies, or write OE(…) if once is enough.</source>
        <translation>Una regla obliga desde el primer momento, cuando nada ha ocurrido y los intervalos están cerrados. Añada la ocasión en que se aplica, o escriba OE(…) si basta con una vez.</translation>
    </message>
    <message>
        <source>Either its condition can never hold, or the condition already includes what the rule demands. Where “A has happened before” was meant, write “occurred A”.</source>
        <translation>O su condición nunca puede darse, o ya incluye lo que la regla exige. Si se quiso decir «A ya ha ocurrido», escriba «occurred A».</translation>
    </message>
    <message>
        <source>The draft declares that the two acts exclude each other.</source>
        <translation>El proyecto declara que los dos actos se excluyen entre sí.</translation>
    </message>
    <message>
        <source>Say which rule prevails, as in “%1” Or leave the other&apos;s case out of one of them with “unless”.</source>
        <translation>Diga qué regla prevalece, como en «%1» O excluya de una el caso de la otra con «salvo que».</translation>
    </message>
    <message>
        <source>If the permission is meant to prevail, add to it: “%1”</source>
        <translation>Si el permiso ha de prevalecer, añádale: «%1»</translation>
    </message>
    <message>
        <source>Something that can never happen</source>
        <translation>Algo que nunca puede ocurrir</translation>
    </message>
    <message>
        <source>Two names for what looks like one act</source>
        <translation>Dos nombres para lo que parece un mismo acto</translation>
    </message>
    <message>
        <source>1 suggested clause has not been reviewed.</source>
        <translation>Queda 1 cláusula sugerida sin revisar.</translation>
    </message>
    <message>
        <source>%1 suggested clauses have not been reviewed.</source>
        <translation>Quedan %1 cláusulas sugeridas sin revisar.</translation>
    </message>
    <message>
        <source>1 sentence was not understood, so it was not checked.</source>
        <translation>1 frase no se entendió, así que no se comprobó.</translation>
    </message>
    <message>
        <source>%1 sentences were not understood, so they were not checked.</source>
        <translation>%1 frases no se entendieron, así que no se comprobaron.</translation>
    </message>
    <message>
        <source>Two names look like one act, which may hide a defect.</source>
        <translation>Dos nombres parecen un mismo acto, lo que puede ocultar un defecto.</translation>
    </message>
    <message>
        <source>%1 pairs of names look like one act each, which may hide defects.</source>
        <translation>%1 pares de nombres parecen cada uno un mismo acto, lo que puede ocultar defectos.</translation>
    </message>
    <message>
        <source>No defect was found so far.</source>
        <translation>Por ahora no se encontró ningún defecto.</translation>
    </message>
    <message>
        <source>it is not then so that %1</source>
        <translation>no ocurre entonces que %1</translation>
    </message>
    <message>
        <source>A duty</source>
        <translation>Un deber</translation>
    </message>
    <message>
        <source>A duty with a deadline</source>
        <translation>Un deber con plazo</translation>
    </message>
    <message>
        <source>A duty with a penalty</source>
        <translation>Un deber con sanción</translation>
    </message>
    <message>
        <source>A choice of duties</source>
        <translation>Un deber alternativo</translation>
    </message>
    <message>
        <source>A duty to act at once</source>
        <translation>Un deber inmediato</translation>
    </message>
    <message>
        <source>A prohibition</source>
        <translation>Una prohibición</translation>
    </message>
    <message>
        <source>A prohibition with an exception</source>
        <translation>Una prohibición con excepción</translation>
    </message>
    <message>
        <source>A wait</source>
        <translation>Una espera</translation>
    </message>
    <message>
        <source>A notice period</source>
        <translation>Un preaviso</translation>
    </message>
    <message>
        <source>A cap on an amount</source>
        <translation>Un tope a un importe</translation>
    </message>
    <message>
        <source>A permission</source>
        <translation>Un permiso</translation>
    </message>
    <message>
        <source>A priority</source>
        <translation>Una prevalencia</translation>
    </message>
    <message>
        <source>An exemption</source>
        <translation>Una exención</translation>
    </message>
    <message>
        <source>A period</source>
        <translation>Un período</translation>
    </message>
    <message>
        <source>A question to the draft</source>
        <translation>Una pregunta al proyecto</translation>
    </message>
    <message>
        <source>The parties</source>
        <translation>Las partes</translation>
    </message>
    <message>
        <source>Edit Sentence</source>
        <translation>Editar la frase</translation>
    </message>
    <message>
        <source>Kinds of clause</source>
        <translation>Tipos de cláusula</translation>
    </message>
    <message>
        <source>Sentence</source>
        <translation>Frase</translation>
    </message>
    <message>
        <source>&amp;Insert</source>
        <translation>&amp;Insertar</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>&amp;Reemplazar</translation>
    </message>
    <message>
        <source>Pick a kind of clause and type over the parts in square brackets, or write your own sentence. Tab goes to the next part.</source>
        <translation>Elija un tipo de cláusula y escriba sobre las partes entre corchetes, o escriba su propia frase. El tabulador pasa a la parte siguiente.</translation>
    </message>
    <message>
        <source>Understood as:</source>
        <translation>Se entiende como:</translation>
    </message>
    <message>
        <source>New in the draft:</source>
        <translation>Nuevo en el proyecto:</translation>
    </message>
    <message>
        <source>Type over the parts in square brackets first.</source>
        <translation>Escriba primero sobre las partes entre corchetes.</translation>
    </message>
    <message>
        <source>Left out, and underlined in the text: %1.</source>
        <translation>Omitido, y subrayado en el texto: %1.</translation>
    </message>
    <message>
        <source>Suggested. Accept it if it says what the text says.</source>
        <translation>Sugerida. Acéptela si dice lo mismo que el texto.</translation>
    </message>
    <message>
        <source>Convert the clauses, so that each binds every party</source>
        <translation>Convertir las cláusulas, para que cada una obligue a todas las partes</translation>
    </message>
    <message>
        <source>Add Sentence</source>
        <translation>Añadir una frase</translation>
    </message>
    <message>
        <source>Suggest Encoding</source>
        <translation>Sugerir codificación</translation>
    </message>
    <message>
        <source>Accept Suggestions</source>
        <translation>Aceptar sugerencias</translation>
    </message>
    <message>
        <source>Convert the Clauses</source>
        <translation>Convertir las cláusulas</translation>
    </message>
    <message>
        <source>Not yet encoded. Use Suggest Encoding or Insert Clause.</source>
        <translation>Aún sin codificar. Use Sugerir codificación o Insertar cláusula.</translation>
    </message>
    <message>
        <source>What is checked</source>
        <translation>Lo que se comprueba</translation>
    </message>
    <message>
        <source>C&amp;omplete</source>
        <translation>C&amp;ompletar</translation>
    </message>
    <message>
        <source>&amp;Suggest Encoding</source>
        <translation>&amp;Sugerir codificación</translation>
    </message>
    <message>
        <source>Suggest for &amp;This Article</source>
        <translation>Sugerir para es&amp;te artículo</translation>
    </message>
    <message>
        <source>Suggestions accepted: %1.</source>
        <translation>Sugerencias aceptadas: %1.</translation>
    </message>
    <message>
        <source>A&amp;ccept This Article’s Suggestions</source>
        <translation>Ace&amp;ptar las sugerencias de este artículo</translation>
    </message>
    <message>
        <source>Accept All Su&amp;ggestions</source>
        <translation>Aceptar todas las su&amp;gerencias</translation>
    </message>
    <message>
        <source>Suggestions are made only for articles that have a text and are not yet encoded.</source>
        <translation>Solo se hacen sugerencias para artículos que tienen texto y aún no están codificados.</translation>
    </message>
    <message>
        <source>There are suggestions for %1 of %2 articles. Compare each with its text.</source>
        <translation>Hay sugerencias para %1 de %2 artículos. Compare cada una con su texto.</translation>
    </message>
    <message>
        <source>&amp;Sentences</source>
        <translation>F&amp;rases</translation>
    </message>
    <message>
        <source>With F&amp;L</source>
        <translation>Con F&amp;L</translation>
    </message>
    <message>
        <source>Sentence %1 of %2</source>
        <translation>Frase %1 de %2</translation>
    </message>
    <message>
        <source>New sentence in %1</source>
        <translation>Frase nueva en %1</translation>
    </message>
    <message>
        <source>Add a sentence…</source>
        <translation>Añada una frase…</translation>
    </message>
    <message>
        <source>Type a sentence, or press Suggest Encoding.</source>
        <translation>Escriba una frase o pulse Sugerir codificación.</translation>
    </message>
    <message>
        <source>Merge them into one act</source>
        <translation>Unirlos en un solo acto</translation>
    </message>
    <message>
        <source>They are different acts</source>
        <translation>Son actos distintos</translation>
    </message>
    <message>
        <source>Merge Two Acts</source>
        <translation>Unir dos actos</translation>
    </message>
    <message>
        <source>Keep Two Acts Apart</source>
        <translation>Mantener separados dos actos</translation>
    </message>
    <message>
        <source>The legal text is checked only once it is put in sentences. Press Suggest Encoding, or type a sentence beside an article.</source>
        <translation>El texto legal solo se comprueba una vez puesto en frases. Pulse Sugerir codificación o escriba una frase junto a un artículo.</translation>
    </message>
    <message>
        <source>%1 (with %2)</source>
        <translation>%1 (con %2)</translation>
    </message>
    <message>
        <source>Propose FL for the articles that have none.</source>
        <translation>Propone FL para los artículos que no lo tienen.</translation>
    </message>
    <message>
        <source>Proposes FL for each article that has none, marked as unreviewed.</source>
        <translation>Propone FL para cada artículo que no lo tiene, marcado como sin revisar.</translation>
    </message>
    <message>
        <source>Wrote %1. Suggested clauses, none of them reviewed: %2.</source>
        <translation>Se escribió %1. Cláusulas sugeridas, ninguna revisada: %2.</translation>
    </message>
    <message>
        <source>%1 who is %2</source>
        <translation>%1 que es %2</translation>
    </message>
    <message>
        <source>In the FormaLex dialect, an action has one of its results from the start.</source>
        <translation>En el dialecto de FormaLex, una acción tiene uno de sus resultados desde el principio.</translation>
    </message>
    <message>
        <source>Shorten the term of %1 from %2 to at most %3.</source>
        <translation>Acortar el plazo de %1 de %2 a un máximo de %3.</translation>
    </message>
    <message>
        <source>Allow at least %3 in %1, in place of %2.</source>
        <translation>Conceder al menos %3 en %1, en lugar de %2.</translation>
    </message>
    <message>
        <source>Lengthen the term of %1 from %2 to at least %3.</source>
        <translation>Alargar el plazo de %1 de %2 a un mínimo de %3.</translation>
    </message>
    <message>
        <source>Raise the figure in %1 from %2 to at least %3.</source>
        <translation>Elevar la cifra de %1 de %2 a un mínimo de %3.</translation>
    </message>
    <message>
        <source>Lower the figure in %1 from %2 to at most %3.</source>
        <translation>Reducir la cifra de %1 de %2 a un máximo de %3.</translation>
    </message>
    <message>
        <source>%1 does not apply if %2.</source>
        <translation>%1 no se aplica si %2.</translation>
    </message>
    <message>
        <source>%1 prevails over %2.</source>
        <translation>%1 prevalece sobre %2.</translation>
    </message>
    <message>
        <source>%1 prevail over %2.</source>
        <translation>%1 prevalecen sobre %2.</translation>
    </message>
    <message>
        <source>%1 demands this at least once, and not at every moment.</source>
        <translation>%1 lo exige al menos una vez, y no en todo momento.</translation>
    </message>
    <message>
        <source>The reparation under %1 may come after the breach.</source>
        <translation>La reparación prevista en %1 puede ser posterior al incumplimiento.</translation>
    </message>
    <message>
        <source>%1 rules the conduct out, and provides no reparation.</source>
        <translation>%1 excluye la conducta, y no prevé reparación.</translation>
    </message>
    <message>
        <source>%1 demands the act by the end of the period, and not at every moment of it.</source>
        <translation>%1 exige el acto antes de que termine el período, y no en cada momento de él.</translation>
    </message>
    <message>
        <source>%1 lets the act come later, and not at that very moment.</source>
        <translation>%1 permite que el acto llegue después, y no en ese mismo momento.</translation>
    </message>
    <message>
        <source>%1 holds throughout the period, and not at just one moment of it.</source>
        <translation>%1 rige durante todo el período, y no solo en un momento de él.</translation>
    </message>
    <message>
        <source>In %2, %1 may have come earlier, and not at that very moment.</source>
        <translation>En %2, %1 puede haber ocurrido antes, y no en ese mismo momento.</translation>
    </message>
    <message>
        <source>1 rule</source>
        <translation>1 regla</translation>
    </message>
    <message>
        <source>%1 rules</source>
        <translation>%1 reglas</translation>
    </message>
    <message>
        <source>The new draft is stricter in %1, and looser in %2.</source>
        <translation>El nuevo proyecto es más estricto en %1, y más permisivo en %2.</translation>
    </message>
    <message>
        <source>The new draft is stricter in %1.</source>
        <translation>El nuevo proyecto es más estricto en %1.</translation>
    </message>
    <message>
        <source>The new draft is looser in %1.</source>
        <translation>El nuevo proyecto es más permisivo en %1.</translation>
    </message>
    <message>
        <source>The two drafts allow the same behaviours.</source>
        <translation>Los dos proyectos admiten las mismas conductas.</translation>
    </message>
    <message>
        <source>The rules come to the same, but the declarations differ in what can happen.</source>
        <translation>Las reglas vienen a decir lo mismo, pero las declaraciones difieren en lo que puede ocurrir.</translation>
    </message>
    <message>
        <source>Neither draft can be obeyed at all.</source>
        <translation>Ninguno de los dos proyectos puede cumplirse.</translation>
    </message>
    <message>
        <source>For %1 it is undecided whether anything changes.</source>
        <translation>En cuanto a %1, queda sin decidir si algo cambia.</translation>
    </message>
    <message>
        <source>It brings 1 defect.</source>
        <translation>Introduce 1 defecto.</translation>
    </message>
    <message>
        <source>It brings %1 defects.</source>
        <translation>Introduce %1 defectos.</translation>
    </message>
    <message>
        <source>It removes 1 defect.</source>
        <translation>Elimina 1 defecto.</translation>
    </message>
    <message>
        <source>It removes %1 defects.</source>
        <translation>Elimina %1 defectos.</translation>
    </message>
    <message>
        <source>Each draft has rules that contradict each other outright. The rest were compared without those.</source>
        <translation>Cada proyecto tiene reglas que se contradicen de plano. Las demás se compararon sin ellas.</translation>
    </message>
    <message>
        <source>The earlier draft cannot be obeyed at all, so nothing can be stricter than it.</source>
        <translation>El proyecto anterior no puede cumplirse en absoluto, por lo que nada puede ser más estricto que él.</translation>
    </message>
    <message>
        <source>The new draft cannot be obeyed at all, so it allows nothing that the earlier one did not.</source>
        <translation>El nuevo proyecto no puede cumplirse en absoluto, por lo que no admite nada que el anterior no admitiera.</translation>
    </message>
    <message>
        <source>Some sentences are not reviewed yet, or were not understood, so they may not say what the legal text says.</source>
        <translation>Algunas frases están sin revisar o no se entendieron, por lo que pueden no decir lo mismo que el texto legal.</translation>
    </message>
    <message>
        <source>The legal text of these articles is new or reworded, and their clauses are unchanged. See that they still agree: %1.</source>
        <translation>El texto legal de estos artículos es nuevo o tiene otra redacción, y sus cláusulas no han cambiado. Compruebe que siguen concordando: %1.</translation>
    </message>
    <message>
        <source>Newly forbidden or demanded</source>
        <translation>Lo que ahora se prohíbe o se exige</translation>
    </message>
    <message>
        <source>Newly allowed</source>
        <translation>Lo que ahora se admite</translation>
    </message>
    <message>
        <source>Before: %1</source>
        <translation>Antes: %1</translation>
    </message>
    <message>
        <source>Now: %1</source>
        <translation>Ahora: %1</translation>
    </message>
    <message>
        <source>Undecided: this may or may not be a change. %1</source>
        <translation>Sin decidir: puede ser un cambio o no serlo. %1</translation>
    </message>
    <message>
        <source>New, in %1: %2</source>
        <translation>Nuevo, en %1: %2</translation>
    </message>
    <message>
        <source>“%1” is new.</source>
        <translation>Se añade «%1».</translation>
    </message>
    <message>
        <source>“%1” is gone.</source>
        <translation>Desaparece «%1».</translation>
    </message>
    <message>
        <source>“%1” is declared differently.</source>
        <translation>«%1» se declara de otro modo.</translation>
    </message>
    <message>
        <source>No longer: %1</source>
        <translation>Deja de regir: %1</translation>
    </message>
    <message>
        <source>The rules were compared under the new draft&apos;s declarations, together with what only the earlier draft declares.</source>
        <translation>Las reglas se compararon con las declaraciones del nuevo proyecto, más lo que solo declara el anterior.</translation>
    </message>
    <message>
        <source>Defects were looked for in the %1 clauses nearest to the changes. Only a check of the whole draft shows that there is no other.</source>
        <translation>Se buscaron defectos en las %1 cláusulas más próximas a los cambios. Solo la comprobación del proyecto entero muestra que no hay otros.</translation>
    </message>
    <message>
        <source>Some checks are undecided, so a defect may have come or gone unseen.</source>
        <translation>Algunas comprobaciones quedaron sin decidir, por lo que un defecto puede haber aparecido o desaparecido sin advertirse.</translation>
    </message>
    <message>
        <source>No defect came or went.</source>
        <translation>No aparece ni desaparece ningún defecto.</translation>
    </message>
    <message>
        <source>The legal text is checked only once it is encoded, and the draft speaks of no act yet. Suggest Encoding, or “formalex suggest”, makes a start.</source>
        <translation>El texto legal solo se comprueba una vez codificado, y el proyecto aún no habla de ningún acto. Empiece con Sugerir codificación, o con «formalex suggest».</translation>
    </message>
    <message>
        <source>at that moment %1</source>
        <translation>en ese momento %1</translation>
    </message>
    <message>
        <source>The breach of %1 is now repaired.</source>
        <translation>El incumplimiento de %1 queda reparado.</translation>
    </message>
    <message>
        <source>This breaches %1, but the breach is repaired.</source>
        <translation>Esto incumple %1, pero el incumplimiento se repara.</translation>
    </message>
    <message>
        <source>The reparation under %1 is never made, so that rule is broken.</source>
        <translation>La reparación prevista en %1 nunca llega, por lo que esa regla se infringe.</translation>
    </message>
    <message>
        <source>The time for the reparation under %1 has run out, so that rule is broken.</source>
        <translation>El plazo de la reparación prevista en %1 ha vencido, por lo que esa regla se infringe.</translation>
    </message>
    <message>
        <source>The reparation under %1 is not made, so that rule is broken.</source>
        <translation>La reparación prevista en %1 no se realiza, por lo que esa regla se infringe.</translation>
    </message>
    <message>
        <source>This goes against the reparation under %1, so that rule is broken.</source>
        <translation>Esto va contra la reparación prevista en %1, por lo que esa regla se infringe.</translation>
    </message>
    <message>
        <source>What %1 demands is not done, so it is broken.</source>
        <translation>No se hace lo que exige %1, por lo que se infringe.</translation>
    </message>
    <message>
        <source>How it comes about</source>
        <translation>Cómo se llega a ello</translation>
    </message>
    <message>
        <source>Either, %1</source>
        <translation>Un desenlace: %1</translation>
    </message>
    <message>
        <source>Or, %1</source>
        <translation>Otro desenlace: %1</translation>
    </message>
    <message>
        <source>A legal behaviour that brings %1 into play</source>
        <translation>Una conducta lícita en la que se pone en juego %1</translation>
    </message>
    <message>
        <source>Using %1, at a price</source>
        <translation>Hacer uso de %1, a un precio</translation>
    </message>
    <message>
        <source>Ruled out before, and lawful now</source>
        <translation>Antes estaba excluido, y ahora es lícito</translation>
    </message>
    <message>
        <source>Lawful before, and ruled out now</source>
        <translation>Antes era lícito, y ahora está excluido</translation>
    </message>
    <message>
        <source>Nothing to check yet.</source>
        <translation>Aún no hay nada que comprobar.</translation>
    </message>
    <message>
        <source>No single edit was found that removes this finding without adding another.</source>
        <translation>No se encontró un cambio que por sí solo elimine este hallazgo sin añadir otro.</translation>
    </message>
    <message>
        <source>Each box is a situation that can come about, rules aside, and each arrow is what leads from one to the next.</source>
        <translation>Cada recuadro es una situación que puede darse, al margen de las reglas, y cada flecha es lo que lleva de una a la siguiente.</translation>
    </message>
    <message>
        <source>Heavy arrows are the timeline&apos;s path, and the filled box is where its cursor stands.</source>
        <translation>Las flechas gruesas son el camino de la cronología, y el recuadro relleno es donde está su cursor.</translation>
    </message>
    <message>
        <source>Ways to mend it</source>
        <translation>Formas de corregirlo</translation>
    </message>
    <message>
        <source>Each was checked: it removes this finding and adds none.</source>
        <translation>Cada una se ha comprobado: elimina este hallazgo y no añade ninguno.</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Aplicar</translation>
    </message>
    <message>
        <source>Apply, and reword the article</source>
        <translation>Aplicar y cambiar la redacción</translation>
    </message>
    <message>
        <source>Looking for ways to mend it…</source>
        <translation>Buscando formas de corregirlo…</translation>
    </message>
    <message>
        <source>Mend</source>
        <translation>Corregir</translation>
    </message>
    <message>
        <source>%1 The legal text is as it was.</source>
        <translation>%1 El texto legal queda como estaba.</translation>
    </message>
    <message>
        <source>The rules that were checked</source>
        <translation>Las reglas comprobadas</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Se lee así</translation>
    </message>
    <message>
        <source>No article is encoded yet, so no check was made.</source>
        <translation>Aún no hay ningún artículo codificado, por lo que no se hizo ninguna comprobación.</translation>
    </message>
    <message>
        <source>What the Amendment Changes</source>
        <translation>Qué cambia la enmienda</translation>
    </message>
    <message>
        <source>%1 changes</source>
        <translation>%1 cambios</translation>
    </message>
    <message>
        <source>The open draft is the &amp;earlier one</source>
        <translation>El proyecto abierto es el &amp;anterior</translation>
    </message>
    <message>
        <source>&amp;Check both drafts whole</source>
        <translation>&amp;Comprobar enteros ambos proyectos</translation>
    </message>
    <message>
        <source>Only the first %1 changes have their story here. “formalex compare” tells them all.</source>
        <translation>Aquí solo los primeros %1 cambios llevan su relato. «formalex compare» los cuenta todos.</translation>
    </message>
    <message>
        <source>WHAT THE AMENDMENT CHANGES</source>
        <translation>QUÉ CAMBIA LA ENMIENDA</translation>
    </message>
    <message>
        <source>Earlier draft</source>
        <translation>Proyecto anterior</translation>
    </message>
    <message>
        <source>New draft</source>
        <translation>Nuevo proyecto</translation>
    </message>
    <message>
        <source>The drafts are compared by what their clauses allow. A rewording or a renumbering is no change.</source>
        <translation>Los proyectos se comparan por lo que admiten sus cláusulas. Otra redacción u otra numeración no es un cambio.</translation>
    </message>
    <message>
        <source>Defects</source>
        <translation>Defectos</translation>
    </message>
    <message>
        <source>Defects that the new draft brings</source>
        <translation>Defectos que introduce el nuevo proyecto</translation>
    </message>
    <message>
        <source>Defects that it removes, as the earlier draft had them</source>
        <translation>Defectos que elimina, tal como estaban en el anterior</translation>
    </message>
    <message>
        <source>Declarations that differ</source>
        <translation>Declaraciones que difieren</translation>
    </message>
    <message>
        <source>Comparison of two drafts</source>
        <translation>Comparación de dos proyectos</translation>
    </message>
    <message>
        <source>To keep this report short, a clause is quoted only under the first finding that names it, and no more than %1 are quoted. Timelines and mends are given for the first findings. The workbench shows them all.</source>
        <translation>Para abreviar este informe, cada cláusula se cita solo en el primer hallazgo que la nombra, y no se citan más de %1. Se dan las cronologías y las correcciones de los primeros hallazgos. La aplicación las muestra todas.</translation>
    </message>
    <message>
        <source>Endings shown: %1 of %2. The workbench shows them all.</source>
        <translation>Desenlaces mostrados: %1 de %2. La aplicación los muestra todos.</translation>
    </message>
    <message>
        <source>Ending to show</source>
        <translation>Desenlace que se muestra</translation>
    </message>
    <message>
        <source>Ending %1 of %2: %3</source>
        <translation>Desenlace %1 de %2: %3</translation>
    </message>
    <message>
        <source>Also write the comparison as a PDF.</source>
        <translation>Escribe además la comparación en PDF.</translation>
    </message>
    <message>
        <source>Check both drafts whole for defects, however large they are.</source>
        <translation>Busca defectos en ambos proyectos enteros, por grandes que sean.</translation>
    </message>
    <message>
        <source>List checked mends, or apply one.</source>
        <translation>Enumera correcciones comprobadas, o aplica una.</translation>
    </message>
    <message>
        <source>Tell what an amendment changes.</source>
        <translation>Dice qué cambia una enmienda.</translation>
    </message>
    <message>
        <source>--%1 takes a number from 1 to %2, not “%3”.</source>
        <translation>--%1 admite un número del 1 al %2, no «%3».</translation>
    </message>
    <message>
        <source>Wording: “%1”</source>
        <translation>Redacción: «%1»</translation>
    </message>
    <message>
        <source>The clause stands in no article, so there is no legal text to change.</source>
        <translation>La cláusula no está en ningún artículo, por lo que no hay texto legal que cambiar.</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>Se escribió %1.</translation>
    </message>
    <message>
        <source>Lists edits that remove a finding and add none, or applies one of them.</source>
        <translation>Enumera cambios que eliminan un hallazgo sin añadir ninguno, o aplica uno de ellos.</translation>
    </message>
    <message>
        <source>Only this finding, counted from 1 as “check” lists them.</source>
        <translation>Solo este hallazgo, contado desde 1 en el orden de «check».</translation>
    </message>
    <message>
        <source>Apply this mend of the finding, counted from 1.</source>
        <translation>Aplica esta corrección del hallazgo, contada desde 1.</translation>
    </message>
    <message>
        <source>Put the proposed wording into the legal text too.</source>
        <translation>Lleva además la redacción propuesta al texto legal.</translation>
    </message>
    <message>
        <source>text (the default) or json.</source>
        <translation>text (predeterminado) o json.</translation>
    </message>
    <message>
        <source>Say which mend to apply, with --finding N --choice K.</source>
        <translation>Indique qué corrección aplicar, con --finding N --choice K.</translation>
    </message>
    <message>
        <source>The draft has no finding to mend.</source>
        <translation>El proyecto no tiene ningún hallazgo que corregir.</translation>
    </message>
    <message>
        <source>Each mend removes its finding and adds none. To apply one, add --finding N --choice K -o OUT.fl.</source>
        <translation>Cada corrección elimina su hallazgo y no añade ninguno. Para aplicar una, añada --finding N --choice K -o OUT.fl.</translation>
    </message>
    <message>
        <source>“formalex mend” lists checked ways to mend each finding.</source>
        <translation>«formalex mend» enumera formas comprobadas de corregir cada hallazgo.</translation>
    </message>
    <message>
        <source>Suggest Encoding proposes sentences for it.</source>
        <translation>Sugerir codificación propone frases para él.</translation>
    </message>
    <message>
        <source>Compare with Another Version</source>
        <translation>Comparar con otra versión</translation>
    </message>
    <message>
        <source>The PDF is saved as “%1”.</source>
        <translation>El PDF se guardó como «%1».</translation>
    </message>
    <message>
        <source>&amp;Open It</source>
        <translation>&amp;Abrirlo</translation>
    </message>
    <message>
        <source>The open draft cannot be compared until the errors under Findings are mended.</source>
        <translation>El proyecto abierto no puede compararse hasta que se corrijan los errores que figuran en Hallazgos.</translation>
    </message>
    <message>
        <source>Co&amp;mpare With…</source>
        <translation>Co&amp;mparar con…</translation>
    </message>
    <message>
        <source>See what this draft changes in another version.</source>
        <translation>Vea qué cambia este proyecto respecto de otra versión.</translation>
    </message>
    <message>
        <source>Gone. It stood in %1: %2</source>
        <translation>Desaparece. Figuraba en %1: %2</translation>
    </message>
    <message>
        <source>The duty under %1 lapses.</source>
        <translation>El deber previsto en %1 decae.</translation>
    </message>
    <message>
        <source>A legal behaviour in which rules come into play</source>
        <translation>Una conducta lícita en la que entran en juego varias reglas</translation>
    </message>
    <message>
        <source>Only the first %1 have their stories here. The workbench and --format json have them all.</source>
        <translation>Aquí solo los primeros %1 llevan su relato. La aplicación y --format json los tienen todos.</translation>
    </message>
    <message>
        <source>This is a PDF document, not plain text. Bring it in with File &gt; Import or with “formalex import”.</source>
        <translation>Es un documento PDF, no texto sin formato. Tráigalo con Archivo &gt; Importar o con «formalex import».</translation>
    </message>
    <message>
        <source>This is a web page or an XML file, not plain text. Bring it in with File &gt; Import or with “formalex import”.</source>
        <translation>Es una página web o un archivo XML, no texto sin formato. Tráigalo con Archivo &gt; Importar o con «formalex import».</translation>
    </message>
    <message>
        <source>It may be damaged. The new version is whole in %1.</source>
        <translation>Puede haber quedado dañado. La versión nueva está entera en %1.</translation>
    </message>
    <message>
        <source>The file says that it is in the encoding %1, but cannot be read in it. Save it as UTF-8.</source>
        <translation>El archivo dice estar en la codificación %1, pero no se puede leer en ella. Guárdelo como UTF-8.</translation>
    </message>
    <message>
        <source>The document has equations. Each was written out on one line.</source>
        <translation>El documento tiene ecuaciones. Cada una se escribió en una sola línea.</translation>
    </message>
    <message>
        <source>Some signs are in a symbol font that is not known. Each stands as “�”.</source>
        <translation>Algunos signos están en una fuente de símbolos desconocida. Cada uno figura como «�».</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 y %2 más</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>de %1 a %2</translation>
    </message>
    <message>
        <source>The numbers of the articles have a gap: %1.</source>
        <translation>La numeración de los artículos tiene un salto: %1.</translation>
    </message>
    <message>
        <source>The numbers of the articles go backwards: %1.</source>
        <translation>La numeración de los artículos retrocede: %1.</translation>
    </message>
    <message>
        <source>Some article numbers occur more than once: %1. Each repeat is marked, as in “%2 (2)”.</source>
        <translation>Algunos números de artículo aparecen más de una vez: %1. Cada repetición lleva una marca, como en «%2 (2)».</translation>
    </message>
    <message>
        <source>Most of the text stands outside any article. Some headings may have been missed.</source>
        <translation>La mayor parte del texto queda fuera de los artículos. Puede que no se hayan reconocido algunos encabezados.</translation>
    </message>
    <message>
        <source>This is an XML file, but not Akoma Ntoso. Copy its text and paste that.</source>
        <translation>Es un archivo XML, pero no Akoma Ntoso. Copie su texto y péguelo.</translation>
    </message>
    <message>
        <source>The XML is damaged or incomplete at line %1, or has a DOCTYPE.</source>
        <translation>El XML está dañado o incompleto en la línea %1, o tiene un DOCTYPE.</translation>
    </message>
    <message>
        <source>The document&apos;s metadata, such as its identifiers and dates, was left out.</source>
        <translation>Se omitieron los metadatos del documento, como sus identificadores y fechas.</translation>
    </message>
    <message>
        <source>The page&apos;s name, menus and footer were kept as remarks at the end.</source>
        <translation>El nombre, los menús y el pie de la página se conservaron como comentarios al final.</translation>
    </message>
    <message>
        <source>Links were kept as their words, without their addresses.</source>
        <translation>De los enlaces se conservaron las palabras, sin sus direcciones.</translation>
    </message>
    <message>
        <source>The block of data at the top of the file was kept as remarks at the end.</source>
        <translation>El bloque de datos del principio del archivo se conservó como comentarios al final.</translation>
    </message>
    <message>
        <source>Hidden text was left out: %1.</source>
        <translation>Se omitió texto oculto: %1.</translation>
    </message>
    <message>
        <source>Text that is struck through was left out: %1.</source>
        <translation>Se omitió texto tachado: %1.</translation>
    </message>
    <message>
        <source>The document is nested deeper than the limit of %1.</source>
        <translation>El documento tiene más niveles de anidamiento que el límite de %1.</translation>
    </message>
    <message>
        <source>A table of contents was kept as text, and made no articles.</source>
        <translation>El índice se conservó como texto, y no dio lugar a artículos.</translation>
    </message>
    <message>
        <source>Some numbered lines were taken for quotations from another text, and kept inside the article that quotes them.</source>
        <translation>Algunas líneas numeradas se tomaron por citas de otro texto, y quedaron dentro del artículo que las cita.</translation>
    </message>
    <message>
        <source>The PDF is damaged or incomplete.</source>
        <translation>El PDF está dañado o incompleto.</translation>
    </message>
    <message>
        <source>The PDF has a password. Save it without one and import that.</source>
        <translation>El PDF tiene contraseña. Guárdelo sin ella e importe esa copia.</translation>
    </message>
    <message>
        <source>The PDF has more pages than the limit of %1.</source>
        <translation>El PDF tiene más páginas que el límite de %1.</translation>
    </message>
    <message>
        <source>Text that runs across the page&apos;s lines was left out: %1.</source>
        <translation>Se omitió texto que atraviesa las líneas de la página: %1.</translation>
    </message>
    <message>
        <source>The line numbers in the margin were left out.</source>
        <translation>Se omitieron los números de línea del margen.</translation>
    </message>
    <message>
        <source>A PDF does not tell which words are struck through, hidden or in a picture. Compare the text with the pages.</source>
        <translation>Un PDF no indica qué palabras están tachadas, ocultas o dentro de una imagen. Coteje el texto con las páginas.</translation>
    </message>
    <message>
        <source>Page headers, footers and numbers were left out: %1.</source>
        <translation>Se omitieron los encabezados, los pies y los números de página: %1.</translation>
    </message>
    <message>
        <source>Line %1 of the updated draft needs mending. %2</source>
        <translation>Hay que corregir la línea %1 del borrador actualizado. %2</translation>
    </message>
    <message>
        <source>Declarations of deleted articles that others still use were moved to the top.</source>
        <translation>Las declaraciones de artículos suprimidos que otros siguen usando se llevaron al principio.</translation>
    </message>
    <message>
        <source>“%1” spoke of an article or a clause that has gone. That part of it was set aside.</source>
        <translation>«%1» se refería a un artículo o una cláusula que ya no existe. Esa parte quedó apartada.</translation>
    </message>
    <message>
        <source>Set aside</source>
        <translation>Retirado del texto</translation>
    </message>
    <message>
        <source>No numbered articles were found in it, so the draft was left as it is.</source>
        <translation>No se encontraron en él artículos numerados, así que el borrador quedó como estaba.</translation>
    </message>
    <message>
        <source>New.</source>
        <translation>Nuevo.</translation>
    </message>
    <message>
        <source>Deleted. Any FL that it had is set aside at the end.</source>
        <translation>Suprimido. Si tenía FL, queda apartado al final.</translation>
    </message>
    <message>
        <source>Articles reworded: %1. Only renumbered: %2. New: %3. Deleted: %4. Unchanged: %5.</source>
        <translation>Artículos con nueva redacción: %1. Solo renumerados: %2. Nuevos: %3. Suprimidos: %4. Sin cambios: %5.</translation>
    </message>
    <message>
        <source>It had no text before.</source>
        <translation>Antes no tenía texto.</translation>
    </message>
    <message>
        <source>“%1” now reads “%2”.</source>
        <translation>Donde decía «%1» ahora dice «%2».</translation>
    </message>
    <message>
        <source>Further changes: %1.</source>
        <translation>Otros cambios: %1.</translation>
    </message>
    <message>
        <source>It now reads as it did before.</source>
        <translation>Ahora dice lo mismo que antes.</translation>
    </message>
    <message>
        <source>This part applies to nobody: no kind of person has both its role and everything that it mentions.</source>
        <translation>Esta parte no se aplica a nadie: ninguna clase de persona tiene a la vez su rol y todo lo que menciona.</translation>
    </message>
    <message>
        <source>NuSMV was not found. Install NuSMV 2.6 or later, or nuXmv, and put it on PATH or give its path in Preferences.</source>
        <translation>No se encontró NuSMV. Instale NuSMV 2.6 o posterior, o nuXmv, y póngalo en el PATH o indique su ruta en Preferencias.</translation>
    </message>
    <message>
        <source>1 article has new wording that has not been reviewed.</source>
        <translation>Queda 1 artículo con nueva redacción sin revisar.</translation>
    </message>
    <message>
        <source>%1 articles have new wording that has not been reviewed.</source>
        <translation>Quedan %1 artículos con nueva redacción sin revisar.</translation>
    </message>
    <message>
        <source>A part of line %1 applies to nobody.</source>
        <translation>Una parte de la línea %1 no se aplica a nadie.</translation>
    </message>
    <message>
        <source>%1 parts of clauses apply to nobody, the first on line %2.</source>
        <translation>%1 partes de cláusulas no se aplican a nadie; la primera está en la línea %2.</translation>
    </message>
    <message>
        <source>Regulation (*.fl)</source>
        <translation>Normativa (*.fl)</translation>
    </message>
    <message>
        <source>“%1” already exists. Do you want to replace it?</source>
        <translation>«%1» ya existe. ¿Desea reemplazarlo?</translation>
    </message>
    <message>
        <source>Split Article</source>
        <translation>Dividir el artículo</translation>
    </message>
    <message>
        <source>Join Articles</source>
        <translation>Unir artículos</translation>
    </message>
    <message>
        <source>Mark as Reviewed</source>
        <translation>Marcar como revisado</translation>
    </message>
    <message>
        <source>The wording has changed. %1</source>
        <translation>La redacción ha cambiado. %1</translation>
    </message>
    <message>
        <source>Mark it as reviewed once the sentences say what the text now says.</source>
        <translation>Márquelo como revisado cuando las frases digan lo que ahora dice el texto.</translation>
    </message>
    <message>
        <source>S&amp;plit Here…</source>
        <translation>&amp;Dividir aquí…</translation>
    </message>
    <message>
        <source>&amp;Join to the One Above</source>
        <translation>Un&amp;ir al anterior</translation>
    </message>
    <message>
        <source>Mark New Wording as &amp;Reviewed</source>
        <translation>Marcar la nueva redacción como &amp;revisada</translation>
    </message>
    <message>
        <source>This article has no new wording to review.</source>
        <translation>Este artículo no tiene nueva redacción que revisar.</translation>
    </message>
    <message>
        <source>Put the cursor in the legal text, where the new article is to start.</source>
        <translation>Ponga el cursor en el texto legal, donde deba empezar el nuevo artículo.</translation>
    </message>
    <message>
        <source>This outline was found in “%1”. Articles: %2. Chapters: %3. You can split and join them afterwards, in the Article menu.</source>
        <translation>En «%1» se encontró esta estructura. Artículos: %2. Capítulos: %3. Después podrá dividirlos y unirlos en el menú Artículo.</translation>
    </message>
    <message>
        <source>Begins</source>
        <translation>Empieza</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importar</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>Update the Text</source>
        <translation>Actualizar el texto</translation>
    </message>
    <message>
        <source>“%1” will take the place of the legal text, and the sentences stay with their articles.</source>
        <translation>«%1» reemplazará al texto legal, y las frases seguirán con sus artículos.</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambio</translation>
    </message>
    <message>
        <source>&amp;Update</source>
        <translation>&amp;Actualizar</translation>
    </message>
    <message>
        <source>Heading</source>
        <translation>Encabezado</translation>
    </message>
    <message>
        <source>The wording has changed here, and the encoding that was checked has not been reviewed since:</source>
        <translation>Aquí ha cambiado la redacción, y la codificación comprobada no se ha revisado desde entonces:</translation>
    </message>
    <message>
        <source>The output cannot be written: %1.</source>
        <translation>No se puede escribir la salida: %1.</translation>
    </message>
    <message>
        <source>Bring the new wording into this draft, and keep its FL.</source>
        <translation>Llevar la nueva redacción a este borrador y conservar su FL.</translation>
    </message>
    <message>
        <source>Start a draft from a legal text, or update one.</source>
        <translation>Crear un borrador desde un texto legal, o actualizar uno.</translation>
    </message>
    <message>
        <source>%1 is a regulation, which this would replace. Choose another name.</source>
        <translation>%1 es una normativa, y quedaría reemplazada. Elija otro nombre.</translation>
    </message>
    <message>
        <source>Copied text</source>
        <translation>Texto copiado</translation>
    </message>
    <message>
        <source>Mend the errors in the FL first, so that its references can follow the new numbers.</source>
        <translation>Corrija primero los errores del FL, para que sus referencias puedan seguir la nueva numeración.</translation>
    </message>
    <message>
        <source>The draft has changed meanwhile, so its text was not updated.</source>
        <translation>El borrador ha cambiado entretanto, así que no se actualizó su texto.</translation>
    </message>
    <message>
        <source>The text was updated.</source>
        <translation>Se actualizó el texto.</translation>
    </message>
    <message>
        <source>&amp;Update the Text…</source>
        <translation>Act&amp;ualizar el texto…</translation>
    </message>
    <message>
        <source>Bring in a new version of the legal text, and keep the sentences.</source>
        <translation>Incorpore una nueva versión del texto legal y conserve las frases.</translation>
    </message>
    <message>
        <source>Its new wording has not been reviewed</source>
        <translation>Su nueva redacción no se ha revisado</translation>
    </message>
    <message>
        <source>%1 holds most of the text. Some headings may have been missed.</source>
        <translation>%1 contiene la mayor parte del texto. Puede que falten encabezados por reconocer.</translation>
    </message>
    <message>
        <source>%1 still cites %2, which is now %3.</source>
        <translation>%1 aún cita %2, que ahora es %3.</translation>
    </message>
    <message>
        <source>Was %1.</source>
        <translation>Antes era %1.</translation>
    </message>
    <message>
        <source>%1 has no such sentence.</source>
        <translation>%1 no tiene esa frase.</translation>
    </message>
    <message>
        <source>Give one word here, such as “Section”.</source>
        <translation>Indique aquí una sola palabra, como «Cláusula».</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, línea %2: %3</translation>
    </message>
    <message>
        <source>A reference to nothing</source>
        <translation>Una remisión a lo que no existe</translation>
    </message>
    <message>
        <source>A reference to the wrong place</source>
        <translation>Una remisión al lugar equivocado</translation>
    </message>
    <message>
        <source>Words and figures differ</source>
        <translation>Las letras y las cifras no coinciden</translation>
    </message>
    <message>
        <source>A term with no definition</source>
        <translation>Un término sin definición</translation>
    </message>
    <message>
        <source>A definition that nothing uses</source>
        <translation>Una definición que no se usa</translation>
    </message>
    <message>
        <source>A term defined twice</source>
        <translation>Un término definido dos veces</translation>
    </message>
    <message>
        <source>Two names for one thing</source>
        <translation>Dos nombres para una misma cosa</translation>
    </message>
    <message>
        <source>A slip in the numbering</source>
        <translation>Un error en la numeración</translation>
    </message>
    <message>
        <source>A blank to fill in</source>
        <translation>Un espacio sin completar</translation>
    </message>
    <message>
        <source>Likely correction: “%1”.</source>
        <translation>Corrección probable: «%1».</translation>
    </message>
    <message>
        <source>And 1 more place.</source>
        <translation>Y 1 lugar más.</translation>
    </message>
    <message>
        <source>And %1 more places.</source>
        <translation>Y %1 lugares más.</translation>
    </message>
    <message>
        <source>No defect in what is encoded.</source>
        <translation>Ningún defecto en lo que está formalizado.</translation>
    </message>
    <message>
        <source>No other defect in the %1 of %2 sentences that were read.</source>
        <translation>Ningún otro defecto en las %1 frases leídas, de %2.</translation>
    </message>
    <message>
        <source>No defect in the %1 of %2 sentences that were read.</source>
        <translation>Ningún defecto en las %1 frases leídas, de %2.</translation>
    </message>
    <message>
        <source>No defect in the clauses that remain.</source>
        <translation>Ningún defecto en las cláusulas que quedan.</translation>
    </message>
    <message>
        <source>Nothing to check yet: no sentence has been read.</source>
        <translation>Aún no hay nada que comprobar: no se ha leído ninguna frase.</translation>
    </message>
    <message>
        <source>1 remark on the text.</source>
        <translation>1 observación sobre el texto.</translation>
    </message>
    <message>
        <source>%1 remarks on the text.</source>
        <translation>%1 observaciones sobre el texto.</translation>
    </message>
    <message>
        <source>The text is in neither English nor Spanish, so its sentences were not read.</source>
        <translation>El texto no está en inglés ni en español, así que sus frases no se leyeron.</translation>
    </message>
    <message>
        <source>Sentences that hold a norm: %1. Read: %2. Unreviewed: %3.</source>
        <translation>Frases que contienen una norma: %1. Leídas: %2. Sin revisar: %3.</translation>
    </message>
    <message>
        <source>%1 cites “%2”, but the document has no such provision.</source>
        <translation>%1 cita «%2», pero el documento no tiene esa disposición.</translation>
    </message>
    <message>
        <source>%1 cites “%2”, but %3 has no such part.</source>
        <translation>%1 cita «%2», pero %3 no tiene esa parte.</translation>
    </message>
    <message>
        <source>%1 defines “%2” twice.</source>
        <translation>%1 define «%2» dos veces.</translation>
    </message>
    <message>
        <source>%1 defines “%2”, which %3 has defined already.</source>
        <translation>%1 define «%2», que %3 ya había definido.</translation>
    </message>
    <message>
        <source>%1 cites “%2” as “%3”, which is not its heading.</source>
        <translation>%1 cita «%2» como «%3», que no es su título.</translation>
    </message>
    <message>
        <source>%1 cites “%2” as above, but it stands below.</source>
        <translation>%1 cita «%2» como anterior, pero está después.</translation>
    </message>
    <message>
        <source>%1 cites “%2” as below, but it stands above.</source>
        <translation>%1 cita «%2» como posterior, pero está antes.</translation>
    </message>
    <message>
        <source>%1 cites “%2”, which is itself, as if it were another provision.</source>
        <translation>%1 cita «%2» como si fuera otra disposición, y es la misma.</translation>
    </message>
    <message>
        <source>%1 calls itself “%2”.</source>
        <translation>%1 se refiere a su propio texto como «%2».</translation>
    </message>
    <message>
        <source>%1 cites “%2” for the definition of “%3”, which is not there.</source>
        <translation>%1 cita «%2» para la definición de «%3», que no está allí.</translation>
    </message>
    <message>
        <source>%1 cites “%2” for “%3”, of which that provision says nothing.</source>
        <translation>%1 cita «%2» a propósito de «%3», de lo que esa disposición no dice nada.</translation>
    </message>
    <message>
        <source>The numbering skips from %1 to %2.</source>
        <translation>La numeración tiene un salto entre %1 y %2.</translation>
    </message>
    <message>
        <source>%1 comes twice.</source>
        <translation>%1 aparece dos veces.</translation>
    </message>
    <message>
        <source>%1 comes after %2.</source>
        <translation>%1 aparece tras %2.</translation>
    </message>
    <message>
        <source>%1 has a blank to fill in: “%2”.</source>
        <translation>%1 tiene un espacio sin completar: «%2».</translation>
    </message>
    <message>
        <source>%1 has %2 blanks to fill in, the first “%3”.</source>
        <translation>%1 tiene %2 espacios sin completar; el primero es «%3».</translation>
    </message>
    <message>
        <source>The document has %1 blanks to fill in, the first “%2”.</source>
        <translation>El documento tiene %1 espacios sin completar; el primero es «%2».</translation>
    </message>
    <message>
        <source>%1 is probably meant.</source>
        <translation>%1 es probablemente lo que se quiso citar.</translation>
    </message>
    <message>
        <source>%1 speaks of “%2” as a party, but the document does not say who that is.</source>
        <translation>%1 habla de «%2» como de una parte, pero el documento no dice quién es.</translation>
    </message>
    <message>
        <source>%1 writes “%2” as a defined term, but the document does not define it.</source>
        <translation>%1 escribe «%2» como término definido, pero el documento no lo define.</translation>
    </message>
    <message>
        <source>%1 defines “%2”, which the document never uses.</source>
        <translation>%1 define «%2», que el documento nunca usa.</translation>
    </message>
    <message>
        <source>%1 says both “%2” and “%3”.</source>
        <translation>%1 dice tanto «%2» como «%3».</translation>
    </message>
    <message>
        <source>%1 says “%2”, but the term that %4 defines is “%3”.</source>
        <translation>%1 dice «%2», pero el término que define %4 es «%3».</translation>
    </message>
    <message>
        <source>%1 says “%2”, but %4 says “%3”.</source>
        <translation>%1 dice «%2», pero %4 dice «%3».</translation>
    </message>
    <message>
        <source>%1 says “%2” in words and “%3” in figures.</source>
        <translation>%1 dice «%2» en letras y «%3» en cifras.</translation>
    </message>
    <message>
        <source>Proofreading the text</source>
        <translation>Revisando el texto</translation>
    </message>
    <message>
        <source>Reading the text</source>
        <translation>Leyendo el texto</translation>
    </message>
    <message>
        <source>Change it to “%1”</source>
        <translation>Cambiarlo por «%1»</translation>
    </message>
    <message>
        <source>Accept this remark, with a reason…</source>
        <translation>Aceptar esta observación, con un motivo…</translation>
    </message>
    <message>
        <source>Remarks on the text (%1)</source>
        <translation>Observaciones sobre el texto (%1)</translation>
    </message>
    <message>
        <source>Accepted remarks (%1)</source>
        <translation>Observaciones aceptadas (%1)</translation>
    </message>
    <message>
        <source>Correct the Text</source>
        <translation>Corregir el texto</translation>
    </message>
    <message>
        <source>Accept This Remark</source>
        <translation>Aceptar esta observación</translation>
    </message>
    <message>
        <source>Say why the text may stay as it is. The reason is saved in the file and printed in the report.</source>
        <translation>Explique por qué el texto puede quedar como está. El motivo se guarda en el archivo y consta en el informe.</translation>
    </message>
    <message>
        <source>Accept Remark</source>
        <translation>Aceptar la observación</translation>
    </message>
    <message>
        <source>%1 has no encoding, so it was not checked.</source>
        <translation>%1 no tiene formalización, así que no se comprobó.</translation>
    </message>
    <message>
        <source>%1 have no encoding, so they were not checked.</source>
        <translation>%1 no tienen formalización, así que no se comprobaron.</translation>
    </message>
    <message>
        <source>Remarks on the text</source>
        <translation>Observaciones sobre el texto</translation>
    </message>
    <message>
        <source>Remark %1. %2</source>
        <translation>Observación %1. %2</translation>
    </message>
    <message>
        <source>Declared in %1</source>
        <translation>Se declara en %1</translation>
    </message>
    <message>
        <source>Used in %1</source>
        <translation>Se usa en %1</translation>
    </message>
    <message>
        <source>Exit with status 1 also for a remark, and for a sentence that is unread or unreviewed.</source>
        <translation>Sale con el código 1 también si hay una observación, o una frase sin leer o sin revisar.</translation>
    </message>
    <message>
        <source>Read, check and proofread a legal text.</source>
        <translation>Lee, comprueba y revisa un texto legal.</translation>
    </message>
    <message>
        <source>Importing the document</source>
        <translation>Importando el documento</translation>
    </message>
    <message>
        <source>%1 is the document under review, which is never changed. Choose another name.</source>
        <translation>%1 es el documento que se revisa, y nunca se modifica. Elija otro nombre.</translation>
    </message>
    <message>
        <source>Writing the report</source>
        <translation>Escribiendo el informe</translation>
    </message>
    <message>
        <source>Say when there is no duty, as in “if the tenant has complained in the last 30 days”.</source>
        <translation>Diga cuándo no hay deber, como en «si el inquilino se ha quejado como máximo 30 días antes».</translation>
    </message>
    <message>
        <source>Say when that count was reached, with “at that moment” or “in the last 30 days”.</source>
        <translation>Diga cuándo se alcanzó ese número de veces, con «en ese momento» o «como máximo 30 días antes».</translation>
    </message>
    <message>
        <source>Both sides are taken for the same thing already, so there is nothing to link.</source>
        <translation>Los dos lados ya se toman por lo mismo, así que no hay nada que vincular.</translation>
    </message>
    <message>
        <source>A link has one plain act on each side. Write a sentence for each.</source>
        <translation>Un vínculo tiene un solo acto simple a cada lado. Escriba una frase para cada uno.</translation>
    </message>
    <message>
        <source>Nothing in the draft has the words %1. An act is linked as in “Selling the data is a way of disclosing the data.”</source>
        <translation>Nada en el proyecto lleva las palabras %1. Un acto se vincula como en «Vender los datos es una forma de divulgar los datos».</translation>
    </message>
    <message>
        <source>An amount is a number, as in “of more than 2,400”.</source>
        <translation>Un importe es un número, como en «de más de 2400».</translation>
    </message>
    <message>
        <source>It is not clear which of the acts is counted. Write a sentence for each.</source>
        <translation>No está claro cuál de los actos se cuenta. Escriba una frase para cada uno.</translation>
    </message>
    <message>
        <source>Say when the count is due, as in “When the year begins, …”.</source>
        <translation>Diga cuándo debe alcanzarse ese número de veces, como en «Cuando empieza el año, …».</translation>
    </message>
    <message>
        <source>A count comes right after its act, as in “must not audit more than once in 6 months”.</source>
        <translation>El número de veces va justo después de su acto, como en «no debe auditar más de una vez en 6 meses».</translation>
    </message>
    <message>
        <source>Say how things are with “if” or “unless”, as in “The fees are not refundable unless the seller cancels.”</source>
        <translation>Diga cómo son las cosas con «si» o «salvo que», como en «Las cuotas no son reembolsables, salvo que el vendedor cancele».</translation>
    </message>
    <message>
        <source>This draft says of each act whose it is, so it needs no list of parties. Just name the party in a rule.</source>
        <translation>Este proyecto dice de quién es cada acto, así que no necesita una lista de partes. Basta con nombrar a la parte en una regla.</translation>
    </message>
    <message>
        <source>“the rest” stands alone, on one side of “prevails over”.</source>
        <translation>«the rest» va solo, a un lado de «prevails over».</translation>
    </message>
    <message>
        <source>the name of a party</source>
        <translation>el nombre de una parte</translation>
    </message>
    <message>
        <source>Only a yes-or-no fact that is not fixed can last for a time.</source>
        <translation>Solo un hecho de sí o no que no sea fijo puede durar un tiempo.</translation>
    </message>
    <message>
        <source>This is shorter than the least that it lasts.</source>
        <translation>Esto es más corto que su duración mínima.</translation>
    </message>
    <message>
        <source>“in every case” comes after a whole clause, outside its brackets: P(Withdraw) in every case.</source>
        <translation>«in every case» va después de una cláusula entera, fuera de sus paréntesis: P(Withdraw) in every case.</translation>
    </message>
    <message>
        <source>Only a permission or a release can be an exception.</source>
        <translation>Solo un permiso o una dispensa pueden ser una excepción.</translation>
    </message>
    <message>
        <source>This clause is an exception of a rule already.</source>
        <translation>Esta cláusula ya es excepción de una regla.</translation>
    </message>
    <message>
        <source>The number of times must be from 0 to the limit of %1. For more, use a counter.</source>
        <translation>El número de veces debe estar entre 0 y el límite de %1. Para más, use un contador.</translation>
    </message>
    <message>
        <source>A release is a clause of its own. It cannot be asked as a question, or stand inside a formula.</source>
        <translation>Una dispensa es una cláusula aparte. No puede plantearse como pregunta ni ir dentro de una fórmula.</translation>
    </message>
    <message>
        <source>This counts something, so it must be a whole number.</source>
        <translation>Esto cuenta algo, así que debe ser un número entero.</translation>
    </message>
    <message>
        <source>A link is written “is the same as”, “is a kind of” or “is the opposite of”.</source>
        <translation>Un vínculo se escribe «is the same as», «is a kind of» o «is the opposite of».</translation>
    </message>
    <message>
        <source>“%1” is the same as “%2”, but their declarations disagree.</source>
        <translation>«%1» es lo mismo que «%2», pero sus declaraciones no concuerdan.</translation>
    </message>
    <message>
        <source>an action</source>
        <translation>una acción</translation>
    </message>
    <message>
        <source>a fact</source>
        <translation>un hecho</translation>
    </message>
    <message>
        <source>an interval</source>
        <translation>un intervalo</translation>
    </message>
    <message>
        <source>a role</source>
        <translation>un rol</translation>
    </message>
    <message>
        <source>Only yes-or-no facts have kinds and opposites.</source>
        <translation>Solo los hechos de sí o no tienen tipos y contrarios.</translation>
    </message>
    <message>
        <source>“%1” and “%2” have different values, so they cannot be one fact.</source>
        <translation>«%1» y «%2» tienen valores distintos, así que no pueden ser un mismo hecho.</translation>
    </message>
    <message>
        <source>“%1” is %2 and “%3” is %4. Only two names of one sort can be linked.</source>
        <translation>«%1» es %2 y «%3» es %4. Solo pueden vincularse dos nombres de la misma clase.</translation>
    </message>
    <message>
        <source>These kinds go round in a circle: “%1” would be a kind of itself.</source>
        <translation>Estos tipos forman un círculo: «%1» sería un tipo de sí mismo.</translation>
    </message>
    <message>
        <source>There are too many kinds of kinds: the limit is %1 pairs.</source>
        <translation>Hay demasiados tipos de tipos: el límite es de %1 pares.</translation>
    </message>
    <message>
        <source>With this link, “%1” would be its own opposite.</source>
        <translation>Con este vínculo, «%1» sería su propio contrario.</translation>
    </message>
    <message>
        <source>Each agent has their own copy of one of these and not of the other, so they cannot be the same.</source>
        <translation>Cada agente tiene su propia copia de uno de ellos y no del otro, así que no pueden ser lo mismo.</translation>
    </message>
    <message>
        <source>A number has at most %1 decimals.</source>
        <translation>Un número tiene como máximo %1 decimales.</translation>
    </message>
    <message>
        <source>This number has too many digits: with its point left out, the limit is %1.</source>
        <translation>Este número tiene demasiadas cifras: sin contar el punto, el límite es %1.</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>un número</translation>
    </message>
    <message>
        <source>A number has nothing between its thousands, and a point before its decimals: 2400.50.</source>
        <translation>Un número no lleva nada entre los millares, y lleva un punto antes de los decimales: 2400.50.</translation>
    </message>
    <message>
        <source>This point is read as a decimal point. If it parts the thousands, leave it out.</source>
        <translation>Este punto se lee como punto decimal. Si separa los millares, quítelo.</translation>
    </message>
    <message>
        <source>This formula must stand inside O(…), F(…), OE(…), P(…) or N(…).</source>
        <translation>Esta fórmula debe ir dentro de O(…), F(…), OE(…), P(…) o N(…).</translation>
    </message>
    <message>
        <source>One clause joins only rules, only permissions or only releases. Write two clauses.</source>
        <translation>Una cláusula une solo reglas, solo permisos o solo dispensas. Escriba dos cláusulas.</translation>
    </message>
    <message>
        <source>O(…), F(…), OE(…), P(…) or N(…)</source>
        <translation>O(…), F(…), OE(…), P(…) o N(…)</translation>
    </message>
    <message>
        <source>This has both very large numbers and decimals. With the same decimals for all and the point left out, the limit is %1.</source>
        <translation>Esto tiene a la vez números muy grandes y decimales. Con los mismos decimales para todos y sin contar el punto, el límite es %1.</translation>
    </message>
    <message>
        <source>No action, fact, interval or role is called “%1”.</source>
        <translation>Ninguna acción, hecho, intervalo o rol se llama «%1».</translation>
    </message>
    <message>
        <source>Comparing the clauses that overlap</source>
        <translation>Comparando las cláusulas que se superponen</translation>
    </message>
    <message>
        <source>Looking for a lawful way to each act</source>
        <translation>Buscando un modo lícito de realizar cada acto</translation>
    </message>
    <message>
        <source>Amounts and facts move in steps of %1.</source>
        <translation>Los importes y los hechos varían en pasos de %1.</translation>
    </message>
    <message>
        <source>See %1.</source>
        <translation>Véase %1.</translation>
    </message>
    <message>
        <source>Change the term of %1 from %2 to %3.</source>
        <translation>Cambiar el plazo de %1 de %2 a %3.</translation>
    </message>
    <message>
        <source>Change the figure in %1 from %2 to %3.</source>
        <translation>Cambiar la cifra de %1 de %2 a %3.</translation>
    </message>
    <message>
        <source>%1 prevails over every other provision.</source>
        <translation>%1 prevalece sobre cualquier otra disposición.</translation>
    </message>
    <message>
        <source>%1 gives way to every other provision.</source>
        <translation>%1 cede ante cualquier otra disposición.</translation>
    </message>
    <message>
        <source>Strike out %1.</source>
        <translation>Suprimir %1.</translation>
    </message>
    <message>
        <source>The rules read the same, but their names are linked differently, which may change what they cover.</source>
        <translation>Las reglas dicen lo mismo, pero sus nombres están vinculados de otro modo, lo que puede cambiar su alcance.</translation>
    </message>
    <message>
        <source>The rules come to the same, but the drafts differ in what need not be done.</source>
        <translation>Las reglas equivalen, pero los proyectos difieren en lo que no hace falta hacer.</translation>
    </message>
    <message>
        <source>The rules come to the same, but the drafts differ in which clause prevails.</source>
        <translation>Las reglas equivalen, pero los proyectos difieren en qué cláusula prevalece.</translation>
    </message>
    <message>
        <source>The rules come to the same, but the drafts differ in what holds in every case.</source>
        <translation>Las reglas equivalen, pero los proyectos difieren en lo que rige en todos los casos.</translation>
    </message>
    <message>
        <source>No rule forbids %1 outright, yet %2 leaves no way to do it lawfully.</source>
        <translation>Ninguna regla prohíbe sin más %1, pero %2 no deja modo de hacerlo lícitamente.</translation>
    </message>
    <message>
        <source>No rule forbids %1 outright, yet between them %2 leave no way to do it lawfully.</source>
        <translation>Ninguna regla prohíbe sin más %1, pero %2, en conjunto, no dejan modo de hacerlo lícitamente.</translation>
    </message>
    <message>
        <source>All involve %1, and one mend clears them all: %2</source>
        <translation>En todos interviene %1, y una sola corrección los elimina: %2</translation>
    </message>
    <message>
        <source>%1 is the narrower, so it reads as an exception to %2, but the draft does not say so.</source>
        <translation>%1 tiene menor alcance, así que se lee como excepción a %2, pero el proyecto no lo dice.</translation>
    </message>
    <message>
        <source>Both can apply to one case, and the draft does not say which figure then counts.</source>
        <translation>Ambas disposiciones pueden aplicarse a un mismo caso, y el proyecto no dice qué cifra vale entonces.</translation>
    </message>
    <message>
        <source>Both can apply to one case, and %1 admits no exception.</source>
        <translation>Ambas disposiciones pueden aplicarse a un mismo caso, y %1 no admite excepciones.</translation>
    </message>
    <message>
        <source>Where both apply, the act is both permitted and barred, and the draft does not say which prevails.</source>
        <translation>Cuando se aplican ambas disposiciones, el acto está a la vez permitido y vedado, y el proyecto no dice cuál prevalece.</translation>
    </message>
    <message>
        <source>Where both apply, the act is both demanded and waived, and the draft does not say which prevails.</source>
        <translation>Cuando se aplican ambas disposiciones, el acto a la vez se exige y se dispensa, y el proyecto no dice cuál prevalece.</translation>
    </message>
    <message>
        <source>%1 reads: “%2”</source>
        <translation>%1 dice: «%2»</translation>
    </message>
    <message>
        <source>%1 sets the figure at %2, and %3 at %4.</source>
        <translation>%1 fija la cifra en %2, y %3 en %4.</translation>
    </message>
    <message>
        <source>%1 sets the number of times at %2, and %3 at %4.</source>
        <translation>%1 fija el número de veces en %2, y %3 en %4.</translation>
    </message>
    <message>
        <source>%1 allows %2, and %3 allows %4.</source>
        <translation>%1 concede %2, y %3 concede %4.</translation>
    </message>
    <message>
        <source>%1 sets the period at %2, and %3 at %4.</source>
        <translation>%1 fija el plazo en %2, y %3 en %4.</translation>
    </message>
    <message>
        <source>One change to %1 clears %2 of the defects.</source>
        <translation>Un solo cambio en %1 elimina %2 de los defectos.</translation>
    </message>
    <message>
        <source>Permitted by one clause, and barred by another</source>
        <translation>Permitido por una cláusula y vedado por otra</translation>
    </message>
    <message>
        <source>Demanded by one clause, and waived by another</source>
        <translation>Exigido por una cláusula y dispensado por otra</translation>
    </message>
    <message>
        <source>Two figures for one thing</source>
        <translation>Dos cifras para lo mismo</translation>
    </message>
    <message>
        <source>An act that can never lawfully be done</source>
        <translation>Un acto que nunca puede hacerse lícitamente</translation>
    </message>
    <message>
        <source>An exception that is not marked as one</source>
        <translation>Una excepción que no se señala como tal</translation>
    </message>
    <message>
        <source>Relying on %1 and breaking %2</source>
        <translation>Amparándose en %1 e infringiendo %2</translation>
    </message>
    <message>
        <source>Folded under finding %1: findings %2.</source>
        <translation>Agrupados bajo el hallazgo %1: los hallazgos %2.</translation>
    </message>
    <message>
        <source>It is also called %1.</source>
        <translation>También se llama %1.</translation>
    </message>
    <message>
        <source>its opposite, %1, does not finish with it</source>
        <translation>su contrario, %1, no termina a la vez</translation>
    </message>
    <message>
        <source>A limit on how often</source>
        <translation>Un límite de frecuencia</translation>
    </message>
    <message>
        <source>A release from a duty</source>
        <translation>La dispensa de un deber</translation>
    </message>
    <message>
        <source>How things are</source>
        <translation>Cómo son las cosas</translation>
    </message>
    <message>
        <source>A kind of an act</source>
        <translation>Un tipo de un acto</translation>
    </message>
    <message>
        <source>Subject to the rest</source>
        <translation>Sujeto al resto</translation>
    </message>
    <message>
        <source>%1 findings have this cause. %2</source>
        <translation>%1 hallazgos tienen esta causa. %2</translation>
    </message>
    <message>
        <source>This is a note, not a defect. To mark the exception, say that the narrower provision prevails.</source>
        <translation>Esto es una nota, no un defecto. Para señalar la excepción, diga que prevalece la disposición de menor alcance.</translation>
    </message>
    <message>
        <source>Releases: %1. Links between names: %2.</source>
        <translation>Dispensas: %1. Vínculos entre nombres: %2.</translation>
    </message>
    <message>
        <source>that every permission can be used, and without a penalty;</source>
        <translation>que cada permiso pueda usarse, y sin sanción;</translation>
    </message>
    <message>
        <source>that no permission is cut short, and no duty released, unless as an exception;</source>
        <translation>que ningún permiso se recorte, ni se dispense ningún deber, salvo como excepción;</translation>
    </message>
    <message>
        <source>that no two clauses give different figures for one case;</source>
        <translation>que no haya dos cláusulas con cifras distintas para un mismo caso;</translation>
    </message>
    <message>
        <source>that every action that is not forbidden outright can be done lawfully.</source>
        <translation>que toda acción que no esté prohibida sin más pueda realizarse lícitamente.</translation>
    </message>
    <message>
        <source>Linked in %1</source>
        <translation>Se vincula en %1</translation>
    </message>
    <message>
        <source>Linked on line %1</source>
        <translation>Se vincula en la línea %1</translation>
    </message>
    <message>
        <source>It says: “%1”</source>
        <translation>Dice: «%1»</translation>
    </message>
    <message>
        <source>The clause has no sentence of its own in the legal text, so none can be struck out.</source>
        <translation>La cláusula no tiene una frase propia en el texto legal, así que no puede suprimirse ninguna.</translation>
    </message>
    <message>
        <source>%1 more findings have the same cause as finding %2.</source>
        <translation>Otros %1 hallazgos tienen la misma causa que el hallazgo %2.</translation>
    </message>
    <message>
        <source>That holds for every way of doing it, yet at least one of them breaks %1.</source>
        <translation>Eso vale para todas las formas de hacerlo, pero al menos una de ellas infringe %1.</translation>
    </message>
    <message>
        <source>The draft has this link: %1</source>
        <translation>El proyecto tiene este vínculo: %1</translation>
    </message>
    <message>
        <source>It gives way to other provisions, which may leave it no case to apply to. Narrow what prevails, or strike this out.</source>
        <translation>Cede ante otras disposiciones, que quizá no le dejen ningún caso al que aplicarse. Acote lo que prevalece, o suprima esto.</translation>
    </message>
    <message>
        <source>This is an Office file with a password, or an old one that is not from Word. Save it as .docx with no password and import that.</source>
        <translation>Es un archivo de Office con contraseña, o uno antiguo que no es de Word. Guárdelo como .docx sin contraseña e impórtelo.</translation>
    </message>
    <message>
        <source>This is an old Word document (.doc), not plain text. Bring it in with File &gt; Import or with “formalex import”.</source>
        <translation>Es un documento antiguo de Word (.doc), no texto sin formato. Tráigalo con Archivo &gt; Importar o con «formalex import».</translation>
    </message>
    <message>
        <source>This is an OpenDocument text (.odt), not plain text. Bring it in with File &gt; Import or with “formalex import”.</source>
        <translation>Es un texto OpenDocument (.odt), no texto sin formato. Tráigalo con Archivo &gt; Importar o con «formalex import».</translation>
    </message>
    <message>
        <source>This is a Rich Text document (RTF), not plain text. Bring it in with File &gt; Import or with “formalex import”.</source>
        <translation>Es un documento de texto enriquecido (RTF), no texto sin formato. Tráigalo con Archivo &gt; Importar o con «formalex import».</translation>
    </message>
    <message>
        <source>Another program has changed the file meanwhile, so it was left as it is.</source>
        <translation>Otro programa ha modificado el archivo entretanto, así que se dejó como está.</translation>
    </message>
    <message>
        <source>The new version is in place, but the disk did not confirm it: %1. Save a copy somewhere else.</source>
        <translation>La nueva versión está en su sitio, pero el disco no lo confirmó: %1. Guarde una copia en otro lugar.</translation>
    </message>
    <message>
        <source>LibreOffice could not convert this old Word document (.doc): %1. It may be damaged, or have a password. Save it as .docx with no password and import that.</source>
        <translation>LibreOffice no pudo convertir este documento antiguo de Word (.doc): %1. Puede estar dañado o tener contraseña. Guárdelo como .docx sin contraseña e impórtelo.</translation>
    </message>
    <message>
        <source>This is an old Word document (.doc), which is read through LibreOffice. Install LibreOffice Writer, or save the document as .docx and import that.</source>
        <translation>Es un documento antiguo de Word (.doc), que se lee por medio de LibreOffice. Instale LibreOffice Writer, o guarde el documento como .docx e impórtelo.</translation>
    </message>
    <message>
        <source>No temporary copy can be made. %1</source>
        <translation>No se puede hacer una copia temporal. %1</translation>
    </message>
    <message>
        <source>The old Word document (.doc) was read through LibreOffice, which may drop some fields and equations.</source>
        <translation>El documento antiguo de Word (.doc) se leyó por medio de LibreOffice, que puede omitir algunos campos y ecuaciones.</translation>
    </message>
    <message>
        <source>it did not finish within the limit of %1 seconds</source>
        <translation>no terminó dentro del límite de %1 segundos</translation>
    </message>
    <message>
        <source>it ended with status %1</source>
        <translation>terminó con el estado %1</translation>
    </message>
    <message>
        <source>Some chapter numbers come twice in a row: %1.</source>
        <translation>Algunos números de capítulo aparecen dos veces seguidas: %1.</translation>
    </message>
    <message>
        <source>Some long lines were taken for titles, and are not read as rules: %1.</source>
        <translation>Algunas líneas largas se tomaron por títulos, y no se leen como normas: %1.</translation>
    </message>
    <message>
        <source>Applying the page&apos;s styles takes more steps than the limit of %1.</source>
        <translation>Aplicar los estilos de la página supera el límite de %1 pasos.</translation>
    </message>
    <message>
        <source>The page has styles in other files, which were not read. They may hide, strike through or number its words.</source>
        <translation>La página tiene estilos en otros archivos, que no se leyeron. Pueden ocultar, tachar o numerar sus palabras.</translation>
    </message>
    <message>
        <source>These styles were not understood, and may hide, strike through or number words: %1.</source>
        <translation>No se entendieron estos estilos, que pueden ocultar, tachar o numerar palabras: %1.</translation>
    </message>
    <message>
        <source>Markdown does not show these words, so they were left out: %1.</source>
        <translation>Markdown no muestra estas palabras, así que se omitieron: %1.</translation>
    </message>
    <message>
        <source>The document has a password. Save it without one and import that.</source>
        <translation>El documento tiene contraseña. Guárdelo sin ella e impórtelo.</translation>
    </message>
    <message>
        <source>Some fields or elements could not be read, and were left out: %1.</source>
        <translation>Algunos campos o elementos no se pudieron leer, y se omitieron: %1.</translation>
    </message>
    <message>
        <source>Some automatic numbers are in words or in other numerals. They were written in figures.</source>
        <translation>Algunos números automáticos están en letras o en otra numeración. Se escribieron con cifras.</translation>
    </message>
    <message>
        <source>The document numbers its notes afresh on each page. Here they are counted through.</source>
        <translation>El documento numera sus notas de nuevo en cada página. Aquí se numeran de corrido.</translation>
    </message>
    <message>
        <source>The document is damaged or incomplete. Open it in a word processor and save it again.</source>
        <translation>El documento está dañado o incompleto. Ábralo en un procesador de textos y vuelva a guardarlo.</translation>
    </message>
    <message>
        <source>Unpacked, the document is larger than the limit of %1 MB.</source>
        <translation>Una vez descomprimido, el documento supera el límite de %1 MB.</translation>
    </message>
    <message>
        <source>Some lines look like headings, but were kept in the text of the article before: %1.</source>
        <translation>Algunas líneas parecen encabezados, pero quedaron en el texto del artículo anterior: %1.</translation>
    </message>
    <message>
        <source>The PDF has more scanned pages than the limit of %1.</source>
        <translation>El PDF supera el límite de %1 páginas escaneadas.</translation>
    </message>
    <message>
        <source>Tesseract could not read page %1: %2.</source>
        <translation>Tesseract no pudo leer la página %1: %2.</translation>
    </message>
    <message>
        <source>The PDF has no text that can be read: its pages are pictures, as in a scan. Install Tesseract with the document&apos;s language, and import it again.</source>
        <translation>El PDF no tiene texto que se pueda leer: sus páginas son imágenes, como en un escaneo. Instale Tesseract con el idioma del documento y vuelva a importarlo.</translation>
    </message>
    <message>
        <source>The PDF has no text that can be read. If it is a scan, its pages may be blank, too faint or on their side.</source>
        <translation>El PDF no tiene texto que se pueda leer. Si es un escaneo, sus páginas pueden estar en blanco, demasiado claras o de lado.</translation>
    </message>
    <message>
        <source>These pages are scanned, and were read by text recognition: %1. Their words and figures may be wrong.</source>
        <translation>Estas páginas están escaneadas, y se leyeron con reconocimiento de texto: %1. Sus palabras y cifras pueden ser erróneas.</translation>
    </message>
    <message>
        <source>Text recognition was unsure of these words: %1.</source>
        <translation>El reconocimiento de texto dudó de estas palabras: %1.</translation>
    </message>
    <message>
        <source>These pages have pictures and little or no text, and may be scanned: %1. Install Tesseract to have them read.</source>
        <translation>Estas páginas tienen imágenes y poco o ningún texto, y quizá estén escaneadas: %1. Instale Tesseract para que se lean.</translation>
    </message>
    <message>
        <source>These pages have pictures in which no words could be recognized: %1.</source>
        <translation>Estas páginas tienen imágenes en las que no se reconoció ninguna palabra: %1.</translation>
    </message>
    <message>
        <source>These pages were read column by column: %1.</source>
        <translation>Estas páginas se leyeron columna por columna: %1.</translation>
    </message>
    <message>
        <source>The marks and page numbers of an SEC filing were left out: %1.</source>
        <translation>Se omitieron las marcas y los números de página de un documento presentado ante la SEC: %1.</translation>
    </message>
    <message>
        <source>The document is in the code page %1, which cannot be read. Save it as .docx and import that.</source>
        <translation>El documento usa la página de códigos %1, que no se puede leer. Guárdelo como .docx e impórtelo.</translation>
    </message>
    <message>
        <source>Splits a Word, OpenDocument or RTF document, a PDF, a web page, Markdown, Akoma Ntoso or plain text into the chapters and articles of a draft.</source>
        <translation>Divide un documento de Word, OpenDocument o RTF, un PDF, una página web, Markdown, Akoma Ntoso o texto sin formato en los capítulos y artículos de un borrador.</translation>
    </message>
    <message>
        <source>“%1” can be “%2”</source>
        <translation>«%1» puede ser «%2»</translation>
    </message>
    <message>
        <source>both are counted from the same moment</source>
        <translation>ambos plazos se cuentan desde el mismo momento</translation>
    </message>
    <message>
        <source>%1 means the same in %2 and in %3</source>
        <translation>%1 significa lo mismo en %2 y en %3</translation>
    </message>
    <message>
        <source>%1 rules out %2</source>
        <translation>%1 excluye %2</translation>
    </message>
    <message>
        <source>%1 is the same as %2</source>
        <translation>%1 es lo mismo que %2</translation>
    </message>
    <message>
        <source>%1 and %2 speak of the same thing</source>
        <translation>%1 y %2 se refieren a lo mismo</translation>
    </message>
    <message>
        <source>%1 is a way of %2</source>
        <translation>%1 es una forma de %2</translation>
    </message>
    <message>
        <source>%1 is a case of %2</source>
        <translation>%1 es un caso de %2</translation>
    </message>
    <message>
        <source>You have confirmed that %1.</source>
        <translation>Usted ha confirmado que %1.</translation>
    </message>
    <message>
        <source>This is a conflict if %1.</source>
        <translation>Hay conflicto si %1.</translation>
    </message>
    <message>
        <source>%1 can apply to the same case.</source>
        <translation>%1 pueden aplicarse a un mismo caso.</translation>
    </message>
    <message>
        <source>A machine&apos;s reading misses contradictions, so this is no proof that the rest is sound.</source>
        <translation>Una lectura automática pasa por alto contradicciones, así que esto no prueba que el resto sea correcto.</translation>
    </message>
    <message>
        <source>Much of the text cannot be read without a dictionary. Install %1.</source>
        <translation>Gran parte del texto no puede leerse sin un diccionario. Instale %1.</translation>
    </message>
    <message>
        <source>No sentence there was read as a norm.</source>
        <translation>Ninguna frase de ese pasaje se leyó como norma.</translation>
    </message>
    <message>
        <source>Or press Enter again to have it read as it stands, as a suggestion.</source>
        <translation>O pulse Intro otra vez para que se lea tal como está, como sugerencia.</translation>
    </message>
    <message>
        <source>Answer Yes</source>
        <translation>Responder sí</translation>
    </message>
    <message>
        <source>Answer No</source>
        <translation>Responder no</translation>
    </message>
    <message>
        <source>Stores a yes or a no to what a finding assumes. A no removes every finding that rests on it.</source>
        <translation>Guarda un sí o un no a lo que un hallazgo supone. Un no elimina todos los hallazgos que se basan en ello.</translation>
    </message>
    <message>
        <source>The finding, counted from 1 as “review” lists them.</source>
        <translation>El hallazgo, contado desde 1 en el orden de «review».</translation>
    </message>
    <message>
        <source>A note, in place of a finding.</source>
        <translation>Una nota, en lugar de un hallazgo.</translation>
    </message>
    <message>
        <source>Which of its assumptions, if it has several.</source>
        <translation>Cuál de sus supuestos, si tiene varios.</translation>
    </message>
    <message>
        <source>The answer is “yes” or “no”, not “%1”.</source>
        <translation>La respuesta es «yes» o «no», y no «%1».</translation>
    </message>
    <message>
        <source>Say what to answer, with --finding N or --note N.</source>
        <translation>Indique a qué responde, con --finding N o --note N.</translation>
    </message>
    <message>
        <source>The draft has none to answer.</source>
        <translation>El borrador no tiene nada que responder.</translation>
    </message>
    <message>
        <source>That one assumes nothing.</source>
        <translation>Ese no supone nada.</translation>
    </message>
    <message>
        <source>Yes.</source>
        <translation>Sí.</translation>
    </message>
    <message>
        <source>Settle what a finding assumes.</source>
        <translation>Decidir lo que un hallazgo supone.</translation>
    </message>
    <message>
        <source>%1: not read: “%2”</source>
        <translation>%1: no se leyó: «%2»</translation>
    </message>
    <message>
        <source>In the note: “%1”</source>
        <translation>En la nota: «%1»</translation>
    </message>
    <message>
        <source>The draft&apos;s own wording of %1 was left out, in favour of the new version.</source>
        <translation>Se descartó la redacción que el proyecto daba en %1, en favor de la nueva versión.</translation>
    </message>
    <message>
        <source>Its text is too unlike the draft&apos;s to be the draft&apos;s original.</source>
        <translation>Su texto difiere demasiado del proyecto para ser su original.</translation>
    </message>
    <message>
        <source>The draft does not remember its original, so every difference between the two is shown as a tracked change.</source>
        <translation>El proyecto no recuerda su original, así que toda diferencia entre ambos figura como cambio controlado.</translation>
    </message>
    <message>
        <source>The original has changed since the import, so its new version was followed.</source>
        <translation>El original ha cambiado desde la importación, así que se siguió su nueva versión.</translation>
    </message>
    <message>
        <source>A change to make by hand</source>
        <translation>Un cambio que debe hacerse a mano</translation>
    </message>
    <message>
        <source>Add “%1”.</source>
        <translation>Añada «%1».</translation>
    </message>
    <message>
        <source>Delete “%1”.</source>
        <translation>Suprima «%1».</translation>
    </message>
    <message>
        <source>Replace “%1” with “%2”.</source>
        <translation>Sustituya «%1» por «%2».</translation>
    </message>
    <message>
        <source>Changes that could not be tracked, such as one to an automatic number: %1. Each has a comment that says what to do.</source>
        <translation>Cambios que no pudieron marcarse, como el de un número automático: %1. Cada uno tiene un comentario que dice qué hacer.</translation>
    </message>
    <message>
        <source>There is no legal text to put the comments on, so they were left out.</source>
        <translation>No hay texto legal sobre el que poner los comentarios, así que se omitieron.</translation>
    </message>
    <message>
        <source>The Word document is damaged in its part “%1”. Open it in Word and save it again.</source>
        <translation>El documento de Word está dañado en su parte «%1». Ábralo en Word y vuelva a guardarlo.</translation>
    </message>
    <message>
        <source>Comments: %1. Tracked changes: %2.</source>
        <translation>Comentarios: %1. Cambios controlados: %2.</translation>
    </message>
    <message>
        <source>The comment on %1 tells how it happens.</source>
        <translation>El comentario sobre %1 cuenta cómo ocurre.</translation>
    </message>
    <message>
        <source>%1 says: “%2”</source>
        <translation>%1 dice: «%2»</translation>
    </message>
    <message>
        <source>See also %1.</source>
        <translation>Véase también %1.</translation>
    </message>
    <message>
        <source>This rests on an earlier wording of %1.</source>
        <translation>Esto se basa en la redacción que tenía antes %1.</translation>
    </message>
    <message>
        <source>In force: %1</source>
        <translation>En vigor: %1</translation>
    </message>
    <message>
        <source>In force at times: %1</source>
        <translation>En vigor por momentos: %1</translation>
    </message>
    <message>
        <source>Word document (*.docx)</source>
        <translation>Documento de Word (*.docx)</translation>
    </message>
    <message>
        <source>Te&amp;xt</source>
        <translation>Te&amp;xto</translation>
    </message>
    <message>
        <source>Put the cursor on a citation, a defined term or a name in the FL first.</source>
        <translation>Ponga primero el cursor sobre una cita, un término definido o un nombre del FL.</translation>
    </message>
    <message>
        <source>Ctrl+click to go there.</source>
        <translation>Ctrl+clic para ir allí.</translation>
    </message>
    <message>
        <source>Apply to the reading, and I will reword the text</source>
        <translation>Aplicar a la lectura; yo cambiaré la redacción</translation>
    </message>
    <message>
        <source>Change the text</source>
        <translation>Cambiar el texto</translation>
    </message>
    <message>
        <source>Possible conflicts, to confirm (%1)</source>
        <translation>Posibles conflictos, por confirmar (%1)</translation>
    </message>
    <message>
        <source>Your yes is kept with the draft. Undo takes it back.</source>
        <translation>Su sí se conserva con el proyecto. Deshacer lo retira.</translation>
    </message>
    <message>
        <source>The finding is gone, and you will not be asked again. Undo brings it back.</source>
        <translation>Se quitó el hallazgo y no se le volverá a preguntar. Deshacer lo recupera.</translation>
    </message>
    <message>
        <source>&amp;Yes</source>
        <translation>&amp;Sí</translation>
    </message>
    <message>
        <source>&amp;No</source>
        <translation>&amp;No</translation>
    </message>
    <message>
        <source>Is that so?</source>
        <translation>¿Es así?</translation>
    </message>
    <message>
        <source>Is that so? (1 of %1)</source>
        <translation>¿Es así? (1 de %1)</translation>
    </message>
    <message>
        <source>Read Again</source>
        <translation>Volver a leer</translation>
    </message>
    <message>
        <source>The text has changed meanwhile. Try again.</source>
        <translation>El texto ha cambiado entretanto. Vuelva a intentarlo.</translation>
    </message>
    <message>
        <source>Read as:</source>
        <translation>Se lee así:</translation>
    </message>
    <message>
        <source>Correct it</source>
        <translation>Corregirla</translation>
    </message>
    <message>
        <source>It is read with each item of its list.</source>
        <translation>Se lee con cada elemento de su lista.</translation>
    </message>
    <message>
        <source>This sentence was not read, so it is not checked.</source>
        <translation>Esta frase no se leyó, así que no se comprueba.</translation>
    </message>
    <message>
        <source>No norm was found in this sentence.</source>
        <translation>No se encontró ninguna norma en esta frase.</translation>
    </message>
    <message>
        <source>Say what it means</source>
        <translation>Decir qué significa</translation>
    </message>
    <message>
        <source>Related provisions</source>
        <translation>Disposiciones relacionadas</translation>
    </message>
    <message>
        <source>about the same act</source>
        <translation>sobre el mismo acto</translation>
    </message>
    <message>
        <source>Same act?</source>
        <translation>¿Mismo acto?</translation>
    </message>
    <message>
        <source>It cites: %1</source>
        <translation>Cita: %1</translation>
    </message>
    <message>
        <source>Defined terms</source>
        <translation>Términos definidos</translation>
    </message>
    <message>
        <source>Click a sentence to see how it was read, and the provisions that bear on it.</source>
        <translation>Haga clic en una frase para ver cómo se leyó y qué disposiciones se relacionan con ella.</translation>
    </message>
    <message>
        <source>Now click the other sentence.</source>
        <translation>Ahora haga clic en la otra frase.</translation>
    </message>
    <message>
        <source>This is about the same act as the sentence in %1</source>
        <translation>Trata del mismo acto que la frase elegida en %1</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Another sentence is about the same act…</source>
        <translation>Otra frase trata del mismo acto…</translation>
    </message>
    <message>
        <source>Mend the errors in the FL first.</source>
        <translation>Corrija primero los errores del FL.</translation>
    </message>
    <message>
        <source>No act was read in one of the two sentences. Say what it means first.</source>
        <translation>En una de las dos frases no se leyó ningún acto. Diga primero qué significa.</translation>
    </message>
    <message>
        <source>The two sentences are now checked as being about the same act.</source>
        <translation>Las dos frases se comprueban ahora como referidas al mismo acto.</translation>
    </message>
    <message>
        <source>This Sentence</source>
        <translation>Esta frase</translation>
    </message>
    <message>
        <source>Same Act</source>
        <translation>Mismo acto</translation>
    </message>
    <message>
        <source>Table to show</source>
        <translation>Tabla que se muestra</translation>
    </message>
    <message>
        <source>Filter by party or word</source>
        <translation>Filtrar por parte o palabra</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Copy the table for a spreadsheet. If several rows are selected, only those.</source>
        <translation>Copia la tabla para una hoja de cálculo. Si hay varias filas seleccionadas, solo esas.</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tablas</translation>
    </message>
    <message>
        <source>Rows: %1</source>
        <translation>Filas: %1</translation>
    </message>
    <message>
        <source>Rows copied: %1.</source>
        <translation>Filas copiadas: %1.</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>segundos</translation>
    </message>
    <message>
        <source>minutes</source>
        <translation>minutos</translation>
    </message>
    <message>
        <source>hours</source>
        <translation>horas</translation>
    </message>
    <message>
        <source>days</source>
        <translation>días</translation>
    </message>
    <message>
        <source>working days</source>
        <translation>días hábiles</translation>
    </message>
    <message>
        <source>weeks</source>
        <translation>semanas</translation>
    </message>
    <message>
        <source>months</source>
        <translation>meses</translation>
    </message>
    <message>
        <source>years</source>
        <translation>años</translation>
    </message>
    <message>
        <source>Provision</source>
        <translation>Disposición</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Palabras</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Cifra</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidad</translation>
    </message>
    <message>
        <source>Defined term</source>
        <translation>Término definido</translation>
    </message>
    <message>
        <source>Uses</source>
        <translation>Usos</translation>
    </message>
    <message>
        <source>Definition</source>
        <translation>Definición</translation>
    </message>
    <message>
        <source>must</source>
        <translation>debe</translation>
    </message>
    <message>
        <source>must not</source>
        <translation>no debe</translation>
    </message>
    <message>
        <source>may</source>
        <translation>puede</translation>
    </message>
    <message>
        <source>need not</source>
        <translation>no tiene que</translation>
    </message>
    <message>
        <source>Party</source>
        <translation>Parte</translation>
    </message>
    <message>
        <source>Force</source>
        <translation>Carácter</translation>
    </message>
    <message>
        <source>Act</source>
        <translation>Acto</translation>
    </message>
    <message>
        <source>When and how</source>
        <translation>Cuándo y cómo</translation>
    </message>
    <message>
        <source>(not said)</source>
        <translation>(no se dice)</translation>
    </message>
    <message>
        <source>Not read</source>
        <translation>Sin leer</translation>
    </message>
    <message>
        <source>The whole sentence</source>
        <translation>Toda la frase</translation>
    </message>
    <message>
        <source>A part</source>
        <translation>Una parte</translation>
    </message>
    <message>
        <source>Periods and amounts</source>
        <translation>Plazos e importes</translation>
    </message>
    <message>
        <source>What each party must, may and must not do</source>
        <translation>Lo que cada parte debe, puede y no debe hacer</translation>
    </message>
    <message>
        <source>Sentences that were not read</source>
        <translation>Frases que no se leyeron</translation>
    </message>
    <message>
        <source>Also write the report as a PDF, the document marked up for Word, or the draft with what was read.</source>
        <translation>Escribe también el informe en PDF, el documento anotado para Word, o el proyecto con lo que se leyó.</translation>
    </message>
    <message>
        <source>The name after -o must end in .pdf, .docx or .fl, and “%1” does not.</source>
        <translation>El nombre que sigue a -o debe terminar en .pdf, .docx o .fl, y «%1» no termina así.</translation>
    </message>
    <message>
        <source>With a draft and -o OUT.docx: the document that the draft was imported from.</source>
        <translation>Con un proyecto y -o OUT.docx: el documento del que se importó el proyecto.</translation>
    </message>
    <message>
        <source>Its original, “%1”, was not found, so a plain Word file is written. Say where it is with --original.</source>
        <translation>No se encontró su original, «%1», así que se escribe un archivo de Word sencillo. Indique dónde está con --original.</translation>
    </message>
    <message>
        <source>%1 is the draft&apos;s original, which is never changed. Choose another name.</source>
        <translation>%1 es el original del proyecto, y nunca se modifica. Elija otro nombre.</translation>
    </message>
    <message>
        <source>The draft&apos;s FL does not fit the new version. Bring that in with “import --into”, and mend the draft.</source>
        <translation>El FL del proyecto no encaja con la nueva versión. Incorpórela con «import --into» y corrija el proyecto.</translation>
    </message>
    <message>
        <source>Marking up the document</source>
        <translation>Anotando el documento</translation>
    </message>
    <message>
        <source>Documents (%1);;All files (*)</source>
        <translation>Documentos (%1);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Opening “%1”…</source>
        <translation>Abriendo «%1»…</translation>
    </message>
    <message>
        <source>Notes on the Import</source>
        <translation>Avisos de la importación</translation>
    </message>
    <message>
        <source>There are %1 notes on how the document was taken in.</source>
        <translation>Hay %1 avisos sobre cómo se importó el documento.</translation>
    </message>
    <message>
        <source>S&amp;how Them</source>
        <translation>&amp;Mostrarlos</translation>
    </message>
    <message>
        <source>Open a Document</source>
        <translation>Abrir un documento</translation>
    </message>
    <message>
        <source>The new wording has not been read yet: %1.</source>
        <translation>La nueva redacción aún no se ha leído: %1.</translation>
    </message>
    <message>
        <source>&amp;Read It</source>
        <translation>&amp;Leerla</translation>
    </message>
    <message>
        <source>&amp;Open a Document…</source>
        <translation>&amp;Abrir un documento…</translation>
    </message>
    <message>
        <source>A Word file, a PDF or a text is reviewed at once.</source>
        <translation>Un Word, un PDF o un texto se revisa al abrirlo.</translation>
    </message>
    <message>
        <source>&amp;Import without Reviewing…</source>
        <translation>&amp;Importar sin revisar…</translation>
    </message>
    <message>
        <source>Split a document into articles, to encode them yourself.</source>
        <translation>Divide un documento en artículos, para que usted los codifique.</translation>
    </message>
    <message>
        <source>Review the text that you copied.</source>
        <translation>Revisa el texto que usted copió.</translation>
    </message>
    <message>
        <source>Export to &amp;Word…</source>
        <translation>Exportar a &amp;Word…</translation>
    </message>
    <message>
        <source>Get your document back, with comments and tracked changes.</source>
        <translation>Recupere su documento, con comentarios y control de cambios.</translation>
    </message>
    <message>
        <source>Try It on an Example</source>
        <translation>Probar con un ejemplo</translation>
    </message>
    <message>
        <source>A short contract in Word, with faults to find.</source>
        <translation>Un contrato breve en Word, con defectos.</translation>
    </message>
    <message>
        <source>Sentences That Were Not &amp;Read</source>
        <translation>Frases que no se &amp;leyeron</translation>
    </message>
    <message>
        <source>Open a contract or a regulation, or drop it here, and see where it contradicts itself.</source>
        <translation>Abra un contrato o una norma, o arrástrelo aquí, y vea dónde se contradice.</translation>
    </message>
    <message>
        <source>Encoded examples</source>
        <translation>Ejemplos codificados</translation>
    </message>
    <message>
        <source>No Word file was written.</source>
        <translation>No se escribió ningún archivo de Word.</translation>
    </message>
    <message>
        <source>If this draft was imported from a Word file, that file can be marked up.</source>
        <translation>Si este proyecto se importó de un archivo de Word, se puede anotar ese archivo.</translation>
    </message>
    <message>
        <source>The original, “%1”, was moved or deleted.</source>
        <translation>El original, «%1», se movió o se eliminó.</translation>
    </message>
    <message>
        <source>&amp;Find the Original…</source>
        <translation>&amp;Buscar el original…</translation>
    </message>
    <message>
        <source>Write a &amp;Plain File…</source>
        <translation>Escribir un archivo &amp;sencillo…</translation>
    </message>
    <message>
        <source>Find the Original</source>
        <translation>Buscar el original</translation>
    </message>
    <message>
        <source>%1 (reviewed)</source>
        <translation>%1 (revisado)</translation>
    </message>
    <message>
        <source>Another is still being written.</source>
        <translation>Todavía se está escribiendo otro.</translation>
    </message>
    <message>
        <source>The Word file is written as soon as the check is done.</source>
        <translation>El archivo de Word se escribirá en cuanto termine la comprobación.</translation>
    </message>
    <message>
        <source>The draft has changed meanwhile. Export it again.</source>
        <translation>El proyecto ha cambiado entretanto. Vuelva a exportarlo.</translation>
    </message>
    <message>
        <source>The check of the draft as it now stands was not finished. Export it again.</source>
        <translation>No terminó la comprobación del proyecto tal como está ahora. Vuelva a exportarlo.</translation>
    </message>
    <message>
        <source>The Word file is saved as “%1”.</source>
        <translation>El archivo de Word se guardó como «%1».</translation>
    </message>
    <message>
        <source>Document</source>
        <translation>Documento</translation>
    </message>
    <message>
        <source>A draft in the FormaLex authors&apos; dialect cannot be checked together with another.</source>
        <translation>Un proyecto en el dialecto de los autores de FormaLex no se puede comprobar junto con otro.</translation>
    </message>
    <message>
        <source>Documents can be checked together only if they are in one language.</source>
        <translation>Varios documentos solo se pueden comprobar juntos si están en un mismo idioma.</translation>
    </message>
    <message>
        <source>The FL of the two does not fit together, at “%1”. %2</source>
        <translation>El FL de los dos no encaja, en «%1». %2</translation>
    </message>
    <message>
        <source>The name of a document cannot be empty.</source>
        <translation>El nombre de un documento no puede estar vacío.</translation>
    </message>
    <message>
        <source>A document cannot prevail over itself.</source>
        <translation>Un documento no puede prevalecer sobre sí mismo.</translation>
    </message>
    <message>
        <source>No document is called “%1”.</source>
        <translation>Ningún documento se llama «%1».</translation>
    </message>
    <message>
        <source>This belongs under the “regulation” line that begins the document.</source>
        <translation>Esto va debajo de la línea «regulation» con la que empieza el documento.</translation>
    </message>
    <message>
        <source>The document above this one needs a name too.</source>
        <translation>El documento anterior a este también necesita un nombre.</translation>
    </message>
    <message>
        <source>This document has a name already.</source>
        <translation>Este documento ya tiene nombre.</translation>
    </message>
    <message>
        <source>Another document is called “%1”.</source>
        <translation>Otro documento se llama «%1».</translation>
    </message>
    <message>
        <source>The new version differs in what may be done, or need not be.</source>
        <translation>La nueva versión difiere en lo que se puede hacer o no hace falta hacer.</translation>
    </message>
    <message>
        <source>No sentence has changed, other than by renumbering.</source>
        <translation>Ninguna frase ha cambiado, salvo por la numeración.</translation>
    </message>
    <message>
        <source>1 changed sentence must be compared by eye.</source>
        <translation>Hay 1 frase modificada que debe cotejarse a mano.</translation>
    </message>
    <message>
        <source>%1 changed sentences must be compared by eye.</source>
        <translation>Hay %1 frases modificadas que deben cotejarse a mano.</translation>
    </message>
    <message>
        <source>Both versions were read by machine. A changed sentence that this reading does not account for is listed apart. Headings are not compared.</source>
        <translation>Las dos versiones se leyeron de forma automática. Una frase modificada que esta lectura no explica se enumera aparte. Los títulos no se comparan.</translation>
    </message>
    <message>
        <source>Added: “%1”</source>
        <translation>Añadida: «%1»</translation>
    </message>
    <message>
        <source>Deleted: “%1”</source>
        <translation>Suprimida: «%1»</translation>
    </message>
    <message>
        <source>Changed sentences to compare by eye</source>
        <translation>Frases modificadas para cotejar a mano</translation>
    </message>
    <message>
        <source>%1 prevails over %2</source>
        <translation>%1 prevalece sobre %2</translation>
    </message>
    <message>
        <source>The reviewer has set that no document prevails.</source>
        <translation>Quien revisa ha fijado que ningún documento prevalece.</translation>
    </message>
    <message>
        <source>The reviewer has set that %1.</source>
        <translation>Quien revisa ha fijado que %1.</translation>
    </message>
    <message>
        <source>%1 was read as saying that %2.</source>
        <translation>%1 se leyó en el sentido de que %2.</translation>
    </message>
    <message>
        <source>%1 conflicts with %2, and to that extent gives way to it.</source>
        <translation>%1 choca con %2, y en esa medida cede.</translation>
    </message>
    <message>
        <source>%1 conflict with %2, and to that extent give way to it.</source>
        <translation>%1 chocan con %2, y en esa medida ceden.</translation>
    </message>
    <message>
        <source>%1 and %2 are each said to prevail over the other, so neither was taken to.</source>
        <translation>De %1 y de %2 se dice que cada uno prevalece sobre el otro, así que no se dio prelación a ninguno.</translation>
    </message>
    <message>
        <source>No order of precedence was found in the text, so a conflict between the documents counts as a defect.</source>
        <translation>No se encontró un orden de prelación en el texto, así que un conflicto entre los documentos cuenta como defecto.</translation>
    </message>
    <message>
        <source>1 possible conflict, to confirm.</source>
        <translation>1 posible conflicto, por confirmar.</translation>
    </message>
    <message>
        <source>%1 possible conflicts, to confirm.</source>
        <translation>%1 posibles conflictos, por confirmar.</translation>
    </message>
    <message>
        <source>1 provision gives way.</source>
        <translation>1 disposición cede.</translation>
    </message>
    <message>
        <source>%1 provisions give way.</source>
        <translation>%1 disposiciones ceden.</translation>
    </message>
    <message>
        <source>A provision that gives way</source>
        <translation>Una disposición que cede</translation>
    </message>
    <message>
        <source>%1 cites “%2”, but “%3” has no such provision.</source>
        <translation>%1 cita «%2», pero «%3» no tiene esa disposición.</translation>
    </message>
    <message>
        <source>One of the two has no legal text, so it can be compared only with another draft.</source>
        <translation>Uno de los dos no tiene texto legal, así que solo se puede comparar con otro proyecto.</translation>
    </message>
    <message>
        <source>The order of precedence settles this, so it is no defect. Check &gt; Order of Precedence changes that order.</source>
        <translation>El orden de prelación lo resuelve, así que no es un defecto. Ese orden se cambia en Comprobar &gt; Orden de prelación.</translation>
    </message>
    <message>
        <source>Provisions that give way (%1)</source>
        <translation>Disposiciones que ceden (%1)</translation>
    </message>
    <message>
        <source>Two sentences can be found to conflict only where they were taken to speak of the same thing. A finding that rests on such a guess says so.</source>
        <translation>Solo se puede hallar un conflicto entre dos frases si se entendió que hablan de lo mismo. El hallazgo que depende de esa suposición lo indica.</translation>
    </message>
    <message>
        <source>Of %1 sentences that seem to set a duty, a ban, a right or a status, %2 were read and checked.</source>
        <translation>De %1 frases que parecen fijar un deber, una prohibición, un derecho o un estado, se leyeron y comprobaron %2.</translation>
    </message>
    <message>
        <source>These were not read, and so were not checked:</source>
        <translation>Estas no se leyeron, y por tanto no se comprobaron:</translation>
    </message>
    <message>
        <source>Not shown here: %1 more. The workbench lists them all.</source>
        <translation>No se muestran aquí: %1 más. El programa las enumera todas.</translation>
    </message>
    <message>
        <source>Provisions that give way</source>
        <translation>Disposiciones que ceden</translation>
    </message>
    <message>
        <source>What was read was checked over every possible course of events, however long:</source>
        <translation>Lo leído se comprobó en todos los cursos posibles de los hechos, por largos que sean:</translation>
    </message>
    <message>
        <source>To confirm</source>
        <translation>Por confirmar</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Documentos</translation>
    </message>
    <message>
        <source>The checks are made on a formal reading of the regulation, not on its wording. Each clause is quoted with its reading in plain language, so that the two can be compared.</source>
        <translation>Las comprobaciones se hacen sobre una lectura formal de la norma, no sobre su redacción. Cada cláusula se cita con su lectura en lenguaje llano, para poder compararlas.</translation>
    </message>
    <message>
        <source>The text was read by machine, and the checks are made on that reading. Each finding quotes the original sentences, says how they were read, and says what it assumes.</source>
        <translation>El texto se leyó de forma automática, y las comprobaciones se hacen sobre esa lectura. Cada hallazgo cita las frases originales, y dice cómo se leyeron y qué supone.</translation>
    </message>
    <message>
        <source>As the documents &amp;say</source>
        <translation>Lo que &amp;digan los documentos</translation>
    </message>
    <message>
        <source>&amp;None prevails, so every conflict is a defect</source>
        <translation>&amp;Ninguno prevalece, así que todo conflicto es un defecto</translation>
    </message>
    <message>
        <source>&amp;Each prevails over those below it:</source>
        <translation>&amp;Cada uno prevalece sobre los de abajo:</translation>
    </message>
    <message>
        <source>Order of Precedence</source>
        <translation>Orden de prelación</translation>
    </message>
    <message>
        <source>Mark the New Wording</source>
        <translation>Marcar la nueva redacción</translation>
    </message>
    <message>
        <source>Tells what a new version changes in an earlier one. Each is a draft, or any document that can be imported. Exit status: 0 they allow the same behaviours, 1 they do not, 2 bad input, 3 undecided.</source>
        <translation>Dice qué cambia una nueva versión respecto de otra anterior. Cada una es un proyecto o cualquier documento que se pueda importar. Código de salida: 0 permiten los mismos comportamientos, 1 no, 2 entrada incorrecta, 3 sin decidir.</translation>
    </message>
    <message>
        <source>--precedence goes only with several documents.</source>
        <translation>--precedence solo se usa con varios documentos.</translation>
    </message>
    <message>
        <source>Reads a legal text, finds where it contradicts itself, and proofreads it. It takes any document that can be imported, or a draft, and checks several together. Exit status: 0 no finding, 1 findings, 2 bad input, 3 undecided.</source>
        <translation>Lee un texto legal, encuentra dónde se contradice y lo corrige. Admite cualquier documento que se pueda importar, o un proyecto, y comprueba varios juntos. Código de salida: 0 sin hallazgos, 1 con hallazgos, 2 entrada incorrecta, 3 sin decidir.</translation>
    </message>
    <message>
        <source>Which of several documents prevails: as their text says, each over those given after it, or none.</source>
        <translation>Cuál de varios documentos prevalece: el que diga su texto, cada uno sobre los que se dan después, o ninguno.</translation>
    </message>
    <message>
        <source>--original goes only with a draft of one document and -o OUT.docx.</source>
        <translation>--original solo se usa con un proyecto de un solo documento y -o OUT.docx.</translation>
    </message>
    <message>
        <source>“%1” cannot be used, because it has an error on line %2. %3</source>
        <translation>«%1» no se puede usar, porque tiene un error en la línea %2. %3</translation>
    </message>
    <message>
        <source>“%1” cannot be added. %2</source>
        <translation>«%1» no se puede añadir. %2</translation>
    </message>
    <message>
        <source>Add a Document</source>
        <translation>Añadir un documento</translation>
    </message>
    <message>
        <source>Add a &amp;Document…</source>
        <translation>Aña&amp;dir un documento…</translation>
    </message>
    <message>
        <source>Check this document together with another, such as the one that it is made under.</source>
        <translation>Comprobar este documento junto con otro, como aquel del que depende.</translation>
    </message>
    <message>
        <source>Order of Prece&amp;dence…</source>
        <translation>Orden de pre&amp;lación…</translation>
    </message>
    <message>
        <source>The documents to review together, or the draft to open.</source>
        <translation>Los documentos que revisar juntos, o el proyecto que abrir.</translation>
    </message>
    <message>
        <source>Export to Word</source>
        <translation>Exportar a Word</translation>
    </message>
    <message>
        <source>The document to mark up:</source>
        <translation>El documento que marcar:</translation>
    </message>
    <message>
        <source>It was read as: %1</source>
        <translation>Se leía como: %1</translation>
    </message>
    <message>
        <source>What stands before the first numbered provision is taken for a preamble, and is not read. Sentences there: %1.</source>
        <translation>Lo que precede a la primera disposición numerada se toma por un preámbulo, y no se lee. Frases que hay allí: %1.</translation>
    </message>
    <message>
        <source>Another program, such as Word, has the file open. Close it there, or choose another name.</source>
        <translation>Otro programa, como Word, tiene abierto el archivo. Ciérrelo allí o elija otro nombre.</translation>
    </message>
    <message>
        <source>The reader of PDFs could not be started from %1. Install FormaLex again.</source>
        <translation>No se pudo iniciar el lector de PDF desde %1. Vuelva a instalar FormaLex.</translation>
    </message>
    <message>
        <source>The PDF could not be read.</source>
        <translation>No se pudo leer el PDF.</translation>
    </message>
    <message>
        <source>Page %1 of the PDF could not be read.</source>
        <translation>No se pudo leer la página %1 del PDF.</translation>
    </message>
    <message>
        <source>That took longer than the limit of %1 seconds.</source>
        <translation>Tardó más que el límite de %1 segundos.</translation>
    </message>
    <message>
        <source>It is damaged, or needs more memory than the limit of %1 MB.</source>
        <translation>Está dañado, o necesita más memoria que el límite de %1 MB.</translation>
    </message>
    <message>
        <source>Libraries and dictionaries</source>
        <translation>Bibliotecas y diccionarios</translation>
    </message>
    <message>
        <source>Notice</source>
        <translation>Aviso</translation>
    </message>
    <message>
        <source>This copy uses the system&apos;s libraries, which have their own notices.</source>
        <translation>Esta copia usa las bibliotecas del sistema, que tienen sus propios avisos.</translation>
    </message>
    <message>
        <source>It uses Qt %1 under the GNU Lesser General Public License, version 3, and the other works below. The manual&apos;s page on licences says how to replace Qt, and where their sources are.</source>
        <translation>Usa Qt %1 bajo la Licencia Pública General Reducida de GNU, versión 3, y las demás obras de abajo. La página del manual sobre licencias explica cómo sustituir Qt y dónde están sus fuentes.</translation>
    </message>
    <message>
        <source>%1 does not apply in the case that %2 provides for.</source>
        <translation>%1 no se aplica en el supuesto que prevé %2.</translation>
    </message>
    <message>
        <source>Strike out this part of %1.</source>
        <translation>Suprimir esta parte de %1.</translation>
    </message>
    <message>
        <source>No wording was found that mends the legal text. Apply this without --with-text, and reword the text yourself.</source>
        <translation>No se encontró una redacción que corrija el texto legal. Aplíquelo sin --with-text y redacte usted el texto.</translation>
    </message>
</context>
</TS>
