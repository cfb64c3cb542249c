// A verb whose stem changes under stress is followed by what its last vowel becomes.

#include "model/language/spanish/spanish_lexicon.h"

#include "model/language/spanish/spanish_frames.h"

namespace fl {

namespace {

const char *const spanishVerbs =
    "abandonar abonar abrir abstener acampar acceder aceptar acompañar acordar:ue acreditar actualizar "
    "actuar:ú acudir adeudar adjuntar administrar admitir adoptar adquirir:ie advertir:ie afectar alquilar "
    "alterar ampliar:í anular anunciar aparcar apelar aplicar aportar aprobar:ue archivar arrendar:ie "
    "arrojar asegurar asignar asistir asumir atender:ie aumentar autorizar avisar bloquear borrar brindar "
    "caducar calcular cambiar cancelar carecer cargar causar cazar ceder celebrar cerrar:ie certificar cesar "
    "circular citar clausurar cobrar colocar comenzar:ie comercializar cometer comparecer compartir "
    "compensar completar comprar comprender comprobar:ue comunicar conceder concluir concurrir conducir "
    "confirmar conocer consentir:ie conservar considerar consignar consistir constar constatar constituir "
    "construir consultar consumir contar:ue contener contestar continuar:ú contratar controlar convocar "
    "copiar corregir:i correr corresponder cortar crear cubrir cuidar cumplir dañar dar decidir decir "
    "declarar decomisar dejar demandar demoler:ue demostrar:ue denegar:ie denunciar depositar desalojar "
    "descargar descontar:ue designar despedir:i destinar destruir detectar detener determinar devolver:ue "
    "dictar difundir dirigir disponer distribuir divulgar documentar efectuar:ú ejecutar ejercer elaborar "
    "elegir:i elevar eliminar emitir empezar:ie emplear encender:ie entender:ie entrar entregar enviar:í "
    "escribir establecer estacionar estar evaluar:ú evitar examinar exceder exhibir exigir existir expedir:i "
    "exponer expulsar extender:ie fabricar facilitar facturar fijar finalizar firmar formular fumar "
    "garantizar guardar haber habilitar hacer identificar impedir:i imponer importar impugnar incluir "
    "incorporar incumplir incurrir indemnizar indicar informar infringir ingresar iniciar inscribir "
    "inspeccionar instalar integrar interponer interrumpir intervenir intimar introducir investigar "
    "justificar labrar lavar levantar limpiar liquidar llamar llegar llevar mantener matricular modificar "
    "mostrar:ue multar nadar necesitar negar:ie nombrar notificar observar obtener ocupar ocurrir ofrecer "
    "omitir operar oponer optar ordenar organizar otorgar pagar parecer participar pasar pedir:i percibir "
    "perder:ie permanecer permitir pertenecer pescar poner portar poseer practicar preparar prescribir "
    "presentar prestar prevalecer probar:ue proceder producir prohibir:í promover:ue proponer proporcionar "
    "prorrogar proteger proveer publicar quedar realizar rechazar recibir reclamar recoger reconocer "
    "recurrir reducir reembolsar reemplazar regar:ie regir:i registrar reglamentar reintegrar remitir "
    "rendir:i renovar:ue renunciar reparar reponer reportar reproducir requerir:ie rescindir reservar "
    "residir resolver:ue respetar responder restituir resultar retener retirar reunir:ú revelar revisar "
    "revocar romper saber sacar salir sancionar seguir:i señalar ser servir:i significar solicitar someter "
    "sonar:ue subarrendar:ie subsanar sufrir suministrar superar suprimir suscribir suspender sustituir "
    "tener terminar tocar tomar trabajar traer tramitar transcurrir transferir:ie transmitir transportar "
    "trasladar tratar usar utilizar valer vencer vender venir ver verificar verter:ie violar visitar vivir "
    "volver:ue votar";

const char *const spanishDerivations =
    "cesión=ceder recepción=recibir devolución=devolver resolución=resolver solicitud=solicitar venta=vender "
    "decisión=decidir suspensión=suspender inscripción=inscribir respuesta=responder contestación=responder "
    "contestar=responder apertura=abrir cierre=cerrar despido=despedir pedido=pedir petición=pedir "
    "emisión=emitir admisión=admitir elección=elegir extensión=extender prórroga=prorrogar "
    "rescisión=rescindir suscripción=suscribir inspección=inspeccionar construcción=construir "
    "destrucción=destruir sustitución=sustituir restitución=restituir expulsión=expulsar difusión=difundir "
    "tenencia=tener pérdida=perder comienzo=comenzar inicio=comenzar iniciar=comenzar empezar=comenzar "
    "fin=terminar final=terminar finalizar=terminar abonar=pagar interponer=presentar formular=presentar "
    "subarriendo=subarrendar envío=enviar utilizar=usar uso=usar";

const auto spanishCues = std::to_array<CueTable::Row>({
    {Cue::Must,
     "[se/le/les] (debe/deben/deberá/deberán)|(tiene/tienen/tendrá/tendrán) (que/la obligación de/el deber "
     "de/obligación de)|(ha/han/habrá/habrán) de|(está/están/estará/estarán/queda/quedan/quedará/quedarán) "
     "(obligado/obligada/obligados/obligadas) a|se (obliga/obligan/compromete/comprometen) a"},
    {Cue::MustNot, "(no/tampoco) [se/le/les] "
                   "(debe/deben/deberá/deberán/puede/pueden/podrá/podrán)|(tiene/tienen/tendrá/tendrán) "
                   "prohibido|[se] (abstendrá/abstendrán) de|(debe/deben/deberá/deberán) abstenerse de|no "
                   "(tiene/tienen/tendrá/tendrán) derecho a|no (está/están/estará/estarán) "
                   "(autorizado/autorizada/autorizados/facultado/facultada) (a/para)"},
    {Cue::May, "[se/le/les] (puede/pueden/podrá/podrán)|(tiene/tienen/tendrá/tendrán) [el] derecho "
               "(a/de)|(tiene/tienen/tendrá/tendrán) la facultad de|(está/están/estará/estarán/queda/quedan) "
               "(autorizado/autorizada/autorizados/autorizadas/facultado/facultada/facultados) (a/para)"},
    {Cue::NeedNot,
     "no (está/están/estará/estarán) (obligado/obligada/obligados/obligadas) a|no "
     "(tiene/tienen/tendrá/tendrán) (que/por qué/obligación de/la obligación "
     "de)|(está/están/estará/estarán/queda/quedan/quedará) (exento/exenta/exentos/eximido/eximida) de"},
    {Cue::ItIsProhibited,
     "se (prohíbe/prohíben)|(queda/quedan/está/están/estará) [terminantemente/expresamente] "
     "(prohibido/prohibida/prohibidos/prohibidas/vedado)|prohíbese|prohíbense|no se "
     "(permite/permiten/permitirá/permitirán)|no (está/están/estará) "
     "(permitido/permitida/permitidos/permitidas)"},
    {Cue::ItIsPermitted, "se (permite/permiten/permitirá/autoriza)|(está/están/queda/estará) "
                         "(permitido/permitida/permitidos/permitidas)|permítese|autorízase"},
    {Cue::ItIsRequired, "(es/será) (obligatorio/obligatoria)|(es/será) obligación"},
    {Cue::IsProhibited, "(queda/quedan/está/están/estará) (prohibido/prohibida/prohibidos/prohibidas)|no "
                        "(está/están) (permitido/permitida/permitidos/permitidas)"},
    {Cue::IsPermitted, "(está/están/queda/estará) (permitido/permitida/permitidos/permitidas)"},
    {Cue::Never, "nunca|en ningún (caso/momento)|bajo (ningún concepto/ninguna circunstancia)"},
    {Cue::Can, "puede|pueden|podrá"},
    {Cue::If, "si|cuando|siempre que|siempre y cuando|mientras|una vez que|en (caso/el caso/el supuesto) de "
              "que|en (caso/el caso) que|en los casos en que|cada vez que|a condición de que|tan pronto "
              "como|después de que|luego de que"},
    {Cue::Unless, "salvo que|a menos que|a no ser que|(salvo/excepto) (si/cuando)|excepto que|sin que"},
    {Cue::Except, "salvo|excepto"},
    {Cue::Only, "solo|solamente|únicamente|exclusivamente"},
    {Cue::Upon, "tras|después de|luego de|una vez|a partir de|al momento de"},
    {Cue::WeakUpon, "a|ante"},
    {Cue::InCaseOf, "en (caso/casos/el caso/el supuesto) de"},
    {Cue::During, "durante|a lo largo de|en (época/épocas/tiempo/período/periodo/temporada) de"},
    {Cue::Outside, "fuera de"},
    {Cue::Without, "sin"},
    {Cue::With, "con|mediando|previa|previo"},
    {Cue::Before, "(antes de/hasta) [que]|hasta tanto|con anterioridad a"},
    {Cue::Within,
     "(en/dentro de) (el/un) (plazo/término) [máximo/perentorio/improrrogable] de|dentro de [los/las/el] "
     "[primeros/primeras/siguientes]|(en/dentro de) un (plazo/término) no (mayor/superior) (a/de)|en "
     "(los/las)|a más tardar [a los/a las/en/dentro de los/dentro de]|en no más de"},
    {Cue::NotBefore,
     "[no] antes de [los/las/transcurridos/transcurridas/transcurrido/transcurrida/que transcurra/que "
     "transcurran/que pasen/pasados/cumplidos/que hayan transcurrido] [los]|[sino] hasta "
     "(transcurrido/transcurrida/pasado/que transcurra/que pase/transcurridos/transcurridas/pasados/que "
     "transcurran/que pasen/que hayan transcurrido)|hasta"},
    {Cue::LaterThan, "después de [los/transcurridos]|(transcurridos/pasados) [más de]"},
    {Cue::For, "durante [los/las/el] [primeros/primeras]|(durante/por) (un/el) "
               "(plazo/período/periodo/término/lapso) de|por"},
    {Cue::AtLeast, "al menos|por lo menos|como mínimo|no menos de|un mínimo de|con [al menos/no menos de/una "
                   "antelación mínima de/una antelación de]"},
    {Cue::Since, "[contados/contadas/contado/a contar/siguientes/posteriores] (desde/de/a partir de/después "
                 "de/a/tras) [que/la fecha de/la fecha en que/el día en que]"},
    {Cue::Afterwards, "siguientes|posteriores|después|más tarde"},
    {Cue::Earlier, "antes|de (antelación/anticipación)"},
    {Cue::InTheLast, "como máximo|en (los últimos/las últimas/el último/la última)"},
    {Cue::AtOnce, "de inmediato|inmediatamente|en el acto|de (forma/manera) inmediata|en forma inmediata"},
    {Cue::Soon, "sin (demora/dilación) [indebida]|a la [mayor] brevedad|cuanto antes|lo antes posible|en un "
                "plazo razonable|oportunamente|entonces o más tarde|en cualquier momento"},
    {Cue::AtThatMoment, "en ese momento"},
    {Cue::ByEndOf, "antes de que (termine/terminen/finalice)|antes del (fin/final) de"},
    {Cue::UntilEndOf, "hasta que (termine/terminen/finalice)|hasta el (fin/final) de"},
    {Cue::FromThenOn, "en lo sucesivo|en adelante"},
    {Cue::Times, "veces|vez"},
    {Cue::OneTime, "una sola vez"},
    {Cue::TwoTimes, "un par de veces"},
    {Cue::Per, "en [un período de/un periodo de/un plazo de]|cada|por|a el"},
    {Cue::InEveryCase, "en todos los casos|sin excepción"},
    {Cue::Otherwise,
     "de lo contrario|[en] caso contrario|en su defecto|si no|de no (hacerlo/cumplir/cumplirlo)|en caso de "
     "(incumplimiento/infracción/mora/retraso/demora/no hacerlo/contravención/falta de "
     "pago/impago)|(su/el/la/todo/toda) (incumplimiento/infracción/violación/contravención) [de este "
     "artículo/a este artículo/de esta prohibición/de esta obligación/a esta prohibición]"},
    {Cue::DoesSo,
     "[no] [así] lo "
     "(hace/hacen/haga/hagan/hiciere/hiciera/hicieren)|(incumple/incumpla/incumplan/incumpliere/infringe/"
     "infrinja/infrinjan/infringiere/viole/contravenga) [este artículo/esta prohibición/esta obligación/esta "
     "disposición/esta norma]|no [lo] (cumple/cumpla/cumplan/cumpliere)"},
    {Cue::FailsTo, "(omite/omita/omitiere)|(deja/deje) de"},
    {Cue::Breaches,
     "(incumple/incumpla/incumplan/infringe/infrinja/infrinjan/viole/contravenga) [lo dispuesto en]"},
    {Cue::OnPainOf, "(bajo/so) (pena/apercibimiento) de"},
    {Cue::IsLiableTo,
     "(será/serán/es) (sancionado/sancionada/sancionados/sancionadas/penado/penada/castigado/castigada) "
     "con|se (sancionará/sanciona/castigará) con|(será/serán) (pasible/pasibles) de|(dará lugar a/incurrirá "
     "en)"},
    {Cue::This, "esto|este artículo|esta (regla/norma/disposición)|el presente artículo"},
    {Cue::Notwithstanding, "(no obstante/pese a/a pesar de) [lo dispuesto en/lo previsto en/lo establecido "
                           "en/lo dispuesto por/lo establecido por/lo señalado en]|(como/por) excepción a "
                           "[lo dispuesto en/lo previsto en/lo establecido en]"},
    {Cue::SubjectTo,
     "(sin perjuicio de/con sujeción a/a reserva de/sujeto a) [lo dispuesto en/lo previsto en/lo establecido "
     "en/lo dispuesto por]|(salvo/excepto) lo (dispuesto/previsto/establecido) (en/por)"},
    {Cue::TheForegoing, "lo anterior|ello|el (párrafo/apartado/inciso/artículo) (anterior/precedente)"},
    {Cue::However, "sin embargo|no obstante|excepcionalmente"},
    {Cue::Prevails, "(prevalece/prevalecen/prevalecerá/prevalecerán/prima/primará) sobre|(tiene/tendrá) "
                    "(prioridad/preferencia) sobre"},
    {Cue::DoesNotApply, "no se (aplica/aplican/aplicará/aplicarán)|no (es/son/será/serán) "
                        "(aplicable/aplicables/de aplicación)|no (rige/rigen/regirá/regirán)"},
    {Cue::IsExceptionTo, "es una excepción a"},
    {Cue::IsSubjectTo, "(queda/quedan/está/están) (sujeto/sujeta/sujetos/sujetas) a|(cede/ceden) ante"},
    {Cue::TheRest, "el resto (del/de este/de esta) (proyecto/contrato/reglamento/texto/ley)|el resto"},
    {Cue::RunsFrom,
     "(va/van/corre/rige/se extiende/se extenderá/dura) desde [que]|es el (período/periodo/tiempo/lapso) "
     "[que va/comprendido] (desde/entre) [que]|(comienza/empieza/se inicia) (con/cuando)"},
    {Cue::RunsUntil, "[y] hasta [que]|y (termina/finaliza/concluye) (con/cuando)"},
    {Cue::Lasts, "dura|durará"},
    {Cue::Recurs, "se repite una y otra vez"},
    {Cue::PartiesAre, "las partes son|la única parte es"},
    {Cue::IsSameAs, "(es/son) lo mismo que|(equivale/equivalen) a"},
    {Cue::IsKindOf, "(es/son) (una forma/una manera/un modo/un tipo/una clase/un caso) de"},
    {Cue::IsOppositeOf, "(es/son) lo (contrario de/opuesto a)"},
    {Cue::Exceed, "(superar/exceder/sobrepasar) [de] [los/las]|ser (superior/mayor) (a/de/que)"},
    {Cue::MoreThan, "más de|(superior/superiores/mayor/mayores) (a/de/que) [los]|que (supere/exceda) [de] "
                    "[los]|por encima de"},
    {Cue::LessThan, "menos de|(inferior/inferiores/menor/menores) (a/de/que) [los]|por debajo de"},
    {Cue::AtMost,
     "como máximo|hasta|no más de|no (superior/mayor) (a/de)|un máximo de|que no (supere/exceda) [de]"},
    {Cue::OtherThan, "distinto de"},
    {Cue::And, "y|e|así como"},
    {Cue::Or, "o|u|ni|y/o"},
    {Cue::But, "pero|sino"},
    {Cue::Aside, "incluyendo|(incluido/incluida/incluidos/incluidas)|en particular|tales como|conforme "
                 "[a]|de (acuerdo/conformidad) (con/a)|según|con arreglo a|a (fin/los fines/los "
                 "efectos/efectos) de|con el (fin/objeto) de|teniendo en cuenta|en (su/tal/ese/este) "
                 "caso|(cuando/si) (corresponda/proceda/correspondiere/corresponde)|en los términos de|por "
                 "ejemplo|entre (otros/otras)|en (este reglamento/esta ley/esta ordenanza)"},
    {Cue::Adverb, "también|asimismo|además|igualmente|siempre|entonces|en todo caso|en todo "
                  "momento|ya|previamente|expresamente|debidamente"},
    {Cue::Relative, "que|quien|quienes|(el/la/los/las) (cual/cuales)|cuyo|cuya|cuyos|cuyas"},
    {Cue::Whoever, "quien|quienes|(el/los/todo aquel/aquel/toda persona) que"},
    {Cue::Determiner,
     "el|la|los|las|un|una|unos|unas|cada|todo|toda|todos|todas|cualquier|su|sus|dicho|dicha|dichos|dichas|"
     "este|esta|estos|estas|ese|esa|tal|algún|alguna|alguno|ningún|ninguna|ninguno"},
    {Cue::Nobody, "nadie|ninguna (persona/parte)|ninguna de las partes"},
    {Cue::No, "ningún|ninguna"},
    {Cue::Anyone, "(una/la/toda/cualquier/cada) (persona/parte)|cualquiera|todos|(las/todas las) "
                  "personas|las partes|la persona interesada|cualquiera de las partes"},
    {Cue::Someone, "alguien|la otra parte"},
    {Cue::Some, "algún|alguna|otro|otra"},
    {Cue::Pronoun, "éste|ésta|éstos|él|ella|el mismo|la misma"},
    {Cue::Preposition,
     "de|a|en|con|por|para|sin|sobre|entre|desde|hasta|hacia|contra|bajo|ante|tras|durante|mediante|según"},
    {Cue::Of, "de|por [un importe de/un monto de/un valor de]"},
    {Cue::To, "a"},
    {Cue::By, "por"},
    {Cue::ForParty, "a|para|de"},
    {Cue::Negation, "no|ni|nunca|jamás|tampoco|nadie|nada|ausencia|salvo|excepto|solo|solamente|únicamente"},
    {Cue::Wait, "esperar|aguardar|dejar (pasar/transcurrir)"},
    {Cue::InEffect, "en (curso/vigor/marcha)|vigente|vigentes"},
    {Cue::Hedge, "debería|deberían|podría|podrían"},
    {Cue::Currency, "$|€|us $|usd|eur|euro|euros|peso|pesos|dólar|dólares"},
    {Cue::Article, "artículo|artículos|art|arts|cláusula|cláusulas"},
    {Cue::Filler, "de|a|en|con|por|para|y|se|le|lo|ser|estar|haber|sido|propio|propia|previo|previa|expreso|"
                  "expresa|correspondiente|respectivo|respectiva|mensual|mensualmente|íntegramente"},
    {Cue::Person, "persona|parte|inquilino|locador|locatario|empleado|empleador|socio|miembro|alumno|docente|"
                  "autoridad|municipalidad|municipio|ayuntamiento|comisión|consejo|junta|tribunal|juez|"
                  "empresa|asociación|estado|gobierno|organismo|cliente|vecino|huésped|dueño|titular|"
                  "personal|administración|dirección|universidad|biblioteca|club|paciente|menor|ciudadano|"
                  "ministerio|secretaría|policía|comunidad|consorcio|banco|puestero"},
    {Cue::Thing,
     "ley|reglamento|ordenanza|artículo|párrafo|capítulo|disposición|norma|contrato|acuerdo|resolución|"
     "decisión|aviso|informe|solicitud|documento|formulario|registro|información|dato|derecho|obligación|"
     "responsabilidad|plazo|canon|alquiler|depósito|precio|importe|pago|suma|multa|sanción|interés|cosa|"
     "servicio|producto|oferta|garantía|presupuesto|factura|publicación|publicidad|reclamo|reclamación|"
     "procedimiento|acción|omisión|incumplimiento|facultad|medida|cláusula|condición|certificado|recurso|"
     "sentencia|notificación|prescripción|constancia|acta|tasa|esto|ello"},
    {Cue::MassNoun, "lluvia|peligro|fuerza|urgencia|necesidad"},
    {Cue::Consent,
     "consentimiento|autorización|aprobación|permiso|aviso|preaviso|conformidad|acuerdo|notificación"},
    {Cue::Request, "solicitud|pedido|requerimiento|petición|recepción"},
    {Cue::Money, "multa|multas|recargo|interés|intereses|indemnización|costas"},
    {Cue::TimeOfDay, "noche|domingos|sábados|feriados|festivos"},
    {Cue::PlainDays, "corridos|corridas|naturales|consecutivos|calendario|seguidos"},
    {Cue::WorkingDays, "hábil|hábiles|laborable|laborables"},
    {Cue::LightVerb, "presentar|formular|interponer|celebrar|emitir|otorgar|conceder|enviar|prestar|expedir"},
    {Cue::EmptyVerb, "hacer|dar|realizar|efectuar|ocurrir|producir"},
    {Cue::StateVerb, "ser|estar|haber|tener|existir|poseer|consistir|contener|incluir|permanecer|superar|"
                     "exceder|pertenecer|carecer|necesitar|parecer|saber|vivir|residir|resultar|tratar"},
    {Cue::StandingVerb, "regir|obligar|subsistir"},
    {Cue::EventVerb,
     "terminar|comenzar|empezar|vencer|pasar|transcurrir|llegar|ocurrir|sonar|finalizar|concluir|caducar"},
    {Cue::MoneyVerb, "pagar|abonar|cobrar|exigir|percibir"},
});

} // namespace

Lexicon spanishLexicon()
{
    return {Language::Spanish,
            spanishFrames,
            {spanishCues.begin(), spanishCues.end()},
            spanishVerbs,
            spanishDerivations};
}

} // namespace fl
