/** Words that people get wrong again and again, so that no number of uses vouches for them. Each follows its spelling. */
const MISSPELLINGS = `
absence: absense; accessible: accessable accesible; accidentally: accidently; accommodate: accomodate;
accommodates: accomodates; accompanied: accompagnied; achieve: acheive; achieved: acheived; acknowledge: acknowlege;
acquire: aquire; acquired: aquired; across: accross; actually: actualy; additional: addtional additonal aditional;
additionally: additionaly; address: adress; addresses: adresses; adjacent: adjecent; aggressive: agressive;
algorithm: algoritm algorithim; aligned: alligned; alignment: alignement allignment; allowed: allowd; allows: allowes;
a lot: alot; already: allready; also: allso; although: altough; always: allways; ambiguous: ambigious;
amount: ammount; analogous: analagous; and: adn; anything: anyting; apparent: apparant; appearance: appearence;
appropriate: apropriate approriate; arbitrary: arbitary abitrary; argument: arguement argumnet; arguments: arguements;
assignment: assignement; asynchronous: asyncronous asynchonous; at least: atleast; attribute: attribut;
automatically: automaticly automaticaly; auxiliary: auxillary auxilary auxilliary;
available: availible avaliable availabe; basically: basicly; because: becuase beacuse; been: beeen; before: befor;
beginning: begining; being: beeing; believe: beleive; between: betwen; boundaries: boundries; boundary: boundry;
caching: cacheing; calculate: calulate; cannot: cannnot; capabilities: capabilites;
character: charater charachter charactor; chosen: choosen; coming: comming; command: commmand comand; commit: committ;
committed: commited; committing: commiting; comparison: comparision; compatibility: compatability compatibilty;
compatible: compatable; completely: completly; concatenate: concatinate; configuration: configuraton configuation;
consistency: consistancy; consistent: consistant; contiguous: contigious contigous; continuous: continous;
continuously: continously; controlled: controled; controlling: controling; convenience: convinience;
convenient: convinient; corresponding: coresponding correspoding; currently: currenly curently;
default: defualt defaut; definitely: definately; definition: defintion; delimiter: delimeter delimitter;
delimiters: delimeters; dependencies: dependancies; dependency: dependancy; deprecated: depricated;
description: desciption decription; descriptor: desciptor discriptor; destination: destionation; determine: determin;
development: developement; different: diffrent differnt; disabled: diabled; dying: dieing; efficient: efficent;
embedded: embeded; environment: enviroment enviornment environement; equivalent: equivelant equivalant;
every time: everytime; exceed: excede; executable: executeable; existence: existance; existent: existant;
explicitly: explicitely explictly; extension: extention; extensions: extentions; failure: failuer; finally: finaly;
following: folowing follwing; formatted: formated; formatting: formating; forward: foward; from: fromt;
function: funtion fucntion; functionality: functionnality; further: futher; grammar: grammer;
guarantee: garantee gaurantee guarentee; guaranteed: garanteed gauranteed guarenteed; happened: happend;
height: heigth; hexadecimal: hexidecimal; hierarchy: heirarchy hierachy; identical: indentical;
identifier: indentifier; immediately: immediatly; implementation: implemention implmentation; implicitly: implicitely;
in between: inbetween; in order: inorder; independent: independant; independently: independantly;
information: infomation informations; initialize: initalize intialize; initialized: initalized intialized;
instead: insted intead; interrupt: interupt; interrupted: interupted; invocation: invokation; irrelevant: irrelevent;
laid: layed; length: lenght; library: libary; maintenance: maintainance maintenence; management: managment;
manually: manualy; maximum: maxium; mechanism: mechanisim; message: mesage; minimum: minumum mininum;
miscellaneous: miscelaneous miscellanous; necessarily: neccessarily; necessary: neccessary necesary neccesary;
negative: negativ; nonexistent: nonexistant; noticeable: noticable; occasionally: occassionally; occur: occure;
occurred: occured; occurrence: occurence occurance occurrance; occurrences: occurences occurances occurrances;
occurring: occuring; occurs: occurrs occures; omitted: ommitted omited ommited; optional: optionnal;
original: orginal; otherwise: otherwize; overridden: overriden; override: overide; overwritten: overwriten;
parallel: paralell parrallel; parameter: paramter paramater; parameters: paramters paramaters;
particular: particuliar; performance: performace; permanent: permanant; permissions: permisions;
persistent: persistant; possibility: possiblity; possible: posible possibile; precede: preceed; preceded: preceeded;
precedence: precendence precedance; precedes: preceeds; preceding: preceeding; preferably: preferrably;
preferred: prefered; presence: presense; previous: previos; primarily: primarely; privilege: priviledge privelege;
privileged: priviledged; privileges: priviledges priveleges; probably: propably probaly; proceed: procede;
process: proccess; processes: proccesses; programmatically: programatically; pronunciation: pronounciation;
propagate: propogate; propagated: propogated; pseudo: psuedo; publicly: publically; really: realy; receive: recieve;
received: recieved; receives: recieves; receiving: recieving; recommend: recomend reccomend;
recommended: recomended reccomended; recursively: recursivly; referred: refered; referring: refering;
regardless: regardles; relevant: relevent; remember: remeber; repetition: repitition; replacement: replacment;
resource: ressource; resources: ressources; respectively: respectivly; response: responce reponse;
responsible: responsable; retrieve: retreive; retrieved: retreived; safety: safty; separate: seperate;
separated: seperated; separately: seperately separatly; separates: seperates; separator: seperator;
separators: seperators; should: shoud; similar: similiar simliar; similarly: similarily; specifically: specificly;
specified: specifed specfied; specifies: specifes specifys; specifying: specifing; stopped: stoped;
structure: strucure; subsequent: subsequant; succeed: suceed; succeeded: succeded; success: sucess;
successful: succesful sucessful successfull; successfully: succesfully sucessfully successfuly; sufficient: sufficent;
supersede: supercede superseed; superseded: superceded superceeded superseeded; supersedes: supercedes superseeds;
support: suport; supported: suported; suppress: supress surpress; suppressed: supressed; suppresses: supresses;
surprise: suprise; symmetric: symetric; synchronous: syncronous; targeted: targetted; temporarily: temporarly;
than: thna; that: taht; the: teh hte; their: thier; threshold: threshhold treshold; through: throught;
throughout: thoughout; together: togther; transferred: transfered; transferring: transfering; transmitted: transmited;
truly: truely; typically: typicaly; unfortunately: unfortunatly; uninitialized: unitialized; unknown: unkown;
unnecessary: unneccessary unecessary; until: untill; up to: upto; useful: usefull; using: useing; usually: usualy;
variable: varible; verbose: verbos; visible: visable; whether: wheter wether; which: wich whcih; width: widht;
with: wiht; without: whithout withouth; writing: writting; written: writen;`

/** Pairs of a misspelling and the word that it stands for. */
export function misspellings(): [string, string][] {
  return [...MISSPELLINGS.matchAll(/(\w[\w ]*): ([\w ]+);/g)].flatMap(([, right = '', wrong = '']) =>
    wrong.split(' ').map((form): [string, string] => [form, right]),
  )
}
