// A field is an instruction and then, perhaps, a result. Either may hold other fields.

#include "model/import/docx/word_fields.h"

#include "model/import/docx/equation_field.h"
#include "model/import/name_set.h"
#include "model/import/symbol_fonts.h"
#include "model/system/code_pages.h"

namespace fl {

namespace {

/// Word allows no more.
constexpr size_t deepestField = 20;

QString symbolOfField(const FieldCode &code, Omissions &omissions)
{
    const QString written = code.arguments.value(0);
    const char32_t value =
        written.startsWith(u"0x", Qt::CaseInsensitive) ? written.toUInt(nullptr, 16) : written.toUInt();
    if (value < u' ' || value > QChar::LastValidCodePoint || QChar::isSurrogate(value) || code.option(u'j'))
        return {};
    const QString font = code.option(u'f').value_or(QString());
    if (value > 0xFF || code.option(u'u') || isSymbolFont(font))
        return shownIn(font, QString::fromUcs4(&value, 1), omissions);
    return fromCodePage(QStringLiteral("cp1252"), QByteArray(1, char(value))).value_or(CodePageText()).text;
}

} // namespace

void WordFields::begin()
{
    if (m_open.size() < deepestField)
        m_open.emplace_back();
    else
        ++m_beyond;
}

void WordFields::addInstruction(const QString &text)
{
    if (!m_open.empty() && m_beyond == 0)
        m_open.back().instruction += text;
}

void WordFields::setForm(FormField form)
{
    if (!m_open.empty() && m_beyond == 0)
        m_open.back().form = std::move(form);
}

void WordFields::startResult()
{
    static const NameSet live("AUTONUM AUTONUMLGL AUTONUMOUT FORMCHECKBOX LISTNUM");
    if (m_open.empty() || m_beyond > 0 || m_open.back().isAtResult)
        return;
    Field &field = m_open.back();
    field.isAtResult = true;
    field.isLive = live.has(FieldCode(field.instruction).name) || !field.form.entries.isEmpty();
}

bool WordFields::shows(const QString &text)
{
    for (auto field = m_open.rbegin(); field != m_open.rend(); ++field) {
        if (!field->isAtResult)
            field->instruction += text;
        if (!field->isAtResult || field->isLive)
            return false;
        field->hasResult |= !text.isEmpty();
    }
    return true;
}

QString WordFields::end(const std::function<ParagraphForm()> &paragraph)
{
    if (m_open.empty() || m_beyond > 0) {
        m_beyond = std::max(m_beyond - 1, 0);
        return {};
    }
    const Field field = std::move(m_open.back());
    m_open.pop_back();
    const FieldCode code(field.instruction);
    if (code.name.startsWith(u"AUTONUM"))
        return m_numbering.countAutonum(code, paragraph());
    if (code.name == u"LISTNUM")
        return m_numbering.countListnum(code, paragraph());
    if (code.name == u"SEQ") {
        const QString number = m_numbering.countSequence(code);
        return field.hasResult ? QString() : number;
    }
    return field.hasResult ? QString() : workedOut(field, code);
}

QString WordFields::workedOut(const Field &field, const FieldCode &code)
{
    // These show nothing, or only what belongs to the page.
    static const NameSet wordless(
        " ADDIN ADVANCE ASK NEXT NEXTIF NUMPAGES PAGE PRINT PRIVATE RD SECTIONPAGES "
        "SET SKIPIF TA TC XE");
    const int choice = field.form.choice.value_or(field.form.usualChoice);
    if (code.name == u"FORMCHECKBOX")
        return checkBox(choice != 0);
    if (code.name == u"FORMTEXT")
        return field.form.usualText;
    if (code.name == u"MACROBUTTON" || code.name == u"GOTOBUTTON")
        return code.rest.section(u' ', 1).trimmed();
    m_omissions.pictures |= code.name == u"INCLUDEPICTURE" || code.name == u"SHAPE";
    m_omissions.equations |= code.name == u"EQ";
    const QString shown = code.name == u"FORMDROPDOWN" ? field.form.entries.value(choice)
                          : code.name == u"SYMBOL"     ? symbolOfField(code, m_omissions)
                          : code.name == u"EQ"         ? equationOfField(code.rest)
                          : code.name == u"QUOTE"      ? code.arguments.join(u' ')
                                                       : QString();
    // A result that is stored and empty is what the page shows.
    const bool isSettled = field.isAtResult && code.name != u"FORMDROPDOWN" && code.name != u"SYMBOL";
    if (shown.isEmpty() && !isSettled && !wordless.has(code.name))
        m_omissions.unknown.addWhole(field.instruction);
    return shown;
}

void WordFields::endParagraph()
{
    m_beyond = 0;
    std::erase_if(m_open, [this](const Field &field) {
        if (!field.isAtResult)
            m_omissions.unknown.addWhole(field.instruction);
        return !field.isAtResult || field.isLive;
    });
}

} // namespace fl
