// Made by scripts/dictionary.js; do not edit. The words are from SCOWL, whose notices are in NOTICE.

/** The words that a typo is taken to stand for, by length. */
export const COMMON_WORDS: readonly string[] = [
`
`,
`
a
`,
`
am an as at ax be by cs do eh em go ha he ho id if in is it me my no of oh on or pi re so to up us we
`,
`
ace act add age ago aid aim air all amp and any apt arc are arm art ash ask ass ate axe bad bag ban bar bat bay bed
beg bet bid big bin bit bob bog bow box boy bug bus but buy bye cam can cap car cat con cow cry cue cup cut day did
die dig dim dip doe dog don dot dry due dug ear eat egg ego end era err eye fan far fat fed fee few fit fix fly fog
for fry fun fur gap gas gay get gig gin god got gum gun gut guy had ham has hat hay her hes hey hid him hip his hit
hog hot how huh hum hut ice ill ink ion its jam jet job joy ken key kid kit lab lad lag law lay led leg let lid lie
lip lit log lot low mad man map may men met mix mob mod mom mud mug mum nay net new nil nor not now nun nut oar odd
off oil old one opt our out owe own pad pan par pat pay pen per pet pie pig pin pit pop pot pro pub pun put rag ram
ran rat raw ray red rid rip rod rot row rub run sad sat saw say sea see set sex she shy sic sin sir sit six sky sod
son spy sue sum sun tab tag tap tax tea ten the thy tie tin tip toe ton too top toy try two ugh ups use van vat vet
via war was way wed wee wet who why win wit won wow yes yet you
`,
`
able acid acts adds aged ages aids aims akin alas ally also arch area arms army arse arts asks atom aunt away axes
axis baby back bags bake ball band bang bank bans bare bark bars base bash bass bath baud beam bean bear beat beds
beef been beer bell belt bend bent best beta bets bias bids bill bind bird bite bits blew blob blow blue boat bobs
body bogs boil bold bolt bomb bond bone book boom boot bore born boss both bout bowl boys bred buck bugs bulb bulk
bull bump burn bury bush buss bust busy buys byte cage cake call calm came camp cans cant caps card care cars case
cash cast cats cave cell cent chap char chat chew chip chop cite city clip clog club clue coal coat code coin coke
cold come cook cool cope copy core corn cost cosy cows cozy crap crew crop cube cult cums cups cure cute cuts daft
damn damp dare dark dash data date dawn days dead deaf deal dear debt deck deed deem deep defy deny desk dial dice
died dies diet digs dine dire dirt disc dish disk dive does dogs dole done dons doom door dose dots down drag draw
drew drip drop drug drum dual duck duff dull duly dumb dump dust duty each earn ears ease east easy eats echo edge
edit eggs egos else emit ends envy epic ergo even ever evil exam exit eyes face fact fail fair fake fall fame fans
fare farm fast fate fear feat feed feel fees feet fell felt file fill film find fine fire firm fish fits five flag
flat flaw flew flip flow foam fold folk fond font food fool foot fork form foul four free frog from fuel full fume
fund fuse fuss gain game gang gaps gasp gate gave gear gene gets gift girl give glad glow glue goal goat gods goes
gold golf gone good gown grab gray grew grey grid grim grip grow gulf guns guts guys hack hail hair half hall halt
hand hang hard harm hash hate hats have hazy head heap hear heat heel held hell help herd here hero hide high hill
hint hire hits hold hole holy home hook hope horn host hour huge hung hunt hurt icon idea idle inch info into iron
item jack jail jams jazz jerk jest jobs join joke jump junk jury just keen keep kept keys kick kids kill kind king
kiss kits knee knew know labs lack lady laid lain lake lamp land lane lark last late lawn laws lays lazy lead leaf
leak lean leap left legs lend lens lent less lest lets lied lies life lift like limb line link lion lips lisp list
live load loan lock logo logs long look loop lord lose loss lost lots loud love luck lump lung lurk lust made mail
main make male mans many maps mark mask mass mate maze meal mean meat meet melt mend menu mere mess mice mild mile
milk mill mind mine mint miss mist moan mock mode mold mole mood moon more most move much muck mugs must myth nail
name near neat neck need nest nets news next nice nick nine node none noon norm nose note noun null numb nuns nuts
obey odds omit once ones only onto onus open opts opus oral ours over owed owes owns pace pack pads page paid pain
pair pale pant park part pass past path pays peak peer pens pick pigs pile pill pink pins pint pipe pity plan play
plea plot ploy plug plus poem poet poke pole poll pool poor pope pops pork port pose post pour pray pull pulp pump
puns punt pure push puts putt quit quiz race rack rage raid rail rain rang rank rant rape rare rash rate rats rave
read real rear rely rend rent rest rice rich ride rids ring riot rips rise risk road rock rode role roll roof room
root rope rose rout rows rude ruin rule rung runs rush sack safe saga said sail sake saki sale salt same sand sane
sang sank save says scan scum seal seat sect seed seek seem seen sees self sell send sent sets sexy shed ship shoe
shop shot show shut sick side sigh sign sine sing sink sins site sits size skin skip slag slid slim slip slot slow
smug snag snow soap sock soft soil sold sole solo some song sons soon sore sort soul soup span sped spin spit spot
spur star stay stem step stir stop stun such sued sues suit sums sung sunk sure swam swap swim swum tabs tack tail
take tale talk tall tame tank tape task taxi team tear tell tend tens term test text than that thee them then they
thin this thou thus tick tidy tied ties tile till time tins tiny tips tire toad toes told toll tome tone tons took
tool tops tore torn toss tour town toys trap tray tree trek trip true tube tune turn twin type tyre ugly undo unit
unto upon urge used user uses vain vans vary vast vein vend verb very vice view vile void vote wade wage wait wake
walk wall want ward warm warn warp wars wary wash wave ways weak wear weds week well went were west wets what when
whim whom wide wife wild will wind wine wing wins wipe wire wise wish with wive woke wolf wont wood word wore work
worm worn wrap wren yard yawn year yeti your zero zone zoom
`,
`
abide abort about above abuse acorn acted actor acute adapt added admit adopt adult after again agent aging agony
agree ahead aided aimed alarm album alert alias alien align alike alive allow alone along aloud alpha alter amaze
amber amend among ample amuse angel anger angle angry annoy apart appal apple apply areas arena argue arise armed
arose array arrow ashes aside asked asset atlas atoms audio audit avoid await awake award aware awful axiom backs
badge badly baked bakes balls banal bands banks barks based bases basic basis batch baths beach beans beard bears
beast beats beers began begin begun being bells below bench bends bible bigot bills binds birds birth bison bites
black blade blame blank blast blend bless blind blink bliss blobs block blood blown blows blues blurb board boats
bogus boils bombs bones bonus books boost boots bored bores borne bound boxed boxes brace brain brake brand brass
brave bread break breed brick brief bring broad broke brown brush brute bucks buggy build built bulbs bunch burns
burnt burst buses buyer bytes cable cache cakes calls camel camps canon cards cared cares caret carry cased cases
casts catch cater cause cease cells certs chain chair chalk chaos chaps charm chars chart chase chats cheap cheat
check cheek cheer chess chest chews chief child chips choir choke chomp chops chord chose chuck chunk cider circa
cited cites civil claim clamp clang clash class clean clear click cliff climb clips clock clone close cloth cloud
clubs clues coach coast coats coded coder codes coins colon color comes comic comma cooks cools coped copes cores
costs cough could count court cover crack craft cramp crash crass crawl crazy cream creed creep cried cries crime
crisp crops cross crowd crown crude cruel crush crypt cubic cured cures curly curry curse curve cycle cynic daily
damns dance dared dares dated dates datum deals dealt death debug decay deeds deems defer deity delay delta dense
depth deter devil dials diary digit dined diner dines dirty disco discs disks ditch ditto dived dives dodge dogma
doing dooms doors doses doubt dozen draft drags drain drama drank drawn draws dread dream dress dried dries drift
drill drink drips drive drops drove drown drugs drums drunk ducks dummy dumps dusty dwarf dying eager eagle early
earns earth eases eaten eater edges edits eight eject elect elide elite email embed emits emoji empty ended enemy
enjoy ensue enter entry epoch equal equip erase error essay ether ethic evens event every evils exact exams exist
exits expat extra faced faces facet facts fails faint fairy faith faked falls false fancy farce fatal fault favor
fears feeds feels fence fetch fever fewer fiber fibre field fifth fifty fight filed files fills films final finds
fined finer fines fired fires firms first fiver fixed fixes fizzy flags flame flash flaws fleet flesh flied flies
flips float flock flood floor flour flown flows fluid flush flute focus folds folio folks fonts foods fools force
forgo forks forms forth forty forum found frame frank fraud freak freed frees fresh fried fries frogs front frown
froze fruit fudge fully fumes funds funny furry fussy fuzzy gains games gamma gated gates gauge gears genes genre
ghost giant gifts girls given gives glass glean globs glory glove glows glyph gnome goals going goods goody grabs
grace grade graft grain grand grant graph grasp grass grave great greed green grief grind grips groan gross group
grown grows guard guess guest guide guilt habit hacks hairs hairy halls halts halve hands handy hangs happy hardy
harsh hasty hated hates havoc heads heard hears heart heats heavy heels hello helps hence hertz hided hides hills
hints hired hires hobby holds holes homes honey honor hooks hoped hopes horde horse hosts hotel hours house human
humor hunks hunts hurry hurts hyper icons ideal ideas idiom idiot image imply inane incur index infer infix inner
input inter irate irony issue items jeans jelly jerry joins joint joked jokes jolly judge juice jumbo jumps keeps
keyed kicks kills kinds kings knees knife knock known knows label labor lacks lager lands large laser lasts later
laugh layer leach leads leaks leans learn lease least leave legal lemon lends level libel lifts light liked likes
limbs limit lined lines links linux lists liter litre lived liver lives loads loans lobby local locks lodge logic
login logos longs looks loops loose lords lorry loses lousy loved lover loves lower loyal lucky lumps lunch lungs
lurks lying lyric macro magic mails mains maize major maker makes males mania march marks marry masks match maybe
mayor meals means meant media meets mends menus mercy merge merit merry messy metal meter metre metro micro might
miles mimic minds mined mines minor minus mists mixed mixes moans modal model modem modes money month moons moral
moron motor motto mould mount mouse mouth moved moves movie mucks multi mummy music myths nails naive naked named
names nasty needs nerve nests never newer newly nicer nicks night ninja ninth noble nodes noise noisy nonce north
noses notch noted notes nouns novel nulls nurse obeys occur ocean octal octet oddly offer often older omega omits
onion opens opera opted optic orbit order organ other ought outer owing owned owner ozone packs paged pager pages
pains paint pairs panel panes panic pants paper parks parse parts party paste patch paths pause payed peace peaks
pedal peeks peers pence pends penny petty phase phone photo piano picks picky piece piles pills pilot pinch pints
piped pipes pitch pivot pixel pizza place plain plane plans plant plate plays plots plugs poems poets point polar
poles polls pools popup ports posed poses posts pound pours power prays press price pride prime print prior prise
prize probe prone proof prose proud prove proxy prune pulls pulse pumps punch punts pupil purge putts queen query
quest queue quick quiet quirk quite quits quota quote rabid raced races racks radar radio radix raids rails rains
raise range ranks rants rapid rarer rated rates ratio raved raves razor reach react reads ready realm refer regex
reign relax relay relic remap rends renew reply rerun reset rests retry reuse rhyme rides right rigid rings risen
rises risks risky rival river roads robin robot rocks rogue roles rolls roman rooms roots rough round route routs
royal ruins ruled ruler rules rumor rural rusty sacks sadly safer sails saint sales salts sauce saved saver saves
scale scans scare scarf scene scope score scrap screw seals seats sects seeds seeks seems sells sends sense serve
setup seven sexes shade shake shaky shall shame shape share sharp shear sheds sheep sheer sheet shelf shell shift
shine shiny ships shirt shock shoes shone shook shoot shops short shots shout shove shown shows shuts sided sides
sieve sight sigma signs silly since sings sinks sites sixth sixty sized sizes skill skips skirt skull slack slang
slant slash slave sleep slept slice slide slips slope slots slows small smart smash smell smile smith smoke snack
snail sneak sniff snoop sober socks solar soles solid solve songs sorry sorts souls sound south space spans spare
spawn speak specs speed spell spelt spend spent spies spike spill spins spite spits split spoil spoke spoof spool
sport spots spout spray squad stack staff stage stair stake stale stall stamp stand stare stark stars start stash
state stats stays steal steam steel steep steer stems steps stick stiff still stirs stock stole stone stood stops
store storm story straw stray strip stubs stuck study stuff stuns stunt style sugar suing suite suits sunny super
swamp swaps swear sweat sweep sweet swept swift swims swing sword swore sworn table tacks tails taint taken taker
takes tales talks tally tanks tapes tasks taste taxes teach teams tears teeth tells tempo tempt tends tense tenth
terms terse tests texts thank theft their theme there these theta thick thief thing think third thorn those thous
three threw throw thumb ticks tiger tight tilde tiled tiles timed timer times tired tires title toast today token
tones tools tooth topic total touch tough tower towns trace track trade trail train traps trash tread treat trees
trend trial tribe trick tried tries trims trips troop truck truly trunk trust truth tubes tuned tunes tuple turns
tutor tweak twice twins twist tying typed types typos tyres uncle under undid unify union unite units unity unmet
unset until unzip upper upset urban urged urges usage users using usual utter vague valid value valve vends venue
verbs versa verse vicar video views vinyl virus visit vital vocal voice vomit voted voter votes vouch vowel waded
wades wages waits waked wakes walks walls wants warms warns warps waste watch water waved waves wears weary wedge
weeks weigh weird whale wheel where which while white whole whoop whose wider width wills winds wines wings wiped
wipes wired wires wiser witch witty wives woken woman women woods words works world worms worry worse worst worth
would wound wraps wrath wreck wrist write wrong wrote yahoo yards years yield young yours youth zeros zones
`,
`
aborts abroad abrupt absent absorb absurd abused abuses accent accept access accord accuse across acting action active
actors actual adapts addict adding adhere adjust admire admits adopts adults advent advert advice advise aerial affair
affect affine afford afraid afresh ageing agency agenda agents agreed agrees aiding aiming alarms albeit albums alerts
aliens aligns allege allies allows almost alters always amazed amazes amends amount amused amuses analog anchor angels
angles animal annoys annual anorak answer anyhow anyone anyway apache apathy appall appals appeal appear append arcade
arcane arenas argued argues arisen arises arming around arrays arrest arrive arrows artist ascend ascent ashcan asking
asleep aspect assert assess assets assign assist assort assume assure atomic attach attack attain attend author autumn
avoids awaits awards axioms babies backed backup baffle baking ballet ballot banana banned banner barely barked barred
barrel bashed bashes basics basing basket basses battle beards beasts beaten beauty became become before begins behalf
behave behind beings belief belong benign beside better beware beyond biased biases bigger binary bisect bishop biting
bitmap bitten bitter blacks blades blamed blames blanks blasts blocks bloody blurry boards bodies bogged boggle boiled
bombed booked booted border boring borrow bother bottle bottom bought bounce bounds braced braces brains brakes branch
brands breach breaks breath breeds breeze bricks bridge bright brings broken broker browse brutal bubble bucket budget
buffer bugger builds bullet bumped bundle burden buried buries burned bursts busses butter button buyers buying bypass
cabled cables cached caches called caller camera campus cancel cancer cannot canvas capped carbon career caring carpet
carrot casing castle casual caters cattle caught causal caused causes caveat ceased ceases censor center centre chains
chairs chance change chapel charge charms charts chased chases cheats checks cheers cheese cheque cherry chewed choice
choose choral chorus chosen chroma chrome chucks chunks church cinema cipher circle cities citing claims clause cleans
clears clever clicks client climbs clinic clique clocks cloned clones closed closer closes closet clothe clouds clumsy
coarse coding coerce coffee coined collar colons colony colors colour column combat comedy comics coming commas commit
common compel comply concur condom confer convey cooked cookie cooled copied copies coping copper corner corpse corpus
cosine cosmic costed costly cotton counts county couple course courts cousin covers cracks cramps crawls create credit
crimes crisis crisps critic crowds cruise crunch crying cuckoo cuddly curing curses cursor curves custom cutoff cycled
cycles cyclic daemon dagger damage damned danced dances danger daring darker dashed dashes dating deadly dealer deaths
debate debugs decade decent decide decode deduce deemed deeper deeply defeat defect defend define degree delays delete
deltas demand demise denial denied denies denote depend deploy depths deputy derive desert design desire detach detail
detect device devise devoid devote dialed dialog diesel differ digest digits dining dinner direct dishes dismal dither
divert divide divine diving docker doctor dollar domain donate doomed dotted double doubly doubts dozens drafts dragon
drains dreads dreams dreamt dreary drinks drivel driven driver drives drowns drying dumped dumper duplex during duties
earned easier easily eating echoed echoes edited editor effect effort egress eighth either elapse elects eleven elicit
elided emails embeds emboss emerge empire employ enable encode ending energy engage engine enjoys enough enroll ensure
entail enters entire entity equals equate equips erased eraser erases errata errors escape essays estate ethics ethnic
evened evenly events evolve exceed except excess excite excuse exempt exists exited exotic expand expect expert expire
expiry export expose extant extend extent extern extras fabric facing factor failed fairer fairly faking fallen family
famine famous farmer faster father faucet faults faulty favors favour feared fedora feeble fellow female fenced fences
fender fewest fibers fibres fiddle fields fierce fights figure filing filled filler filmed filter filthy finals finder
finest finger fining finish finite firing firmly fiscal fished fishes fitted fixing flames flavor flawed flight floats
floods floors floppy flowed flower fluent fluffy flying folded folder follow fooled footer forbid forced forces forest
forget forgot forked formal format formed former forums fossil fought founds fourth frames freaks freely freeze french
friend fringe frowns frozen fruits frying fulfil fuller funded fusion futile future gained galaxy garage garble garden
gather geared gender genius gentle gently german getter giving gladly glance gleans glitch global glossy gloves glowed
glyphs golden google gopher gospel gossip gotten govern grades grafts grands grants graphs greasy greedy grinds ground
groups growth guards guests guided guides guilty guinea guitar gutter habits hacked hacker halted halved halves hammer
handed handle hanged hangup happen harden harder hardly hashed hashes hassle hasten hating hatred having hazard headed
header health hearts heated heaven height helmet helped helper hereby herein heresy heroes heroic heroin hidden hiding
higher highly hinted hiring holder hollow honest honors honour hooked hoping hordes horrid horror horses hosted housed
houses hugely humane humans humble humbly humour hungry hunted hushed hybrid hyphen ideals idioms idiots ignore images
immune impact impair impend import impose inches income incurs indeed indent induce infant infect infers inform inject
injure injury inline inputs insane insect insert inside insist insult insure intact intake intend intent intuit invade
invent invert invest invite invoke ironic island issued issuer issues italic itself jacket jammed jargon jitter joined
joints joking judged judges jumped jungle junior keeper kernel kettle keying keypad kicked kidded kidnap kidney killed
killer kindly knight knocks labels labour lacked ladder ladies lambda landed laptop larger lasers lasted lastly lately
latest latter laughs launch lawyer layers laying layout lazily leaded leader league leaked leaned learns learnt leases
leaved leaves legacy legend length lenses lesser lesson lethal letter levels liable lifted lights likely liking limits
linear linger lining linked linker liquid liquor listed listen litter little lively livest living loaded loader locale
locals locate locked logged logger logins logout lonely longer looked lookup looped losing losses louder loudly lovely
lovers loving lowers lowest lurked luxury lyrics macros mailed mailer mainly makers makeup making manage mangle manned
manner manual mapped mapper margin marked marker market markup masked masses massif master matrix matter mature maxima
median medium melody member memory mended mental merely merged merges merits messed messes meters method metres metric
metros midday middle midway mighty mildly mimics minded mining minute mirror misery misled missed misses misuse mixing
moaned mobile models modems modern modest modify module moment monkey months morals morons mortal mosaic mostly mother
motion motive motors mounts movies moving mucked muddle mumble murder muscle museum mutate mutter mutual myself mystic
nailed namely naming narrow nation native nature nearby nearer nearly neatly needed needle negate nerves nested neural
newest nibble nicely nicest nicked nights nobody noises normal notice notify noting notion novels novice number nurses
obeyed object oblige obsess obtain occupy occurs octave octets oddity offend offers office offset oldest online onward
opaque opcode opened openly operas oppose opting option opuses orange orders organs orient origin orphan others outcry
output outset overly owners owning oxygen packed packet padded pagers paging paints paired palace panels panics papers
parade pardon parent parity parked parody parrot parsed parser parses partly passed passes pasted patent paused pauses
paying peanut pedant pencil pended people period permit person peruse petrol phased phases phoned phones photos phrase
physic picked pieces pigeon pinged pinned pinyin piping pixels pizzas placed places plague planar planes planet plants
plates played player please plenty plugin plural pocket poetic poetry points poison police policy polish polite polled
poorer poorly popped ported porter posing postal posted poster potato pounds poured powder powers praise prayed prayer
preach prefer prefix preset pretty priced prices priest primes prince prints prises prison prizes probed probes profit
prompt proofs proper proved proven proves pruned prunes pseudo public pulled pulses pumped punish pupils purely purged
purity purple pursue pushed pushes putted puzzle python queens queued queues quirks quotas quoted quotes rabbit racial
racing racism racist racket radial radios radius rained raised raises random ranged ranges ranted rarely rarest rather
rating ratios rattle raving reacts reader really realms reaped reason reboot recall recent recipe reckon recode record
redraw reduce refers refine reflex reform refund refuse refute regain regard regime region regret reject relate relays
relied relief relies reload remain remark remedy remind remote remove rename render renews reopen repack repair repeat
repent replay report reread rescue reseed resend resent resets reside resign resist resize resort rested result resume
retail retain retire return reused reuses reveal revert review revise revoke revolt reward rewind rework rhythm ribbon
richer ridden riding rights ringed ripped ripple rising risked ritual rivals rivers robots robust rocket rolled rooted
rotate rotten rounds routed router routes rubber ruined rulers ruling rumors rumour runner rushed rushes sacked sacred
sadden safely safest safety sailed salary sample sanity satire saving saying scalar scaled scaler scales scarce scared
scares scenes schema scheme school scoped scopes scored scores scotch scraps scream screen screws script scroll sealed
search season second secret sector secure seeded seeing seemed seldom select sender senior senses sequel serial series
sermon served server serves settle setups severe sexist sexual shades shadow shaken shakes shaped shaper shapes shared
shares sheets shells shelve shifts shined shines shocks shoots shorts should shouts showed shower shrink shrunk sicken
siding sights signal signed signer silent silver simple simply sinful singer single singly sister sizing sketch skills
slaves sleeps sliced slices slides slight slogan sloppy slowed slower slowly smells smelly smiled smiles smoked smoker
smokes smooth sneaks sneaky social socket solely solved solves sooner sordid sorted sought sounds source spaced spaces
spares sparse spawns speaks speech speeds spells spends sphere spigot spiral spirit splice splits spoils spoilt spoken
sports sprang spread spring sprung square squash stable stacks staged stages stairs stamps stance stands stanza staple
stared stares starts starve stated states static status stayed steady steals steers stereo sticks sticky stitch stocks
stolen stones stored stores storey storms strain stream street stress strict stride strike string strips strive stroke
strong struck studio stuffs stupid styled styles submit subset subtle subtly subway sudden suffer suffix suited suites
summed summer sundry superb supply surely survey swamps swears sweats sweeps switch symbol syntax system tables tacked
tackle tactic tagged tailor taints takers taking talent talked tandem target tasted tastes taught teapot teared telnet
temper temple tempts tended tender tennis tenths termed terror tested tester thanks thawed theirs themes theory theses
thesis thieve things thinks thirst thirty though thread threat throat thrown throws thrust thusly ticket tidied tidies
tildes tiling timely timers timing tiring titles toggle toilet tokens tomato tongue topics totals toward towers traced
tracer traces tracks traded trades tragic trails trains travel treats treaty trends trendy trials tribes tricks tricky
trifle triple tripos trivia troops trucks trunks trusts trusty truths trying tuning tunnel tuples turned tweaks twelve
twenty twists typing uglier umlaut unable unbind undoes undone unduly uneasy uneven unfair unions unique united unites
unless unlike unlink unload unlock unpack unread unsafe unseen unsent unsure untidy untrue unused unwind unwise unzips
update upload upsets upshot upside upward urgent urging usable usages useful vacuum valley valued values valves vanish
varied varies vastly vector vended vendor venues verbal verify verses versus vessel viable victim videos viewed viewer
violin virgin virtue vision visits visual voices volume voters voting vowels wading waffle waited waived waking walked
wallet wander wanted warmed warned warped washed washes wasted wastes waters waving weaken weaker wealth weapon weasel
wedded weekly weight whales wheels whence whilst whisky whites wholly whoops wicked widely widest widget widths wildly
willed winded window winner winter wiping wiring wisdom wisely wisest wished wishes within wizard wombat wonder wooden
worded worked worker worlds worthy wrecks writer writes wrongs yanked yearly yellow yields zeroed zeroth zipped zombie
`,
`
abandon ability abolish aborted absence absorbs abusing abusive abysmal accents accepts accords account accused
accuses achieve acquire acronym actions acyclic adapted adapter adaptor addicts address adhered adheres adjusts
adopted advance adverse adverts advised adviser advises advisor affairs affects against airport alarmed alcohol
algebra aliased aliases aligned alleged alleges allowed already altered amateur amazing ambient amended amongst
amounts amusing anagram analogs analogy analyse analyst analyze anarchy anatomy anchors ancient android anguish
animals annoyed anomaly anoraks another answers antique anxious anybody anymore anytime apology appalls appeals
appears appends applied applies appoint approve apropos archaic archive arguing arising arrange arrests arrival
arrived arrives article artists ascends ashamed aspects assault asserts assigns assists assorts assumed assumes
assured assures atheism atheist attacks attempt attends attract audible audited augment authors average avoided
awaited awarded awfully awkward backend backing backlog backups badness baffled baffles baggage bailout balance
bananas banding banning bargain barking baroque barrier barring bashing bastard batches battery bearded bearing
beating because becomes bedroom behaved behaves beliefs believe belongs beloved bending beneath benefit besides
betting between biasing bicycle bidding biggest bigoted bigotry billion binding biology biscuit bitmaps bitmask
bitwise bizarre blaming blanket blasted blatant blended blessed blesses blindly blocked blowing blurred bogging
boggles boiling bombing bonding booking booklet boolean booting borders boredom borrows bothers bottles bounded
bracket branded breaker breathe brevity bridged bridges briefly brigade broader broadly brother brought browsed
browser browses buckets buffers buggers builder builtin bullets bumping bundled bundles burning burying buttons
cabbage cabinet cabling caching callers calling cameras cancels capable capital captain caption capture careers
careful carried carrier carries carrots cartoon cascade casting catalog catches catered causing caution caveats
ceasing cedilla ceiling censors centers central centred centres century certain certify chained chamber chances
changed changes channel chaotic chapter charged charges charity charmed charset charter chasing chatted cheaper
cheaply cheated checked checker chemist chequed chequer cheques chewing chicken choices chooses chopped chucked
chunked ciphers circles circuit citizen claimed clamped clarify clarity clashes classed classes classic clauses
cleaned cleaner cleanly cleanup cleared clearer clearly clicked clients climate climbed clipped clobber cloning
closely closest closing closure clothed clothes cluster clutter cobbler coexist coining collate collect college
collide colored colours columns combine comfort command comment commits commons compact company compare compass
compels compete compile complex compose compute conceal concede concept concern concert concise condemn condone
conduct confess confine confirm conform confuse congest connect consent consist console consult consume contact
contain contend content contest context contour control convert conveys convict cookies cooking cooling copious
copying corners corpses correct corrupt costing council counsel counted counter country coupled couples courage
courier courses covered cracked cracker crafted cramped crashed crashes crawled created creates creator credits
cricket critics cropped crossed crosses crowded crucial cruelty cruised cruises crushed crushes cryptic crystal
culprit culture cumming cunning curious current cursors curtain custard customs cutting cycling cyclist cynical
daemons damaged damages damning dancing dangers darling dashing daytime dealers dealing debated debates decades
decided decides decimal declare decline decoded decoder decodes decrypt deduced deduces deeming deepest default
defeats defects defence defends defense defined defines deflate degrade degrees delayed deleted deletes delight
delimit deliver demands denoted denotes density dentist denying depends deposit depress deprive derange derived
derives descend descent deserts deserve designs desired desires desktop despair despise despite destine destroy
details detects detract develop deviate devices devious devised devises devoted devotes diagram dialect dialing
dialled diamond dictate differs digests digging digital dignity dilemma directs disable discard discern discuss
disease disgust dislike dismiss display dispose dispute disrupt distant distort disturb diverse diverts divided
divides divisor divorce doctors dollars domains donated donates dooming dormant dotting doubled doubles drafted
dragged drained drastic draught drawing dreaded dreamed dressed dresses dripped drivers driving dropped drowned
drunken dubious dumping dustbin dynamic eagerly earlier earning easiest eastern echoing ecology economy editing
edition editors educate effects efforts elapsed elapses elderly elected elegant element elicits elitist emerged
emerges eminent emitted emotion employs emptied empties emulate enabled enables enclose encoded encoder encodes
encrypt endings endless enemies enforce engaged engages engines english enhance enjoyed enlarge enquire enquiry
ensured ensures entails entered entitle entries entropy environ episode epsilon equally equates erasing erratic
escaped escapes essence eternal ethical evening evident evolved evolves exactly examine example exceeds excepts
excerpt excited excites exclude excuses execute exhaust exhibit existed exiting expands expects expense experts
expired expires explain explode exploit explore exports exposed exposes express extends extents extract extreme
factors factory factual faculty failing failure fainter fairest fallacy falling falsely fantasy farmers farther
fascist fashion fastest fathers fatuous faulted favored favours fearing feature federal feeding feeling fellows
females fenders fetched fetches fiction fiddled fiddles fifteen fighter figured figures filling filming filters
finally finance finding fingers firstly fishing fitting fixture flagged flashed flashes flatten flavors flavour
flawing flicker flipped floated flooded flowers flowing flushed flushes focused focuses folders folding follows
fooling foolish footers footing forbade forbids forcing foreign forests forever forgave forgets forgive forking
formats forming formula fortune forward founded foundry fractal fragile framing frankly frantic freedom freeing
freeway freezer freezes freshly friends frowned fulfill fulfils fullest funding funeral funnier further fuzzing
gaining garbage garbled garbles gardens gateway gathers gearing general generic genetic genuine geology gesture
getting ghastly glasses gleaned glowing goodbye goodies governs grabbed gradual grained grammar granted graphic
gravity greater greatly grosses grossly grounds grouped growing guarded guessed guesses guiding hackers hacking
haircut halfway halting halving handful handier handing handled handler handles hanging happens happier happily
hardens hardest harmful harmony harness hashing hazards headers heading healthy hearing heating heavens heavier
heavily heights helpers helpful helping herring herself hideous highest highway himself hinting history hitting
holders holding holiday honesty honored honours hooking hopeful horizon horrify hostile hosting hottest housing
however hundred hunting hurting husband hyphens ideally idiotic ignored ignores illegal illness imagine imitate
immense immoral impacts impairs impends implied implies imports imposed imposes impress improve impulse inbound
incline include indents indexed indexes indices induced induces indulge inertia inexact infects inflate inflict
informs ingress inhabit inherit inhibit initial injured injures inquire inquiry insects inserts insight insists
insofar inspect inspire install instant instead insults integer intends intense interim invaded invades invalid
invents inverse inverts invited invites invoked invokes involve islands isolate issuing italics iterate jackets
jamming jealous jellies joining jointly journal journey judging jumping justice justify keeping kernels kerning
keyring keyword kicking kidding kidnaps killing kingdom kitchen knocked knowing labeled lacking landing largely
largest lasting latency laughed lawyers layered layouts leaders leading leaflet leakage leaking leaning learned
leather leaving lecture legally legible leisure lending lengths lengthy lenient lesbian lessons letters letting
lexical liaison liberal liberty library licence license lifting lighted lighter lightly limited limiter linkage
linkers linking listens listing literal loaders loading locales locally located locates locator locking logging
logical longest looking lookups looping loosely loosens lorries loudest lowered luckily luggage lunatic lurking
machine madness magenta magical mailbox mailing managed manager manages mandate mangled mangles mankind manning
manuals mapping margins marital markers markets marking married marries martian masking massive masters matched
matcher matches matters maximal maximum meaning measure medical mediums meeting members mending mention mercury
merging message messing methods metrics migrate mileage million minding minimal minimum minutes miracle mirrors
mislead misread missile missing mission mistake mistook misuses mixture moaning modeled modular modules modulus
moments monarch monitor monkeys monster monthly morally morning mortals mothers motions motives mounted mucking
muddled muddles mundane murders muscles museums musical mutable mutters mystery nailing nastier nations natives
natural naughty nearest needing needles negated negates neglect neither nervous nesting netmask network neutral
newline nibbles nicking nominal nonzero notable notably nothing noticed notices notions novelty novices nowhere
nuances nuclear numbers numbest numeral numeric obeying objects obliged obliges oblique obscene obscure observe
obtains obvious offence offends offense offered offhand officer offices offline offload offsets omitted oneself
ongoing opacity opcodes opening operand operate opinion opposed opposes oppress optical optimal optimum options
orbital ordered ordinal organic orients origins outcome outline outlook outputs outrage outside overall overdue
overlap overlay overrun package packets packing padding painful painted pairing palette panning paradox parents
parking parsers parsing partial parties partner passage passing passion passive pasting patched patches patient
pattern pausing payload payment peanuts peasant pedants peeking penalty pending penguin pennies peoples percent
perfect perform perhaps periods permits permute persist persons pertain perturb perusal phasing phoenix phoning
phrased phrases physics picking picture pinched pinches pitfall placing plagued plagues plainly planets planned
planted plaster plastic players playing pleased pleases plotted plotter plugged plugins pockets pointed pointer
poisons polling pollute pompous poorest popping popular porters porting portion portray possess postage posters
postfix posting pouring poverty powered prayers praying precede precise predict preface prefers premise premium
prepare prepend present presets pressed presses presume pretend prevail prevent preview pricing priests primary
printed printer privacy private probing problem proceed process produce product profile profits program project
prolong promise promote prompts pronoun prophet propose protect protein protest provide proving provoke proxies
pruning publish pudding pulling pumping punched punches purging purpose pursued pursues pursuit pushing putting
puzzled puzzles qualify quality quantum quarter queried queries queuing quibble quicker quickly quieter quietly
quoting rabbits racquet radians radical railway rainbow raining raising rampant ranging ranking ranting rapidly
rattled rattles reached reaches reacted reactor readers readily reading realise reality realize reaping reasons
reboots rebuild rebuilt recalls receipt receive recipes reckons reclaim records recover recruit rectify recycle
reduced reduces refined refines reflect reforms refrain refresh refusal refused refuses regards regions regrets
regular rejects related relates relaxed relaxes release relieve reloads relying remains remarks reminds remotes
remount removal removed removes renamed renames renders rending renewed reorder repaint repairs repeats replace
replied replies reports request require rereads rescale reserve resides resigns resized resolve resorts respect
respond restart resting restore results resumed resumes retains retired retires retract retried retries returns
reusing reveals revenge revenue reverse reverts reviews revised revises revoked revokes revolts rewards rewinds
rewound rewrite rewrote richest ridding rightly ringing ripping risking rituals rolling romance rotated rotates
roughly rounded routers routine routing royalty rubbish ruining rumored rumours runaway running runtime rushing
sacking saddens sailing sampled samples sandbox sarcasm satisfy savings scalars scaling scandal scanned scanner
scaring scarlet scatter scenery schemes scholar schools science scoping scoring scratch screams screens screwed
scripts scrolls sealing seconds secrecy secrets section sectors secular secured seeding seeking seeming segment
selects selfish selling seminar sending serious servant servers service serving session setting settled settles
seventh several severed shadows shaking shallow shaping sharing sharpen sharply shebang shelter shelves shifted
shining shipped shocked shopped shorten shorter shortly shouted showers showing shrinks shuffle sibling sickens
sighted signals signers signify signing silence silicon sillier similar simpler sincere singers singing singles
sinking sitting situate sixteen sixties skilled skipped slanted slashes slicing sliding slipped slowest slowing
smaller smarter smashed smashes smiling smokers smoking sneaked snippet society sockets soldier solidus solving
someday somehow someone soonest sorting sounded sourced sources spacing spatial spawned speaker special species
specify speedup spelled spirits spitted spliced spoiled sponsor spoofed spooler spotted spreads springs squared
squares squeeze squelch stacked stagger staging stalled stamped standby stanzas staring starred started starter
startle startup starved starves stashed stashes statics stating station staying steered stepped sterile stipple
stirred stomach stopped storage storeys stories storing strains strange streams streets stretch strikes strings
strokes student studied studies stuffed stumble stunned subject submits subsets subtree subtype subvert subways
succeed success suffers suffice suggest suicide suiting summary summing sunrise support suppose supreme surface
surgery surname surplus surveys survive suspect suspend sustain swallow swamped swapped symbols symlink symptom
syncing synonym systems tabular tacking tackled tackles tactics tagging tailors talents talking tangent tarball
targets tasting teacher teaches tearing tedious teenage telling tempted tending tension terming ternary terrify
testers testing textual texture thanked theater theatre theorem therapy thereby therein thereof thieves thought
threads threats throats through thrusts tickets tidying tighter tightly timeout timings tobacco toggled toggles
toilets tonight toolkit topical topmost torture totally touched touches tourist towards tracing tracked tracker
trading traffic tragedy trailed trailer trained transit trapped travels treated tricked trigger trilogy trimmed
trinity triples triplet triumph trivial trolley trouble trouser trumpet trusted tunable tunnels turning tweaked
twisted typeset typical unaware unblock unbound unclean unclear uncover undergo undoing unequal unhappy unicode
unified unifies uniform uniting unknown unloads unlocks unlucky unmount unnamed unpacks unsound unusual unwound
updated updates upgrade uploads upright upwards urgency useless usually utility utilize utterly vacancy vaguely
validly valuing variant variety various varying vectors vehicle vending vendors venture verbose verdict version
vicious victims victory viewers viewing village vintage violate violent virtual virtues viruses visible visited
visitor visuals voltage volumes waiting walking wanders wanting warming warning warping warrant wartime washing
wasting watched watcher watches wavelet wealthy weapons wearing weasels weather website wedding weekday weekend
weights welcome welfare western wetting whereas whereby wherein whether whiskey whistle whoever widgets willing
winding windows winners winning wishing without witness wonders wording workers working worried worries worship
wrapped wrapper wrecked wrecker writers writing written wrongly yielded younger zeroing zombies
`,
`
aardvark abandons abnormal aborting abortion absolute absorbed abstract academic accented accepted accessed accesses
accessor accident accorded accounts accuracy accurate accusing accustom achieved achieves acoustic acquired acquires
acronyms activate actively activity actually adapters adapting adaptive addicted addition additive adequate adhering
adjacent adjusted admitted adopting adoption advanced advances advisers advising advisors advisory advocate affected
affinity afforded agnostic agreeing aircraft alarming aliasing aligning alleging allergic alliance allocate allotted
allowing alphabet altering although amending anaglyph analogue analysed analyses analysis analyzed analyzer analyzes
ancestor ancestry anchored anecdote animated annotate announce annoying annually answered antidote anyplace anything
anywhere appalled apparent appealed appeared appended appendix applause applying appoints approach approval approved
approves archived archives arguable arguably argument arranged arranges arrested arriving arrogant articles artifact
artistic ascended assemble assembly asserted assessed assesses assigned assisted assorted assuming assuring asterisk
atheists atrocity attached attacked attacker attained attempts attended attitude attorney attracts audience auditing
augments authored automate averaged averages avoiding awaiting awarding backbone backends backward bacteria baffling
balanced balances bankrupt barriers baseline basement basename bastards batching bathroom bearding becoming beginner
behaving behavior believed believer believes belonged benefits biblical bicycles bilinear billfold billions binaries
bindings birthday biscuits blasting blessing blinking blocking blowfish boldface bookshop booleans borrowed bothered
boundary bounding brackets branched branches branding breakage breaking breathed breathes breeding brethren brighter
brightly bringing brothers browsers browsing buffered building bulleted bulletin bundling bursting business bypassed
bypasses bytecode caffeine calculus calendar callable callback campaign canceled capacity capitals captions captured
captures cardinal careless carriage carrying cartoons cassette catalogs catching category catering catholic cautions
cautious cellular censored centered centring ceremony chaining chairman champion changers changing channels chapters
charging charming chatting cheapest cheating checkers checking checkout checksum cheerful chemical chemists chequing
chestnut chickens childish children choosing chopping chromium chucking churches circuits circular citation citizens
civilian civilise civilize claiming clashing classics classify classing cleaners cleanest cleaning cleanups clearest
clearing cleverer clicking climbing clinical clipping clobbers clothing clusters coalesce cobblers coherent coincide
collapse collated collates collects colleges coloring colorize coloured combined combines commands commence comments
commonly communal compared compares competed competes compiled compiler compiles complain complete complies composed
composer composes compound compress comprise computed computer computes conceals conceive concepts concerns concerto
concerts conclude concrete condemns condense conducts confined confines confirms conflict conforms confront confused
confuses congests connects consents conserve consider consists consoles constant consults consumed consumer consumes
contacts contains contempt contents contexts continue contract contrary contrast contrive controls converge converse
converts conveyed convicts convince corrects corridor corrupts cosmetic councils counsels counters counting coupling
courtesy coverage covering cracking cramping crashing crawling creating creation creative creators creature credible
credited criminal criteria critical crossing crowding cruising crunched crunches crushing crystals cultural cultures
cupboard currency curtains customer cyclists cylinder damaging dangling darkness database datagram datatype daughter
daylight deadline deadlock debating debugged debugger deciding decimals decision declared declares declined declines
decoders decoding decouple decrease decrypts dedicate deducing defaults defeated defended deferred defining definite
deflated degraded degrades delaying delegate deleting deletion delicate delights delimits delivers delivery delusion
demanded demented demolish denoting depended deployed deprived deprives deranged deranges deriving descends describe
deselect deserted deserved deserves designed designer desiring destined destines destroys detached detaches detailed
detected detector develops deviates devising devoting diagnose diagonal diagrams dialects dialings dialling dialogue
diameter dictates dictator dieresis differed digested dingbats directed directly director disabled disables disagree
disallow disaster discards discount discover discrete diseases disguise disgusts disjoint disliked dislikes disorder
dispatch displace displays disposal disposed disposes dissolve distance distinct distorts distract distress district
disturbs diverged diverted dividing division doctrine document domestic dominant dominate donating donation doubling
doubtful downhill download downside downward drafting dragging draining dramatic draughts drawable drawback drawings
dreadful dreading dreaming dressing drinking dripping dropping drowning dumpster duration dynamics earliest economic
editions educated educates effected eighteen electing election electric electron elements elephant elevated elevator
eligible ellipses ellipsis elliptic embedded embolden emerging emission emitting emotions emphasis employed employee
employer emptying emulated emulates emulator enabling enclosed encloses encoders encoding encrypts endeavor endpoint
enforced enforces engaging engineer enhanced enhances enjoying enlarged enlarges enormous enquired enquires enrolled
enslaved ensuring entering entirely entirety entities entitled entitles entrance envelope envisage episodes equality
equation equipped escaping esoteric estimate eternity ethernet evaluate evenings eventual everyday everyone evidence
evolving examined examiner examines examples exceeded excepted excerpts exchange exciting excluded excludes executed
executes exercise exhausts exhibits existing expanded expected expenses expiring explains explicit exploded explodes
exploits explored explores exponent exported exporter exposing exposure extended external extracts extremes eyesight
facility failures faintest fairness faithful fallback familiar families farewell farthest fashions faulting favoring
favorite favoured feasible featured features feedback feelings feminist festival fetching fiddling fighting figuring
filename filtered finalise finalize finances findings finished finishes firewall firework firmware flagging flashing
flattens flavours flexible flipping floating flooding flushing followed follower football footnote forcibly forecast
forgiven forgives formally formerly formulae formulas forwards founding fountain fourteen fraction fragment freeways
freezing frequent friction friendly frighten frontend frowning fulfills function funniest furthest galactic garbling
gasoline gathered generate generous genetics genocide geometry gettable gigabyte gleaning glitches globally glorious
glossary goldfish goodness gorgeous governed governor grabbing graceful gradient graduate graffiti graffito granting
granular graphics grateful greatest greeting grinding grouping guarding guessing guidance gullible handbook handicap
handlers handling hangover happened happiest hardback hardened hardship hardware harmless headache headings headline
headroom heartily heaviest helpless heritage herrings hesitate highways hiragana historic hitherto holidays homepage
honestly honorary honoring honoured hopeless horrible horribly horrific hospital hostname humanity humorous hundreds
hydrogen identify identity ideology ignorant ignoring illusion imagined imagines imitates immature imminent immortal
impacted impaired impended imperial implicit implying imported imposing imprison improper improved improves inactive
incident inclined inclines included includes incoming increase incurred indented indexing indicate indirect inducing
indulged indulges industry infamous infected inferior inferred infinite infinity informal informed inhabits inherent
inherits inhibits initials initiate injected injuries injuring innocent inputted inquired inquires insecure inserted
insisted inspects inspired inspires installs instance instinct instruct insulted integers integral intended interact
interest interior internal internet interval intimate invading invasion invented inventor inverted inviting invoking
involved involves irritate isolated isolates itemized iterated iterates iterator journals judgment junction juvenile
katakana keyboard keywords kindness knocking labeling labelled landlord language latitude laughing laughter launched
launcher launches lavatory laziness leaflets learning lectured lecturer lectures leftmost leftover licences licensed
licenses lifetime ligature lightest lighting likewise limiting linearly linefeed linkable listened listener listings
literals literary literate loadable localize locating location loopback loophole lossless lowering machines magazine
magnetic mainline maintain majority makefile managers managing mandated mandates mangling manifest manpower mantissa
manually mappable mappings marginal markdown marketed markings marriage marrying matching material matrices maximise
maximize maximums meanings meantime measured measures mechanic medicine medieval meetings megabyte memories mentally
mentions meridian messages metadata metaphor midnight midpoint migrated migrates military millions mindless minimise
minimize minister minority miracles mirrored mischief misguide misleads mismatch misnamed misnomer misplace misprint
misreads missiles mistaken mistakes mistyped mitigate mnemonic modeling modelled moderate modified modifier modifies
molecule momentum monetary monitors monopoly monsters morality moreover mornings motivate motorway mountain mounting
movement muddling multiple multiply murdered murderer musician muttered mutually mythical nameless narrower nastiest
national natively navigate needless negating negation negative neglects neighbor networks newcomer newlines nickname
nominate nonempty nonfatal nonsense normally northern notation noticing notified notifier notifies nowadays nuisance
numbered numerals numerous nutshell objected obliging obscured obscures observed observer observes obsessed obsesses
obsolete obstruct obtained occasion occupied occupies occurred oddities offences offended offender offenses offering
officers official omission omitting operands operated operates operator opinions opponent opposing opposite optimise
optimize optional ordering ordinary organise organize oriental oriented original orphaned orthodox outbound outcomes
outdated outgoing outlined outlines outraged outrages outright outweigh overcame overcome overflow overhaul overhead
overlaid overlaps overlays overline overload overlong overlook override overrode overruns overseas overtime overtone
overview pacifier packaged packages paginate painless painting pairwise palettes paradigm paradise parallel paranoia
paranoid partials particle partners passages passport password patching pathetic pathname patience patients patterns
pavement payloads payments peaceful peasants peculiar pedantic pedantry perceive percents performs periodic permuted
persists personal persuade pertains perverse pharmacy phonetic phrasing physical pictures pinching pipeline pitfalls
plaguing planning planting plasters platform playback pleasant pleasing pleasure plethora plotting plugging plumbing
pointers pointing poisoned policies polished polishes politics polygons populace populate portable portably portions
portrait portrays position positive possible possibly postcard postpone potatoes powerful powering practice practise
preached preaches preamble prebuilt preceded precedes precious predates predicts prefaced prefixed prefixes pregnant
premises prepared prepares presence presents preserve pressing pressure presumed presumes pretends prevents previous
printers printing printout priority prisoner pristine probable probably problems proceeds proclaim produced producer
produces products profiled profiles profound programs progress prohibit projects prolific prologue prolongs promised
promises promoted promotes prompted promptly properly property proposal proposed proposes prospect protects protocol
provided provider provides provoked provokes publicly punching puncture punished punishes purchase purposes pursuing
puzzling quantity quarters querying question quickest quietest quitting quotient railroad randomly ratified rational
rattling reaching reacting reaction readable readings realised realises realized realizes reasoned reassign reassure
rebooted rebuilds recalled received receiver receives recently reckless reckoned reclaims recorded recorder recovers
recovery recreate recruits recycled recycles redefine redirect reducing refactor referent referred refining reflects
reformat reformed refusing regained regarded regional register registry regulate rejected relating relation relative
relaxing released releases relevant reliable reliably reliance relieved relieves religion relinked reloaded relocate
remained remapped remarked remedied remember reminded reminder remotely removals removing renaming rendered renderer
renewing reopened repaired repeated rephrase replaced replaces replying reported reporter requests required requires
research resemble reserved reserves resident residing residual resigned resizing resolved resolver resolves resorted
resource respects responds response restarts restored restores restrain restrict resulted resuming retained retiring
retrieve retrying returned reusable revealed reversal reversed reverses reverted reviewed revising revision revolted
reworked rewrites rigorous robustly romantic rotating rotation rounding routines rumoring rumoured runnable sabotage
saddened salaries salesman sampling sandwich sanitize scalable scanning scarcely scatters scenario schedule scholars
sciences scrapped screamed screwing scripted scrolled seamless searched searches seconded secondly secretly sections
securely security segments selected selector semantic seminars sensible sensibly sentence sentient separate sequence
serially servants serviced services sessions settable settings settling severely severity sexually shadowed shedding
shifting shipping shocking shooting shopping shortage shortcut shortens shortest shoulder shouting shutdown shutting
siblings sickened sideband sideways sighting signaled silenced silences silently silliest simplest simplify simulate
singular sinister situated situates skeletal skeleton sketches skipping sleeping slighter slightly slippery slipping
slowdown smallest smallish smashing smoother smoothly snapshot sneaking snippets snobbery snooping socially software
soldiers solution somebody sometime somewhat sounding sourcing southern spanning sparsely spawning speakers speaking
specials specific specimen spectrum speeches speeding spelling spending spinning spitting splendid splicing spoiling
sponsors spoofing sporadic spotting spurious squaring squashed squashes squeezed squeezes stacking staggers stamping
standard standing standout stapling starring starters starting startled startles starving stations statuses steadily
stealing steering stepping sterling sticking stirring stopping straight stranger strategy streamed strength stressed
stresses stricter strictly striking stripped stronger strongly struggle students studying stuffing stumbled stumbles
stunning subclass subfield subgroup subjects subtitle subtlety subtract subtypes succeeds succinct suchlike suddenly
suffered sufferer suffices suffixed suffixes suggests suicidal suitable suitably sunlight sunshine superior supplied
supplier supplies supports supposed supposes suppress surfaces surprise surround survival survived survives suspects
suspends sustains swallows swamping swapping swearing sweating sweeping swimming switched switches syllable symbolic
symlinks symmetry sympathy symphony symptoms syndrome synonyms synopses synopsis tackling tactical tactless tailored
talented targeted taxation taxpayer teachers teaching teenager teletype template temporal tempting tendency terminal
terrible terribly textbook thankful thanking theology theorems theories thinking thorough thoughts thousand threaded
threaten throwing timeline timeouts timezone tiresome together toggling tolerant tolerate tomatoes tomorrow topology
touching tourists tracking trailers trailing training transfer transmit trapping trashcan traveled traverse treasure
treating triangle trickier triggers trimming triplets troubles trousers truncate trusting tunneled tutorial twisting
typecast typeface typesets ultimate umbrella unbiased unblocks uncaught unclosed uncommon underlay underlie underway
unifying uniquely universe unlikely unlinked unlisted unloaded unlocked unmapped unmasked unneeded unopened unpacked
unpaired unquoted unrolled unshared unsigned unsorted unstable untagged untested unusable unwanted upcoming updating
upgraded upgrades uploaded upstairs upstream urgently usefully username utilized utilizes vacation validate validity
valuable vanished vanishes variable variance variants vehicles velocity verbally verbatim verified verifier verifies
versions vertical vestiges vicinity viewable vignette villages violated violates violence visiting visitors visually
volatile wandered warnings warrants warranty wasteful watchdog watching weakness websites weekdays weekends weighted
welcomed welcomes whatever whenever wherever whistles widening wildcard windowed wireless withdraw withdrew wondered
wondrous workable workflow workings workload workshop worrying wrappers wrapping wrecking wretched writable writings
yielding youngest yourself
`,
`
abandoned abilities abolished abolishes abolition absorbing abstracts academics accepting accessing accessors
accidents accompany according accounted accustoms achieving acquiring activated activates addicting addictive
additions addressed addresses adjective adjoining adjusting admirable admission admitting advancing advantage
adventure adversely advertise advisable advocated advocates aesthetic affecting affection afternoon afterward
aggregate agreement alcoholic algebraic algorithm alignment allegedly alleviate allocated allocates allocator
allowable allowance alongside alphabets alternate amazingly ambiguity ambiguous ambitious amendment ampersand
amplifier amplitude amusement analogous analysing analyzing ancestors ancillary anecdotes animation annotated
annotates announced announces annoyance anomalies anonymous answering anthology apathetic apologies apologise
apologize appalling apparatus appealing appearing appending applicant appointed appraisal approving arbitrary
archiving arguments arranging arresting arrogance artefacts artifacts ascending assembled assembler assembles
asserting assertion assessing assigning assistant assisting associate assorting asterisks astronomy attaching
attackers attacking attempted attendant attending attention attitudes attorneys attracted attribute audiences
augmented authentic authoring authorise authority authorize automated automates automatic automaton auxiliary
available averaging awareness backslash backspace backtrace backwards bacterium balancing bandwagon bandwidth
barrister basically batteries beautiful beginners beginning behaviors behaviour believers believing belonging
benchmark biography biologist bisecting bisection blackmail blatantly bookmarks bookshops bookstore bootstrap
bordering borrowing bothering bracketed branching breakable breakages breakdown breakfast breathing brightest
brilliant broadband broadcast buffering buildings bypassing byproduct calculate callbacks campaigns canceling
cancelled candidate canonical capturing cardboard carefully cartridge cascading cassettes catalogue cathedral
causality celebrate censoring centering centrally centuries certainly certainty challenge champagne changelog
character charities checksums chemicals chemistry childhood chocolate chromatic cigarette circuitry circulate
citations civilised civilises civilized civilizes clarified clarifies classical clearance cleverest clickable
clipboard clobbered clockwise clustered coalesced coincides collapsed collapses collating collation colleague
collected collector collision colorized colouring combining commences commented committed committee committer
commodity communism communist community compacted compactly companies companion comparing compelled competent
competing compilers compiling complains complaint completed completes compliant complying component composers
composing composite comprised comprises computers computing concealed conceived conceives concerned concisely
concluded concludes condemned condensed condenses condition conducted conductor confident configure confining
confirmed conflicts confronts confusing confusion congested connected connector conscious consensus consented
considers consisted constancy constants constrain construct construed consulted consumers consuming contacted
contained container continent continual continued continues continuum contracts contrasts contrived contrives
converted converter convicted convinced convinces cooperate copyright corporate corrected correctly correlate
corrupted cosmology counseled countless countries creations creatures criminals criterion criticise criticism
criticize crossover crossroad crossword crucially crunching cumulated curiosity curiously currently customary
customers customize damnation dangerous databases datagrams deadlocks debatable debuggers debugging decisions
declaring declining decompose decreased decreases decrement decrypted dedicated dedicates deduction defaulted
defeating defective defending defensive deferring deflation degrading delegated delegates deletions delicious
delighted delimited delimiter delivered demanding democracy departure dependant dependent depending deploying
deposited deprecate depressed depresses depriving deranging descended described describes deserting deserving
designate designers designing desirable desperate destining destroyed detaching detailing detecting detection
detective determine deterrent devastate developed developer deviation diacritic diagnosed diagnosis diallings
different differing difficult diffusion dimension directing direction directive directors directory disabling
disagreed disagrees disallows disappear disasters discarded discharge discounts discovers discovery discussed
discusses disguised disguises disgusted dishonest disliking dismissed dismisses displaced displayed disposing
disregard distances distorted distracts disturbed dithering diversion diversity diverting divisible divisions
documents dominated dominates donations doubtless downgrade downloads downright downwards drawbacks duplicate
durations eccentric economics economies editorial educating education effective efficient elaborate elections
electoral elephants elevation elevators eliminate elsewhere embarrass embedding emergency eminently emotional
emphasise emphasize empirical employees employers employing emulating emulation emulators enclosing enclosure
encodings encounter encourage encrypted endeavour endlessly endpoints enforcing engineers enhancing enjoyable
enjoyment enlarging enlighten enquiries enquiring enrolling entertain entitling enumerate envelopes envisaged
envisages ephemeral equalizer equations equipment equipping erroneous essential establish estimated estimates
etymology evaluated evaluates evaluator everybody evidently evolution examining exceeding excellent excepting
exception excessive exchanged exchanges excluding exclusion exclusive executing execution executive exercised
exercises exhausted exhibited existence expanding expansion expecting expensive expertise explained exploding
exploited exploring explosion explosive exponents exporting exposures expressed expresses extending extension
extensive extracted extremely extremist factorial factories factually faculties fallbacks fantasies fantastic
fascinate fashioned favorable favorites favouring favourite featuring feminists fictional filenames filtering
finalised finalises finalized finalizes financial finishing firewalls fireworks flattened followers following
foolproof footnotes footprint forbidden forecasts foregoing foreigner forgiving forgotten formation formatted
formatter fortnight fortunate forwarded forwarder fractions fragments framework frequency frightens frivolous
frustrate fulfilled functions furniture gathering generally generated generates generator gentleman gentlemen
genuinely geography geometric gibberish gigabytes governing gradually graduated graduates graphical groupings
guarantee guessable guideline handshake happening happiness hardcoded hardening hardwired headlines hereafter
heuristic hexagonal hideously hierarchy highlight hilarious hindsight histogram historian histories honouring
hopefully horrified horrifies hospitals hostnames household hundredth hyperlink hypertext hyphenate hypocrisy
hypocrite identical ignorance illegally illogical imaginary imagining imbalance immediate immensely immutable
impacting impairing impending imperfect implement important importing imprecise impressed impresses imprisons
improving inability incapable incentive incidence incidents inclining including inclusion inclusive incorrect
increased increases increment incurring indenting indicated indicates indicator induction indulging infantile
infecting infection inference inferiors inflation influence informing ingenious inhabited inherited inhibited
initially initiated initiates initiator injecting injection injustice innermost innocence inputting inquiries
inquiring inserting insertion insidious insisting inspected inspector inspiring installed installer instances
instantly institute instructs insulting insurance integrate integrity intellect intending intensely intensity
intensive intention interacts intercept interests interface interfere interlace internals interpret interrupt
intersect intervals intervene interview intrinsic introduce intuitive invariant inventing invention inversion
inverting invisible involving irritated irritates isolating isolation iterating iteration iterative iterators
judgement judgments judicious justified justifies keyboards keystroke kidnapped kilobytes knowledge labelling
landscape languages latencies launching lecturers lecturing legendary lexically liability liberties librarian
libraries licensing lifestyle lifetimes ligatures lightness lightning lingering listeners listening literally
localhost localized locations logarithm logically lowercase ludicrous luminance lunchtime machinery magazines
magnitude mailboxes mainframe maintains malformed malicious mandatory manifesto manifests marketing marvelous
masculine massively mastering materials maximally meanwhile measuring mechanics mechanism mediation megabytes
memorable mentality mentioned messaging microwave migrating migration minimally ministers mirroring misbehave
misdirect miserable miserably misguided misguides misplaced misplaces mistaking mnemonics modelings modelling
modifiers modifying molecular molecules momentary monitored monotonic mortality motivated motivates motorways
mountains movements multibyte multicast multiline multipart multiples multiplex murdering musicians muttering
mysteries mythology namespace narrative narrowest naturally necessary necessity neglected negotiate neighbors
neighbour networked newcomers newsgroup newspaper nicknames nightmare nominally nominated nominates nonlinear
normalise normality normalize nostalgia notations notifying notorious nullifies numbering numerator numerical
obfuscate objecting objection objective obnoxious obscuring obscurity observers observing obsessing obsession
obsoleted obsoletes obstructs obtaining obviously occasions occupying occurring offenders offending offensive
offerings officials offspring omissions operating operation operators opponents oppressed oppresses optimally
optimised optimiser optimises optimized optimizer optimizes orchestra orderings organised organiser organises
organized organizer organizes orientate orienting originals originate otherwise ourselves outermost outlining
outputted outraging outweighs overcomes overdraft overflows overheads overloads overlooks overnight overprice
overrides overruled oversight overtones overwhelm overwrite ownership packaging painfully paintings paperback
paragraph parallels parameter parochial partially particles partition passenger passwords pathnames patronise
patronize penalties perceived perceives perfectly performed permanent permitted perpetual persecute personnel
persuaded persuades phenomena photocopy physicist piecemeal pipelines placement plaintext planetary plastered
platforms plausible pluggable pointless poisoning policeman polishing political polluting pollution populated
populates portrayed positions positives possessed possesses postponed postpones postulate potential practical
practiced practices practised practises pragmatic preaching precedent preceding precisely precision precludes
predating predicate predicted predictor preempted preferred prefixing pregnancy prejudice premature preparing
prepended prescribe presented presently preserved preserves president pressures presuming pretended prevalent
prevented previewer primaries primarily primitive principal principle printable printouts prisoners privately
privilege procedure proceeded processed processes processor producers producing professor profiling programme
prohibits projected prolonged prominent promising promoting promotion prompting pronounce propagate proposals
proposing prosecute prospects protected protocols prototype providers providing provision provoking proximity
publicise publicity publicize published publisher publishes punishing purchased purchases quadratic qualified
qualifier qualifies qualities questions quotation radiation radically randomize rationale reachable reactions
readiness realising realistic realizing reapplied rearrange reasoning reassured reassures rebooting recalling
receivers receiving reception recipient reckoning reclaimed recognise recognize recommend recompile recompute
reconcile reconnect recording recovered recreated recreates recruited rectangle rectified rectifies recursion
recursive recycling redefined redefines redirects redisplay reduction redundant reentrant reference referring
reflected reforming refreshed refreshes regarding registers regretted regularly reinstall reinstate reiterate
rejecting rejection relations relatives releasing relevance relieving religions religious reloading relocated
reluctant remainder remaining remapping remarking remembers reminding remounted removable rendering rendition
reopening reordered repacking repainted repairing repeating replacing replicate reporting represent reprinted
reproduce repulsive requested requester requiring requisite rereading rerunning rescaling resembled resembles
reserving resetting residence residents resigning resilient resistant resolving resorting resources respected
responded responder responses restarted restoring restrains restricts resultant resulting retaining retention
retrieval retrieved retrieves returning revealing reversing reverting reviewing revisions revisited revolting
rewinding rewording rewriting rewritten rightmost routinely royalties rumouring sacrifice saddening safeguard
salvation sanitized sanitizer sarcastic satellite satisfied satisfies saturated scattered scenarios sceptical
scheduled scheduler schedules scientist scrapping scratched scratches screaming screening scripting scrolling
searching secondary seconding secretary seemingly segmented selecting selection selective selectors semantics
semaphore semicolon sensation sensitive sentenced sentences sentiment separated separates separator sequences
serialise serialize seriously servicing sexuality shareable shortcuts shortened shorthand shoulders shrinking
shuffling sickening signaling signalled signature signifies similarly simulated simulates simulator sincerely
singleton situating situation skeptical slightest snapshots socialism socialist societies solicitor solutions
someplace something sometimes somewhere sparingly specially specialty specifics specified specifier specifies
speculate spellings spiritual splitting spokesman sponsored spreading springing squashing squeezing stability
stabilize staggered staircase standards startling stateless statement statistic stimulate strangely strangest
strategic streaming stressing stretched stretches stringent stripping strongest structure struggled struggles
stumbling stupidity subgroups subjected submitted subnormal subscribe subscript subsidise subsidize substance
substring subsystem subtitles subtracts succeeded successor sufferers suffering suggested summaries summarise
summarize summation supersede superuser supervise suppliers supplying supported supporter supposing surprised
surprises surrogate surrounds surviving suspected suspended suspicion sustained swallowed switching syllables
symmetric syndicate syntactic synthesis synthetic tabulator tailoring tampering targeting tasteless taxpayers
technical technique teenagers telephone telescope templates temporary tentative terabytes terminals terminate
terrified terrifies territory terrorism terrorist textbooks textually therefore thickness thousands thrashing
threading threatens threshold thrusting thumbnail timescale timestamp timetable timezones tolerance tolerated
tolerates toolchain trademark tradition transfers transform transient translate transmits transport transpose
traveling travelled traversal traversed traverses treatment triangles triggered trivially truncated truncates
tunneling turntable tutorials twentieth typically unaligned unaltered unblocked unbounded unbundled uncertain
unchanged uncovered undefined underflow undergoes undergone underlain underlies underline undertake undertook
underwent undesired unfounded unhandled unhealthy unhelpful uniformly uninstall universal unlabeled unlimited
unloading unlocking unmatched unmounted unnatural unnoticed unordered unpacking unpopular unrelated untouched
untrusted unusually unwelcome unwilling unwinding unwrapped unwritten upgrading uploading uppercase upsetting
usernames userspace utilities utilizing vacancies vacations validated validates vandalism vanishing variables
variation varieties vegetable verbosely verbosity verifying versatile versioned viewpoint violating violation
violently virtually visualize voluntary volunteer wandering warehouse watermark weighting welcoming whereupon
whichever wildcards willingly windowing withdrawn withdraws witnessed witnesses wonderful wondering workflows
workloads worldwide worthless writeable yesterday
`,
`
abandoning abbreviate abnormally abolishing absolutely abstracted accelerate acceptable acceptance accessible
accidental accomplish accordance accountant accounting accumulate accurately accusation accustomed activating
activation activities adaptation adaptively additional addressing adequately adjectives adjustable adjustment
administer admiration admittedly advantages adventures advertised advertises advocating afternoons afterwards
aggregated aggregates aggressive agreements algorithms alignments allegation allocating allocation allocators
allowances alphabetic alteration alternates altogether ambassador amendments ampersands annotating annotation
announcing anticipate antisocial apologised apologises apologized apologizes apostrophe apparently appearance
applicable applicants appointing appreciate approached approaches arithmetic artificial assembling assertions
assessment assignment assistance associated associates assumption astronomer asymmetric atmosphere atomically
atrocities attachment attempting attendance attentions attracting attraction attractive attributed attributes
augmenting authorised authorises authorized authorizes authorship autodetect automating automobile background
backspaces barristers beforehand beginnings behavioral behaviours believable benchmarks beneficial biological
biologists blackboard borderline bottleneck boundaries bracketing breakpoint brightness broadcasts businesses
calculated calculates calculator calibrated campaigned cancelling candidates capability capitalism capitalist
capitalize cartridges catalogues categories categorize celebrated celebrates censorship challenged challenges
chancellor changeable changeover characters charitable checkpoint circulated circulates circumflex circumvent
civilising civilizing clarifying classified classifies clobbering clustering cluttering coalescing coincident
collapsing colleagues collecting collection collective collisions commentary commenting commercial commission
commitment committees committers committing communists compaction comparable comparison compassion compatible
compelling compensate competence competitor complacent complained complaints complement completely completing
completion complexity compliance complicate compliment components comprehend compressed compresses compressor
comprising compromise compulsion compulsory concealing conceiving conception conceptual concerning concluding
conclusion concurrent condemning condensing conditions conducting conference confidence configured configures
confirming conflicted conforming confronted congesting congestion conjecture connecting connection connectors
conscience consenting consequent considered consistent consisting consortium conspiracy constantly constitute
constrains constraint constructs consultant consulting contacting containers containing contention contiguous
continents continuing continuity continuous contracted contradict contribute contriving controlled controller
convenient convention conversely conversion converters converting convicting conviction convincing convolving
coordinate correcting correction correlated correspond corrupting corruption counseling counselled credential
criticised criticises criticisms criticized criticizes crossroads cumbersome cumulative curriculum customised
customized deactivate deallocate decomposed decompress decoration decreasing decrements decrypting decryption
dedicating deductions defaulting deficiency definitely definition definitive degenerate delegating delegation
deliberate delightful delighting delimiters delimiting delivering democratic demolished demolishes department
dependence dependency dependents deployment deprecated depressing depression derivation derivative derogatory
descendant descendent descending describing descriptor designated designates designator destroying destructor
detectable determined determines devastated devastates developers developing deviations diagnosing diagnostic
diagonally dictionary difference difficulty dimensions diplomatic directions directives disallowed disappears
disappoint disastrous discarding discipline disclaimer disclosure disconnect discourage discovered discretion
discussing discussion disguising disgusting dismissing dispatched dispatcher dispatches displaying disposable
disruption dissimilar distinctly distorting distortion distracted distressed distresses distribute disturbing
diversions documented dominating downgraded downgrades downloaded downstairs downstream duplicated duplicates
ecological economical efficiency elaborated electorate electrical electronic elementary eliminated eliminates
emboldened emphasised emphasises emphasized emphasizes employment emulations encounters encouraged encourages
encrypting encryption endianness engineered enlightens enormously enrollment enterprise entertains enthusiasm
enumerated enumerator envisaging equivalent especially essentials estimating estimation estimators evaluating
evaluation eventually everything everywhere exaggerate exceptions exchanging excitement exclusions executable
executions exercising exhausting exhaustion exhaustive exhibition expansions expedition experience experiment
expiration explaining explicitly exploiting explosions exportable expressing expression expressive expressway
extensible extensions externally extinction extracting extraction extraneous facilitate facilities faithfully
fallacious fascinated fascinates fashioning favourable favourites filesystem finalising finalizing flattening
forbidding foreground foreigners forgetting formatting forwarding foundation fractional fragmented frameworks
frequently friendlier friendship frightened frustrated frustrates fulfilling functional functioned generalise
generalize generating generation generators girlfriend goldfishes government gracefully graduating graduation
grandchild gratefully gratuitous guaranteed guarantees guidelines helicopter henceforth heuristics hibernated
highlights histograms historians historical homosexual hopelessly horizontal horrendous horrifying hundredths
hyperbolic hyperlinks hypervisor hyphenated hypotenuse hypothesis hysterical idealistic idempotent identified
identifier identifies identities ideographs illiterate illustrate imperative impersonal implements implicitly
importance impossible impressing impression impressive imprisoned improbable improperly inaccuracy inaccurate
inactivity inadequate incidental inclusions incoherent incomplete increasing incredible incredibly increments
indefinite indicating indication indicative indicators indictment indirectly individual industrial industries
inequality inevitable inevitably infallible infelicity infinitely infinities inflexible influenced influences
informally infrequent ingredient inhabitant inhabiting inherently inheriting inhibiting inhibition initialise
initialize initiating initiative innovation innovative insertions insistence inspecting inspection installers
installing instructed instrument integrated integrates integrator intentions interacted intercepts interested
interfaced interfaces interfered interferes interlaced interleave intermixed internally interprets interrupts
intervened intervenes interviews introduced introduces introspect invalidate invaluable invariably inventions
investment invitation invocation irrational irrelevant irritating irritation iterations journalist judgements
justifying keystrokes kidnapping laboratory leadership legitimate lightnings likelihood limitation linearized
linguistic literature localizing mainframes mainstream maintained maintainer manageable management manifestly
manipulate marginally marvellous meaningful mechanical mechanisms membership memorandum mentioning minimalist
minorities miraculous misbehaves misdirects misfortune misguiding mishandled mishandles misleading mismatched
mismatches misplacing misreading misspelled mistakenly mitigation modellings moderately moderation modifiable
modulation monitoring monochrome monolithic morphology motivating motivation multimedia multiplied multiplier
multiplies mysterious namespaces nanosecond nationally navigation needlessly negatively neglecting negligible
negotiable negotiated negotiates neighbours networking newsgroups newsletter newspapers nominating nontrivial
normalized normalizer normalizes noticeable noticeably notionally obfuscated objections obligation obligatory
observable obstructed obtainable occasional occupation occurrence officially offsetting operations opposition
oppressing oppression optimising optimistic optimizing optionally orchestral ordinarily organisers organising
organizers organizing orientated orientates originally originated originates originator orthogonal outputting
outrageous overcoming overflowed overlapped overlaying overloaded overlooked overpriced overprices overridden
overriding overwhelms overwrites pagination paragraphs parameters parametric paraphrase parliament particular
partitions passengers passionate passphrase patronised patronises patronized patronizes pedestrian perceiving
percentage perception perfection performing peripheral permission permissive permitting persecuted persecutes
persistent personally persuading persuasion pertaining pharmacies phenomenon philosophy photograph physically
physicists physiology plastering playground pleasantly politeness politician polynomial popularity populating
population portraying positional positioned positively possessing possession postmaster postponing postscript
practicals practicing practising precaution precedence precisions predefined predicates predicting prediction
preferable preferably preference preferring prejudiced prejudices prescribed prescribes presenting preserving
presumably pretending prevailing preventing prevention previously primitives principals principles priorities
prioritize privileged privileges procedural procedures proceeding processing processors production productive
profession profitable programmed programmer programmes progressed progresses prohibited projecting projection
prolonging pronounced pronounces propaganda propagated propagates properties proportion prosecuted prosecutes
prostitute protecting protection prototyped prototypes provisions psychology publicised publicises publicized
publicizes publishers publishing punishment purchasing qualifiers qualifying quantified quantifier quantities
questioned quotations randomized randomizes randomness rationally reactivate readership reallocate rearranged
rearranges reasonable reasonably reassigned reassuring reattached rebuilding recipients reciprocal recognised
recognises recognized recognizes recommends recompiled recompress recomputed reconsider recordings recovering
recreating recruiting rectangles rectifying redefining redesigned redirected reductions redundancy referenced
references referendum refinement reflecting reflection refreshing regardless regenerate registered registries
regression regretting regulation reinstated reinstates relational relatively relativity relaxation relinquish
relocating relocation reluctance remarkable remarkably remembered renderings rendezvous renumbered reordering
repeatable repeatedly repertoire repetition repetitive replicated reportedly reposition repository represents
reproduced reproduces reputation requesting researcher resembling resistance resolution resolvable respecting
respective responding responsive restarting restaurant restrained restricted resumption retirement retransmit
retrieving revelation reversible revocation revolution rhetorical ridiculous robustness roundabout sacrificed
sacrifices safeguards salutation sandwiches satellites satisfying saturation scattering schedulers scheduling
scientific scientists scratching seamlessly searchable selectable selections semaphores semicolons sentencing
sentiments separately separating separation separators sequencing sequential serialized serializes shortening
shorthands signalling signatures signifying similarity simplicity simplified simplifies simplistic simulating
simulation singularly situations solicitors soundtrack specialise specialist speciality specialize specifiers
specifying sponsoring staggering standalone standpoint statements statically stationary statistics stereotype
stimulated stimulates stipulates strategies strengthen stretching structural structured structures struggling
stylesheet subclasses subcommand subdomains subjecting subjective submission submitting subprocess subroutine
subscribed subscripts subsection subsequent subsidiary subsidised subsidises subsidized subsidizes substances
substitute substrings subsystems subtleties subtracted subversion succeeding successful succession successive
successors succinctly sufficient suggesting suggestion summarised summarises summarized summarizes superblock
superclass superseded supersedes supervised supervises supervisor supplement supporters supporting supposedly
suppressed suppresses surprising surrogates surrounded suspecting suspending suspension suspicious sustaining
swallowing sympathies sympathise sympathize symphonies synonymous synthesize systematic tabulation techniques
technology telephones television temptation tendencies terminally terminated terminates terminator terrifying
terrorists thankfully themselves thereafter thoroughly threatened thresholds throttling throughout throughput
timestamps tolerating trademarks traditions trampoline transcript transforms transition transitive translated
translates translator transports transposed transposes travelings travelling traversing tremendous triangular
triggering truncating truncation tunnelling typewriter typography ubiquitous ultimately unaffected unassigned
unattended unbalanced unbearable unbuffered undeclared undergoing underlined underlines underlying underneath
underscore understand understood undertaken undertakes undetected unemployed unexpanded unexpected unfamiliar
unfinished unforeseen unfriendly unintended uniqueness university unlabelled unmodified unnumbered unofficial
unpleasant unreadable unreliable unresolved unsuitable unworkable upbringing usefulness validating validation
variations vegetables vegetarian versioning vertically viewpoints vigorously violations visibility vocabulary
voluminous volunteers vulnerable weaknesses whatsoever whitespace widespread withdrawal witnessing workaround
worthwhile wraparound yourselves
`,
`
abbreviated abbreviates abstraction accelerated accelerates accelerator accommodate accompanied accompanies
accordingly accountants accumulated accumulates accumulator accusations accustoming achievement acknowledge
acquisition addressable adjustments administers adventurous advertising affirmative aggregating aggregation
algorithmic allegations allocations alterations alternately alternating alternation alternative ambiguities
analogously anniversary annotations anticipated anticipates apologising apologizing apostrophes appallingly
apparatuses appearances application appointment appreciated appreciates approaching appropriate approximate
arbitrarily arrangement assignments associating association associative assumptions astronomers atmospheric
attachments attributing attribution authorising authorities authorizing automobiles backgrounds backslashes
beautifully boilerplate bookkeeping bottlenecks breakpoints brilliantly bureaucracy calculating calculation
calibration campaigning capitalized categorized celebrating celebration centimetres centralized certificate
challenging circulating circulation classifying coefficient coincidence collections combination comfortable
comfortably commandment commentator commissions commitments communicate communities compactness comparative
comparisons compensated competition competitive competitors compilation complaining complements completions
complicated complicates compositing composition compressing compression compromised computation computerise
computerize concatenate conceivable conceivably concentrate conclusions concurrency conditional conditioned
conferences configuring confinement conflicting conformance confronting conjunction connections connotation
consciously consecutive consequence considerate considering consistency consolation consolidate conspicuous
constituent constitutes constrained constraints constructed constructor consultancy consultants consumption
containment contemplate contentious continental continually contracting contradicts contributed contributes
contributor controllers controlling controversy convenience conventions convergence conversions convertible
convictions convolution cooperating cooperation coordinated coordinates coprocessor corporation corrections
correctness correlation corresponds counselling countermand counterpart countryside credentials credibility
criticising criticizing customizing cylindrical dangerously deactivated deactivates deallocated declaration
declarative decorations decremented definitions degradation demolishing demonstrate denominator departments
deprecating deprecation dereference derivatives descendants description descriptive descriptors designating
designation designators desperately destination destruction destructive destructors determining devastating
development diagnostics differences differently dimensional directional directories disagreeing disallowing
disappeared disappoints disassemble disassembly disciplines disconnects discontinue discouraged discourages
discoveries discovering discrepancy discussions dispatching displayable disposition disregarded distasteful
distinction distinctive distinguish distracting distressing distributed distributes disturbance documentary
documenting downgrading downloading drastically duplicating duplication dynamically educational effectively
efficiently electricity electronics eliminating elimination embarrassed embarrasses emotionally emphasising
emphasizing encapsulate encompasses encountered encouraging enforcement engineering enhancement enlightened
entertained enumerating enumeration enumerators environment equilibrium equivalence equivalents erroneously
essentially established establishes evaluations exaggerated exaggerates examination exceedingly exceptional
excessively exclamation exclusively executables expectation expenditure experienced experiences experiments
explanation explanatory exploration exponential expressible expressions expressways extensively facilitates
familiarity fascinating fashionable feasibility filesystems financially fingerprint flexibility fluctuation
forecasting foreseeable formulation forthcoming fortunately foundations frequencies frightening frustrating
frustration functioning fundamental furthermore generalised generalises generalized generalizes generations
genetically governments grammatical grandfather grandmother grandparent granularity graphically handshaking
hexadecimal hibernation hierarchies highlighted highlighter hyperlinked hyphenation identically identifiers
identifying ideological illustrated illustrates imagination imaginative immediately impersonate implausible
implemented implication importantly impractical impressions imprisoning improvement inadvertent inadvisable
incantation incarnation inclination inclusively incompetent incorporate incorrectly incremental incremented
indentation independent indications indirection individuals ineffective inefficient inferiority influencing
influential information informative ingredients inhabitants inheritable inheritance initialised initialises
initialized initializer initializes insensitive inspiration instantiate institution instructing instruction
instruments integrating integration intelligent intentional interacting interaction interactive intercepted
interchange intercourse interesting interfacing interfering interlacing interleaved interpolate interpreted
interpreter interrogate interrupted intervening interviewed intolerance introducing invalidated invalidates
investigate invocations involvement iteratively journalists justifiable justifiably legislation lightninged
lightweight limitations logarithmic ludicrously magnificent maintainers maintaining maintenance malfunction
maliciously manipulated manipulates manufacture mathematics meaningless measurement memberships microsecond
millimeters millisecond misbehaving misdirected momentarily multiplexed multiplexer multiplying nanoseconds
necessarily negotiating negotiation neighboring newsletters nonblocking nonetheless nonexistent nonnegative
nonsensical nonstandard numerically observation obsolescent obstructing occurrences operational opportunity
orientating orientation originating outstanding overflowing overlapping overloading overlooking overpricing
overridable overwhelmed overwriting overwritten parallelism parentheses parenthesis participant participate
partitioned passphrases patronising patronizing peculiarity pedestrians percentages performance peripherals
permanently permissible permissions permutation persecuting persistence personality perspective phenomenons
philosopher photographs placeholder politically politicians populations pornography portability positioning
possibility potentially practicable practically precautions precompiled predecessor predictable predictions
preexisting preferences prejudicing preliminary prematurely preparation prescribing pretentious principally
privileging probability problematic proceedings programmers programming progressing progression progressive
prohibiting promiscuous pronouncing propagating propagation proportions proposition proprietary prosecuting
prosecution prospective prostitutes protections provisional provocative publication publicising publicizing
punctuation quantifiers questioning reactionary reactivated readability realisation realization reallocated
reallocates rearranging reclamation recognising recognition recognizing recommended recompiling recomputing
reconfigure reconstruct recruitment rectangular recursively redirecting redirection reestablish refactoring
referencing referential reformatted regenerated regenerates registering regressions regrettably regulations
reinstalled reinstating reliability relocatable relocations reluctantly remembering reminiscent repetitions
replacement replication represented reprocessed reproducing requirement researchers resemblance reservation
resignation resolutions respectable responsible restartable restaurants restoration restraining restricting
restriction restrictive retransmits rudimentary sacrificing scalability screensaver secretaries selectively
sensitivity sentimental serializing seriousness shareholder shortcoming significant simplifying specialised
specialises specialized specializes spectacular speculation speculative spontaneous standardise standardize
statistical stereotypes stimulating stimulation structuring subcommands submissions subordinate subprograms
subroutines subscribers subscribing subsections subsequence subsidising subsidizing substantial substituted
substitutes subtracting subtraction suggestions suitability summarising summarizing superficial superfluous
superiority supermarket superscript superseding supervising supervision supervisors suppressing suppression
surrounding susceptible sympathetic synchronize synchronous syntactical synthesized synthesizer technically
temperature temporaries temporarily tentatively terminating termination terminators terminology theological
theoretical thereabouts threatening topological traditional transaction transferred transformed transitions
translating translation translators transmitted transmitter transparent transported travellings truncations
typesetting typographic unallocated unambiguous unavailable unavoidable uncertainty uncommitted unconnected
unconscious underground underlining underscores understands undertaking undesirable undoubtedly unencrypted
unexplained unfortunate unimportant uninstalled universally unjustified unnecessary unpopulated unprintable
unprocessed unprotected unpublished unqualified unreachable unrealistic unsolicited unspecified unsupported
utilization validations voluntarily volunteered withdrawing wonderfully workstation
`,
`
abbreviating abbreviation acceleration accelerators accidentally accommodated accompanying accomplished accomplishes
accumulating accumulation achievements acknowledged acknowledges acquaintance additionally administered advantageous
aggressively agricultural alphabetical alphanumeric alternations alternatives announcement anticipating anticipation
applications appointments appreciating appreciation approximated approximates architecture arrangements artificially
associations asynchronous authenticate authenticity autodetected availability backtracking benchmarking bibliography
biochemistry broadcasting calculations cancellation canonicalize capabilities catastrophic certificates chromaticity
circumstance civilisation civilization coefficients collectively colorization combinations commandments commentators
commercially commissioned communicated communicates compensation compilations complemented completeness complicating
complication computations computerised computerises computerized computerizes concatenated concatenates concentrated
concentrates conceptually concurrently condemnation conditionals conditioning confidential configurable confirmation
congratulate connectivity connotations consequences consequently conservation conservative considerable considerably
consistently consolidated constituency constituents constitution constraining constructing construction constructive
constructors consultation contemplated contemplates contemporary contiguously continuation continuously contractions
contradicted contributing contribution contributors controllable conveniently conventional conversation convincingly
coordination corresponded counterparts cryptography cumulatively customizable deactivating deactivation declarations
decompressed decompresses decrementing deficiencies deliberately demonstrated demonstrates departmental dependencies
deprecations dereferenced dereferences descriptions destinations determinable developments dictatorship dictionaries
differential difficulties disadvantage disagreement disambiguate disappearing disappointed disassembled disassembler
disassociate disciplinary disconnected discontinued discontinues discouraging discriminate displacement dispositions
disregarding dissertation distinctions distributing distribution downloadable dramatically economically embarrassing
encapsulated encapsulates encompassing encountering enhancements enlightening entertaining enthusiastic environments
equalization equivalently establishing evolutionary exaggerating expectations experiencing experimental experimented
explanations exploitation finalization fingerprints fluctuations functionally generalising generalizing geographical
gratuitously guaranteeing heterosexual hierarchical highlighting historically horizontally horrendously housekeeping
hypocritical hypothetical identifiable illustrating illustration illustrative implementing implications improvements
inaccessible inaccuracies incidentally incompatible incompetence incompletely inconsistent inconvenient incorporated
incorporates increasingly incrementing indefensible indefinitely indentations independence individually inefficiency
infelicities infrequently infringement initialising initializers initializing installation instantiated instantiates
institutions instructions instrumental instrumented insufficient intellectual intelligence interactions intercepting
interception interchanged interference interleaving intermediary intermediate intermingled intermittent interpolated
interpolates interpreters interpreting interprocess interrogated interrupting interruption intersecting intersection
interspersed intervention interviewing introduction introductory invalidating investigated investigates irrespective
irreversible irreversibly legitimately localisation localization longstanding maintainable manipulating manipulation
manufactured manufacturer manufactures masquerading mathematical meaningfully measurements microseconds milliseconds
misdirecting misinterpret misrepresent modification multilingual multiplexing mysteriously necessitates negotiations
neighborhood nevertheless notification observations occasionally optimisation optimization organisation organization
overwhelming parallelized participants participated participates particularly partitioning pathological performances
periodically permutations persistently philosophers philosophies photographic placeholders preallocated predecessors
preparations preprocessed preprocessor prerequisite prescription presentation preservation prioritizing productivity
professional programmable programmatic proportional pseudorandom psychologist publications quantization questionable
reallocating reallocation recalculated recognisable recognizable recollection recommending reconfigured reconnecting
recreational redefinition redistribute regenerating regeneration registration reinitialize relationship replacements
repopulating repositioned repositories representing reproducible reproduction requirements reservations respectively
restrictions resurrection ridiculously satisfaction satisfactory segmentation semantically sequentially shareholders
shortcomings significance similarities simultaneous sophisticate specialising specializing specifically standardised
standardises standardized standardizes subdirectory subjectively subscription subsequently substituting substitution
successfully successively sufficiently superclasses superimposed supernatural superscripts supervisions supplemental
suppressible surprisingly surroundings suspiciously symbolically synchronised synchronized synchronizes synonymously
technologies temperatures terminations thoroughfare transactions transferring transforming transitional transitioned
translatable translations transmission transmitters transmitting transparency transporting tremendously unacceptable
unauthorised unauthorized unbelievable unbelievably uncompressed unconvincing undergrounds undetermined undocumented
unemployment unexpectedly uninstalling universities unmaintained unobtainable unprivileged unreasonable unreasonably
unrecognised unrecognized unregistered unresponsive unrestricted unstructured unsuccessful unsuspecting unterminated
unverifiable verification volunteering workstations
`,
`
abbreviations accessibility accommodation accomplishing acknowledging administering administrator advertisement
aesthetically alternatively announcements applicability appropriately approximately approximation architectural
architectures associativity authenticated authenticates authenticator authorisation authoritative authorization
autobiography automatically bibliographic bidirectional categorically certification characterized chronological
circumstances clarification collaboration commissioning communicating communication comparatively compatibility
complementary complications comprehension comprehensive computational computerising computerizing concatenating
concatenation concentrating concentration conditionally configuration consciousness consecutively conservatives
consideration consolidation constructions contemplating continuations contraception contradicting contradiction
contradictory contravention contributions controversial conversations correspondent corresponding cryptographic
customization decomposition decompressing decompression demonstrating demonstration dereferencing destructively
determination deterministic differentiate disadvantages disappointing disassembling disassociated disconnecting
discontinuing discontinuity discontinuous discrepancies discretionary discriminated discriminates displacements
distinguished distinguishes distributions documentation effectiveness embarrassment encapsulating encapsulation
encouragement enlightenment entertainment environmental establishment exceptionally experimenting exponentially
extensibility extraordinary fragmentation functionality fundamentally gravitational heuristically homosexuality
idiosyncratic illustrations inadvertently inappropriate inconsistency inconvenience incorporating incrementally
independently indeterminate inexperienced informational insensitively insignificant installations instantaneous
instantiation intelligently intentionally interactively interactivity interestingly international interpolating
interpolation interruptions intersections intrinsically introspection investigating investigation involuntarily
irresponsible justification lexicographic magnification manifestation manipulations manufacturers manufacturing
mathematician metacharacter microcomputer miscellaneous misinterprets misrepresents misunderstand misunderstood
modifications monotonically morphological multithreaded necessitating neighbourhood normalization notifications
objectionable opportunities optimisations optimizations organisations organizations parameterized parenthesised
parenthesized parenthetical participating perpendicular personalities philosophical possibilities predetermined
predominantly preprocessing prerequisites privatisation privatization probabilities professionals progressively
prohibitively proliferation pronunciation psychological psychologists qualification questionnaire ramifications
randomization reconstructed registrations reinitialized relationships renegotiation representable resynchronize
retransmitted revolutionary serialisation serialization significantly sophisticated sophisticates specification
spontaneously standardising standardizing subexpression substantially substitutions superficially supplementary
synchronizing synchronously syntactically technological theoretically thoroughfares traditionally transactional
transitioning transliterate transmissions transparently typographical unabbreviated unambiguously uncomfortable
unconditional uncorrectable underestimate undergraduate understanding unfortunately unimplemented uninitialised
uninitialized unintentional uninteresting uninterpreted unnecessarily unpredictable unrecoverable untrustworthy
visualization vulnerability
`,
`
acknowledgment administration administrative administrators advertisements aforementioned alphabetically
approximations asynchronously authenticating authentication authenticators capitalization categorization
characteristic chromaticities clarifications classification communications comprehensible configurations
conservatively considerations constitutional conventionally correspondence counterexample customizations
decommissioned decompositions democratically demonstrations differentiated differentiates disambiguating
disambiguation disappointment discriminating discrimination distinguishing electronically establishments
experimentally exponentiation fundamentalist generalisation generalization hierarchically identification
implementation inconsistently inconvenienced inconveniences infrastructure initialisation initialization
interpretation investigations mathematically mathematicians metacharacters microcomputers microprocessor
misinterpreted misrepresented misunderstands multiplication multiplicative multiprocessor pathologically
preferentially proportionally pseudoterminal qualifications recommendation reconstruction redistribution
representation representative responsibility retransmission satisfactorily scientifically simplification
simultaneously sophisticating specifications subdirectories transformation transliterated unconventional
undergraduates understandable unidirectional unrecognizable unsatisfactory unsuccessfully virtualization
wholeheartedly
`,
`
acknowledgement acknowledgments characteristics comprehensively computationally confidentiality congratulations
correspondingly differentiating differentiation discontinuities experimentation extraordinarily functionalities
generalisations generalizations implementations inappropriately incompatibility inconsistencies inconveniencing
initializations instrumentation interchangeable interchangeably internationally interpretations maintainability
misinterpreting misrepresenting notwithstanding recommendations reconfiguration representations representatives
retransmissions standardization straightforward synchronisation synchronization transformations transliterating
transliteration troubleshooting unauthenticated unconditionally unintentionally vulnerabilities
`,
`
acknowledgements counterclockwise incomprehensible indiscriminately interoperability misunderstanding multidimensional
programmatically responsibilities
`,
`
cryptographically incompatibilities indistinguishable internationalized lexicographically
`,
`
`,
`
`,
`
internationalization
`,
]

