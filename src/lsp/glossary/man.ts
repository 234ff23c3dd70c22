/** The macros of man(7). */
export const MAN = {
  '.TH name section [date [source [manual]]]':
    'Starts the page, and gives the words of its header and footer. `source` is the project and its version.',
  '.SH [heading]':
    'Starts a section, and ends any open list or indent. With no argument, the next line is the heading.',
  '.SS [heading]': 'Starts a subsection. With no argument, the next line is the heading.',
  '.P': 'Starts a paragraph at the present margin, which ends a tagged or indented one. The same as `.PP` and `.LP`.',
  '.PP': 'Starts a paragraph at the present margin, which ends a tagged or indented one. The same as `.P` and `.LP`.',
  '.LP': 'Starts a paragraph. An older spelling of `.P` and `.PP`.',
  '.TP [indent]':
    'Starts a tagged paragraph. The next line is the term, such as an option; the text after it is indented.',
  '.TQ': 'Adds one more term, on the next line, to the `.TP` before it, with no space between the two.',
  '.IP [mark [indent]]':
    'Starts an indented paragraph, with a bullet or number before it if one is given. Alone, it goes on with the item before.',
  '.HP [indent]':
    'Starts a paragraph whose lines after the first are indented. HTML shows it poorly; prefer `.TP` or `.SY`.',
  '.PD [distance]':
    'Sets the space before paragraphs and items. `.PD 0` closes them up, and `.PD` alone restores the space.',
  '.RS [indent]': 'Moves the margin to the right until the matching `.RE`. This is how lists are nested.',
  '.RE [level]': 'Moves the margin back to where the matching `.RS` found it, or to the given level of nesting.',
  '.EX': 'Starts an example: lines and spaces are kept as written, in a font of constant width, until `.EE`.',
  '.EE': 'Ends the example that `.EX` started.',
  '.LS type [compact [indent]]':
    'Starts a list of the type `definition`, `enumerated` or `itemized`, up to `.LE`. Only the newest groff has it.',
  '.LE': 'Ends the list that `.LS` started.',
  '.SY command [suffix]': 'Starts a synopsis: the command in bold, with later lines indented to clear it, until `.YS`.',
  '.YS': 'Ends the synopsis that `.SY` started.',
  '.OP option [argument]': 'Sets an optional part of a synopsis in brackets, the option bold and its argument italic.',
  '.B [text]':
    'Sets the text, or else the next line, in bold: for what is typed just so, such as commands and options.',
  '.I [text]':
    'Sets the text, or else the next line, in italics: for arguments, file names and emphasis. Terminals often underline it.',
  '.SM [text]': 'Sets the text, or else the next line, a little smaller. A terminal shows no difference.',
  '.SB [text]': 'Sets the text, or else the next line, smaller and in bold.',
  '.BI bold italic ...':
    'Joins its arguments without spaces, in bold and italics by turns. Usual for prototypes, and options with a value.',
  '.BR bold roman ...':
    'Joins its arguments without spaces, in bold and roman by turns. Usual for references: `.BR open (2),`.',
  '.IB italic bold ...': 'Joins its arguments without spaces, in italics and bold by turns.',
  '.IR italic roman ...':
    'Joins its arguments without spaces, in italics and roman by turns. It keeps punctuation upright: `.IR file ,`.',
  '.RB roman bold ...': 'Joins its arguments without spaces, in roman and bold by turns, as in `.RB [ \\-v ]`.',
  '.RI roman italic ...': 'Joins its arguments without spaces, in roman and italics by turns, as in `.RI [ file ]`.',
  '.UR url': 'Starts a link. The lines up to `.UE` are its text; with none, the URL is shown alone.',
  '.UE [punctuation]': 'Ends the link that `.UR` started. The argument follows it with no space.',
  '.MT address': 'Starts a link to an email address. The lines up to `.ME` are its text.',
  '.ME [punctuation]': 'Ends the email link that `.MT` started. The argument follows it with no space.',
  '.MR name section [punctuation]':
    'Refers to another page, as a link where the output has links. groff before 1.23 drops the line.',
  '.AT [version [release]]': 'Names a release of AT&T Unix in the footer. Obsolete: give the source to `.TH`.',
  '.UC [version]': 'Names a release of BSD in the footer. Obsolete: give the source to `.TH`.',
  '.DT': 'Puts the tab stops back to their usual places.',
  '.IX entry': 'Notes an entry for a printed index, as pod2man does. It shows nothing.',
  '.DS': "Starts a display, in some vendors' macros. It is not portable; prefer `.EX` or `.nf`.",
  '.DE': 'Ends the display that `.DS` started.',
}