/** The other real words that are one typo from those, by length. */
export const RARE_WORDS: readonly string[] = [
`
`,
`
b c d e f g h i j k l m n o p q r s t u v w x y z
`,
`
ad ah ai bi de en er es et ex fa gs hi ja jo ka ki ks la lm ln lo ls lx ma mb mf mi ms mu ne nu od oi om oo ow ox pa
pe ps qi rs sh si ss ta ti ts uh um ut wo xi ya ye yo
`,
`
aah aby ado ads aft aga aha ail ain ais ait ala alb ale alp ami amu ana ane ant ape arb ark asp auk avo awe awl awn
aye azo baa bah bap bee bel ben bey bib bis biz boa bod boo bop bra brr bub bud bum bun bur cab cad caw cay cha chi
cig cob cod cog coo cop cot cox coy coz cru csc cub cud cur cwm dab dad dah dak dam dap daw deb den dew dey dib din
dis dit dob doc dor dos dow dub dud duh dun duo dux dye eau edh eek eel eft eke eld elf ell elm els emo ems emu ens
eon ere erg erk ert eta eve ewe fab fad fag fax fay fen fer feu fey fez fib fid fie fig fin fir flu fob foe fop fou
fox fro fug gab gad gag gal gam gan gar gat gee gel gem gey gib gid gie git gnu goa gob goo goy gre guv gym gyp hae
hag haj hap haw hem hen hep hew hex hhd hic hie hin hmm hob hod hoe hoo hop hos hoy hub hue hug hun icy ids ifs ilk
imp inn ins ire irk ism jab jag jar jaw jay jew jib jig jog jor jot jug jut kab kat kea ked kef keg kep kex kif kin
kip kob kop kor lac lam lap lar lax lea lee lei lek leu lev ley lib lis lob loo lop lox lug lur lye mac mam mar mas
mat maw meg meh mel mes mew mho mic mid mig mil mim mir moa mog moi moo mop mot mow mut mys nab nae nag nah nap neb
nib nim nip nit nix nob nod nog non nub nus oaf oak oat och ode oft ohm oho ohs oik oke oof ooh ope ops ora orb orc
ore ort oud oui owl pah pal pap pas paw pax pea pec pee peg pep pes pew phi pho pic pip pis pix ply pod poe poi pol
pom poo pow pox pry pud pug pul pup pus pwn pya pye rah raj rap ref rep rev rho ria rib rig rim rob roc roe roo rue
rug rum rut rya rye sac sag sal sap sax sew shh sib sim sip sis ska ski sly sob sol som sop sot sou sow soy spa sri
ssh sty sub sud sup tad tam tan tar tat tau taw ted tee tho tic til tit tod tog tom tor tot tow tty tub tug tum tun
tut tux tyg udo ump uni urn ute uts vac vas vav veg vex vie vim voe vow wad wag wan wat waw wax web wen wig wiz woe
wog wok woo wop wot wry xis yam yap yaw yea yen yep yer yew yid yin yip yob yod yon yow yum yup zap zed zee zig zip
zit zoo
`,
`
abas abed abet ably abut aced aces ache acme acne acre adit aero afar agee agio agog agon ague ahem aide ails airs
airt airy alae alar albs ales alky alms aloe alow alps alsa alto alum amen amid amps anal anas anew anil anis anon
ante ants anus aped apes apse arbs arcs ares aria arid aril arks arty arum ashy asps atop auks aver avid awed awes
awns awry axed axil axle ayes ayin baas baba babe bach bade bael baht bail bait bald bale balk balm banc bane bani
bant baps barb bard barf barm barn bask bast bate bats batt bawd bawl bays bead beak beau beck beep bees beet begs
bels bema bens berg berk berm beth beys bibs bice bide bier bike bile bilk bine bins bios birl birr bise bisk bitt
bize blab blag blat bleb bled blip bloc blog blot blur boar boas bock bode bods bola bole boll bolo bong bonk bony
bonz boob boon boor boos bops bora borg bort bosh bosk bots bott bour bows boxy brad brae brag bran bras brat braw
bray bree brei brew brie brig brim brit brow brut bubs buds buff buhl bumf bums bund bung bunk buns bunt buoy burg
burl burp burr burs busk buts butt byes byre cabs cade cads cain caky calf calk calx cams cane cape capo cark carl
carp cart casa cask cate caul cavy caws cays cede ceil celt cere cero cess chad cham chaw chef chez chic chin chis
chit choc chon chou chow chub chum cine cion cist clad clam clan clap claw clay clew clit clod clop clos clot cloy
clut cmap coax cobs cock coda cods coed coff cogs coif coil coir cola cole coli cols colt coly coma comb cone conk
conn cons cony coom coon coop coos coot cops cord corf cork corm corp cosh coss cote coth cots coup cove cowl coze
cpus crab crag cram craw cred cree croc cron crow crud crus cubs cuds cued cues cuff cuke cull culm cunt curb curd
curl curs curt cusp cuss cwms cyan cyme cyst czar dabs dace dada dads daff dago dags dahs dais daks dale dame dams
dang dank darg darn dart dato daws daze dean debs deco deer deft deil dele dell deme demy dene dens dent dews dewy
dhow dibs dick dido dike dill dime dims ding dink dins dint dips dirk dits diva dobs dock docs doer doff doge doit
doll dols dolt dome dona dong dope dork dorm dorp dory dosh doss dost dote doth dour dove doze dozy drab dram drat
dray dree dreg drub drys duad duce duct dude duel dues duet duke duma dune dung dunk duns dunt dupe dusk dyad dyed
dyes dyne earl eave echt edgy eels efts eide ekes ells emir emos enow envp eons epos eras ergs errs erst esky espy
esse etas etch eves ewer ewes exes exts eyas eyed eyer eyra eyre fade fads fags fain fane fang fard farl faro fart
fash fats faun fave fawn fays faze feal feck feds feer feme fend fens fere fess fest feta feud fiat fibs fife figs
fila filo fils fink fino fins firn firs fisc fist fizz flab flak flam flan flap flax flay flea fled flee flex fley
flit floc floe flog flop flub flue foal fobs foes fogs fogy foil foin fops forb ford fore fort fowl frae frag frap
frat fray fret frig frit frob froe frow frug fuck fugs fumy funk furl furs fury fuzz fyke gabs gaby gads gaga gags
gait gale gall gals gamb gamp gamy gape garb gars gash gats gaud gawp gays gaze gean geed geek gees geld gels gems
gens gent genu germ gest geum ghat ghee gibe gigs gild gill gilt gink gins gird giro girt gist gite gits glam glee
glen gley glim glob glom glop glum glut gnat gnus goad gobs goer goey gong goof gook goon goop gore gory goth gout
gowk goys grad gram gran gree grig grin grit grog grot grub grum guan guck guff gula gull gulp gums gunk gush gust
guvs gyps gyre gyve haaf haar hade haem haft hags haik hake hale halm halo hame hams hank hare hark harl harp hart
hasp hast hath haul hawk haws hays haze heal heck heed heft heir helm heme hemp hems hens hent herb herl herm hern
hers hest hews hick hied hies hike hila hilt hims hind hins hips hiss hist hive hoar hobs hock hods hoed hoer hoes
hogs hoke holm holp hols holt homo hone hong honk hons hood hoof hoon hoop hoot hops hora hose hots hove howl hows
hoys hued hues huff hugs hulk hull hump hums hunk hurl hush huts hype iced ices icky idem ides idly ilea ills inks
inky inly inti ions isle itch jabs jade jags jamb jane jape jarl jars jaws jays jean jeep jeer jell jess jets jibs
jigs jill jink jive jock joey jogs john jolt jook joss jots jowl joys jube jugs juke jura jute juts kail kain kaki
kale kame kart keas keck keef keek keel kegs kelp kelt keno kens kent kepi kerb kern kero khan khat kike kiln kilo
kilt kina kine kink kino kips kish kist kite kith knit knob knop knot koan kobs kolo kook lace lacy lade lads lags
laic lair lakh laky lama lamb lame lams lank laps lard lari lase lash lass lath lati lats laud lave lavs laze leal
leas lech leek leer lees leet leis leks leno lewd leys libm libs lice lick lido lids lief lien lieu lilt lime limn
limo limp limy linn lino lint liny lire lite loaf loam lobe lobo lobs loci loco lode loft loge logy loin loll lone
loom loon loos loot lope lops lore lorn lory lota loti loup lour lout lows lube luce lues luff luge lugs lull luma
lune lunk lure lush lute lyre lyse mace macs mads mage magi mags maid maim mako mall malm malt mams mana mane mara
marc mare marl mars mart mash mast math mats matt maul maun maws maxi maya mayo mazy mbox mead meed meek mega megs
meld meme mems mene mesa mesh meta mete meth mewl mews mica mick mics mien mike milf milo mils milt mime mini mink
mins minx mire mirk mise miso mite mitt mize mkay moas moat mobs mods moil moke mola moll mols molt moly moms mong
monk mono moor moos moot mope mops mora morn mort mosh moss motd mote moth mots moue mows muff mule mull mump mums
muon mure murk muse mush musk musl muss mute muts mutt nabs nags naif nape naps narc nard nark nary nave navy nays
neap nebs neon nerd ness newt nide niff nigh nips nits nobs nock nodi nods noel noes nogs noil nolo nong nook nope
nosh nosy nous nowt nubs nude nuls oars oast oath oats obit odea odes odor offs oils oily oink oles olid olio omen
omer oops oozy opal oped opes ores orle orts oses otic otto ouch oust outs oval oven owls oxen oyer pact pacy pail
pall palm palp pals paly pane pang pans paps pard pare parr pars pase pash pate pats pave pawn paws peag peal pean
pear peas peat peck pecs peed peek peel peen peep pees pegs peke pelf pelt peng pent peon peps peri perk perl perm
pert perv pest pets pews phat phew phis pica pice pics pied pier pies piet pike pili pily pimp pine ping pion pips
pirn pish piss pita pith pits pleb plod plop plow plum pock pods pogo poky polo pols poly pome pomp poms pond pone
pong pons pood poof pooh poon poop poos pore porn posh posy pots pouf pout pram prat prau prey prig prim proa prod
prof prom prop pros prot prow psid psst ptys pubs puce puck puds puff pugs puke pula pule puli puls puma pung punk
puny pups purl purr puss putz pwns pyas pyre quad quid quin quip racy rads raft raga ragi rags rake raki rale ramp
rams rand raps rapt rasp rata rath rays raze razz ream reap reck redd rede redo reds reed reef reek reel reft rego
regs rein reps resh rete rets rial ribs rick rife rift rigs rile rill rime rims rind rink ripe rite rive roam roan
roar robe robs rocs rods roes roil roms rood rook ropy rort rosy rota rote rotl rots roup roux rove rube rubs ruby
ruck rudd rued rues ruff rugs rump rums rune runt ruse rusk rust ruth ruts sacs sage sago sags sain sans saps sard
sari sash sass sate sati saws scab scad scam scar scat scop scow scud scup scut seam sear seas sech secs seel seep
seer segs sene sens sept sere serf seta sett sewn sews sext sgid shad shag sham shaw shay sher shes shew shim shin
shit shiv shod shoo shul shun sibs sics sift sike sild silk sill silo silt sima sims sinh sips sire sirs skat skep
skid skim skis skit slab slam slap slat slaw slay sled slew slit slob sloe slog slop slub slue slug slum slur slut
smog smut snap snat snip snit snob snog snot snug soak soar sobs soda sods sofa soke sola sols soma sone sook soot
sops sora sorb sori sorn sots souk sour sous sown sows spae spam spar spas spat spay spec spew spic spiv spry spud
spue spun stab stag stat stet stew stoa stob stor stow stub stud subs suck sudd suds suer suet suid sulk sumo sump
sunn suns sups sura surd surf suse suss swab swag swan swat sway swig swiz swot syne tace tach taco tact tads tael
tags tain taka tala talc tali tamp tams tana tang tanh tans taps tare tarn tarp tars tart tass tats taus taws taxa
teak teal teas teat teds teed teem teen tees tels temp tent terf tern teth thar thaw thew thru thud thug tics tide
tier tiff tilt tine ting tint tits tody toea toed toff toft togs toil toke tola tole tolu tomb toms tong tony toot
tope topi tori torr tors tort tosh tote tots tout tows trad tram tref tret trey trie trig trim trio trod trot trow
troy trug tsar ttys tuba tubs tuck tuff tugs tums tuna tuns turd turf tush tusk tuts twas twat twee twig twit twos
tyke typo tyro uint umps unis upas updo urea urns utes vacs vail vair vale vamp vane vang vape vara vars vasa vase
vats vatu veal veep veer veil veld vena vent vest veto vets vial vibe vide vied vier vies vina vine vire visa vise
vita viva vive vlan voes vole volt vows wack wadi wads waft wags waif wail wain wale wame wand wane wank ware wart
wasp wast watt wavy waws waxy weal wean webs weed ween weep weer wees weft weir weka weld welt wend wens wept wert
wham whap whee whet whew whey whin whip whir whit whiz whoa whop whys wick wigs wile wilt wily wink wino winy wiry
wisp wist wite wits wlan woad woes wogs woks wold womb wonk woof wool woop woos wops wort wove wows writ wuss wynd
yams yang yank yaps yare yarn yawl yawp yaws yeah yean yeas yegg yeld yell yelp yens yeps yest yews yids yipe yips
yobs yoke yolk yore york yous yowl yuck yule yups yurt zack zany zaps zeal zeds zees zest zeta zigs zine zing zips
zits zonk zoon zoos
`,
`
aback abase abash abeam abele abets abies abler abode ached aches acids acing acked acned acred acres acrid actin
adder addrs adept adits admix adorn adown adust afire afoot afoul agate agave agger aglow agone aider aides ailed
aired airts aitch alack alary alate alder algin allay alley allot alloy allyl alnum aloha altar alums amain amass
amble ament amice amide amine amiss amply anear anele anent anile anils anima anion anise ankle annal annul anode
anole anted apace apeak aping aport appel apter aptly arced areal areca argon arial arias arils arity armet aroid
arras arsed arses artsy arums ashed ashen asker askew assay asses aster astir atime atoll atomy atone atony atrip
auger aught aunts aural avast avens avert awash awing awned awoke axils axing axles azide baaed babel babes baels
baggy bahts bails baits baize baker balas balds baldy baled bales balks bally balms bandy banes bangs banns barbs
barde bards bared barer bares barfs barge baric barms barmy barns barre barye basal baser basil basin basks basso
baste bated bates bathe bauds baulk bawds bawls bayed bcast beads beady beaks beams beamy beano beaus beaut becks
beech beefs beefy beeps beery beets begat begot begum belay belch belie belle belly belts bendy benny bents berks
berms berry berth beset besot bests betas beths betta bevel bhang bides bield biers bight biked bikes bilks billy
binal bines biped birch birls birrs bises bitch biter bitts bitty blabs blags blain bland blare blate blats blaze
bleak blear bleat blebs bleed bleep bling blini blips bloat blocs blogs bloke blond bloom bloop blots blowy blued
bluer bluet bluey blurs blurt blush boars boart boast bobby boded bodes bodge bogan boggy bogle boles bolls bolts
bolus bombe bonce bonds boned boner bongs bonks bonne bonze boobs booed bools booms boons boors booth booty borer
boron bosom boson bossy botch botel bothy bough bouse bouts bowed bowel bower bowls bowse boxen boxer brach bract
brads braes brags braid brail brant brash brats bravo brawl brawn brays braze bream brede brent breve bribe bride
brier brigs brill brims brine brink briny brisk brits brock broil brood brook broom brose broth brows bruin bruit
brume brunt btime btree bucko budge bulgy bulks bulky bulla bulls bully bumph bumps bumpy bunco bungs bunks bunny
bunts buoys buran burbs buret burgs burin burls burly burps burrs burry bursa burse busby bused bushy busks busts
busty butch butte butts byres caber cadet cadge cadre caged cager cages cagey caird caked calcs calks calla calms
calve cameo campo campy canal candy caned caner canes canoe canso canst canto cants canty caped caper capes capon
capos carat carbs carer carks carny caron carps carse carte carts carve casks caste cauls caved caver caves cavie
cavil cawed ceded ceder cedes cella cello cense cento cents cered ceres ceros chafe champ chant chape chard chare
charr chary chasm chaws chdir cheep chefs chert chewy chick chide chili chill chimb chime chimp chine ching chink
chins chirm chirp chits chock chocs chook chore chown chows chubs chump chums chute chyme ciaos cinch cisco civic
clack clams clank clans claps clasp clave claws clays cleat cleek cleft clews clime cline cling clink clisp clits
cloak clods clogs clomb clomp clonk clops clots clout clove clown cluck clued clump clung clunk cmake cmaps cname
coact coals coaly coati coble cobol cocks codas codec codex codon coeds cogon coifs coign coils coirs coked cokes
colds coles colic colly colts comas combe combs comer comet comps conch condo coned cones conic conks conns const
conto cooed coons coops coord coots copal copay coper copse coral cords cored corer corks corms corns cornu corny
corps corse coset costa coste cotes couch coupe coups couth coven coves covet covey covin cowed cower cowls coxed
coxes coyer cozen craal crabs crags crake crams crank crape craps crapy crate crave craws craze cread creak creat
creek creel crees creme crepe crept cress crest crews cribs crick crier crimp crine criss crock crocs croft crone
crons crony crook croon crore croup crows croze cruck cruet cruft crump cruse crust ctime cubeb cubed cuber cubes
cubit cuddy cuing cukes culet culls cully culms cults cunts curbs curch curds curdy curer curet curie curls curvy
cusps cutch cuter cutey cutie cutis cvars cymes cysts czars daces dairy daisy dales dally daman dames damps dandy
dangs darer darky darns darts dater daunt dawns dazed dazes deans dears deary debag debar debit debts debus debut
decaf decal decks decls decoy decry dedal deeps deice deify deign dells demit demon denar derry descs desks deuce
devel dhole dhows diags diced dicer dices dicey dicks diets dight diked dikes dills dilly dimer dimes dinar dinge
dings dints dired direr dirge dirks dishy dists ditty divas diver divot dizen dizzy dobby docks dodgy doers doges
doily dolce doled doles dolls dolly dolor dolts domed domes donas donee dongs donor doped dopes dorks dorms dorty
dosed doted doter dotes dough douma douse doves dowel dower downs downy dowse doyen dozed dozer dozes drabs draff
drake drams drape drawl drays drear dregs drier drily droll drone droop dross drubs dryad dtors duals ducal ducky
ducts duffs dulls dully dulse dumbo dumpy dunce dunes dungs dunks dunny duped duper duple durst durum dusky dusts
dutch dwell dynes eagre eared earls eased easel eaves ebbed edged edger edict educe egger egret eider eking eland
elate elder elope elude elute elver ember emend emery emirs emote enact endue enema enrol envoy enzed epact epics
erect ergot erode erose erugo ester estop evert evite evoke exalt exeat exert expos fable facer faded fades fadge
fairs faker fakes fakir famed fangs fanny fanon faqir farci farcy fared farer fares farms farts fasts fated fates
faugh fauns faves fawns faxed faxes fayer fayre fazed fazes fdisk feast feats feces feeze feign feint fella fells
felly felts fends fenny ferry fests fetal feted feuar feuds fiats ficus fidge fiend fifer fifes filer filet filly
filmy filth filum finch finis finks finny firer firry firth fiscs fishy fists fitch fives fixer fjeld flack flail
flair flake flank flans flaps flare flask flats flawy flays fleck fleer flees flews flick flier fling flint flite
flits flocs floes flogs flong flops flory floss flout flubs flues fluff fluke flume flump flung fluor fluty flyte
fname foals foams foamy focal foils folia folic folie folly foots footy foray forby fordo fords fores forge forme
forte forts fouls fount fourb fours fowls foxed foxes frack frail franc fraps frats frays fread freer fremd frena
frets frigs frill frise frisk frith frize frobs frock frond frons frore frosh frost froth ftell fubsy fucks fucus
fuels fuggy fulls fumed funcs funks funky furzy fused fusee fuses fusty gable gaily gaits galas gales galls gamba
gamed gamer gamin gammy gamps gangs gaped gapes gappy garbs garth gases gasps gater gaunt gauze gavel gawps gayer
gazed gazes gbits geans geeks geest gemma genet genie genro gents genus germs getty getup ghats giber gibes gigot
gills gilts girds girly giros girth girts gites giver glade glads gland glans glary gleam gleet glens glias glide
gloat globe gloms gloss gloze glued glues gluey glume gluts gname goads goats goers golds golfs golly goner gongs
goodo gooey goofs goofy gooks goons goose goosy goral gored gores gorse gouge gowan gowns grads grail grams grans
grape grate gravy grays graze greet greps greys gride grids grift grill grime grimy grins gripe grist grits groat
groin groom grope grosz grots grout grove growl grubs gruel grunt gtest guans guars gucks guids guild guile guise
gules gulfs gulls gully gumbo gumma gummy gunny gurge gussy gusts gusty gutsy gyres gyves gzips hacek hacky hades
hafts hails hajes hakes halal haled hales halms halos hames hance hanks hanky haole haply hards hared harem hares
harks harms harps harpy harry harts haste hatch hater haugh hauls haunt haven haver haves hawed hawks hayed hazed
hazes heady heals heaps heath heave heder hedge heeds hefts heirs hells helms helve henge herbs herby herds heres
heron hewed hewer hexad hexes hexit hicks hider highs hight hiked hikes hilly hilts hinds hippy hirer hitch hived
hives hoard hoars hocks hocus hoers hoist hoked hokes hokey holed holey holly homed homer homey homos honed honer
hones honks honky hoods hooey hoofs hooky hoons hoops hoots horal horme horns horny horst hosed hoses hosta hotly
hough hound houri hovel hover hubby huger hulks hulls humps hunch hunky hurds hurls hurst husks hussy hying hyped
hypes hypos ident idled idler idles iface ileal imago imaps imine iname incus inert infos ingle inion inits inked
inode inout inset intel intro inure ionic ipset irade irons iters izard jacks jaded jades jails jakes jambs japer
japes jaunt jazzy jeeps jeers jells jenny jerks jerky jests jetty jinks jived jiver jives jocks johns joist joker
jokey jolty jorum joust jowly joyed juicy jumpy junks jupon jural kails karts kbits kedge keels keens kelly kerbs
kerne ketch kevel kiang kicky kikes kilns kilos kilts kinas kinda kines kinks kinos kited kites kitty klong knack
kneed kneel knits knobs knots kooks koses kraft krill krone laced lacer laces laded lades laird lairs laker lakes
lambs lamed lamer lames lamps lance lanes langs lapel lapin lapse larch lards lardy lares largo larks latch lated
latex lathe laths latin latke latte lauds laved laver laves lawns laxer leafs leafy leaky leaps leapt leash ledge
leech leeks leers lefts lefty leges leman lenis lento letup levee lever libdl liber licit licks liens lifer liger
liken liker lilly lilts limbo limed limes limns limos limps linen liner lings linin linus lions lisps lithe liven
livid livre loach loafs loams lobed lobes locos locus lodes loess lofts logan loges logia logon loins lolls lolly
loner longe looby looms loons loopy loots loped loper lopes loppy loran loris losel loser lossy lotas lotic lotto
lotus lough lours loury louse louts lovey lowed lowly lubes lucks lulls lumpy lunge lungi lurch lured lures luser
lusts lusty lynch lyres lyses lytic maced maces macho macle macos madly mafia mages maids maims maint makos malls
malts mamma mammy manas maned manes manga mange mangy manic manky manly manna manor manse manta maple maras marcs
mares marge maria marka marls marly marsh marts maser massy masts mated mater mates matey matin matte mauls maxed
maxes maxim maxis mazer mazes mbits mcast mealy meany meats meaty medal medic melds melic melts meres merle mesas
mesic meted metes meths metic mewls micks middy midst miens miked mikes miler milfs milks milky mills milos milts
mimed mimer mimes mince miner minis minke minks mints minty mired mires mirth miser missy misty miter mites mitre
mitts mixer mlock moats mocks moils moire moist mokes molal molar molds moldy moles molls molly mommy monas monde
monte moods moody mooed moony moors moose moots moped mopes mopey moray morel mores morns morse mosey mossy motel
motes moths motte moues moult mound mousy mover mowed mower moxie mtime mucky mucro mucus mufti muggy mulch mules
mulls mumps munch muons mural murks mused muser muses mussy musth musts musty muter mutts muxed muzzy naifs naker
namer nance nancy napes nappy nards nares natal natch nates natty navel naves nears neath necks needy neigh nelly
neper neral nerds nervy netns netty newel newsy newts niche niece nifty nines niter nitre nitty nival nixed nixes
nobby nobly nocks nodal nodus noels nomen nones nonet nongs nooks noons noose norms nosed nuder nudes nudge nuked
nulla numbs oaken oared oases oasis oasts oaten oaths obits objet ocher ocker octad octan odder odors offed ogive
oiled oinks olden olive omber omens onset ontic oping orals orang orate oread osmic otter ounce outed ovary ovens
overs overt ovoid paced pacer paces pacey pacts pails paled paler pales palls pally paned pangs panto papal pappy
paras parch pared parer pares parka parky parms parrs parry parve pasta pasts pasty paten pates patin patio patly
patty paved paves pavid pawed pawns paxes payee payer peach peags peaky peals peans pears peart peaty pecks peels
peens peeps pekes penal penis penna penne penni peons peony perks perms perry perse pests pesty petal peter pfile
phage phons phony phots picot piers piety piing piked pikes pilch piled pilei pilly pimps pined pines pings pinko
pinks pinny pinta pinto pions piper piste piths pithy pkill plage plaid plait plank plash plats platy playa plead
pleas pleat plena plied plies ploce plods plops plows ploys pluck plump plums plush poach pocks pocky poise poked
poker pokes pokey pokie poled poler polio polis polys pomes ponce ponds pones pongs poods pooed poofs poohs poons
poops popes pored porer pores porky poser posit posse potto potty pouch poufs pouts poxes prams prang prank prase
prate prats prawn preen prefs preps presa prese prexy preys prick pried prier pries prigs primo primp prink prion
prism proem profs progs prole prong props prosy proto prows prude pubes pubic pucks pulas puled puler pules pulps
pulpy pumas punct pungs punks pupal puree purer purls purse pushd pushy pussy putto putty pwned pyres qdisc quack
quark quash quean queer quern quids quilt quins quint quips quire quirt quoit quoth rabbi racer radii rafts raged
rager rages rainy rajes raked raker rakes rales rally ramps rance ranch randy ranee rangy raped raper rapes rared
rares ratal ratel rater rathe ravel raven raver ravin rawer rawio razed razes razoo reals reams reaps rearm rears
reave rebid recap recon rects redly reeds reedy reeks reels reest refix refry regal regos reins reloc remex remit
renal renes rents repay reran resat resew resin resit retch retie retro revel revet rhumb rials riant riced ricer
rices ricks rider ridge rifer rifle rifts riled riles rills rimed rimes rinds rinks rinse riots ripen riper riser
rites rived riven rives rivet riyal roach roams roans roars roast robed robes roble rocky rodeo roils ronde roods
roofs rooks roomy roose roost roped roper ropes roque rorts roses rosin rotls rotor rouge rouse roust roved rover
roves rowan rowed rowel rower rsize rubes ruble rucks ruder ruing rumal rummy rumps runes rungs runny runts runty
ruses rushy rusks rusts ruths rutty saber sable sades safes sagas sager sages saiga saith saker sakes sakis salep
sally salty salve sames samey sands sandy saner sangs sapid sappy sards sarge satay sated satem sates saucy savor
sawed sawer saxes sayer scabs scads scald scalp scaly scamp scams scanf scant scape scarp scars scary scats scend
scent sched scold scone scoop scoot scorn scout scows scrag scram scree scrip scrum scuff scull scums scups scurf
scute scuts sdiff seams sears sedge seedy seels seeps seers seine seise seize semen senor sente sepal septs serer
serge servo setts sever sewed sewer sexed sexts shack shads shady shaft shako shale shalt shams shank shard shark
shave shawl shays sheaf sheen shend shewn shews shied shier shies shill shims shins shire shirk shirr shits shive
shivs shoat shoer shonk shool shoos shore shote showy shred shrew shuck shuns shunt shyer sicko sicks sidle siege
sifts sighs signo silks silky sills silts silty sines sinew singe sinus sired sires sises sitar sited situs sixes
sizer skate skeet skein skeps skids skies skiff skimp skims skink skins skint skirl skirr skite skits skulk skunk
slabs slags slain slake slaps slate slats slays sleds sleek sleet slews slick slime slims slimy sling slink slits
slobs sloes slogs sloop slops slosh sloth slubs slued slues sluff slugs slump slums slung slunk slush sluts slype
smack smalt smarm smaze smear smelt smime smite smock smoko smoky smote smush smuts snags snake snaky sname snaps
snare snarl sneck sneer snick snide snips snits snogs snood snook snoot snore snort snots snout snows snowy snubs
snuff soaks soaps soapy soars soave socle sofar softa softy soils solan soldo soled solon solos solus sonar sones
sonly sonny sooks sooth soppy sorbs sorer sores sorgo sorta sorus sough souks soups soupy sours souse sowed sower
spade spake spall spams spang spank sparc spark spars spate spats spays spear speck speos spews spice spics spied
spiel spier spiff spiky spile spilt spine spiny spire spitz spivs splat splay spook spoon spoor spore sprag sprat
sprig sprit spued spues spunk spurn spurs spurt squab squat squaw squid srand stabs stags stagy staid stain stalk
stane stang stank staph stati stave stdio stead steak steed stela stele stent stere stets stews stich sties stile
stilt sting stink stint stirk stoke stomp stony stook stool stoop stope stork stoss stoup stour stout stove stows
strap stree strep strew stria strop strow stroy studs stull stump stung stunk styli suave subst sucks sucre suede
suint sully sumps sural surer surge surly suser swabs swage swags swale swami swank swans sward swarm swart swash
swats sways swell swigs swill swine swink swipe swish swiss swoon swoop swots swung tabes tabla tabor tacet tache
tacky tacos taels takas takin talas taler talky taluk talus tamed tamer tames tamps tangs tanka tapas taped taper
tapis tardy tared tares targe tarns tarps tarry tarts tarty taser tasse tasty tater taunt taupe taxed taxer taxis
teaks teals teary tease teats teems teens telic telly temps tench tenet tenge tents terce terns terry testa testy
teths thane thead thebe theca thees thegn thews thewy thigh thill thine thins thole thong thorp throb throe thuds
thugs thump thunk thyme tided tides tiers tiler tills tilts timid tined tines tings tinny tints tipsy titch titer
tithe titre titty tizzy toads toady toddy toeas toile toils tokay toked tokes tolar tolls tolly tolyl tombs tomes
tonal toned toner tongs tonic tonne tonus toots toped toper topes torch torse torte torts toted toter totes tours
touts towed towel toxic tract trait tramp trams trans trass trave trawl trays treed treen treks tress trews treys
triad trice trier trike trill trine trios tripe trite troat troll tromp trope troth trout trove trows troys truce
trued truer trues trugs trull truss tryst tsars tubas tubed tuber tucks tulle tummy tumor tunas tuner tunny turds
turfs turps tusks tuxes twain tweet twerk twigs twill twine twink twits twixt tykes tyros ucred udder umask umber
umped uname unbid unfit unfix unlit unsex untie unwon upend upped urger urial usecs usher utile utime vagus vales
valse vamps vanes vapes vapid varus varve vases vasts vasty vault vaunt veeps veers veery vegan veils veins veiny
velds venae venge venin vents verey verge verso verst verve vests vetch veter vexes vials viced vices viewy viler
vines viral vireo virtu vises vitae vlans vnode vogue voids voile volar voles vomer vowed vower voxel vying wacke
wacks wader wadge wadis wafer wafts waged wager wahoo waifs wails wains waist waive waken waled wales wally wands
waned wanes wanks wards wares warts warty washy wasps watts waver waxed waxes weals weans weave weeds weens weeps
weest wefts weirs welds wells welly welts wench wends whack whaps whats wheal wheat wheen whelp whens whets whims
whine whins whiny whips whish whisk whist whits whity whomp whops whore whoso wicks widen wides widow wield wight
wilds wiled wiles willy wilts wince winch windy wined winks winos winze wiper wirer wised wisen wises withe withy
wived woald wodge wolds wolfs wombs wonks woody wooed woofs wools woops wordy wormy woven wowed wrack wreak wrens
wrest wring writs wroth wrung wurst wussy xterm yanks yappy yarns yawns yeahs yeans yearn yeast yeggs yells yelps
yetis yikes yodel yogic yoked yokes yolks youse yucky yummy yurts zacks zappy zests zines zings zoned zooms zpool
`,
`
abased abases abider abides abject aboard abound abuser aching acorns actins acuate acuter acutes addend addled adduct
adepts admins adrift adsorb adverb adware aeries aerify aerose aether afield aflame afloat afters agates agings aguish
ailing airing alders algins alight allays allele allied allocs allots alloys alphas altars ambler aments amines amoral
ampler ampule anarch aneles anergy angary angers angled angler animas anions ankles anneal anodes anoles anther anting
anuses aortal apiece apples applet appose arcana arcing arecas argent arguer aright ariose arkose armful aroids arouse
arrant arrowy arsing ashing asides aslant aslope asound assays assent astern asters astray atones atonic atrial atsign
audile audios audits avenue averse averts avouch awaken awakes aweigh awhile awning awoken baaing babble babels babied
babier bached baches backer badder badged badger badges bagged bagger bailed bailer bailor baited bakers baldly baling
balked balled ballon ballsy banded bander banged banger bangle banish banked banker banket banter barbed barbel barest
barfed barfly barged baring barker barley barque barren barres barret barrow basely basest basher basins basked basset
bassos basted baster bastes bathed bather bathes bathos bating batten batter battue baying beaded beagle beaked beaker
beamed beaned beanos bearer beater beauts becket beckon bedded beeper begged behove belays belied belies belles bellow
bename bended bender besets bested betide bettor bevels bhangs bibles bidden biding bields bights bigots biking billed
billet billon binder bindle binged binger bingle binned birder birred births bister biters bitted bladed blague blains
blamer blanch blared blares blazed blazes bleach bleats bleeds bleeps blench blende blends blight blinds blinks bloats
blocky bloods bloomy bloops blower blowsy bluest bluesy bluets blueys blurbs boasts boated bobbed bobble bodged bodges
bodied boding bogies boiler bolder bolted bomber bonces bonded boners bonged boning bonked boobed booing bookie boomed
boosts bootee booths boozed bopped bopper borers borked bosket bosses boughs bouncy bounty bourne bourse boused bouses
bowels bowers bowing bowled bowsed bowses boxers boxing bracer bracts braids brails brainy braise braked brandy branks
brants brassy braved braver braves brawls brayed brayer brazed brazes breads breams breast breech breeks breezy brewed
bribes bricky brides bridle briefs brills brinks brisks broach broads brogue broils broody brooks brooms browns bruins
bruise bruits brumal brunch brushy bruter brutes bubbly bucked bucker buddle budged budges buffed buffet bugged bugler
bulled bumble bummed bummer bumper bunchy bungle bunion bunted bunter burble burger burier burins burkes burled burner
burnet burped burred burrow burton bushed bushes busied busies busing bussed buster butler butted buttes byroad cabbed
cabers cablet cachet cackle cadres cagers caging caking calash calked callas callee callow callus calmed calmer calved
calves camber camels camped candle caners caning canker cannas canned canner cannon canons canted canter cantle canton
canyon capers capita capper carboy carded carder careen carers caress carets caries carina carked carnet carped carpel
carper carpus carrel carted carter cartes carton carved carver carves cashed cashes casino casket caster castes catalo
catchy cation caudal causer causey cavers caving cawing cayuse ceding cellar celled cellos censed censer censes cental
centra cerate cering certes ceruse chafed chafes chaise chalks chalky champs chancy chants chappy chaser chasms chaste
chawed chdirs cheapo checky cheder cheeks cheeky cheeps cheery cheesy cherty chests chesty chewer chicks chided chider
chides chiefs childe chills chimes chimps chines chinks chiral chirps chocks choirs choked choker chokes chomps chooks
choosy chords chores chough chowed chromo chunky cicely ciders cinder cither clacks clamps clangs clanks claque clares
claret clasps classy claver clawed cleats cleave clewed cliffs cliffy climes clinks cloaks cloche clonks clonus cloths
cloudy clough clouts clover cloves cloyed clucks clumps clumpy clunks coacts coaled coasts coated coatis cobber cobble
cocked cocker codded codecs coders codger codify codons coffer coffle coigns coiled coiner coking colder collet collie
colone combed comedo comely comers comets comfit commie commix comose compat comped condor condos coneys conger conics
coning conked conker conned consts consul convex convoy cooeed cooing cooker cooler coolie cooped cooper cootie copier
copped copses copter corals corded corder corers coring corked corker cornea corned cornel cornet cornus corves coshed
cosies cosily cosses costal coughs coupes covens covert covets coveys coward cowers cowing cowled coxing coypus cozens
cozies crafts crafty crakes cranks crasis cratch crated crater crates craved craves crawly creaks creams creamy crease
creeds creeps creepy creese cremes crests cretic crewed cricks criers crimps cringe cripes crises crispy crocks crones
crooks crores crosse crowed crowns cruder crumps crural cruses crusts crusty crutch crypto crypts cubing cuddle culled
culler cullet cumber cupped curbed curers curets curies curios curled cursed curtly curved curvet cusses custos cuties
cutter cuttle cyanic cycler cynics cypher cystic dafter daimon daises dammed damped damper dancer dander dandle danged
dangle danish danker dapper dapple darers darken darned darner darted darter dasher daters dative dawned dazing deader
deafer deafly dearer dearly dearth deaves debase debuts decals decane decant decare decays deceit decile decnet decree
deduct dedupe deeded deepen defers deffer defied defier defies defile deform defter defuse deices deigns deject delate
delver demark dement demist demons demote denier denims denser dental dented dentry deport depute derail deride desalt
desist detain detent deters detest deuced deuces devils devoir dexter dholes dialer dibble dicing dicker diddle dieter
digger diking dimers dimple dimply diners dinged dinges dingle dinned diplex dipped dirent direst discos discus dished
dismay dissed distal disuse dittos divers divest dizens doable docent docked docket dodged dodgem dodger dodges dogged
dogger dogmas doings doited doling dolled dolors dolour doming donkey donors doping dories dormer dosing dosses doters
doting dotter dottle dourly doused douses dowels dowers downed downer dowses doyens dozers dozing drafty drakes dramas
drawls dreamy drench dressy driers driest drifts drifty drills drogue droned droops dropsy drover droves drowse drunks
dryads dubber ducked duding duffer dulled duller dulses dumber dumbly dunces dunite dunner duping duplet duress dwarfs
dyeing eagles eaglet earing earner earths earthy easels easing eaters eatery echoer edgers edicts educed educes egrets
eights eighty ejecta ejects elands elated elater elates eldest elevon elfish elides elites eluded embers emceed emends
emojis emotes encage encore endued endure enmity enrage enrols ensued ensues entice entoil envoys enwind epochs eposes
erects erotic erring espies esters estray etched etcher etches evener evoked evokes exacts excels excide excise execed
exerts exhort exiled expats expend exsect exsert extort eyases fabled fables facers facets facial facies fading faeces
fagged fainer faints faiths faitor fakers faller fallow falser falsie falter fandom fanged fanned farces faring farmed
farrow fasces fasted fasten fating fatted fatten fatter fauces faxing fazing fearer feasts featly feebly feeder felled
feller felloe fencer fended ferial fescue fessed fesses fester fetter fettle fevers fibber fibred fiches fiddly fidget
fiends fifers fifths filers fillet filses finale finery finial finked finned fipple firers firmed firmer firsts fisher
fitter fivers fixers flacks flails flaked flakes flamed flamen flamer flanks flared flares flashy flayed flayer fleets
fleshy fletch flicks fliers fliest flitch floaty flocks flocky flossy flours floury flouts fluffs fluids flumes flumps
fluors flurry fluted fluter flutes foaled foamed fodder fogged foiled foison folios folksy foment fonder footed forcer
forded forego forgat forged forger forges formae formyl fortes fosses foster fouled foully founts fowled foxing fracks
fraise framed framer franks frauds frayed freaky freest fridge frieze fright frigid frills fringy frisks frisky frizzy
frocks fronts fruity fucked fuddle fudged fudges fueler fulled fumble fundus funest funked funnel funner furies fusing
fusses gabbed gabble gabled gables gadded gadder gagged gagger gainer gainly gaited galled galley gamble gamely gamers
gamest gamine gaming gamins gammas gammer gander ganged ganger garbed garget gargle gashed gashes gasket gassed gating
gauged gauger gauges gavage geeing genera genets genial genies genips genome genres gentes gentry germen ghosts giants
gibbon gibing gifted gilled ginger ginned givens givers glades glands glared glassy gleams glided glides gloats globed
globes gloppy glossa gloved glover glower gnomes gnoses goaded goffer goggle goings gonion goodly googly gorals gorget
goring gowned graced graces graded grader gradin gradus grails grains grainy gramps grange grapes grasps grassy grated
grater grates gratin graved gravel graven graver graves grayed grayer grazes grease greats greave greens greeny greyed
griefs grimes gripes grison groans grooms groped groper grouts groves growls grunts guddle guider guilds guises gulden
gulled gullet gummed gunnel gunner gunter gurged gurges gushed gushes gutted guying guzzle gyving haceks hackle hailed
hailer haired haling hallow haloed halter hammed hamper hanger hanker hapten haring harked harmed harmer harped harper
harrow hasted hastes haters hatted hatter haunch haunts havens hawing hawked hawker haying hazily hazing healed healer
heaped hearer hearse hearth hearty heater heaths heathy heaved heaver heaves hector hedges heeded hefted heller hellos
helves hemmer hepper herbal herded herder herdic hereof hereon hermit herons herpes hewing hexads hiders hieing hiking
hinder hinged hinter hipped hirers hissed hisses hither hitter hiving hoards hoarse hocked hodden hoeing hogged hogger
hoists hoking holden holier holing holler homers homeys homing honers honeys honing honked hooded hoofed hooker hookup
hooned hooner hooped hooted hooter hopped hopper horded horsed horsey horsts hosing hostel hostid hotels hotted hounds
houris housel hovels hovers huddle hugger hulled huller hummed hummer humors humped hunter hushes husked hybris hyping
iconic ifaces imaged immure impart impost inaner incant incest inched incite incult indene indies indite induct indult
infest infirm ingest inited inking inland inning inodes insets insula intern inters intine inured inures inward iolite
irenic irides irises itches jacked jading jagged jailed jailer jammer jangle jarred jested jester jigger jingle jingly
jinked jiving jogged jogger joggle joiner joists jokers jorums josses jotted jotter jounce joying jugged juggle juiced
juicer juices jumble jumbos jumper jungly juries jutted kalong keener kennel kerned kiangs kibble kicker kidder kilned
kilted kilter kinder kindle kingly kinked kipped kissed kisses kiting kitted kitten kittle knacks kneels knifed knifes
krafts laager labors laches lacing lacker lackey lactic lading ladler ladles lagers lagged lagger lamely lamest laming
lammed lanced lancer lances lander lanker lanner lapels lapped lapsed lapser lapses larded larder lardon larges larked
larker lashed lasher lashes lasing lasses latent lather latten lattes lauded lauder launce lavers laving lawful laxest
lazies lazing leaden leafed leaker leaner leanly leaped leaper leased leaser leaven leaver lector ledges lefter legals
legate legged legion lemons lemony lender lesion lessee lessen lesses lessor letups levees levers lewder libels licked
licker lidded lifter ligure likens likest likker lilted limbos limbus limier liming limned limply linage lineal linens
liners linter lipped lisped listee listel lister liters lither litres livens livers livery lizard loafed loafer loaned
loaner loaves lobate lobber locker locket lockup locule lodged lodger lodges lofted logier logion logons loiter lolled
loment loners longed looker loomed looper loosed loosen looser looses looted looter loping lopped lopper lorded lordly
lories losers lotion louden loughs loured loused louses louver loveys lowery lowing lubber lucked lugged lugger lulled
lumber lumped lumper lunger lunges lungis luring lurker lushes lusted luster macing mackle macron madden madder magics
maiger maimed maimer maizes majors malign mallet mallow malted manger maniac manias manics manila manses mantle manure
maples marble marges marlin marred marrow martin mascle masers mashed masher mashes masker massed masted mastic maters
matier mating matins matres matted mattes mauled mauler maxims maxing maybes mayors mazard mazers meager medals meddle
medial medias medius meekly melded mellow melter menage mender menial mensal menses merger merles merman meshed meshes
metals meteor metics meting mettle micron micros midden midget mights miking milers milled miller milter mimers miming
minced minces minder miners mingle minima minium minors minted minter minuet minxes miring misers missus misted mister
miters mither mitres mitten mixers moaner moated mocked mocker modals moduli moiled moiler molded molder molest moneys
monger monies montes mooing mooned mooted moping mopped mopper morale morass morays morbid morels morion morrow mortar
mosses motels motile mottle moulds mouldy moults mounds moused mouser mouses mousse mouths mouthy movers mowers mowing
mucker muddie mugger mulled muller mullet mumbly mummer murals muscly mushed mushes musing mussed musses muster mutton
muxing muzzle mythos nacred nagged nagger nailer naiver napped napper nasion natron natter naught navels neared neaten
neater necked nerved nesses nether netted nettle nicety niches nickel nicker nieces nigger nigher nimble ninjas ninths
nipped nipple nixing nobble nobler nobles nocked nodule noetic noised nonces nookie nooses normed noshes nosing notate
nought nouses nowise ntuple nuance nubble nudged nudges numbed numbly nuncle nursed nurser nutted nutter nuzzle nybble
oaring obeyer oblast obtect oceans ochers octals octane octavo oddest ogives ogress oiling oinked olives omegas onions
onside onuses oolite opener opined optics optima orally orangs orangy orated orates orbits origan orison osteal otters
ouster outage outing outlet ovoids pacers pacing packer pained painty palate paling palish palled pallet palter pamper
pander panful panned panted pantos papery parens parers parget paries paring parkas parkin parred parsec parson parted
parton passel passer passus passwd pastel pastes patchy pathos patios patrol patted patten patter paunch pauper paving
pawing pawned payers payout peaces peaked pealed pearly pecked pedalo pedals peeing peeper pelite pelmet pencel penned
pennis pepped perked permed perron perter pertly peruke pester peters petrel petted petter phages phasic phasis phenix
phoney photon physio pianos piazza picker picket piddle pieced pieing pierce pigged piking pileus piling pilled pilots
pimped pimple pimply pining pinion pinite pinked pinker pintos pinyon pipers pipped pirate pissed pisses pitchy pities
pitted pivots placer placet placid plagae plages plaice plains plaint plaits planed planer planks plaque plated platen
plater platys pleach pleads pliant plight plover plowed plower plucky plumps pluses plying pocked podded podite pointy
poised poises pokers poking polder polers poling polity pollen poller ponder ponged pooing pooled pooped popish poplar
popper poppet popups poring porker portal portly posers posher posies posits posses potage potent pother potion potted
potter pottle pounce pourer pouted pouter prance pranks prated prater prates premix preyed pricey pricks prided prides
primed primer primps primus prinks priors priory prised prisms prized proles prongs propel proser prosit protos prover
prudes pruner prying pseuds pseudy ptoses puddle puffer puling puller pullet pulley pulped pulsed pumper punchy punned
punner punted pupped pureed purger purges purify purled purred pursed purser purses purvey pusher pusses puttee putter
pwning pyrone qdiscs quarks queers querns quests quiets quilts quinte quints quires quirky quirts quoits quoter quotha
rabbet rabbin rabbis rabies racers racked radars radian radium raffle rafted rafter ragers ragged raging raided railed
railer raiser raisin raking rammed rammer ramped ranees ranger ranked ranket rankly ransom ranter rapers rapids raping
rapist rapped rappen rapper rarefy raring rarity rasher rashes raster ratels raters ration ratted ratter rattly ravels
ravens ravers ravine rawest razing razors realer realty reamed reamer reaper reared rearms reaved reaver reaves rebate
rebind rebook recant recede recept recite recons rector recuse redact redden redder redial redrew reefer reface refile
refire reflux refuge regent regive reglet regrew reheat rehire reigns reined relent relics relict reline relist relive
relume remand remaps remise remits rental rented renter repaid repays repeal repine repost repute reruns resale reseal
reseat resect resews reshes resile resins resits resole rester retard retied reties retort retros retted retuse revels
reverb revere revers revest revile revive rewarm rewire reword rewove rhymed rhymer rhymes ribber ricers riches ricing
ricked riddle riders ridged ridges rifted rigged rigger righto riling rilled riming rimmed rimple ringer rinsed rinses
rioted ripper ripply risers rivets riving riyals roarer robber robbin robing robins robles rochet rocked rocker rogues
roiled roller roofed rooked rookie roomed roosts rooter roping rorted roster rotors rotted rotter rotund rouble rouged
rouges roughs roughy rounce roused rouser rouses rousts rovers roving rowels rowers rowing royals rubbed rubble rubier
rubles ruched rucked ruddle rugger rumble rumbly rummer rundle runnel runway rusher rusted rutile rutted sables sacker
sadder sagely sagest sagged sailer sailor saints sallet sallow salted salter saltus salved salver salves sandal sanded
sander sanely sanest sanger sapped sapper sarong sashes sassed sasses sating sauced saucer sauces savers savors savour
sawing sawyer scalds scalps scamps scants scapes scarfs scarps scends scents schorl scones scoots scorch scorer scorns
scouts scrags scrams scrape scrawl screak screed screes screwy scrips scrypt scuffs scurry scutch seabed sealer seamed
seared seated secund sedges seduce seeder seeled seeped seined seines seized seizes selves semver senhor sensed sensor
sentry sepals sepses serifs serins serous serval servos settee setter sevens severs sewing sexing sexism shacks shaded
shader shafts shaker shakos shamed shames shandy shanks shards sharer sharks sharps shaved shaven shaver shaves shears
sheave sheers shelly sherry shewed shifty shills shindy shiner shinny shires shirts shirty shmear shmeer shoats shonks
shooed shoppe shored shores shorty shoved shovel shover shoves shrank shreds shrews shriek shrift shrike shrine shrive
shtick shucks shunts shying sicked sicker sidled sidles sieved sieves sifted sifter sighed sigher sigmas signet signor
sileni silken simile simmer simper singed singes sinker sinned sinner sinter sipped sippet siring sitars siting sitter
sixths skated skates skimps skinks skirls skirts skited skulls skying slacks slakes slangy slants slated slater slates
slaved slaver slavey slayed slayer sleave sleeks sleepy sleets slewed slicer slicks slider slimes slings slinks slippy
sliver sloops sloped slopes sloths sluice sluing slumps slurry smacks smalls smarts smarty smears smelts smiler smiley
smites smiths smithy smocks smokey smokos smooch snacks snails snaked snakes snared snares sneers snicks sniffs sniffy
snitch snoops snoopy snoots snored snores snorts snouts snowed snuffs soaped soared sobers socked socles sodden soften
soiled solder solidi solids soling soloed solons solver somber sopped sorbed sorely sorest sorrow sorter sotted soughs
soured soused souses souter sowers sowing spacer spacey spaded spades spangs spanks spared sparer sparge sparks spates
spayed spears specie specks speedy spence spewed sphene sphery spiced spices spiels spiked spikes spiles spills spinal
spines spires spital spited spites splash splats splays spline splint spokes spoofs spools spored spores sporty spouts
sprain sprays spreed sprigs sprint sprite sprits sprout spuing spurge spurts spying squads squame squire squish stably
stacte staffs stains staked stakes staled staler stales stalks stalls stanch stapes starch starer stases stater statue
staved staves stayer steads steaks steams steamy steeds steels steely steeps stelas steles steppe stiffs stigma stiles
stills stilly stings stinks stinky stirks stirps stoats stocky stoked stoker stokes stoles stolid stolon stomps stoned
stoner stools stoops storks stormy stound stoups stouts stoves stowed strait strake strand straps straws strays streak
strews striae strick strife strine stripe stripy strlen strobe strode stroll strops strove struct strung stuffy stumps
stunts sturdy stylet stylus suable suaver sublet sucked sugars sugary summit sunder sunned sunset supers supper supple
surety surfer surged surges surrey susses suture swaged swages swamis swampy swards swarms swatch swayed sweaty sweets
swells swerve sweven swifts swills swines swinge swings swiped swipes swords swound tablas tabled tablet taches tacker
tacket tagger tailed takins talker taller tallow tamely tamers taming tamped tamper tangle tankas tanked tanker tanned
tanner tapers taping tapped tapper taring tarred tarted tarter tartly tasers tasked tasses tasset taster taters tatted
tatter tattle taunts taxers taxing teamed tearer teased teasel teases tedder tedium teeing teemed teeter teethe temped
tempeh tempos tenner tennos tensed tenser tenses tensor tented tenter tenuis termor terser testas testee testes testis
tether tetter texted thanes thebes thefts theism theist themed thence therme therms thetas thicko thills thingy thinko
thirds tholes thongs thorns thorny thoron thrash thrawn threap threes thrips throbs throes thrush thumbs thunks ticked
ticker tickle tidier tiding tierce tiered tigers tights tilers tilled tiller tilted tilter timber tinder tinged tingle
tingly tinker tinned tinner tinted tinter tipped tipple tirade tissue titers tither tithes titled titres titter tittle
tmeses tmesis toasts toasty todies toffee togged toiled toiler toking tolled tombed toners tonics toning tonnes tooled
tooted tooter toothy topers toping topped topper torrid tosses tother toting totted touchy toughs toured touted touter
towels towery towing toxics toying tracee tracts trader traits tramps trance trapes trashy traves trawls treads trench
triads tribal triers trikes trills trimer trinal trines triply tripod triter troats trolls tromps tropic trough trouts
troves truces truest truing trysts tubers tubing tucked tucket tugged tumble tumors tumour tuners turban turfed turner
tushes tutors tutted twerks twines twisty twitch ulimit umount umping umpire unbend unbent uncles undead undies undine
unease unfits unhair unices unison unixes unkind unlive unmeet unpick unreal unroll unruly unseat unsets untied unties
unwish upends uppers uprate uprise upsert upwind urbane urials usably ushers utters vaguer vainly valses valuer valved
vanity vanned vaster vaults vaulty velate vendee vendue venial vented venter ventre venule verged verges verily verity
vernal versed versos versts vertus vested viably vicars victor viking vinyls violet vireos virion virtus vising vitals
vittle vizard vnodes vocals voiced voided volley volute vomits votive vowing voxels vtable wacker wadded waders wadges
wafers wafted wagers wagged waging wailed wailer waists waiter waiver waives wakens waling walker walled wallow wangle
waning wanked wanker wanner wantad warble warded warden warder waring warmer warper warred washer washin waster watery
wattle wavers waxing weakly weaned weaner wearer weaved weaver weaves wedder wedged wedges wedgie weeded weeing weeper
weighs weirdo welded welled wended wester wether wetter whacks whaled whaler wheals whelps wheres wherry whiled whiles
whined whines whisks whited whiten whiter whitey wholes whomps wicker wicket widows wields wiener wifely wigeon wights
wilder wilily wiling willet wilted wimped wimple winced winces winder winged winger winier wining winked winker winnow
wipers wisent wisher wising witchy withed wither withes witted witter wiving woaded wolves wonted wooded woodsy wooled
woolen woolly wormed worsen worser worsts woulds wounds wowing wracks wraith wreaks wreath wrench wrests wright wrings
wrists writhe wronly wursts wusses xterms yahoos yakked yammer yapped yapper yarrow yeaned yearns yeasts yelped yessed
yester yipped yodels yoking yonder yorker youths zapped zapper zinged zinger zipper zither zonate zoomed zoster zounds
`,
`
abashed abashes abasing abetter abiding abounds abridge absents abusers abutter abyssal accuser actinon actives
addling adducts adherer admired admirer admires adoptee adopter adsorbs advents adverbs advices advisee aerials
affaire affined affords ageings agendas agility aground aliened alights aligner alleger alleles allness alloyed
amasses amender aneroid anglers angling anility animate annuals anyways apaches aplenty applier apposed apposes
aranges arcaded arcades archine arguers armings armless armrest artiest artiste ascents asexual ashcans asocial
assents assurer astatic astrict astride athirst atomics attains attaint auction audibly automat autumns avenues
avoider awaking awardee babiest baching backers baffler baggers bagging bailing bailors baiting bakings balding
balking ballets balling ballots bandana bandbox bandier banging bangles banking banners banting barbies barbing
barfing barging barkers barmier barrels barrows basemen baskets basking bassets bassist basters basting batched
bathers bathing batters batting battled battler battles beached beaches beading beaming beaning beckons bedding
bedside beeping begging behinds behoved behoves belated belayed bellies belling bellows belting belying benders
benefic bennies bequest besting betides betters bewared bewares biasses bielded billets billing bingles binning
birders birding birring bisects bishops bistort bitches bittern bitters bittier bitting blacked bladder blading
blagged blandly blanked blanker blaring blaster blatted blazing bleaker blender blendes blights blinded blinked
blinker bloated blocker blogged blogger blooded blooped blotted blotter blowers bluffer blurted blushed blushes
bluster boarded boarder boasted boating bobbing bodging bodices boggled boldest bolting bonging bonking boobing
bookend bookies booming boosted boozing bopping botcher botches bottled bottler bottoms bounced bouncer bounces
bounden bounder bourage bousing bowling bowsing bracers bracing bracken bragged braided brailed brained braised
braises braking brander brasses braving brawled braying breaded breadth breasts breaths breathy breezed breezes
bricked bridled bridles brights brimmed brisked broaden brocket broider broiled brokers broking brooder brooked
brothel browned browner bruised bruises brushed brushes bubbled bubbler bubbles bucking budding budgets budging
buffets buggery buggier bugging buglers bulling bullion bumming bunched bunches bundied bundies bungled bungles
bunions bunting buoying burdens burgers burping burrier burring burrows bushing bustard busting busying butches
butters buttery butting buzzing cabbagy cabbing cachets cackled cackles calking callees calming calving cameral
camping campion cancers candled candler candles canning canters canting canvass capably capered capitol capping
carbons carders cardies carding cardoon careens carious carking carling carnies carpers carpets carping carroty
carters carting cartons carvers carving cashing casings casters castled castles casuals catcher caterer cations
catling cattery causers cayuses censers censing censure centare centner cerated cerates cession chafing chaired
chaises chamfer champed chanced chancel chancre changer chanted chanter chapels chapped charger charier charily
charmer charnel charred charted chasers chassed chasten chaster chattel chatter chawing cheapen cheater cheeked
cheeper cheesed cheeses chemise chemism chested chewers chewink chiding chinked chipped chloral chocked choicer
choking chomped chooser chopper chorale chorals chordal chowing chromas chromed chromes chunter churchy cinched
cinches cinemas circled circler circlet cithers clabber clacked clacker claimer clamber clammed clamper clanged
clapped clashed clasped classid classis clastic clatter clausal clawing cleanse cleaved cleaver cleaves clement
clewing clicker climber clinger clinics clinked clinker clipper cliques cliquey cloches clocked clogged clojure
clomped clonked clopped closers closets clotted cloture clovers clowned cloying clubber clucked clumped clunked
clyster coached coaches coaling coaming coarsen coarser coasted coating cobbers cobbled cobbles cocking codding
codling coerced coercer coerces coffees coffers cohered coiling coiners coldest collage collard collars collets
collied collude colones colorer combats combing comfits comings commend commies commute comping compony comport
compost compote conceit concent concurs condole condoms conduce conduit confect confers confide confute congeal
conical conifer coniine conking conning consols consuls contemn contras contuse convect convent convoys coolies
coolish cooping cooties copiers copings coppers coppery copping copular cording corkers corking corneas cornels
cornets cornier corning coroner corries coshing cosines costard cottons cottony couched couches coulter coupler
couplet coursed courser courted courter cousins coverts coveted cowards cowered cowling crabbed cradled crammed
cranked crapped crapper crasher craters crating craunch craving crawler creaked creamed creased creases cremate
crenate crested crewing cricked crimped cringed cripple crocked crocket crooked cropper crosser crossly crowing
crowned cruelly cruiser crumped crumpet crunchy crusher crustal crusted cryings cuckoos cuddled cuddles culling
cumbers curbing curling currant curried currier curries cursing cursory curtail curvets curving cutches cutoffs
cutters daggers daimons dallies damming damping dancers dandier dandled dandles danging dangled dangler dangles
darning darting dashers dastard datives dawning dealate dearest dearths debased debases debater debited debuted
decayed decease deceive deciare decider deciles declaim decoyed decoyer decrees decuple deducts deduped deeding
defiled defiles definer deflect deforms defused defuses defying deicide deigned dejects delayer delvers demised
demises demoted demotes demount denials deniers densify dentine denting denture deplete deploys deports deprave
derails derided derides descale descant desirer despond dessert destiny detains detents detests deviled devisee
deviser devisor devoice devolve devotee dialler diaster dibbles dickens diction diddled diddles diesels dignify
dimeter dingbat dinging dingles dinners dinning dipping dirents discant discord diseuse dishing disjoin disport
dissing disuses dithers dithery diverge divests divider divined diviner divines dockers dockets docking dogging
dolling dolours domaine donkeys dottles doubler doublet doubted douched douches dousing dowered downers downing
draftee drafter dragger dragons dragoon drainer draping dratted drawled dreamer dresser drifted dripper drivels
droning drooped dropper drought drovers droving drowsed drowses drubber drugged drunker duality ducking duffers
dullest dulling dumbest dumpers dumpier dunning earring easting eatings educing eighths ejected elastic elating
elation elative elector electro elevate elevens eliding elitism ellipse elusion emailed emended emersed emitter
emotive empires empress emptier enabler encored encores enduing endured endures engager engined enjoyer enology
enraged enrages enrolls enslave ensuing ensurer envelop equably equated equites erasers erected erratas escapee
escaper escribe esquire estates estival etamine etching ethnics evanish excised excises exciter excused excuser
exempts exhorts exiling exotica exotics expanse expends exposer externs extorts extrema fabrics facings faction
fagging fainest fainted fairing fallers fallows falters famines fanning fantasm fantast farming farrier farrows
fascism fasting fatling fattens fattest faucets favorer feaster feather fedoras feebler feeders fellest fellies
felling felloes fencers fending fessing festers fetcher fetters feuding fevered fibbers fiddler fidgets fielded
fiercer figurer filings fillers finales finches finders finfish finials finings finises finking firings firming
fiscals fishers fissile fission fitches fitness fitters fixings fizzing flagger flailed flaking flambes flamens
flaming flanged flapped flaring flasher flatted flatter flaunch flavory flayers flaying fleeing fleshed fleshes
fleshly flexile flicked flights flighty flinger flipper flitted flitter floater flocked flogged flogger flooder
floored flopped flosses flouted flowery flusher fluster flutter foaling foaming focally fodders fogging foiling
foments foodies footled forbode forceps fording forgers forging formals formant formate formers fossils fosters
fouling founder fourths fowling fracked frailer fraises framers frapped fraught fraying fridges friezes frights
frilled fringed fringes frisked fronted froward frowner fucking fucuses fuddled fuddles fudging fueling fueller
fullers fulling funfair funkier funking funnels funnest funnies furious fusions futures futzing gabbing gabbled
gabbles gadding gagging gainful galling gallows gambled gambles ganders gangers ganging garaged garages garbing
garbler gargets gargled gargles gashing gassing gelling genders gentile gentled gentler gentles germane gestate
ghosted ghostly gifting gigging gingers ginning givings gladder glanced glances glaring glassed gleamed gleaner
gliding glisten glitchy glitter gloated glosses gloving glowers gnostic goading gobbler goffers goggled goggles
googled googles gophers gorgets gospels gossips gossipy gowning grabber gracing gradate graders grading grafted
granges grantee granter grasses grating gravels graving graying greaser greaten greeter gripped grogram groping
grossed grosser grouper groused grouser grouses grouted grouter growths grubbed grubber grunted guarder guesser
guested guiders guilder guineas guitars gullets gulling gumming gunlock gunnels gunning gurging gushing gutters
guttier gutting guzzled guzzles hackery hackles hailing hallows hallway haloing halters halvers hammers hammier
hamming hangers hangups hankers hardier hardily harking harming harping harried harrier harries harrows harvest
hassled hassles hastens hastier hasting hatched hatcher hatches hatreds hatters hatting haughty haunted hawkers
hawking headier headily healers healing healths heaping hearers hearted hearths heaters heather heavers heavies
heaving hectors heeding heeling hefting hellers helmets herders herding hermits heroics heroine heroins hideout
hidings highers hillier hinging hipping hissing hoarder hobbler hocking hogging hoisted hollers hollows honking
honoree honorer hoodies hooding hoofing hookups hooning hooping hooters hooting hopping hording horrors horsing
hostage hotting hounded hovered huddled huddles hulling humaner humbled humbler humbles humeral humming humored
humours humping hunched hunches hurling hushing hybrids ignorer imaging imagoes immerse imparts impeded imperil
imposer imposts impresa imprest incense inching incited incites incomer incomes incudes indenes indexer indicts
indited indites inducer inducts infanta infante infants infests inflame inflect ingoing injects injurer inlined
inlinee inlines insaner insider insides instill insured insurer insures intakes intents intuits inuring invader
invests invitee invoker issuers itemize jacking jailing jangled jangles jarring jellied jelling jennies jesters
jesting jetting jigging jillion jingles jinking jitters jittery jogging joggled joggles jointed jointer jollies
jotting jugging jungles juniors jutting keeling keening keepers kennels kenning kerbing ketches kettles keypads
kibbles kidneys killers kilning kinking kipping kissing kitting knights knocker labeler labours ladders laddies
lagging lambada lambdas lamming lancing lapeled lapping laptops larding largess larking lashers lashing latched
latches lateral lathers lauding laugher launces lazying leached leacher leaches leafage leafing leagued leaguer
leagues leanest leapers leaping learner leasers leashes leasing leavens leavers lection lectors legates legends
legging legibly legions lenders lensing lesions lessens lessors levator levered libeled licente licking ligated
lighten lignify likable likings lilting limning lineage lingers linings linters linting liquids liquors lisping
listers litters littler livable livings loafers loafing loaners loaning loather lobbers lockets lockups lodging
loesses lofting loggers logouts lolling loments longing looming loosing looters looting lopping lording losings
lotions lounger louring lousing louvers loverly lowbred lowdown loyally loyalty lucking luggers lugging lulling
lumbers lumping lunched lunches lusting mackles macrons maddens madding mailers maiming makeups makings maligns
mallows malting mananas mangers mangler mangoes manners mantled mantles mappers marbled marbles marched marcher
marches markups marlins marring marrows martial martins mashers mashing maskers massage massifs massing mastery
matured maturer matures mauling meddled meddles medians mediant melding mellows melting menages menders mergers
meshing meteors metical middles midgets midways miliary millage milling mincing mingled mingles minimus minster
mintage minting minuets minuses minuted minuter miserly misfile mislike misname misplay missend missies missive
misters misting mistype misused misuser mmapped mobiles mobster mocking modally modeler moderne moderns modesty
moiling moister moistly molders moldier molding momenta monkery mooning mooting mopping morions morrows mortars
mosaics motiles mottles moulted mounded mounter mousing muddied muddies muddler muggers mullets mulling mullion
multure mumbled mumbler mumbles munched munches murther muscled mushing mussing mustard musters mutably mutated
mutates muzzled muzzles mystics nagging naively namings nappier napping narrows nascent natters nattier natured
natures naughts ncurses nearing neatest necking needled needler neology nerving nestled netting nettled nettles
nibbled nibbler nictate nighest nightly nipping nisuses nobbles nocking nodular nodules nogging nonhero normals
norther noshing notated notates novelly nuanced nudging nummary nursers nutters nutting nuzzled nuzzles nybbles
obligee obliger ocreate octaves offerer oinking omentum opaqued opaquer opaques operant opining opposer oranges
orating orderer orphans ourself outages outdate outlive outrace outride outsert outsets outsize ovaries overage
overate overdub overdye overfly overlie overpay overran oversea overtly packers paction paddled pailful paining
painter palaces palates palling palters pampers panders panties panting papular paraded parader parades parados
parched parches pardner pardons pareses pargets parried parries parring parrots parsecs parsons partied parting
passade passels passers pastern pastier pasties patency patents pattens patters patties patting paupers pavings
pawning payback payouts peaches peaking pealing pecking peeling peeping peering peeving penally pencils pendant
penning pension peonies peopled pepping percept perfuse perking perming perpend persona perused peruser peruses
pesters petting phoneys phonied phonies photons physios piaster piazzas pickets pickled piddled piddles pierces
pigeons pigging pillage pilling pillion pimping pincher pinging pinions pinking pinnies pinning pipping pissing
pitched pitches pitting placers placket plaices plaints plaited planers planing planked planner plantar planter
plaques plashed plashes plasmic plastid platens plating platted platter pleaded pleader pleated pleural pliable
plights plopped plovers plowers plowing pluming plumped plunged plurals pocking podding poetics pointee poising
policed polices politer politic polygon pompoms ponders pooling pooping poppied porkers portage portals portend
posited possets postern potable pothers potions pottage potters potting pottles pouched pouches pounded pouters
pouting powders powdery praised praises pranged praters prating prattle preachy prebend precess predate prefect
preform prelate preside presort presser pretest previse preying pricked pricket priding primacy primate primers
priming princes prinked prinker prising prisons prizing profess propend propjet propped prosper protean protist
provers prowess proxied pruners pseudos puddled puddles puffers pugging pullets pulping pulsing puncher punning
punting pupping purling purpler purples purring pursers pursing pursuer purveys pushers putters puttied puzzler
pythons quartet quashed quashes quicken quieted quieten quilter quipped quitter quoited rabbets rabidly raciest
racists rackets rackety racking radials radiant radicel raffled raffles rafting ragging raiding railing raisers
raisins rallies ramming rampart ramping ranched ranches randier rangers rappers rapping rapture rasters ratings
rations ratters ratting rattler raveled ravings reacher readier realism realist reamers reaming reapers rearing
reaving rebated rebates rebinds rebound rebuses receded recedes recites recline recoded recodes recount rectors
recusal recused recuses redacts redound redrawn redraws reducer reeding reefers reeking reelect reeling refaced
refiled refiles refiner reflate refname refound refract refuges refunds refutal refuted refuter refutes regains
regally regimen regimes regnant regrade regress reheats rehired rehires reigned reining relapse relater relaxer
relayed reliefs relight relined relines relived relives remands remoter remover reneged renewer renters renting
reopens repacks repeals repents repined repines replays replier reposit repress reprint requite rescore rescued
rescuer rescues reseals reseats reseeds resents resewed resided resider residua residue resined resists resizes
resoled resoles resound respite restate retails retards retched retches retiree retorts retrace retrain retread
retting retying reveled revered reveres reverie reverso reviled reviles reviser revived revives revoker revolve
rewarms rewired rewires rewords reworks rhythms ribbons rickets ricking riddled riddles ridging rifting riggers
rigging righted righter rimming ringers rinsing rippled ripples ripplet risible risings roaches rockets rocking
roiling rookies rooking rooming roosted rooters rooting rorting rosters rotters rotting roubles rouging roundel
rounder rousing rousted royally rubbers rubbery rubious ruching rucking ruddled ruddles ruggers rulings rundles
runless runnels runners runnier rushers rusting rutting sackers sacring sadness sagging sailors sainted salable
sallies salting saltire salving sampler sanders sandier sanding sangers sapling sappier sapping sassing satires
savored savours sawyers sayings scalded scalers scalier scalped scalper scanted scanter scarcer scarfed scarped
scarred scarves scatted scended schemas schemed schemer scooped scorers scorned scorner scotchs scoured scouted
scraped scrapes scrawls screaks screeds scrunch scuffed scuffle scumble scummed scutter sealers seaming searing
seasons seating seceded secrete securer secures seduced seduces seedbed seeings seeling seeping seining seizing
sematic seminal senders seniors sensing sensors sepaled sequela sequels serials serines sermons servery servile
settees setters settler seventy severer sexiest sexists sextant sexting shacked shaders shading shadowy shafted
shakers shakoes shallop shallot shaming shammer shapers sharers sharked sharped sharper shatter shaving sheared
sheaves sheered shelled sheller shelved shewing shifter shilled shiners shingle shingly shinned shippen shipper
shirred shirted shitted shocker shoeing shooing shooter shopper shoppes shoring shorted shotten shouter shoving
showery showier shrieks shrikes shrines shticks shucked shunned shunted shushed sicking sideway sidings sidling
sifting sighing sightly signets signore signors silents silkier sillies siltier silting silvern silvers silvery
similes simitar simplex singled singlet sinkage sinkers sinners sinning sinters sinuate sipping sisters skating
sketchy skidded skillet skimped skinful skipper skippet skirled skiting slacked slagged slaking slapped slashed
slasher slating slatted slavers slaveys slaving slayers slaying sleight slender slewing slicers slicked slicker
sliders slights slinger slipper slitter slobber slogans slogged sloping slopped sloshes slotted slotter slugged
sluiced sluices slummed slummer slurred smacked smarted smarten smasher smatter smelled smelter smileys smiting
smocked smokier smooths smother snacked snailed snaking snapped snaring sneaker sneered snicked snipped snoring
snorted snorter snowing snuffed snuffer snuffle soaking soaping soaring socials socking soiling solders solider
soloing solvers someway soother sopping sorbing sorrows sorters sortied sounder souring sousing souther spacers
spacial spading spanned spanner sparely sparest sparing sparked sparred sparser spatted spatter spawner spaying
spearer speller spelter spender spheres spicing spigots spilled spirals spiting spitter splayed splicer splices
splined splints spoiler sponson spooked spooled spooned spoored spoorer sporing sported spotter spouted sprains
sprayed sprayer spriest springe springy sprints spyings squally squarer squashy squired squires stabile stabled
stabler stables stacker staffed stagier staking staling stalked stamper stances stapled stapler staples starers
starker starlet statted statued statues staving steamed steeled steeped steerer stepper steppes stereos stiffed
stilled stinger stipule stirrer stocked stogies stokers stoking stomped stoners stoning stooped stopper stopple
storied stormed stowage stowing straits strakes strands stratus strayed streaks streamy strewed strider strides
striker stringy striped stripes striven strives strobes stroked strolls stubble studded studier studios stuffer
stumped stunner stunted stupids stylets sublets submiss subtile subtler subvent succuss sucking suction summers
summery summits sunless sunnier sunning sunsets sunwise suppler supremo surfers surging surreys svelter swacked
swagger swaging swamper swanned swapper swarded swarmed swashed swashes swatter swaying swelled swelter swerved
swerves swilled swinger swingle swiping swipple swished swishes swotted tablets tabling tackers tackler taction
tactual taggers tailing tainted takings talkers tallies tamping tanager tandems tangled tangles tankers tankful
tanking tanning tapping tarried tarrier tarries tarring tarting tasking tassets tasters tastier tatters tatting
tattled tattles teaming teapots teasels teasing teeming teeters tegular tellies tempera tempers temping temples
tempter tenable tenches tenders tensing tensity tensors tenters tenting termini terrors testate testbed testees
testier texting theists thereat thereon thicken thicket thieved thirsts thirsty thistle thready throaty tickers
ticking tickled tickles tidiest tidings tighten tilings tillage tilling tilting timbers timeous tinging tingles
tinkers tinning tinting tipping tirades tissues titling tittles toasted togging toilers toiling tolling tombing
tonally tongued tongues tooling tooters tooting topmast topping torched torches totting toughed toughly touring
tourism tourney touting towered tracees tracers tracery traders trainee trainer trammed tramped trances trapper
trashed trashes trawled trawler treader treason treater treeing trended tresses trialed tricker tricksy trifled
trifler trifles trimers trimmer triolet tripled triplex tripods tripped trippet troated trolled troller tropics
trouped trouper trowing trucked trucker trumped trunnel trussed trustee truster trysted tubular tucking tugging
tumbled tumbles tumours tunings turfing turgent tutting twelves twerked twilled twister twitted umlauts unalike
unasked unbinds unclose unction undated undying unifier uniquer unities unlined unpicks unquote unready unsafer
unspent untamed untread untruer unwinds unwiser updater upended upraise uprated upshots upsides upsilon uptight
urgings utilise uttered vacuums valance valiant valleys valuate valuers valving vanning vantage vapidly varices
varnish vastest vaulted veiling vendues ventage ventail venters venting ventral ventres venules verbals verbify
verging versify vesicle vessels vestige vesting vesture vetches vetting victors victual violins virgins visibly
visions vocally voiding volumed volutes vouched vouches vulture wadding waffled waffler waffles wafting wagging
wailing waisted waiters waiving wakings wallets wallies walling wallows wangled wangles wankers wanking warbled
warbles wardens warders warding warmers warring warship washers wasters watered wattled wattles weakens weaning
weaving wedging weeding weeping weighed weighty welding wellies welling welting wending westers westing wetness
wetters whacked whacker whalers whapped whelped whereat whereof whereon whetter whining whipped whished whishes
whisked whisker whiskys whitens whitest whiteys whither whiting whittle whopped wickets widowed wielded wieners
wigging wildest wilding wilting wimping winched winches wincing winders windrow wingers winging winkers winking
winnows winters wishers witched witches withing witless witling witting wizards wobbler wombats woodies wooding
woodmen worming worrier wounded wounder wracked wreaked wreaker wreathe wrested wrights writhen writhes wrought
yanking yapping yeaning yearned yelling yellows yellowy yelping yessing yipping yodeled yorkers younker zapping
zealous zillion zingers zinging zipping zooming zosters
`,
`
abashing abetting aborning abounded abridged abridges absences absorber academia accepter accursed accusers achiever
acquirer adaption adaptors adducted adherers adjuster adopters adoptive adsorbed advancer adverser advisees aerially
aerified aerifies aestival affaires airports alcohols algebras aliening alighted allottee allotter alloying allusion
altitude amateurs amorally amounted anagrams analyser analysts ancients androids animates answerer anterior antiqued
antiquer antiques apatetic appealer appeased appliers apposing apposite approver aptitude archines armrests arranger
arrester arrivals artefact articled artistes ascender assaults assented asserter assignee assigner assorter assureds
asterism attendee attender attorned atypical auctions audibles audition auditive autistic automats aversely aversion
aweather backbend backings backlash backlogs backyard bacterin bafflers bailouts balancer baldness bandanas bandying
banished banishes bargains barrings bassists bassline bastardy bathetic battling beaching bearings beatings beckoned
bedrooms bedsides behalves behoving belaying beloveds bequests berating bewaring bicycled bicycler bielding billeted
bitching blacking blagging blanched blanches blankest blankets blanking blasters blatting bleating bleeding bleeping
blending blighted blighter blinding blinkers bloating blogging blooding blooping blotting bluffers blushing blusters
boarders boarding boasting boggling boilings bombings bookings booklets bookmark boosting bordered borrower botchers
botching bottlers bouncing bragging braiding brailing braining braising brandied brawling breached breaches breading
breakers breather breezing bridging brigades brighten brimming brisking brockets broiling brooking brooklet brothels
browning bruising brunched brunches brushing buffeted builders builtins bunching bundying bungling burnings burrowed
bustards busyness buttered cabbages cabinets cabotage cackling calashes calender callings canceler candlers candling
cantered capering capitols captains captious cardoons carriers cartoony cascaded cascades casement castings castling
catchers cathodic cedillas ceilings cemented censured censures centares centaury centners centrals cervices cessions
chainman chairing chairmen chambers champing chancels chancing chancres chandler chanters chanting chapiter chapping
chargers charnels charring charsets charters charting chatters cheeking chelated chemises chequers chinking chipping
chocking choicest chomping choosers chuckled chumming chunking chunters cinching circlets circuity clabbers clacking
clamming clamping clangers clanging clapping clasping classids classily cleansed cleanser cleavers cleaving climates
clinkers clinking clocking clogging clonking clopping closings closures clotting clowning clubbers clucking clutters
clysters coaching coasting cobbered codified codifier codifies coexists coffined cohering collages collared collided
collider collides colonize coloreds colourer combiner combings comforts commando commends commerce commuted commuter
commutes compacts compadre comparer complied composts compotes conation conceded conceder concedes conceits conciser
condoles condoned condoner condones conduced conduces conduits confects confided confider confides confiner confuted
confutes congeals consoled consoler construe contemns contends contests continua continuo contours contrite contused
contuses convects convened convents convoyed cookshop copulate coroners costings couching coulters countess counties
couplers couplets couriers coursers courtier courting coverall coveting cowering crabbing crackers crackled cradling
crafting cramming cranking crappers crapping crashers cratered creaking creaming creasing creatine credibly cremains
cremated cremates cremator cresting crickets cricking crimping cringing crooking cropping crossest crowning cruisers
crumping cruncher crushers crusting crutches cuddling culprits cultured cumbered cumulate curation cureless currents
currying curtails custards cuttings cyclings dalesman dandling danglers danishes dankness darkling darlings darnings
dastards dealings debasing debaters debiting debuggee debuting decaying deceased deceases deceived deceiver deceives
decently deciders declaims declarer declawed decliner decoying deducted defeater defected defector defenced defences
defender defensed defenses deferent deferrer defiling definers deflates deflects deformed defusing degrader degrease
deigning dejected delative demander demising demoting demotion dempster dentally dentists dentries depleted depletes
deplored deported deposits depraved depraves derailed deration deriding derision descents descried descries descrypt
deserter desktops despairs despised despiser despises desserts detained detecter deterred detested detracts deviated
deviling devisees devisers devoices devolved devolves devotees diaconal diamonds dictated diddling diereses digester
diggings dilemmas directer discerns discords discreet discuses diseased disjoins dismount disports disposer disputed
disputer disputes disrupts distrait diuresis diverges diverter divested dividend dividers divining divisors divorced
divorces dotation doublets doubting douching dowering downsize draughty drawling dressers drifting drivings drooping
droughts drowsing drugging dumpings dumpling dustbins earnings easement eclipses ecliptic educatee eduction ejecting
ejection elective electors elevates eligibly elitists emailing emending emigrate emoticon emphases emptiest enablers
encoring enduring enforcer enhancer enlarger enlisted enmities enquirer enraging enrollee enslaver enslaves ensurers
entrails envelops environs ephemera epsilons equalize erecting erection escapees especial esquires essences estivate
estrange etamines evacuate evection eventing eversion everyway examinee exampled excerpta excising exciters executer
exhorted exhorter exigible exorcise exoteric expander expanses expended exploder explorer extender extorted extorter
extremer factions failings fainting fallowed faltered familial faradise farriers fasciate fascists fathered fattened
favourer feasibly feathers feckless federals feedings feminise feminism fetchers fettling fictions fiddlers fielding
fifteens fighters figurers figurine fillings filterer finalism finalist financed finisher fireball fireless fireworm
fittings fixtures flailing flapping flashers flashest flatters flavored flavoury flection fleshing flexibly flickers
flickery flicking flighted flitches flitting flocking flogging flooring flopping flouting flowered flushest flusters
focalize focussed focusses footfall footings footling footwall forcible foremast forgiver forgoing fortunes fracking
fractals framings franking frapping freaking freedoms freezers frighted frilling fringing frisking fuddling fullback
funerals funereal funkiest funneled furthers futility gabbling gainless gambling gangling gardened gargling gateways
gatherer gelation gemology gendered generals generics gentries germinal gestured gesturer gestures ghosting glassing
gleaming gleaners glistens gloating glowered gobblers goggling goodbyes gradated gradates grafting grammars graveled
greening grinning gripping grograms grossest grossing grounded grousers grousing grouting growings growling grubbing
grunting guessers guesting gullibly gunlocks guttered guzzling haircuts hallowed haltered handfuls handless handover
hangings hardener hardhack hardiest hardness hardtack harriers harrying hastiest hatching haunches haunting haziness
headachy headiest headlock healings hearings heedless helpings hereupon hideouts hierarch hightest hilliest hobblers
hoisting holdings hollowed hollower homebody homeless honouree honourer hopefuls horizons horridly hostiles hounding
housings hovering huddling humoring humoured hunching hungover hurtling husbands illegals imagings imitated immanent
imparted impeding importer imposers improver impulsed impulses inciting incliner increate indebted indexers indicted
indictor inditing inducers inducted indulger inertial infernal infested inflated inflater inflates inflects inflicts
informer injurers inlining inquirer insights insolate inspirer instable instancy instants instills insulter insuring
intenser interned internee interred invaders invalids inverses inverter invested investor invitees invokers irrigate
isfinite itemised itemizer itemizes iteratee jangling jealousy joggling jointers jointing journeys juncture justices
killings kilobyte kindless kingdoms kitchens knowings labeller lability laciness landings langrage languish lapelled
lappings latching laterals lathered lawfully laxation leaching leafless leakages leanings leathern leathers leathery
leavings legation leisured lendings lesbians lettings liaisons libeling libelled liberals liberate licensee licenser
ligating lighters limiters lineally linkages literacy literati litigate loadings loanable lobation localise locators
locution lumbered lunatics lunching machined maddened mailings maligned mantling marbling marching marketer marrieds
massages maternal mattered meagerly mealtime measurer meddling medicals medicate memoried memorise menially messaged
messuage middling mileages mingling minimums minsters minutest miscount misfiles misnames misplays missions missives
missuses mistaker mistress mistypes misusing mixtures mobsters modality modeller moderato molality monarchs monarchy
monitory monopole mortally mothered moulting mounding mounters mourning muddying mullions munching musicale musicals
mustered mutterer muzzling nappiest narrowed natation nattiest naturals needling negatron nestling nettling neutrals
nibblers nictates normalcy northers northing notables notating notching nothings notional novation numerate nutation
nuzzling obliqued obliques obscener obscurer obtainer occident occupier oecology offloads oncoming openings optimism
optimist optimums orbitals ordinals organics organism organist outdoing outfight outlived outlives outlooks outraced
outraces outrange outsider outsides overages overalls overbook overcook overdone overflew overhear overheat overlain
overland overleap overlive overlord overpaid overpays overplay overripe overrule oversees oversews overside overtire
overtook pacified pacifies packager paddling painters pairings pallette palmette paltered pandered paranoic parching
pardners parities parrying parsings partible passible passions passives pasterns pastiest paunches pearlier peculate
peelings pendants pendency penguins percepts perfecta perfecto perfects periotic permutes personae personas perturbs
perusals pervious pheasant phonemic phonying piasters pickings pickling pictured piddling pilaster pillages pillions
pinchers piperine pitching placemen placings plackets plaiting planking planters plashing plastics platters platting
playings pleached pleaches pleaders pleading pleating plectron plighted plighter plopping plotters pluckily plumping
plunging pointees pointier poisoner polisher politick politico polities polluted polluter pollutes pondered positing
positron posterns postings potation pothered pouching pounding pourings powdered praising pranging prattled prattles
preacher prebends preciser precises preclude predated prefaces preforms prelates preludes premised premiums premixed
premixes preparer prepends presides presorts pressers pressies pretence prevails previews pricking prinking printery
privater privates probings profited prolonge promisee promiser promoter prompter pronouns prophets proposer propound
propping prorogue proteins protests provable provably provoker puddings puddling punchers purgings purposed pursuers
pursuits puttered puttying puzzlers quantify quartern quartets quashing queueing quibbled quibbler quibbles quieting
quilting quipping quoiting racketed racquets radially radicals raffling railways rainbows rainless raisings ramified
ranching rankings rankling rantings rapacity raptures ratifier ratifies rattlers raveling ravelled reactors readably
readying realists reasoner reassume rebating recapped receding receipts reckoner reclined reclines recoding recouple
recusing recycler redacted redactor redstart reducers reelects refereed referrer refiling refiners reflated reflates
refnames reforged reformer refrains refusals refuting regality regelate regraded regrades regulars reheated rehiring
reigning rejecter relapsed relapses relaters relaxers relaying releaser relegate reliever relights relining reliving
remaking remanded remedies remitted remotest remotion remounts removers reneging reorders repaints repairer repaying
repealed repeater repented repining replacer replayed repliers reprieve requited requites rescaled rescales resealed
reseated resected reselect resented resewing residues resilver resister resiting resoling restated restorer restring
retailed retainer retarded retching retirees retorted retracts retrains retreads retroact retuning returnee returner
reveling revelled revenged revenger revenges revenuer revenues reverent reveries revering reverser reverter revetted
reviewer reviling revisers reviving revokers revolter revolved revolver revolves rewarded rewiring reworded rheology
riddling rightest righting ringings rippling rogation rollings romanced romancer romances rousting routeing rubbishy
ruddling ruinable runaways runniest rushings sackings sailings salaried salesmen samplers sanitise sappiest sarcasms
sateless saturate savoring savoured scalding scalping scandals scanners scanting scarfing scarping scarring scending
schemers scooping scooting scorners scorning scouring scouting scraping scrapper scratchy scrawled screaked screamer
scuffing scumbles scumming sealable searcher seasoned seceding seconder secretes sedition seducing seedless seedling
selectee seminary sentries servings settlers sevenths shacking shadower shafting shakings shallows sharable sharking
sharpens sharping shatters shavings shearing shebangs sheering shelling shelters shimming shingles shinning shirring
shirting shitting shorting showdown showings shucking shuffled shuffler shuffles shunning shunting sickener signaler
signings silencer silicone silkiest siltiest sincerer singeing singlets singling sinkable sinkings sittings sixteens
sketched sketcher skidding skilling skimming skimping skinning slacking slagging slanting slapping slashers slashing
sledding sleeking sleeting slicking slighted slimming slingers slinging slinking slippers slitting slobbers slobbery
slogging slopping slotting slugging sluicing slumming smacking smarting smashers smatters smearing smelling smocking
smoothed smoothen smothers smoulder smuggest snacking snailing snapping sneakers sneering snicking snipping snitched
snitches snoozing snorting snuffers snuffing snuggest sociably soddenly soldiery someones sorrowed sortable southers
spacings spanging spanking sparking sparring spatters spatting spearing specking specular speedups spilling splashes
splaying spooking spooling spoonfed spooning spooring sporting spouting sprayers spraying sprinted sprinter squarest
squeezer squelchy squiring squished squishes stabling stablish staffing stagings stalking stalling stampede standbys
starched starches starkers starling startups stashing statting statures statutes steading steamily steaming steeling
steeping stetting stiffing stillier stingers stinging stinking stippled stippler stipples stitched stitches stocking
stomachs stomping stooping stoppled storming straggle strained strangle strapped straying streaked streamer stretchy
strewing striding strikers stringer striping stripper striving stroking strolled stropped strumpet studding studiers
stumbler stumping stunting subverts suctions sufficed suicides sunblock sunniest sunrises sunshiny surfaced surnames
surtitle swaggers swanning swarming swashing swatches swatters sweeting swelling swerving swilling swingers swinging
swishing switcher swooping swotting synapses synapsis synonymy tacklers tainting talesman tameless tanagers tangents
tangling tapering tappings tarrying tasteful tastiest tastings tattling tendered tenderer tensible tensions terabyte
testings textural textured textures theaters theatres theorise therefor theremin thickens thickets thinning thistles
threader thunking tickling tideways tightest tireless toasting tobaccos tocology torching tortured torturer tortures
toughing touristy towering tracings trackers traction tradings traffics trainers tramming tramping tranches transits
trappers trashing traveler trawlers trawling treading treasury trending tressure trialing tricking trickled tripping
triumphs triunity troating trolleys trolling tropical troubled troubler troupers trouping trucking trumpets trunnels
trussing trysting tumbling tumorous tuneable tunneler turnings twinning twitched twitches twitting typecase typology
unawares unbacked uncapped unciform uncovers unctions underlip underpay undoings unforced unformed unfunded ungraded
unhanded unheeded uniforms uniforum unknowns unleaded unloader unmarked unpicked unpolled unquotes unseeded unshaded
unshaped unshaved unstably untapped untasted untaught untended untitled unusably unwonted upending uprating uprights
utilised utilises utilizer uttering vaginate valanced valances valiance valuably valuated valuates valuator vanisher
vapidity variably vaulting venerate ventails ventured ventures verdicts verities vernally vesicles viewings vigorous
villager vintager vintages viscount vocalize vocation voltages volution vortical vouching vultures waffling wallowed
wanderer wangling warbling wardship washings wastings watchers watering wattling wavelets wearings wearying weathers
weddings weedless weighing westerns wettable whackers whacking whapping whelping whetting whipping whishing whiskery
whiskeys whistled whistler whitings whittles whomever whopping whosever widowing wielding wifeless wildling winching
windings windless windrows wingding winnings winnowed wirework witching wordings worriers worships wounding wracking
wreaking wreathed wreathes wreckers wrenched wresting wretches wringing writhing yearning yodeling yodelled zillions
zonation
`,
`
aardvarks abasement abjection abolisher abortions abounding absolutes academies accenting accessory achievers
acoustics acquirers addiction additives addressee adducting admirably adoptions adsorbing advisably aerifying
affective afterword agnostics alighting alliances allocable allowably altercate altitudes ambitions amorality
amounting amplified amplifies anaglyphs analogues analysers analyzers announcer antidotes anythings anywheres
aperiodic apologias apologist apologues appeasing appointee appressed approvals aptitudes arrangers articular
asexually assenting asterisms asymmetry attainted attenuant auditions augmenter automagic aversions avigation
backbends backboard backbones backtrack backyards bacterial balancers banishing bankrupts baselines basements
bathrooms beckoning besetting bicyclers bijection bilection billfolds birthdays blacktail blanching blessings
blighting blockings blustered boldfaced brandling brandying breaching breakings breathers brightens brunching
buffeting bulletins burrowing bushiness butteries buttering calculous calendars calibrate canceller cantering
cardinals carriages catchings caterings catteries cellulars censuring centreing centrings cerebrate champaign
champions chandlers chapiters charmless checkouts chelating chestnuts chipboard chocolaty chromatid chromatin
chuckling circulars civilians civiliser civilizer clabbered clapboard cleanings cleansers cleansing clearings
clearwing clippings cluttered coalesces cobbering codifiers codifying coffining coincided collaring collusion
colonized colorings colorizes coloureds colourize combiners commandos commenced commended commenter commodify
communise commuters commuting compacter completer complexes complines composted compounds concealer conceited
conceiver concerted concertos concreted concretes condemner condenser conducing confected confidant confiders
confiding confiture conformed confuting congealed conserved conserves constrict construes contemned contented
contested continuer contrasty contriver contusing contusion convected convector converged converges conversed
converses cooperage copulated copulates correcter corridors corrupter cosmetics couplings coverages coverings
crackings crackling cratering craunched craunches creatives cremating cremation crenation criterial crossings
crunchers cumbering cumulates cupboards customise cylinders dalliance daughters daylights deadlines deceasing
deceivers deceiving deception declaimed declarers declawing decliners decoupled decouples deducting defaulter
defecated defecting defection defencing defendant defensing deference deflating deflected deforming dejecting
dejection delegatee delirious deliverer delusions demission demotions demounted depleting depletion deploring
deporting depraving depredate derailing descaling descender describer deselects desirably destinies destroyer
detaining detectors detention detergent determent deterring detesting devaluate devolving diaeresis diagnoses
diagonals dialogues diameters dictators dignifies discorded discovert disjoints dismounts disorders displacer
displaces disported disposals disposers dissolved dissolver dissolves distanced distorter districts disturber
diverging diversify divesting doctrines domestics dominants doublings downhills downsides dramatics dressings
drinkings drippings droppings drownings dualities dumpsters economise effecting egression eighteens ejections
electable electrics electrons emboldens emergence emigrated emigrates emissions emoticons empresses endeavors
enforcers enhancers enjoyably enlargers enquirers enrolment entourage entranced entrances entrusted enveloped
enveloper enwrapped equaliser equalized equalizes erections esoterica estimator estivated estivates eternally
evacuated evacuates eversions evidenced evidences evocation examinees examiners excerpted exchanger exclosure
exerciser exhorting exorcised exorcises expansive expending expertism expertize expiation explainer exploders
exploiter explorers exporters extensile externals extorting extremest extremism factional factorise faithfuls
fallowing faltering familiars fantasias fantasied fantasise farewells fashioner fathering fattening favorably
feminises festivals finalists fingering finishers fireballs flattener flattered flavoring flavoured flections
floodings flowering flustered footballs footnoted foremasts forgivers formalise formality formalize formulate
foundings foundling fountains fourteens fractious frequents frication frictions frighting fulfiller fullbacks
funneling furiously gainfully gardening genocides geometrid germinate gingering gleanings glistened glowering
governors gradating gradation gradients gratified graveling gravelled greetings grindings grounding guttering
hallowing haltering hampering handbooks handicaps hangovers hardbacks hardboard hardships headaches headiness
headlined headliner headlocks heritages hermitage hesitated hesitates hibernate hierarchs historied hollowing
homepages humouring ideograph illusions imitation immortals immutably imparting imperials impresser imputable
incapably inceptive inclement indention indexings indicting indiction inducting infantine infesting inflected
ingenuous inhabiter inherence initialed innocency innocents inquirers insetting instanced instilled instiller
instincts insulated integrals intendeds intensify intension interiors interject interrace intervale intimated
intimates inurement invasions inventive inventors inventory investing invidious invisibly irrigated irrigates
jointless junctions justifier juveniles kidnapper knockings landlords laterally lathering latitudes launchers
leftovers libelling liberally licensees ligatured lightless limescale limitings literates literator localised
localizes locutions loopholes lowerings loyalties lumbering lustering maddening magnetics mainlined mainliner
mainlines maligning mantissas marginals markdowns marriages martially massaging matronise matronize mattering
maturated maximised maximiser maximises maximized maximizer maximizes mechanise mechanist medicated medicates
medicines memorably memorises memorizes meridians messuages metaphors midnights midpoints minimised minimiser
minimises minimized minimizer minimizes miscounts mishandle misnomers misplayed misprints mitigated mitigates
moderated moderates mothering mountainy mountings multilane multipara murderers mustering nationals navigated
navigates negations negatived negatives neglecter nicknamed nonsenses nostalgic notifiers nuisances nullified
nullifier numerated nutations nutshells obligator obscurest occidents occupiers officinal opposites optically
optimists organisms organists orientals orthodoxy outgoings outliving outracing outranged outranges overbooks
overcooks overflown overhauls overheard overhears overheats overleaps overlords overlying overplays overprize
overrules overtimes overviews overwrote pacifiers packagers paginated paginates pallettes paltering pampering
pandering paperbark paradigms paradises paranoiac paranoids pargeting partridge passively passports pavements
pearliest performer permitter personals persuader pheasants phonetics phototype phrasings physicals pilasters
piperines plannings plantings plasterer platitude plausibly playbacks pleaching pleasings pleasured pleasures
plighting poisoners policemen polishers politicks politicos pondering populaces portables portraits portrayer
positrons possibles postcards postponer potations pothering powdering practicer practiser prattling preachers
preambled preambles preassign precessed precesses precisian precluded predefine preformed prelature premising
premixing preparers prepaying presences presenter preserver presiding presorted pressings pressured pretender
preventer previewed prevision printings probables proclaims professed professes profiting prologues promisees
promisers promoters proposers proscribe protested provokers publicist punctured punctures purchaser pustulate
puttering quarterns quotients racketing railroads randomise rationals rattlings ravelings ravelling reapplies
reassigns rebatable rebinding recapping recaption reclaimer reclining recompose recorders recounted recrement
recruiter rectifier recyclers redacting redaction redstarts reediness reelected refactors refection referable
referents refinings reflating reflation reforging refractor refresher regaining regrading regretter regulated
regulates reheating relegated relegates relevancy relievers relighted relivable relocates remanding reminders
remission remitting remotions removably repealing repenting rephrased rephrases replaying reporters repressed
represses reprieved reprieves reprinter requestor requiting resealing reseating resection resenting residency
residuals resisters resitting resolvers resourced respecter responser restating restorers restraint retailing
retarding retorting retrained retreated retriever revaluate revelling reverence reversals revolving revulsive
rewarding reworking rightness romantics rotations sabotaged sabotages saltation samplings sanitised sanitiser
sanitizes sappiness saturates savouring scannings scatterer scientism scratcher scrawling screaking scrunched
scrunches scuffling searchers searingly seasoning secretory seduction sensitise sensitize sentience sequenced
sequencer sequester serialism serialist settlings sgraffiti sgraffito shakeable shattered sheddings shellings
shiftings shootings shortages shortener shredding shrieking shutdowns shuttling sidebands sightings signaller
significs signified signifier silencers singulars sinuation skeletons sketchers slaughter sleepings slighting
slobbered slowdowns smattered smoothers smoulders snitching snuffling soaringly socialise somewhats sorrowing
soundings southerns spattered speakings specimens spiculate spirituel splatting splinting spokesmen sprinters
sprinting squeezers squishing stabilise staggerer stampings standings standouts starching starvings stealings
stickling stilliest stipulate stirrings stitching stoppings stoppling straggled straggles straights straining
stranding strangers strangler strapping streaking streambed strengths stretcher stricture strikings stringing
stripling strolling stropping struggler stuffings stumblers subdomain submitter subrogate subsidies subtitled
succeeder suggester sunblocks superiors surtitles survivals suspender sustainer swaggered swallower swattered
sweatings sweepings swellings switchers symbolics syndromes synopsise syntheses syringing teachable teachings
teemingly telephony telescopy teletypes tempering tendering terrorise theorises theorizes thereupon thitherto
threshing tightness timelines tomorrows topically touchings trackings trainings trappings trashcans traveller
traverser treasured treasurer treasures tricksier trimmings tropology tunnelled twitching typecasts typefaces
typewrite umbrellas unbalance unbinding uncharged uncounted undefiled underclay underdone underlaid underlays
underling underlips undermine underplay undertone unhatched universes unlatched unpicking unrefined unrolling
unrounded unsetting unwatched unwinking unwounded utilising valuables valuating valuation vandalise variances
varnished varnishes venerated venerates venerator ventrally verbified verbifies verifiers versified versifier
versifies verticals viability vignetted vignettes villagers vindicate viscounts visualise vocalized vocations
volatiles volutions wallowing watchdogs wherefore whistlers winnowing wireworks withering workshops worktable
worryings wrappings wreathing yieldings yodelling
`,
`
abstracter acceptably accessibly achromatic addictions addressees admissions adoptively advantaged adventured
adventurer advertiser aesthetics affections afterwords alcoholics alleviated alleviates alliterate allocution
alterative altercates alternated amplifiers amplitudes amusements anesthetic animations announcers annoyances
antonymous apolitical apologists applicably apposition appraisals asexuality assemblers assemblies assistants
astringent attendants attendings attributer atypically auspicious automatics automation automatons backlashes
backspaced bandwagons bandwidths believably belongings bisections blackmails blustering bookstores bootstraps
borrowings branchings breakables breakdowns breakfasts breathings brightened brilliants byproducts calibrates
campaigner canonicals capitalise catalogued cataloguer categorise cathedrals centauries centerings centimetre
centralize cerebrated cerebrates challenger champagnes champaigns changeably charactery chargeable charitably
childhoods chocolates chocolatey chromatics cigarettes clabbering classifier clattering clearances clipboards
collations collectors colourings colourized commencing commending communises companions comparably compatibly
competency complainer complected completest complexion compliancy composited composites composting conceivers
concerting condensers conductors confecting confection confitures confusions congealing constricts contemning
contenting contesting contiguity contingent contrasted contrivers convecting convection convectors converging
conversing cooperated cooperates copulating copulation copyrights corelation correlates counterman craunching
cremations criticiser criticizer crossovers crosswords customises customizes decomposer decomposes defecating
defectives deflecting deflection deflective degression delectable delegatees demolisher denegation departures
dependants deportment deposition depository deprecates depreciate deputation describers detections detectives
determiner deterrents detestable devaluated devaluates devolution diacritics dignifying discharged discharges
disclaimed discording discoverer discursion dishonesty displacing disporting disregards documenter dreadlocks
eccentrics economises economizes editorials educations egressions elaborates elevations embeddings emigrating
emigration enclosures encourager endeavours enjoyments enthusiast entourages enumerates envelopers equalities
equalizers equipments estivating estivation evacuating evacuation evaluators evolutions excerpting exchangers
exclusives executives exercisers existences exorcising expedience explosives extremists factorials factorises
factorizes fantasises fantasizes favourably flattering flavouring flustering fluttering followings footprints
formalized formalizes formations fortnights forwarders frictional friendlies frustrater funnelling gastronomy
gatherings generalist germinally germinated germinates germinator glistening gravelling guarantied guaranties
handshaker handshakes happenings hardenings headliners heedlessly hereabouts hereafters hibernates households
hypergolic hyphenates hypocrites hypotheses ideography imaginings imbalanced imbalances imitations impalement
impassible imperfects impossibly improbably improvable incentives incidences incitation inclinings indicatory
indictions inductions infallibly infections inferences infernally inflecting inflection inflexibly initialing
initialism initiators initiatory injections injustices insistency insolation inspectors instancies instilling
instituted instituter institutes insulating insurances intellects intensions intensives interferer interlaces
intermixes intersects intervener interweave invaluably invariable invariants inversions irrigating irrigation
journalise journalism junctional justifiers landscaped landscaper landscapes libertines librarians lifestyles
lightening likability linearised lingerings litigation livability livelihood localising logarithms luminances
lunchtimes magnitudes manageably manifestos masculines mathematic maturation mechanises medicating medication
meditation microwaved microwaves migrations millimeter minimalism misbehaved misbehaver misplaying mistresses
multiparty mutterings narratives negligibly nightmares noncurrent normalised normaliser normalises numerating
numeration numerators obfuscates objectives observably obsessions obstructer occidental offensives optimisers
optimizers orchestras outranging overbooked overcooked overdrafts overlooker overnights overpaying oversights
ownerships paperbacks paraphrast partridges patination patroniser patronizer peculation peripteral permanents
perpetuals personably personalty persuaders perviously phenomenal phonograph pilastered placements pleasantry
pliability poisonings polishings pollutions positioner postponers postulated postulates potability potentials
pragmatics preachings prearrange precedency precedents precessing preciously predicable predicated predictors
predictory preforming prescriber preservers presetting presidents presorting presumable previewers previewing
previsions principled prioritise procession professing professors profitably promotions promptings propertied
proscribed proscribes prospectus protesting publicists purchasers quadratics quantifies questioner radiations
randomised randomises rationales ravellings reassuming reattaches receptions reckonings recogniser recognizee
recognizer recomposed recomputes reconciled reconciler reconciles reconnects rectifiers recursions reelecting
reelection reflations refreshers refutation regelation reiterated reiterates rejections relegating relegation
relighting remainders rencounter renditions reparation repealable repeatably replicates reportings repressing
repression reprieving reproducer requisites researched researches resettling residences responders restrainer
restraints resultants retentions retraining retreading retreating retrievals retrievers revealings reverenced
reverences reversibly revertible revolvable rigorously risibility sacrificer salability salivation sandwiched
sanitizers satellited screenings scrunching seasonable seasonably seductions semaphored sensations sensitives
sequencers serialised serialises shattering simplifier simulators singletons slightness slobbering smattering
socialists solicitous somethings spattering specialism speculated speculates spirituals splittings stabilized
stabilizer stabilizes staircases stationery stereotypy stimulator stipulated straggling strategics streamings
stretchers strictured strictures subclauses subjection submersion subprogram subscriber subscribes subsidiser
subsidizer succussion sufferings summariser summarizer summations suspicions swaggering swattering symphonise
syndicated syndicates syntactics synthesise synthetics tabulators tamperings telephoned telephoner telescoped
telescopes terrorises texturally thereabout thrashings thumbnails timescales timetabled timetables tolerances
topography tractional transients transposer traversals treatments tunnelings turntables twentieths typewrites
unbalances unbearably unbeatable unblocking underlinen underlings undermined undermines undertaker unexpended
uninstalls universals unreliably unsuitably unwearable unworkably valuations vanishings varnishing venerating
veneration verbifying versifying vindicated vindicates vindicator visualized visualizer visualizes vocalizing
vortically vulnerably wanderings warehoused warehouser warehouses watermarks weightings yesterdays
`,
`
abstriction acceptances accidentals activations adaptations adventurers adventuress advertisers affectively
altercating altercation ambassadors assessments atmospheres attendances attractions automobiled behavioural
blackboards borderlines brightening calculators capitalised capitalists capitalizes cataloguers categorised
categorises categorizes centimeters centralised centralizer centralizes cerebrating cerebration challengers
chancellors changeovers checkpoints circumvents classifieds classifiers coevolution collectings collectives
commercials commination commutation compactions compatibles compensates competences complexions compliments
compotation comprehends compressors compromiser compromises compulsions conceptions concurrence conditioner
confections confidences conjectured conjecturer conjectures consciences consistence constituted constrainer
constricted constrictor contentions contingents contraction contrasting convergency copulations corruptions
cotemporary counselings countrywide criticisers criticizers cryptograph customising declamation deconstruct
deferential degenerated degenerates delegations deliberated deliberates deployments depreciated depredation
depressions deprivation derivations descendents determiners devaluating devaluation differentia difficultly
diplomatics disciplined disclaimers disclosures dispatchers disposables disruptions distortions distributee
electorates electronica employments encompassed encryptions enlightener enrollments enterpriser enterprises
entertainer enthusiasms equivalency establisher estimations evacuations excitements exhibitions expediences
expeditions expensively extinctions extractions facilitated fashionably festination forbiddings foregrounds
foretasting forwardings friendships generalists generically germinating germination girlfriends graduations
helicopters hierarchise homosexuals horizontals hypotenuses hypothesise illiterates imperatives implausibly
implementer impossibles incidentals indicatives indictments industrials infinitives inhibitions initiatives
innovations inspections integrators intensional interleaves intermingle interrupter intersperse interviewee
interviewer introspects investments invitations irrationals irritations justiciable kidnappings leaderships
legitimated legitimates lightenings likelihoods linguistics mainstreams managements memorandums millimetres
minimalists misfortunes mispleading misreadings modulations monochromes motivations multiplexes multiplexor
multipliers necessitate normalizers obligations observables occupations oppositions oppressions originators
overbooking overcooking overplaying parallelise parallelize paraphrased paraphraser paraphrases parliaments
particulars patronisers patronizers perceptions perfections performings permissibly persistency persuasions
phonographs photography playgrounds polynomials possessions postmasters postscripts practicably prearranged
prearranges preassigned precautious precedences precomputed predefining predicating predication predictably
preposition presumption preventions prioritises prioritized prioritizes productions professions projections
proscribing prostituted provability punishments reactivates readerships recalculate reciprocals recognisers
recognizers recommenced reconsiders referendums refinements reflections regrettable relaxations remonstrate
reparations repertoires repetitious repositions repressions reprocesses reproducers reputations resistances
respectably responsibly resumptions retirements revaluation revelations reverencing reverential revocations
revolutions rheological roadability roundabouts salutations scatterings scratchings separations serialising
shortenings simulations soundtracks specialisms specialists standardese standpoints stereotyped stipulating
stipulation strengthens subdirector subsidisers subsidizers successions summarisers summarizers superimpose
supervisory supplements supportings surprisings susceptibly suspensions sympathised sympathiser sympathises
sympathized sympathizer sympathizes synchronies synchronise synthesised synthesizes systematics tabulations
telephoners televisions temptations thenceforth topographic trampolined trampoliner trampolines transcripts
transferrer transformer transitives transporter treasonable tunnellings typewriters typological unadvisable
unavoidably uncertainly undermining underneaths underscored undertakers undesirably uninstaller unprofessed
unsensitive unteachable upbringings utilisation vegetarians vermination vindicating vindication vindicators
whereabouts withdrawals wraparounds
`,
`
abstractions accommodates accomplisher accumulators acquisitions aerification affirmatives aggregations altercations
apolitically appropriated appropriates atmospherics attributions auspiciously calibrations celebrations certificated
characterize circulations codification coincidences colonization comminations commissioner commutations comparatives
competitions complimented compositions compressions confinements conformation conjunctions consolations consolidates
constricting constriction constrictive constrictors consumptions continentals contradicter contradictor contraptions
contributory controllably convectional conveniences convergences convertibles convolutions coprocessors corespondent
corporations correlations countermands countrysides cryptographs declamations degenerating degeneration degradations
denominators depopulating depositories depreciating depreciation depredations designations determinably devaluations
differentiae disassembles disturbances duplications eliminations enforcements enumerations equalisation equivalences
examinations exclamations expenditures experimenter explorations finalisation formulations frustrations fundamentals
grandfathers grandmothers grandparents highlighters hyphenations identifiably imaginations impersonated impersonates
inaccessibly incantations incarnations inclinations incompatibly incompetency incompetents indefeasible indefensibly
independency independents indirections inexperience inheritances inspirations instillation integrations interchanges
interjecting interjection intermediacy intermingles interrogates intersperses interweaving involvements lightweights
malfunctions misplacement multiplexers necessitated neighbouring orientations parallelised parallelisms parallelizes
parameterize parametrized parenthesise parenthesize perspectives philosophise phonographic prearranging precognition
predetermine preestablish preferential prioritising processional progressions progressives propositions proscription
prosecutions psychologise psychologism punctuations quantisation questionably questionings ramification reactivating
reactivation realisations realizations recalculates reclamations recognisably recognitions recognizably recommencing
recompressed recompresses reconfigures reconstructs redetermined reinitialise remonstrated remonstrates replications
reprocessing reproducibly resemblances resignations restorations revaluations screensavers significancy spectaculars
speculations subordinated subordinates subsequences substantival subtractions superimposes supermarkets synchroniser
synchronises synchronizer synthesizers unacceptably underlinings undertakings undesirables unfortunates ungerminated
unseasonable unseasonably vindications vocalisation vocalization
`,
`
accelerations accumulations achromaticity acquaintances affectiveness anticipations aperiodically appreciations
automagically cancellations characterised characterizer characterizes circumstanced civilisations civilizations
codifications colourization communisation communization compensations complimentary condemnations confirmations
congratulated congratulates conservations constitutions constrictions consultations customisation deconstructed
devolutionary dictatorships differentials disadvantaged disagreements disambiguated disassociates dissertations
exceptionably exploitations extendibility formalization heterosexuals hypotheticals incompatibles inconveniency
infringements instrumentals intellectuals intelligencer intelligences intensionally interceptions interferences
interjections intermediates interventions introductions irresponsibly localisations localizations neighborhoods
normalisation objectionably parameterised parenthesises parenthesizes philosophises philosophizes predeterminer
predetermines prescriptions presentations processionals programmables proportionals randomisation ratifications
recollections recompressing redefinitions redistributed redistributes referentially regenerations reinitialised
remonstrating remonstration reproductions resurrections resynchronise satisfactions significances subscriptions
supernaturals synchronising topographical uncomfortably unexperienced unpredictably verifications versification
visualisation
`,
`
accommodations anesthetically authorisations authorizations capitalisation categorisation certifications
collaborations communisations communizations comprehendible comprehensibly comprehensions comprehensives
concatenations concentrations congratulation consolidations contradictions contraventions correspondents
customisations deconstruction determinations embarrassments encapsulations encouragements entertainments
fundamentalism instantiations internationals interpolations justifications magnifications manifestations
misinterpreter neighbourhoods normalizations perpendiculars privatisations privatizations pronunciations
questionnaires recommissioned remonstrations resynchronized resynchronizes serialisations serializations
transliterates underestimated underestimates understandably understandings unrecognisable unrecognizably
virtualisation visualizations
`,
`
administrations authentications categorizations classifications constitutionals correspondences counterexamples
disappointments exponentiations fundamentalists identifications infrastructures initialisations microprocessors
multiplications multiprocessors reconstructions simplifications standardisation
`,
`
differentiations incomprehensibly internationalize reconfigurations standardizations straightforwards synchronisations
synchronizations transliterations
`,
`
indistinguishably internationalised internationalizes misunderstandings undistinguishable
`,
`
`,
`
`,
`
internationalisation
`,
`
internationalizations
`,
]
