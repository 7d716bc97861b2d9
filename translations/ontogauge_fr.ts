<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<context>
    <name>FileQuestions</name>
    <message>
        <source>Turtle (*.ttl)</source>
        <translation>Turtle (*.ttl)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Copy of %1</source>
        <translation>Copie de %1</translation>
    </message>
    <message>
        <source>You can edit a Turtle copy, which is then checked in its place. The original stays as it is, and the copy is written when you save.</source>
        <translation>Vous pouvez modifier une copie Turtle, qui est alors vérifiée à sa place. L’original reste tel quel, et la copie est écrite quand vous enregistrez.</translation>
    </message>
    <message>
        <source>Edit a copy…</source>
        <translation>Modifier une copie…</translation>
    </message>
    <message>
        <source>No file can be written beside %1.</source>
        <translation>Aucun fichier ne peut être écrit à côté de %1.</translation>
    </message>
    <message>
        <source>Your constraints can go to a Turtle file elsewhere, which is checked with the open files.</source>
        <translation>Vos contraintes peuvent aller ailleurs, dans un fichier Turtle vérifié avec les fichiers ouverts.</translation>
    </message>
    <message>
        <source>Choose a file…</source>
        <translation>Choisir un fichier…</translation>
    </message>
    <message>
        <source>File for constraints</source>
        <translation>Fichier des contraintes</translation>
    </message>
    <message>
        <source>A new file beside the ontology: %1</source>
        <translation>Un nouveau fichier à côté de l’ontologie&#xa0;: %1</translation>
    </message>
    <message>
        <source>Another Turtle file…</source>
        <translation>Un autre fichier Turtle…</translation>
    </message>
    <message>
        <source>You can edit a copy, which is then checked in its place. The original stays as it is, and the copy is written when you save.</source>
        <translation>Vous pouvez modifier une copie, qui sera vérifiée à sa place. L’original reste tel quel, et la copie est écrite à l’enregistrement.</translation>
    </message>
    <message>
        <source>File for new statements</source>
        <translation>Fichier des nouveaux énoncés</translation>
    </message>
    <message>
        <source>Where should the statements that edits and fixes add be written?</source>
        <translation>Où écrire les énoncés qu’ajoutent les modifications et les corrections&#xa0;?</translation>
    </message>
    <message>
        <source>Beside the other statements about the same term</source>
        <translation>À côté des autres énoncés sur le même terme</translation>
    </message>
</context>
<context>
    <name>Patterns</name>
    <message>
        <source>Every term has a label</source>
        <translation>Tout terme a un libellé</translation>
    </message>
    <message>
        <source>People and tools show a term by its label, and fall back on its IRI.</source>
        <translation>Les gens et les outils montrent un terme par son libellé, et à défaut par son IRI.</translation>
    </message>
    <message>
        <source>{$this} has no label, so people see only its IRI. Add an rdfs:label.</source>
        <translation>{$this} n’a pas de libellé&#xa0;: on ne voit que son IRI. Ajoutez un rdfs:label.</translation>
    </message>
    <message>
        <source>No two terms share a label</source>
        <translation>Deux termes n’ont jamais le même libellé</translation>
    </message>
    <message>
        <source>Someone who picks a term by its label cannot tell the two apart.</source>
        <translation>Qui choisit un terme par son libellé ne peut pas distinguer les deux.</translation>
    </message>
    <message>
        <source>A term has one label in each language</source>
        <translation>Un terme a un seul libellé par langue</translation>
    </message>
    <message>
        <source>Tools show one label, and choose among rivals at random.</source>
        <translation>Les outils montrent un seul libellé, et choisissent au hasard entre les concurrents.</translation>
    </message>
    <message>
        <source>{$this} has several labels in one language, of which tools show any one: {$value}. Keep one, and make the others skos:altLabel.</source>
        <translation>{$this} a plusieurs libellés dans une même langue, dont les outils montrent n’importe lequel&#xa0;: {$value}. Gardez-en un, et faites des autres des skos:altLabel.</translation>
    </message>
    <message>
        <source>Labels have no stray spaces</source>
        <translation>Les libellés n’ont pas d’espaces parasites</translation>
    </message>
    <message>
        <source>Spaces at the ends or in a row are invisible, and break searching and sorting.</source>
        <translation>Les espaces aux extrémités ou répétées sont invisibles, et faussent la recherche et le tri.</translation>
    </message>
    <message>
        <source>Every term has a definition</source>
        <translation>Tout terme a une définition</translation>
    </message>
    <message>
        <source>Without one, each user guesses what the term means.</source>
        <translation>Sans elle, chacun devine ce que le terme veut dire.</translation>
    </message>
    <message>
        <source>{$this} has no definition, so each user must guess its meaning. Add a skos:definition or an rdfs:comment.</source>
        <translation>{$this} n’a pas de définition&#xa0;: chacun doit en deviner le sens. Ajoutez un skos:definition ou un rdfs:comment.</translation>
    </message>
    <message>
        <source>Deprecated terms are not in use</source>
        <translation>Les termes obsolètes ne sont pas utilisés</translation>
    </message>
    <message>
        <source>A deprecated term may be removed, or no longer mean what it did.</source>
        <translation>Un terme obsolète peut être supprimé, ou ne plus avoir le même sens.</translation>
    </message>
    <message>
        <source>{$this} uses {$value}, which is deprecated and may be removed. Use its replacement.</source>
        <translation>{$this} utilise {$value}, qui est obsolète et peut disparaître. Utilisez son remplaçant.</translation>
    </message>
    <message>
        <source>Every term is declared</source>
        <translation>Tout terme est déclaré</translation>
    </message>
    <message>
        <source>A term that is used and never declared is often a typing slip, and tools guess its kind.</source>
        <translation>Un terme utilisé mais jamais déclaré est souvent une faute de frappe, et les outils devinent sa sorte.</translation>
    </message>
    <message>
        <source>{$this} is used but never declared, which often means a typing slip. Correct it, or declare it as a class or a property.</source>
        <translation>Le terme {$this} est utilisé mais jamais déclaré, ce qui trahit souvent une faute de frappe. Corrigez-le, ou déclarez-le comme classe ou propriété.</translation>
    </message>
    <message>
        <source>Standard terms are spelt correctly</source>
        <translation>Les termes standard sont bien orthographiés</translation>
    </message>
    <message>
        <source>Reasoners pass over a misspelt term without a word, so what it was meant to say is lost.</source>
        <translation>Les raisonneurs ignorent sans rien dire un terme mal orthographié&#xa0;: ce qu’il devait dire est perdu.</translation>
    </message>
    <message>
        <source>Standard namespaces hold only standard terms</source>
        <translation>Les espaces de noms standard n’ont que des termes standard</translation>
    </message>
    <message>
        <source>No other tool knows what a term means that was added to a standard&apos;s namespace.</source>
        <translation>Aucun autre outil ne connaît le sens d’un terme ajouté à l’espace de noms d’une norme.</translation>
    </message>
    <message>
        <source>The hierarchy has no cycles</source>
        <translation>La hiérarchie n’a pas de cycles</translation>
    </message>
    <message>
        <source>All classes on a cycle have the same instances.</source>
        <translation>Toutes les classes d’un cycle ont les mêmes instances.</translation>
    </message>
    <message>
        <source>{$this} is both above and below {$value}, so they have the same instances. Remove the wrong link, or state owl:equivalentClass.</source>
        <translation>{$this} est à la fois au-dessus et en dessous de {$value}&#xa0;: leurs instances sont les mêmes. Retirez le lien erroné, ou déclarez owl:equivalentClass.</translation>
    </message>
    <message>
        <source>No subclass link is redundant</source>
        <translation>Aucun lien de sous-classe n’est redondant</translation>
    </message>
    <message>
        <source>A link that others already imply clutters the tree, and goes stale when they change.</source>
        <translation>Un lien que d’autres impliquent déjà encombre l’arbre, et se périme quand ils changent.</translation>
    </message>
    <message>
        <source>A property has one domain</source>
        <translation>Une propriété a un seul domaine</translation>
    </message>
    <message>
        <source>Several domains mean that each subject is in all of them, which is seldom what was meant.</source>
        <translation>Avec plusieurs domaines, chaque sujet est dans tous, ce qui est rarement voulu.</translation>
    </message>
    <message>
        <source>{$this} has several domains, so each subject is inferred to be in all of {$value}. If any one will do, write their owl:unionOf.</source>
        <translation>{$this} a plusieurs domaines&#xa0;: chaque sujet est inféré être à la fois dans {$value}. Si l’un d’eux suffit, écrivez leur owl:unionOf.</translation>
    </message>
    <message>
        <source>A property has one range</source>
        <translation>Une propriété a un seul codomaine</translation>
    </message>
    <message>
        <source>Several ranges mean that each value is in all of them, which is seldom what was meant.</source>
        <translation>Avec plusieurs codomaines, chaque valeur est dans tous, ce qui est rarement voulu.</translation>
    </message>
    <message>
        <source>{$this} has several ranges, so each value is inferred to be in all of {$value}. If any one will do, write their owl:unionOf.</source>
        <translation>{$this} a plusieurs codomaines&#xa0;: chaque valeur est inférée être à la fois dans {$value}. Si l’un d’eux suffit, écrivez leur owl:unionOf.</translation>
    </message>
    <message>
        <source>Every term is connected to another</source>
        <translation>Tout terme est relié à un autre</translation>
    </message>
    <message>
        <source>A term that nothing uses or relates to is often left over.</source>
        <translation>Un terme que rien n’utilise et qui n’est relié à rien est souvent un reliquat.</translation>
    </message>
    <message>
        <source>The ontology has a title</source>
        <translation>L’ontologie a un titre</translation>
    </message>
    <message>
        <source>Catalogues and tools list an ontology by its title.</source>
        <translation>Les catalogues et les outils listent une ontologie par son titre.</translation>
    </message>
    <message>
        <source>The ontology {$this} has no title for catalogues to list it by. Add a dcterms:title.</source>
        <translation>L’ontologie {$this} n’a pas de titre sous lequel la cataloguer. Ajoutez un dcterms:title.</translation>
    </message>
    <message>
        <source>The ontology has a licence</source>
        <translation>L’ontologie a une licence</translation>
    </message>
    <message>
        <source>With no licence, others do not know whether they may reuse it.</source>
        <translation>Sans licence, les autres ne savent pas s’ils peuvent la réutiliser.</translation>
    </message>
    <message>
        <source>The ontology {$this} has no licence, so others do not know whether they may reuse it. Add a dcterms:license.</source>
        <translation>L’ontologie {$this} n’a pas de licence&#xa0;: les autres ne savent pas s’ils peuvent la réutiliser. Ajoutez un dcterms:license.</translation>
    </message>
    <message>
        <source>Names follow the ontology&apos;s own convention</source>
        <translation>Les noms suivent la convention de l’ontologie</translation>
    </message>
    <message>
        <source>Where most names have one style, people guess the others wrongly.</source>
        <translation>Quand la plupart des noms ont un même style, on devine mal les autres.</translation>
    </message>
    <message>
        <source>Object properties do not link classes</source>
        <translation>Les propriétés d’objet ne relient pas de classes</translation>
    </message>
    <message>
        <source>Such a statement is about the class itself, and says nothing of its instances.</source>
        <translation>Un tel énoncé porte sur la classe elle-même, et ne dit rien de ses instances.</translation>
    </message>
    <message>
        <source>A term is of one kind</source>
        <translation>Un terme est d’une seule sorte</translation>
    </message>
    <message>
        <source>OWL treats each kind of one name as a separate thing, and infers nothing from one to the other.</source>
        <translation>OWL traite chaque sorte d’un même nom comme une chose distincte, et n’infère rien de l’une à l’autre.</translation>
    </message>
    <message>
        <source>A class defined by a bare restriction has no other superclass</source>
        <translation>Une classe définie par une simple restriction n’a pas d’autre super-classe</translation>
    </message>
    <message>
        <source>Whatever meets the restriction is then inferred to be in that superclass as well.</source>
        <translation>Tout ce qui satisfait la restriction est alors inféré être aussi dans cette super-classe.</translation>
    </message>
    <message>
        <source>{$this} is defined by a restriction alone, so anything that meets it is inferred to be under {$value}. Put that class into the definition with owl:intersectionOf.</source>
        <translation>La classe {$this} est définie par une seule restriction&#xa0;: tout ce qui la satisfait est inféré être sous {$value}. Mettez cette classe dans la définition avec owl:intersectionOf.</translation>
    </message>
    <message>
        <source>Literals fit their datatypes</source>
        <translation>Les littéraux conviennent à leur type</translation>
    </message>
    <message>
        <source>An ill-formed literal has no value, so no comparison or constraint can accept it.</source>
        <translation>Un littéral mal formé n’a pas de valeur&#xa0;: aucune comparaison ni contrainte ne peut l’accepter.</translation>
    </message>
    <message>
        <source>{$this} has {$value}, which does not fit its datatype and so has no value. Correct the text or the datatype.</source>
        <translation>{$this} a {$value}, qui ne convient pas à son type de données et n’a donc pas de valeur. Corrigez le texte ou le type.</translation>
    </message>
    <message>
        <source>Every subclass is in a partition</source>
        <translation>Toute sous-classe est dans une partition</translation>
    </message>
    <message>
        <source>With partitions only, each instance of a class is in exactly one of its subclasses. List them in an owl:disjointUnionOf of the parent.</source>
        <translation>Avec seulement des partitions, chaque instance d’une classe est dans exactement une de ses sous-classes. Listez-les dans un owl:disjointUnionOf du parent.</translation>
    </message>
    <message>
        <source>No partition of {$this} holds {$value}.</source>
        <translation>Aucune partition de la classe {$this} ne contient {$value}.</translation>
    </message>
    <message>
        <source>Every subclass is exclusive, alone, or a role</source>
        <translation>Toute sous-classe est exclusive, isolée, ou un rôle</translation>
    </message>
    <message>
        <source>Siblings that are not said to exclude each other let a wrong type pass unnoticed. Put them in a partition or an exclusion set, mark an only child with sub:loneSubclass, or mark a role or phase with sub:NonNaturalClass.</source>
        <translation>Des sœurs qui ne sont pas dites s’exclure laissent passer un type erroné. Mettez-les dans une partition ou un ensemble d’exclusion, marquez une fille unique avec sub:loneSubclass, ou un rôle ou une phase avec sub:NonNaturalClass.</translation>
    </message>
    <message>
        <source>Under {$this}, no sibling is said to exclude {$value}, and there is no mark for a lone subclass, a role or a phase.</source>
        <translation>Sous {$this}, aucune sœur n’est dite exclure {$value}, et il n’y a pas de marque de sous-classe isolée, de rôle ou de phase.</translation>
    </message>
    <message>
        <source>Required value</source>
        <translation>Valeur obligatoire</translation>
    </message>
    <message>
        <source>Someone must have entered a value. One that the ontology merely implies does not count.</source>
        <translation>Quelqu’un doit avoir saisi une valeur. Celle que l’ontologie ne fait qu’impliquer ne compte pas.</translation>
    </message>
    <message>
        <source>Every</source>
        <translation>Chaque</translation>
    </message>
    <message>
        <source>must have</source>
        <translation>doit avoir</translation>
    </message>
    <message>
        <source>Exactly one value</source>
        <translation>Exactement une valeur</translation>
    </message>
    <message>
        <source>For a date of birth or an identifier: one value must be entered, and a second is a mistake.</source>
        <translation>Pour une date de naissance ou un identifiant&#xa0;: il faut saisir une valeur, et une seconde est une erreur.</translation>
    </message>
    <message>
        <source>must have one</source>
        <translation>doit avoir une valeur de</translation>
    </message>
    <message>
        <source>Not too many values</source>
        <translation>Pas trop de valeurs</translation>
    </message>
    <message>
        <source>Counts the values, inferred ones included. Two names count as two things unless they are known to be the same.</source>
        <translation>Compte les valeurs, y compris inférées. Deux noms comptent pour deux choses, sauf si on les sait identiques.</translation>
    </message>
    <message>
        <source>may have at most</source>
        <translation>peut avoir au plus</translation>
    </message>
    <message>
        <source>values for</source>
        <translation>valeurs de</translation>
    </message>
    <message>
        <source>Values of the right kind</source>
        <translation>Des valeurs de la bonne sorte</translation>
    </message>
    <message>
        <source>Each value must be known to be of a class or a datatype. A range would conclude that it is; this checks it.</source>
        <translation>Chaque valeur doit être connue comme étant d’une classe ou d’un type de données. Un codomaine le déduirait&#xa0;; ceci le vérifie.</translation>
    </message>
    <message>
        <source>For every</source>
        <translation>Pour chaque</translation>
    </message>
    <message>
        <source>each value for</source>
        <translation>chaque valeur de</translation>
    </message>
    <message>
        <source>must be of the kind</source>
        <translation>doit être de la sorte</translation>
    </message>
    <message>
        <source>Number within limits</source>
        <translation>Nombre dans des limites</translation>
    </message>
    <message>
        <source>Catches slips such as an age of 350. The limits themselves are allowed.</source>
        <translation>Détecte les erreurs comme un âge de 350 ans. Les limites elles-mêmes sont permises.</translation>
    </message>
    <message>
        <source>must be at least</source>
        <translation>doit être au moins</translation>
    </message>
    <message>
        <source>and at most</source>
        <translation>et au plus</translation>
    </message>
    <message>
        <source>One value calls for another</source>
        <translation>Une valeur en appelle une autre</translation>
    </message>
    <message>
        <source>Some values make sense only together, as an end date needs a start date.</source>
        <translation>Certaines valeurs n’ont de sens qu’ensemble&#xa0;: une date de fin exige une date de début.</translation>
    </message>
    <message>
        <source>that has</source>
        <translation>qui a</translation>
    </message>
    <message>
        <source>must also have</source>
        <translation>doit aussi avoir</translation>
    </message>
    <message>
        <source>Never both</source>
        <translation>Jamais les deux</translation>
    </message>
    <message>
        <source>Reports whatever is in two classes at once, without making the ontology contradict itself.</source>
        <translation>Signale ce qui est dans deux classes à la fois, sans rendre l’ontologie contradictoire.</translation>
    </message>
    <message>
        <source>Nothing may be both</source>
        <translation>Rien ne doit être à la fois</translation>
    </message>
    <message>
        <source>and</source>
        <translation>et</translation>
    </message>
    <message>
        <source>Every term has a label in each required language</source>
        <translation>Tout terme a un libellé dans chaque langue exigée</translation>
    </message>
    <message>
        <source>{$this} has no label in these languages: {$detail}.</source>
        <translation>{$this} n’a pas de libellé dans ces langues&#xa0;: {$detail}.</translation>
    </message>
    <message>
        <source>Every axiom is in OWL 2 EL</source>
        <translation>Tout axiome est dans OWL 2 EL</translation>
    </message>
    <message>
        <source>{$detail}</source>
        <translation>{$detail}</translation>
    </message>
    <message>
        <source>Every axiom is in OWL 2 QL</source>
        <translation>Tout axiome est dans OWL 2 QL</translation>
    </message>
    <message>
        <source>Every axiom is in OWL 2 RL</source>
        <translation>Tout axiome est dans OWL 2 RL</translation>
    </message>
    <message>
        <source>Every axiom is in OWL 2 DL</source>
        <translation>Tout axiome est dans OWL 2 DL</translation>
    </message>
    <message>
        <source>No terms are equivalent unless that is stated</source>
        <translation>Des termes ne sont équivalents que si cela est déclaré</translation>
    </message>
    <message>
        <source>{$this} is inferred to be equivalent to {$value}, and nobody said so. Tell them apart, or state the equivalence.</source>
        <translation>{$this} est inféré équivalent à {$value}, sans que personne l’ait déclaré. Distinguez-les, ou déclarez l’équivalence.</translation>
    </message>
    <message>
        <source>Every property can be used</source>
        <translation>Toute propriété est utilisable</translation>
    </message>
    <message>
        <source>{$this} is a property that nothing can have: any use of it is a contradiction. Correct one of the axioms that cause this.</source>
        <translation>{$this} est une propriété que rien ne peut avoir&#xa0;: tout emploi est une contradiction. Corrigez l’un des axiomes en cause.</translation>
    </message>
    <message>
        <source>No term is punned illegally</source>
        <translation>Aucun terme n’a de double emploi interdit</translation>
    </message>
    <message>
        <source>{$this} is declared as {$detail}. OWL 2 DL forbids that, and tools then read its axioms in different ways. Keep one kind.</source>
        <translation>{$this} est déclaré comme {$detail}. OWL 2 DL l’interdit, et les outils lisent alors ses axiomes différemment. Gardez une seule sorte.</translation>
    </message>
    <message>
        <source>No illegal pun causes clashes</source>
        <translation>Aucun double emploi interdit ne cause de conflits</translation>
    </message>
    <message>
        <source>{$this} is declared as {$detail}. OWL 2 DL forbids this pun, by which annotations get a logical meaning. Keep one kind.</source>
        <translation>{$this} est déclaré comme {$detail}. OWL 2 DL interdit ce double emploi, qui donne un sens logique à des annotations. Gardez une seule sorte.</translation>
    </message>
    <message>
        <source>Deprecated classes have no logical definition</source>
        <translation>Les classes obsolètes n’ont pas de définition logique</translation>
    </message>
    <message>
        <source>{$this} is deprecated but still has a logical definition, so live terms can be classified under it. Remove the definition.</source>
        <translation>{$this} est obsolète mais garde une définition logique&#xa0;: des termes en usage peuvent être classés dessous. Supprimez la définition.</translation>
    </message>
    <message>
        <source>One version of each ontology is imported</source>
        <translation>Une seule version de chaque ontologie est importée</translation>
    </message>
    <message>
        <source>{$this} is read in two versions, or beside a version that it is incompatible with, and their axioms are merged: {$detail}. Import only one.</source>
        <translation>{$this} est lu en deux versions, ou à côté d’une version incompatible, et leurs axiomes sont réunis&#xa0;: {$detail}. N’en importez qu’une.</translation>
    </message>
    <message>
        <source>A comment does not stand in for a definition</source>
        <translation>Un commentaire ne tient pas lieu de définition</translation>
    </message>
    <message>
        <source>{$this} has a comment but no definition, and OBO tools show only the definition. Add one with IAO:0000115.</source>
        <translation>{$this} a un commentaire mais pas de définition, or les outils OBO ne montrent que la définition. Ajoutez-en une avec IAO:0000115.</translation>
    </message>
    <message>
        <source>No two terms share a definition</source>
        <translation>Deux termes n’ont pas la même définition</translation>
    </message>
    <message>
        <source>{$this} has the same definition as {$value}. Say what tells them apart, or merge them.</source>
        <translation>{$this} a la même définition que {$value}. Dites ce qui les distingue, ou fusionnez-les.</translation>
    </message>
    <message>
        <source>A term has one definition in each language</source>
        <translation>Un terme a une seule définition par langue</translation>
    </message>
    <message>
        <source>{$this} has several definitions in one language, and the OBO format holds only one. Keep one, and make the others comments.</source>
        <translation>{$this} a plusieurs définitions dans une même langue, or le format OBO n’en admet qu’une. Gardez-en une, et faites des autres des commentaires.</translation>
    </message>
    <message>
        <source>Definitions start with a capital</source>
        <translation>Les définitions commencent par une majuscule</translation>
    </message>
    <message>
        <source>{$this} has a definition that starts in lower case. OBO ontologies write it as a sentence.</source>
        <translation>{$this} a une définition qui commence par une minuscule. Les ontologies OBO l’écrivent comme une phrase.</translation>
    </message>
    <message>
        <source>No two terms share an exact synonym</source>
        <translation>Deux termes n’ont pas le même synonyme exact</translation>
    </message>
    <message>
        <source>{$this} shares the exact synonym {$detail} with {$value}, so it names neither exactly. Make it a broad or related synonym, or mark it as an abbreviation.</source>
        <translation>{$this} partage le synonyme exact {$detail} avec {$value}&#xa0;: il ne désigne exactement aucun des deux. Faites-en un synonyme large ou apparenté, ou marquez-le comme abréviation.</translation>
    </message>
    <message>
        <source>An exact synonym is no other term’s label</source>
        <translation>Un synonyme exact n’est pas le libellé d’un autre terme</translation>
    </message>
    <message>
        <source>{$this} has the exact synonym {$detail}, which is the label of {$value}. Change the synonym’s scope, or merge the terms.</source>
        <translation>{$this} a le synonyme exact {$detail}, qui est le libellé de {$value}. Changez la portée du synonyme, ou fusionnez les termes.</translation>
    </message>
    <message>
        <source>A label is not repeated as an exact synonym</source>
        <translation>Un libellé n’est pas répété comme synonyme exact</translation>
    </message>
    <message>
        <source>{$this} has its label {$value} as an exact synonym too. Remove the synonym.</source>
        <translation>{$this} a aussi son libellé {$value} comme synonyme exact. Supprimez le synonyme.</translation>
    </message>
    <message>
        <source>A synonym has one scope</source>
        <translation>Un synonyme a une seule portée</translation>
    </message>
    <message>
        <source>{$this} has the synonym {$value} in more than one scope. Keep the one that is right.</source>
        <translation>{$this} a le synonyme {$value} avec plusieurs portées. Gardez la bonne.</translation>
    </message>
    <message>
        <source>Cross-references are prefixed ids</source>
        <translation>Les références croisées sont des identifiants préfixés</translation>
    </message>
    <message>
        <source>{$this} has the cross-reference {$value}, which no tool can resolve. Write it as PREFIX:id, with no space.</source>
        <translation>{$this} a la référence croisée {$value}, qu’aucun outil ne peut résoudre. Écrivez-la PRÉFIXE:identifiant, sans espace.</translation>
    </message>
    <message>
        <source>Annotations have no space at their ends</source>
        <translation>Les annotations n’ont pas d’espace à leurs extrémités</translation>
    </message>
    <message>
        <source>{$this} has white space at an end of its {$value}, which breaks matching. Remove it.</source>
        <translation>{$this} a un espace à une extrémité de {$value}, ce qui fausse les comparaisons. Supprimez-le.</translation>
    </message>
    <message>
        <source>Subsets and synonym types are declared</source>
        <translation>Les sous-ensembles et les types de synonyme sont déclarés</translation>
    </message>
    <message>
        <source>{$this} is used as a subset or a synonym type, and the OBO format needs it declared. Make it a sub-property of {$detail}.</source>
        <translation>{$this} sert de sous-ensemble ou de type de synonyme, et le format OBO exige sa déclaration. Faites-en une sous-propriété de {$detail}.</translation>
    </message>
    <message>
        <source>The label of a deprecated term starts with “obsolete”</source>
        <translation>Le libellé d’un terme obsolète commence par «&#xa0;obsolete&#xa0;»</translation>
    </message>
    <message>
        <source>{$this} is deprecated, but its label does not warn those who pick it. Start the label with “obsolete”.</source>
        <translation>{$this} est obsolète, mais son libellé n’en avertit pas. Commencez-le par «&#xa0;obsolete&#xa0;».</translation>
    </message>
    <message>
        <source>A term labelled “obsolete” is deprecated</source>
        <translation>Un terme libellé «&#xa0;obsolete&#xa0;» est marqué obsolète</translation>
    </message>
    <message>
        <source>{$this} is labelled as obsolete, but tools take it for a live term. Add owl:deprecated true, or correct the label.</source>
        <translation>{$this} est libellé comme obsolète, mais les outils le croient en usage. Ajoutez owl:deprecated true, ou corrigez le libellé.</translation>
    </message>
    <message>
        <source>owl:deprecated has a boolean value</source>
        <translation>owl:deprecated a une valeur booléenne</translation>
    </message>
    <message>
        <source>{$this} has {$value} for owl:deprecated, which other tools ignore. Write it as an xsd:boolean.</source>
        <translation>{$this} a {$value} pour owl:deprecated, ce que les autres outils ignorent. Écrivez-le en xsd:boolean.</translation>
    </message>
    <message>
        <source>Only a deprecated term has a replacement</source>
        <translation>Seul un terme obsolète a un remplaçant</translation>
    </message>
    <message>
        <source>{$this} is replaced by {$value}, but is not deprecated. Deprecate it, or remove the replacement.</source>
        <translation>{$this} est remplacé par {$value}, mais n’est pas obsolète. Marquez-le comme tel, ou supprimez le remplaçant.</translation>
    </message>
    <message>
        <source>A replacement is not deprecated itself</source>
        <translation>Un remplaçant n’est pas lui-même obsolète</translation>
    </message>
    <message>
        <source>{$this} is replaced by {$value}, which is deprecated too. Name the term that is in use now.</source>
        <translation>{$this} est remplacé par {$value}, qui est obsolète aussi. Indiquez le terme en usage.</translation>
    </message>
    <message>
        <source>Deprecated terms have no logical axioms</source>
        <translation>Les termes obsolètes n’ont pas d’axiomes logiques</translation>
    </message>
    <message>
        <source>{$this} has an axiom that keeps a deprecated term in the hierarchy. Remove the axiom.</source>
        <translation>{$this} a un axiome qui maintient un terme obsolète dans la hiérarchie. Supprimez l’axiome.</translation>
    </message>
    <message>
        <source>A logical definition has a genus</source>
        <translation>Une définition logique a un genre</translation>
    </message>
    <message>
        <source>{$this} is equivalent to a restriction alone, so things of any kind can fall under it. Add the class that it is a kind of.</source>
        <translation>{$this} équivaut à une restriction seule&#xa0;: des choses de toute sorte peuvent en relever. Ajoutez la classe dont c’est une espèce.</translation>
    </message>
    <message>
        <source>A class has one logical definition</source>
        <translation>Une classe a une seule définition logique</translation>
    </message>
    <message>
        <source>{$this} has several logical definitions, which makes them equivalent, and the OBO format holds only one. Keep one.</source>
        <translation>{$this} a plusieurs définitions logiques, ce qui les rend équivalentes, et le format OBO n’en admet qu’une. Gardez-en une.</translation>
    </message>
    <message>
        <source>A class has one equivalent</source>
        <translation>Une classe a un seul équivalent</translation>
    </message>
    <message>
        <source>{$this} is equivalent to several classes or expressions, which makes those equivalent too. Check that this is meant.</source>
        <translation>{$this} équivaut à plusieurs classes ou expressions, ce qui les rend équivalentes aussi. Vérifiez que c’est voulu.</translation>
    </message>
    <message>
        <source>No class is stated to be equivalent to another ontology’s</source>
        <translation>Aucune classe n’est déclarée équivalente à celle d’une autre ontologie</translation>
    </message>
    <message>
        <source>{$this} is stated to be equivalent to {$value}, so one kind of thing has two ids. Use one, and keep the other as a mapping.</source>
        <translation>{$this} est déclaré équivalent à {$value}&#xa0;: une même sorte de chose a deux identifiants. Utilisez-en un, et gardez l’autre comme alignement.</translation>
    </message>
    <message>
        <source>Every class has a superclass</source>
        <translation>Toute classe a une super-classe</translation>
    </message>
    <message>
        <source>{$this} has no superclass. Give it one, or list it as a root of the ontology with IAO:0000700.</source>
        <translation>{$this} n’a pas de super-classe. Donnez-lui-en une, ou citez la classe comme racine de l’ontologie avec IAO:0000700.</translation>
    </message>
    <message>
        <source>Every named individual has a label</source>
        <translation>Tout individu nommé a un libellé</translation>
    </message>
    <message>
        <source>OBO ids are in the OBO namespace</source>
        <translation>Les identifiants OBO sont dans l’espace de noms OBO</translation>
    </message>
    <message>
        <source>{$this} has an IRI that only resembles an OBO id, so it is another term. Start it with http://purl.obolibrary.org/obo/.</source>
        <translation>{$this} a un IRI qui ne fait que ressembler à un identifiant OBO&#xa0;: c’est un autre terme. Commencez-le par http://purl.obolibrary.org/obo/.</translation>
    </message>
    <message>
        <source>Nothing is said of rdf:type</source>
        <translation>Rien n’est dit de rdf:type</translation>
    </message>
    <message>
        <source>{$this} is built in, and a statement about it takes the ontology out of OWL 2 DL. Remove the statement.</source>
        <translation>{$this} est prédéfini, et un énoncé à son sujet fait sortir l’ontologie d’OWL 2 DL. Supprimez l’énoncé.</translation>
    </message>
    <message>
        <source>The ontology has a description</source>
        <translation>L’ontologie a une description</translation>
    </message>
    <message>
        <source>{$this} has no description for catalogues to show. Add a dcterms:description.</source>
        <translation>{$this} n’a pas de description à montrer dans les catalogues. Ajoutez une dcterms:description.</translation>
    </message>
    <message>
        <source>Synonyms are labels, not classes</source>
        <translation>Les synonymes sont des libellés, pas des classes</translation>
    </message>
    <message>
        <source>{$this} is equivalent to {$value} in the same namespace, so one kind of thing has two classes. Keep one, with the other name as a synonym.</source>
        <translation>{$this} équivaut à {$value} dans le même espace de noms&#xa0;: une même sorte de chose a deux classes. Gardez-en une, avec l’autre nom comme synonyme.</translation>
    </message>
    <message>
        <source>No property stands for “is”</source>
        <translation>Aucune propriété ne signifie «&#xa0;est&#xa0;»</translation>
    </message>
    <message>
        <source>{$this} seems to mean “is”, which reasoners cannot use. Write rdfs:subClassOf, rdf:type or owl:sameAs.</source>
        <translation>{$this} semble signifier «&#xa0;est&#xa0;», ce qu’un raisonneur ne peut exploiter. Écrivez rdfs:subClassOf, rdf:type ou owl:sameAs.</translation>
    </message>
    <message>
        <source>Inverse properties have opposite domains and ranges</source>
        <translation>Les propriétés inverses ont des domaines et codomaines opposés</translation>
    </message>
    <message>
        <source>{$this} is the inverse of {$value}, but their domains and ranges do not match, so some things are inferred to be both {$detail}. Correct one of them.</source>
        <translation>{$this} est l’inverse de {$value}, mais leurs domaines et codomaines ne concordent pas&#xa0;: certaines choses sont inférées à la fois {$detail}. Corrigez l’une des deux.</translation>
    </message>
    <message>
        <source>A class is one concept</source>
        <translation>Une classe est un seul concept</translation>
    </message>
    <message>
        <source>{$this} has “and” or “or” in its name, so it may be two concepts in one class. Split it, or define it as their union.</source>
        <translation>{$this} a «&#xa0;and&#xa0;» ou «&#xa0;or&#xa0;» dans son nom, et réunit peut-être deux concepts. Scindez la classe, ou définissez-la comme leur union.</translation>
    </message>
    <message>
        <source>Some classes are disjoint</source>
        <translation>Certaines classes sont disjointes</translation>
    </message>
    <message>
        <source>{$this} is in an ontology with no disjoint classes, so a reasoner cannot notice a wrong type. Say which classes exclude each other.</source>
        <translation>{$this} est dans une ontologie sans classes disjointes&#xa0;: un raisonneur ne peut remarquer un type erroné. Dites quelles classes s’excluent.</translation>
    </message>
    <message>
        <source>Properties have a domain and a range</source>
        <translation>Les propriétés ont un domaine et un codomaine</translation>
    </message>
    <message>
        <source>{$this} has no {$value}, of its own or inherited. Add what is missing, unless it is meant to be general.</source>
        <translation>{$this} n’a pas de {$value}, propre ou hérité. Ajoutez ce qui manque, sauf si la propriété se veut générale.</translation>
    </message>
    <message>
        <source>Properties of one name are related</source>
        <translation>Les propriétés de même nom sont reliées</translation>
    </message>
    <message>
        <source>{$this} has nearly the same name as {$value}, and no axiom relates them. If they mean the same, say so or keep one.</source>
        <translation>{$this} a presque le même nom que {$value}, et aucun axiome ne les relie. Si le sens est le même, déclarez-le ou n’en gardez qu’une.</translation>
    </message>
    <message>
        <source>Object properties have an inverse</source>
        <translation>Les propriétés d’objet ont une inverse</translation>
    </message>
    <message>
        <source>{$this} has no inverse. If another property says the same the other way round, state owl:inverseOf.</source>
        <translation>{$this} n’a pas d’inverse. Si une autre propriété dit la même chose en sens contraire, déclarez owl:inverseOf.</translation>
    </message>
    <message>
        <source>Labels and definitions are not empty</source>
        <translation>Les libellés et les définitions ne sont pas vides</translation>
    </message>
    <message>
        <source>{$this} has an empty {$value}. Fill it in, or remove it.</source>
        <translation>{$this} a une valeur vide pour {$value}. Remplissez-la, ou supprimez-la.</translation>
    </message>
    <message>
        <source>A definition says more than the label</source>
        <translation>Une définition en dit plus que le libellé</translation>
    </message>
    <message>
        <source>{$this} has a definition or comment that says no more than its label. Write one that does, or check whether the two are swapped.</source>
        <translation>{$this} a une définition ou un commentaire qui n’en dit pas plus que son libellé. Étoffez ce texte, ou vérifiez que les deux ne sont pas intervertis.</translation>
    </message>
    <message>
        <source>No class is for leftovers</source>
        <translation>Aucune classe n’est un fourre-tout</translation>
    </message>
    <message>
        <source>{$this} seems to hold whatever fits no sibling, so its meaning changes with each new one. Put its instances in the parent class.</source>
        <translation>{$this} semble recevoir ce qui ne relève d’aucune classe sœur&#xa0;: son sens change à chaque ajout. Mettez ses instances dans la classe parente.</translation>
    </message>
    <message>
        <source>Names have one style</source>
        <translation>Les noms ont un seul style</translation>
    </message>
    <message>
        <source>{$this} has a name in a different style from most others, and no style is the rule, so people will guess names wrongly. Choose one.</source>
        <translation>{$this} a un nom d’un autre style que la plupart, et aucun style n’est la règle&#xa0;: on devinera mal les noms. Choisissez-en un.</translation>
    </message>
    <message>
        <source>No term is defined by itself</source>
        <translation>Aucun terme n’est défini par lui-même</translation>
    </message>
    <message>
        <source>{$this} occurs in its own definition, domain or range, which then does not say what it seems to. Use other terms there.</source>
        <translation>{$this} figure dans sa propre définition, son domaine ou son codomaine, qui ne dit alors pas ce qu’il semble dire. Employez-y d’autres termes.</translation>
    </message>
    <message>
        <source>No property is its own inverse</source>
        <translation>Aucune propriété n’est sa propre inverse</translation>
    </message>
    <message>
        <source>{$this} is its own inverse, which makes it symmetric. If that is meant, declare it an owl:SymmetricProperty.</source>
        <translation>{$this} est sa propre inverse, donc symétrique. Si c’est voulu, déclarez-la owl:SymmetricProperty.</translation>
    </message>
    <message>
        <source>A symmetric property has no other inverse</source>
        <translation>Une propriété symétrique n’a pas d’autre inverse</translation>
    </message>
    <message>
        <source>{$this} is symmetric and the inverse of {$value}, so the two are equivalent. Remove the symmetry or the inverse.</source>
        <translation>{$this} est symétrique et inverse de {$value}&#xa0;: les deux sont donc équivalentes. Supprimez la symétrie ou l’inverse.</translation>
    </message>
    <message>
        <source>Equivalent properties have one domain and range</source>
        <translation>Les propriétés équivalentes ont même domaine et même codomaine</translation>
    </message>
    <message>
        <source>{$this} is equivalent to {$value}, but their domains or ranges differ, so each gets both. Make one a sub-property, or correct them.</source>
        <translation>{$this} équivaut à {$value}, mais leurs domaines ou codomaines diffèrent&#xa0;: chacune reçoit les deux. Faites de l’une une sous-propriété, ou corrigez-les.</translation>
    </message>
    <message>
        <source>A symmetric property has one class as domain and range</source>
        <translation>Une propriété symétrique a la même classe pour domaine et codomaine</translation>
    </message>
    <message>
        <source>{$this} is symmetric, so whatever it links is inferred to be both {$detail}. Remove the symmetry, or correct the domain or the range.</source>
        <translation>{$this} est symétrique&#xa0;: tout ce qu’elle relie est inféré à la fois {$detail}. Supprimez la symétrie, ou corrigez le domaine ou le codomaine.</translation>
    </message>
    <message>
        <source>A transitive property has one class as domain and range</source>
        <translation>Une propriété transitive a la même classe pour domaine et codomaine</translation>
    </message>
    <message>
        <source>{$this} is transitive, so the middle of any chain is inferred to be both {$detail}. Remove the transitivity, or correct the domain or the range.</source>
        <translation>{$this} est transitive&#xa0;: le milieu de toute chaîne est inféré à la fois {$detail}. Supprimez la transitivité, ou corrigez le domaine ou le codomaine.</translation>
    </message>
    <message>
        <source>No two labels differ only in having a language tag</source>
        <translation>Deux libellés ne diffèrent pas par la seule étiquette de langue</translation>
    </message>
    <message>
        <source>{$this} shares the label {$detail} with {$value}, but for a language tag, so people cannot tell them apart. Reword one.</source>
        <translation>{$this} partage le libellé {$detail} avec {$value}, à l’étiquette de langue près&#xa0;: on ne peut les distinguer. Reformulez-en un.</translation>
    </message>
    <message>
        <source>A property chain has at least two steps</source>
        <translation>Une chaîne de propriétés a au moins deux maillons</translation>
    </message>
    <message>
        <source>{$this} has a property chain of one step, which OWL 2 does not allow. Add the missing step, or write rdfs:subPropertyOf.</source>
        <translation>{$this} a une chaîne de propriétés d’un seul maillon, ce qu’OWL 2 ne permet pas. Ajoutez le maillon manquant, ou écrivez rdfs:subPropertyOf.</translation>
    </message>
    <message>
        <source>The ontology’s IRI has no file extension</source>
        <translation>L’IRI de l’ontologie n’a pas d’extension de fichier</translation>
    </message>
    <message>
        <source>{$this} has a file extension in its IRI, which ties it to one syntax. Leave the extension out.</source>
        <translation>{$this} a une extension de fichier dans son IRI, ce qui le lie à une syntaxe. Retirez l’extension.</translation>
    </message>
    <message>
        <source>Each file declares its ontology</source>
        <translation>Chaque fichier déclare son ontologie</translation>
    </message>
    <message>
        <source>{$this} is in a file with no owl:Ontology, so nothing can import the file or tell its version. Add a header.</source>
        <translation>{$this} est dans un fichier sans owl:Ontology&#xa0;: on ne peut ni l’importer ni connaître sa version. Ajoutez un en-tête.</translation>
    </message>
    <message>
        <source>The ontology has an IRI of its own</source>
        <translation>L’ontologie a son propre IRI</translation>
    </message>
    <message>
        <source>{$this} is an ontology with no IRI, or with the file’s location as one, so its names change when the file moves. Give it an IRI.</source>
        <translation>{$this} est une ontologie sans IRI, ou dont l’IRI est l’emplacement du fichier&#xa0;: ses noms changent s’il est déplacé. Donnez-lui un IRI.</translation>
    </message>
    <message>
        <source>Borrowed terms exist in their ontology</source>
        <translation>Les termes empruntés existent dans leur ontologie</translation>
    </message>
    <message>
        <source>{$this} is in the namespace of an imported ontology that does not have it. Correct the name, or move it to a namespace of your own.</source>
        <translation>{$this} est dans l’espace de noms d’une ontologie importée qui ne le contient pas. Corrigez le nom, ou placez-le dans votre propre espace de noms.</translation>
    </message>
    <message>
        <source>{$this} shares the label {$detail} with {$value}, so people cannot tell them apart. Reword one, or state that they are equivalent.</source>
        <translation>{$this} partage le libellé {$detail} avec {$value}&#xa0;: on ne peut les distinguer. Reformulez-en un, ou déclarez-les équivalents.</translation>
    </message>
    <message>
        <source>{$this} has stray white space in the label {$value}, which breaks searching and sorting. Remove it.</source>
        <translation>{$this} a un espace superflu dans le libellé {$value}, ce qui fausse la recherche et le tri. Supprimez-le.</translation>
    </message>
    <message>
        <source>{$detail} is not a term of the standard, so reasoners pass over it. Write {$value}.</source>
        <translation>{$detail} n’est pas un terme de la norme&#xa0;: les raisonneurs l’ignorent. Écrivez {$value}.</translation>
    </message>
    <message>
        <source>{$detail} is not a term of the standard, so no tool knows its meaning. Correct it, or move it to a namespace of your own.</source>
        <translation>{$detail} n’est pas un terme de la norme&#xa0;: aucun outil n’en connaît le sens. Corrigez-le, ou placez-le dans votre propre espace de noms.</translation>
    </message>
    <message>
        <source>{$this} is already under {$value} by way of {$detail}. Remove the direct link, so that it cannot go stale.</source>
        <translation>{$this} est déjà sous {$value} par l’intermédiaire de {$detail}. Supprimez le lien direct, pour qu’il ne se périme pas.</translation>
    </message>
    <message>
        <source>{$this} is not used or related to another term, so it may be left over. Place it in the hierarchy, or remove it.</source>
        <translation>{$this} n’est ni utilisé ni relié à un autre terme&#xa0;: c’est peut-être un vestige. Placez-le dans la hiérarchie, ou supprimez-le.</translation>
    </message>
    <message>
        <source>{$this} has a name that is not in the ontology’s usual style, so people will guess it wrongly. Rename it, or keep it and say why.</source>
        <translation>{$this} a un nom qui ne suit pas le style habituel de l’ontologie&#xa0;: on le devinera mal. Renommez-le, ou gardez-le en disant pourquoi.</translation>
    </message>
    <message>
        <source>{$this} is a class at an end of the object property {$value}, which says nothing of its instances. Write a restriction, or use an annotation property.</source>
        <translation>{$this} est une classe à une extrémité de la propriété d’objet {$value}, ce qui ne dit rien de ses instances. Écrivez une restriction, ou employez une propriété d’annotation.</translation>
    </message>
    <message>
        <source>{$this} {$detail}</source>
        <translation>{$this} {$detail}</translation>
    </message>
    <message>
        <source>Concepts, schemes and collections are distinct</source>
        <translation>Concepts, schémas et collections sont distincts</translation>
    </message>
    <message>
        <source>{$this} is more than one of concept, concept scheme and collection, which SKOS forbids. Correct its type, or the link that implies one.</source>
        <translation>{$this} est à la fois plusieurs choses parmi concept, schéma de concepts et collection, ce que SKOS interdit. Corrigez son type, ou le lien qui en implique un.</translation>
    </message>
    <message>
        <source>SKOS labels are text</source>
        <translation>Les libellés SKOS sont du texte</translation>
    </message>
    <message>
        <source>{$this} has {$value} as a label, but SKOS takes only text there. Use SKOS-XL for a label with an IRI.</source>
        <translation>{$this} a {$value} pour libellé, or SKOS n’y admet que du texte. Employez SKOS-XL pour un libellé doté d’un IRI.</translation>
    </message>
    <message>
        <source>A label is preferred, alternative or hidden, not several</source>
        <translation>Un libellé est soit préférentiel, soit alternatif, soit caché</translation>
    </message>
    <message>
        <source>{$this} has {$value} as more than one of preferred, alternative and hidden label, which SKOS forbids. Keep one.</source>
        <translation>{$this} a {$value} dans plusieurs rôles parmi libellé préférentiel, alternatif et caché, ce que SKOS interdit. Gardez-en un.</translation>
    </message>
    <message>
        <source>There is one preferred label in each language</source>
        <translation>Il y a un seul libellé préférentiel par langue</translation>
    </message>
    <message>
        <source>{$this} has several preferred labels in one language, which SKOS forbids: {$value}. Make all but one skos:altLabel.</source>
        <translation>{$this} a plusieurs libellés préférentiels dans une même langue, ce que SKOS interdit&#xa0;: {$value}. Faites de tous sauf un des skos:altLabel.</translation>
    </message>
    <message>
        <source>Related concepts are not broader and narrower</source>
        <translation>Des concepts associés ne sont pas générique et spécifique</translation>
    </message>
    <message>
        <source>{$this} is both under and related to {$value}, which SKOS forbids. Keep one of the two relations.</source>
        <translation>{$this} est à la fois sous {$value} et associé à lui, ce que SKOS interdit. Gardez l’une des deux relations.</translation>
    </message>
    <message>
        <source>An exact match is no other kind of match</source>
        <translation>Un alignement exact n’est pas aussi d’une autre sorte</translation>
    </message>
    <message>
        <source>{$this} is an exact match of {$value}, and also a broad, narrow or related one, which SKOS forbids. Keep one.</source>
        <translation>{$this} est aligné exactement sur {$value}, et aussi de façon générique, spécifique ou associative, ce que SKOS interdit. Gardez un seul alignement.</translation>
    </message>
    <message>
        <source>The concept hierarchy has no cycles</source>
        <translation>La hiérarchie des concepts n’a pas de cycle</translation>
    </message>
    <message>
        <source>{$this} is both narrower and broader than {$value}, so a tree of the concepts never ends. Remove the wrong link.</source>
        <translation>{$this} est à la fois plus spécifique et plus générique que {$value}&#xa0;: l’arbre des concepts est sans fin. Supprimez le lien erroné.</translation>
    </message>
    <message>
        <source>No broader link is redundant</source>
        <translation>Aucun lien générique n’est redondant</translation>
    </message>
    <message>
        <source>{$this} is already under {$value} by way of {$detail}, and skos:broader is for direct links. Remove this one.</source>
        <translation>{$this} est déjà sous {$value} par l’intermédiaire de {$detail}, et skos:broader sert aux liens directs. Supprimez celui-ci.</translation>
    </message>
    <message>
        <source>Every concept has a preferred label</source>
        <translation>Tout concept a un libellé préférentiel</translation>
    </message>
    <message>
        <source>{$this} has no preferred label, so people see only its IRI. Add a skos:prefLabel.</source>
        <translation>{$this} n’a pas de libellé préférentiel&#xa0;: on ne voit que son IRI. Ajoutez un skos:prefLabel.</translation>
    </message>
    <message>
        <source>No two concepts of a scheme share a preferred label</source>
        <translation>Deux concepts d’un schéma n’ont pas le même libellé préférentiel</translation>
    </message>
    <message>
        <source>{$this} shares the preferred label {$detail} with {$value}, so people cannot tell them apart. Add a qualifier, or merge them.</source>
        <translation>{$this} partage le libellé préférentiel {$detail} avec {$value}&#xa0;: on ne peut les distinguer. Ajoutez un qualificatif, ou fusionnez-les.</translation>
    </message>
    <message>
        <source>Every concept is linked to another</source>
        <translation>Tout concept est relié à un autre</translation>
    </message>
    <message>
        <source>{$this} is an orphan: it has no broader, narrower or related concept, so browsing never reaches it. Link it, or make it a top concept.</source>
        <translation>{$this} est orphelin&#xa0;: sans concept générique, spécifique ni associé, la navigation ne l’atteint jamais. Reliez-le, ou faites-en un concept de tête.</translation>
    </message>
    <message>
        <source>A top concept has no broader one in its scheme</source>
        <translation>Un concept de tête n’a pas de générique dans son schéma</translation>
    </message>
    <message>
        <source>{$this} is a top concept, but is under {$value}. Remove one of the two statements.</source>
        <translation>{$this} est un concept de tête, mais se trouve sous {$value}. Supprimez l’un des deux énoncés.</translation>
    </message>
    <message>
        <source>The root of a hierarchy is a top concept</source>
        <translation>La racine d’une hiérarchie est un concept de tête</translation>
    </message>
    <message>
        <source>{$this} has no broader concept and is no top concept, so browsing from the top misses its branch. Add skos:topConceptOf.</source>
        <translation>{$this} n’a pas de concept générique et n’est pas un concept de tête&#xa0;: la navigation depuis le sommet manque sa branche. Ajoutez skos:topConceptOf.</translation>
    </message>
    <message>
        <source>A scheme with a hierarchy has top concepts</source>
        <translation>Un schéma hiérarchisé a des concepts de tête</translation>
    </message>
    <message>
        <source>{$this} has no top concept, so browsers do not know where to start. Add skos:hasTopConcept.</source>
        <translation>{$this} n’a pas de concept de tête&#xa0;: les navigateurs ne savent pas où commencer. Ajoutez skos:hasTopConcept.</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>Checks the constraints among the files, or in one .ontogauge workspace, and reports violations and completeness.
Exit status: 0 passed, 1 failed, 2 the run could not be done.</source>
        <translation>Vérifie les contraintes des fichiers, ou d’un espace de travail .ontogauge, et rapporte les violations et la complétude.
Code de sortie&#xa0;: 0 réussite, 1 échec, 2 exécution impossible.</translation>
    </message>
    <message>
        <source>A PDF is no text for a terminal. Add --output report.pdf.</source>
        <translation>Un PDF ne s’affiche pas dans un terminal. Ajoutez --output rapport.pdf.</translation>
    </message>
    <message>
        <source>Completeness is %1, which is below the minimum of %2.</source>
        <translation>La complétude est de %1, en dessous du minimum de %2.</translation>
    </message>
    <message>
        <source>Nothing was checked, so completeness cannot reach the minimum.</source>
        <translation>Rien n’a été vérifié&#xa0;: la complétude ne peut donc pas atteindre le minimum.</translation>
    </message>
    <message>
        <source>There is no command “%1”. See --help.</source>
        <translation>La commande «&#xa0;%1&#xa0;» n’existe pas. Voir --help.</translation>
    </message>
    <message>
        <source>There is no command “%1”. Did you mean %2?</source>
        <translation>La commande «&#xa0;%1&#xa0;» n’existe pas. Vouliez-vous dire %2&#xa0;?</translation>
    </message>
    <message>
        <source>A PDF cannot be written: %1</source>
        <translation>Impossible d’écrire un PDF&#xa0;: %1</translation>
    </message>
    <message>
        <source>Name at least one file. See --help.</source>
        <translation>Indiquez au moins un fichier. Voir --help.</translation>
    </message>
    <message>
        <source>Cannot write to standard output.</source>
        <translation>Impossible d’écrire sur la sortie standard.</translation>
    </message>
    <message>
        <source>--output names %1, which is one of the input files. Choose another name.</source>
        <translation>--output désigne %1, qui est l’un des fichiers d’entrée. Choisissez un autre nom.</translation>
    </message>
    <message>
        <source>Writes the statements of a file as they were read.</source>
        <translation>Écrit les énoncés d’un fichier tels qu’ils ont été lus.</translation>
    </message>
    <message>
        <source>The default is ntriples.</source>
        <translation>Par défaut&#xa0;: ntriples.</translation>
    </message>
    <message>
        <source>What relative IRIs are resolved against. The default is the file&apos;s own URL.</source>
        <translation>La base des IRI relatifs. Par défaut&#xa0;: l’URL du fichier.</translation>
    </message>
    <message>
        <source>Write here, not to standard output.</source>
        <translation>Écrire ici, et non sur la sortie standard.</translation>
    </message>
    <message>
        <source>Name exactly one file. See --help.</source>
        <translation>Indiquez exactement un fichier. Voir --help.</translation>
    </message>
    <message>
        <source>Says why an object passes or violates each constraint that checks it, and explains its clashes.
Exit status: 0 passed, 1 it has a violation or a clash, 2 not done.</source>
        <translation>Dit pourquoi un objet respecte ou viole chaque contrainte qui le vérifie, et explique ses conflits.
Code de sortie&#xa0;: 0 réussite, 1 il a une violation ou un conflit, 2 exécution impossible.</translation>
    </message>
    <message>
        <source>The object: an IRI, a prefixed or local name, or a label.</source>
        <translation>L’objet&#xa0;: un IRI, un nom préfixé ou local, ou un libellé.</translation>
    </message>
    <message>
        <source>Also prove each class, relation and equality that was inferred for it.</source>
        <translation>Prouver aussi chaque classe, relation et égalité inférée pour lui.</translation>
    </message>
    <message>
        <source>The least severity that gives exit status 1. The default is error.</source>
        <translation>La plus faible gravité qui donne le code de sortie 1. Par défaut&#xa0;: error.</translation>
    </message>
    <message>
        <source>Say which object to explain with --focus NAME.</source>
        <translation>Indiquez l’objet à expliquer avec --focus NAME.</translation>
    </message>
    <message>
        <source>object</source>
        <translation>objet</translation>
    </message>
    <message>
        <source>Opens the window, and checks the constraints among the files.</source>
        <translation>Ouvre la fenêtre et vérifie les contraintes des fichiers.</translation>
    </message>
    <message>
        <source>There is no display for the window. For a report, use ontogauge-cli check.</source>
        <translation>Il n’y a pas d’écran pour la fenêtre. Pour un rapport, utilisez ontogauge-cli check.</translation>
    </message>
    <message>
        <source>Writes as N-Triples the classes, known relations and equalities of the individuals, and the
class hierarchy. Exit status: 0 done, 1 done but there is a clash, 2 not done.</source>
        <translation>Écrit en N-Triples les classes, les relations connues et les égalités des individus, et la
hiérarchie des classes. Code de sortie&#xa0;: 0 terminé, 1 terminé avec un conflit, 2 exécution impossible.</translation>
    </message>
    <message>
        <source>Add the CSTR constraints, and for each object a clone with only what is stated. The queries of `sparql --generic` run on this.</source>
        <translation>Ajouter les contraintes CSTR et, pour chaque objet, un clone réduit à ce qui est déclaré. Les requêtes de `sparql --generic` s’exécutent dessus.</translation>
    </message>
    <message>
        <source>clash: %1</source>
        <translation>conflit&#xa0;: %1</translation>
    </message>
    <message numerus="yes">
        <source>%n {constraint is|constraints are} not written in CSTR, so the generic queries will not check {it|them}.</source>
        <translation>
            <numerusform>%n contrainte n’est pas écrite en CSTR&#xa0;: les requêtes génériques ne la vérifieront pas.</numerusform>
            <numerusform>%n contraintes ne sont pas écrites en CSTR&#xa0;: les requêtes génériques ne les vérifieront pas.</numerusform>
        </translation>
    </message>
    <message>
        <source>There is no constraint called “%1”.</source>
        <translation>Aucune contrainte ne s’appelle «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” could be any of %2. Give the id.</source>
        <translation>«&#xa0;%1&#xa0;» peut désigner %2. Indiquez l’identifiant.</translation>
    </message>
    <message>
        <source>Writes the questions of an interview in order, as a sheet for an expert to fill in.</source>
        <translation>Écrit dans l’ordre les questions d’un entretien, dans une feuille à faire remplir par un expert.</translation>
    </message>
    <message>
        <source>The default is csv, or what the extension of --output says.</source>
        <translation>Par défaut&#xa0;: csv, ou ce qu’indique l’extension de --output.</translation>
    </message>
    <message>
        <source>Only the questions of the constraint with this id or label.</source>
        <translation>Seulement les questions de la contrainte qui a cet identifiant ou ce libellé.</translation>
    </message>
    <message>
        <source>Ask about new objects up to N answers away. The default is 1.</source>
        <translation>Interroger sur les nouveaux objets jusqu’à N réponses de distance. Par défaut&#xa0;: 1.</translation>
    </message>
    <message>
        <source>Leave out what this expert has said they do not know.</source>
        <translation>Omettre ce que cet expert a dit ne pas savoir.</translation>
    </message>
    <message numerus="yes">
        <source>%n {violation has|violations have} no question: the object has no IRI, the question is settled, or it is a matter for the modeller.</source>
        <translation>
            <numerusform>%n violation n’a pas de question&#xa0;: l’objet n’a pas d’IRI, la question est réglée, ou elle relève de la modélisation.</numerusform>
            <numerusform>%n violations n’ont pas de question&#xa0;: l’objet n’a pas d’IRI, la question est réglée, ou elle relève de la modélisation.</numerusform>
        </translation>
    </message>
    <message>
        <source>Turns a filled-in sheet into statements. Give the files and options that it was made with.
Exit status: 0 every row was taken, 1 some were left out, 2 not done.</source>
        <translation>Convertit une feuille remplie en énoncés. Indiquez les fichiers et les options qui ont servi à la créer.
Code de sortie&#xa0;: 0 toutes les lignes sont prises, 1 certaines sont écartées, 2 exécution impossible.</translation>
    </message>
    <message>
        <source>The file of answers, which is added to if it exists.</source>
        <translation>Le fichier des réponses, complété s’il existe.</translation>
    </message>
    <message>
        <source>Who answered. The default is the sheet&apos;s name.</source>
        <translation>Qui a répondu. Par défaut&#xa0;: le nom de la feuille.</translation>
    </message>
    <message>
        <source>Name the sheet, and then the files that it was made from.</source>
        <translation>Indiquez la feuille, puis les fichiers dont elle est issue.</translation>
    </message>
    <message>
        <source>new object: %1</source>
        <translation>nouvel objet&#xa0;: %1</translation>
    </message>
    <message>
        <source>warning: the answers cause a clash: %1</source>
        <translation>avertissement&#xa0;: les réponses causent un conflit&#xa0;: %1</translation>
    </message>
    <message>
        <source>warning: the answers cause a violation: %1</source>
        <translation>avertissement&#xa0;: les réponses causent une violation&#xa0;: %1</translation>
    </message>
    <message numerus="yes">
        <source>%n {row|rows} taken, %1 left out.</source>
        <translation>
            <numerusform>%n ligne prise&#xa0;; écartées&#xa0;: %1.</numerusform>
            <numerusform>%n lignes prises&#xa0;; écartées&#xa0;: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>These files have no constraints.</source>
        <translation>Ces fichiers n’ont pas de contraintes.</translation>
    </message>
    <message>
        <source>There is no constraint called “%1”. Give its IRI, its local name or its label.</source>
        <translation>Aucune contrainte ne s’appelle «&#xa0;%1&#xa0;». Indiquez son IRI, son nom local ou son libellé.</translation>
    </message>
    <message>
        <source>Writes each constraint as a SPARQL 1.1 query that lists its violations, with the class and
property hierarchies compiled in. A comment names the reasoning that a query leaves out.</source>
        <translation>Écrit chaque contrainte en une requête SPARQL 1.1 qui liste ses violations, hiérarchies de classes et de
propriétés comprises. Un commentaire indique le raisonnement qu’une requête omet.</translation>
    </message>
    <message>
        <source>Only this constraint.</source>
        <translation>Seulement cette contrainte.</translation>
    </message>
    <message>
        <source>In place of those: a query that checks any constraints of one form and mode, on what `infer --clones` writes. `list` names them.</source>
        <translation>À leur place&#xa0;: une requête qui vérifie toutes les contraintes d’une forme et d’un mode, sur ce qu’écrit `infer --clones`. `list` les énumère.</translation>
    </message>
    <message>
        <source>The default is text.</source>
        <translation>Par défaut&#xa0;: text.</translation>
    </message>
    <message>
        <source>“%1” has no query. %2</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas de requête. %2</translation>
    </message>
    <message>
        <source>Writes the constraints as SHACL shapes or in the RDF Constraints Vocabulary, and lists what is lost.</source>
        <translation>Écrit les contraintes en formes SHACL ou en RDF Constraints Vocabulary, et liste ce qui est perdu.</translation>
    </message>
    <message>
        <source>The default is shacl.</source>
        <translation>Par défaut&#xa0;: shacl.</translation>
    </message>
    <message>
        <source>--import takes IRI=FILE, with a file that exists, not “%1”.</source>
        <translation>--import attend IRI=FILE, avec un fichier qui existe, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Afficher cette aide.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Afficher la version.</translation>
    </message>
    <message>
        <source>What is inferred. The default is owl, which is built in; dl runs Konclude.</source>
        <translation>Ce qui est inféré. Par défaut&#xa0;: owl, qui est intégré&#xa0;; dl lance Konclude.</translation>
    </message>
    <message>
        <source>Read this file&apos;s axioms as integrity constraints. Repeatable.</source>
        <translation>Lire les axiomes de ce fichier comme contraintes d’intégrité. Répétable.</translation>
    </message>
    <message>
        <source>Where the ontology with this IRI is, if it is imported. Repeatable.</source>
        <translation>Où se trouve l’ontologie qui a cet IRI, si elle est importée. Répétable.</translation>
    </message>
    <message>
        <source>SHACL shapes, kept apart from the data. Repeatable.</source>
        <translation>Des formes SHACL, tenues à part des données. Répétable.</translation>
    </message>
    <message>
        <source>Read every descriptive and prescriptive constraint, and every shape, in this mode.</source>
        <translation>Lire dans ce mode toute contrainte descriptive ou prescriptive, et toute forme.</translation>
    </message>
    <message>
        <source>An expression is met only by being entailed as a whole. Needs --reasoner dl.</source>
        <translation>Une expression n’est satisfaite que si elle est impliquée en entier. Exige --reasoner dl.</translation>
    </message>
    <message>
        <source>Only the instances of this class. Repeatable.</source>
        <translation>Seulement les instances de cette classe. Répétable.</translation>
    </message>
    <message>
        <source>Reason with the terms of imported files, but do not check or count them.</source>
        <translation>Raisonner avec les termes des fichiers importés, sans les vérifier ni les compter.</translation>
    </message>
    <message>
        <source>The language of the labels to use, such as fr.</source>
        <translation>La langue des libellés à utiliser, par exemple fr.</translation>
    </message>
    <message>
        <source>Compare with this JSON report. Only new violations fail a run.</source>
        <translation>Comparer avec ce rapport JSON. Seules les nouvelles violations font échouer l’exécution.</translation>
    </message>
    <message>
        <source>Check the data in this SPARQL store. The files give the ontology and the constraints.</source>
        <translation>Vérifier les données de cet entrepôt SPARQL. Les fichiers donnent l’ontologie et les contraintes.</translation>
    </message>
    <message>
        <source>Only this graph of the store.</source>
        <translation>Seulement ce graphe de l’entrepôt.</translation>
    </message>
    <message>
        <source>For the store. The password is taken from ONTOGAUGE_PASSWORD.</source>
        <translation>Pour l’entrepôt. Le mot de passe est lu dans ONTOGAUGE_PASSWORD.</translation>
    </message>
    <message>
        <source>Look up on the web the IRIs that must be valid identifiers.</source>
        <translation>Consulter sur le web les IRI qui doivent être des identifiants valides.</translation>
    </message>
    <message>
        <source>Write the report here, not to standard output.</source>
        <translation>Écrire le rapport ici, et non sur la sortie standard.</translation>
    </message>
    <message>
        <source>Figures and counts, without the list of violations.</source>
        <translation>Les chiffres et les totaux, sans la liste des violations.</translation>
    </message>
    <message>
        <source>There is no option %1.</source>
        <translation>L’option %1 n’existe pas.</translation>
    </message>
    <message>
        <source>See --help.</source>
        <translation>Voir --help.</translation>
    </message>
    <message>
        <source>Did you mean --%1?</source>
        <translation>Vouliez-vous dire --%1&#xa0;?</translation>
    </message>
    <message>
        <source>usage: %1</source>
        <translation>usage&#xa0;: %1</translation>
    </message>
    <message>
        <source>--%1 takes %2, not “%3”.</source>
        <translation>--%1 attend %2, et non «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>--%1 takes a number from %2 to %3, not “%4”.</source>
        <translation>--%1 attend un nombre de %2 à %3, et non «&#xa0;%4&#xa0;».</translation>
    </message>
    <message>
        <source>A workspace names its own files, so give it alone.</source>
        <translation>Un espace de travail nomme ses propres fichiers&#xa0;: indiquez-le seul.</translation>
    </message>
    <message>
        <source>--output names the workspace. Choose another name.</source>
        <translation>--output désigne l’espace de travail. Choisissez un autre nom.</translation>
    </message>
    <message>
        <source>--graph and --user are for a store. Add --endpoint URL.</source>
        <translation>--graph et --user concernent un entrepôt. Ajoutez --endpoint URL.</translation>
    </message>
    <message>
        <source>“%1” is none of: %2.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas parmi&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Name at least one file.</source>
        <translation>Indiquez au moins un fichier.</translation>
    </message>
    <message>
        <source>warning: The reasoner used this only in part: %1</source>
        <translation>avertissement&#xa0;: Le raisonneur n’a utilisé ceci qu’en partie&#xa0;: %1</translation>
    </message>
    <message>
        <source>Only the programs write PDF, as it needs Qt&apos;s fonts.</source>
        <translation>Seuls les programmes écrivent du PDF, car il faut les polices de Qt.</translation>
    </message>
    <message>
        <source>error: %1</source>
        <translation>erreur&#xa0;: %1</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>avertissement&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 et %2 autres</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 et %2</translation>
    </message>
    <message>
        <source>There are no constraints, so nothing was checked.</source>
        <translation>Il n’y a pas de contraintes&#xa0;: rien n’a été vérifié.</translation>
    </message>
    <message>
        <source>Checking</source>
        <translation>Vérification</translation>
    </message>
    <message>
        <source>“%1” checks nothing: no object matches its condition.</source>
        <translation>«&#xa0;%1&#xa0;» ne vérifie rien&#xa0;: aucun objet ne satisfait sa condition.</translation>
    </message>
    <message>
        <source>%1 matches nothing. It is defined with max, only or not, which a reasoner can seldom prove of an object. Write its definition inline in the constraint: that closes the world.</source>
        <translation>Rien ne correspond à %1. Sa définition utilise max, only ou not, ce qu’un raisonneur peut rarement prouver d’un objet. Écrivez cette définition dans la contrainte même&#xa0;: cela ferme le monde.</translation>
    </message>
    <message>
        <source>%1 is not a severity. Write sh:Violation, sh:Warning or sh:Info.</source>
        <translation>%1 n’est pas une gravité. Écrivez sh:Violation, sh:Warning ou sh:Info.</translation>
    </message>
    <message>
        <source>This constraint has the severity %1 and another. Keep one.</source>
        <translation>Cette contrainte a la gravité %1 et une autre. N’en gardez qu’une.</translation>
    </message>
    <message>
        <source>sh:deactivated takes true or false, not %1.</source>
        <translation>sh:deactivated attend true ou false, et non %1.</translation>
    </message>
    <message>
        <source>This rule cannot be checked. %1</source>
        <translation>Cette règle ne peut pas être vérifiée. %1</translation>
    </message>
    <message>
        <source>This constraint has no conclusion. Add cstr:conclusion_class with what its objects must be, or with owl:Nothing to forbid them.</source>
        <translation>Cette contrainte n’a pas de conclusion. Ajoutez cstr:conclusion_class avec ce que ses objets doivent être, ou avec owl:Nothing pour les interdire.</translation>
    </message>
    <message>
        <source>This constraint has no condition. Add cstr:condition_class; or, on a class, write cstr:prescriptive_constraint_conclusion or cstr:descriptive_constraint_conclusion.</source>
        <translation>Cette contrainte n’a pas de condition. Ajoutez cstr:condition_class&#xa0;; ou, sur une classe, écrivez cstr:prescriptive_constraint_conclusion ou cstr:descriptive_constraint_conclusion.</translation>
    </message>
    <message>
        <source>This constraint has no mode. Add “a cstr:Descriptive_constraint” if inference may meet it, or “a cstr:Prescriptive_constraint” if it must be stated.</source>
        <translation>Cette contrainte n’a pas de mode. Ajoutez «&#xa0;a cstr:Descriptive_constraint&#xa0;» si l’inférence peut la satisfaire, ou «&#xa0;a cstr:Prescriptive_constraint&#xa0;» s’il faut une déclaration.</translation>
    </message>
    <message>
        <source>This constraint has two modes, descriptive and prescriptive. Keep one.</source>
        <translation>Cette contrainte a deux modes, descriptif et prescriptif. N’en gardez qu’un.</translation>
    </message>
    <message>
        <source>%1 belongs on a class. With cstr:condition_class, write cstr:conclusion_class.</source>
        <translation>%1 se met sur une classe. Avec cstr:condition_class, écrivez cstr:conclusion_class.</translation>
    </message>
    <message>
        <source>A datatype cannot be a whole condition or conclusion, as no object is a literal. Put it in a restriction on a property.</source>
        <translation>Un type de données ne peut pas former toute une condition ou une conclusion, car aucun objet n’est un littéral. Mettez-le dans une restriction sur une propriété.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; is not in the namespace of CSTR. Write “@prefix cstr: &lt;%2&gt; .”</source>
        <translation>&lt;%1&gt; n’est pas dans l’espace de noms de CSTR. Écrivez «&#xa0;@prefix cstr: &lt;%2&gt; .&#xa0;»</translation>
    </message>
    <message>
        <source>%1 is not a term of CSTR. Did you mean %2?</source>
        <translation>%1 n’est pas un terme de CSTR. Vouliez-vous dire %2&#xa0;?</translation>
    </message>
    <message>
        <source>%1 is not a term of CSTR. A constraint is a cstr:Descriptive_constraint or a cstr:Prescriptive_constraint, with a cstr:condition_class and a cstr:conclusion_class.</source>
        <translation>%1 n’est pas un terme de CSTR. Une contrainte est une cstr:Descriptive_constraint ou une cstr:Prescriptive_constraint, avec une cstr:condition_class et une cstr:conclusion_class.</translation>
    </message>
    <message>
        <source>%1 is a property, not a class.</source>
        <translation>%1 est une propriété, et non une classe.</translation>
    </message>
    <message>
        <source>%1 is a class, not a property.</source>
        <translation>%1 est une classe, et non une propriété.</translation>
    </message>
    <message>
        <source>%1 marks its subclasses. Write rdfs:subClassOf before it, not “a”.</source>
        <translation>%1 marque ses sous-classes. Écrivez rdfs:subClassOf devant, et non «&#xa0;a&#xa0;».</translation>
    </message>
    <message>
        <source>This file of shapes has subclasses, which do not count as it is kept apart from the data. Open it as an ordinary file if they should.</source>
        <translation>Ce fichier de formes a des sous-classes, qui ne comptent pas puisqu’il est tenu à part des données. Ouvrez-le comme fichier ordinaire si elles doivent compter.</translation>
    </message>
    <message>
        <source>Every asserted %1 link is also known as %2</source>
        <translation>Tout lien %1 asserté est aussi connu comme %2</translation>
    </message>
    <message>
        <source>Forbidden: %1</source>
        <translation>Interdit&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 is named in this constraint and nowhere else.</source>
        <translation>%1 figure dans cette contrainte et nulle part ailleurs.</translation>
    </message>
    <message>
        <source>It is &lt;%1&gt;, but the other files have &lt;%2&gt;.</source>
        <translation>Il s’agit de &lt;%1&gt;, mais les autres fichiers ont &lt;%2&gt;.</translation>
    </message>
    <message>
        <source>Did you mean %1?</source>
        <translation>Vouliez-vous dire %1&#xa0;?</translation>
    </message>
    <message>
        <source>%1 is not a standard term, so it has no effect. Did you mean %2?</source>
        <translation>%1 n’est pas un terme standard et reste sans effet. Vouliez-vous dire %2&#xa0;?</translation>
    </message>
    <message>
        <source>Subclass ODP</source>
        <translation>ODP des sous-classes</translation>
    </message>
    <message>
        <source>Every subclass says how it stands to its siblings: it is in a partition, it excludes one of them, it is marked as a lone subclass, or it is a role or a phase. A reasoner can then tell when something is put in two classes by mistake.</source>
        <translation>Chaque sous-classe dit son rapport à ses sœurs&#xa0;: elle est dans une partition, elle exclut l’une d’elles, elle est marquée comme sous-classe isolée, ou elle est un rôle ou une phase. Un raisonneur peut alors voir qu’une chose est mise par erreur dans deux classes.</translation>
    </message>
    <message>
        <source>Strict Subclass ODP</source>
        <translation>ODP strict des sous-classes</translation>
    </message>
    <message>
        <source>Every subclass is in a partition of its parent: the siblings exclude each other and together cover it.</source>
        <translation>Chaque sous-classe est dans une partition de son parent&#xa0;: les sœurs s’excluent et le couvrent ensemble.</translation>
    </message>
    <message>
        <source>Restrictions as constraints</source>
        <translation>Restrictions comme contraintes</translation>
    </message>
    <message>
        <source>Each restriction that the ontology has as a superclass must also be met by what is stated. They stay axioms, so this shows how much of what the ontology promises has been entered.</source>
        <translation>Chaque restriction que l’ontologie a pour super-classe doit aussi être satisfaite par ce qui est déclaré. Elles restent des axiomes&#xa0;: on voit ainsi quelle part de ce que promet l’ontologie a été saisie.</translation>
    </message>
    <message>
        <source>Quality pack</source>
        <translation>Lot qualité</translation>
    </message>
    <message>
        <source>Warnings and hints on the ontology&apos;s own terms: labels, definitions, declarations, names, redundant and cyclic links, and common modelling slips. None of them fails a run by default.</source>
        <translation>Avertissements et conseils sur les termes propres de l’ontologie&#xa0;: libellés, définitions, déclarations, noms, liens redondants ou cycliques, et erreurs courantes de modélisation. Par défaut, aucun ne fait échouer l’exécution.</translation>
    </message>
    <message>
        <source>There is no pattern “%1”. The patterns are %2.</source>
        <translation>Le patron «&#xa0;%1&#xa0;» n’existe pas. Les patrons sont %2.</translation>
    </message>
    <message>
        <source>%1 is defined by itself, or nested too deeply.</source>
        <translation>%1 se définit par lui-même, ou est trop imbriqué.</translation>
    </message>
    <message>
        <source>rdfcv:%1 is not a term of RDF-CV.</source>
        <translation>rdfcv:%1 n’est pas un terme de RDF-CV.</translation>
    </message>
    <message>
        <source>rdfcv:%1 is not a term of RDF-CV. Did you mean rdfcv:%2?</source>
        <translation>rdfcv:%1 n’est pas un terme de RDF-CV. Vouliez-vous dire rdfcv:%2&#xa0;?</translation>
    </message>
    <message>
        <source>This constraint does not say what it checks. Add rdfcv:constrainingElement.</source>
        <translation>Cette contrainte ne dit pas ce qu’elle vérifie. Ajoutez rdfcv:constrainingElement.</translation>
    </message>
    <message>
        <source>This constraint has several constraining elements. Write one for each.</source>
        <translation>Cette contrainte a plusieurs éléments contraignants. Écrivez-en une pour chacun.</translation>
    </message>
    <message>
        <source>“%1” is no constraining element that is known here.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un élément contraignant connu ici.</translation>
    </message>
    <message>
        <source>“%1” is no constraining element that is known here. Did you mean “%2”?</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un élément contraignant connu ici. Vouliez-vous dire «&#xa0;%2&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>Only constraints use %1, so each is read as a name for what they say of it. Declare one that is meant as a term of the data.</source>
        <translation>Seules des contraintes utilisent %1&#xa0;: chacun est donc lu comme un nom pour ce qu’elles en disent. Déclarez ceux qui sont des termes des données.</translation>
    </message>
    <message>
        <source>a class of the data as its context</source>
        <translation>une classe des données pour contexte</translation>
    </message>
    <message>
        <source>informational, warning or error in rdfcv:constrainingValue</source>
        <translation>informational, warning ou error dans rdfcv:constrainingValue</translation>
    </message>
    <message>
        <source>a class as its context, as no object is a literal</source>
        <translation>une classe pour contexte, car aucun objet n’est un littéral</translation>
    </message>
    <message>
        <source>&lt;%1&gt; is not in a namespace of RDF-CV. Write “@prefix rdfcv: &lt;%2&gt; .”</source>
        <translation>&lt;%1&gt; n’est pas dans un espace de noms de RDF-CV. Écrivez «&#xa0;@prefix rdfcv: &lt;%2&gt; .&#xa0;»</translation>
    </message>
    <message>
        <source>“%1” needs %2.</source>
        <translation>«&#xa0;%1&#xa0;» exige ceci&#xa0;: %2.</translation>
    </message>
    <message numerus="yes">
        <source>%n {property|properties} in rdfcv:leftProperties</source>
        <translation>
            <numerusform>%n propriété dans rdfcv:leftProperties</numerusform>
            <numerusform>%n propriétés dans rdfcv:leftProperties</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n {property|properties} in rdfcv:rightProperties</source>
        <translation>
            <numerusform>%n propriété dans rdfcv:rightProperties</numerusform>
            <numerusform>%n propriétés dans rdfcv:rightProperties</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n {class|classes} in rdfcv:classes</source>
        <translation>
            <numerusform>%n classe dans rdfcv:classes</numerusform>
            <numerusform>%n classes dans rdfcv:classes</numerusform>
        </translation>
    </message>
    <message>
        <source>an individual or a literal in rdfcv:classes or rdfcv:constrainingValue</source>
        <translation>un individu ou un littéral dans rdfcv:classes ou rdfcv:constrainingValue</translation>
    </message>
    <message numerus="yes">
        <source>%n {individual|individuals} in rdfcv:contextClass</source>
        <translation>
            <numerusform>%n individu dans rdfcv:contextClass</numerusform>
            <numerusform>%n individus dans rdfcv:contextClass</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n {value|values} in rdfcv:constrainingValue</source>
        <translation>
            <numerusform>%n valeur dans rdfcv:constrainingValue</numerusform>
            <numerusform>%n valeurs dans rdfcv:constrainingValue</numerusform>
        </translation>
    </message>
    <message>
        <source>a whole number in rdfcv:constrainingValue</source>
        <translation>un nombre entier dans rdfcv:constrainingValue</translation>
    </message>
    <message>
        <source>one number or date in rdfcv:constrainingValue</source>
        <translation>un seul nombre ou une seule date dans rdfcv:constrainingValue</translation>
    </message>
    <message>
        <source>to be the only forbidden range of this property in its context</source>
        <translation>être le seul intervalle interdit de cette propriété dans son contexte</translation>
    </message>
    <message>
        <source>a whole number above 0 in rdfcv:constrainingValue</source>
        <translation>un nombre entier supérieur à 0 dans rdfcv:constrainingValue</translation>
    </message>
    <message>
        <source>a language tag and a whole number in rdfcv:constrainingValue</source>
        <translation>une étiquette de langue et un nombre entier dans rdfcv:constrainingValue</translation>
    </message>
    <message>
        <source>numbers in rdfcv:constrainingValue</source>
        <translation>des nombres dans rdfcv:constrainingValue</translation>
    </message>
    <message>
        <source>true or false in rdfcv:constrainingValue</source>
        <translation>true ou false dans rdfcv:constrainingValue</translation>
    </message>
    <message>
        <source>%1 takes %2, not %3.</source>
        <translation>%1 attend %2, et non %3.</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true ou false</translation>
    </message>
    <message>
        <source>a whole number from 0 to 2147483647</source>
        <translation>un nombre entier de 0 à 2147483647</translation>
    </message>
    <message>
        <source>text in quotes</source>
        <translation>un texte entre guillemets</translation>
    </message>
    <message>
        <source>a property</source>
        <translation>une propriété</translation>
    </message>
    <message>
        <source>This path contains itself, or has over %1 parts.</source>
        <translation>Ce chemin se contient lui-même, ou a plus de %1 parties.</translation>
    </message>
    <message>
        <source>a property or a path</source>
        <translation>une propriété ou un chemin</translation>
    </message>
    <message>
        <source>This shape has several sh:path. Write one shape for each.</source>
        <translation>Cette forme a plusieurs sh:path. Écrivez une forme pour chacun.</translation>
    </message>
    <message>
        <source>a shape with an sh:path</source>
        <translation>une forme avec un sh:path</translation>
    </message>
    <message>
        <source>a class</source>
        <translation>une classe</translation>
    </message>
    <message>
        <source>a datatype</source>
        <translation>un type de données</translation>
    </message>
    <message>
        <source>sh:IRI, sh:BlankNode, sh:Literal or a pair such as sh:BlankNodeOrIRI</source>
        <translation>sh:IRI, sh:BlankNode, sh:Literal ou une paire comme sh:BlankNodeOrIRI</translation>
    </message>
    <message>
        <source>a well-formed number, date or text</source>
        <translation>un nombre, une date ou un texte bien formé</translation>
    </message>
    <message>
        <source>%1 is a literal where a shape is needed.</source>
        <translation>%1 est un littéral là où il faut une forme.</translation>
    </message>
    <message>
        <source>These shapes are nested more than %1 levels deep.</source>
        <translation>Ces formes sont imbriquées sur plus de %1 niveaux.</translation>
    </message>
    <message>
        <source>This shape refers to itself, which SHACL leaves undefined. A node is taken to conform unless something shows that it does not.</source>
        <translation>Cette forme renvoie à elle-même, ce que SHACL ne définit pas. Un nœud est tenu pour conforme tant que rien ne montre le contraire.</translation>
    </message>
    <message>
        <source>sh:%1 is not a term of SHACL Core, so it has no effect.</source>
        <translation>sh:%1 n’est pas un terme de SHACL Core et reste sans effet.</translation>
    </message>
    <message>
        <source>sh:%1 is not a term of SHACL Core, so it has no effect. Did you mean sh:%2?</source>
        <translation>sh:%1 n’est pas un terme de SHACL Core et reste sans effet. Vouliez-vous dire sh:%2&#xa0;?</translation>
    </message>
    <message>
        <source>Written out, these property shapes are over %1, or over %2 levels deep.</source>
        <translation>Une fois développées, ces formes de propriété sont plus de %1, ou imbriquées sur plus de %2 niveaux.</translation>
    </message>
    <message>
        <source>The ontology is inconsistent, so the DL reasoner can check nothing. With --reasoner owl, Ontogauge lists the clashes that it can find and goes on.</source>
        <translation>L’ontologie est incohérente&#xa0;: le raisonneur DL ne peut rien vérifier. Avec --reasoner owl, Ontogauge liste les conflits qu’il trouve et continue.</translation>
    </message>
    <message>
        <source>The DL reasoner needs Konclude, which is not installed. Install the package konclude, or set %1 to the program.</source>
        <translation>Le raisonneur DL a besoin de Konclude, qui n’est pas installé. Installez le paquet konclude, ou indiquez le programme dans %1.</translation>
    </message>
    <message>
        <source>The DL reasoner needs Konclude, but %1 names “%2”, which is not a program.</source>
        <translation>Le raisonneur DL a besoin de Konclude, mais %1 désigne «&#xa0;%2&#xa0;», qui n’est pas un programme.</translation>
    </message>
    <message>
        <source>Konclude, the DL reasoner, could not be started from %1: %2.</source>
        <translation>Konclude, le raisonneur DL, n’a pas pu être lancé depuis %1&#xa0;: %2.</translation>
    </message>
    <message numerus="yes">
        <source>Konclude, the DL reasoner, did not finish within %n {second|seconds}, so nothing was checked. Allow it more time, or use --reasoner owl.</source>
        <translation>
            <numerusform>Konclude, le raisonneur DL, n’a pas fini en %n seconde&#xa0;: rien n’a été vérifié. Accordez-lui plus de temps, ou utilisez --reasoner owl.</numerusform>
            <numerusform>Konclude, le raisonneur DL, n’a pas fini en %n secondes&#xa0;: rien n’a été vérifié. Accordez-lui plus de temps, ou utilisez --reasoner owl.</numerusform>
        </translation>
    </message>
    <message>
        <source>Konclude, the DL reasoner, crashed, so nothing was checked.</source>
        <translation>Konclude, le raisonneur DL, a planté&#xa0;: rien n’a été vérifié.</translation>
    </message>
    <message>
        <source>Konclude, the DL reasoner, failed with exit status %1, so nothing was checked.</source>
        <translation>Konclude, le raisonneur DL, a échoué avec le code %1&#xa0;: rien n’a été vérifié.</translation>
    </message>
    <message>
        <source>Konclude, the DL reasoner, gave an answer that is incomplete or cannot be read, so nothing was checked.</source>
        <translation>Konclude, le raisonneur DL, a donné une réponse incomplète ou illisible&#xa0;: rien n’a été vérifié.</translation>
    </message>
    <message>
        <source>Instances of</source>
        <translation>Instances de</translation>
    </message>
    <message>
        <source>Individual</source>
        <translation>Individu</translation>
    </message>
    <message>
        <source>Property</source>
        <translation>Propriété</translation>
    </message>
    <message>
        <source>Other property</source>
        <translation>Autre propriété</translation>
    </message>
    <message>
        <source>Worked out from</source>
        <translation>Calculé à partir de</translation>
    </message>
    <message>
        <source>In the first group</source>
        <translation>Dans le premier groupe</translation>
    </message>
    <message>
        <source>In the second group</source>
        <translation>Dans le second groupe</translation>
    </message>
    <message>
        <source>Class or datatype</source>
        <translation>Classe ou type de données</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>To</source>
        <translation>À</translation>
    </message>
    <message>
        <source>Regular expression</source>
        <translation>Expression régulière</translation>
    </message>
    <message>
        <source>Argument</source>
        <translation>Argument</translation>
    </message>
    <message>
        <source>Language tag</source>
        <translation>Étiquette de langue</translation>
    </message>
    <message>
        <source>SELECT query</source>
        <translation>Requête SELECT</translation>
    </message>
    <message>
        <source>Closed tags are allowed</source>
        <translation>Balises fermées permises</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>Gravité</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>What must be there</source>
        <translation>Ce qui doit être là</translation>
    </message>
    <message>
        <source>Must have these properties</source>
        <translation>Doit avoir ces propriétés</translation>
    </message>
    <message>
        <source>Should have these properties</source>
        <translation>Devrait avoir ces propriétés</translation>
    </message>
    <message>
        <source>Must have one value or more</source>
        <translation>Doit avoir une valeur ou plus</translation>
    </message>
    <message>
        <source>Must have a whole group of properties</source>
        <translation>Doit avoir tout un groupe de propriétés</translation>
    </message>
    <message>
        <source>Must have a value of some kind</source>
        <translation>Doit avoir une valeur d’une certaine sorte</translation>
    </message>
    <message>
        <source>Must have this very value</source>
        <translation>Doit avoir cette valeur précise</translation>
    </message>
    <message>
        <source>With one property, must have another</source>
        <translation>Avec une propriété, doit en avoir une autre</translation>
    </message>
    <message>
        <source>Must have just one of these properties</source>
        <translation>Doit avoir une seule de ces propriétés</translation>
    </message>
    <message>
        <source>Must have any of these properties</source>
        <translation>Doit avoir l’une de ces propriétés</translation>
    </message>
    <message>
        <source>Must have just one of two groups</source>
        <translation>Doit avoir un seul de deux groupes</translation>
    </message>
    <message>
        <source>Must have either of two groups</source>
        <translation>Doit avoir l’un de deux groupes</translation>
    </message>
    <message>
        <source>Must say where it comes from</source>
        <translation>Doit indiquer sa provenance</translation>
    </message>
    <message>
        <source>Offer a default where a value is missing</source>
        <translation>Proposer une valeur par défaut s’il en manque une</translation>
    </message>
    <message>
        <source>Must not have these properties</source>
        <translation>Ne doit pas avoir ces propriétés</translation>
    </message>
    <message>
        <source>Only these may have a property</source>
        <translation>Seuls ceux-ci peuvent avoir une propriété</translation>
    </message>
    <message>
        <source>How many</source>
        <translation>Combien</translation>
    </message>
    <message>
        <source>At most one value</source>
        <translation>Au plus une valeur</translation>
    </message>
    <message>
        <source>At least so many values</source>
        <translation>Au moins tant de valeurs</translation>
    </message>
    <message>
        <source>At most so many values</source>
        <translation>Au plus tant de valeurs</translation>
    </message>
    <message>
        <source>Exactly so many values</source>
        <translation>Exactement tant de valeurs</translation>
    </message>
    <message>
        <source>At least so many of a kind</source>
        <translation>Au moins tant d’une sorte</translation>
    </message>
    <message>
        <source>At most so many of a kind</source>
        <translation>Au plus tant d’une sorte</translation>
    </message>
    <message>
        <source>Exactly so many of a kind</source>
        <translation>Exactement tant d’une sorte</translation>
    </message>
    <message>
        <source>Mandatory or optional, once or repeated</source>
        <translation>Obligatoire ou facultatif, unique ou répété</translation>
    </message>
    <message>
        <source>Which values</source>
        <translation>Quelles valeurs</translation>
    </message>
    <message>
        <source>Values only of one kind</source>
        <translation>Des valeurs d’une seule sorte</translation>
    </message>
    <message>
        <source>A property&apos;s values are all of one kind</source>
        <translation>Les valeurs d’une propriété sont toutes d’une sorte</translation>
    </message>
    <message>
        <source>For one class, values of one kind</source>
        <translation>Pour une classe, des valeurs d’une sorte</translation>
    </message>
    <message>
        <source>Whatever has a property is of one class</source>
        <translation>Ce qui a une propriété est d’une classe</translation>
    </message>
    <message>
        <source>Values only from a list</source>
        <translation>Seulement des valeurs d’une liste</translation>
    </message>
    <message>
        <source>No value from a list</source>
        <translation>Aucune valeur d’une liste</translation>
    </message>
    <message>
        <source>Concepts from a controlled vocabulary</source>
        <translation>Des concepts d’un vocabulaire contrôlé</translation>
    </message>
    <message>
        <source>Values come as an ordered list</source>
        <translation>Les valeurs forment une liste ordonnée</translation>
    </message>
    <message>
        <source>A list has an element, or a length</source>
        <translation>Une liste a un élément, ou une longueur</translation>
    </message>
    <message>
        <source>Numbers and dates</source>
        <translation>Nombres et dates</translation>
    </message>
    <message>
        <source>Values are valid for a datatype</source>
        <translation>Les valeurs sont valides pour un type de données</translation>
    </message>
    <message>
        <source>Values lie within a range</source>
        <translation>Les valeurs sont dans un intervalle</translation>
    </message>
    <message>
        <source>Values lie outside a range</source>
        <translation>Les valeurs sont hors d’un intervalle</translation>
    </message>
    <message>
        <source>Values meet a facet of XML Schema</source>
        <translation>Les valeurs respectent une facette de XML Schema</translation>
    </message>
    <message>
        <source>Compare two properties</source>
        <translation>Comparer deux propriétés</translation>
    </message>
    <message>
        <source>A value is worked out from others</source>
        <translation>Une valeur se calcule à partir d’autres</translation>
    </message>
    <message>
        <source>Values add up, or have a count</source>
        <translation>Les valeurs ont une somme ou un nombre</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>Text matches a pattern</source>
        <translation>Le texte correspond à un motif</translation>
    </message>
    <message>
        <source>Text does not match a pattern</source>
        <translation>Le texte ne correspond pas à un motif</translation>
    </message>
    <message>
        <source>Has a value in a language</source>
        <translation>A une valeur dans une langue</translation>
    </message>
    <message>
        <source>So many values in a language</source>
        <translation>Tant de valeurs dans une langue</translation>
    </message>
    <message>
        <source>No white space around a text</source>
        <translation>Pas d’espaces autour d’un texte</translation>
    </message>
    <message>
        <source>No HTML, or only closed tags</source>
        <translation>Pas de HTML, ou seulement des balises fermées</translation>
    </message>
    <message>
        <source>Text has a length or a part, or is built from others</source>
        <translation>Le texte a une longueur ou une partie, ou est composé</translation>
    </message>
    <message>
        <source>Identity</source>
        <translation>Identité</translation>
    </message>
    <message>
        <source>A key tells instances apart</source>
        <translation>Une clé distingue les instances</translation>
    </message>
    <message>
        <source>No two share a value</source>
        <translation>Aucune valeur n’est partagée</translation>
    </message>
    <message>
        <source>IRIs match a pattern</source>
        <translation>Les IRI correspondent à un motif</translation>
    </message>
    <message>
        <source>IRIs are valid, and lead somewhere</source>
        <translation>Les IRI sont valides et mènent quelque part</translation>
    </message>
    <message>
        <source>Two names are one individual</source>
        <translation>Deux noms sont un même individu</translation>
    </message>
    <message>
        <source>Two names are different individuals</source>
        <translation>Deux noms sont des individus différents</translation>
    </message>
    <message>
        <source>One individual has a value, or has not</source>
        <translation>Un individu a une valeur, ou ne l’a pas</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>Classes</translation>
    </message>
    <message>
        <source>Is of another class too</source>
        <translation>Est aussi d’une autre classe</translation>
    </message>
    <message>
        <source>Two classes have the same instances</source>
        <translation>Deux classes ont les mêmes instances</translation>
    </message>
    <message>
        <source>Nothing is of two of these classes</source>
        <translation>Rien n’est dans deux de ces classes</translation>
    </message>
    <message>
        <source>Is of all these classes</source>
        <translation>Est de toutes ces classes</translation>
    </message>
    <message>
        <source>Is of any of these classes</source>
        <translation>Est de l’une de ces classes</translation>
    </message>
    <message>
        <source>Is not of a class</source>
        <translation>N’est pas d’une classe</translation>
    </message>
    <message>
        <source>Use the narrower class or property</source>
        <translation>Utiliser la classe ou la propriété plus précise</translation>
    </message>
    <message>
        <source>How relations behave</source>
        <translation>Comportement des relations</translation>
    </message>
    <message>
        <source>One link implies another</source>
        <translation>Un lien en implique un autre</translation>
    </message>
    <message>
        <source>A chain of links implies another</source>
        <translation>Une chaîne de liens en implique un autre</translation>
    </message>
    <message>
        <source>Two properties have the same values</source>
        <translation>Deux propriétés ont les mêmes valeurs</translation>
    </message>
    <message>
        <source>Two properties share no value</source>
        <translation>Deux propriétés ne partagent aucune valeur</translation>
    </message>
    <message>
        <source>One property is another read backwards</source>
        <translation>Une propriété est l’inverse d’une autre</translation>
    </message>
    <message>
        <source>Links go both ways</source>
        <translation>Les liens vont dans les deux sens</translation>
    </message>
    <message>
        <source>Links never go both ways</source>
        <translation>Les liens ne vont jamais dans les deux sens</translation>
    </message>
    <message>
        <source>Links carry on along a chain</source>
        <translation>Les liens se propagent le long d’une chaîne</translation>
    </message>
    <message>
        <source>Is linked to itself</source>
        <translation>Est lié à soi-même</translation>
    </message>
    <message>
        <source>Everything is linked to itself</source>
        <translation>Tout est lié à soi-même</translation>
    </message>
    <message>
        <source>Each of a class is linked to itself</source>
        <translation>Chaque instance d’une classe est liée à elle-même</translation>
    </message>
    <message>
        <source>Nothing is linked to itself</source>
        <translation>Rien n’est lié à soi-même</translation>
    </message>
    <message>
        <source>None of a class is linked to itself</source>
        <translation>Aucune instance d’une classe n’est liée à elle-même</translation>
    </message>
    <message>
        <source>What it refers to is valid too</source>
        <translation>Ce à quoi il renvoie est valide aussi</translation>
    </message>
    <message>
        <source>Vocabulary and profile</source>
        <translation>Vocabulaire et profil</translation>
    </message>
    <message>
        <source>Use only these classes</source>
        <translation>N’utiliser que ces classes</translation>
    </message>
    <message>
        <source>Use only these properties</source>
        <translation>N’utiliser que ces propriétés</translation>
    </message>
    <message>
        <source>Use only declared, current terms</source>
        <translation>N’utiliser que des termes déclarés et à jour</translation>
    </message>
    <message>
        <source>Violations by a class have one severity</source>
        <translation>Les violations d’une classe ont une même gravité</translation>
    </message>
    <message>
        <source>Free SPARQL, on a store</source>
        <translation>SPARQL libre, sur un entrepôt</translation>
    </message>
    <message>
        <source>A query on the shape of the graph</source>
        <translation>Une requête sur la structure du graphe</translation>
    </message>
    <message>
        <source>A query on labels and notes</source>
        <translation>Une requête sur les libellés et les notes</translation>
    </message>
    <message>
        <source>A query on a data model&apos;s own rules</source>
        <translation>Une requête sur les règles d’un modèle de données</translation>
    </message>
    <message>
        <source>This constraint is not finished. %1</source>
        <translation>Cette contrainte n’est pas terminée. %1</translation>
    </message>
    <message>
        <source>The %1 is nested more than %2 levels deep.</source>
        <translation>La %1 est imbriquée sur plus de %2 niveaux.</translation>
    </message>
    <message>
        <source>In the %1, a datatype or a literal stands where a class is needed. Put it in a requirement on a property.</source>
        <translation>Dans la %1, un type de données ou un littéral se trouve là où il faut une classe. Mettez-le dans une exigence sur une propriété.</translation>
    </message>
    <message>
        <source>In the %1, choose a class or a datatype for the values.</source>
        <translation>Dans la %1, choisissez une classe ou un type de données pour les valeurs.</translation>
    </message>
    <message>
        <source>In the %1, choose a class.</source>
        <translation>Dans la %1, choisissez une classe.</translation>
    </message>
    <message>
        <source>In the %1, choose a property.</source>
        <translation>Dans la %1, choisissez une propriété.</translation>
    </message>
    <message>
        <source>In the %1, add a requirement to the empty group, or remove the group.</source>
        <translation>Dans la %1, ajoutez une exigence au groupe vide, ou supprimez-le.</translation>
    </message>
    <message>
        <source>In the %1, give each limit a value.</source>
        <translation>Dans la %1, donnez une valeur à chaque limite.</translation>
    </message>
    <message>
        <source>In the %1, enter a regular expression.</source>
        <translation>Dans la %1, saisissez une expression régulière.</translation>
    </message>
    <message>
        <source>In the %1, enter a language tag.</source>
        <translation>Dans la %1, saisissez une étiquette de langue.</translation>
    </message>
    <message>
        <source>In the %1, choose an individual or enter a value.</source>
        <translation>Dans la %1, choisissez un individu ou saisissez une valeur.</translation>
    </message>
    <message>
        <source>In the %1, a list mixes individuals and literals. Make one list of each.</source>
        <translation>Dans la %1, une liste mêle individus et littéraux. Faites une liste de chaque.</translation>
    </message>
    <message>
        <source>condition</source>
        <translation>condition</translation>
    </message>
    <message>
        <source>conclusion</source>
        <translation>conclusion</translation>
    </message>
    <message>
        <source>“%1” is not a value of the type %2.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une valeur du type %2.</translation>
    </message>
    <message>
        <source>%1 Write one like %2.</source>
        <translation>%1 Écrivez par exemple %2.</translation>
    </message>
    <message>
        <source>A limit takes a number, a date or a text, not a name.</source>
        <translation>Une limite attend un nombre, une date ou un texte, et non un nom.</translation>
    </message>
    <message>
        <source>This bracket closes nothing. Remove it.</source>
        <translation>Cette parenthèse ne ferme rien. Supprimez-la.</translation>
    </message>
    <message>
        <source>Write “and” or “or” before this. A name with spaces goes in single quotes.</source>
        <translation>Écrivez «&#xa0;and&#xa0;» ou «&#xa0;or&#xa0;» avant ceci. Un nom avec des espaces se met entre apostrophes.</translation>
    </message>
    <message>
        <source>This is never closed. Add %1 at its end.</source>
        <translation>Ceci n’est jamais fermé. Ajoutez %1 à la fin.</translation>
    </message>
    <message>
        <source>%1 Did you mean %2?</source>
        <translation>%1 Vouliez-vous dire %2&#xa0;?</translation>
    </message>
    <message>
        <source>This is nested more than %1 levels deep. Name a part as a class.</source>
        <translation>Ceci est imbriqué sur plus de %1 niveaux. Faites d’une partie une classe nommée.</translation>
    </message>
    <message>
        <source>“%1” cannot stand here.</source>
        <translation>«&#xa0;%1&#xa0;» ne peut pas figurer ici.</translation>
    </message>
    <message>
        <source>Write “and”, “or” or a closing bracket before this.</source>
        <translation>Écrivez «&#xa0;and&#xa0;», «&#xa0;or&#xa0;» ou une parenthèse fermante avant ceci.</translation>
    </message>
    <message>
        <source>Write a comma or %1 before this.</source>
        <translation>Écrivez une virgule ou %1 avant ceci.</translation>
    </message>
    <message>
        <source>After a property comes some, only, value, Self, min, max or exactly.</source>
        <translation>Après une propriété vient some, only, value, Self, min, max ou exactly.</translation>
    </message>
    <message>
        <source>A count is needed here: a whole number from 0 to 2147483647.</source>
        <translation>Il faut ici un nombre entier de 0 à 2147483647.</translation>
    </message>
    <message>
        <source>Only a datatype can have limits in square brackets, and this is not one.</source>
        <translation>Seul un type de données peut avoir des limites entre crochets, et ceci n’en est pas un.</translation>
    </message>
    <message>
        <source>A limit is needed here, such as &gt;= 0, maxLength 20 or pattern &quot;[A-Z]+&quot;.</source>
        <translation>Il faut ici une limite, comme &gt;= 0, maxLength 20 ou pattern &quot;[A-Z]+&quot;.</translation>
    </message>
    <message>
        <source>This is no language tag. Write one like @en or @pt-BR.</source>
        <translation>Ce n’est pas une étiquette de langue. Écrivez par exemple @fr ou @pt-BR.</translation>
    </message>
    <message>
        <source>After ^^ comes a datatype, such as xsd:date.</source>
        <translation>Après ^^ vient un type de données, comme xsd:date.</translation>
    </message>
    <message>
        <source>class or datatype</source>
        <translation>classe ou type de données</translation>
    </message>
    <message>
        <source>property</source>
        <translation>propriété</translation>
    </message>
    <message>
        <source>individual or value</source>
        <translation>individu ou valeur</translation>
    </message>
    <message>
        <source>The %1 is missing here.</source>
        <translation>Il manque ici&#xa0;: %1.</translation>
    </message>
    <message>
        <source>A named blank belongs in a pattern. Put the %1 in its place.</source>
        <translation>Un champ nommé a sa place dans un patron. Mettez à la place&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Angle brackets hold a full IRI, such as &lt;http://example.org/Person&gt;.</source>
        <translation>Les chevrons entourent un IRI complet, comme &lt;http://example.org/Person&gt;.</translation>
    </message>
    <message>
        <source>“%1” names %2 different terms.</source>
        <translation>«&#xa0;%1&#xa0;» désigne %2 termes différents.</translation>
    </message>
    <message>
        <source>A name with spaces goes in single quotes.</source>
        <translation>Un nom avec des espaces se met entre apostrophes.</translation>
    </message>
    <message>
        <source>There is no %1 called “%2”.</source>
        <translation>«&#xa0;%2&#xa0;» est introuvable (%1).</translation>
    </message>
    <message>
        <source>The mode of a pattern is descriptive, prescriptive or negative.</source>
        <translation>Le mode d’un patron est descriptive, prescriptive ou negative.</translation>
    </message>
    <message>
        <source>This part of a pattern has no %1. Add one.</source>
        <translation>Il manque %1 à cette partie d’un patron. Ajoutez-le.</translation>
    </message>
    <message>
        <source>og:%1 cannot be “%2”. Write one of: %3.</source>
        <translation>og:%1 ne peut pas être «&#xa0;%2&#xa0;». Écrivez au choix&#xa0;: %3.</translation>
    </message>
    <message>
        <source>This pattern uses ?%1 but has no such blank. Add og:blank [ og:name &quot;%1&quot; ].</source>
        <translation>Ce patron utilise ?%1 mais n’a pas ce champ. Ajoutez og:blank [ og:name &quot;%1&quot; ].</translation>
    </message>
    <message>
        <source>This file holds no og:Pattern.</source>
        <translation>Ce fichier ne contient aucun og:Pattern.</translation>
    </message>
    <message>
        <source>%1 is an example that comes with Ontogauge, and cannot be changed.</source>
        <translation>%1 est un exemple fourni avec Ontogauge et ne peut pas être modifié.</translation>
    </message>
    <message>
        <source>%1 is read-only.</source>
        <translation>%1 est en lecture seule.</translation>
    </message>
    <message>
        <source>The folder of %1 does not exist.</source>
        <translation>Le dossier de %1 n’existe pas.</translation>
    </message>
    <message>
        <source>The folder of %1 is read-only.</source>
        <translation>Le dossier de %1 est en lecture seule.</translation>
    </message>
    <message>
        <source>%1 has changed on disk since it was read.</source>
        <translation>%1 a changé sur le disque depuis sa lecture.</translation>
    </message>
    <message>
        <source>%1 does not hold the statements that this edit is about. If it has changed on disk, reload it and try again.</source>
        <translation>%1 ne contient pas les énoncés que vise cette modification. S’il a changé sur le disque, rechargez-le et réessayez.</translation>
    </message>
    <message>
        <source>%1 is in %2, which Ontogauge cannot write back unharmed.</source>
        <translation>%1 est en %2, qu’Ontogauge ne peut pas réécrire sans dommage.</translation>
    </message>
    <message>
        <source>%1 mixes encodings, so Ontogauge cannot write it back unharmed.</source>
        <translation>%1 mêle plusieurs encodages&#xa0;: Ontogauge ne peut pas le réécrire sans dommage.</translation>
    </message>
    <message>
        <source>This edit cannot be written into %1 without changing other statements, so nothing was changed. Make it in a text editor.</source>
        <translation>Cette modification ne peut pas être écrite dans %1 sans changer d’autres énoncés&#xa0;: rien n’a été modifié. Faites-la dans un éditeur de texte.</translation>
    </message>
    <message>
        <source>This would turn the axiom “%1” into a constraint, as a SubclassOf-based mark holds for a class and all its subclasses. Write the marked constraints in another form first.</source>
        <translation>L’axiome «&#xa0;%1&#xa0;» deviendrait une contrainte, car une marque fondée sur SubclassOf vaut pour une classe et toutes ses sous-classes. Écrivez d’abord les contraintes marquées sous une autre forme.</translation>
    </message>
    <message>
        <source>This would turn the constraint “%1” into an axiom, as its class would lose its SubclassOf-based mark. Write that constraint in another form first.</source>
        <translation>La contrainte «&#xa0;%1&#xa0;» deviendrait un axiome, car sa classe perdrait sa marque fondée sur SubclassOf. Écrivez d’abord cette contrainte sous une autre forme.</translation>
    </message>
    <message>
        <source>This would also change the constraint “%1”, as the two share statements. Edit their file in a text editor.</source>
        <translation>La contrainte «&#xa0;%1&#xa0;» changerait aussi, car les deux partagent des énoncés. Modifiez leur fichier dans un éditeur de texte.</translation>
    </message>
    <message>
        <source>This would make more constraints than were asked for, among them “%1”. Choose another form.</source>
        <translation>Cela créerait plus de contraintes que demandé, dont «&#xa0;%1&#xa0;». Choisissez une autre forme.</translation>
    </message>
    <message>
        <source>Written in this form it would not be a constraint of its own: the files say the same already, or it would be an axiom. Choose another form.</source>
        <translation>Sous cette forme, ce ne serait pas une contrainte à part entière&#xa0;: les fichiers disent déjà la même chose, ou ce serait un axiome. Choisissez une autre forme.</translation>
    </message>
    <message>
        <source>Other statements would give this constraint another mode, severity or switch than was asked for. Choose another form.</source>
        <translation>D’autres énoncés donneraient à cette contrainte un autre mode, une autre gravité ou un autre état que demandé. Choisissez une autre forme.</translation>
    </message>
    <message>
        <source>%1 is only imported, so it is left as it is.</source>
        <translation>%1 est seulement importé et reste tel quel.</translation>
    </message>
    <message>
        <source>This constraint is no longer in the files.</source>
        <translation>Cette contrainte n’est plus dans les fichiers.</translation>
    </message>
    <message>
        <source>%1 is open already. Choose another name for the copy.</source>
        <translation>%1 est déjà ouvert. Choisissez un autre nom pour la copie.</translation>
    </message>
    <message>
        <source>(preview)</source>
        <translation>(aperçu)</translation>
    </message>
    <message>
        <source>It is built in, as part of “%1”, so it cannot be edited. You can switch it off in the list.</source>
        <translation>Elle est intégrée, dans «&#xa0;%1&#xa0;», et ne peut pas être modifiée. Vous pouvez la désactiver dans la liste.</translation>
    </message>
    <message>
        <source>It is an axiom of %1 that is also checked, so it cannot be edited here. Duplicate it to make a constraint of your own.</source>
        <translation>C’est un axiome de %1 qui est aussi vérifié&#xa0;: il ne se modifie pas ici. Dupliquez-le pour en faire votre propre contrainte.</translation>
    </message>
    <message>
        <source>It follows from a mark on a property in %1, so it cannot be edited. Deleting it removes the mark.</source>
        <translation>Elle découle d’une marque sur une propriété dans %1 et ne peut pas être modifiée. La supprimer retire la marque.</translation>
    </message>
    <message>
        <source>It is a SHACL shape of %1, which cannot be edited here.</source>
        <translation>C’est une forme SHACL de %1, qui ne se modifie pas ici.</translation>
    </message>
    <message>
        <source>It is written in the RDF Constraints Vocabulary, in %1. To change it, delete it and fill in its form in the gallery again.</source>
        <translation>Elle est écrite en RDF Constraints Vocabulary, dans %1. Pour la changer, supprimez-la et remplissez de nouveau son formulaire dans la galerie.</translation>
    </message>
    <message>
        <source>It is in %1, which is only imported. Add that file in order to edit it.</source>
        <translation>Elle est dans %1, qui est seulement importé. Ajoutez ce fichier pour la modifier.</translation>
    </message>
    <message>
        <source>This integrity constraint is an axiom of the ontology too, so it cannot be edited here.</source>
        <translation>Cette contrainte d’intégrité est aussi un axiome de l’ontologie&#xa0;: elle ne se modifie pas ici.</translation>
    </message>
    <message>
        <source>The unsaved edits are damaged.</source>
        <translation>Les modifications non enregistrées sont endommagées.</translation>
    </message>
    <message>
        <source>The folder %1 cannot be written.</source>
        <translation>Impossible d’écrire dans le dossier %1.</translation>
    </message>
    <message>
        <source>This workspace has format %1, from a newer Ontogauge. This version reads format %2. Update Ontogauge to open it.</source>
        <translation>Cet espace de travail a le format %1, d’un Ontogauge plus récent. Cette version lit le format %2. Mettez Ontogauge à jour pour l’ouvrir.</translation>
    </message>
    <message>
        <source>This is no workspace, as it has no format number. A workspace has &quot;format&quot;: 1.</source>
        <translation>Ce n’est pas un espace de travail&#xa0;: il n’a pas de numéro de format. Un espace de travail a &quot;format&quot;: 1.</translation>
    </message>
    <message>
        <source>Each of the &quot;files&quot; must be like {&quot;path&quot;: &quot;ontology.ttl&quot;}.</source>
        <translation>Chaque élément de &quot;files&quot; doit ressembler à {&quot;path&quot;: &quot;ontology.ttl&quot;}.</translation>
    </message>
    <message>
        <source>This workspace has no file to check. List one under &quot;files&quot;.</source>
        <translation>Cet espace de travail n’a aucun fichier à vérifier. Indiquez-en un sous &quot;files&quot;.</translation>
    </message>
    <message>
        <source>&quot;timeLimit&quot; must be a whole number of seconds from 1 to %1.</source>
        <translation>&quot;timeLimit&quot; doit être un nombre entier de secondes, de 1 à %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a list in square brackets.</source>
        <translation>&quot;%1&quot; doit être une liste entre crochets.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be an object in braces.</source>
        <translation>&quot;%1&quot; doit être un objet entre accolades.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be text in double quotes.</source>
        <translation>&quot;%1&quot; doit être un texte entre guillemets doubles.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be true or false, without quotes.</source>
        <translation>&quot;%1&quot; doit être true ou false, sans guillemets.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a number, without quotes.</source>
        <translation>&quot;%1&quot; doit être un nombre, sans guillemets.</translation>
    </message>
    <message>
        <source>Each item of &quot;%1&quot; must be text in double quotes.</source>
        <translation>Chaque élément de &quot;%1&quot; doit être un texte entre guillemets doubles.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be one of %2, not “%3”.</source>
        <translation>&quot;%1&quot; doit être parmi %2, et non «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is not known, and has no effect.</source>
        <translation>La clé &quot;%1&quot; est inconnue et reste sans effet.</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; has no effect. Did you mean &quot;%2&quot;?</source>
        <translation>La clé &quot;%1&quot; reste sans effet. Vouliez-vous dire &quot;%2&quot;&#xa0;?</translation>
    </message>
    <message>
        <source>A workspace must be JSON, and this is not: %1.</source>
        <translation>Un espace de travail doit être du JSON, et ceci n’en est pas&#xa0;: %1.</translation>
    </message>
    <message>
        <source>its implied %1</source>
        <translation>sa valeur implicite de %1</translation>
    </message>
    <message>
        <source>the implied %1 of %2</source>
        <translation>la valeur implicite de %1 pour %2</translation>
    </message>
    <message>
        <source>It is supposed that %1 %2.</source>
        <translation>Supposition&#xa0;: %1 %2.</translation>
    </message>
    <message>
        <source>%1 cannot exist.</source>
        <translation>%1 ne peut pas exister.</translation>
    </message>
    <message>
        <source>%1 %2.</source>
        <translation>%1 %2.</translation>
    </message>
    <message>
        <source>To suppose that %1 %2 leads to a contradiction.</source>
        <translation>Cette supposition mène à une contradiction&#xa0;: %1 %2.</translation>
    </message>
    <message>
        <source>It follows in the case that %1 %2.</source>
        <translation>Cela découle de ce cas&#xa0;: %1 %2.</translation>
    </message>
    <message numerus="yes">
        <source>And %n more {value|values}.</source>
        <translation>
            <numerusform>Et %n autre valeur.</numerusform>
            <numerusform>Et %n autres valeurs.</numerusform>
        </translation>
    </message>
    <message>
        <source>Every %1 is %2.</source>
        <translation>Toute instance de «&#xa0;%1&#xa0;» est %2.</translation>
    </message>
    <message>
        <source>%1 is an exception to “%2”: %3</source>
        <translation>%1 est une exception à «&#xa0;%2&#xa0;»&#xa0;: %3</translation>
    </message>
    <message>
        <source>%1 violates “%2”.</source>
        <translation>%1 viole «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>%1 passes “%2”.</source>
        <translation>%1 respecte «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>%1 is not checked by “%2”.</source>
        <translation>«&#xa0;%2&#xa0;» ne vérifie pas %1.</translation>
    </message>
    <message>
        <source>Not checked because</source>
        <translation>Non vérifié, car</translation>
    </message>
    <message>
        <source>Forbidden because</source>
        <translation>Interdit, car</translation>
    </message>
    <message>
        <source>Checked because</source>
        <translation>Vérifié, car</translation>
    </message>
    <message>
        <source>Fails because</source>
        <translation>Échoue, car</translation>
    </message>
    <message>
        <source>Passes because</source>
        <translation>Conforme, car</translation>
    </message>
    <message>
        <source>It is implied, though, because</source>
        <translation>C’est pourtant implicite, car</translation>
    </message>
    <message>
        <source>The constraint is: %1</source>
        <translation>La contrainte est&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 comes close, but does not count.</source>
        <translation>%1 s’en approche, mais ne compte pas.</translation>
    </message>
    <message>
        <source>%1 does not count: this value is inferred, not stated.</source>
        <translation>%1 ne compte pas&#xa0;: cette valeur est inférée, et non déclarée.</translation>
    </message>
    <message>
        <source>Nobody has stated that %1 %2. The ontology only implies it.</source>
        <translation>Personne n’a déclaré ceci&#xa0;: %1 %2. L’ontologie ne fait que l’impliquer.</translation>
    </message>
    <message>
        <source>Nobody has stated that %1 %2.</source>
        <translation>Personne n’a déclaré ceci&#xa0;: %1 %2.</translation>
    </message>
    <message>
        <source>It is not known that %1 %2.</source>
        <translation>Rien n’établit ceci&#xa0;: %1 %2.</translation>
    </message>
    <message>
        <source>Nobody has stated that %1 is %2.</source>
        <translation>Personne n’a déclaré ceci&#xa0;: %1 est %2.</translation>
    </message>
    <message>
        <source>It is not known that %1 is %2.</source>
        <translation>Rien n’établit ceci&#xa0;: %1 est %2.</translation>
    </message>
    <message>
        <source>%1 has no stated %2.</source>
        <translation>Pour %1, personne n’a déclaré de %2.</translation>
    </message>
    <message>
        <source>%1 has no known %2.</source>
        <translation>Pour %1, on ne connaît aucune %2.</translation>
    </message>
    <message>
        <source>%1 has no %2, stated or implied.</source>
        <translation>%1 n’a aucune %2, ni déclarée ni implicite.</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n stated {value|values} for %2, but needs %3.</source>
        <translation>
            <numerusform>%1 a %n valeur déclarée pour %2, mais il en faut %3.</numerusform>
            <numerusform>%1 a %n valeurs déclarées pour %2, mais il en faut %3.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n known {value|values} for %2, but needs %3.</source>
        <translation>
            <numerusform>%1 a %n valeur connue pour %2, mais il en faut %3.</numerusform>
            <numerusform>%1 a %n valeurs connues pour %2, mais il en faut %3.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 {does|do} not qualify.</source>
        <translation>
            <numerusform>%1 ne convient pas.</numerusform>
            <numerusform>%1 ne conviennent pas.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 would do, but the ontology only implies {it|them}.</source>
        <translation>
            <numerusform>%1 conviendrait, mais l’ontologie ne fait que l’impliquer.</numerusform>
            <numerusform>%1 conviendraient, mais l’ontologie ne fait que les impliquer.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The ontology only implies that {one exists|they exist}.</source>
        <translation>
            <numerusform>L’ontologie implique seulement qu’il en existe une.</numerusform>
            <numerusform>L’ontologie implique seulement qu’il en existe.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 %2, which is not allowed.</source>
        <translation>%1 %2, ce qui n’est pas permis.</translation>
    </message>
    <message>
        <source>%1 %2 (%3), which is not allowed.</source>
        <translation>%1 %2 (%3), ce qui n’est pas permis.</translation>
    </message>
    <message>
        <source>%1 is %2 only by inference.</source>
        <translation>%1 n’est %2 que par inférence.</translation>
    </message>
    <message>
        <source>%1 has %2: %3.</source>
        <translation>%1 a %2&#xa0;: %3.</translation>
    </message>
    <message>
        <source>The ontology implies that %1 has more values for %2 than the %3 allowed.</source>
        <translation>Selon l’ontologie, %1 a plus de valeurs pour %2 que le maximum de %3.</translation>
    </message>
    <message>
        <source>%1 has %2 (%3), which is not allowed.</source>
        <translation>%1 a %2 (%3), ce qui n’est pas permis.</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n {value|values} for %2, but may have at most %3: %4.</source>
        <translation>
            <numerusform>%1 a %n valeur pour %2, mais peut en avoir au plus %3&#xa0;: %4.</numerusform>
            <numerusform>%1 a %n valeurs pour %2, mais peut en avoir au plus %3&#xa0;: %4.</numerusform>
        </translation>
    </message>
    <message>
        <source>None of the alternatives is met.</source>
        <translation>Aucune des possibilités n’est satisfaite.</translation>
    </message>
    <message>
        <source>The ontology implies that %1 is %2, but it is not known which.</source>
        <translation>Selon l’ontologie, %1 est %2, mais on ne sait pas quel est le cas.</translation>
    </message>
    <message>
        <source>Only the ontology&apos;s restrictions imply that %1 %2.</source>
        <translation>Seules les restrictions de l’ontologie impliquent ceci&#xa0;: %1 %2.</translation>
    </message>
    <message>
        <source>%1 %2: %3.</source>
        <translation>%1 %2&#xa0;: %3.</translation>
    </message>
    <message>
        <source>In the store, %1 does not meet this: %2</source>
        <translation>Dans l’entrepôt, %1 ne satisfait pas ceci&#xa0;: %2</translation>
    </message>
    <message>
        <source>At fault: %1.</source>
        <translation>En cause&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The ontology only implies it.</source>
        <translation>L’ontologie ne fait que l’impliquer.</translation>
    </message>
    <message>
        <source>%1 has the same key as %2. The constraint is: %3</source>
        <translation>%1 et %2 ont la même clé. La contrainte est&#xa0;: %3</translation>
    </message>
    <message>
        <source>What is known of %1 does not meet this constraint: %2</source>
        <translation>Ce que l’on sait sur %1 ne satisfait pas cette contrainte&#xa0;: %2</translation>
    </message>
    <message>
        <source>The link between %1 and %2 does not meet this constraint: %3</source>
        <translation>Le lien entre %1 et %2 ne satisfait pas cette contrainte&#xa0;: %3</translation>
    </message>
    <message>
        <source>%1 %2, but not as %3.</source>
        <translation>%1 %2, mais pas de %3.</translation>
    </message>
    <message>
        <source>%1 It is an exception: %2</source>
        <translation>%1 C’est une exception&#xa0;: %2</translation>
    </message>
    <message>
        <source>Nothing may be %1.</source>
        <translation>Rien ne doit être %1.</translation>
    </message>
    <message>
        <source>Nothing can be %1: each one %2, and these exclude each other.</source>
        <translation>Rien ne peut être %1&#xa0;: chacune %2, et cela s’exclut.</translation>
    </message>
    <message>
        <source>Nothing can be %1: each one %2, which the ontology makes impossible.</source>
        <translation>Rien ne peut être %1&#xa0;: chacune %2, ce que l’ontologie rend impossible.</translation>
    </message>
    <message>
        <source>What is said of %1 is contradictory.</source>
        <translation>Ce qui est dit sur %1 est contradictoire.</translation>
    </message>
    <message>
        <source>%1 %2, and these exclude each other.</source>
        <translation>%1 %2, et cela s’exclut.</translation>
    </message>
    <message>
        <source>%1 %2, which the ontology makes impossible.</source>
        <translation>%1 %2, ce que l’ontologie rend impossible.</translation>
    </message>
    <message>
        <source>%1 are said to differ, yet it follows that they are the same.</source>
        <translation>%1 sont dits différents, mais il s’ensuit qu’ils sont identiques.</translation>
    </message>
    <message>
        <source>%1 %2, which a negative assertion denies.</source>
        <translation>%1 %2, ce que nie une assertion négative.</translation>
    </message>
    <message>
        <source>%1 %2, but the ontology says that this value %3.</source>
        <translation>%1 %2, mais selon l’ontologie cette valeur %3.</translation>
    </message>
    <message>
        <source>The ontology says that %1 %2, but it has more: %3.</source>
        <translation>Selon l’ontologie, %1 %2, mais il y en a plus&#xa0;: %3.</translation>
    </message>
    <message>
        <source>The axioms contradict each other, so that nothing at all could exist.</source>
        <translation>Les axiomes se contredisent, au point que rien ne pourrait exister.</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>au moins %1</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>au plus %1</translation>
    </message>
    <message>
        <source>over %1</source>
        <translation>au-dessus de %1</translation>
    </message>
    <message>
        <source>under %1</source>
        <translation>en dessous de %1</translation>
    </message>
    <message>
        <source>of the form %1</source>
        <translation>de la forme %1</translation>
    </message>
    <message>
        <source>in the language %1</source>
        <translation>dans la langue %1</translation>
    </message>
    <message>
        <source>%1 or one of %2 others</source>
        <translation>%1 ou l’un de %2 autres</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 ou %2</translation>
    </message>
    <message>
        <source>an instance of “%1”</source>
        <translation>une instance de «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>a %1</source>
        <comment>a value or a link</comment>
        <translation>une %1</translation>
    </message>
    <message>
        <source>subclass outside any exclusion set</source>
        <translation>sous-classe hors de tout ensemble d’exclusion</translation>
    </message>
    <message>
        <source>text</source>
        <translation>du texte</translation>
    </message>
    <message>
        <source>text with a language</source>
        <translation>du texte avec une langue</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>un nombre entier</translation>
    </message>
    <message>
        <source>a decimal number</source>
        <translation>un nombre décimal</translation>
    </message>
    <message>
        <source>a plain value</source>
        <translation>une valeur simple</translation>
    </message>
    <message>
        <source>a date</source>
        <translation>une date</translation>
    </message>
    <message>
        <source>a date with a time</source>
        <translation>une date avec une heure</translation>
    </message>
    <message>
        <source>a year</source>
        <translation>une année</translation>
    </message>
    <message>
        <source>a value of type %1</source>
        <translation>une valeur de type %1</translation>
    </message>
    <message>
        <source>%1 that %2</source>
        <translation>%1 qui %2</translation>
    </message>
    <message>
        <source>something that %1</source>
        <translation>quelque chose qui %1</translation>
    </message>
    <message>
        <source>anything</source>
        <translation>une chose quelconque</translation>
    </message>
    <message>
        <source>an individual</source>
        <translation>un individu</translation>
    </message>
    <message>
        <source>impossible</source>
        <translation>impossible</translation>
    </message>
    <message>
        <source>of a kind that an axiom describes</source>
        <translation>d’une sorte que décrit un axiome</translation>
    </message>
    <message>
        <source>a named individual</source>
        <translation>un individu nommé</translation>
    </message>
    <message>
        <source>%1</source>
        <comment>a value of the property %1, with no article</comment>
        <translation>valeur de «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>%1 that is not %2</source>
        <translation>%1 qui n’est pas %2</translation>
    </message>
    <message>
        <source>%1 that is %2</source>
        <translation>%1 qui est %2</translation>
    </message>
    <message>
        <source>%1 that %2</source>
        <comment>a value, and what holds of it</comment>
        <translation>%1 qui %2</translation>
    </message>
    <message>
        <source>incoming %1 link</source>
        <translation>relation entrante %1</translation>
    </message>
    <message>
        <source>%1 link from %2</source>
        <translation>relation entrante %1 (source&#xa0;: %2)</translation>
    </message>
    <message>
        <source>incoming %1</source>
        <translation>%1 en sens inverse</translation>
    </message>
    <message>
        <source>%1 (each %2)</source>
        <translation>%1 (chacune %2)</translation>
    </message>
    <message>
        <source>has %1 as %2</source>
        <translation>a %1 pour valeur de «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>is a value of “%1” for %2</source>
        <translation>est une valeur de «&#xa0;%1&#xa0;» pour %2</translation>
    </message>
    <message>
        <source>the %1 of %2</source>
        <translation>la valeur de «&#xa0;%1&#xa0;» pour %2</translation>
    </message>
    <message>
        <source>something</source>
        <translation>quelque chose</translation>
    </message>
    <message>
        <source>itself</source>
        <translation>soi-même</translation>
    </message>
    <message>
        <source>has no %1</source>
        <translation>n’a aucune %1</translation>
    </message>
    <message>
        <source>has %1</source>
        <translation>a %1</translation>
    </message>
    <message>
        <source>is %1</source>
        <translation>est %1</translation>
    </message>
    <message numerus="yes">
        <source>has at least %n {value|values} for %1</source>
        <translation>
            <numerusform>a au moins %n valeur pour %1</numerusform>
            <numerusform>a au moins %n valeurs pour %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>has at most %n {value|values} for %1</source>
        <translation>
            <numerusform>a au plus %n valeur pour %1</numerusform>
            <numerusform>a au plus %n valeurs pour %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>has exactly %n {value|values} for %1</source>
        <translation>
            <numerusform>a exactement %n valeur pour %1</numerusform>
            <numerusform>a exactement %n valeurs pour %1</numerusform>
        </translation>
    </message>
    <message>
        <source>either %1</source>
        <translation>%1</translation>
    </message>
    <message>
        <source>is not %1</source>
        <translation>n’est pas %1</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Toute chose</translation>
    </message>
    <message>
        <source>Every %1</source>
        <translation>Toute instance de «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Whatever %1</source>
        <translation>Tout ce qui %1</translation>
    </message>
    <message>
        <source>Every %1 link also counts as %2.</source>
        <translation>Tout lien %1 compte aussi comme %2.</translation>
    </message>
    <message>
        <source>Following %1 gives %2.</source>
        <translation>Suivre %1 donne %2.</translation>
    </message>
    <message>
        <source>, then </source>
        <translation>, puis </translation>
    </message>
    <message>
        <source>%1 and %2 mean the same.</source>
        <translation>%1 et %2 ont le même sens.</translation>
    </message>
    <message>
        <source>%1 is %2 read backwards.</source>
        <translation>%1 est %2 lu à l’envers.</translation>
    </message>
    <message>
        <source>%1 never link the same two things.</source>
        <translation>%1 ne relient jamais les deux mêmes choses.</translation>
    </message>
    <message>
        <source>Whatever has %1 %2.</source>
        <translation>Tout ce qui a %1 %2.</translation>
    </message>
    <message>
        <source>Every value for %1 %2.</source>
        <translation>Toute valeur de %1 %2.</translation>
    </message>
    <message>
        <source>Nothing has more than one value for %1.</source>
        <translation>Rien n’a plus d’une valeur pour %1.</translation>
    </message>
    <message>
        <source>No two things share a value for %1.</source>
        <translation>Deux choses ne partagent jamais une valeur de %1.</translation>
    </message>
    <message>
        <source>%1 carries on along a chain: it is transitive.</source>
        <translation>%1 se propage le long d’une chaîne&#xa0;: c’est une relation transitive.</translation>
    </message>
    <message>
        <source>%1 always goes both ways.</source>
        <translation>%1 va toujours dans les deux sens.</translation>
    </message>
    <message>
        <source>%1 never goes both ways.</source>
        <translation>%1 ne va jamais dans les deux sens.</translation>
    </message>
    <message>
        <source>%1 links everything to itself.</source>
        <translation>%1 relie toute chose à elle-même.</translation>
    </message>
    <message>
        <source>%1 links nothing to itself.</source>
        <translation>%1 ne relie aucune chose à elle-même.</translation>
    </message>
    <message>
        <source>%1 is identified by %2.</source>
        <translation>%1 s’identifie par %2.</translation>
    </message>
    <message>
        <source>Being %1 is the same as being %2.</source>
        <translation>Être %1 revient à être %2.</translation>
    </message>
    <message>
        <source>Nothing is both %1.</source>
        <translation>Rien n’est à la fois %1.</translation>
    </message>
    <message>
        <source>Nothing is more than one of: %1.</source>
        <translation>Rien n’est plus d’une de ces choses&#xa0;: %1.</translation>
    </message>
    <message>
        <source>%1 is exactly one of: %2.</source>
        <translation>%1 est exactement l’une de ces choses&#xa0;: %2.</translation>
    </message>
    <message>
        <source>It is not so that %1 %2.</source>
        <translation>Ceci est faux&#xa0;: %1 %2.</translation>
    </message>
    <message>
        <source>%1 is the same as %2.</source>
        <translation>%1 est identique à %2.</translation>
    </message>
    <message>
        <source>%1 are different individuals.</source>
        <translation>%1 sont des individus différents.</translation>
    </message>
    <message>
        <source>any %1</source>
        <translation>toute instance de «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>A path leads from %1 to %2.</source>
        <translation>Un chemin relie %1 à %2.</translation>
    </message>
    <message>
        <source>And further:</source>
        <translation>Et ensuite&#xa0;:</translation>
    </message>
    <message>
        <source>This follows from what the words mean.</source>
        <translation>Cela découle du sens des mots.</translation>
    </message>
    <message>
        <source>The DL reasoner concluded this. It gives no proof.</source>
        <translation>Le raisonneur DL l’a conclu. Il ne donne pas de preuve.</translation>
    </message>
    <message>
        <source>This is read off the way the files are written.</source>
        <translation>Cela se lit dans la façon dont les fichiers sont écrits.</translation>
    </message>
    <message>
        <source>exactly %1</source>
        <translation>exactement %1</translation>
    </message>
    <message>
        <source>other than %1</source>
        <translation>autre que %1</translation>
    </message>
    <message>
        <source>an IRI</source>
        <translation>un IRI</translation>
    </message>
    <message>
        <source>a blank node</source>
        <translation>un nœud anonyme</translation>
    </message>
    <message>
        <source>a literal</source>
        <translation>un littéral</translation>
    </message>
    <message>
        <source>a well-formed %1</source>
        <translation>un %1 bien formé</translation>
    </message>
    <message numerus="yes">
        <source>is %1 {character|characters} long</source>
        <translation>
            <numerusform>a un nombre de caractères qui est %1</numerusform>
            <numerusform>a un nombre de caractères qui est %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>is not %1 {character|characters} long</source>
        <translation>
            <numerusform>a un nombre de caractères qui n’est pas %1</numerusform>
            <numerusform>a un nombre de caractères qui n’est pas %1</numerusform>
        </translation>
    </message>
    <message>
        <source>matches the pattern “%1”</source>
        <translation>correspond au motif «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>does not match the pattern “%1”</source>
        <translation>ne correspond pas au motif «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>in an allowed language</source>
        <translation>dans une langue permise</translation>
    </message>
    <message>
        <source>free of white space at its ends</source>
        <translation>sans espaces aux extrémités</translation>
    </message>
    <message>
        <source>free of HTML tags</source>
        <translation>sans balises HTML</translation>
    </message>
    <message>
        <source>text whose HTML tags are all closed</source>
        <translation>un texte dont toutes les balises HTML sont fermées</translation>
    </message>
    <message>
        <source>a valid identifier</source>
        <translation>un identifiant valide</translation>
    </message>
    <message>
        <source>has a value for %1 that %2</source>
        <translation>a une valeur de %1 qui %2</translation>
    </message>
    <message>
        <source>has no value for %1 that %2</source>
        <translation>n’a aucune valeur de %1 qui %2</translation>
    </message>
    <message>
        <source>has no value for %1</source>
        <translation>n’a aucune valeur pour %1</translation>
    </message>
    <message>
        <source>has only the allowed properties</source>
        <translation>n’a que les propriétés permises</translation>
    </message>
    <message>
        <source>has a property that is not allowed</source>
        <translation>a une propriété non permise</translation>
    </message>
    <message>
        <source>has only the allowed classes</source>
        <translation>n’a que les classes permises</translation>
    </message>
    <message>
        <source>has a class that is not allowed</source>
        <translation>a une classe non permise</translation>
    </message>
    <message>
        <source>uses only terms that are declared and not deprecated</source>
        <translation>n’utilise que des termes déclarés et non obsolètes</translation>
    </message>
    <message>
        <source>uses a term that is undeclared or deprecated</source>
        <translation>utilise un terme non déclaré ou obsolète</translation>
    </message>
    <message>
        <source>its %1</source>
        <translation>sa valeur de %1</translation>
    </message>
    <message>
        <source>has only values for %1 that are %2</source>
        <translation>n’a pour %1 que des valeurs qui sont %2</translation>
    </message>
    <message>
        <source>has a value for %1 that is not %2</source>
        <translation>a une valeur de %1 qui n’est pas %2</translation>
    </message>
    <message>
        <source>has each of its values for %1 for %2 as well</source>
        <translation>a aussi pour %2 chacune de ses valeurs de %1</translation>
    </message>
    <message>
        <source>has a value for %1 that it lacks for %2</source>
        <translation>a une valeur de %1 qui lui manque pour %2</translation>
    </message>
    <message>
        <source>has the same values for %1 and %2</source>
        <translation>a les mêmes valeurs pour %1 et %2</translation>
    </message>
    <message>
        <source>has different values for %1 and %2</source>
        <translation>a des valeurs différentes pour %1 et %2</translation>
    </message>
    <message>
        <source>has no value for both %1 and %2</source>
        <translation>n’a aucune valeur commune à %1 et %2</translation>
    </message>
    <message>
        <source>has the same value for %1 and %2</source>
        <translation>a la même valeur pour %1 et %2</translation>
    </message>
    <message>
        <source>has at most one value for %1 in each language</source>
        <translation>a au plus une valeur de %1 par langue</translation>
    </message>
    <message>
        <source>has several values for %1 in one language</source>
        <translation>a plusieurs valeurs de %1 dans une même langue</translation>
    </message>
    <message>
        <source>shares its %1 with no other</source>
        <translation>ne partage ses valeurs de %1 avec aucun autre</translation>
    </message>
    <message>
        <source>shares its %1 with another</source>
        <translation>partage ses valeurs de %1 avec un autre</translation>
    </message>
    <message>
        <source>is exactly one of these: %1</source>
        <translation>est exactement l’une de ces choses&#xa0;: %1</translation>
    </message>
    <message>
        <source>is none or several of these: %1</source>
        <translation>n’est aucune de ces choses, ou en est plusieurs&#xa0;: %1</translation>
    </message>
    <message>
        <source>conforms to %1</source>
        <translation>est conforme à %1</translation>
    </message>
    <message>
        <source>does not conform to %1</source>
        <translation>n’est pas conforme à %1</translation>
    </message>
    <message>
        <source>is not selected by the query</source>
        <translation>ne figure pas dans le résultat de la requête</translation>
    </message>
    <message>
        <source>is selected by the query</source>
        <translation>figure dans le résultat de la requête</translation>
    </message>
    <message>
        <source>meets “%1”</source>
        <translation>satisfait «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>does not meet “%1”</source>
        <translation>ne satisfait pas «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>%1 is %2.</source>
        <translation>%1 est %2.</translation>
    </message>
    <message>
        <source>The store at %1 ran this check. Its statements are not at hand, so there is no proof.</source>
        <translation>L’entrepôt %1 a fait cette vérification. Ses énoncés ne sont pas disponibles&#xa0;: il n’y a donc pas de preuve.</translation>
    </message>
    <message>
        <source>The store did not reason with: %1</source>
        <translation>L’entrepôt n’a pas raisonné avec&#xa0;: %1</translation>
    </message>
    <message>
        <source>it has “%1”</source>
        <translation>elle contient «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>it names a blank node</source>
        <translation>elle nomme un nœud anonyme</translation>
    </message>
    <message>
        <source>it is built in, and checks relations that only Ontogauge works out</source>
        <translation>elle est intégrée, et vérifie des relations que seul Ontogauge calcule</translation>
    </message>
    <message>
        <source>“%1” is left out: %2.</source>
        <translation>«&#xa0;%1&#xa0;» est omise&#xa0;: %2.</translation>
    </message>
    <message numerus="yes">
        <source>%n {constraint is|constraints are} switched off, and left out.</source>
        <translation>
            <numerusform>%n contrainte est désactivée et omise.</numerusform>
            <numerusform>%n contraintes sont désactivées et omises.</numerusform>
        </translation>
    </message>
    <message>
        <source>Integrity constraints and shapes will be read as prescriptive, as RDF-CV is.</source>
        <translation>Les contraintes d’intégrité et les formes seront lues comme prescriptives, comme l’est RDF-CV.</translation>
    </message>
    <message>
        <source>it is an axiom that RDF-CV cannot say with the same focus</source>
        <translation>c’est un axiome que RDF-CV ne peut pas exprimer avec le même objet visé</translation>
    </message>
    <message>
        <source>SHACL has no modes and draws no inferences but subclasses. Check the shapes with --as descriptive or --as prescriptive to get the reasoning back.</source>
        <translation>SHACL n’a pas de modes et n’infère que les sous-classes. Vérifiez les formes avec --as descriptive ou --as prescriptive pour retrouver le raisonnement.</translation>
    </message>
    <message>
        <source>no target of SHACL picks the objects that it checks</source>
        <translation>aucune cible de SHACL ne désigne les objets qu’elle vérifie</translation>
    </message>
    <message>
        <source>it is an axiom that SHACL Core cannot say with the same focus</source>
        <translation>c’est un axiome que SHACL Core ne peut pas exprimer avec le même objet visé</translation>
    </message>
    <message>
        <source>SHACL compares literals and their datatypes as they are written, and not by value: 1 is no xsd:decimal there.</source>
        <translation>SHACL compare les littéraux et leurs types tels qu’ils sont écrits, et non par valeur&#xa0;: 1 n’y est pas un xsd:decimal.</translation>
    </message>
    <message>
        <source>All classes</source>
        <translation>Toutes les classes</translation>
    </message>
    <message>
        <source>%1 cannot be put under itself.</source>
        <translation>%1 ne peut pas se placer sous soi-même.</translation>
    </message>
    <message>
        <source>%1 is above %2, so it cannot be put under it.</source>
        <translation>%1 est au-dessus de %2 et ne peut donc pas se placer dessous.</translation>
    </message>
    <message>
        <source>The list of this partition has a name of its own, so it is not changed here. Add the new members to it in the file.</source>
        <translation>La liste de cette partition a son propre nom&#xa0;: elle n’est pas modifiée ici. Ajoutez-y les nouveaux membres dans le fichier.</translation>
    </message>
    <message>
        <source>This can be said only of subclasses.</source>
        <translation>Cela ne peut se dire que de sous-classes.</translation>
    </message>
    <message>
        <source>A repair can name only what has an IRI.</source>
        <translation>Une réparation ne peut nommer que ce qui a un IRI.</translation>
    </message>
    <message>
        <source>The pattern judges stated links, not those of restrictions.</source>
        <translation>Le patron juge les liens déclarés, et non ceux des restrictions.</translation>
    </message>
    <message>
        <source>Select two or more siblings.</source>
        <translation>Sélectionnez au moins deux sœurs.</translation>
    </message>
    <message>
        <source>Select one or more siblings.</source>
        <translation>Sélectionnez au moins une sœur.</translation>
    </message>
    <message>
        <source>These have no parent.</source>
        <translation>Ces éléments n’ont pas de parent.</translation>
    </message>
    <message>
        <source>This is said already.</source>
        <translation>C’est déjà dit.</translation>
    </message>
    <message>
        <source>Give a full IRI with no spaces, such as http://example.org/Cat.</source>
        <translation>Indiquez un IRI complet sans espaces, comme http://example.org/Chat.</translation>
    </message>
    <message>
        <source>“%1” does not fit its datatype or its language.</source>
        <translation>«&#xa0;%1&#xa0;» ne convient pas à son type de données ou à sa langue.</translation>
    </message>
    <message>
        <source>The answer is empty.</source>
        <translation>La réponse est vide.</translation>
    </message>
    <message>
        <source>“%1” is not %2.</source>
        <translation>«&#xa0;%1&#xa0;» ne convient pas. Il faut %2.</translation>
    </message>
    <message>
        <source>“%1” is there already.</source>
        <translation>«&#xa0;%1&#xa0;» y est déjà.</translation>
    </message>
    <message>
        <source>%1 is %2, and so cannot be %3.</source>
        <translation>%1 est %2, et ne peut donc pas être %3.</translation>
    </message>
    <message>
        <source>%1 is there already.</source>
        <translation>%1 y est déjà.</translation>
    </message>
    <message>
        <source>An exception needs a reason.</source>
        <translation>Une exception exige une raison.</translation>
    </message>
    <message>
        <source>This question takes one of its answers only.</source>
        <translation>Cette question n’admet qu’une seule de ses réponses.</translation>
    </message>
    <message numerus="yes">
        <source>Only %n {value is|values are} allowed here.</source>
        <translation>
            <numerusform>Seule %n valeur est permise ici.</numerusform>
            <numerusform>Seules %n valeurs sont permises ici.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is not a file of answers, and is left as it is. Choose another name.</source>
        <translation>%1 n’est pas un fichier de réponses et reste tel quel. Choisissez un autre nom.</translation>
    </message>
    <message>
        <source>%1 has been edited here. Choose another file for the answers.</source>
        <translation>%1 a été modifié ici. Choisissez un autre fichier pour les réponses.</translation>
    </message>
    <message>
        <source>Something else has just changed %1, so it was not written. Try again.</source>
        <translation>Autre chose vient de modifier %1, qui n’a donc pas été écrit. Réessayez.</translation>
    </message>
    <message>
        <source>“%1” is not one of the answers (%2).</source>
        <translation>«&#xa0;%1&#xa0;» ne fait pas partie des réponses (%2).</translation>
    </message>
    <message>
        <source>“%1” is ambiguous: it could mean “%2” or “%3”.</source>
        <translation>«&#xa0;%1&#xa0;» est ambigu&#xa0;: cela peut vouloir dire «&#xa0;%2&#xa0;» ou «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” is ambiguous: the list has more than one such entry.</source>
        <translation>«&#xa0;%1&#xa0;» est ambigu&#xa0;: la liste a plusieurs entrées de ce nom.</translation>
    </message>
    <message>
        <source>“%1” is ambiguous: it does not show which of the alternatives is meant.</source>
        <translation>«&#xa0;%1&#xa0;» est ambigu&#xa0;: on ne voit pas quelle possibilité est visée.</translation>
    </message>
    <message>
        <source>“%1” is ambiguous: it could be any of %2. Write the IRI.</source>
        <translation>«&#xa0;%1&#xa0;» est ambigu&#xa0;: cela peut désigner %2. Écrivez l’IRI.</translation>
    </message>
    <message>
        <source>“%1” does not name %2. Write “?” if it is not known, or “exception:” and the reason if there is none.</source>
        <translation>«&#xa0;%1&#xa0;» ne nomme pas %2. Écrivez «&#xa0;?&#xa0;» si vous ne savez pas, ou «&#xa0;exception:&#xa0;» et la raison s’il n’y en a pas.</translation>
    </message>
    <message>
        <source>name the wrong one</source>
        <translation>nommez la valeur erronée</translation>
    </message>
    <message>
        <source>%1 is wrong</source>
        <translation>%1 est une erreur</translation>
    </message>
    <message>
        <source>%1 and %2 are the same</source>
        <translation>%1 et %2 sont identiques</translation>
    </message>
    <message>
        <source>name the wrong one, or write “%1 = %2”</source>
        <translation>nommez la valeur erronée, ou écrivez «&#xa0;%1 = %2&#xa0;»</translation>
    </message>
    <message>
        <source>%1, which is not allowed.</source>
        <translation>%1, ce qui n’est pas permis.</translation>
    </message>
    <message numerus="yes">
        <source>%1, but only %2 {is|are} allowed.</source>
        <translation>
            <numerusform>%1, mais le maximum permis est %2.</numerusform>
            <numerusform>%1, mais le maximum permis est %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Which of these is wrong, or are two of them the same?</source>
        <translation>Laquelle est erronée, ou deux d’entre elles sont-elles identiques&#xa0;?</translation>
    </message>
    <message>
        <source>Is this wrong?</source>
        <translation>Est-ce une erreur&#xa0;?</translation>
    </message>
    <message>
        <source>Which of these is wrong?</source>
        <translation>Où est l’erreur&#xa0;?</translation>
    </message>
    <message>
        <source>It is recorded that %1, but it must be %2. What is the right value?</source>
        <translation>Il est enregistré ceci&#xa0;: %1. Or il faut %2. Quelle est la bonne valeur&#xa0;?</translation>
    </message>
    <message>
        <source>%1. Is %2 %3?</source>
        <translation>%1. %2, est-ce %3&#xa0;?</translation>
    </message>
    <message>
        <source>Trim it</source>
        <translation>Rogner les espaces</translation>
    </message>
    <message>
        <source>%1; or “trim”</source>
        <translation>%1&#xa0;; ou «&#xa0;rogner&#xa0;»</translation>
    </message>
    <message>
        <source>It is wrong that %1</source>
        <translation>C’est une erreur&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1; or “wrong” to remove it</source>
        <translation>%1&#xa0;; ou «&#xa0;erroné&#xa0;» pour la retirer</translation>
    </message>
    <message>
        <source>Which of these is wrong, or are they the same?</source>
        <translation>Où est l’erreur, ou s’agit-il de la même chose&#xa0;?</translation>
    </message>
    <message>
        <source>Is this an exception?</source>
        <translation>Est-ce une exception&#xa0;?</translation>
    </message>
    <message>
        <source>Is this fact wrong?</source>
        <translation>Ce fait est-il erroné&#xa0;?</translation>
    </message>
    <message>
        <source>“exception:” and the reason</source>
        <translation>«&#xa0;exception:&#xa0;» et la raison</translation>
    </message>
    <message>
        <source>give the number. %1</source>
        <translation>donnez le numéro. %1</translation>
    </message>
    <message>
        <source>Is it true that %1?</source>
        <translation>Est-ce vrai&#xa0;: %1&#xa0;?</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>un nombre</translation>
    </message>
    <message>
        <source>%1, as in 2024-03-31</source>
        <translation>%1, comme 2024-03-31</translation>
    </message>
    <message>
        <source>name it</source>
        <translation>donnez son nom</translation>
    </message>
    <message>
        <source>Is every %1 one of these, and only one: %2?</source>
        <translation>Toute instance de «&#xa0;%1&#xa0;» est-elle de l’une de ces classes, et d’une seule&#xa0;: %2&#xa0;?</translation>
    </message>
    <message>
        <source>Can something be both %1 and %2?</source>
        <translation>Une chose peut-elle être à la fois %1 et %2&#xa0;?</translation>
    </message>
    <message>
        <source>Is %1 a role or a passing phase of %2, and not a kind of its own?</source>
        <translation>«&#xa0;%1&#xa0;», est-ce un rôle ou une phase passagère pour %2, et non une sorte à part&#xa0;?</translation>
    </message>
    <message>
        <source>Is it right that %1 stands alone, with no other kind of %2 to set against it?</source>
        <translation>Est-il exact que «&#xa0;%1&#xa0;» est à part, sans autre sorte de «&#xa0;%2&#xa0;» à lui opposer&#xa0;?</translation>
    </message>
    <message>
        <source>Or is there none?</source>
        <translation>Ou n’y en a-t-il pas&#xa0;?</translation>
    </message>
    <message>
        <source>%1; or “none”</source>
        <translation>%1&#xa0;; ou «&#xa0;aucun&#xa0;»</translation>
    </message>
    <message>
        <source>There is none</source>
        <translation>Il n’y en a pas</translation>
    </message>
    <message>
        <source>What do people call “%1”?</source>
        <translation>Comment appelle-t-on «&#xa0;%1&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>What does “%1” mean? Define it in a sentence.</source>
        <translation>Que signifie «&#xa0;%1&#xa0;»&#xa0;? Définissez-le en une phrase.</translation>
    </message>
    <message>
        <source>yes or no</source>
        <translation>oui ou non</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Oui</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Non</translation>
    </message>
    <message>
        <source>Is %1 %2?</source>
        <translation>%1, est-ce %2&#xa0;?</translation>
    </message>
    <message>
        <source>Is %1 another name for %2?</source>
        <translation>%1, est-ce un autre nom pour %2&#xa0;?</translation>
    </message>
    <message>
        <source>%1 is %2</source>
        <translation>%1 est %2</translation>
    </message>
    <message>
        <source>Which is true: %1?</source>
        <translation>Qu’est-ce qui est vrai&#xa0;: %1&#xa0;?</translation>
    </message>
    <message>
        <source>, or </source>
        <translation>, ou </translation>
    </message>
    <message>
        <source>%1; or name another</source>
        <translation>%1&#xa0;; ou donnez un autre nom</translation>
    </message>
    <message>
        <source>How does this go on: “%1”?</source>
        <translation>Quelle est la suite&#xa0;: «&#xa0;%1&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>At least %1 are needed.</source>
        <translation>Il en faut au moins %1.</translation>
    </message>
    <message numerus="yes">
        <source>At least %1 are needed, and so far there {is|are} %2.</source>
        <translation>
            <numerusform>Il en faut au moins %1, et il y a pour l’instant %2.</numerusform>
            <numerusform>Il en faut au moins %1, et il y a pour l’instant %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Use the default: %1</source>
        <translation>Utiliser la valeur par défaut&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1; or “default” for %2</source>
        <translation>%1&#xa0;; ou «&#xa0;par défaut&#xa0;» pour %2</translation>
    </message>
    <message>
        <source>This is a workbook. Save its sheet as CSV.</source>
        <translation>Ceci est un classeur. Enregistrez sa feuille en CSV.</translation>
    </message>
    <message>
        <source>A quotation mark opens in row %1 and never closes.</source>
        <translation>Un guillemet s’ouvre à la ligne %1 et ne se ferme jamais.</translation>
    </message>
    <message>
        <source>No row has the headings “id” and “answer”. Fill in a sheet that Ontogauge wrote, and save it as CSV.</source>
        <translation>Aucune ligne n’a les en-têtes «&#xa0;id&#xa0;» et «&#xa0;answer&#xa0;». Remplissez une feuille écrite par Ontogauge, et enregistrez-la en CSV.</translation>
    </message>
    <message>
        <source>Row %1 is left out. %2</source>
        <translation>La ligne %1 est écartée. %2</translation>
    </message>
    <message>
        <source>It has an answer, but no id.</source>
        <translation>Elle a une réponse, mais pas d’identifiant.</translation>
    </message>
    <message>
        <source>No open question has the id “%1”. It may have been answered since, or the sheet was made with other files or options.</source>
        <translation>Aucune question ouverte n’a l’identifiant «&#xa0;%1&#xa0;». Elle a peut-être reçu une réponse depuis, ou la feuille a été créée avec d’autres fichiers ou options.</translation>
    </message>
    <message>
        <source>%1 has another answer to it: “%2”. To correct that, delete it there, or import into a new file.</source>
        <translation>%1 contient une autre réponse&#xa0;: «&#xa0;%2&#xa0;». Pour la corriger, supprimez-la là-bas, ou importez dans un nouveau fichier.</translation>
    </message>
    <message>
        <source>With it there would be a clash: %1</source>
        <translation>Avec elle, il y aurait un conflit&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 has answers in it, and is left as it is. Choose another name.</source>
        <translation>%1 contient des réponses et reste tel quel. Choisissez un autre nom.</translation>
    </message>
    <message>
        <source>exactly one %1</source>
        <translation>exactement une %1</translation>
    </message>
    <message>
        <source>at least one %1</source>
        <translation>au moins une %1</translation>
    </message>
    <message>
        <source>%1 of %2 instances of %3 have %4.</source>
        <translation>%1 des %2 instances de «&#xa0;%3&#xa0;» ont %4.</translation>
    </message>
    <message>
        <source>%1: %2 → %3</source>
        <translation>%1&#xa0;: %2 → %3</translation>
    </message>
    <message>
        <source>Completeness by class</source>
        <translation>Complétude par classe</translation>
    </message>
    <message>
        <source>Answers</source>
        <translation>Réponses</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Non connu</translation>
    </message>
    <message>
        <source>Exceptions</source>
        <translation>Exceptions</translation>
    </message>
    <message>
        <source>New objects</source>
        <translation>Nouveaux objets</translation>
    </message>
    <message>
        <source>Still open</source>
        <translation>Encore ouvert</translation>
    </message>
    <message numerus="yes">
        <source>%1: %n {violation|violations}</source>
        <translation>
            <numerusform>%1&#xa0;: %n violation</numerusform>
            <numerusform>%1&#xa0;: %n violations</numerusform>
        </translation>
    </message>
    <message>
        <source>Before and after</source>
        <translation>Avant et après</translation>
    </message>
    <message>
        <source>Completeness</source>
        <translation>Complétude</translation>
    </message>
    <message>
        <source>Violations: %1 → %2</source>
        <translation>Violations&#xa0;: %1 → %2</translation>
    </message>
    <message>
        <source>“%1” is ambiguous: its mark could part thousands or decimals. Write it with no mark for thousands, or with one more decimal.</source>
        <translation>«&#xa0;%1&#xa0;» est ambigu&#xa0;: son séparateur peut marquer les milliers ou les décimales. Écrivez-le sans séparateur de milliers, ou avec une décimale de plus.</translation>
    </message>
    <message>
        <source>The date “%1” is ambiguous: give the year in full.</source>
        <translation>La date «&#xa0;%1&#xa0;» est ambiguë&#xa0;: donnez l’année en entier.</translation>
    </message>
    <message>
        <source>The date “%1” is ambiguous: it could be %2 or %3. Write one of these.</source>
        <translation>La date «&#xa0;%1&#xa0;» est ambiguë&#xa0;: ce peut être %2 ou %3. Écrivez l’une des deux.</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>What is the %1 %2 of %3?</source>
        <comment>a language, a property and an object</comment>
        <translation>Quelle est la valeur de «&#xa0;%2&#xa0;» pour %3, dans cette langue&#xa0;: %1&#xa0;?</translation>
    </message>
    <message>
        <source>Who or what has %1 as its value for “%2”?</source>
        <translation>Qui ou quoi a %1 pour valeur de «&#xa0;%2&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>Which value does %1 have for “%2”?</source>
        <translation>Quelle est la valeur de «&#xa0;%2&#xa0;» pour %1&#xa0;?</translation>
    </message>
    <message>
        <source>The ontology says that there is one.</source>
        <translation>L’ontologie dit qu’il y en a.</translation>
    </message>
    <message>
        <source>This is a %1 archive, or a document packed as one. Unpack it and open the RDF file inside.</source>
        <translation>Ceci est une archive %1, ou un document emballé ainsi. Décompressez-la et ouvrez le fichier RDF qu’elle contient.</translation>
    </message>
    <message>
        <source>There is a control character here, number %1. Remove it.</source>
        <translation>Il y a ici un caractère de contrôle, numéro %1. Supprimez-le.</translation>
    </message>
    <message>
        <source>This is a binary file. Export it as text from the program that made it: an ontology as Turtle or RDF/XML, a sheet as CSV.</source>
        <translation>Ceci est un fichier binaire. Exportez-le en texte depuis le programme qui l’a créé&#xa0;: une ontologie en Turtle ou RDF/XML, une feuille en CSV.</translation>
    </message>
    <message>
        <source>The encoding %1 is not known. Save the file as UTF-8 and declare that.</source>
        <translation>L’encodage %1 est inconnu. Enregistrez le fichier en UTF-8 et déclarez-le.</translation>
    </message>
    <message>
        <source>The bytes here are not %1 text. Save the file as UTF-8.</source>
        <translation>Ces octets ne sont pas du texte %1. Enregistrez le fichier en UTF-8.</translation>
    </message>
    <message>
        <source>The file is read as %1, as it declares, but it looks like UTF-8. If accents come out wrong, declare UTF-8.</source>
        <translation>Le fichier est lu en %1, comme il le déclare, mais ressemble à de l’UTF-8. Si les accents sont faux, déclarez UTF-8.</translation>
    </message>
    <message>
        <source>The file is UTF-8, but the character here is not. Type it again and save as UTF-8.</source>
        <translation>Le fichier est en UTF-8, mais pas ce caractère. Saisissez-le de nouveau et enregistrez en UTF-8.</translation>
    </message>
    <message>
        <source>The file is not UTF-8, so it is read as Windows-1252. Save it as UTF-8 to be sure of characters such as this one.</source>
        <translation>Le fichier n’est pas en UTF-8&#xa0;: il est lu en Windows-1252. Enregistrez-le en UTF-8 pour être sûr des caractères comme celui-ci.</translation>
    </message>
    <message>
        <source>This is a folder. Name the files in it that are to be read.</source>
        <translation>Ceci est un dossier. Indiquez les fichiers à y lire.</translation>
    </message>
    <message>
        <source>There is no such file. Check its name and folder.</source>
        <translation>Ce fichier n’existe pas. Vérifiez son nom et son dossier.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>Impossible de lire le fichier&#xa0;: %1.</translation>
    </message>
    <message>
        <source>At most %1 MiB are read from a pipe. Save the data as a file and open that.</source>
        <translation>Au plus %1 Mio sont lus dans un tube. Enregistrez les données dans un fichier et ouvrez-le.</translation>
    </message>
    <message>
        <source>This gzip file is damaged or cut short. Fetch or compress it again.</source>
        <translation>Ce fichier gzip est endommagé ou tronqué. Récupérez-le ou compressez-le de nouveau.</translation>
    </message>
    <message>
        <source>This gzip file holds more than %1 MiB. Unpack it and open the result.</source>
        <translation>Ce fichier gzip contient plus de %1 Mio. Décompressez-le et ouvrez le résultat.</translation>
    </message>
    <message>
        <source>An IRI cannot hold a space. Remove it, or write %1 in its place.</source>
        <translation>Un IRI ne peut pas contenir d’espace. Supprimez-la, ou écrivez %1 à la place.</translation>
    </message>
    <message>
        <source>An IRI cannot hold this character. Remove it, or write %1 in its place.</source>
        <translation>Un IRI ne peut pas contenir ce caractère. Supprimez-le, ou écrivez %1 à la place.</translation>
    </message>
    <message>
        <source>The prefix %1: already stands for &lt;%2&gt;. From here on it stands for &lt;%3&gt;.</source>
        <translation>Le préfixe %1: désigne déjà &lt;%2&gt;. À partir d’ici, il désigne &lt;%3&gt;.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; holds a space or another character that an IRI cannot. It and any more like it are read as written, but other tools may refuse them. Write %2 for a space.</source>
        <translation>&lt;%1&gt; contient une espace ou un autre caractère interdit dans un IRI. Lui et ses semblables sont lus tels quels, mais d’autres outils peuvent les refuser. Écrivez %2 pour une espace.</translation>
    </message>
    <message>
        <source>The prefix &quot;%1:&quot; of %2 is not declared. Add a Prefix for it at the top of the file, or write the IRI in full.</source>
        <translation>Le préfixe &quot;%1:&quot; de %2 n’est pas déclaré. Ajoutez un Prefix en tête du fichier, ou écrivez l’IRI en entier.</translation>
    </message>
    <message>
        <source>This anonymous individual has no label. Give it one.</source>
        <translation>Cet individu anonyme n’a pas d’étiquette. Donnez-lui-en une.</translation>
    </message>
    <message>
        <source>A cardinality is a whole number from 0 up, which &quot;%1&quot; is not.</source>
        <translation>Une cardinalité est un nombre entier à partir de 0, ce que &quot;%1&quot; n’est pas.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a language tag. Write one like en or pt-BR.</source>
        <translation>&quot;%1&quot; n’est pas une étiquette de langue. Écrivez par exemple fr ou pt-BR.</translation>
    </message>
    <message>
        <source>In the functional syntax a backslash escapes only a quotation mark or a backslash. Any other is kept as part of its string.</source>
        <translation>Dans la syntaxe fonctionnelle, une barre oblique inverse n’échappe qu’un guillemet ou une autre barre. Toute autre reste dans sa chaîne.</translation>
    </message>
    <message>
        <source>This IRI is never closed. End it with &quot;&gt;&quot;.</source>
        <translation>Cet IRI n’est jamais fermé. Terminez-le par &quot;&gt;&quot;.</translation>
    </message>
    <message>
        <source>This string is never closed. End it with a quotation mark.</source>
        <translation>Cette chaîne n’est jamais fermée. Terminez-la par un guillemet.</translation>
    </message>
    <message>
        <source>A control character, number %1, stands here. Remove it.</source>
        <translation>Un caractère de contrôle, numéro %1, se trouve ici. Supprimez-le.</translation>
    </message>
    <message>
        <source>The character &quot;%1&quot; cannot stand outside a string or a full IRI.</source>
        <translation>Le caractère &quot;%1&quot; ne peut pas figurer hors d’une chaîne ou d’un IRI complet.</translation>
    </message>
    <message>
        <source>Prefix or Ontology</source>
        <translation>Prefix ou Ontology</translation>
    </message>
    <message>
        <source>The ontology ends before this. Look for one &quot;)&quot; too many above.</source>
        <translation>L’ontologie se termine avant ceci. Cherchez plus haut une &quot;)&quot; de trop.</translation>
    </message>
    <message>
        <source>The file ends where %1 should come.</source>
        <translation>Le fichier se termine là où devrait venir&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Here %1 should come, not &quot;%2&quot;.</source>
        <translation>Il faut ici %1, et non &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>The bracket of %1 is never closed. Add &quot;)&quot;.</source>
        <translation>La parenthèse de %1 n’est jamais fermée. Ajoutez &quot;)&quot;.</translation>
    </message>
    <message>
        <source>a prefix name that ends with a colon</source>
        <translation>un nom de préfixe terminé par deux-points</translation>
    </message>
    <message>
        <source>an IRI between &quot;&lt;&quot; and &quot;&gt;&quot;</source>
        <translation>un IRI entre &quot;&lt;&quot; et &quot;&gt;&quot;</translation>
    </message>
    <message>
        <source>a keyword, an IRI, a literal or &quot;)&quot;</source>
        <translation>un mot-clé, un IRI, un littéral ou &quot;)&quot;</translation>
    </message>
    <message>
        <source>%1 is neither a keyword with its bracket nor an IRI. For a name, write a prefix before it, as in :%1.</source>
        <translation>%1 n’est ni un mot-clé avec sa parenthèse ni un IRI. Pour un nom, écrivez un préfixe devant, comme dans :%1.</translation>
    </message>
    <message>
        <source>the bracketed lists of the key&apos;s object properties and data properties</source>
        <translation>les listes entre parenthèses des propriétés d’objet et de données de la clé</translation>
    </message>
    <message>
        <source>This facet has no value. Add a literal after it.</source>
        <translation>Cette facette n’a pas de valeur. Ajoutez un littéral à sa suite.</translation>
    </message>
    <message>
        <source>a named class</source>
        <translation>une classe nommée</translation>
    </message>
    <message>
        <source>a named object property</source>
        <translation>une propriété d’objet nommée</translation>
    </message>
    <message>
        <source>a data property</source>
        <translation>une propriété de données</translation>
    </message>
    <message>
        <source>an annotation property</source>
        <translation>une propriété d’annotation</translation>
    </message>
    <message>
        <source>an entity with its kind, such as Class or ObjectProperty</source>
        <translation>une entité avec sa sorte, comme Class ou ObjectProperty</translation>
    </message>
    <message>
        <source>an anonymous individual</source>
        <translation>un individu anonyme</translation>
    </message>
    <message>
        <source>a facet with its value</source>
        <translation>une facette avec sa valeur</translation>
    </message>
    <message>
        <source>an atom</source>
        <translation>un atome</translation>
    </message>
    <message>
        <source>a Body</source>
        <translation>un Body</translation>
    </message>
    <message>
        <source>a Head</source>
        <translation>un Head</translation>
    </message>
    <message>
        <source>a class expression</source>
        <translation>une expression de classe</translation>
    </message>
    <message>
        <source>a data range</source>
        <translation>une plage de données</translation>
    </message>
    <message>
        <source>an object property</source>
        <translation>une propriété d’objet</translation>
    </message>
    <message>
        <source>an object property or a chain of them</source>
        <translation>une propriété d’objet ou une chaîne de celles-ci</translation>
    </message>
    <message>
        <source>an object or data property</source>
        <translation>une propriété d’objet ou de données</translation>
    </message>
    <message>
        <source>an IRI or an anonymous individual</source>
        <translation>un IRI ou un individu anonyme</translation>
    </message>
    <message>
        <source>a literal, an IRI or an anonymous individual</source>
        <translation>un littéral, un IRI ou un individu anonyme</translation>
    </message>
    <message>
        <source>a variable or an individual</source>
        <translation>une variable ou un individu</translation>
    </message>
    <message>
        <source>a variable or a literal</source>
        <translation>une variable ou un littéral</translation>
    </message>
    <message>
        <source>an axiom, an import or an annotation</source>
        <translation>un axiome, un import ou une annotation</translation>
    </message>
    <message>
        <source>%1 cannot stand here. Check that everything before it is closed.</source>
        <translation>%1 ne peut pas figurer ici. Vérifiez que tout ce qui précède est fermé.</translation>
    </message>
    <message>
        <source>OWL 2 has nothing called %1.</source>
        <translation>Rien ne s’appelle %1 dans OWL 2.</translation>
    </message>
    <message>
        <source>OWL 2 has nothing called %1. Did you mean %2?</source>
        <translation>Rien ne s’appelle %1 dans OWL 2. Vouliez-vous dire %2&#xa0;?</translation>
    </message>
    <message>
        <source>This is nested more than %1 levels deep, which is the limit. Give some of the inner expressions names of their own.</source>
        <translation>Ceci est imbriqué sur plus de %1 niveaux, ce qui est la limite. Donnez un nom à certaines des expressions internes.</translation>
    </message>
    <message>
        <source>%1 has too few arguments. Add %2.</source>
        <translation>%1 a trop peu d’arguments. Ajoutez %2.</translation>
    </message>
    <message>
        <source>%1 has too many arguments. It should end here, before %2.</source>
        <translation>%1 a trop d’arguments et devrait se terminer ici, avant %2.</translation>
    </message>
    <message>
        <source>%1 needs %2 here, but has %3.</source>
        <translation>%1 exige ici %2, mais a %3.</translation>
    </message>
    <message>
        <source>The text &quot;%1&quot; stands where only elements can. Remove it.</source>
        <translation>Le texte &quot;%1&quot; se trouve là où seuls des éléments sont permis. Supprimez-le.</translation>
    </message>
    <message>
        <source>%1 can hold only text. Close it before this element, or write &quot;&amp;lt;&quot; for &quot;&lt;&quot;.</source>
        <translation>%1 ne peut contenir que du texte. Fermez-le avant cet élément, ou écrivez &quot;&amp;lt;&quot; pour &quot;&lt;&quot;.</translation>
    </message>
    <message>
        <source>The element %1 is in the namespace &lt;%2&gt;, but OWL/XML uses &lt;%3&gt;.</source>
        <translation>L’élément %1 est dans l’espace de noms &lt;%2&gt;, mais OWL/XML utilise &lt;%3&gt;.</translation>
    </message>
    <message>
        <source>The attribute %1 is no part of OWL/XML and is left out.</source>
        <translation>L’attribut %1 ne fait pas partie d’OWL/XML et est ignoré.</translation>
    </message>
    <message>
        <source>OWL/XML starts with an Ontology element, not %1.</source>
        <translation>OWL/XML commence par un élément Ontology, et non %1.</translation>
    </message>
    <message>
        <source>%1 has both IRI and abbreviatedIRI. Remove one of them.</source>
        <translation>%1 a à la fois IRI et abbreviatedIRI. Supprimez l’un des deux.</translation>
    </message>
    <message>
        <source>A literal cannot have both a datatype and a language. Where it has both, the language is left out.</source>
        <translation>Un littéral ne peut pas avoir à la fois un type de données et une langue. S’il a les deux, la langue est ignorée.</translation>
    </message>
    <message>
        <source>The OWL API wrote this file, so its relative IRIs are read as that meant them: &quot;%1&quot; is &lt;%2&gt;, where the standard gives &lt;%3&gt;.</source>
        <translation>L’OWL API a écrit ce fichier&#xa0;: ses IRI relatifs sont lus comme elle les entend. &quot;%1&quot; est &lt;%2&gt;, là où la norme donne &lt;%3&gt;.</translation>
    </message>
    <message>
        <source>%1 needs the attribute %2.</source>
        <translation>%1 exige l’attribut %2.</translation>
    </message>
    <message>
        <source>%1 takes no attribute %2. Remove it.</source>
        <translation>%1 n’admet pas l’attribut %2. Supprimez-le.</translation>
    </message>
    <message>
        <source>%1 takes no attribute %2. Did you mean %3?</source>
        <translation>%1 n’admet pas l’attribut %2. Vouliez-vous dire %3&#xa0;?</translation>
    </message>
    <message>
        <source>%1 can hold no elements. Close it before this one.</source>
        <translation>%1 ne peut pas contenir d’éléments. Fermez-le avant celui-ci.</translation>
    </message>
    <message>
        <source>“%1” is not a language tag. Write one such as en or en-GB.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une étiquette de langue. Écrivez par exemple fr ou fr-CA.</translation>
    </message>
    <message>
        <source>RDF/XML has no place for text here. Remove it, or put it in a property element of its own.</source>
        <translation>RDF/XML n’admet pas de texte ici. Supprimez-le, ou mettez-le dans son propre élément de propriété.</translation>
    </message>
    <message>
        <source>Elements nest more than %1 deep here. Give some of the nodes an rdf:nodeID and describe them apart.</source>
        <translation>Les éléments s’imbriquent ici sur plus de %1 niveaux. Donnez un rdf:nodeID à certains nœuds et décrivez-les à part.</translation>
    </message>
    <message>
        <source>The element %1 has no namespace. Give it a prefix, or declare one with xmlns.</source>
        <translation>L’élément %1 n’a pas d’espace de noms. Donnez-lui un préfixe, ou déclarez-en un avec xmlns.</translation>
    </message>
    <message>
        <source>%1 is no longer part of RDF. Describe each resource with rdf:about.</source>
        <translation>%1 ne fait plus partie de RDF. Décrivez chaque ressource avec rdf:about.</translation>
    </message>
    <message>
        <source>The prefix %1: is not declared. Add xmlns:%1 with its namespace to the first element.</source>
        <translation>Le préfixe %1: n’est pas déclaré. Ajoutez xmlns:%1 avec son espace de noms au premier élément.</translation>
    </message>
    <message>
        <source>The prefix %1: is not declared. Add this to the first element: xmlns:%1=&quot;%2&quot;</source>
        <translation>Le préfixe %1: n’est pas déclaré. Ajoutez ceci au premier élément&#xa0;: xmlns:%1=&quot;%2&quot;</translation>
    </message>
    <message>
        <source>This is an XML catalog, which only says where imports are. Open the ontology beside it.</source>
        <translation>Ceci est un catalogue XML, qui dit seulement où sont les imports. Ouvrez l’ontologie voisine.</translation>
    </message>
    <message>
        <source>This is XML, but neither RDF/XML nor OWL/XML. RDF/XML starts with an rdf:RDF element in the namespace http://www.w3.org/1999/02/22-rdf-syntax-ns#.</source>
        <translation>Ceci est du XML, mais ni RDF/XML ni OWL/XML. RDF/XML commence par un élément rdf:RDF dans l’espace de noms http://www.w3.org/1999/02/22-rdf-syntax-ns#.</translation>
    </message>
    <message>
        <source>This XML is read as RDF/XML, but it never names the RDF namespace. Check that it is the right file.</source>
        <translation>Ce XML est lu comme du RDF/XML, mais ne nomme jamais l’espace de noms RDF. Vérifiez que c’est le bon fichier.</translation>
    </message>
    <message>
        <source>This is an HTML page, not RDF. If it shows an ontology, download the raw file in Turtle or RDF/XML.</source>
        <translation>Ceci est une page HTML, et non du RDF. Si elle montre une ontologie, téléchargez le fichier brut en Turtle ou RDF/XML.</translation>
    </message>
    <message>
        <source>This is a Git LFS pointer, not the file itself. Fetch the file with: git lfs pull</source>
        <translation>Ceci est un pointeur Git LFS, et non le fichier lui-même. Récupérez le fichier avec&#xa0;: git lfs pull</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>Lecture de %1</translation>
    </message>
    <message>
        <source>The file is named as %1 but is read as %2. Give it the extension %3.</source>
        <translation>Le nom du fichier indique %1, mais il est lu comme %2. Donnez-lui l’extension %3.</translation>
    </message>
    <message>
        <source>The prefix %1: is not declared. Add this line at the top: @prefix %1: &lt;%2&gt; .</source>
        <translation>Le préfixe %1: n’est pas déclaré. Ajoutez cette ligne en tête&#xa0;: @prefix %1: &lt;%2&gt; .</translation>
    </message>
    <message>
        <source>A full IRI must stand between &lt; and &gt;.</source>
        <translation>Un IRI complet doit figurer entre &lt; et &gt;.</translation>
    </message>
    <message>
        <source>The prefix %1: is not declared. Add a line with its namespace at the top, such as: @prefix %1: &lt;http://example.org/&gt; .</source>
        <translation>Le préfixe %1: n’est pas déclaré. Ajoutez en tête une ligne avec son espace de noms, comme&#xa0;: @prefix %1: &lt;http://example.org/&gt; .</translation>
    </message>
    <message>
        <source>This IRI is not closed. End it with &gt;.</source>
        <translation>Cet IRI n’est pas fermé. Terminez-le par &gt;.</translation>
    </message>
    <message>
        <source>This string is not closed. End it with %1.</source>
        <translation>Cette chaîne n’est pas fermée. Terminez-la par %1.</translation>
    </message>
    <message>
        <source>This string is not closed on its line. End it with %1, or write a line break as \n.</source>
        <translation>Cette chaîne n’est pas fermée sur sa ligne. Terminez-la par %1, ou écrivez un saut de ligne ainsi&#xa0;: \n.</translation>
    </message>
    <message>
        <source>This backslash does not begin an escape such as \n or \u00E9. For a backslash itself, write two.</source>
        <translation>Cette barre oblique inverse n’introduit pas un échappement comme \n ou \u00E9. Pour la barre elle-même, écrivez-en deux.</translation>
    </message>
    <message>
        <source>This escape is not a Unicode character. Write the character itself, or \U and the eight digits of its code point.</source>
        <translation>Cet échappement n’est pas un caractère Unicode. Écrivez le caractère lui-même, ou \U et les huit chiffres de son point de code.</translation>
    </message>
    <message>
        <source>A blank node needs a label after _: that begins with a letter or digit.</source>
        <translation>Un nœud anonyme exige après _: une étiquette qui commence par une lettre ou un chiffre.</translation>
    </message>
    <message>
        <source>In a name, two hexadecimal digits must follow %. For the sign itself, put a backslash before it.</source>
        <translation>Dans un nom, deux chiffres hexadécimaux doivent suivre %. Pour le signe lui-même, mettez une barre oblique inverse devant.</translation>
    </message>
    <message>
        <source>A name cannot hold this escape. Write the full IRI between &lt; and &gt;.</source>
        <translation>Un nom ne peut pas contenir cet échappement. Écrivez l’IRI complet entre &lt; et &gt;.</translation>
    </message>
    <message>
        <source>The } that ends the graph must come here.</source>
        <translation>Il faut ici l’accolade } qui termine le graphe.</translation>
    </message>
    <message>
        <source>The file ends too soon. %1</source>
        <translation>Le fichier se termine trop tôt. %1</translation>
    </message>
    <message>
        <source>This is a typographic quote. Write a straight one: &quot;</source>
        <translation>Ceci est un guillemet typographique. Écrivez un guillemet droit&#xa0;: &quot;</translation>
    </message>
    <message>
        <source>There is an invisible character here, such as a no-break space. Replace it with a plain space.</source>
        <translation>Il y a ici un caractère invisible, comme une espace insécable. Remplacez-le par une espace simple.</translation>
    </message>
    <message>
        <source>Found “%1”. %2</source>
        <translation>«&#xa0;%1&#xa0;» a été trouvé. %2</translation>
    </message>
    <message>
        <source>A prefix that ends in a colon must come here.</source>
        <translation>Il faut ici un préfixe terminé par deux-points.</translation>
    </message>
    <message>
        <source>An IRI between &lt; and &gt; must come here.</source>
        <translation>Il faut ici un IRI entre &lt; et &gt;.</translation>
    </message>
    <message>
        <source>A dot must first end the declaration before it.</source>
        <translation>Un point doit d’abord terminer la déclaration précédente.</translation>
    </message>
    <message>
        <source>PREFIX and BASE take no dot, unlike @prefix and @base. Remove it.</source>
        <translation>PREFIX et BASE ne prennent pas de point, contrairement à @prefix et @base. Supprimez-le.</translation>
    </message>
    <message>
        <source>The name of a graph must come here.</source>
        <translation>Il faut ici le nom d’un graphe.</translation>
    </message>
    <message>
        <source>A { must come here.</source>
        <translation>Il faut ici une accolade {.</translation>
    </message>
    <message>
        <source>A dot must first end the statement, or a semicolon or comma continue it.</source>
        <translation>Un point doit d’abord terminer l’énoncé, ou un point-virgule ou une virgule le poursuivre.</translation>
    </message>
    <message>
        <source>A dot, a semicolon, a comma or the } that ends the graph must come here.</source>
        <translation>Il faut ici un point, un point-virgule, une virgule ou l’accolade } qui termine le graphe.</translation>
    </message>
    <message>
        <source>A statement must begin with an IRI, a prefixed name or a blank node.</source>
        <translation>Un énoncé doit commencer par un IRI, un nom préfixé ou un nœud anonyme.</translation>
    </message>
    <message>
        <source>A property must come here: an IRI, a prefixed name or the word a.</source>
        <translation>Il faut ici une propriété&#xa0;: un IRI, un nom préfixé ou le mot a.</translation>
    </message>
    <message>
        <source>A value must come here: an IRI, a prefixed name, a blank node, a number or a string in quotes.</source>
        <translation>Il faut ici une valeur&#xa0;: un IRI, un nom préfixé, un nœud anonyme, un nombre ou une chaîne entre guillemets.</translation>
    </message>
    <message>
        <source>A language tag such as @en or @en-GB must come here.</source>
        <translation>Il faut ici une étiquette de langue, comme @fr ou @fr-CA.</translation>
    </message>
    <message>
        <source>The IRI or prefixed name of a datatype must come here.</source>
        <translation>Il faut ici l’IRI ou le nom préfixé d’un type de données.</translation>
    </message>
    <message>
        <source>Brackets nest more than %1 deep here. Give some of the nodes labels and describe them apart.</source>
        <translation>Les crochets s’imbriquent ici sur plus de %1 niveaux. Donnez une étiquette à certains nœuds et décrivez-les à part.</translation>
    </message>
    <message>
        <source>A semicolon, a comma or the ] that closes the open [ must come here.</source>
        <translation>Il faut ici un point-virgule, une virgule ou le ] qui ferme le [ ouvert.</translation>
    </message>
    <message>
        <source>A list has only spaces between its items, and must end with ).</source>
        <translation>Une liste n’a que des espaces entre ses éléments, et doit finir par ).</translation>
    </message>
    <message>
        <source>%1 does not allow this. It has one statement a line, with full IRIs, strings in double quotes and no abbreviations.</source>
        <translation>%1 ne permet pas cela. Il a un énoncé par ligne, avec des IRI complets, des chaînes entre guillemets doubles et aucune abréviation.</translation>
    </message>
    <message>
        <source>%1 does not allow a graph to be named in this way.</source>
        <translation>%1 ne permet pas de nommer un graphe ainsi.</translation>
    </message>
    <message>
        <source>The file ends before the XML is closed. It may have been cut short.</source>
        <translation>Le fichier se termine avant la fermeture du XML. Il a peut-être été tronqué.</translation>
    </message>
    <message>
        <source>XML does not allow this character here. Check the quotes before it, and in text write &amp; as &amp;amp; and &lt; as &amp;lt;.</source>
        <translation>XML ne permet pas ce caractère ici. Vérifiez les guillemets qui précèdent et, dans le texte, écrivez &amp;amp; pour &amp; et &amp;lt; pour &lt;.</translation>
    </message>
    <message>
        <source>An entity used here is not declared. Declare it in the DOCTYPE, or write its text out.</source>
        <translation>Une entité utilisée ici n’est pas déclarée. Déclarez-la dans le DOCTYPE, ou écrivez son texte.</translation>
    </message>
    <message>
        <source>Entities make this file more than %1 times as large. Write their text out.</source>
        <translation>Les entités rendent ce fichier plus de %1 fois plus grand. Écrivez leur texte.</translation>
    </message>
    <message>
        <source>This is not well-formed XML (%1).</source>
        <translation>Ce XML n’est pas bien formé (%1).</translation>
    </message>
    <message>
        <source>Default values of attributes make this file more than %1 times as large. Remove them from the DOCTYPE.</source>
        <translation>Les valeurs par défaut des attributs rendent ce fichier plus de %1 fois plus grand. Retirez-les du DOCTYPE.</translation>
    </message>
    <message>
        <source>This entity stands for %1, but nothing outside the file is read. Write its text out.</source>
        <translation>Cette entité représente %1, mais rien n’est lu hors du fichier. Écrivez son texte.</translation>
    </message>
    <message>
        <source>This property chain is empty.</source>
        <translation>Cette chaîne de propriétés est vide.</translation>
    </message>
    <message>
        <source>owl:members needs a subject of type owl:AllDisjointClasses, owl:AllDisjointProperties or owl:AllDifferent.</source>
        <translation>owl:members exige un sujet de type owl:AllDisjointClasses, owl:AllDisjointProperties ou owl:AllDifferent.</translation>
    </message>
    <message>
        <source>A negative assertion needs owl:assertionProperty, and owl:targetIndividual or owl:targetValue.</source>
        <translation>Une assertion négative exige owl:assertionProperty, et owl:targetIndividual ou owl:targetValue.</translation>
    </message>
    <message>
        <source>owl:sameAs joins two individuals, but this one has a literal. Write an IRI in angle brackets, not in quotes.</source>
        <translation>owl:sameAs relie deux individus, mais celui-ci a un littéral. Écrivez un IRI entre chevrons, et non entre guillemets.</translation>
    </message>
    <message>
        <source>An axiom is left out, so results may be incomplete. %1</source>
        <translation>Un axiome est ignoré&#xa0;: les résultats peuvent être incomplets. %1</translation>
    </message>
    <message>
        <source>This expression contains itself. Give it a name, and use that name inside it.</source>
        <translation>Cette expression se contient elle-même. Donnez-lui un nom, et utilisez ce nom à l’intérieur.</translation>
    </message>
    <message>
        <source>This expression is nested more than %1 levels deep.</source>
        <translation>Cette expression est imbriquée sur plus de %1 niveaux.</translation>
    </message>
    <message>
        <source>Written out, this expression has more than %1 parts.</source>
        <translation>Une fois développée, cette expression a plus de %1 parties.</translation>
    </message>
    <message>
        <source>%1 is a literal where a class is needed. Write the class&apos;s name with no quotes.</source>
        <translation>%1 est un littéral là où il faut une classe. Écrivez le nom de la classe sans guillemets.</translation>
    </message>
    <message>
        <source>A list stands where a class is needed. Put it in [ owl:intersectionOf ( … ) ] or [ owl:unionOf ( … ) ].</source>
        <translation>Une liste se trouve là où il faut une classe. Mettez-la dans [ owl:intersectionOf ( … ) ] ou [ owl:unionOf ( … ) ].</translation>
    </message>
    <message>
        <source>This blank node describes no class. Give it owl:onProperty and a test such as owl:someValuesFrom, or owl:intersectionOf, owl:unionOf, owl:complementOf or owl:oneOf.</source>
        <translation>Ce nœud anonyme ne décrit aucune classe. Donnez-lui owl:onProperty et un test comme owl:someValuesFrom, ou bien owl:intersectionOf, owl:unionOf, owl:complementOf ou owl:oneOf.</translation>
    </message>
    <message>
        <source>An empty list stands where a class is needed.</source>
        <translation>Une liste vide se trouve là où il faut une classe.</translation>
    </message>
    <message>
        <source>%1 cannot be used here.</source>
        <translation>%1 ne peut pas être utilisé ici.</translation>
    </message>
    <message>
        <source>%1 is not a term of OWL. Did you mean %2?</source>
        <translation>%1 n’est pas un terme d’OWL. Vouliez-vous dire %2&#xa0;?</translation>
    </message>
    <message>
        <source>The restriction on %1 has no test. Add owl:someValuesFrom, owl:allValuesFrom, owl:hasValue, owl:hasSelf or a cardinality.</source>
        <translation>La restriction sur %1 n’a pas de test. Ajoutez owl:someValuesFrom, owl:allValuesFrom, owl:hasValue, owl:hasSelf ou une cardinalité.</translation>
    </message>
    <message>
        <source>%1 says nothing on its own. The rest of the expression is missing.</source>
        <translation>%1 ne dit rien à lui seul. Il manque le reste de l’expression.</translation>
    </message>
    <message>
        <source>owl:onProperties needs a datatype of several values, and OWL defines none.</source>
        <translation>owl:onProperties exige un type de données à plusieurs valeurs, et OWL n’en définit aucun.</translation>
    </message>
    <message>
        <source>This restriction has %1 but no property. Add owl:onProperty.</source>
        <translation>Cette restriction a %1 mais pas de propriété. Ajoutez owl:onProperty.</translation>
    </message>
    <message>
        <source>This restriction has several owl:onProperty. Write one restriction for each.</source>
        <translation>Cette restriction a plusieurs owl:onProperty. Écrivez une restriction pour chacune.</translation>
    </message>
    <message>
        <source>owl:hasSelf takes only true. For the opposite, use owl:complementOf.</source>
        <translation>owl:hasSelf n’admet que true. Pour le contraire, utilisez owl:complementOf.</translation>
    </message>
    <message>
        <source>%1 needs a whole number from 0 to 2147483647, not %2.</source>
        <translation>%1 exige un nombre entier de 0 à 2147483647, et non %2.</translation>
    </message>
    <message>
        <source>%1 does not say what to count. Add owl:onClass or owl:onDataRange.</source>
        <translation>%1 ne dit pas quoi compter. Ajoutez owl:onClass ou owl:onDataRange.</translation>
    </message>
    <message>
        <source>%1 is not a well-formed literal.</source>
        <translation>%1 n’est pas un littéral bien formé.</translation>
    </message>
    <message>
        <source>This owl:oneOf mixes individuals and literals. Write one for each.</source>
        <translation>Ce owl:oneOf mêle individus et littéraux. Écrivez-en un pour chaque sorte.</translation>
    </message>
    <message>
        <source>owl:onDatatype needs a datatype, and %1 is not one.</source>
        <translation>owl:onDatatype exige un type de données, et %1 n’en est pas un.</translation>
    </message>
    <message>
        <source>owl:onDatatype needs owl:withRestrictions and a list of facets.</source>
        <translation>owl:onDatatype exige owl:withRestrictions et une liste de facettes.</translation>
    </message>
    <message>
        <source>This is no facet. Write one as [ xsd:minInclusive 0 ].</source>
        <translation>Ceci n’est pas une facette. Écrivez par exemple [ xsd:minInclusive 0 ].</translation>
    </message>
    <message>
        <source>A property is needed here: a name, or [ owl:inverseOf name ].</source>
        <translation>Il faut ici une propriété&#xa0;: un nom, ou [ owl:inverseOf nom ].</translation>
    </message>
    <message>
        <source>A list is needed here, written ( a b c ), with one rdf:first and one rdf:rest for each member.</source>
        <translation>Il faut ici une liste, écrite ( a b c ), avec un rdf:first et un rdf:rest pour chaque membre.</translation>
    </message>
    <message>
        <source>This list runs in a circle and never reaches rdf:nil.</source>
        <translation>Cette liste tourne en rond et n’atteint jamais rdf:nil.</translation>
    </message>
    <message>
        <source>OWL 2 %1 has no disjoint unions.</source>
        <translation>OWL 2 %1 n’a pas d’unions disjointes.</translation>
    </message>
    <message>
        <source>OWL 2 %1 has no property chains.</source>
        <translation>OWL 2 %1 n’a pas de chaînes de propriétés.</translation>
    </message>
    <message>
        <source>OWL 2 %1 has no inverse properties.</source>
        <translation>OWL 2 %1 n’a pas de propriétés inverses.</translation>
    </message>
    <message>
        <source>OWL 2 %1 has no disjoint properties.</source>
        <translation>OWL 2 %1 n’a pas de propriétés disjointes.</translation>
    </message>
    <message>
        <source>OWL 2 %1 does not let this kind of property be functional.</source>
        <translation>OWL 2 %1 ne permet pas à cette sorte de propriété d’être fonctionnelle.</translation>
    </message>
    <message>
        <source>OWL 2 %1 has no inverse-functional properties.</source>
        <translation>OWL 2 %1 n’a pas de propriétés inversement fonctionnelles.</translation>
    </message>
    <message>
        <source>OWL 2 %1 has no transitive properties.</source>
        <translation>OWL 2 %1 n’a pas de propriétés transitives.</translation>
    </message>
    <message>
        <source>OWL 2 %1 has no symmetric properties.</source>
        <translation>OWL 2 %1 n’a pas de propriétés symétriques.</translation>
    </message>
    <message>
        <source>OWL 2 %1 has no asymmetric properties.</source>
        <translation>OWL 2 %1 n’a pas de propriétés asymétriques.</translation>
    </message>
    <message>
        <source>OWL 2 %1 has no reflexive properties.</source>
        <translation>OWL 2 %1 n’a pas de propriétés réflexives.</translation>
    </message>
    <message>
        <source>OWL 2 %1 has no irreflexive properties.</source>
        <translation>OWL 2 %1 n’a pas de propriétés irréflexives.</translation>
    </message>
    <message>
        <source>OWL 2 %1 has no keys.</source>
        <translation>OWL 2 %1 n’a pas de clés.</translation>
    </message>
    <message>
        <source>OWL 2 %1 has no negative assertions.</source>
        <translation>OWL 2 %1 n’a pas d’assertions négatives.</translation>
    </message>
    <message>
        <source>OWL 2 %1 has no owl:sameAs.</source>
        <translation>OWL 2 %1 n’a pas owl:sameAs.</translation>
    </message>
    <message>
        <source>OWL 2 %1 has no SWRL rules.</source>
        <translation>OWL 2 %1 n’a pas de règles SWRL.</translation>
    </message>
    <message>
        <source>OWL 2 %1 does not allow “%2” here.</source>
        <translation>OWL 2 %1 ne permet pas «&#xa0;%2&#xa0;» ici.</translation>
    </message>
    <message>
        <source>OWL 2 %1 does not allow “%2” on the subclass side or under “not”.</source>
        <translation>OWL 2 %1 ne permet pas «&#xa0;%2&#xa0;» du côté de la sous-classe ni sous «&#xa0;not&#xa0;».</translation>
    </message>
    <message>
        <source>OWL 2 %1 does not allow “%2” in a superclass, domain, range or type.</source>
        <translation>OWL 2 %1 ne permet pas «&#xa0;%2&#xa0;» dans une super-classe, un domaine, un codomaine ou un type.</translation>
    </message>
    <message>
        <source>OWL 2 %1 does not allow “%2” in an equivalence.</source>
        <translation>OWL 2 %1 ne permet pas «&#xa0;%2&#xa0;» dans une équivalence.</translation>
    </message>
    <message>
        <source>OWL 2 %1 has no inverse properties, and %2 is used backwards.</source>
        <translation>OWL 2 %1 n’a pas de propriétés inverses, et %2 est utilisée à l’envers.</translation>
    </message>
    <message>
        <source>OWL 2 %1 does not have %2.</source>
        <translation>OWL 2 %1 n’a pas %2.</translation>
    </message>
    <message>
        <source>OWL 2 %1 does not let facets narrow a datatype such as %2.</source>
        <translation>OWL 2 %1 ne permet pas de restreindre par des facettes un type de données comme %2.</translation>
    </message>
    <message>
        <source>OWL 2 %1 allows only one member between braces.</source>
        <translation>OWL 2 %1 ne permet qu’un seul membre entre accolades.</translation>
    </message>
    <message>
        <source>OWL 2 %1 allows no maximum above 1, and there is one on %2.</source>
        <translation>OWL 2 %1 ne permet pas de maximum supérieur à 1, et il y en a un sur %2.</translation>
    </message>
    <message>
        <source>Here OWL 2 %1 allows only owl:Thing after “%2 some”.</source>
        <translation>Ici, OWL 2 %1 ne permet que owl:Thing après «&#xa0;%2 some&#xa0;».</translation>
    </message>
    <message>
        <source>OWL 2 %1 allows only a named class after “%2 some”.</source>
        <translation>OWL 2 %1 ne permet qu’une classe nommée après «&#xa0;%2 some&#xa0;».</translation>
    </message>
    <message>
        <source>OWL 2 %1 allows only a named class as the type of an individual.</source>
        <translation>OWL 2 %1 ne permet qu’une classe nommée comme type d’un individu.</translation>
    </message>
    <message>
        <source>OWL 2 %1 needs the last property of a chain to have each range that %2 has.</source>
        <translation>OWL 2 %1 exige que la dernière propriété d’une chaîne ait chaque codomaine de %2.</translation>
    </message>
    <message>
        <source>OWL 2 %1 has no anonymous individuals, and one is used with %2.</source>
        <translation>OWL 2 %1 n’a pas d’individus anonymes, et l’un d’eux est utilisé avec %2.</translation>
    </message>
    <message>
        <source>OWL 2 %1 needs an individual with an IRI here, not a blank node.</source>
        <translation>OWL 2 %1 exige ici un individu avec un IRI, et non un nœud anonyme.</translation>
    </message>
    <message>
        <source>OWL 2 %1 needs anonymous individuals to form trees, each with a root that has at most one relation to a named individual. This use of %2 breaks that.</source>
        <translation>OWL 2 %1 exige que les individus anonymes forment des arbres, dont chaque racine a au plus une relation avec un individu nommé. Cet usage de %2 y contrevient.</translation>
    </message>
    <message>
        <source>This use of %2 cannot be read as an axiom of OWL 2 %1.</source>
        <translation>Cet usage de %2 ne peut pas être lu comme un axiome d’OWL 2 %1.</translation>
    </message>
    <message>
        <source>OWL 2 %1 reserves %2, so it cannot be used as a class, a property or an individual.</source>
        <translation>OWL 2 %1 réserve %2, qui ne peut donc pas servir de classe, de propriété ou d’individu.</translation>
    </message>
    <message>
        <source>%2 is not a datatype of OWL 2 %1, and no axiom defines it.</source>
        <translation>%2 n’est pas un type de données d’OWL 2 %1, et aucun axiome ne le définit.</translation>
    </message>
    <message>
        <source>OWL 2 %1 lets a datatype be defined only if it is new, only once, and not by way of itself. This definition of %2 breaks that.</source>
        <translation>OWL 2 %1 ne permet de définir un type de données que s’il est nouveau, une seule fois, et pas par lui-même. Cette définition de %2 y contrevient.</translation>
    </message>
    <message>
        <source>In OWL 2 %1 a defined datatype such as %2 has no literals and no facets of its own.</source>
        <translation>Dans OWL 2 %1, un type de données défini comme %2 n’a ni littéraux ni facettes propres.</translation>
    </message>
    <message>
        <source>OWL 2 %1 does not let a data range be used as a class.</source>
        <translation>OWL 2 %1 ne permet pas d’utiliser une plage de données comme classe.</translation>
    </message>
    <message>
        <source>OWL 2 %1 does not let the literal %2 be used as an individual.</source>
        <translation>OWL 2 %1 ne permet pas d’utiliser le littéral %2 comme individu.</translation>
    </message>
    <message>
        <source>OWL 2 %1 does not let one expression mix classes and data ranges.</source>
        <translation>OWL 2 %1 ne permet pas de mêler classes et plages de données dans une expression.</translation>
    </message>
    <message>
        <source>OWL 2 %1 needs %2 to be just one of object, data and annotation property.</source>
        <translation>OWL 2 %1 exige que %2 soit d’une seule sorte&#xa0;: propriété d’objet, de données ou d’annotation.</translation>
    </message>
    <message>
        <source>%2 is a data property, and OWL 2 %1 does not let it be used as an object property.</source>
        <translation>%2 est une propriété de données, et OWL 2 %1 ne permet pas de l’utiliser comme propriété d’objet.</translation>
    </message>
    <message>
        <source>%2 is an object property, and OWL 2 %1 does not let it be used as a data property.</source>
        <translation>%2 est une propriété d’objet, et OWL 2 %1 ne permet pas de l’utiliser comme propriété de données.</translation>
    </message>
    <message>
        <source>%2 is an annotation property, and OWL 2 %1 does not let it be used in this axiom.</source>
        <translation>%2 est une propriété d’annotation, et OWL 2 %1 ne permet pas de l’utiliser dans cet axiome.</translation>
    </message>
    <message>
        <source>OWL 2 %1 allows %2 only as a super-property.</source>
        <translation>OWL 2 %1 ne permet %2 que comme super-propriété.</translation>
    </message>
    <message>
        <source>OWL 2 %1 needs a simple property here, but %2 follows from transitivity or a chain, or is built in.</source>
        <translation>OWL 2 %1 exige ici une propriété simple, mais %2 découle de la transitivité ou d’une chaîne, ou est prédéfinie.</translation>
    </message>
    <message>
        <source>OWL 2 %1 does not let chains depend on each other in a circle, as this one for %2 does.</source>
        <translation>OWL 2 %1 ne permet pas aux chaînes de dépendre les unes des autres en cercle, comme celle-ci pour %2.</translation>
    </message>
    <message>
        <source>An atom of this rule has no %1.</source>
        <translation>Un atome de cette règle n’a pas de %1.</translation>
    </message>
    <message>
        <source>This rule has no swrl:body.</source>
        <translation>Cette règle n’a pas de swrl:body.</translation>
    </message>
    <message>
        <source>The variable %1 is in this rule&apos;s head but not in its body.</source>
        <translation>La variable %1 est dans la tête de cette règle, mais pas dans son corps.</translation>
    </message>
    <message>
        <source>og:%1 can be checked, but nothing follows from it. Put it in a constraint.</source>
        <translation>og:%1 peut se vérifier, mais rien n’en découle. Mettez-le dans une contrainte.</translation>
    </message>
    <message>
        <source>og:%1 needs one og:valuesOf beside it, with the property to compare.</source>
        <translation>og:%1 exige un og:valuesOf à côté, avec la propriété à comparer.</translation>
    </message>
    <message>
        <source>og:%1 takes text in quotes, not %2.</source>
        <translation>og:%1 attend un texte entre guillemets, et non %2.</translation>
    </message>
    <message>
        <source>The axioms imply more than %1 different kinds of things, which is past the limit of the built-in reasoner. Try the DL or the RDFS reasoner.</source>
        <translation>Les axiomes impliquent plus de %1 sortes de choses, ce qui dépasse la limite du raisonneur intégré. Essayez le raisonneur DL ou RDFS.</translation>
    </message>
    <message>
        <source>Its built-in %1 is not supported: only comparisons and string tests are.</source>
        <translation>Sa fonction prédéfinie %1 n’est pas prise en charge&#xa0;: seuls le sont les comparaisons et les tests de chaînes.</translation>
    </message>
    <message>
        <source>Its variable %1 gets no value from a class or a property.</source>
        <translation>Sa variable %1 ne reçoit de valeur d’aucune classe ni propriété.</translation>
    </message>
    <message>
        <source>The property axioms imply more than %1 relations, which is past the limit. A transitive property over a very long chain is the usual cause.</source>
        <translation>Les axiomes de propriétés impliquent plus de %1 relations, ce qui dépasse la limite. La cause habituelle est une propriété transitive sur une très longue chaîne.</translation>
    </message>
    <message>
        <source>A waiver needs an og:constraint and an og:focus.</source>
        <translation>Une dérogation exige un og:constraint et un og:focus.</translation>
    </message>
    <message>
        <source>This answer retracts a statement that none of the files has.</source>
        <translation>Cette réponse retire un énoncé qu’aucun des fichiers ne contient.</translation>
    </message>
    <message>
        <source>The og:outcome of an answer is og:Answered, og:Unknown, og:Waived or og:Withdrawn.</source>
        <translation>Le og:outcome d’une réponse est og:Answered, og:Unknown, og:Waived ou og:Withdrawn.</translation>
    </message>
    <message>
        <source>A statement in an answer needs rdf:subject, rdf:predicate and rdf:object.</source>
        <translation>Un énoncé dans une réponse exige rdf:subject, rdf:predicate et rdf:object.</translation>
    </message>
    <message>
        <source>nothing to check</source>
        <translation>rien à vérifier</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>These are the worst %1 of %2.</source>
        <translation>Voici les %1 pires sur %2.</translation>
    </message>
    <message>
        <source>Quality report: %1</source>
        <translation>Rapport de qualité&#xa0;: %1</translation>
    </message>
    <message>
        <source>Quality report: %1 in %2</source>
        <translation>Rapport de qualité&#xa0;: %1 dans %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {statement|statements}</source>
        <translation>
            <numerusform>%Ln énoncé</numerusform>
            <numerusform>%Ln énoncés</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {constraint|constraints}</source>
        <translation>
            <numerusform>%Ln contrainte</numerusform>
            <numerusform>%Ln contraintes</numerusform>
        </translation>
    </message>
    <message>
        <source>reasoner %1</source>
        <translation>raisonneur %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln imported {file|files}</source>
        <translation>
            <numerusform>%Ln fichier importé</numerusform>
            <numerusform>%Ln fichiers importés</numerusform>
        </translation>
    </message>
    <message>
        <source>read as %1</source>
        <translation>lecture&#xa0;: %1</translation>
    </message>
    <message>
        <source>compared with %1</source>
        <translation>comparé à %1</translation>
    </message>
    <message numerus="yes">
        <source>%n {import was|imports were} not found, so the results may be incomplete.</source>
        <translation>
            <numerusform>%n import est introuvable&#xa0;: les résultats peuvent être incomplets.</numerusform>
            <numerusform>%n imports sont introuvables&#xa0;: les résultats peuvent être incomplets.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {warning is|warnings are} listed at the end.</source>
        <translation>
            <numerusform>%Ln avertissement figure à la fin.</numerusform>
            <numerusform>%Ln avertissements figurent à la fin.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, from %2</source>
        <translation>%1, contre %2</translation>
    </message>
    <message numerus="yes">
        <source>{violation|violations}</source>
        <translation>
            <numerusform>violation</numerusform>
            <numerusform>violations</numerusform>
        </translation>
    </message>
    <message>
        <source>only implied</source>
        <translation>seulement implicite</translation>
    </message>
    <message numerus="yes">
        <source>{clash|clashes}</source>
        <translation>
            <numerusform>conflit</numerusform>
            <numerusform>conflits</numerusform>
        </translation>
    </message>
    <message>
        <source>waived</source>
        <translation>avec dérogation</translation>
    </message>
    <message>
        <source>new</source>
        <translation>nouveau</translation>
    </message>
    <message>
        <source>fixed</source>
        <translation>corrigé</translation>
    </message>
    <message>
        <source>Change by class</source>
        <translation>Évolution par classe</translation>
    </message>
    <message>
        <source>Completeness in the baseline, and now.</source>
        <translation>La complétude dans la référence, et maintenant.</translation>
    </message>
    <message>
        <source>The share of each class’s instances that has no violation.</source>
        <translation>La part des instances de chaque classe qui n’a aucune violation.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln forbidden</source>
        <translation>
            <numerusform>%Ln interdit</numerusform>
            <numerusform>%Ln interdits</numerusform>
        </translation>
    </message>
    <message>
        <source>Completeness by constraint</source>
        <translation>Complétude par contrainte</translation>
    </message>
    <message>
        <source>The share of the objects that each one checks that meets it.</source>
        <translation>Pour chacune, la part des objets vérifiés qui la satisfait.</translation>
    </message>
    <message>
        <source>Where the gaps are</source>
        <translation>Où sont les lacunes</translation>
    </message>
    <message>
        <source>And %1 more, which the JSON report lists.</source>
        <translation>Et %1 de plus, que liste le rapport JSON.</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Avertissements</translation>
    </message>
    <message>
        <source>Axioms used only in part</source>
        <translation>Axiomes utilisés seulement en partie</translation>
    </message>
    <message>
        <source>What the words mean</source>
        <translation>Le sens des mots</translation>
    </message>
    <message>
        <source>Complete: with no violation. A waived violation is an agreed exception, and counts as none.</source>
        <translation>Complet&#xa0;: sans violation. Une violation avec dérogation est une exception convenue, et ne compte pas.</translation>
    </message>
    <message>
        <source>Only implied: the ontology implies what is asked for, but no one has stated it.</source>
        <translation>Seulement implicite&#xa0;: l’ontologie implique ce qui est demandé, mais personne ne l’a déclaré.</translation>
    </message>
    <message>
        <source>Incomplete: something is missing, wrong or forbidden.</source>
        <translation>Incomplet&#xa0;: quelque chose manque, est erroné ou est interdit.</translation>
    </message>
    <message>
        <source>A descriptive constraint may be met by inference, a prescriptive one only by what someone has stated.</source>
        <translation>Une contrainte descriptive peut être satisfaite par inférence, une contrainte prescriptive seulement par ce que quelqu’un a déclaré.</translation>
    </message>
    <message>
        <source>complete</source>
        <translation>complet</translation>
    </message>
    <message>
        <source>incomplete</source>
        <translation>incomplet</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Constats</translation>
    </message>
    <message>
        <source>This is a summary, which lists none.</source>
        <translation>Ceci est un résumé, qui n’en liste aucun.</translation>
    </message>
    <message>
        <source>None passes the filter.</source>
        <translation>Aucun ne passe le filtre.</translation>
    </message>
    <message>
        <source>No violations and no clashes.</source>
        <translation>Aucune violation et aucun conflit.</translation>
    </message>
    <message>
        <source>Waived</source>
        <translation>Avec dérogation</translation>
    </message>
    <message>
        <source>Fixed since the baseline</source>
        <translation>Corrigé depuis la référence</translation>
    </message>
    <message>
        <source>%1 (%2, %3)</source>
        <translation>%1 (%2, %3)</translation>
    </message>
    <message>
        <source>[…] The window and the explain command have the remaining steps.</source>
        <translation>[…] La fenêtre et la commande explain donnent les étapes restantes.</translation>
    </message>
    <message>
        <source>(shown above)</source>
        <translation>(voir plus haut)</translation>
    </message>
    <message>
        <source>No constraint checks %1.</source>
        <translation>Aucune contrainte ne vérifie %1.</translation>
    </message>
    <message>
        <source>These are the first %1 of %2. Open this file in a browser, with scripts allowed, for the rest.</source>
        <translation>Voici les %1 premiers sur %2. Pour la suite, ouvrez ce fichier dans un navigateur qui autorise les scripts.</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Précédent</translation>
    </message>
    <message>
        <source>%1 to %2 of %3</source>
        <translation>%1 à %2 sur %3</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Suivant</translation>
    </message>
    <message>
        <source>Search names and messages</source>
        <translation>Chercher dans les noms et les messages</translation>
    </message>
    <message>
        <source>Any class</source>
        <translation>Toute classe</translation>
    </message>
    <message>
        <source>Any constraint</source>
        <translation>Toute contrainte</translation>
    </message>
    <message>
        <source>Any severity</source>
        <translation>Toute gravité</translation>
    </message>
    <message>
        <source>Any status</source>
        <translation>Tout état</translation>
    </message>
    <message>
        <source>waived by %1</source>
        <translation>dérogation accordée par %1</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 de plus</translation>
    </message>
    <message>
        <source>en</source>
        <comment>the language of these texts</comment>
        <translation>fr</translation>
    </message>
    <message>
        <source>Made with Ontogauge</source>
        <translation>Créé avec Ontogauge</translation>
    </message>
    <message>
        <source>Waived.</source>
        <translation>Avec dérogation.</translation>
    </message>
    <message>
        <source>In the baseline.</source>
        <translation>Dans la référence.</translation>
    </message>
    <message>
        <source>Below the severity that fails a run.</source>
        <translation>En dessous de la gravité qui fait échouer l’exécution.</translation>
    </message>
    <message>
        <source>It checks nothing.</source>
        <translation>Elle ne vérifie rien.</translation>
    </message>
    <message numerus="yes">
        <source>%n {violation|violations}</source>
        <translation>
            <numerusform>%n violation</numerusform>
            <numerusform>%n violations</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n {violation does|violations do} not fail the run.</source>
        <translation>
            <numerusform>%n violation ne fait pas échouer l’exécution.</numerusform>
            <numerusform>%n violations ne font pas échouer l’exécution.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing contradicts itself</source>
        <translation>Rien ne se contredit</translation>
    </message>
    <message>
        <source>There is no font to write a PDF with. Install one, such as fonts-dejavu-core.</source>
        <translation>Il n’y a pas de police pour écrire un PDF. Installez-en une, comme fonts-dejavu-core.</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>Page %1</translation>
    </message>
    <message>
        <source>Writing the report</source>
        <translation>Écriture du rapport</translation>
    </message>
    <message>
        <source>%1.%2</source>
        <comment>a number with one decimal</comment>
        <translation>%1,%2</translation>
    </message>
    <message>
        <source>Contradiction</source>
        <translation>Contradiction</translation>
    </message>
    <message>
        <source>Only the findings that pass this filter are listed: %1.</source>
        <translation>Seuls les constats qui passent ce filtre sont listés&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Only the instances of %1 are checked and counted.</source>
        <translation>Seules les instances de %1 sont vérifiées et comptées.</translation>
    </message>
    <message>
        <source>The data is that of the store at %1.</source>
        <translation>Les données sont celles de l’entrepôt %1.</translation>
    </message>
    <message numerus="yes">
        <source>For %n {constraint|constraints} the store could not do all the reasoning. The warnings say what it lacked.</source>
        <translation>
            <numerusform>Pour %n contrainte, l’entrepôt n’a pas pu faire tout le raisonnement. Les avertissements disent ce qui a manqué.</numerusform>
            <numerusform>Pour %n contraintes, l’entrepôt n’a pas pu faire tout le raisonnement. Les avertissements disent ce qui a manqué.</numerusform>
        </translation>
    </message>
    <message>
        <source>Imported terms are not checked or counted.</source>
        <translation>Les termes importés ne sont ni vérifiés ni comptés.</translation>
    </message>
    <message numerus="yes">
        <source>%n {axiom is|axioms are} used only in part, so some inferences may be missing.</source>
        <translation>
            <numerusform>%n axiome n’est utilisé qu’en partie&#xa0;: des inférences peuvent manquer.</numerusform>
            <numerusform>%n axiomes ne sont utilisés qu’en partie&#xa0;: des inférences peuvent manquer.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>%1%2 points</source>
        <translation>%1%2 points</translation>
    </message>
    <message>
        <source>Cannot write this file: %1.</source>
        <translation>Impossible d’écrire ce fichier&#xa0;: %1.</translation>
    </message>
    <message>
        <source>error: the ontology contradicts itself</source>
        <translation>erreur&#xa0;: l’ontologie se contredit</translation>
    </message>
    <message>
        <source>waived:</source>
        <translation>avec dérogation&#xa0;:</translation>
    </message>
    <message>
        <source>fixed since the baseline:</source>
        <translation>corrigé depuis la référence&#xa0;:</translation>
    </message>
    <message>
        <source>checked</source>
        <translation>vérifiés</translation>
    </message>
    <message>
        <source>violations</source>
        <translation>violations</translation>
    </message>
    <message>
        <source>mode</source>
        <translation>mode</translation>
    </message>
    <message>
        <source>constraint</source>
        <translation>contrainte</translation>
    </message>
    <message>
        <source>instances</source>
        <translation>instances</translation>
    </message>
    <message>
        <source>violating</source>
        <translation>en violation</translation>
    </message>
    <message>
        <source>class</source>
        <translation>classe</translation>
    </message>
    <message numerus="yes">
        <source>%n {statement|statements}</source>
        <translation>
            <numerusform>%n énoncé</numerusform>
            <numerusform>%n énoncés</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n {individual|individuals}</source>
        <translation>
            <numerusform>%n individu</numerusform>
            <numerusform>%n individus</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n {constraint|constraints}</source>
        <translation>
            <numerusform>%n contrainte</numerusform>
            <numerusform>%n contraintes</numerusform>
        </translation>
    </message>
    <message>
        <source>outside OWL 2 DL</source>
        <translation>hors d’OWL 2 DL</translation>
    </message>
    <message>
        <source>OWL 2 %1</source>
        <translation>OWL 2 %1</translation>
    </message>
    <message>
        <source>Completeness: %1 of individuals, %2 of checks, %3 of objects, %4 of relations</source>
        <translation>Complétude&#xa0;: %1 des individus, %2 des vérifications, %3 des objets, %4 des relations</translation>
    </message>
    <message numerus="yes">
        <source>%n {violation|violations} (%1 only implied)</source>
        <translation>
            <numerusform>%n violation (seulement implicites&#xa0;: %1)</numerusform>
            <numerusform>%n violations (seulement implicites&#xa0;: %1)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n {clash|clashes}</source>
        <translation>
            <numerusform>%n conflit</numerusform>
            <numerusform>%n conflits</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 waived</source>
        <translation>%1 avec dérogation</translation>
    </message>
    <message>
        <source>A baseline is a report made with --format json, and this is not JSON: %1.</source>
        <translation>Une référence est un rapport créé avec --format json, et ceci n’est pas du JSON&#xa0;: %1.</translation>
    </message>
    <message>
        <source>This report is from a newer Ontogauge. Update Ontogauge to use it as a baseline.</source>
        <translation>Ce rapport vient d’un Ontogauge plus récent. Mettez Ontogauge à jour pour l’utiliser comme référence.</translation>
    </message>
    <message>
        <source>This report does not list its violations. Make the baseline without --summary.</source>
        <translation>Ce rapport ne liste pas ses violations. Créez la référence sans --summary.</translation>
    </message>
    <message>
        <source>This is no report of Ontogauge. Make a baseline with check --format json.</source>
        <translation>Ceci n’est pas un rapport d’Ontogauge. Créez une référence avec check --format json.</translation>
    </message>
    <message>
        <source>Each of the &quot;violations&quot; must have a &quot;constraint&quot; and a &quot;focus&quot;.</source>
        <translation>Chaque élément de &quot;violations&quot; doit avoir un &quot;constraint&quot; et un &quot;focus&quot;.</translation>
    </message>
    <message>
        <source>This baseline was exported with a filter. What that left out counts as new.</source>
        <translation>Cette référence a été exportée avec un filtre. Ce qu’il a écarté compte comme nouveau.</translation>
    </message>
    <message>
        <source>This baseline knows its blank nodes only by their labels, which may have changed. Make it again.</source>
        <translation>Cette référence ne connaît ses nœuds anonymes que par leurs étiquettes, qui ont pu changer. Créez-la de nouveau.</translation>
    </message>
    <message numerus="yes">
        <source>%n {violation|violations} of this baseline {was|were} not checked again: the constraint is gone or switched off, or the object is left out.</source>
        <translation>
            <numerusform>%n violation de cette référence n’a pas été revérifiée&#xa0;: la contrainte a disparu ou est désactivée, ou l’objet est écarté.</numerusform>
            <numerusform>%n violations de cette référence n’ont pas été revérifiées&#xa0;: la contrainte a disparu ou est désactivée, ou l’objet est écarté.</numerusform>
        </translation>
    </message>
    <message>
        <source>clash</source>
        <translation>conflit</translation>
    </message>
    <message>
        <source>unmet</source>
        <translation>non satisfaite</translation>
    </message>
    <message>
        <source>forbidden</source>
        <translation>interdit</translation>
    </message>
    <message>
        <source>error</source>
        <translation>erreur</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>avertissement</translation>
    </message>
    <message>
        <source>info</source>
        <translation>info</translation>
    </message>
    <message>
        <source>descriptive</source>
        <translation>descriptive</translation>
    </message>
    <message>
        <source>prescriptive</source>
        <translation>prescriptive</translation>
    </message>
    <message>
        <source>integrity</source>
        <translation>intégrité</translation>
    </message>
    <message>
        <source>SHACL</source>
        <translation>SHACL</translation>
    </message>
    <message>
        <source>negative</source>
        <translation>négative</translation>
    </message>
    <message>
        <source>The open world needs the DL reasoner: add --reasoner dl.</source>
        <translation>Le monde ouvert exige le raisonneur DL&#xa0;: ajoutez --reasoner dl.</translation>
    </message>
    <message>
        <source>Reasoning</source>
        <translation>Raisonnement</translation>
    </message>
    <message>
        <source>A store cannot be checked with --open-world, --class or --dereference.</source>
        <translation>Un entrepôt ne peut pas être vérifié avec --open-world, --class ou --dereference.</translation>
    </message>
    <message>
        <source>This constraint is not written in OWL, so the open world has no meaning for it. Leave out --open-world.</source>
        <translation>Cette contrainte n’est pas écrite en OWL&#xa0;: le monde ouvert n’a pas de sens pour elle. Retirez --open-world.</translation>
    </message>
    <message>
        <source>There were too many cases to try them all, so some inferences may be missing. The DL reasoner finds them all.</source>
        <translation>Il y avait trop de cas pour tous les essayer&#xa0;: des inférences peuvent manquer. Le raisonneur DL les trouve toutes.</translation>
    </message>
    <message>
        <source>This reasoner does not use owl:sameAs, so each name counts as an individual of its own.</source>
        <translation>Ce raisonneur n’utilise pas owl:sameAs&#xa0;: chaque nom compte comme un individu distinct.</translation>
    </message>
    <message>
        <source>“%1” could be any of %2. Give the full IRI.</source>
        <translation>«&#xa0;%1&#xa0;» peut désigner %2. Indiquez l’IRI complet.</translation>
    </message>
    <message>
        <source>There is no %1 called “%2”. Did you mean %3?</source>
        <translation>«&#xa0;%2&#xa0;» est introuvable (%1). Vouliez-vous dire %3&#xa0;?</translation>
    </message>
    <message>
        <source>There is not enough memory for these files.</source>
        <translation>Il n’y a pas assez de mémoire pour ces fichiers.</translation>
    </message>
    <message>
        <source>Ontogauge met a fault of its own: %1</source>
        <translation>Ontogauge a rencontré une erreur interne&#xa0;: %1</translation>
    </message>
    <message numerus="yes">
        <source>of %Ln {instance|instances} complete</source>
        <translation>
            <numerusform>de %Ln instance complète</numerusform>
            <numerusform>des %Ln instances complètes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>of %Ln {individual|individuals} complete</source>
        <translation>
            <numerusform>de %Ln individu complet</numerusform>
            <numerusform>des %Ln individus complets</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>of %Ln {check|checks} passed</source>
        <translation>
            <numerusform>de %Ln vérification réussie</numerusform>
            <numerusform>des %Ln vérifications réussies</numerusform>
        </translation>
    </message>
    <message>
        <source>no constraint applies</source>
        <translation>aucune contrainte ne s’applique</translation>
    </message>
    <message>
        <source>The rest of this catalog is not used, as it is not well-formed XML: %1</source>
        <translation>Le reste de ce catalogue n’est pas utilisé, car ce XML n’est pas bien formé&#xa0;: %1</translation>
    </message>
    <message>
        <source>Indexing</source>
        <translation>Indexation</translation>
    </message>
    <message>
        <source>It was located at %1, which does not exist.</source>
        <translation>Il était situé à %1, qui n’existe pas.</translation>
    </message>
    <message>
        <source>The catalog %1 puts it at %2, which is missing or empty.</source>
        <translation>Le catalogue %1 le situe à %2, qui est absent ou vide.</translation>
    </message>
    <message>
        <source>The catalog %1 puts it at %2, and nothing is fetched.</source>
        <translation>Le catalogue %1 le situe à %2, et rien n’est téléchargé.</translation>
    </message>
    <message>
        <source>%1 may be it, but cannot be read: open it alone to see why.</source>
        <translation>C’est peut-être %1, mais ce fichier est illisible&#xa0;: ouvrez-le seul pour savoir pourquoi.</translation>
    </message>
    <message>
        <source>The import &lt;%1&gt; is read from %2, but could also be %3. To choose, give that file as well.</source>
        <translation>L’import &lt;%1&gt; est lu dans %2, mais pourrait aussi être %3. Pour choisir, indiquez aussi ce fichier.</translation>
    </message>
    <message>
        <source>The import &lt;%1&gt; is read from %2, although %3 is that ontology too. Both are used.</source>
        <translation>L’import &lt;%1&gt; est lu dans %2, bien que %3 soit aussi cette ontologie. Les deux sont utilisés.</translation>
    </message>
    <message>
        <source>The import &lt;%1&gt; leads to %2, which cannot be read.</source>
        <translation>L’import &lt;%1&gt; mène à %2, qui est illisible.</translation>
    </message>
    <message>
        <source>Put its file in the same folder, or open it as well.</source>
        <translation>Mettez son fichier dans le même dossier, ou ouvrez-le aussi.</translation>
    </message>
    <message>
        <source>The import &lt;%1&gt; was not found, so the results may be incomplete. %2</source>
        <translation>L’import &lt;%1&gt; est introuvable&#xa0;: les résultats peuvent être incomplets. %2</translation>
    </message>
    <message>
        <source>a shape that refers to itself</source>
        <translation>une forme qui renvoie à elle-même</translation>
    </message>
    <message>
        <source>this test in the way that it is checked here</source>
        <translation>ce test tel qu’il est vérifié ici</translation>
    </message>
    <message>
        <source>Its query is not sent, as %1.</source>
        <translation>Sa requête n’est pas envoyée, car %1.</translation>
    </message>
    <message>
        <source>Its query is not sent, as it has %1, and only the store&apos;s data may be read.</source>
        <translation>Sa requête n’est pas envoyée, car elle contient %1, et seules les données de l’entrepôt peuvent être lues.</translation>
    </message>
    <message>
        <source>it has a stray brace, quote or escape</source>
        <translation>elle a une accolade, un guillemet ou un échappement en trop</translation>
    </message>
    <message>
        <source>it is no SELECT</source>
        <translation>ce n’est pas un SELECT</translation>
    </message>
    <message>
        <source>it selects no variable</source>
        <translation>elle ne sélectionne aucune variable</translation>
    </message>
    <message>
        <source>a count or a comparison of a node itself</source>
        <translation>un décompte ou une comparaison du nœud lui-même</translation>
    </message>
    <message>
        <source>Rules, and axioms about single individuals, are not turned into queries.</source>
        <translation>Les règles, et les axiomes sur des individus isolés, ne sont pas convertis en requêtes.</translation>
    </message>
    <message>
        <source>It is about the ontology&apos;s own classes and properties, not about data.</source>
        <translation>Elle porte sur les classes et propriétés de l’ontologie, et non sur des données.</translation>
    </message>
    <message>
        <source>There is no query. %1</source>
        <translation>Il n’y a pas de requête. %1</translation>
    </message>
    <message>
        <source>Not compiled in: %1</source>
        <translation>Non intégré&#xa0;: %1</translation>
    </message>
    <message>
        <source>Not compiled in: %1 more</source>
        <translation>Non intégré&#xa0;: %1 de plus</translation>
    </message>
    <message>
        <source>There is no query called “%1”. There are: %2.</source>
        <translation>Aucune requête ne s’appelle «&#xa0;%1&#xa0;». Il y a&#xa0;: %2.</translation>
    </message>
    <message>
        <source>SPARQL cannot say %1.</source>
        <translation>SPARQL ne peut pas exprimer %1.</translation>
    </message>
    <message>
        <source>a text with a backslash before a u</source>
        <translation>un texte avec une barre oblique inverse devant un u</translation>
    </message>
    <message>
        <source>a blank node of a file</source>
        <translation>un nœud anonyme d’un fichier</translation>
    </message>
    <message>
        <source>an IRI with a space or a bracket</source>
        <translation>un IRI avec une espace ou un chevron</translation>
    </message>
    <message>
        <source>that HTML tags are closed</source>
        <translation>que les balises HTML sont fermées</translation>
    </message>
    <message>
        <source>that an identifier is valid</source>
        <translation>qu’un identifiant est valide</translation>
    </message>
    <message>
        <source>the values with no name in “%1”</source>
        <translation>les valeurs sans nom dans «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>the facts about individuals in the local files</source>
        <translation>les faits sur les individus dans les fichiers locaux</translation>
    </message>
    <message>
        <source>Looking it up failed: %1.</source>
        <translation>Sa consultation a échoué&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Looking it up gave the status %1.</source>
        <translation>Sa consultation a donné le statut %1.</translation>
    </message>
    <message>
        <source>Looking up identifiers</source>
        <translation>Consultation des identifiants</translation>
    </message>
    <message numerus="yes">
        <source>no answer within %n {second|seconds}</source>
        <translation>
            <numerusform>pas de réponse en %n seconde</numerusform>
            <numerusform>pas de réponse en %n secondes</numerusform>
        </translation>
    </message>
    <message>
        <source>Asking the store</source>
        <translation>Interrogation de l’entrepôt</translation>
    </message>
    <message>
        <source>The store has no statements. If they are in a named graph, name it.</source>
        <translation>L’entrepôt n’a pas d’énoncés. S’ils sont dans un graphe nommé, indiquez-le.</translation>
    </message>
    <message>
        <source>the store&apos;s owl:sameAs statements</source>
        <translation>les énoncés owl:sameAs de l’entrepôt</translation>
    </message>
    <message>
        <source>the store&apos;s own %1 statements, of which the files have fewer</source>
        <translation>les énoncés %1 de l’entrepôt, dont les fichiers ont moins</translation>
    </message>
    <message>
        <source>“%1” was not checked. %2</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas été vérifiée. %2</translation>
    </message>
    <message>
        <source>The verdicts of “%1” may be wrong, as the store did not reason with: %2.</source>
        <translation>Les verdicts de «&#xa0;%1&#xa0;» peuvent être faux, car l’entrepôt n’a pas raisonné avec&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Fetching the objects at fault</source>
        <translation>Récupération des objets en cause</translation>
    </message>
    <message>
        <source>Some objects at fault have no IRI by which to ask the store about them, so the figures by class leave their violations out.</source>
        <translation>Certains objets en cause n’ont pas d’IRI pour interroger l’entrepôt à leur sujet&#xa0;: les chiffres par classe omettent leurs violations.</translation>
    </message>
    <message>
        <source>The address of a store starts with http:// or https://, as in http://localhost:8890/sparql.</source>
        <translation>L’adresse d’un entrepôt commence par http:// ou https://, comme http://localhost:8890/sparql.</translation>
    </message>
    <message>
        <source>The store at %1 %2</source>
        <translation>L’entrepôt %1 %2</translation>
    </message>
    <message>
        <source>gave no answer: %1.</source>
        <translation>n’a pas répondu&#xa0;: %1.</translation>
    </message>
    <message>
        <source>needs a user and a password.</source>
        <translation>exige un utilisateur et un mot de passe.</translation>
    </message>
    <message>
        <source>refused the user or the password.</source>
        <translation>a refusé l’utilisateur ou le mot de passe.</translation>
    </message>
    <message>
        <source>ran out of time and gave only part of an answer. Raise its time limit.</source>
        <translation>a manqué de temps et n’a donné qu’une partie de la réponse. Augmentez sa limite de temps.</translation>
    </message>
    <message>
        <source>has moved. Give its new address.</source>
        <translation>a déménagé. Indiquez sa nouvelle adresse.</translation>
    </message>
    <message>
        <source>answered with status %1: %2</source>
        <translation>a répondu avec le statut %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>gave an answer that is cut short, or is not SPARQL results in JSON. Is this its query endpoint?</source>
        <translation>a donné une réponse tronquée, ou qui n’est pas un résultat SPARQL en JSON. Est-ce bien son point d’accès de requête&#xa0;?</translation>
    </message>
    <message>
        <source>gave a row with no value for %1.</source>
        <translation>a donné une ligne sans valeur pour %1.</translation>
    </message>
    <message>
        <source>gave “%1” as a count.</source>
        <translation>a donné «&#xa0;%1&#xa0;» comme décompte.</translation>
    </message>
    <message>
        <source>gave no count.</source>
        <translation>n’a donné aucun décompte.</translation>
    </message>
    <message>
        <source>has over four billion objects, which is more than can be counted here.</source>
        <translation>a plus de quatre milliards d’objets, ce qui dépasse ce qu’on peut compter ici.</translation>
    </message>
    <message>
        <source>counted %1 rows but gave %2 different ones. Its data may have changed meanwhile.</source>
        <translation>a compté %1 lignes mais en a donné %2 différentes. Ses données ont peut-être changé entre-temps.</translation>
    </message>
    <message>
        <source>The limit of %1 cannot be compared with the values of this datatype. Give the limit the same datatype as the values.</source>
        <translation>La limite de %1 n’est pas comparable aux valeurs de ce type de données. Donnez-lui le même type qu’aux valeurs.</translation>
    </message>
    <message>
        <source>The limit of %1 must be a number, a date, a time or a duration. Write a number without quotes, or give the limit a datatype.</source>
        <translation>La limite de %1 doit être un nombre, une date, une heure ou une durée. Écrivez un nombre sans guillemets, ou donnez-lui un type de données.</translation>
    </message>
    <message>
        <source>The value of %1 must be a whole number, %2 or more.</source>
        <translation>La valeur de %1 doit être un nombre entier, %2 ou plus.</translation>
    </message>
    <message>
        <source>The value of %1 must be a string with no language tag.</source>
        <translation>La valeur de %1 doit être une chaîne sans étiquette de langue.</translation>
    </message>
    <message>
        <source>The facet %1 applies only to strings, URIs and binary data.</source>
        <translation>La facette %1 ne s’applique qu’aux chaînes, aux URI et aux données binaires.</translation>
    </message>
    <message>
        <source>The facet %1 applies only to xsd:decimal and the integer types.</source>
        <translation>La facette %1 ne s’applique qu’à xsd:decimal et aux types entiers.</translation>
    </message>
    <message>
        <source>The facet %1 applies only to strings and URIs. Limit other values with xsd:minInclusive and xsd:maxInclusive.</source>
        <translation>La facette %1 ne s’applique qu’aux chaînes et aux URI. Limitez les autres valeurs avec xsd:minInclusive et xsd:maxInclusive.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a language range. Write one like &quot;en&quot; or &quot;*&quot;.</source>
        <translation>&quot;%1&quot; n’est pas une plage de langues. Écrivez par exemple &quot;fr&quot; ou &quot;*&quot;.</translation>
    </message>
    <message>
        <source>The facet %1 applies only to rdf:langString and rdf:PlainLiteral.</source>
        <translation>La facette %1 ne s’applique qu’à rdf:langString et rdf:PlainLiteral.</translation>
    </message>
    <message>
        <source>%1 is not a known facet. Did you mean %2?</source>
        <translation>%1 n’est pas une facette connue. Vouliez-vous dire %2&#xa0;?</translation>
    </message>
    <message>
        <source>%1 is not a known facet. The facets are %2.</source>
        <translation>%1 n’est pas une facette connue. Les facettes sont %2.</translation>
    </message>
    <message>
        <source>The pattern &quot;%1&quot; is too large. Use smaller counts and fewer nested groups, and limit the length with xsd:maxLength.</source>
        <translation>Le motif &quot;%1&quot; est trop grand. Utilisez moins de répétitions et de groupes imbriqués, et limitez la longueur avec xsd:maxLength.</translation>
    </message>
    <message>
        <source>This bracket closes nothing. Put a backslash before it to match it.</source>
        <translation>Cette parenthèse ne ferme rien. Pour la chercher, mettez une barre oblique inverse devant.</translation>
    </message>
    <message>
        <source>The pattern &quot;%1&quot; has a mistake at character %2. %3</source>
        <translation>Le motif &quot;%1&quot; a une erreur au caractère %2. %3</translation>
    </message>
    <message>
        <source>It ends too soon. Close each bracket, and write a backslash twice to match one.</source>
        <translation>Il se termine trop tôt. Fermez chaque parenthèse, et doublez la barre oblique inverse pour en chercher une.</translation>
    </message>
    <message>
        <source>There is nothing here to repeat. Put a backslash before the sign to match it.</source>
        <translation>Il n’y a rien à répéter ici. Pour chercher ce signe, mettez une barre oblique inverse devant.</translation>
    </message>
    <message>
        <source>Write a count with the smaller number first, as in {2}, {2,} or {2,5}.</source>
        <translation>Écrivez une répétition avec le plus petit nombre d’abord, comme {2}, {2,} ou {2,5}.</translation>
    </message>
    <message>
        <source>Name a Unicode category or block, as in \p{Lu} or \p{IsBasicLatin}.</source>
        <translation>Nommez une catégorie ou un bloc Unicode, comme \p{Lu} ou \p{IsBasicLatin}.</translation>
    </message>
    <message>
        <source>Put a backslash before a square bracket to match it.</source>
        <translation>Pour chercher un crochet, mettez une barre oblique inverse devant.</translation>
    </message>
    <message>
        <source>A range must run from one character to a later one, as in a-z.</source>
        <translation>Un intervalle va d’un caractère à un caractère ultérieur, comme a-z.</translation>
    </message>
    <message>
        <source>A subtraction must come last in its class, as in [a-z-[aeiou]].</source>
        <translation>Une soustraction vient en dernier dans sa classe, comme [a-z-[aeiou]].</translation>
    </message>
    <message>
        <source>The flags of a pattern are i, m, q, s and x, not “%1”.</source>
        <translation>Les options d’un motif sont i, m, q, s et x, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The facet %1 cannot apply to a datatype whose values are unknown. Use a built-in datatype, such as xsd:string or xsd:decimal.</source>
        <translation>La facette %1 ne peut pas s’appliquer à un type dont les valeurs sont inconnues. Utilisez un type prédéfini, comme xsd:string ou xsd:decimal.</translation>
    </message>
    <message>
        <source>%1 complete, %2 only implied, %3 incomplete</source>
        <translation>complet&#xa0;: %1, seulement implicite&#xa0;: %2, incomplet&#xa0;: %3</translation>
    </message>
    <message>
        <source>Arranging the classes</source>
        <translation>Classement des classes</translation>
    </message>
    <message>
        <source>%1 is one of the open files. Choose another name.</source>
        <translation>%1 est l’un des fichiers ouverts. Choisissez un autre nom.</translation>
    </message>
    <message>
        <source>Ontologies, data and workspaces</source>
        <translation>Ontologies, données et espaces de travail</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Tous les fichiers</translation>
    </message>
    <message>
        <source>Open files</source>
        <translation>Ouvrir des fichiers</translation>
    </message>
    <message>
        <source>Add files</source>
        <translation>Ajouter des fichiers</translation>
    </message>
    <message>
        <source>Add a file as SHACL shapes</source>
        <translation>Ajouter un fichier de formes SHACL</translation>
    </message>
    <message>
        <source>Add a file as integrity constraints</source>
        <translation>Ajouter un fichier de contraintes d’intégrité</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>Apply the Subclass ODP</source>
        <translation>Appliquer l’ODP des sous-classes</translation>
    </message>
    <message>
        <source>Find the subclasses that do not say how they stand to their siblings.</source>
        <translation>Trouver les sous-classes qui ne disent pas leur rapport à leurs sœurs.</translation>
    </message>
    <message>
        <source>Write a constraint</source>
        <translation>Écrire une contrainte</translation>
    </message>
    <message>
        <source>Put it together from blocks, and see at once who passes and who fails.</source>
        <translation>Assemblez-la avec des blocs, et voyez aussitôt qui la respecte ou non.</translation>
    </message>
    <message>
        <source>Suggest constraints</source>
        <translation>Suggérer des contraintes</translation>
    </message>
    <message>
        <source>See what nearly all instances of a class have, and ask it of the rest.</source>
        <translation>Voir ce qu’ont presque toutes les instances d’une classe, et l’exiger des autres.</translation>
    </message>
    <message>
        <source>Use its own restrictions as constraints</source>
        <translation>Prendre ses restrictions pour contraintes</translation>
    </message>
    <message>
        <source>Where the ontology says that every person has a parent, check that one is stated.</source>
        <translation>Là où l’ontologie dit que toute personne a un parent, vérifier qu’il est déclaré.</translation>
    </message>
    <message>
        <source>Add a constraints file…</source>
        <translation>Ajouter un fichier de contraintes…</translation>
    </message>
    <message>
        <source>Constraints written in CSTR, in SHACL or in the RDF Constraints Vocabulary.</source>
        <translation>Des contraintes écrites en CSTR, en SHACL ou en RDF Constraints Vocabulary.</translation>
    </message>
    <message>
        <source>Add a file as integrity constraints…</source>
        <translation>Ajouter des contraintes d’intégrité…</translation>
    </message>
    <message>
        <source>Each OWL axiom in it is checked against what is known, and nothing is concluded from it.</source>
        <translation>Chaque axiome OWL du fichier est vérifié sur ce qui est connu, et rien n’en est déduit.</translation>
    </message>
    <message>
        <source>Constraints say what must be known about each thing. With some, you see here how complete each class is.</source>
        <translation>Les contraintes disent ce qu’il faut savoir de chaque chose. Avec elles, vous voyez ici la complétude de chaque classe.</translation>
    </message>
    <message>
        <source>The pattern that is switched on found nothing to check.</source>
        <translation>Le patron activé n’a rien trouvé à vérifier.</translation>
    </message>
    <message>
        <source>No constraints yet</source>
        <translation>Pas encore de contraintes</translation>
    </message>
    <message>
        <source>report</source>
        <translation>rapport</translation>
    </message>
    <message>
        <source>Report as a &amp;web page…</source>
        <translation>Rapport &amp;en page web…</translation>
    </message>
    <message>
        <source>Report as P&amp;DF…</source>
        <translation>Rapport en P&amp;DF…</translation>
    </message>
    <message>
        <source>Report as &amp;CSV…</source>
        <translation>Rapport en &amp;CSV…</translation>
    </message>
    <message>
        <source>Report as &amp;text…</source>
        <translation>Rapport en &amp;texte…</translation>
    </message>
    <message>
        <source>Report as &amp;JSON, or as a baseline…</source>
        <translation>Rapport en &amp;JSON, ou comme référence…</translation>
    </message>
    <message>
        <source>Report as S&amp;HACL results…</source>
        <translation>Rapport en &amp;résultats SHACL…</translation>
    </message>
    <message>
        <source>Report as &amp;SARIF…</source>
        <translation>Rapport en SAR&amp;IF…</translation>
    </message>
    <message>
        <source>Report as J&amp;Unit XML…</source>
        <translation>Rapport en JUnit &amp;XML…</translation>
    </message>
    <message>
        <source>None</source>
        <comment>reasoner</comment>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Effacer</translation>
    </message>
    <message>
        <source>group</source>
        <translation>groupe</translation>
    </message>
    <message>
        <source>Add a group</source>
        <translation>Ajouter un groupe</translation>
    </message>
    <message>
        <source>requirement</source>
        <translation>exigence</translation>
    </message>
    <message>
        <source>Add a requirement</source>
        <translation>Ajouter une exigence</translation>
    </message>
    <message>
        <source>Kind of requirement</source>
        <translation>Sorte d’exigence</translation>
    </message>
    <message>
        <source>Remove this requirement</source>
        <translation>Retirer cette exigence</translation>
    </message>
    <message>
        <source>limit</source>
        <translation>limite</translation>
    </message>
    <message>
        <source>Add a limit to this datatype</source>
        <translation>Ajouter une limite à ce type de données</translation>
    </message>
    <message>
        <source>Say more about the values</source>
        <translation>En dire plus sur les valeurs</translation>
    </message>
    <message>
        <source>Within &amp;limits</source>
        <translation>&amp;Dans des limites</translation>
    </message>
    <message>
        <source>With a &amp;requirement of their own</source>
        <translation>&amp;Avec leur propre exigence</translation>
    </message>
    <message>
        <source>Of this kind &amp;and another</source>
        <translation>De cette &amp;sorte et d’une autre</translation>
    </message>
    <message>
        <source>Of this kind &amp;or another</source>
        <translation>De &amp;cette sorte ou d’une autre</translation>
    </message>
    <message>
        <source>&amp;Not of this kind</source>
        <translation>&amp;Pas de cette sorte</translation>
    </message>
    <message>
        <source>One of a li&amp;st</source>
        <translation>Dans une &amp;liste</translation>
    </message>
    <message>
        <source>Matching a &amp;pattern</source>
        <translation>Selon un &amp;motif</translation>
    </message>
    <message>
        <source>In a lan&amp;guage</source>
        <translation>Dans &amp;une langue</translation>
    </message>
    <message>
        <source>Inverse: follow the property backwards</source>
        <translation>Inverse&#xa0;: suivre la propriété à l’envers</translation>
    </message>
    <message>
        <source>values that are:</source>
        <translation>des valeurs qui sont&#xa0;:</translation>
    </message>
    <message>
        <source>of the kind</source>
        <translation>de la sorte</translation>
    </message>
    <message>
        <source>all of</source>
        <translation>tout ceci</translation>
    </message>
    <message>
        <source>any of</source>
        <translation>l’un de ceci</translation>
    </message>
    <message>
        <source>not</source>
        <translation>non</translation>
    </message>
    <message>
        <source>one of</source>
        <translation>parmi</translation>
    </message>
    <message>
        <source>in language</source>
        <translation>en langue</translation>
    </message>
    <message>
        <source>matching</source>
        <translation>selon le motif</translation>
    </message>
    <message>
        <source>compare</source>
        <translation>comparer</translation>
    </message>
    <message>
        <source>some</source>
        <translation>au moins un</translation>
    </message>
    <message>
        <source>only</source>
        <translation>seulement</translation>
    </message>
    <message>
        <source>the value</source>
        <translation>la valeur</translation>
    </message>
    <message>
        <source>itself as</source>
        <translation>soi-même en</translation>
    </message>
    <message>
        <source>at least</source>
        <translation>au moins</translation>
    </message>
    <message>
        <source>at most</source>
        <translation>au plus</translation>
    </message>
    <message>
        <source>exactly</source>
        <translation>exactement</translation>
    </message>
    <message>
        <source>is under</source>
        <translation>est inférieur à</translation>
    </message>
    <message>
        <source>is at most</source>
        <translation>est au plus</translation>
    </message>
    <message>
        <source>equals</source>
        <translation>égale</translation>
    </message>
    <message>
        <source>differs from</source>
        <translation>diffère de</translation>
    </message>
    <message>
        <source>is at least</source>
        <translation>est au moins</translation>
    </message>
    <message>
        <source>is over</source>
        <translation>est supérieur à</translation>
    </message>
    <message>
        <source>over</source>
        <translation>plus de</translation>
    </message>
    <message>
        <source>under</source>
        <translation>moins de</translation>
    </message>
    <message>
        <source>of length</source>
        <translation>de longueur</translation>
    </message>
    <message>
        <source>no shorter than</source>
        <translation>longueur min.</translation>
    </message>
    <message>
        <source>no longer than</source>
        <translation>longueur max.</translation>
    </message>
    <message>
        <source>of the form</source>
        <translation>de la forme</translation>
    </message>
    <message>
        <source>in the language</source>
        <translation>dans la langue</translation>
    </message>
    <message>
        <source>digits at most</source>
        <translation>chiffres au plus</translation>
    </message>
    <message>
        <source>decimals at most</source>
        <translation>décimales au plus</translation>
    </message>
    <message>
        <source>Number of values</source>
        <translation>Nombre de valeurs</translation>
    </message>
    <message>
        <source>Label, as shown in lists and reports</source>
        <translation>Libellé, pour les listes et les rapports</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Active</translation>
    </message>
    <message>
        <source>A constraint that is off stays in its file and is not checked.</source>
        <translation>Une contrainte désactivée reste dans son fichier et n’est pas vérifiée.</translation>
    </message>
    <message>
        <source>must meet</source>
        <translation>doit satisfaire</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Condition</translation>
    </message>
    <message>
        <source>Conclusion</source>
        <translation>Conclusion</translation>
    </message>
    <message>
        <source>Condition in Manchester syntax</source>
        <translation>Condition en syntaxe Manchester</translation>
    </message>
    <message>
        <source>Conclusion in Manchester syntax</source>
        <translation>Conclusion en syntaxe Manchester</translation>
    </message>
    <message>
        <source>Said of each violation, in place of the usual sentence</source>
        <translation>Dit de chaque violation, à la place de la phrase habituelle</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Commentaire</translation>
    </message>
    <message>
        <source>Why it matters</source>
        <translation>Pourquoi c’est important</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Message</translation>
    </message>
    <message>
        <source>The constraint in Turtle</source>
        <translation>La contrainte en Turtle</translation>
    </message>
    <message>
        <source>The CSTR form in which it is written</source>
        <translation>La forme CSTR dans laquelle elle est écrite</translation>
    </message>
    <message>
        <source>Individual-based form</source>
        <translation>Forme à individu</translation>
    </message>
    <message>
        <source>SubclassOf-analogous form</source>
        <translation>Analogue à SubclassOf</translation>
    </message>
    <message>
        <source>SubclassOf-based form</source>
        <translation>Fondée sur SubclassOf</translation>
    </message>
    <message>
        <source>Other views of the constraint</source>
        <translation>Autres vues de la contrainte</translation>
    </message>
    <message>
        <source>Manchester</source>
        <translation>Manchester</translation>
    </message>
    <message>
        <source>Turtle</source>
        <translation>Turtle</translation>
    </message>
    <message>
        <source>Message and comment</source>
        <translation>Message et commentaire</translation>
    </message>
    <message>
        <source>SPARQL</source>
        <translation>SPARQL</translation>
    </message>
    <message>
        <source>Descriptive: may be inferred</source>
        <translation>Descriptive&#xa0;: peut être inféré</translation>
    </message>
    <message>
        <source>Prescriptive: must be stated</source>
        <translation>Prescriptive&#xa0;: doit être déclaré</translation>
    </message>
    <message>
        <source>Forbidden: nothing may match</source>
        <translation>Interdit&#xa0;: rien ne doit correspondre</translation>
    </message>
    <message>
        <source>The Manchester text has an error. %1</source>
        <translation>Le texte Manchester a une erreur. %1</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Rien</translation>
    </message>
    <message>
        <source>Write %1</source>
        <translation>Écrire %1</translation>
    </message>
    <message>
        <source>Not finished. %1</source>
        <translation>Pas terminé. %1</translation>
    </message>
    <message numerus="yes">
        <source>%n found</source>
        <translation>
            <numerusform>%n trouvé</numerusform>
            <numerusform>%n trouvés</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing matches its condition.</source>
        <translation>Rien ne satisfait sa condition.</translation>
    </message>
    <message>
        <source>off</source>
        <translation>désactivée</translation>
    </message>
    <message>
        <source>not applied</source>
        <translation>non appliquée</translation>
    </message>
    <message>
        <source>Constraint</source>
        <translation>Contrainte</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Mode</translation>
    </message>
    <message>
        <source>Passing</source>
        <translation>Conformes</translation>
    </message>
    <message>
        <source>Change draft</source>
        <translation>Modifier le brouillon</translation>
    </message>
    <message>
        <source>&amp;New constraint</source>
        <translation>&amp;Nouvelle contrainte</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nouveau</translation>
    </message>
    <message>
        <source>&amp;Gallery of templates and patterns…</source>
        <translation>&amp;Galerie de modèles et de patrons…</translation>
    </message>
    <message>
        <source>Gallery</source>
        <translation>Galerie</translation>
    </message>
    <message>
        <source>D&amp;uplicate constraint</source>
        <translation>&amp;Dupliquer la contrainte</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Dupliquer</translation>
    </message>
    <message>
        <source>&amp;Delete constraint</source>
        <translation>&amp;Supprimer la contrainte</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Make a &amp;pattern of the constraint…</source>
        <translation>&amp;Faire un patron de la contrainte…</translation>
    </message>
    <message>
        <source>Make a pattern</source>
        <translation>En faire un patron</translation>
    </message>
    <message>
        <source>&amp;Apply the changes</source>
        <translation>&amp;Appliquer les modifications</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Appliquer</translation>
    </message>
    <message>
        <source>Di&amp;scard the changes</source>
        <translation>Abandonner les &amp;modifications</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Abandonner</translation>
    </message>
    <message>
        <source>Chosen &amp;constraint</source>
        <translation>&amp;Contrainte choisie</translation>
    </message>
    <message>
        <source>Convert &amp;to</source>
        <translation>&amp;Convertir en</translation>
    </message>
    <message>
        <source>Delete constraint</source>
        <translation>Supprimer la contrainte</translation>
    </message>
    <message>
        <source>Switch constraint on</source>
        <translation>Activer la contrainte</translation>
    </message>
    <message>
        <source>Switch constraint off</source>
        <translation>Désactiver la contrainte</translation>
    </message>
    <message>
        <source>A constraint that cannot be edited cannot be switched off by itself</source>
        <translation>Une contrainte non modifiable ne peut pas être désactivée seule</translation>
    </message>
    <message numerus="yes">
        <source>%n {constraint has|constraints have} changes that are not applied. If you close now, they are lost.</source>
        <translation>
            <numerusform>%n contrainte a des modifications non appliquées. Si vous fermez maintenant, elles seront perdues.</numerusform>
            <numerusform>%n contraintes ont des modifications non appliquées. Si vous fermez maintenant, elles seront perdues.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n {draft is|drafts are} still on the Constraints page, not applied.</source>
        <translation>
            <numerusform>%n brouillon non appliqué reste sur la page Contraintes.</numerusform>
            <numerusform>%n brouillons non appliqués restent sur la page Contraintes.</numerusform>
        </translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>Contraintes</translation>
    </message>
    <message>
        <source>Until then it is only a draft. Saving applies it too.</source>
        <translation>D’ici là, ce n’est qu’un brouillon. Enregistrer l’applique aussi.</translation>
    </message>
    <message>
        <source>This is an integrity axiom. Changing its blocks, mode or form makes a CSTR constraint of it.</source>
        <translation>Ceci est un axiome d’intégrité. Changer ses blocs, son mode ou sa forme en fait une contrainte CSTR.</translation>
    </message>
    <message>
        <source>Choose from the gallery</source>
        <translation>Choisir dans la galerie</translation>
    </message>
    <message>
        <source>Everyday templates, design patterns, and patterns of your own.</source>
        <translation>Modèles courants, patrons de conception, et vos propres patrons.</translation>
    </message>
    <message>
        <source>Listing the constraints</source>
        <translation>Liste des contraintes</translation>
    </message>
    <message>
        <source>About %1</source>
        <translation>À propos de %1</translation>
    </message>
    <message>
        <source>New constraint</source>
        <translation>Nouvelle contrainte</translation>
    </message>
    <message>
        <source>No class expression can say this axiom, so it has no blocks. Change it in %1.</source>
        <translation>Aucune expression de classe n’exprime cet axiome&#xa0;: il n’a donc pas de blocs. Modifiez-le dans %1.</translation>
    </message>
    <message>
        <source>It is nested too deeply, or has a test with no block. Change it in %1.</source>
        <translation>Elle est trop imbriquée, ou a un test sans bloc. Modifiez-la dans %1.</translation>
    </message>
    <message>
        <source>The constraints are listed once the files are read.</source>
        <translation>Les contraintes sont listées une fois les fichiers lus.</translation>
    </message>
    <message>
        <source>These files have no constraints yet.</source>
        <translation>Ces fichiers n’ont pas encore de contraintes.</translation>
    </message>
    <message>
        <source>No constraint is about the chosen class.</source>
        <translation>Aucune contrainte ne porte sur la classe choisie.</translation>
    </message>
    <message>
        <source>Add constraint</source>
        <translation>Ajouter la contrainte</translation>
    </message>
    <message>
        <source>Switch the whole pattern off</source>
        <translation>Désactiver tout le patron</translation>
    </message>
    <message>
        <source>Verdicts</source>
        <translation>Verdicts</translation>
    </message>
    <message>
        <source>It is switched off, so nothing is checked by it.</source>
        <translation>Elle est désactivée et ne vérifie rien.</translation>
    </message>
    <message>
        <source>Search the gallery</source>
        <translation>Chercher dans la galerie</translation>
    </message>
    <message>
        <source>Gallery of templates and patterns</source>
        <translation>Galerie de modèles et de patrons</translation>
    </message>
    <message>
        <source>Add a pattern &amp;file…</source>
        <translation>Ajouter un &amp;fichier de patrons…</translation>
    </message>
    <message>
        <source>&amp;Unlist its file</source>
        <translation>&amp;Retirer son fichier</translation>
    </message>
    <message>
        <source>Open in the &amp;editor</source>
        <translation>&amp;Ouvrir dans l’éditeur</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>%1 (on)</source>
        <translation>%1 (activé)</translation>
    </message>
    <message>
        <source>Add a pattern file</source>
        <translation>Ajouter un fichier de patrons</translation>
    </message>
    <message>
        <source>Turtle (*.ttl)</source>
        <translation>Turtle (*.ttl)</translation>
    </message>
    <message>
        <source>%1 (optional)</source>
        <translation>%1 (facultatif)</translation>
    </message>
    <message>
        <source>individual, number or &quot;text&quot;</source>
        <translation>individu, nombre ou &quot;texte&quot;</translation>
    </message>
    <message>
        <source>number</source>
        <translation>nombre</translation>
    </message>
    <message>
        <source>Fill in the blanks to see who would pass and who would fail.</source>
        <translation>Remplissez les champs pour voir qui la respecterait ou non.</translation>
    </message>
    <message>
        <source>&amp;Add constraint</source>
        <translation>Ajouter la &amp;contrainte</translation>
    </message>
    <message>
        <source>Switch &amp;off</source>
        <translation>&amp;Désactiver</translation>
    </message>
    <message>
        <source>Switch &amp;on</source>
        <translation>&amp;Activer</translation>
    </message>
    <message>
        <source>Mend the file and open the gallery again, or take the file off the list.</source>
        <translation>Corrigez le fichier et rouvrez la galerie, ou retirez-le de la liste.</translation>
    </message>
    <message>
        <source>Choose a name in each optional field, or leave it empty.</source>
        <translation>Choisissez un nom dans chaque champ facultatif, ou laissez-le vide.</translation>
    </message>
    <message>
        <source>Relation</source>
        <translation>Relation</translation>
    </message>
    <message>
        <source>Leaves</source>
        <translation>Feuilles</translation>
    </message>
    <message>
        <source>It adds the mark: ‹relation› a sub:%1</source>
        <translation>Ajoute la marque&#xa0;: ‹relation› a sub:%1</translation>
    </message>
    <message>
        <source>Any transitive relation</source>
        <translation>Toute relation transitive</translation>
    </message>
    <message>
        <source>The Subclass ODP for another hierarchy, such as parts. Each link that is asserted must also be known by a more exact relation, which says that its target stands alone or is in a partition.</source>
        <translation>L’ODP des sous-classes pour une autre hiérarchie, comme celle des parties. Chaque lien asserté doit aussi être connu par une relation plus précise, qui dit que sa cible est isolée ou dans une partition.</translation>
    </message>
    <message>
        <source>Exact relation</source>
        <translation>Relation précise</translation>
    </message>
    <message>
        <source>It adds the mark: ‹relation› sub:aloneOrInPartitionTrRelType ‹exact relation›</source>
        <translation>Ajoute la marque&#xa0;: ‹relation› sub:aloneOrInPartitionTrRelType ‹relation précise›</translation>
    </message>
    <message>
        <source>prescriptive: must be stated</source>
        <translation>prescriptive&#xa0;: doit être déclaré</translation>
    </message>
    <message>
        <source>descriptive: may be inferred</source>
        <translation>descriptive&#xa0;: peut être inféré</translation>
    </message>
    <message>
        <source>Hartmann’s type %1, “%2”. It is written in the RDF Constraints Vocabulary.</source>
        <translation>Type %1 de Hartmann, «&#xa0;%2&#xa0;». S’écrit en RDF Constraints Vocabulary.</translation>
    </message>
    <message>
        <source>Everyday templates</source>
        <translation>Modèles courants</translation>
    </message>
    <message>
        <source>Design patterns and packs</source>
        <translation>Patrons de conception et lots</translation>
    </message>
    <message>
        <source>On the command line: --pattern %1</source>
        <translation>En ligne de commande&#xa0;: --pattern %1</translation>
    </message>
    <message>
        <source>Mandatory outgoing relation</source>
        <translation>Relation sortante obligatoire</translation>
    </message>
    <message>
        <source>Everything in the domain of a relation must have a stated value for it. Leaves are exempt: a screw has no parts.</source>
        <translation>Tout ce qui est dans le domaine d’une relation doit en avoir une valeur déclarée. Les feuilles en sont dispensées&#xa0;: une vis n’a pas de parties.</translation>
    </message>
    <message>
        <source>Mandatory incoming relation</source>
        <translation>Relation entrante obligatoire</translation>
    </message>
    <message>
        <source>Everything in the range of a relation must be stated to be a value of it. Leaves are exempt: the whole machine is a part of nothing.</source>
        <translation>Tout ce qui est dans le codomaine d’une relation doit en être une valeur déclarée. Les feuilles en sont dispensées&#xa0;: la machine entière ne fait partie de rien.</translation>
    </message>
    <message>
        <source>Your own patterns</source>
        <translation>Vos propres patrons</translation>
    </message>
    <message>
        <source>Its name in the gallery</source>
        <translation>Son nom dans la galerie</translation>
    </message>
    <message>
        <source>What it is for</source>
        <translation>À quoi il sert</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titre</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Description</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Enregistrer…</translation>
    </message>
    <message>
        <source>Tick what becomes a blank, and say what the form should call it.</source>
        <translation>Cochez ce qui devient un champ, et dites comment le formulaire doit l’appeler.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Classe</translation>
    </message>
    <message>
        <source>Name of the blank for %1</source>
        <translation>Nom du champ pour %1</translation>
    </message>
    <message>
        <source>pattern</source>
        <translation>patron</translation>
    </message>
    <message>
        <source>Show the choices</source>
        <translation>Afficher les choix</translation>
    </message>
    <message>
        <source>This is not a known name or a well-formed value.</source>
        <translation>Ce n’est ni un nom connu ni une valeur bien formée.</translation>
    </message>
    <message>
        <source>It adds no constraint to these files.</source>
        <translation>N’ajoute aucune contrainte à ces fichiers.</translation>
    </message>
    <message numerus="yes">
        <source>It gives %n {constraint|constraints}.</source>
        <translation>
            <numerusform>Donne %n contrainte.</numerusform>
            <numerusform>Donne %n contraintes.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 This must be stated.</source>
        <translation>%1 Cela doit être déclaré.</translation>
    </message>
    <message>
        <source>%1 This may be inferred.</source>
        <translation>%1 Cela peut être inféré.</translation>
    </message>
    <message>
        <source>The preview was stopped. It starts again with the next change.</source>
        <translation>L’aperçu a été arrêté. Il reprendra à la prochaine modification.</translation>
    </message>
    <message>
        <source>The data is in a store, so there is no preview. The Review page has its verdicts.</source>
        <translation>Les données sont dans un entrepôt&#xa0;: il n’y a pas d’aperçu. La page Revue donne ses verdicts.</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Vérification…</translation>
    </message>
    <message>
        <source>Previewing</source>
        <translation>Aperçu</translation>
    </message>
    <message>
        <source>It cannot be checked. %1</source>
        <translation>Elle ne peut pas être vérifiée. %1</translation>
    </message>
    <message>
        <source>Nothing matches, so nothing is reported.</source>
        <translation>Rien ne correspond&#xa0;: rien n’est signalé.</translation>
    </message>
    <message numerus="yes">
        <source>%n {object matches|objects match}, and would be reported.</source>
        <translation>
            <numerusform>%n objet correspond et serait signalé.</numerusform>
            <numerusform>%n objets correspondent et seraient signalés.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing in these files is checked by it.</source>
        <translation>Elle ne vérifie rien dans ces fichiers.</translation>
    </message>
    <message>
        <source>%1 checked: %2 passing, %3 only implied, %4 failing</source>
        <translation>Vérifiés&#xa0;: %1. Conformes&#xa0;: %2, seulement implicites&#xa0;: %3, en échec&#xa0;: %4</translation>
    </message>
    <message>
        <source>Constraints (%1), with their violations</source>
        <translation>Contraintes (%1), avec leurs violations</translation>
    </message>
    <message>
        <source>Failing (%1)</source>
        <translation>En échec (%1)</translation>
    </message>
    <message>
        <source>Only implied (%1)</source>
        <translation>Seulement implicites (%1)</translation>
    </message>
    <message>
        <source>Passing (%1)</source>
        <translation>Conformes (%1)</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>et %1 de plus</translation>
    </message>
    <message>
        <source>The constraint as a SPARQL query</source>
        <translation>La contrainte en requête SPARQL</translation>
    </message>
    <message>
        <source>Writing the query…</source>
        <translation>Écriture de la requête…</translation>
    </message>
    <message>
        <source>Writing the query</source>
        <translation>Écriture de la requête</translation>
    </message>
    <message>
        <source>It is not checked, so it has no query.</source>
        <translation>Elle n’est pas vérifiée et n’a donc pas de requête.</translation>
    </message>
    <message>
        <source>It fits the domain or the range of the property.</source>
        <translation>Convient au domaine ou au codomaine de la propriété.</translation>
    </message>
    <message>
        <source>Suggestions</source>
        <translation>Suggestions</translation>
    </message>
    <message>
        <source>regular expression, such as ^[A-Z]</source>
        <translation>expression régulière, comme ^[A-Z]</translation>
    </message>
    <message>
        <source>language tag, such as en</source>
        <translation>étiquette de langue, comme fr</translation>
    </message>
    <message>
        <source>How the two compare</source>
        <translation>Comment les deux se comparent</translation>
    </message>
    <message>
        <source>value</source>
        <translation>valeur</translation>
    </message>
    <message>
        <source>Add a value to the list</source>
        <translation>Ajouter une valeur à la liste</translation>
    </message>
    <message>
        <source>Remove this value</source>
        <translation>Retirer cette valeur</translation>
    </message>
    <message>
        <source>Kind of limit</source>
        <translation>Sorte de limite</translation>
    </message>
    <message>
        <source>Remove this limit</source>
        <translation>Retirer cette limite</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>&amp;Annuler %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Rétablir %1</translation>
    </message>
    <message>
        <source>The files have no changes to save</source>
        <translation>Les fichiers n’ont aucune modification à enregistrer</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Enregistrer</translation>
    </message>
    <message>
        <source>Save &amp;workspace as…</source>
        <translation>Enregistrer l’espace de travail &amp;sous…</translation>
    </message>
    <message>
        <source>Hierarchy</source>
        <translation>Hiérarchie</translation>
    </message>
    <message>
        <source>Drawn by Ontogauge</source>
        <translation>Dessiné par Ontogauge</translation>
    </message>
    <message>
        <source>The diagram is too large for a PNG file. Export it as SVG, or show less of it.</source>
        <translation>Le diagramme est trop grand pour un fichier PNG. Exportez-le en SVG, ou affichez-en moins.</translation>
    </message>
    <message>
        <source>The picture could not be encoded as PNG.</source>
        <translation>L’image n’a pas pu être encodée en PNG.</translation>
    </message>
    <message>
        <source>Not exclusive</source>
        <translation>Non exclusives</translation>
    </message>
    <message>
        <source>No sibling is said to exclude it.</source>
        <translation>Aucune sœur n’est dite l’exclure.</translation>
    </message>
    <message>
        <source>In no partition</source>
        <translation>Hors partition</translation>
    </message>
    <message>
        <source>The link is not said to be in a partition.</source>
        <translation>Il n’est pas dit que le lien est dans une partition.</translation>
    </message>
    <message>
        <source>Partition</source>
        <translation>Partition</translation>
    </message>
    <message>
        <source>The members exclude each other and cover the parent.</source>
        <translation>Les membres s’excluent et couvrent le parent.</translation>
    </message>
    <message>
        <source>The link is said to be alone or in a partition.</source>
        <translation>Il est dit que le lien est isolé ou dans une partition.</translation>
    </message>
    <message>
        <source>Exclusive</source>
        <translation>Exclusives</translation>
    </message>
    <message>
        <source>The members exclude each other.</source>
        <translation>Les membres s’excluent.</translation>
    </message>
    <message>
        <source>Exclusive or alone</source>
        <translation>Exclusive ou isolée</translation>
    </message>
    <message>
        <source>It is marked so, but no axiom says what it excludes.</source>
        <translation>Elle est marquée ainsi, mais aucun axiome ne dit ce qu’elle exclut.</translation>
    </message>
    <message>
        <source>Lone subclass</source>
        <translation>Sous-classe isolée</translation>
    </message>
    <message>
        <source>It needs no sibling to exclude.</source>
        <translation>Elle n’a pas besoin de sœur à exclure.</translation>
    </message>
    <message>
        <source>Role or phase</source>
        <translation>Rôle ou phase</translation>
    </message>
    <message>
        <source>Things enter and leave it, so it may overlap its siblings.</source>
        <translation>On y entre et on en sort&#xa0;: elle peut donc recouper ses sœurs.</translation>
    </message>
    <message>
        <source>By definition</source>
        <translation>Par définition</translation>
    </message>
    <message>
        <source>By a restriction</source>
        <translation>Par une restriction</translation>
    </message>
    <message>
        <source>The link is not stated, so the pattern does not judge it.</source>
        <translation>Le lien n’est pas déclaré&#xa0;: le patron ne le juge pas.</translation>
    </message>
    <message>
        <source>Top level</source>
        <translation>Premier niveau</translation>
    </message>
    <message>
        <source>It has no parent.</source>
        <translation>N’a pas de parent.</translation>
    </message>
    <message>
        <source>Stated</source>
        <translation>Déclaré</translation>
    </message>
    <message>
        <source>The pattern does not judge this link.</source>
        <translation>Le patron ne juge pas ce lien.</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>%1, which breaks the strict pattern: it takes only partitions.</source>
        <translation>%1, ce qui enfreint le patron strict&#xa0;: il n’admet que des partitions.</translation>
    </message>
    <message>
        <source>Breaks the pattern. %2</source>
        <translation>Enfreint le patron. %2</translation>
    </message>
    <message>
        <source>It can have no instance.</source>
        <translation>Ne peut avoir aucune instance.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {link leads|links lead} down from it.</source>
        <translation>
            <numerusform>%Ln lien en descend.</numerusform>
            <numerusform>%Ln liens en descendent.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing is under it.</source>
        <translation>Il n’y a rien dessous.</translation>
    </message>
    <message>
        <source>A link below it breaks the pattern.</source>
        <translation>Un lien en dessous enfreint le patron.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {sibling|siblings}</source>
        <translation>
            <numerusform>%Ln sœur</numerusform>
            <numerusform>%Ln sœurs</numerusform>
        </translation>
    </message>
    <message>
        <source>They exclude each other, and together cover the parent.</source>
        <translation>Elles s’excluent, et couvrent ensemble le parent.</translation>
    </message>
    <message>
        <source>Nothing is in two of them.</source>
        <translation>Rien n’est dans deux d’entre elles.</translation>
    </message>
    <message>
        <source>It is meant to have no sibling that excludes it.</source>
        <translation>Il est voulu qu’aucune sœur ne l’exclue.</translation>
    </message>
    <message>
        <source>Things enter and leave it, as with Student or Larva, so it may overlap its siblings.</source>
        <translation>On y entre et on en sort, comme pour Étudiant ou Larve&#xa0;: elle peut donc recouper ses sœurs.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {sibling is|siblings are} selected. Choose a repair, or drag them into a frame.</source>
        <translation>
            <numerusform>%Ln sœur est sélectionnée. Choisissez une réparation, ou glissez dans un cadre.</numerusform>
            <numerusform>%Ln sœurs sont sélectionnées. Choisissez une réparation, ou glissez dans un cadre.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %Ln {link|links} at fault</source>
        <translation>
            <numerusform>%1 sur %Ln lien en faute</numerusform>
            <numerusform>%1 sur %Ln liens en faute</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 can have no instance, so it excludes every class</source>
        <translation>%1 ne peut avoir aucune instance, et exclut donc toute classe</translation>
    </message>
    <message>
        <source>%1 excludes every other class</source>
        <translation>%1 exclut toutes les autres classes</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {class is|classes are} not exclusive with %1</source>
        <translation>
            <numerusform>%Ln classe n’exclut pas %1</numerusform>
            <numerusform>%Ln classes n’excluent pas %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {individual|individuals} would be in a clash: %1.</source>
        <translation>
            <numerusform>%Ln individu serait en conflit&#xa0;: %1.</numerusform>
            <numerusform>%Ln individus seraient en conflit&#xa0;: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {class|classes} could have no instance: %1.</source>
        <translation>
            <numerusform>%Ln classe ne pourrait avoir aucune instance&#xa0;: %1.</numerusform>
            <numerusform>%Ln classes ne pourraient avoir aucune instance&#xa0;: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Under %1</source>
        <translation>Sous «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Stated at %1</source>
        <translation>Déclaré dans %1</translation>
    </message>
    <message>
        <source>inferred, counts as stated</source>
        <translation>inféré, compte comme déclaré</translation>
    </message>
    <message>
        <source>inferred</source>
        <translation>inféré</translation>
    </message>
    <message>
        <source>Superclasses</source>
        <translation>Super-classes</translation>
    </message>
    <message>
        <source>Direct subclasses</source>
        <translation>Sous-classes directes</translation>
    </message>
    <message>
        <source>Instances</source>
        <translation>Instances</translation>
    </message>
    <message>
        <source>The same as</source>
        <translation>Identique à</translation>
    </message>
    <message>
        <source>Relations</source>
        <translation>Relations</translation>
    </message>
    <message>
        <source>Relations to it</source>
        <translation>Relations entrantes</translation>
    </message>
    <message>
        <source>Uses</source>
        <translation>Utilisations</translation>
    </message>
    <message>
        <source>Annotations</source>
        <translation>Annotations</translation>
    </message>
    <message>
        <source>Axioms</source>
        <translation>Axiomes</translation>
    </message>
    <message>
        <source>Other axioms that name it</source>
        <translation>Autres axiomes qui le nomment</translation>
    </message>
    <message>
        <source>Class that can have no instance</source>
        <translation>Classe qui ne peut avoir aucune instance</translation>
    </message>
    <message>
        <source>Object property</source>
        <translation>Propriété d’objet</translation>
    </message>
    <message>
        <source>Data property</source>
        <translation>Propriété de données</translation>
    </message>
    <message>
        <source>Annotation property</source>
        <translation>Propriété d’annotation</translation>
    </message>
    <message>
        <source>Clashes</source>
        <translation>Conflits</translation>
    </message>
    <message>
        <source>Violations</source>
        <translation>Violations</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Conformes</translation>
    </message>
    <message>
        <source>Constraints that name it</source>
        <translation>Contraintes qui le nomment</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {instance|instances}: %1.</source>
        <translation>
            <numerusform>%Ln instance — %1.</numerusform>
            <numerusform>%Ln instances — %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>exception</source>
        <translation>exception</translation>
    </message>
    <message>
        <source>It passes.</source>
        <translation>Conforme.</translation>
    </message>
    <message>
        <source>This constraint does not check it.</source>
        <translation>Cette contrainte ne le vérifie pas.</translation>
    </message>
    <message>
        <source>The ontology contradicts itself</source>
        <translation>L’ontologie se contredit</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Vue d’ensemble</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {class|classes}</source>
        <translation>
            <numerusform>%Ln classe</numerusform>
            <numerusform>%Ln classes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {individual|individuals}</source>
        <translation>
            <numerusform>%Ln individu</numerusform>
            <numerusform>%Ln individus</numerusform>
        </translation>
    </message>
    <message>
        <source>Choose a class, a bar or a violation to see what is known of it, and why.</source>
        <translation>Choisissez une classe, une barre ou une violation pour voir ce que l’on en sait, et pourquoi.</translation>
    </message>
    <message>
        <source>%1 of individuals have no violation.</source>
        <translation>%1 des individus n’ont aucune violation.</translation>
    </message>
    <message>
        <source>%1 of checks pass.</source>
        <translation>%1 des vérifications réussissent.</translation>
    </message>
    <message>
        <source>%1 of described objects have all that must be stated, and nothing forbidden.</source>
        <translation>%1 des objets décrits ont tout ce qui doit être déclaré, et rien d’interdit.</translation>
    </message>
    <message>
        <source>%1 of statements have no value at fault.</source>
        <translation>%1 des énoncés n’ont aucune valeur en cause.</translation>
    </message>
    <message>
        <source>What was shown here is no longer in the files.</source>
        <translation>Ce qui était affiché ici n’est plus dans les fichiers.</translation>
    </message>
    <message>
        <source>checks nothing</source>
        <translation>ne vérifie rien</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {violation|violations}</source>
        <translation>
            <numerusform>%Ln violation</numerusform>
            <numerusform>%Ln violations</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Ask about them, up to %n {answer|answers} away</source>
        <translation>
            <numerusform>Interroger, jusqu’à %n réponse de distance</numerusform>
            <numerusform>Interroger, jusqu’à %n réponses de distance</numerusform>
        </translation>
    </message>
    <message>
        <source>Questions come from constraints, and there are none yet. The Review page offers some.</source>
        <translation>Les questions viennent des contraintes, et il n’y en a pas encore. La page Revue en propose.</translation>
    </message>
    <message>
        <source>There are answers from an earlier interview. They are read when you go on.</source>
        <translation>Il y a des réponses d’un entretien précédent. Elles sont lues quand vous poursuivez.</translation>
    </message>
    <message numerus="yes">
        <source>Plain questions, one at a time, about %Ln {gap|gaps} in what is known. Each answer is saved at once in a file of its own, and your files stay as they are.</source>
        <translation>
            <numerusform>Des questions simples, une à la fois, sur %Ln lacune dans ce que l’on sait. Chaque réponse est aussitôt enregistrée dans un fichier à part, et vos fichiers restent tels quels.</numerusform>
            <numerusform>Des questions simples, une à la fois, sur %Ln lacunes dans ce que l’on sait. Chaque réponse est aussitôt enregistrée dans un fichier à part, et vos fichiers restent tels quels.</numerusform>
        </translation>
    </message>
    <message>
        <source>Left out, or doubtful</source>
        <translation>Écarté, ou douteux</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>non connu</translation>
    </message>
    <message>
        <source>Clashes that they would cause</source>
        <translation>Conflits qu’elles causeraient</translation>
    </message>
    <message>
        <source>Violations that they would cause</source>
        <translation>Violations qu’elles causeraient</translation>
    </message>
    <message>
        <source>Answers in %1</source>
        <translation>Réponses dans %1</translation>
    </message>
    <message>
        <source>Reading the sheet…</source>
        <translation>Lecture de la feuille…</translation>
    </message>
    <message>
        <source>Take the answers</source>
        <translation>Prendre les réponses</translation>
    </message>
    <message>
        <source>Reading the sheet</source>
        <translation>Lecture de la feuille</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {row|rows} can be taken</source>
        <translation>
            <numerusform>%Ln ligne peut être prise</numerusform>
            <numerusform>%Ln lignes peuvent être prises</numerusform>
        </translation>
    </message>
    <message>
        <source>questions</source>
        <translation>questions</translation>
    </message>
    <message>
        <source>Read a filled-in sheet</source>
        <translation>Lire une feuille remplie</translation>
    </message>
    <message>
        <source>Sheets (*.csv *.tsv *.txt);;All files (*)</source>
        <translation>Feuilles (*.csv *.tsv *.txt);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Suggested constraints</source>
        <translation>Contraintes suggérées</translation>
    </message>
    <message>
        <source>Looking for habits in the data</source>
        <translation>Recherche de régularités dans les données</translation>
    </message>
    <message>
        <source>Nothing to suggest. It takes a class with at least five instances, four in five of which have a property that no constraint asks for.</source>
        <translation>Rien à suggérer. Il faut une classe d’au moins cinq instances, dont quatre sur cinq ont une propriété qu’aucune contrainte n’exige.</translation>
    </message>
    <message>
        <source>What nearly all instances of a class have, and no constraint asks for. These are the best supported; more follow as you accept them.</source>
        <translation>Ce qu’ont presque toutes les instances d’une classe, et qu’aucune contrainte n’exige. Voici les mieux étayées&#xa0;; d’autres suivront à mesure que vous les acceptez.</translation>
    </message>
    <message>
        <source>What nearly all instances of a class have, and no constraint asks for.</source>
        <translation>Ce qu’ont presque toutes les instances d’une classe, et qu’aucune contrainte n’exige.</translation>
    </message>
    <message>
        <source>No exceptions.</source>
        <translation>Aucune exception.</translation>
    </message>
    <message>
        <source>Exceptions: %1.</source>
        <translation>Exceptions&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Make this a constraint</source>
        <translation>En faire une contrainte</translation>
    </message>
    <message>
        <source>This is no longer a violation.</source>
        <translation>Ce n’est plus une violation.</translation>
    </message>
    <message>
        <source>This is no longer waived.</source>
        <translation>Il n’y a plus de dérogation.</translation>
    </message>
    <message>
        <source>Another record waives this too, or the waiver is in a file that is read after %1. Remove it there.</source>
        <translation>Un autre enregistrement y déroge aussi, ou la dérogation est dans un fichier lu après %1. Retirez-la là-bas.</translation>
    </message>
    <message>
        <source>%1 more…</source>
        <translation>%1 de plus…</translation>
    </message>
    <message>
        <source>nothing forbidden was found</source>
        <translation>rien d’interdit n’a été trouvé</translation>
    </message>
    <message>
        <source>it checks nothing</source>
        <translation>elle ne vérifie rien</translation>
    </message>
    <message>
        <source>the worst %1 of %2</source>
        <translation>les %1 pires sur %2</translation>
    </message>
    <message>
        <source>%1 of %2 constraints</source>
        <translation>%1 contraintes sur %2</translation>
    </message>
    <message>
        <source>Remove this filter</source>
        <translation>Retirer ce filtre</translation>
    </message>
    <message numerus="yes">
        <source>%n {import is|imports are} missing.</source>
        <translation>
            <numerusform>Il manque %n import.</numerusform>
            <numerusform>Il manque %n imports.</numerusform>
        </translation>
    </message>
    <message>
        <source>How descriptive and prescriptive constraints are read</source>
        <translation>Comment sont lues les contraintes descriptives et prescriptives</translation>
    </message>
    <message>
        <source>As written</source>
        <translation>Telle quelle</translation>
    </message>
    <message>
        <source>As descriptive</source>
        <translation>Descriptive</translation>
    </message>
    <message>
        <source>As prescriptive</source>
        <translation>Prescriptive</translation>
    </message>
    <message>
        <source>Each constraint in its own mode</source>
        <translation>Chaque contrainte dans son propre mode</translation>
    </message>
    <message>
        <source>What the ontology implies is enough</source>
        <translation>Ce qu’implique l’ontologie suffit</translation>
    </message>
    <message>
        <source>Only what someone has stated counts</source>
        <translation>Seul compte ce que quelqu’un a déclaré</translation>
    </message>
    <message>
        <source>Read constraints</source>
        <translation>Lecture</translation>
    </message>
    <message>
        <source>Read c&amp;onstraints</source>
        <translation>&amp;Lecture des contraintes</translation>
    </message>
    <message>
        <source>The reasoner, which decides what is inferred</source>
        <translation>Le raisonneur, qui décide de ce qui est inféré</translation>
    </message>
    <message>
        <source>Only what is asserted</source>
        <translation>Seulement ce qui est asserté</translation>
    </message>
    <message>
        <source>Subclasses, sub-properties, domains and ranges</source>
        <translation>Sous-classes, sous-propriétés, domaines et codomaines</translation>
    </message>
    <message>
        <source>Built in: complete for OWL 2 RL, EL and QL</source>
        <translation>Intégré&#xa0;: complet pour OWL 2 RL, EL et QL</translation>
    </message>
    <message>
        <source>All of OWL 2 DL, by Konclude</source>
        <translation>Tout OWL 2 DL, par Konclude</translation>
    </message>
    <message>
        <source>Reasoner</source>
        <translation>Raisonneur</translation>
    </message>
    <message>
        <source>&amp;Reasoner</source>
        <translation>&amp;Raisonneur</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>Limite de temps</translation>
    </message>
    <message>
        <source>Ope&amp;n world</source>
        <translation>Mon&amp;de ouvert</translation>
    </message>
    <message>
        <source>An expression is met only by being entailed as a whole. It needs the DL reasoner.</source>
        <translation>Une expression n’est satisfaite que si elle est impliquée en entier. Exige le raisonneur DL.</translation>
    </message>
    <message>
        <source>&amp;Time limit…</source>
        <translation>Limite de &amp;temps…</translation>
    </message>
    <message>
        <source>L&amp;eave out imported terms</source>
        <translation>Écarter les termes &amp;importés</translation>
    </message>
    <message>
        <source>&amp;Look up identifiers on the web</source>
        <translation>Consulter les identi&amp;fiants sur le web</translation>
    </message>
    <message>
        <source>For the constraints that ask for valid identifiers</source>
        <translation>Pour les contraintes qui exigent des identifiants valides</translation>
    </message>
    <message>
        <source>Compare with a &amp;baseline…</source>
        <translation>&amp;Comparer à une référence…</translation>
    </message>
    <message>
        <source>Compare with an earlier JSON report</source>
        <translation>Comparer à un rapport JSON antérieur</translation>
    </message>
    <message>
        <source>Stop co&amp;mparing</source>
        <translation>&amp;Ne plus comparer</translation>
    </message>
    <message>
        <source>Use the ontology’s restriction&amp;s as constraints</source>
        <translation>Prendre les restrictions de l’&amp;ontologie pour contraintes</translation>
    </message>
    <message>
        <source>Read and check &amp;again</source>
        <translation>Relire et &amp;vérifier</translation>
    </message>
    <message>
        <source>Constraints as SH&amp;ACL shapes…</source>
        <translation>Contraintes en &amp;formes SHACL…</translation>
    </message>
    <message>
        <source>Constraints in &amp;RDF-CV…</source>
        <translation>Contraintes en RDF-C&amp;V…</translation>
    </message>
    <message>
        <source>Constraints as SPARQ&amp;L queries…</source>
        <translation>Contraintes en requêtes SPARQ&amp;L…</translation>
    </message>
    <message>
        <source>What the export loses</source>
        <translation>Ce que perd l’export</translation>
    </message>
    <message>
        <source>The file starts with the whole list.</source>
        <translation>Le fichier commence par la liste entière, en anglais.</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Fichiers &amp;récents</translation>
    </message>
    <message>
        <source>Open an exa&amp;mple</source>
        <translation>Ouvrir &amp;un exemple</translation>
    </message>
    <message>
        <source>&amp;Add files…</source>
        <translation>Ajou&amp;ter des fichiers…</translation>
    </message>
    <message>
        <source>Add a file as &amp;integrity constraints…</source>
        <translation>Ajouter un fichier de contraintes d’&amp;intégrité…</translation>
    </message>
    <message>
        <source>Add a file as S&amp;HACL shapes…</source>
        <translation>Ajouter un fichier de formes S&amp;HACL…</translation>
    </message>
    <message>
        <source>Connec&amp;t to a store…</source>
        <translation>Se &amp;connecter à un entrepôt…</translation>
    </message>
    <message>
        <source>Show the open &amp;files…</source>
        <translation>&amp;Afficher les fichiers ouverts…</translation>
    </message>
    <message>
        <source>&amp;Close the files</source>
        <translation>&amp;Fermer les fichiers</translation>
    </message>
    <message>
        <source>&amp;Disconnect from the store</source>
        <translation>Se &amp;déconnecter de l’entrepôt</translation>
    </message>
    <message>
        <source>A museum collection</source>
        <translation>Une collection de musée</translation>
    </message>
    <message>
        <source>Works, artists and loans, with constraints of every kind and gaps to find.</source>
        <translation>Des œuvres, des artistes et des prêts, avec des contraintes de toute sorte et des lacunes à trouver.</translation>
    </message>
    <message>
        <source>A family</source>
        <translation>Une famille</translation>
    </message>
    <message>
        <source>Two people and one constraint: what is stated, and what is only implied.</source>
        <translation>Deux personnes et une contrainte&#xa0;: ce qui est déclaré, et ce qui est seulement implicite.</translation>
    </message>
    <message>
        <source>The server sent nothing for %1.</source>
        <translation>Le serveur n’a rien envoyé pour %1.</translation>
    </message>
    <message>
        <source>In OWL 2 %1</source>
        <translation>Dans OWL 2 %1</translation>
    </message>
    <message numerus="yes">
        <source>Outside OWL 2 %1, for %Ln {reason|reasons}</source>
        <translation>
            <numerusform>Hors d’OWL 2 %1, pour %Ln raison</numerusform>
            <numerusform>Hors d’OWL 2 %1, pour %Ln raisons</numerusform>
        </translation>
    </message>
    <message>
        <source>There are none.</source>
        <translation>Il n’y en a pas.</translation>
    </message>
    <message>
        <source>Outside OWL 2 DL</source>
        <translation>Hors d’OWL 2 DL</translation>
    </message>
    <message>
        <source>checked in %1 ms</source>
        <translation>vérifié en %1 ms</translation>
    </message>
    <message>
        <source>checked in %1 s</source>
        <translation>vérifié en %1 s</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {file|files}</source>
        <translation>
            <numerusform>%Ln fichier</numerusform>
            <numerusform>%Ln fichiers</numerusform>
        </translation>
    </message>
    <message>
        <source>in the store at %1</source>
        <translation>dans l’entrepôt %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {axiom|axioms} partly used</source>
        <translation>
            <numerusform>%Ln axiome utilisé en partie</numerusform>
            <numerusform>%Ln axiomes utilisés en partie</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {warning|warnings}</source>
        <translation>
            <numerusform>%Ln avertissement</numerusform>
            <numerusform>%Ln avertissements</numerusform>
        </translation>
    </message>
    <message>
        <source>Connect to a store</source>
        <translation>Se connecter à un entrepôt</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>facultatif</translation>
    </message>
    <message>
        <source>Query endpoint</source>
        <translation>Point d’accès</translation>
    </message>
    <message>
        <source>Graph</source>
        <translation>Graphe</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Utilisateur</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Mot de passe</translation>
    </message>
    <message>
        <source>never saved</source>
        <translation>jamais enregistré</translation>
    </message>
    <message>
        <source>The open files give the ontology and the constraints, and the store gives the data. It is only read. The warnings say which reasoning it could not do.</source>
        <translation>Les fichiers ouverts donnent l’ontologie et les contraintes, et l’entrepôt donne les données. Il est seulement lu. Les avertissements disent quel raisonnement il n’a pas pu faire.</translation>
    </message>
    <message>
        <source>&amp;Connect</source>
        <translation>&amp;Se connecter</translation>
    </message>
    <message>
        <source>T&amp;heme</source>
        <translation>&amp;Thème</translation>
    </message>
    <message>
        <source>As the &amp;system</source>
        <translation>Comme &amp;le système</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Clair</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Sombre</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {match|matches}</source>
        <translation>
            <numerusform>%Ln résultat</numerusform>
            <numerusform>%Ln résultats</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {instance|instances}</source>
        <translation>
            <numerusform>%Ln instance</numerusform>
            <numerusform>%Ln instances</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Langue</translation>
    </message>
    <message>
        <source>passes</source>
        <translation>satisfaite</translation>
    </message>
    <message>
        <source>Stated, or only implied?</source>
        <translation>Déclaré, ou seulement implicite&#xa0;?</translation>
    </message>
    <message>
        <source>An axiom lets the reasoner conclude things. A constraint only checks: nothing is concluded from it. A descriptive constraint may be met by inference, a prescriptive one only by what someone has stated. Both find their objects with full reasoning.</source>
        <translation>Un axiome permet au raisonneur de tirer des conclusions. Une contrainte ne fait que vérifier&#xa0;: rien n’en est déduit. Une contrainte descriptive peut être satisfaite par inférence, une contrainte prescriptive seulement par ce que quelqu’un a déclaré. Toutes deux trouvent leurs objets avec tout le raisonnement.</translation>
    </message>
    <message>
        <source>Take the constraint that every person has a parent:</source>
        <translation>Prenons la contrainte que toute personne a un parent&#xa0;:</translation>
    </message>
    <message>
        <source>Someone has stated who Ann’s parent is</source>
        <translation>Quelqu’un a déclaré qui est le parent d’Ann</translation>
    </message>
    <message>
        <source>An axiom implies that Tom has a parent</source>
        <translation>Un axiome implique que Tom a un parent</translation>
    </message>
    <message>
        <source>Nothing is known of Sam’s parents</source>
        <translation>On ne sait rien des parents de Sam</translation>
    </message>
    <message>
        <source>Choose prescriptive to find what people have yet to enter, and descriptive to find what the ontology cannot tell at all.</source>
        <translation>Choisissez le mode prescriptif pour trouver ce qu’il reste à saisir, et le mode descriptif pour trouver ce que l’ontologie ne sait pas du tout.</translation>
    </message>
    <message>
        <source>Other words</source>
        <translation>Autres mots</translation>
    </message>
    <message>
        <source>What is known about known individuals meets it.</source>
        <translation>Ce que l’on sait d’individus connus la satisfait.</translation>
    </message>
    <message>
        <source>Nothing may match it.</source>
        <translation>Rien ne doit y correspondre.</translation>
    </message>
    <message>
        <source>It has no violation.</source>
        <translation>N’a aucune violation.</translation>
    </message>
    <message>
        <source>Each of its violations would pass by inference.</source>
        <translation>Chacune de ses violations serait levée par inférence.</translation>
    </message>
    <message>
        <source>Something is missing, wrong or forbidden.</source>
        <translation>Quelque chose manque, est erroné ou est interdit.</translation>
    </message>
    <message>
        <source>Tab moves from one control to the next, and the arrow keys move within a list, a chart or the diagram. Alt opens the menus.</source>
        <translation>Tab passe d’un contrôle au suivant, et les flèches servent à se déplacer dans une liste, un graphique ou le diagramme. Alt ouvre les menus.</translation>
    </message>
    <message>
        <source>A workbench for ontology quality.</source>
        <translation>Un atelier pour la qualité des ontologies.</translation>
    </message>
    <message>
        <source>It is free software, under the GNU General Public License, version 3 or later.</source>
        <translation>C’est un logiciel libre, sous la GNU General Public License, version 3 ou ultérieure.</translation>
    </message>
    <message>
        <source>The French and German texts were translated by a language model.</source>
        <translation>Les textes français et allemands ont été traduits par un modèle de langage.</translation>
    </message>
    <message>
        <source>&amp;Descriptive and prescriptive</source>
        <translation>&amp;Descriptif et prescriptif</translation>
    </message>
    <message>
        <source>&amp;Keyboard shortcuts</source>
        <translation>&amp;Raccourcis clavier</translation>
    </message>
    <message>
        <source>&amp;About Ontogauge</source>
        <translation>À &amp;propos d’Ontogauge</translation>
    </message>
    <message>
        <source>%1: %2 (%3)</source>
        <translation>%1&#xa0;: %2 (%3)</translation>
    </message>
    <message>
        <source>--output names the baseline %1. To renew it, write JSON, without --summary.</source>
        <translation>--output désigne la référence %1. Pour la renouveler, écrivez du JSON, sans --summary.</translation>
    </message>
    <message>
        <source>This baseline cannot be read, so it is replaced without a comparison.</source>
        <translation>Cette référence est illisible&#xa0;: elle est remplacée sans comparaison.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {thing was|things were} not checked, which --strict does not allow.</source>
        <translation>
            <numerusform>%Ln élément n’a pas été vérifié, ce que --strict n’admet pas.</numerusform>
            <numerusform>%Ln éléments n’ont pas été vérifiés, ce que --strict n’admet pas.</numerusform>
        </translation>
    </message>
    <message>
        <source>If anything given was not checked, show the list of it at once.</source>
        <translation>Si un élément fourni n’a pas été vérifié, en afficher aussitôt la liste.</translation>
    </message>
    <message>
        <source>Exit with 2 if anything given was not checked, such as a missing import, a constraint that was not run, or one that matches no object.</source>
        <translation>Sortir avec le code 2 si un élément fourni n’a pas été vérifié, comme un import manquant, une contrainte non exécutée ou une contrainte à laquelle aucun objet ne correspond.</translation>
    </message>
    <message numerus="yes">
        <source>The same goes for %Ln more {place|places}, which the JSON report lists.</source>
        <translation>
            <numerusform>Il en va de même à %Ln autre endroit, que liste le rapport JSON.</numerusform>
            <numerusform>Il en va de même à %Ln autres endroits, que liste le rapport JSON.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {thing was|things were} not checked. See the list at the end.</source>
        <translation>
            <numerusform>%Ln élément n’a pas été vérifié. Voir la liste à la fin.</numerusform>
            <numerusform>%Ln éléments n’ont pas été vérifiés. Voir la liste à la fin.</numerusform>
        </translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>Non vérifié</translation>
    </message>
    <message>
        <source>GitLab cannot read a JUnit file of 30 MB, so the %1 least urgent findings are only counted. The JSON report lists them all.</source>
        <translation>GitLab ne peut pas lire un fichier JUnit de 30 Mo&#xa0;: les %1 constats les moins urgents sont seulement comptés. Le rapport JSON les liste tous.</translation>
    </message>
    <message>
        <source>GitHub rejects SARIF with over %1 results, so the least urgent of the %2 are left out. The JSON report lists them all.</source>
        <translation>GitHub refuse un SARIF de plus de %1 résultats&#xa0;: les moins urgents des %2 sont écartés. Le rapport JSON les liste tous.</translation>
    </message>
    <message>
        <source>GitHub shows only %1 of these results.</source>
        <translation>GitHub n’affiche que %1 de ces résultats.</translation>
    </message>
    <message>
        <source>Something that was given was not checked.</source>
        <translation>Un élément fourni n’a pas été vérifié.</translation>
    </message>
    <message numerus="yes">
        <source>Not checked: %Ln {thing|things}, which the warnings name</source>
        <translation>
            <numerusform>Non vérifié&#xa0;: %Ln élément, que nomment les avertissements</numerusform>
            <numerusform>Non vérifiés&#xa0;: %Ln éléments, que nomment les avertissements</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n {constraint|constraints} may have wrong verdicts, as the reasoner could not decide whether implied values meet {it|them}.</source>
        <translation>
            <numerusform>%n contrainte peut avoir des verdicts faux, car le raisonneur n’a pas pu décider si des valeurs implicites y satisfont.</numerusform>
            <numerusform>%n contraintes peuvent avoir des verdicts faux, car le raisonneur n’a pas pu décider si des valeurs implicites y satisfont.</numerusform>
        </translation>
    </message>
    <message>
        <source>The pattern &quot;%1&quot; looks behind with no limit. In a look-behind, write a count such as {0,100} for * or +, and use no back-reference.</source>
        <translation>Le motif &quot;%1&quot; regarde en arrière sans limite. Dans une assertion arrière, écrivez un nombre de répétitions comme {0,100} au lieu de * ou +, et n’utilisez pas de référence arrière.</translation>
    </message>
    <message>
        <source>The pattern &quot;%1&quot; takes too many steps on the text &quot;%2&quot;, so it is not known whether it matches. Rewrite it with no repetition inside another, or with no look-ahead, look-behind or back-reference.</source>
        <translation>Le motif &quot;%1&quot; demande trop d’étapes sur le texte &quot;%2&quot;&#xa0;: on ne sait donc pas s’il correspond. Réécrivez-le sans répétitions imbriquées, ou sans assertion avant ou arrière ni référence arrière.</translation>
    </message>
    <message>
        <source>Write a character&apos;s number in hexadecimal, as in \x41, \u00e9 or \x{1F600}.</source>
        <translation>Écrivez le numéro d’un caractère en hexadécimal, comme dans \x41, \u00e9 ou \x{1F600}.</translation>
    </message>
    <message>
        <source>Name a Unicode character, as in \N{DEGREE SIGN}.</source>
        <translation>Nommez un caractère Unicode, comme dans \N{DEGREE SIGN}.</translation>
    </message>
    <message>
        <source>Patterns have no such escape. Write the character itself, with no backslash.</source>
        <translation>Les motifs n’ont pas cet échappement. Écrivez le caractère lui-même, sans barre oblique inverse.</translation>
    </message>
    <message>
        <source>This refers to a group that does not come before it.</source>
        <translation>Ceci renvoie à un groupe qui ne le précède pas.</translation>
    </message>
    <message>
        <source>This kind of group is not supported. After “(?” may come =, !, &lt;=, &lt;!, &gt;, a colon, a name in &lt; and &gt;, or the flags i, m, s and x.</source>
        <translation>Ce type de groupe n’est pas pris en charge. Après «&#xa0;(?&#xa0;» peuvent venir =, !, &lt;=, &lt;!, &gt;, un deux-points, un nom entre &lt; et &gt;, ou les options i, m, s et x.</translation>
    </message>
    <message>
        <source>The files for the DL reasoner cannot be made in memory: %1.</source>
        <translation>Impossible de créer en mémoire les fichiers du raisonneur DL&#xa0;: %1.</translation>
    </message>
    <message>
        <source>To suppose that %1 is the same as %2 leads to a contradiction.</source>
        <translation>Cette supposition mène à une contradiction&#xa0;: %1 est identique à %2.</translation>
    </message>
    <message>
        <source>Konclude failed or ran out of time in the search for the statements at fault, which has got down to %1 of them.</source>
        <translation>Konclude a échoué ou manqué de temps en cherchant les énoncés en cause. Leur nombre a été ramené à %1.</translation>
    </message>
    <message>
        <source>part of the contradiction: %1</source>
        <translation>fait partie de la contradiction&#xa0;: %1</translation>
    </message>
    <message>
        <source>Nothing was checked: the chosen classes, or leaving out imported terms, leave no object that a constraint applies to.</source>
        <translation>Rien n’a été vérifié&#xa0;: avec les classes choisies, ou sans les termes importés, il ne reste aucun objet auquel une contrainte s’applique.</translation>
    </message>
    <message>
        <source>This shape checks nothing, as the data has none of its targets.</source>
        <translation>Cette forme ne vérifie rien, car les données n’ont aucune de ses cibles.</translation>
    </message>
    <message>
        <source>This file was given as SHACL shapes, but it has none.</source>
        <translation>Ce fichier a été fourni comme formes SHACL, mais il n’en a aucune.</translation>
    </message>
    <message>
        <source>This file was given as integrity constraints, but it has no axiom to check.</source>
        <translation>Ce fichier a été fourni comme contraintes d’intégrité, mais il n’a aucun axiome à vérifier.</translation>
    </message>
    <message>
        <source>This shape checks nothing: it has no target, and no shape with a target uses it.</source>
        <translation>Cette forme ne vérifie rien&#xa0;: elle n’a pas de cible, et aucune forme ayant une cible ne l’utilise.</translation>
    </message>
    <message>
        <source>%1 is used as a shape, but no file says what it requires.</source>
        <translation>%1 sert de forme, mais aucun fichier ne dit ce qu’elle exige.</translation>
    </message>
    <message>
        <source>sh:%1 checks nothing here, as this shape has no sh:%2.</source>
        <translation>sh:%1 ne vérifie rien ici, car cette forme n’a pas de sh:%2.</translation>
    </message>
    <message>
        <source>sh:%1 has no effect with the value 1. Write true.</source>
        <translation>sh:%1 n’a aucun effet avec la valeur 1. Écrivez true.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; is not the namespace of SHACL, so these shapes were not checked. Write “@prefix sh: &lt;%2&gt; .”</source>
        <translation>&lt;%1&gt; n’est pas l’espace de noms de SHACL&#xa0;: ces formes n’ont pas été vérifiées. Écrivez «&#xa0;@prefix sh: &lt;%2&gt; .&#xa0;»</translation>
    </message>
    <message>
        <source>The condition holds only because %1 has no value for %2.</source>
        <translation>La condition n’est satisfaite que parce que %1 n’a aucune valeur de %2.</translation>
    </message>
    <message>
        <source>%1 has no value for %2, so there was nothing to test.</source>
        <translation>%1 n’a aucune valeur de %2&#xa0;: il n’y avait rien à vérifier.</translation>
    </message>
    <message>
        <source>its redirects do not end</source>
        <translation>ses redirections ne finissent pas</translation>
    </message>
    <message>
        <source>The store renames its blank nodes in each answer, and limits an answer&apos;s rows. So a blank node may be counted more than once, and waivers and baselines cannot tell it from another. Raise the store&apos;s limit.</source>
        <translation>L’entrepôt renomme ses nœuds anonymes dans chaque réponse et limite les lignes d’une réponse. Un nœud anonyme peut donc être compté plusieurs fois, et les dérogations et les références ne peuvent pas le distinguer d’un autre. Augmentez la limite de l’entrepôt.</translation>
    </message>
    <message>
        <source>the standard&apos;s way to compare literals</source>
        <translation>la manière normalisée de comparer les littéraux</translation>
    </message>
    <message>
        <source>The store does not keep the datatype %1.</source>
        <translation>L’entrepôt ne conserve pas le type de données %1.</translation>
    </message>
    <message>
        <source>Its query would list more individuals than a store takes.</source>
        <translation>Sa requête énumérerait plus d’individus qu’un entrepôt n’en accepte.</translation>
    </message>
    <message>
        <source>It reads blank nodes, which this store does not tell apart.</source>
        <translation>Elle lit des nœuds anonymes, que cet entrepôt ne distingue pas.</translation>
    </message>
    <message>
        <source>The store&apos;s system graphs are counted as data. Name the graph to check.</source>
        <translation>Les graphes système de l’entrepôt sont comptés comme des données. Indiquez le graphe à vérifier.</translation>
    </message>
    <message>
        <source>never asked for the password, and shows no statements without it. Give the address at which it takes logins.</source>
        <translation>n’a jamais demandé le mot de passe et ne montre aucun énoncé sans lui. Indiquez l’adresse à laquelle il accepte les connexions.</translation>
    </message>
    <message>
        <source>The store never asked for the password, so only the data that anyone may read was checked.</source>
        <translation>L’entrepôt n’a jamais demandé le mot de passe&#xa0;: seules les données lisibles par tous ont été vérifiées.</translation>
    </message>
    <message>
        <source>The store has no statements in the graph %1. Is its name right, and may you read it?</source>
        <translation>L’entrepôt n’a pas d’énoncés dans le graphe %1. Son nom est-il correct, et avez-vous le droit de le lire&#xa0;?</translation>
    </message>
    <message>
        <source>The store ignores the choice of a graph, so its default graph was checked instead of %1.</source>
        <translation>L’entrepôt ignore le choix d’un graphe&#xa0;: son graphe par défaut a été vérifié à la place de %1.</translation>
    </message>
    <message>
        <source>the standard&apos;s reading of the pattern “%1”</source>
        <translation>la lecture normalisée du motif «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>the values of %1 that are written with another datatype</source>
        <translation>les valeurs de %1 écrites avec un autre type de données</translation>
    </message>
    <message>
        <source>the comparison of a date with a date and time</source>
        <translation>la comparaison d’une date avec une date et heure</translation>
    </message>
    <message>
        <source>The verdicts of “%1” may be wrong: the reasoner could not decide whether implied values meet it.</source>
        <translation>Les verdicts de «&#xa0;%1&#xa0;» peuvent être faux&#xa0;: le raisonneur n’a pas pu décider si des valeurs implicites y satisfont.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln of them {matches|match} only because there is no value for %1.</source>
        <translation>
            <numerusform>%Ln d’entre eux ne correspond que faute de valeur de %1.</numerusform>
            <numerusform>%Ln d’entre eux ne correspondent que faute de valeur de %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln of them {passes|pass} with no value for %1 to test.</source>
        <translation>
            <numerusform>%Ln d’entre eux est conforme sans aucune valeur de %1 à vérifier.</numerusform>
            <numerusform>%Ln d’entre eux sont conformes sans aucune valeur de %1 à vérifier.</numerusform>
        </translation>
    </message>
    <message>
        <source>and both have a value</source>
        <translation>et les deux ont une valeur</translation>
    </message>
    <message>
        <source>Without this, the comparison also holds of whatever has nothing to compare.</source>
        <translation>Sinon, la comparaison est aussi vraie de tout ce qui n’a rien à comparer.</translation>
    </message>
    <message>
        <source>Other warnings</source>
        <translation>Autres avertissements</translation>
    </message>
    <message numerus="yes">
        <source>%Ln not checked</source>
        <translation>
            <numerusform>%Ln non vérifié</numerusform>
            <numerusform>%Ln non vérifiés</numerusform>
        </translation>
    </message>
    <message>
        <source>The text and JSON reports of check have the list.</source>
        <translation>Les rapports texte et JSON de check en donnent la liste.</translation>
    </message>
    <message>
        <source>Konclude does not decide all that OWL can say.</source>
        <translation>Konclude ne décide pas tout ce qu’OWL peut exprimer.</translation>
    </message>
    <message>
        <source>--reasoner dl uses more of OWL 2 DL.</source>
        <translation>--reasoner dl utilise davantage d’OWL 2 DL.</translation>
    </message>
    <message>
        <source>Read strictly as turtle, ntriples, nquads, trig, rdfxml, jsonld, owlxml, functional, manchester or obo. By default the content tells.</source>
        <translation>Lire strictement comme turtle, ntriples, nquads, trig, rdfxml, jsonld, owlxml, functional, manchester ou obo. Par défaut, le contenu en décide.</translation>
    </message>
    <message>
        <source>Where the JSON-LD context with this URL is. Repeatable.</source>
        <translation>Où se trouve le contexte JSON-LD qui a cette URL. Répétable.</translation>
    </message>
    <message>
        <source>--context takes URL=FILE, with a file that exists, not “%1”.</source>
        <translation>--context attend URL=FICHIER, avec un fichier qui existe, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The catalog %1 puts it at %2, which is not a JSON-LD context.</source>
        <translation>Le catalogue %1 le place dans %2, qui n’est pas un contexte JSON-LD.</translation>
    </message>
    <message>
        <source>%1 has a fitting name, but it is taken for the context &lt;%2&gt;.</source>
        <translation>%1 porte un nom qui convient, mais il est pris pour le contexte &lt;%2&gt;.</translation>
    </message>
    <message>
        <source>This is OBO Graphs JSON, which leaves out axioms and is not read. Open the ontology’s .obo or .owl file.</source>
        <translation>C’est du JSON OBO Graphs, qui omet des axiomes et n’est pas lu. Ouvrez le fichier .obo ou .owl de l’ontologie.</translation>
    </message>
    <message>
        <source>This is JSON, but not JSON-LD: it has no &quot;@context&quot; that says which IRIs its keys stand for. Add one, or check that it is the right file.</source>
        <translation>C’est du JSON, mais pas du JSON-LD&#xa0;: aucun &quot;@context&quot; ne dit quels IRI ses clés désignent. Ajoutez-en un, ou vérifiez que c’est le bon fichier.</translation>
    </message>
    <message>
        <source>Put its file there, or name the file with --context %1=FILE.</source>
        <translation>Placez-y son fichier, ou indiquez le fichier avec --context %1=FICHIER.</translation>
    </message>
    <message>
        <source>Nothing is fetched by itself. Save a copy as %1 beside this file, or name the copy with --context %2=FILE or in the catalog.</source>
        <translation>Rien n’est téléchargé automatiquement. Enregistrez une copie sous le nom %1 à côté de ce fichier, ou indiquez la copie avec --context %2=FICHIER ou dans le catalogue.</translation>
    </message>
    <message>
        <source>An axiom of OWL cannot be about a triple term.</source>
        <translation>Un axiome OWL ne peut pas porter sur un terme triplet.</translation>
    </message>
    <message>
        <source>%1 is a triple term where a class is needed.</source>
        <translation>%1 est un terme triplet là où il faut une classe.</translation>
    </message>
    <message>
        <source>OWL 2 %1 has no triple terms or reifiers. Annotate an axiom with owl:Axiom instead.</source>
        <translation>OWL 2 %1 n’a ni termes triplets ni réificateurs. Annotez plutôt un axiome avec owl:Axiom.</translation>
    </message>
    <message>
        <source>DisjointClasses has only one class. As in the OWL API, that class is taken to be disjoint with itself, so it can have no instances.</source>
        <translation>DisjointClasses n’a qu’une classe. Comme dans l’OWL API, elle est tenue pour disjointe d’elle-même et ne peut donc avoir aucune instance.</translation>
    </message>
    <message>
        <source>%1 has fewer operands than OWL 2 allows. The OWL API writes this, so it is read, but other tools may refuse it.</source>
        <translation>%1 a moins d’opérandes que ne le permet OWL 2. L’OWL API l’écrit ainsi, c’est donc lu, mais d’autres outils peuvent le refuser.</translation>
    </message>
    <message>
        <source>The prefix &quot;%1:&quot; of %2 is not declared. Add a Prefix for it at the top of the file. It usually stands for &lt;%3&gt;.</source>
        <translation>Le préfixe &quot;%1:&quot; de %2 n’est pas déclaré. Ajoutez un Prefix pour lui en tête du fichier. Il désigne d’ordinaire &lt;%3&gt;.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; is no IRI. The OWL API writes a blank node like this where OWL 2 needs a name, so it is read as one wherever RDF allows that.</source>
        <translation>&lt;%1&gt; n’est pas un IRI. L’OWL API écrit ainsi un nœud anonyme là où OWL 2 exige un nom&#xa0;; il est donc lu comme tel partout où RDF le permet.</translation>
    </message>
    <message>
        <source>A language tag has hyphens, not underscores, so %1 is read as %2.</source>
        <translation>Une étiquette de langue a des traits d’union, pas des tirets bas&#xa0;; %1 est donc lu comme %2.</translation>
    </message>
    <message>
        <source>A prefixed name cannot hold &quot;%1&quot;. As in the OWL API, all of %2 is read as one name, but other tools may refuse it. Write its IRI in full.</source>
        <translation>Un nom préfixé ne peut pas contenir &quot;%1&quot;. Comme dans l’OWL API, %2 est lu en entier comme un seul nom, mais d’autres outils peuvent le refuser. Écrivez son IRI en entier.</translation>
    </message>
    <message>
        <source>The last letter of &quot;%1&quot; is no part of an xsd:float. As in the OWL API, it is left out.</source>
        <translation>La dernière lettre de &quot;%1&quot; ne fait pas partie d’un xsd:float. Comme dans l’OWL API, elle est omise.</translation>
    </message>
    <message>
        <source>Only axioms are read from embedded functional syntax. Move this import or annotation to the header of the file.</source>
        <translation>Seuls les axiomes sont lus dans la syntaxe fonctionnelle incorporée. Déplacez cet import ou cette annotation dans l’en-tête du fichier.</translation>
    </message>
    <message>
        <source>The values of the partition come here, in square brackets.</source>
        <translation>Les valeurs de la partition viennent ici, entre crochets.</translation>
    </message>
    <message>
        <source>This mixes classes or individuals with datatypes or values. A data range with “and” or “or” goes in brackets, as in: age some (xsd:integer or xsd:string)</source>
        <translation>Ceci mêle des classes ou des individus à des types de données ou des valeurs. Une plage de données avec «&#xa0;and&#xa0;» ou «&#xa0;or&#xa0;» se met entre parenthèses, par exemple&#xa0;: age some (xsd:integer or xsd:string)</translation>
    </message>
    <message>
        <source>A class is needed here, and this is a data range.</source>
        <translation>Il faut ici une classe, et ceci est une plage de données.</translation>
    </message>
    <message>
        <source>A datatype or a data range is needed here, and this is a class expression.</source>
        <translation>Il faut ici un type ou une plage de données, et ceci est une expression de classe.</translation>
    </message>
    <message>
        <source>No frame or import settles the kind of these names, so they are read as built-ins of a rule: %1. Add a frame for any that is a class or a property.</source>
        <translation>Aucun cadre ni import ne fixe la nature de ces noms&#xa0;; ils sont donc lus comme des fonctions intégrées d’une règle&#xa0;: %1. Ajoutez un cadre pour chacun qui est une classe ou une propriété.</translation>
    </message>
    <message>
        <source>No frame or import settles the kind of these names, so they are read as classes: %1. Add a Datatype: frame for any that is a datatype.</source>
        <translation>Aucun cadre ni import ne fixe la nature de ces noms&#xa0;; ils sont donc lus comme des classes&#xa0;: %1. Ajoutez un cadre Datatype: pour chacun qui est un type de données.</translation>
    </message>
    <message>
        <source>No frame or import settles the kind of these names, so they are read as object properties: %1. Add a DataProperty: frame for any that is a data property.</source>
        <translation>Aucun cadre ni import ne fixe la nature de ces noms&#xa0;; ils sont donc lus comme des propriétés d’objet&#xa0;: %1. Ajoutez un cadre DataProperty: pour chacun qui est une propriété de données.</translation>
    </message>
    <message>
        <source>No frame or import settles the kind of these names, so they are read as data properties: %1. Write any that is a built-in as a full IRI.</source>
        <translation>Aucun cadre ni import ne fixe la nature de ces noms&#xa0;; ils sont donc lus comme des propriétés de données&#xa0;: %1. Écrivez chaque fonction intégrée avec son IRI complet.</translation>
    </message>
    <message>
        <source>This quote ends the text. If it is part of the text, write a backslash before it.</source>
        <translation>Ce guillemet termine le texte. S’il en fait partie, faites-le précéder d’une barre oblique inverse.</translation>
    </message>
    <message>
        <source>The properties of a chain have the letter o between them.</source>
        <translation>Les propriétés d’une chaîne sont séparées par la lettre o.</translation>
    </message>
    <message>
        <source>Nothing follows this comma. Remove it.</source>
        <translation>Rien ne suit cette virgule. Supprimez-la.</translation>
    </message>
    <message>
        <source>A characteristic is needed here, such as Functional or Transitive.</source>
        <translation>Il faut ici une caractéristique, comme Functional ou Transitive.</translation>
    </message>
    <message>
        <source>A data property can only be Functional.</source>
        <translation>Une propriété de données ne peut être que Functional.</translation>
    </message>
    <message>
        <source>The IRI of an ontology must follow this, between &lt; and &gt;.</source>
        <translation>L’IRI d’une ontologie doit suivre, entre &lt; et &gt;.</translation>
    </message>
    <message>
        <source>A prefix is declared like this: Prefix: ex: &lt;http://example.org/&gt;</source>
        <translation>Un préfixe se déclare ainsi&#xa0;: Prefix: ex: &lt;http://example.org/&gt;</translation>
    </message>
    <message>
        <source>A file has one Ontology: line, before its imports and annotations.</source>
        <translation>Un fichier a une seule ligne Ontology:, avant ses imports et ses annotations.</translation>
    </message>
    <message>
        <source>%1 belongs in the frame of a class, a property or an individual. Start one before it, as in Class: Person.</source>
        <translation>%1 a sa place dans le cadre d’une classe, d’une propriété ou d’un individu. Ouvrez-en un avant, par exemple Class: Person.</translation>
    </message>
    <message>
        <source>Write a comma, “and” or “or” before this. A name cannot have spaces.</source>
        <translation>Écrivez une virgule, «&#xa0;and&#xa0;» ou «&#xa0;or&#xa0;» avant ceci. Un nom ne peut pas contenir d’espaces.</translation>
    </message>
    <message>
        <source>“%1” cannot stand here. Items of a list have commas between them, and a frame or a section starts with a word such as Class: or SubClassOf:.</source>
        <translation>«&#xa0;%1&#xa0;» ne peut pas figurer ici. Les éléments d’une liste sont séparés par des virgules, et un cadre ou une section commence par un mot comme Class: ou SubClassOf:.</translation>
    </message>
    <message>
        <source>Only a frame with a name can have annotations of its own. Put them before an item of one of its sections.</source>
        <translation>Seul un cadre nommé peut avoir ses propres annotations. Placez-les avant un élément de l’une de ses sections.</translation>
    </message>
    <message>
        <source>%1 cannot stand in a frame that starts with %2 Move it to one that starts with %3</source>
        <translation>%1 ne peut pas figurer dans un cadre qui commence par %2 Déplacez-le dans un cadre qui commence par %3</translation>
    </message>
    <message>
        <source>%1 needs a frame with a name, and this frame has an expression.</source>
        <translation>%1 exige un cadre nommé, et ce cadre a une expression.</translation>
    </message>
    <message>
        <source>The expression of this frame is repeated in so many axioms that they are over %1 times as long as the frame. Name it as a class.</source>
        <translation>L’expression de ce cadre est répétée dans tant d’axiomes qu’ils font plus de %1 fois la longueur du cadre. Nommez-la comme une classe.</translation>
    </message>
    <message>
        <source>A rule has a comma between its atoms, and -&gt; between its body and its head.</source>
        <translation>Une règle a une virgule entre ses atomes, et -&gt; entre son corps et sa tête.</translation>
    </message>
    <message>
        <source>A class or a data range takes one argument, and a property takes two.</source>
        <translation>Une classe ou une plage de données prend un argument, et une propriété en prend deux.</translation>
    </message>
    <message>
        <source>The arguments of an atom come here, in brackets, as in Person(?x).</source>
        <translation>Les arguments d’un atome viennent ici, entre parenthèses, comme dans Person(?x).</translation>
    </message>
    <message>
        <source>A variable needs a name after its question mark, as in ?x.</source>
        <translation>Une variable exige un nom après son point d’interrogation, comme dans ?x.</translation>
    </message>
    <message>
        <source>%1 has a frame, so it is read as a datatype of this ontology. Write xsd:%1 for that of XML Schema.</source>
        <translation>%1 a un cadre&#xa0;; il est donc lu comme un type de données de cette ontologie. Écrivez xsd:%1 pour celui de XML Schema.</translation>
    </message>
    <message>
        <source>%1 If “%2” is meant as a name, write a colon before it.</source>
        <translation>%1 Si «&#xa0;%2&#xa0;» est censé être un nom, faites-le précéder d’un deux-points.</translation>
    </message>
    <message>
        <source>A colon must follow “%1”, with no space before it.</source>
        <translation>Un deux-points doit suivre «&#xa0;%1&#xa0;», sans espace avant.</translation>
    </message>
    <message>
        <source>“%1” starts no frame or section.</source>
        <translation>«&#xa0;%1&#xa0;» n’ouvre ni cadre ni section.</translation>
    </message>
    <message>
        <source>The prefix %1: is not declared. It is read as &lt;%2&gt;, as Protégé does.</source>
        <translation>Le préfixe %1: n’est pas déclaré. Il est lu comme &lt;%2&gt;, ainsi que le fait Protégé.</translation>
    </message>
    <message>
        <source>The prefix %1: is not declared. Add this line at the top: Prefix: %1: &lt;%2&gt;</source>
        <translation>Le préfixe %1: n’est pas déclaré. Ajoutez cette ligne en tête&#xa0;: Prefix: %1: &lt;%2&gt;</translation>
    </message>
    <message>
        <source>A name with no prefix needs a default namespace. Add a line with it at the top, such as: Prefix: : &lt;http://example.org/&gt;</source>
        <translation>Un nom sans préfixe exige un espace de noms par défaut. Ajoutez une ligne en tête, par exemple&#xa0;: Prefix: : &lt;http://example.org/&gt;</translation>
    </message>
    <message>
        <source>The prefix %1: is not declared. Add a line with its namespace at the top, such as: Prefix: %1: &lt;http://example.org/&gt;</source>
        <translation>Le préfixe %1: n’est pas déclaré. Ajoutez en tête une ligne avec son espace de noms, par exemple&#xa0;: Prefix: %1: &lt;http://example.org/&gt;</translation>
    </message>
    <message>
        <source>The # in %1 is read as part of the name. If it starts a comment, write a space before it.</source>
        <translation>Le # de %1 est lu comme une partie du nom. S’il ouvre un commentaire, faites-le précéder d’une espace.</translation>
    </message>
    <message>
        <source>No frame declares &apos;%1&apos;. A file names a term by its IRI, not by its label, and puts a text in double quotes.</source>
        <translation>Aucun cadre ne déclare &apos;%1&apos;. Un fichier nomme un terme par son IRI, non par son libellé, et met un texte entre guillemets doubles.</translation>
    </message>
    <message>
        <source>A text goes in straight double quotes. Write &quot; in place of %1.</source>
        <translation>Un texte se met entre guillemets droits doubles. Écrivez &quot; à la place de %1.</translation>
    </message>
    <message>
        <source>Manchester syntax has no “%1” at the end of a list. Remove it.</source>
        <translation>La syntaxe Manchester n’a pas de «&#xa0;%1&#xa0;» à la fin d’une liste. Supprimez-le.</translation>
    </message>
    <message>
        <source>%1 has no frame, and has a character that a short name cannot have. It is read as &lt;%2&gt;.</source>
        <translation>%1 n’a pas de cadre et contient un caractère interdit dans un nom court. Il est lu comme &lt;%2&gt;.</translation>
    </message>
    <message>
        <source>%1 has no frame, so it is read as the datatype &lt;%2&gt;.</source>
        <translation>%1 n’a pas de cadre&#xa0;; il est donc lu comme le type de données &lt;%2&gt;.</translation>
    </message>
    <message>
        <source>Only an object property has an inverse.</source>
        <translation>Seule une propriété d’objet a une inverse.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a tag of this kind of stanza, so its value is read as an annotation.</source>
        <translation>&quot;%1&quot; n’est pas une balise de ce genre de strophe&#xa0;; sa valeur est donc lue comme une annotation.</translation>
    </message>
    <message>
        <source>Only a comment may follow here. If a brace or a quotation mark before this is part of the text, write a backslash before it.</source>
        <translation>Seul un commentaire peut suivre ici. Si une accolade ou un guillemet qui précède fait partie du texte, mettez une barre oblique inverse devant.</translation>
    </message>
    <message>
        <source>The clause is complete before this. Write \&quot; for a quotation mark inside a text, and \] for a bracket inside an xref.</source>
        <translation>La clause est complète avant ceci. Écrivez \&quot; pour un guillemet dans un texte, et \] pour un crochet dans une xref.</translation>
    </message>
    <message>
        <source>The %1 clause is complete before this. Put &quot;!&quot; before a comment, or a further value on a line of its own.</source>
        <translation>La clause %1 est complète avant ceci. Mettez &quot;!&quot; devant un commentaire, ou une autre valeur sur sa propre ligne.</translation>
    </message>
    <message>
        <source>This line is read as a comment, but in OBO a comment begins with &quot;!&quot;.</source>
        <translation>Cette ligne est lue comme un commentaire, mais en OBO un commentaire commence par &quot;!&quot;.</translation>
    </message>
    <message>
        <source>This line does not begin with a tag and a colon, such as &quot;name:&quot;. If it continues the line above, join the two.</source>
        <translation>Cette ligne ne commence pas par une balise et un deux-points, comme &quot;name:&quot;. Si elle prolonge la ligne précédente, joignez les deux.</translation>
    </message>
    <message>
        <source>A stanza begins with its id. Put the &quot;id:&quot; line before this one.</source>
        <translation>Une strophe commence par son identifiant. Placez la ligne &quot;id:&quot; avant celle-ci.</translation>
    </message>
    <message>
        <source>This id does not begin a stanza, so the lines after it add to what is above. Put [Term] or [Typedef] on the line before it.</source>
        <translation>Cet identifiant n’ouvre pas de strophe&#xa0;; les lignes qui suivent s’ajoutent donc à ce qui précède. Mettez [Term] ou [Typedef] sur la ligne d’avant.</translation>
    </message>
    <message>
        <source>An identifier should follow &quot;%1:&quot;. Add it, or remove the line.</source>
        <translation>Un identifiant devrait suivre &quot;%1:&quot;. Ajoutez-le, ou supprimez la ligne.</translation>
    </message>
    <message>
        <source>The tag %1 takes two values with a space between them. Add the second.</source>
        <translation>La balise %1 prend deux valeurs séparées par une espace. Ajoutez la seconde.</translation>
    </message>
    <message>
        <source>Write true or false after &quot;%1:&quot;, in lower case.</source>
        <translation>Écrivez true ou false après &quot;%1:&quot;, en minuscules.</translation>
    </message>
    <message>
        <source>This brace is read as text, but other tools may refuse it. Write \{ in its place.</source>
        <translation>Cette accolade est lue comme du texte, mais d’autres outils peuvent la refuser. Écrivez \{ à sa place.</translation>
    </message>
    <message>
        <source>This &quot;!&quot; begins a comment, so the text ends here. If it is part of the text, write \! in its place.</source>
        <translation>Ce &quot;!&quot; ouvre un commentaire&#xa0;; le texte s’arrête donc ici. S’il fait partie du texte, écrivez \! à sa place.</translation>
    </message>
    <message>
        <source>The %1 clause needs a text in quotation marks here.</source>
        <translation>La clause %1 exige ici un texte entre guillemets.</translation>
    </message>
    <message>
        <source>This quotation mark is not closed on its line. Close it, and write \n for a line break inside a text.</source>
        <translation>Ce guillemet n’est pas fermé sur sa ligne. Fermez-le, et écrivez \n pour un saut de ligne dans un texte.</translation>
    </message>
    <message>
        <source>The synonym ends before this. Write \&quot; for a quotation mark inside it.</source>
        <translation>Le synonyme se termine avant ceci. Écrivez \&quot; pour un guillemet à l’intérieur.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a scope, so it is read as the synonym&apos;s annotation property. Write EXACT, BROAD, NARROW or RELATED here.</source>
        <translation>&quot;%1&quot; n’est pas une portée&#xa0;; il est donc lu comme la propriété d’annotation du synonyme. Écrivez ici EXACT, BROAD, NARROW ou RELATED.</translation>
    </message>
    <message>
        <source>The xref &quot;%1&quot; holds a space. It is read as written, but a description belongs in quotation marks.</source>
        <translation>La xref &quot;%1&quot; contient une espace. Elle est lue telle quelle, mais une description se met entre guillemets.</translation>
    </message>
    <message>
        <source>The list of xrefs is missing, and is taken to be empty. Write [] here.</source>
        <translation>La liste des xrefs manque et est tenue pour vide. Écrivez [] ici.</translation>
    </message>
    <message>
        <source>A comma, or the &quot;]&quot; that closes the list of xrefs, should come here.</source>
        <translation>Une virgule, ou le &quot;]&quot; qui ferme la liste des xrefs, devrait venir ici.</translation>
    </message>
    <message>
        <source>The mapping to OWL leaves out the description of an xref in a list.</source>
        <translation>La traduction en OWL omet la description d’une xref dans une liste.</translation>
    </message>
    <message>
        <source>A datatype such as xsd:string should come here. Put the whole value in quotation marks, and write \&quot; for one inside it.</source>
        <translation>Un type de données comme xsd:string devrait venir ici. Mettez toute la valeur entre guillemets, et écrivez \&quot; pour un guillemet à l’intérieur.</translation>
    </message>
    <message>
        <source>This value has no datatype, and is read as a text. Write xsd:string after it.</source>
        <translation>Cette valeur n’a pas de type de données et est lue comme un texte. Écrivez xsd:string après elle.</translation>
    </message>
    <message>
        <source>This value has no datatype, so it is read as an identifier. If it is a text, write xsd:string after it.</source>
        <translation>Cette valeur n’a pas de type de données&#xa0;; elle est donc lue comme un identifiant. Si c’est un texte, écrivez xsd:string après elle.</translation>
    </message>
    <message>
        <source>A comma, or the &quot;}&quot; that closes the qualifiers, should come here.</source>
        <translation>Une virgule, ou le &quot;}&quot; qui ferme les qualificatifs, devrait venir ici.</translation>
    </message>
    <message>
        <source>Write a qualifier as name=&quot;value&quot;.</source>
        <translation>Écrivez un qualificatif sous la forme nom=&quot;valeur&quot;.</translation>
    </message>
    <message>
        <source>The value of a qualifier belongs in quotation marks.</source>
        <translation>La valeur d’un qualificatif se met entre guillemets.</translation>
    </message>
    <message>
        <source>The value of %1 is longer than the limit of %2 bytes.</source>
        <translation>La valeur de %1 dépasse la limite de %2 octets.</translation>
    </message>
    <message>
        <source>The header has no ontology tag, so there is no version IRI and this version is left out. Add a line such as &quot;ontology: go&quot;.</source>
        <translation>L’en-tête n’a pas de balise ontology&#xa0;; il n’y a donc pas d’IRI de version, et cette version est omise. Ajoutez une ligne comme &quot;ontology: go&quot;.</translation>
    </message>
    <message>
        <source>The header already has the tag %1, at line %2, so this line is ignored.</source>
        <translation>L’en-tête a déjà la balise %1, à la ligne %2&#xa0;; cette ligne est donc ignorée.</translation>
    </message>
    <message>
        <source>The id space %1 already stands for &lt;%2&gt;, so this line is ignored.</source>
        <translation>L’espace d’identifiants %1 désigne déjà &lt;%2&gt;&#xa0;; cette ligne est donc ignorée.</translation>
    </message>
    <message>
        <source>A line that begins with a bracket holds only [Term], [Typedef] or [Instance].</source>
        <translation>Une ligne qui commence par un crochet ne contient que [Term], [Typedef] ou [Instance].</translation>
    </message>
    <message>
        <source>A list of xrefs belongs on the line of its clause. Join the two.</source>
        <translation>Une liste de xrefs a sa place sur la ligne de sa clause. Joignez les deux.</translation>
    </message>
    <message>
        <source>%1 is not a kind of stanza. Did you mean %2?</source>
        <translation>%1 n’est pas un genre de strophe. Vouliez-vous dire %2&#xa0;?</translation>
    </message>
    <message>
        <source>A stanza of the kind %1 has no meaning in OWL, and is left out.</source>
        <translation>Une strophe du genre %1 n’a pas de sens en OWL et est omise.</translation>
    </message>
    <message>
        <source>This stanza is empty. Add an &quot;id:&quot; line below this one, or remove it.</source>
        <translation>Cette strophe est vide. Ajoutez une ligne &quot;id:&quot; sous celle-ci, ou supprimez-la.</translation>
    </message>
    <message>
        <source>The stanza at line %1 has the id %2 too. The two are read as one.</source>
        <translation>La strophe de la ligne %1 a aussi l’identifiant %2. Les deux sont lues comme une seule.</translation>
    </message>
    <message>
        <source>The qualifiers gci_relation and gci_filler work only together, so this clause holds for the whole class. Add the missing one.</source>
        <translation>Les qualificatifs gci_relation et gci_filler n’agissent qu’ensemble&#xa0;; cette clause vaut donc pour toute la classe. Ajoutez celui qui manque.</translation>
    </message>
    <message>
        <source>This is the term&apos;s only %1 clause, which makes the term equivalent to its value. Add another, or write is_a or relationship.</source>
        <translation>C’est la seule clause %1 du terme, ce qui le rend équivalent à sa valeur. Ajoutez-en une autre, ou écrivez is_a ou relationship.</translation>
    </message>
    <message>
        <source>OWL has no intersection or union of relations. Only the sub-property that follows from this clause is read.</source>
        <translation>OWL n’a ni intersection ni union de relations. Seule est lue la sous-propriété qui découle de cette clause.</translation>
    </message>
    <message numerus="yes">
        <source>The file has %n more {place|places} like this.</source>
        <translation>
            <numerusform>Le fichier a %n autre endroit semblable.</numerusform>
            <numerusform>Le fichier a %n autres endroits semblables.</numerusform>
        </translation>
    </message>
    <message>
        <source>A base direction must be &quot;ltr&quot; or &quot;rtl&quot;.</source>
        <translation>Un sens d’écriture doit être &quot;ltr&quot; ou &quot;rtl&quot;.</translation>
    </message>
    <message>
        <source>An earlier context has protected terms, so it cannot be cleared with null.</source>
        <translation>Un contexte antérieur a des termes protégés&#xa0;; il ne peut donc pas être vidé avec null.</translation>
    </message>
    <message>
        <source>A context must be an object, a URL in double quotes, null, or an array of these.</source>
        <translation>Un contexte doit être un objet, une URL entre guillemets doubles, null, ou un tableau de ceux-ci.</translation>
    </message>
    <message>
        <source>The context &lt;%1&gt; includes itself. Remove this reference.</source>
        <translation>Le contexte &lt;%1&gt; s’inclut lui-même. Supprimez cette référence.</translation>
    </message>
    <message>
        <source>More than %1 terms or contexts depend on one another in a chain here.</source>
        <translation>Plus de %1 termes ou contextes dépendent ici les uns des autres en chaîne.</translation>
    </message>
    <message>
        <source>The context &lt;%1&gt; was not found.</source>
        <translation>Le contexte &lt;%1&gt; est introuvable.</translation>
    </message>
    <message>
        <source>This file is read as the context &lt;%1&gt;, so it must be an object with the key @context.</source>
        <translation>Ce fichier est lu comme le contexte &lt;%1&gt;&#xa0;; il doit donc être un objet avec la clé @context.</translation>
    </message>
    <message>
        <source>A context that is imported must be one object.</source>
        <translation>Un contexte importé doit être un seul objet.</translation>
    </message>
    <message>
        <source>A context that is imported cannot have @import itself.</source>
        <translation>Un contexte importé ne peut pas avoir lui-même un @import.</translation>
    </message>
    <message>
        <source>@version must be the number 1.1, without quotes.</source>
        <translation>@version doit être le nombre 1.1, sans guillemets.</translation>
    </message>
    <message>
        <source>There is no base IRI to resolve this against. Write a full IRI.</source>
        <translation>Il n’y a pas d’IRI de base pour résoudre ceci. Écrivez un IRI complet.</translation>
    </message>
    <message>
        <source>The value of @nest must be an object that holds properties.</source>
        <translation>La valeur de @nest doit être un objet qui contient des propriétés.</translation>
    </message>
    <message>
        <source>The keys “%1” and “%2” both stand for %3. Remove one of them.</source>
        <translation>Les clés «&#xa0;%1&#xa0;» et «&#xa0;%2&#xa0;» désignent toutes deux %3. Supprimez-en une.</translation>
    </message>
    <message>
        <source>The value of “%1” must be a string, or an array of strings.</source>
        <translation>La valeur de «&#xa0;%1&#xa0;» doit être une chaîne ou un tableau de chaînes.</translation>
    </message>
    <message>
        <source>The keyword %1 has no effect here, so it is ignored. It may belong in the context, or beside @value.</source>
        <translation>Le mot-clé %1 est sans effet ici et est donc ignoré. Sa place est peut-être dans le contexte, ou à côté de @value.</translation>
    </message>
    <message>
        <source>“%1” is not a keyword of JSON-LD, so it is dropped with its value.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un mot-clé de JSON-LD&#xa0;; il est donc écarté avec sa valeur.</translation>
    </message>
    <message>
        <source>The key “%1” is not defined in the context, so it is dropped with its value.</source>
        <translation>La clé «&#xa0;%1&#xa0;» n’est pas définie dans le contexte&#xa0;; elle est donc écartée avec sa valeur.</translation>
    </message>
    <message>
        <source>Define it, or map it to null to drop it on purpose.</source>
        <translation>Définissez-la, ou associez-la à null pour l’écarter à dessein.</translation>
    </message>
    <message>
        <source>An object with “%1” cannot have “%2” as well. Remove one of them.</source>
        <translation>Un objet qui a «&#xa0;%1&#xa0;» ne peut pas avoir aussi «&#xa0;%2&#xa0;». Supprimez l’un des deux.</translation>
    </message>
    <message>
        <source>A JSON-LD document must be an object in { } or an array in [ ].</source>
        <translation>Un document JSON-LD doit être un objet entre { } ou un tableau entre [ ].</translation>
    </message>
    <message>
        <source>The value of @reverse must be an object whose keys are properties.</source>
        <translation>La valeur de @reverse doit être un objet dont les clés sont des propriétés.</translation>
    </message>
    <message>
        <source>@value must be a string, a number, true, false or null. For JSON as a value, add &quot;@type&quot;: &quot;@json&quot;.</source>
        <translation>@value doit être une chaîne, un nombre, true, false ou null. Pour du JSON comme valeur, ajoutez &quot;@type&quot;: &quot;@json&quot;.</translation>
    </message>
    <message>
        <source>The @type of a value must be the IRI of a datatype.</source>
        <translation>Le @type d’une valeur doit être l’IRI d’un type de données.</translation>
    </message>
    <message>
        <source>Only a string can have a language. Put this value in double quotes.</source>
        <translation>Seule une chaîne peut avoir une langue. Mettez cette valeur entre guillemets doubles.</translation>
    </message>
    <message>
        <source>Brackets nest more than %1 deep here. Give some of the nodes an @id and describe them apart.</source>
        <translation>L’imbrication dépasse ici %1 niveaux. Donnez un @id à certains nœuds et décrivez-les à part.</translation>
    </message>
    <message>
        <source>This object already has the key “%1”, on line %2. Remove one, or put both values between [ and ].</source>
        <translation>Cet objet a déjà la clé «&#xa0;%1&#xa0;», à la ligne %2. Supprimez-en une, ou mettez les deux valeurs entre [ et ].</translation>
    </message>
    <message>
        <source>A JSON-LD file must be smaller than 4 GiB. Split it into several files.</source>
        <translation>Un fichier JSON-LD doit faire moins de 4 Gio. Divisez-le en plusieurs fichiers.</translation>
    </message>
    <message>
        <source>This string has an escape for half a character. Write the character itself, or both halves, as in \uD83D\uDE00.</source>
        <translation>Cette chaîne a un échappement pour un demi-caractère. Écrivez le caractère lui-même, ou ses deux moitiés, comme dans \uD83D\uDE00.</translation>
    </message>
    <message>
        <source>A JSON string cannot hold a tab or another control character. Write an escape such as \t.</source>
        <translation>Une chaîne JSON ne peut contenir ni tabulation ni autre caractère de contrôle. Écrivez un échappement comme \t.</translation>
    </message>
    <message>
        <source>JSON has no comments. Remove this one.</source>
        <translation>JSON n’a pas de commentaires. Supprimez celui-ci.</translation>
    </message>
    <message>
        <source>JSON has no single quotes. Write double ones: &quot;</source>
        <translation>JSON n’a pas de guillemets simples. Écrivez-en des doubles&#xa0;: &quot;</translation>
    </message>
    <message>
        <source>This is not a JSON number, such as 12, -0.5 or 1e6. Correct it, or put it in double quotes.</source>
        <translation>Ce n’est pas un nombre JSON, comme 12, -0.5 ou 1e6. Corrigez-le, ou mettez-le entre guillemets doubles.</translation>
    </message>
    <message>
        <source>The %1 on line %2 is still open here. Close it with %3.</source>
        <translation>Le %1 de la ligne %2 est encore ouvert ici. Fermez-le avec %3.</translation>
    </message>
    <message>
        <source>The string ends at this quote, but more text follows. Write a quote inside a string as \&quot;, and check that the string before it is closed.</source>
        <translation>La chaîne se termine à ce guillemet, mais du texte suit. Écrivez \&quot; pour un guillemet dans une chaîne, et vérifiez que la chaîne précédente est fermée.</translation>
    </message>
    <message>
        <source>A comma or %1 must come here.</source>
        <translation>Une virgule ou %1 doit venir ici.</translation>
    </message>
    <message>
        <source>The file ends too soon. The %1 on line %2 is not closed.</source>
        <translation>Le fichier se termine trop tôt. Le %1 de la ligne %2 n’est pas fermé.</translation>
    </message>
    <message>
        <source>The document has ended before this. Check the brackets above, or put several objects between [ and ], with commas between them.</source>
        <translation>Le document s’est terminé avant ceci. Vérifiez les accolades et crochets plus haut, ou mettez plusieurs objets entre [ et ], séparés par des virgules.</translation>
    </message>
    <message>
        <source>A colon must follow the key. Put several values of one key between [ and ].</source>
        <translation>Un deux-points doit suivre la clé. Mettez plusieurs valeurs d’une même clé entre [ et ].</translation>
    </message>
    <message>
        <source>No value follows this comma. Remove it.</source>
        <translation>Aucune valeur ne suit cette virgule. Supprimez-la.</translation>
    </message>
    <message>
        <source>A key in double quotes must come here.</source>
        <translation>Une clé entre guillemets doubles doit venir ici.</translation>
    </message>
    <message>
        <source>This number is outside the range of a double. Write it as a string, with a datatype.</source>
        <translation>Ce nombre sort de la plage d’un double. Écrivez-le comme une chaîne, avec un type de données.</translation>
    </message>
    <message>
        <source>A value must come here: a string in double quotes, a number, an object, an array, true, false or null.</source>
        <translation>Une valeur doit venir ici&#xa0;: une chaîne entre guillemets doubles, un nombre, un objet, un tableau, true, false ou null.</translation>
    </message>
    <message>
        <source>%1 (JSON-LD error: %2)</source>
        <translation>%1 (erreur JSON-LD&#xa0;: %2)</translation>
    </message>
    <message>
        <source>The value of “%1” must be one string in double quotes.</source>
        <translation>La valeur de «&#xa0;%1&#xa0;» doit être une seule chaîne entre guillemets doubles.</translation>
    </message>
    <message>
        <source>The value of “%1” must be true or false, without quotes.</source>
        <translation>La valeur de «&#xa0;%1&#xa0;» doit être true ou false, sans guillemets.</translation>
    </message>
    <message>
        <source>The contexts grow to more than %1 definitions here, which is the limit for a file of this size. Use fewer or simpler contexts.</source>
        <translation>Les contextes dépassent ici %1 définitions, la limite pour un fichier de cette taille. Utilisez des contextes moins nombreux ou plus simples.</translation>
    </message>
    <message>
        <source>An IRI in a context cannot be longer than %1 bytes.</source>
        <translation>Un IRI dans un contexte ne peut pas dépasser %1 octets.</translation>
    </message>
    <message>
        <source>This needs JSON-LD 1.1, but the file is read as JSON-LD 1.0.</source>
        <translation>Ceci exige JSON-LD 1.1, mais le fichier est lu comme du JSON-LD 1.0.</translation>
    </message>
    <message>
        <source>More keys are not defined in the context, and are dropped with their values: %1.</source>
        <translation>D’autres clés ne sont pas définies dans le contexte et sont écartées avec leurs valeurs&#xa0;: %1.</translation>
    </message>
    <message>
        <source>More names or prefixes are not defined in the context: %1.</source>
        <translation>D’autres noms ou préfixes ne sont pas définis dans le contexte&#xa0;: %1.</translation>
    </message>
    <message>
        <source>More words that begin with @ are ignored: %1.</source>
        <translation>D’autres mots qui commencent par @ sont ignorés&#xa0;: %1.</translation>
    </message>
    <message>
        <source>This happens in %1 places.</source>
        <translation>Cela se produit à %1 endroits.</translation>
    </message>
    <message>
        <source>This JSON has no @context, so these keys are dropped with their values: %1. Add a context that defines them, such as &quot;@context&quot;: {&quot;@vocab&quot;: &quot;http://example.org/&quot;}.</source>
        <translation>Ce JSON n’a pas de @context&#xa0;; ces clés sont donc écartées avec leurs valeurs&#xa0;: %1. Ajoutez un contexte qui les définit, par exemple &quot;@context&quot;: {&quot;@vocab&quot;: &quot;http://example.org/&quot;}.</translation>
    </message>
    <message>
        <source>This value belongs to no property, so it is dropped. Put it under a key of a node.</source>
        <translation>Cette valeur n’appartient à aucune propriété&#xa0;; elle est donc écartée. Placez-la sous une clé d’un nœud.</translation>
    </message>
    <message>
        <source>@included can hold only nodes, not values or lists.</source>
        <translation>@included ne peut contenir que des nœuds, pas des valeurs ni des listes.</translation>
    </message>
    <message>
        <source>The value of a reverse property becomes a subject, so it must be a node. Write an IRI as {&quot;@id&quot;: &quot;…&quot;}.</source>
        <translation>La valeur d’une propriété inversée devient un sujet&#xa0;; elle doit donc être un nœud. Écrivez un IRI sous la forme {&quot;@id&quot;: &quot;…&quot;}.</translation>
    </message>
    <message>
        <source>The key of this map describes its value, so the value must be a node.</source>
        <translation>La clé de cette table décrit sa valeur&#xa0;; la valeur doit donc être un nœud.</translation>
    </message>
    <message>
        <source>The definition of “%1” depends on itself. Give it a full IRI.</source>
        <translation>La définition de «&#xa0;%1&#xa0;» dépend d’elle-même. Donnez-lui un IRI complet.</translation>
    </message>
    <message>
        <source>“%1” is not a keyword of JSON-LD, so this definition is ignored.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un mot-clé de JSON-LD&#xa0;; cette définition est donc ignorée.</translation>
    </message>
    <message>
        <source>An earlier context protects the term “%1”, so it cannot be defined in another way. Choose another name.</source>
        <translation>Un contexte antérieur protège le terme «&#xa0;%1&#xa0;»&#xa0;; il ne peut donc pas être défini autrement. Choisissez un autre nom.</translation>
    </message>
    <message>
        <source>A term cannot be empty. For a default namespace, write @vocab.</source>
        <translation>Un terme ne peut pas être vide. Pour un espace de noms par défaut, écrivez @vocab.</translation>
    </message>
    <message>
        <source>The keyword %1 cannot stand here, where a context defines its terms. Check the brackets around it.</source>
        <translation>Le mot-clé %1 ne peut pas figurer ici, où un contexte définit ses termes. Vérifiez les accolades qui l’entourent.</translation>
    </message>
    <message>
        <source>The definition of “%1” must be an IRI in double quotes, an object or null.</source>
        <translation>La définition de «&#xa0;%1&#xa0;» doit être un IRI entre guillemets doubles, un objet ou null.</translation>
    </message>
    <message>
        <source>“%1” does not expand to an IRI. Write a full IRI with no spaces, or define its prefix or @vocab.</source>
        <translation>«&#xa0;%1&#xa0;» ne se développe pas en un IRI. Écrivez un IRI complet sans espaces, ou définissez son préfixe ou @vocab.</translation>
    </message>
    <message>
        <source>The @type of a term must be the IRI of a datatype, or @id, @vocab, @json or @none.</source>
        <translation>Le @type d’un terme doit être l’IRI d’un type de données, ou @id, @vocab, @json ou @none.</translation>
    </message>
    <message>
        <source>A term with @reverse cannot have @id or @nest as well.</source>
        <translation>Un terme qui a @reverse ne peut pas avoir aussi @id ou @nest.</translation>
    </message>
    <message>
        <source>@context cannot be given another name.</source>
        <translation>@context ne peut pas recevoir un autre nom.</translation>
    </message>
    <message>
        <source>The term “%1” has the form of an IRI, so it cannot stand for another one. Choose a name with no colon or slash.</source>
        <translation>Le terme «&#xa0;%1&#xa0;» a la forme d’un IRI&#xa0;; il ne peut donc pas en désigner un autre. Choisissez un nom sans deux-points ni barre oblique.</translation>
    </message>
    <message>
        <source>The term “%1” has no IRI. Give it an @id, or give the context a @vocab.</source>
        <translation>Le terme «&#xa0;%1&#xa0;» n’a pas d’IRI. Donnez-lui un @id, ou donnez un @vocab au contexte.</translation>
    </message>
    <message>
        <source>The definition of a term cannot have the key “%1”.</source>
        <translation>La définition d’un terme ne peut pas avoir la clé «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>This must be @nest, or a term that stands for @nest.</source>
        <translation>Ceci doit être @nest, ou un terme qui désigne @nest.</translation>
    </message>
    <message>
        <source>A prefix must stand for an IRI, and its name cannot hold a colon or a slash.</source>
        <translation>Un préfixe doit désigner un IRI, et son nom ne peut contenir ni deux-points ni barre oblique.</translation>
    </message>
    <message>
        <source>The container of a reverse property must be @set or @index.</source>
        <translation>Le conteneur d’une propriété inversée doit être @set ou @index.</translation>
    </message>
    <message>
        <source>A container must be @list, @set, @language, @index, @id, @type or @graph. An array may add @set to any but @list, and @id or @index to @graph.</source>
        <translation>Un conteneur doit être @list, @set, @language, @index, @id, @type ou @graph. Un tableau peut ajouter @set à tous sauf @list, et @id ou @index à @graph.</translation>
    </message>
    <message>
        <source>A term with the container @type must have @id or @vocab as its @type.</source>
        <translation>Un terme qui a le conteneur @type doit avoir @id ou @vocab pour @type.</translation>
    </message>
    <message>
        <source>A term with @index needs &quot;@container&quot;: &quot;@index&quot; as well.</source>
        <translation>Un terme qui a @index exige aussi &quot;@container&quot;: &quot;@index&quot;.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; is not a well-formed IRI, so the statements that use it are dropped.</source>
        <translation>&lt;%1&gt; n’est pas un IRI bien formé&#xa0;; les énoncés qui l’utilisent sont donc écartés.</translation>
    </message>
    <message>
        <source>An IRI can hold only one #.</source>
        <translation>Un IRI ne peut contenir qu’un seul #.</translation>
    </message>
    <message>
        <source>An IRI cannot hold a control character or any of these: %1</source>
        <translation>Un IRI ne peut contenir ni caractère de contrôle ni aucun de ceux-ci&#xa0;: %1</translation>
    </message>
    <message>
        <source>“%1” is not defined in the context, so it is read as &lt;%2&gt;.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas défini dans le contexte&#xa0;; il est donc lu comme &lt;%2&gt;.</translation>
    </message>
    <message>
        <source>“%1” has the form of a keyword, not of an IRI, so the statements that use it are dropped.</source>
        <translation>«&#xa0;%1&#xa0;» a la forme d’un mot-clé, non d’un IRI&#xa0;; les énoncés qui l’utilisent sont donc écartés.</translation>
    </message>
    <message>
        <source>“%1” is not a full IRI, so the statements that use it are dropped. Write a full IRI, or define its prefix or @base.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un IRI complet&#xa0;; les énoncés qui l’utilisent sont donc écartés. Écrivez un IRI complet, ou définissez son préfixe ou @base.</translation>
    </message>
    <message>
        <source>JSON-LD has no empty prefix, so this is read as &lt;%1&gt;. Remove the colon, and give the context a @vocab or @base.</source>
        <translation>JSON-LD n’a pas de préfixe vide&#xa0;; ceci est donc lu comme &lt;%1&gt;. Supprimez le deux-points, et donnez un @vocab ou un @base au contexte.</translation>
    </message>
    <message>
        <source>The term “%1” is not a prefix, so this is read as &lt;%2&gt;. To make it one, define it as: &quot;%1&quot;: {&quot;@id&quot;: &quot;%3&quot;, &quot;@prefix&quot;: true}</source>
        <translation>Le terme «&#xa0;%1&#xa0;» n’est pas un préfixe&#xa0;; ceci est donc lu comme &lt;%2&gt;. Pour en faire un, définissez-le ainsi&#xa0;: &quot;%1&quot;: {&quot;@id&quot;: &quot;%3&quot;, &quot;@prefix&quot;: true}</translation>
    </message>
    <message>
        <source>The prefix %1: is not defined, so this is read as &lt;%2&gt;. Add its namespace to the context, such as: &quot;%1&quot;: &quot;%3&quot;</source>
        <translation>Le préfixe %1: n’est pas défini&#xa0;; ceci est donc lu comme &lt;%2&gt;. Ajoutez son espace de noms au contexte, par exemple&#xa0;: &quot;%1&quot;: &quot;%3&quot;</translation>
    </message>
    <message>
        <source>“%1” stands for a blank node, which cannot be a property in RDF, so its statements are dropped. Give it an IRI.</source>
        <translation>«&#xa0;%1&#xa0;» désigne un nœud anonyme, qui ne peut pas être une propriété en RDF&#xa0;; ses énoncés sont donc écartés. Donnez-lui un IRI.</translation>
    </message>
    <message>
        <source>“%1” is not a language tag such as en or en-GB, so the strings that have it are dropped.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une étiquette de langue comme en ou en-GB&#xa0;; les chaînes qui la portent sont donc écartées.</translation>
    </message>
    <message>
        <source>JSON-LD 1.1 does not carry @direction over to RDF, so strings are read without their base direction.</source>
        <translation>JSON-LD 1.1 ne reporte pas @direction dans RDF&#xa0;; les chaînes sont donc lues sans leur sens d’écriture.</translation>
    </message>
    <message>
        <source>A value of the type rdf:%1 needs a language, so this is read as a plain string. Write @language in place of @type.</source>
        <translation>Une valeur du type rdf:%1 exige une langue&#xa0;; ceci est donc lu comme une simple chaîne. Écrivez @language à la place de @type.</translation>
    </message>
    <message>
        <source>An IRI may not have this character, and other tools may refuse the file. This IRI, and any like it, is read as it is written. Use a percent code, such as %20 for a space.</source>
        <translation>Un IRI ne doit pas contenir ce caractère, et d’autres outils peuvent refuser le fichier. Cet IRI, comme tout autre semblable, est lu tel quel. Utilisez un code pour cent, comme %20 pour une espace.</translation>
    </message>
    <message>
        <source>A prefixed name may not have this character, and other tools may refuse the file. Here and in any name like it, it is read as a part of the name. Put a backslash before it.</source>
        <translation>Un nom préfixé ne doit pas contenir ce caractère, et d’autres outils peuvent refuser le fichier. Ici et dans tout nom semblable, il est lu comme une partie du nom. Faites-le précéder d’une barre oblique inverse.</translation>
    </message>
    <message>
        <source>A prefixed name or a number may not end in a dot, and other tools may refuse the file. As the OWL API wrote this file, each such dot is read as a part of the name or number.</source>
        <translation>Un nom préfixé ou un nombre ne doit pas finir par un point, et d’autres outils peuvent refuser le fichier. Comme l’OWL API a écrit ce fichier, chacun de ces points est lu comme une partie du nom ou du nombre.</translation>
    </message>
    <message>
        <source>A language tag may not have an underscore, and other tools may refuse the file. Here and in any tag like it, it is read as a hyphen.</source>
        <translation>Une étiquette de langue ne doit pas contenir de tiret bas, et d’autres outils peuvent refuser le fichier. Ici et dans toute étiquette semblable, il est lu comme un trait d’union.</translation>
    </message>
    <message>
        <source>A string in single or double quotes may not have a carriage return, and other tools may refuse the file. Here and in any string like it, it is read as a part of the string. Write \r instead.</source>
        <translation>Une chaîne entre guillemets simples ou doubles ne doit pas contenir de retour chariot, et d’autres outils peuvent refuser le fichier. Ici et dans toute chaîne semblable, il est lu comme une partie de la chaîne. Écrivez plutôt \r.</translation>
    </message>
    <message>
        <source>A declaration needs an IRI between &lt; and &gt;, and other tools may refuse the file. This prefixed name, and any like it, is read as the IRI that it stands for.</source>
        <translation>Une déclaration exige un IRI entre &lt; et &gt;, et d’autres outils peuvent refuser le fichier. Ce nom préfixé, comme tout autre semblable, est lu comme l’IRI qu’il désigne.</translation>
    </message>
    <message>
        <source>VERSION takes no dot, unlike @version. Remove it.</source>
        <translation>VERSION ne prend pas de point, contrairement à @version. Supprimez-le.</translation>
    </message>
    <message>
        <source>A version in quotes, such as &quot;1.2&quot;, must come here.</source>
        <translation>Une version entre guillemets, comme &quot;1.2&quot;, doit venir ici.</translation>
    </message>
    <message>
        <source>After two hyphens, the base direction must come: ltr or rtl, in lower case.</source>
        <translation>Après deux traits d’union doit venir le sens d’écriture&#xa0;: ltr ou rtl, en minuscules.</translation>
    </message>
    <message>
        <source>A triple term can only be an object. To say something about a triple, write it between &lt;&lt; and &gt;&gt;, without the round brackets.</source>
        <translation>Un terme triplet ne peut être qu’un objet. Pour dire quelque chose d’un triplet, écrivez-le entre &lt;&lt; et &gt;&gt;, sans les parenthèses.</translation>
    </message>
    <message>
        <source>A triple term has just a subject, a property and a value, and must end with )&gt;&gt;.</source>
        <translation>Un terme triplet n’a qu’un sujet, une propriété et une valeur, et doit finir par )&gt;&gt;.</translation>
    </message>
    <message>
        <source>A quoted triple has just a subject, a property and a value, perhaps followed by ~ and a name, and must end with &gt;&gt;.</source>
        <translation>Un triplet cité n’a qu’un sujet, une propriété et une valeur, suivis au besoin de ~ et d’un nom, et doit finir par &gt;&gt;.</translation>
    </message>
    <message>
        <source>Inside a triple term, another triple must stand between &lt;&lt;( and )&gt;&gt;.</source>
        <translation>Dans un terme triplet, un autre triplet doit figurer entre &lt;&lt;( et )&gt;&gt;.</translation>
    </message>
    <message>
        <source>A quoted triple must begin with an IRI, a prefixed name or a blank node.</source>
        <translation>Un triplet cité doit commencer par un IRI, un nom préfixé ou un nœud anonyme.</translation>
    </message>
    <message>
        <source>A quoted triple cannot hold a list. Write the list apart, and give its first node a label.</source>
        <translation>Un triplet cité ne peut pas contenir de liste. Écrivez la liste à part, et nommez son premier nœud.</translation>
    </message>
    <message>
        <source>A blank node cannot be described here. Give it a label such as _:b, and describe it apart.</source>
        <translation>Un nœud anonyme ne peut pas être décrit ici. Donnez-lui un nom comme _:b, et décrivez-le à part.</translation>
    </message>
    <message>
        <source>A semicolon, a comma or the |} that closes the annotation must come here.</source>
        <translation>Un point-virgule, une virgule ou le |} qui ferme l’annotation doit venir ici.</translation>
    </message>
    <message>
        <source>This string needs a well-formed language tag, such as @en or @en-GB, and no datatype.</source>
        <translation>Cette chaîne exige une étiquette de langue bien formée, comme @en ou @en-GB, et aucun type de données.</translation>
    </message>
    <message>
        <source>N-Quads does not allow the &lt;&lt; and &gt;&gt; of RDF-star. Link a node to a triple term between &lt;&lt;( and )&gt;&gt; with rdf:reifies.</source>
        <translation>N-Quads ne permet pas les &lt;&lt; et &gt;&gt; de RDF-star. Reliez un nœud par rdf:reifies à un terme triplet entre &lt;&lt;( et )&gt;&gt;.</translation>
    </message>
    <message>
        <source>N-Quads does not allow the &lt;&lt; and &gt;&gt; of RDF-star. They are read as in Turtle 1.2, as a blank node that reifies the triple.</source>
        <translation>N-Quads ne permet pas les &lt;&lt; et &gt;&gt; de RDF-star. Ils sont lus comme en Turtle 1.2, comme un nœud anonyme qui réifie le triplet.</translation>
    </message>
    <message>
        <source>This triple has been quoted before. RDF 1.2 makes a new blank node of it each time, where RDF-star had one node. To join them, put ~ and the same name before each &gt;&gt;. If they are meant to be apart, add VERSION &quot;1.2&quot; at the top.</source>
        <translation>Ce triplet a déjà été cité. RDF 1.2 en fait chaque fois un nouveau nœud anonyme, là où RDF-star n’en avait qu’un. Pour les réunir, mettez ~ et le même nom avant chaque &gt;&gt;. S’ils doivent rester distincts, ajoutez VERSION &quot;1.2&quot; en tête.</translation>
    </message>
    <message>
        <source>This edit would lose a triple term, a reifier or an annotation of RDF 1.2, so nothing was changed. Make it in a text editor.</source>
        <translation>Cette modification ferait perdre un terme triplet, un réificateur ou une annotation de RDF 1.2&#xa0;; rien n’a donc été changé. Faites-la dans un éditeur de texte.</translation>
    </message>
    <message>
        <source>This edit would lose the base direction of “%1”@%2, so nothing was changed. Make it in a text editor.</source>
        <translation>Cette modification ferait perdre le sens d’écriture de «&#xa0;%1&#xa0;»@%2&#xa0;; rien n’a donc été changé. Faites-la dans un éditeur de texte.</translation>
    </message>
    <message>
        <source>RDF/XML has no place for text here. If the property&apos;s value is text with markup, give the property rdf:parseType=&quot;Literal&quot;. Otherwise remove the text.</source>
        <translation>RDF/XML ne permet pas de texte ici. Si la valeur de la propriété est un texte balisé, donnez-lui rdf:parseType=&quot;Literal&quot;. Sinon, supprimez le texte.</translation>
    </message>
    <message>
        <source>The property around this element has its value in an attribute. Close that property first, or remove its rdf:resource or rdf:nodeID.</source>
        <translation>La propriété qui entoure cet élément a sa valeur dans un attribut. Fermez-la d’abord, ou supprimez son rdf:resource ou rdf:nodeID.</translation>
    </message>
    <message>
        <source>It is read as written, but other tools may refuse it.</source>
        <translation>C’est lu tel quel, mais d’autres outils peuvent le refuser.</translation>
    </message>
    <message>
        <source>The attribute is left out.</source>
        <translation>L’attribut est omis.</translation>
    </message>
    <message>
        <source>The value of %1 must be an XML name, which “%2” is not. Begin it with a letter or _, and go on with letters, digits, - or _.</source>
        <translation>La valeur de %1 doit être un nom XML, ce que «&#xa0;%2&#xa0;» n’est pas. Commencez-la par une lettre ou _, puis continuez avec des lettres, des chiffres, - ou _.</translation>
    </message>
    <message>
        <source>An earlier rdf:ID stands for &lt;%1&gt; too. To say more about it, use rdf:about.</source>
        <translation>Un rdf:ID antérieur désigne aussi &lt;%1&gt;. Pour en dire plus, utilisez rdf:about.</translation>
    </message>
    <message>
        <source>The attribute %1 has no prefix, and is read as rdf:%1. Write it so.</source>
        <translation>L’attribut %1 n’a pas de préfixe et est lu comme rdf:%1. Écrivez-le ainsi.</translation>
    </message>
    <message>
        <source>The attribute %1 has no namespace. Give it a prefix.</source>
        <translation>L’attribut %1 n’a pas d’espace de noms. Donnez-lui un préfixe.</translation>
    </message>
    <message>
        <source>RDF does not define %1. Check its prefix and its spelling.</source>
        <translation>RDF ne définit pas %1. Vérifiez son préfixe et son orthographe.</translation>
    </message>
    <message>
        <source>RDF does not define %1. Did you mean rdf:%2?</source>
        <translation>RDF ne définit pas %1. Vouliez-vous dire rdf:%2&#xa0;?</translation>
    </message>
    <message>
        <source>%1 stands where a node belongs. Put rdf:Description or the name of a class here.</source>
        <translation>%1 figure là où il faut un nœud. Mettez ici rdf:Description ou le nom d’une classe.</translation>
    </message>
    <message>
        <source>%1 stands where a property belongs. Put a property element around it, or close the element before it.</source>
        <translation>%1 figure là où il faut une propriété. Entourez-le d’un élément de propriété, ou fermez l’élément qui précède.</translation>
    </message>
    <message>
        <source>%1 cannot be an attribute. Write it as an element.</source>
        <translation>%1 ne peut pas être un attribut. Écrivez-le comme un élément.</translation>
    </message>
    <message>
        <source>The attribute %1 means nothing on rdf:RDF, and is left out. Move it to a node, or remove it.</source>
        <translation>L’attribut %1 n’a pas de sens sur rdf:RDF et est omis. Déplacez-le sur un nœud, ou supprimez-le.</translation>
    </message>
    <message>
        <source>%1 belongs on a property, but this element is a node. A node is named with rdf:about; nodes and properties must alternate.</source>
        <translation>%1 a sa place sur une propriété, mais cet élément est un nœud. Un nœud se nomme avec rdf:about&#xa0;; nœuds et propriétés doivent alterner.</translation>
    </message>
    <message>
        <source>%1 belongs on a node, but this element is a property. A property points to its value with rdf:resource; nodes and properties must alternate.</source>
        <translation>%1 a sa place sur un nœud, mais cet élément est une propriété. Une propriété désigne sa valeur avec rdf:resource&#xa0;; nœuds et propriétés doivent alterner.</translation>
    </message>
    <message>
        <source>%1 cannot stand beside %2. Remove one of them.</source>
        <translation>%1 ne peut pas figurer à côté de %2. Supprimez l’un des deux.</translation>
    </message>
    <message>
        <source>A property element with content cannot have the attribute %1. Make the value a node, and move the attribute there.</source>
        <translation>Un élément de propriété qui a un contenu ne peut pas avoir l’attribut %1. Faites de la valeur un nœud, et déplacez-y l’attribut.</translation>
    </message>
    <message>
        <source>The value of this property is not a literal, so its rdf:datatype is left out. Remove it.</source>
        <translation>La valeur de cette propriété n’est pas un littéral&#xa0;; son rdf:datatype est donc omis. Supprimez-le.</translation>
    </message>
    <message>
        <source>A language tag has hyphens, not underscores. Write %2 for %1.</source>
        <translation>Une étiquette de langue a des traits d’union, pas des tirets bas. Écrivez %2 au lieu de %1.</translation>
    </message>
    <message>
        <source>It is read that way.</source>
        <translation>C’est lu ainsi.</translation>
    </message>
    <message>
        <source>A property with rdf:datatype can hold only text. For an XML literal, write rdf:parseType=&quot;Literal&quot; in its place.</source>
        <translation>Une propriété qui a rdf:datatype ne peut contenir que du texte. Pour un littéral XML, écrivez rdf:parseType=&quot;Literal&quot; à sa place.</translation>
    </message>
    <message>
        <source>The property around this node has a value already. Repeat the property for each value, or give it rdf:parseType=&quot;Collection&quot; for a list.</source>
        <translation>La propriété qui entoure ce nœud a déjà une valeur. Répétez la propriété pour chaque valeur, ou donnez-lui rdf:parseType=&quot;Collection&quot; pour une liste.</translation>
    </message>
    <message>
        <source>Each node is read as a value of its own.</source>
        <translation>Chaque nœud est lu comme une valeur à part.</translation>
    </message>
    <message>
        <source>The rdf:parseType “%1” is not known, so the content is read as an XML literal. Write Literal, Resource or Collection.</source>
        <translation>Le rdf:parseType «&#xa0;%1&#xa0;» est inconnu&#xa0;; le contenu est donc lu comme un littéral XML. Écrivez Literal, Resource ou Collection.</translation>
    </message>
    <message>
        <source>%1 is no longer part of RDF. It is read as a bag of reified statements. Remove it unless you need those.</source>
        <translation>%1 ne fait plus partie de RDF. Il est lu comme un sac d’énoncés réifiés. Supprimez-le si vous n’en avez pas besoin.</translation>
    </message>
    <message>
        <source>%1 is RDF 1.2, which is not read in RDF/XML, so what it states is left out. Convert the file to Turtle to keep it.</source>
        <translation>%1 relève de RDF 1.2, qui n’est pas lu en RDF/XML&#xa0;; ce qu’il énonce est donc omis. Convertissez le fichier en Turtle pour le conserver.</translation>
    </message>
    <message>
        <source>This element is not valid RDF/XML: it has both %1 and %2. Keep one of them.</source>
        <translation>Cet élément n’est pas du RDF/XML valide&#xa0;: il a à la fois %1 et %2. Gardez l’un des deux.</translation>
    </message>
    <message>
        <source>This is the mark of a merge conflict. Keep one of the two versions, and remove the marks.</source>
        <translation>C’est la marque d’un conflit de fusion. Gardez l’une des deux versions, et supprimez les marques.</translation>
    </message>
    <message>
        <source>XML does not allow a typographic quote here. Write &quot; in its place.</source>
        <translation>XML ne permet pas de guillemet typographique ici. Écrivez &quot; à sa place.</translation>
    </message>
    <message>
        <source>XML does not allow a no-break space here. Write an ordinary space in its place.</source>
        <translation>XML ne permet pas d’espace insécable ici. Écrivez une espace ordinaire à sa place.</translation>
    </message>
    <message>
        <source>An entity used here contains itself. Correct its declaration in the DOCTYPE.</source>
        <translation>Une entité utilisée ici se contient elle-même. Corrigez sa déclaration dans le DOCTYPE.</translation>
    </message>
    <message>
        <source>The tag has this attribute twice. Remove one of them.</source>
        <translation>La balise a cet attribut deux fois. Supprimez-en un.</translation>
    </message>
    <message>
        <source>This stands after the end of the outermost element. Move it inside, or remove it.</source>
        <translation>Ceci figure après la fin de l’élément racine. Déplacez-le à l’intérieur, ou supprimez-le.</translation>
    </message>
    <message>
        <source>The XML declaration must come first in the file. Move it there, or remove it.</source>
        <translation>La déclaration XML doit venir en premier dans le fichier. Déplacez-la, ou supprimez-la.</translation>
    </message>
    <message>
        <source>This number stands for a character that XML 1.0 does not allow. Remove it, or correct it.</source>
        <translation>Ce nombre désigne un caractère que XML 1.0 ne permet pas. Supprimez-le ou corrigez-le.</translation>
    </message>
    <message>
        <source>This file has a control character, or a name with a letter that only the fifth edition of XML 1.0 allows. That cannot be read together with its numeric references to ideographs. Write those ideographs out.</source>
        <translation>Ce fichier a un caractère de contrôle, ou un nom avec une lettre que seule la cinquième édition de XML 1.0 permet. Cela ne peut pas être lu avec ses références numériques à des idéogrammes. Écrivez ces idéogrammes en clair.</translation>
    </message>
    <message>
        <source>This end tag does not match %1, which opens on line %2. Close that one first.</source>
        <translation>Cette balise fermante ne correspond pas à %1, qui s’ouvre à la ligne %2. Fermez d’abord celle-là.</translation>
    </message>
    <message>
        <source>The DTD %1 is not read. If the file uses entities from it, declare them in the file.</source>
        <translation>La DTD %1 n’est pas lue. Si le fichier en utilise des entités, déclarez-les dans le fichier.</translation>
    </message>
    <message>
        <source>A namespace, a base or a language may be at most %1 bytes long. Shorten this one.</source>
        <translation>Un espace de noms, une base ou une langue ne peut pas dépasser %1 octets. Raccourcissez cette valeur.</translation>
    </message>
    <message>
        <source>%1 has no effect on a reifier or in an annotation. Put it on the shape, the constraint or an owl:Axiom.</source>
        <translation>%1 est sans effet sur un réificateur ou dans une annotation. Placez-le sur la forme, la contrainte ou un owl:Axiom.</translation>
    </message>
    <message>
        <source>a base direction</source>
        <translation>un sens d’écriture</translation>
    </message>
    <message>
        <source>a triple term</source>
        <translation>un terme triplet</translation>
    </message>
    <message>
        <source>What the server sent for %1 is not a JSON-LD context.</source>
        <translation>Ce que le serveur a envoyé pour %1 n’est pas un contexte JSON-LD.</translation>
    </message>
    <message>
        <source>This begins with a Markdown code fence. Remove the lines with ``` around the text.</source>
        <translation>Ceci commence par un bloc de code Markdown. Supprimez les lignes avec ``` autour du texte.</translation>
    </message>
    <message>
        <source>How long the DL reasoner, a query, or a store for one request, may take. The default is 300.</source>
        <translation>Le temps accordé au raisonneur DL, à une requête, ou à un entrepôt pour une demande. Par défaut&#xa0;: 300.</translation>
    </message>
    <message>
        <source>How much memory a query may use for its results. The default is 2048.</source>
        <translation>La mémoire qu’une requête peut utiliser pour ses résultats. Par défaut&#xa0;: 2048.</translation>
    </message>
    <message>
        <source>Run the rules of the SHACL shapes first.</source>
        <translation>Exécuter d’abord les règles des formes SHACL.</translation>
    </message>
    <message>
        <source>A SPARQL query whose rows are faults, or a folder of them. Repeatable.</source>
        <translation>Une requête SPARQL dont les lignes sont des fautes, ou un dossier de telles requêtes. Répétable.</translation>
    </message>
    <message>
        <source>A ROBOT profile, which gives the level and the path of each query.</source>
        <translation>Un profil ROBOT, qui donne le niveau et le chemin de chaque requête.</translation>
    </message>
    <message>
        <source>The statements that query checks and SPARQL shapes run over. The default is asserted, or what --as implies.</source>
        <translation>Les énoncés sur lesquels s’exécutent les requêtes de contrôle et les formes SPARQL. Par défaut&#xa0;: asserted, ou ce qu’implique --as.</translation>
    </message>
    <message>
        <source>Name the file of a query, then the files to ask. See --help.</source>
        <translation>Nommez le fichier d’une requête, puis les fichiers à interroger. Voir --help.</translation>
    </message>
    <message>
        <source>Name the queries first, then the files to ask.</source>
        <translation>Nommez d’abord les requêtes, puis les fichiers à interroger.</translation>
    </message>
    <message>
        <source>%1 is for the graph of a CONSTRUCT or a DESCRIBE. For this query, use --format text, csv, tsv, json or xml.</source>
        <translation>%1 sert au graphe d’un CONSTRUCT ou d’un DESCRIBE. Pour cette requête, utilisez --format text, csv, tsv, json ou xml.</translation>
    </message>
    <message>
        <source>%1 is for the results of a SELECT or an ASK. For this query, use --format turtle or ntriples.</source>
        <translation>%1 sert aux résultats d’un SELECT ou d’un ASK. Pour cette requête, utilisez --format turtle ou ntriples.</translation>
    </message>
    <message>
        <source>Several queries need --output FOLDER, where each gets a file.</source>
        <translation>Plusieurs requêtes demandent --output FOLDER, où chacune reçoit un fichier.</translation>
    </message>
    <message>
        <source>The results of %1 and of %2 would both go to %3. Rename one of the queries.</source>
        <translation>Les résultats de %1 et de %2 iraient tous deux dans %3. Renommez l’une des requêtes.</translation>
    </message>
    <message>
        <source>--time-limit and --memory-limit set the limits.</source>
        <translation>--time-limit et --memory-limit fixent les limites.</translation>
    </message>
    <message>
        <source>--%1 is for a class expression. Add --expression.</source>
        <translation>--%1 sert à une expression de classe. Ajoutez --expression.</translation>
    </message>
    <message>
        <source>What rules add is inferred. Add --over inferred.</source>
        <translation>Ce que les règles ajoutent est inféré. Ajoutez --over inferred.</translation>
    </message>
    <message>
        <source>--named takes IRI=FILE, with a file that exists, not “%1”.</source>
        <translation>--named attend IRI=FILE, avec un fichier qui existe, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>No file is named, so there are no statements to ask.</source>
        <translation>Aucun fichier n’est nommé&#xa0;: il n’y a donc aucun énoncé à interroger.</translation>
    </message>
    <message>
        <source>--%1 is for SPARQL. A class expression is answered by the reasoner.</source>
        <translation>--%1 sert à SPARQL. C’est le raisonneur qui répond à une expression de classe.</translation>
    </message>
    <message>
        <source>With --expression, name the files to ask, and no file of a query.</source>
        <translation>Avec --expression, nommez les fichiers à interroger, et aucun fichier de requête.</translation>
    </message>
    <message>
        <source>Asks the files and their imports, with SPARQL queries or a class expression. Exit status: 0 done, 2 not done.</source>
        <translation>Interroge les fichiers et leurs imports, par des requêtes SPARQL ou une expression de classe. Code de sortie&#xa0;: 0 fait, 2 impossible.</translation>
    </message>
    <message>
        <source>The statements to ask: those of the files, which is the default; also the entailed types and hierarchy and the stated relations; or all that is inferred.</source>
        <translation>Les énoncés à interroger&#xa0;: ceux des fichiers, par défaut&#xa0;; en plus les types et la hiérarchie déduits et les relations déclarées&#xa0;; ou tout ce qui est inféré.</translation>
    </message>
    <message>
        <source>Read this file as a named graph. Repeatable.</source>
        <translation>Lire ce fichier comme graphe nommé. Répétable.</translation>
    </message>
    <message>
        <source>What the query&apos;s relative IRIs are resolved against. The default is its own URL.</source>
        <translation>La base des IRI relatifs de la requête. Par défaut&#xa0;: sa propre URL.</translation>
    </message>
    <message>
        <source>Ask about this class expression, in place of a query.</source>
        <translation>Interroger sur cette expression de classe, à la place d’une requête.</translation>
    </message>
    <message>
        <source>What to list for --expression. The default is subclasses.</source>
        <translation>Ce qu’il faut lister pour --expression. Par défaut&#xa0;: subclasses.</translation>
    </message>
    <message>
        <source>List only the nearest answers to --expression.</source>
        <translation>Ne lister que les réponses les plus proches de --expression.</translation>
    </message>
    <message>
        <source>The default is text, or what the extension of --output says.</source>
        <translation>Par défaut&#xa0;: text, ou ce qu’indique l’extension de --output.</translation>
    </message>
    <message>
        <source>Write here, not to standard output. For several queries, name a folder.</source>
        <translation>Écrire ici, et non sur la sortie standard. Pour plusieurs requêtes, nommez un dossier.</translation>
    </message>
    <message>
        <source>It is the query in %1. To change it, edit that file.</source>
        <translation>C’est la requête de %1. Pour la changer, modifiez ce fichier.</translation>
    </message>
    <message>
        <source>&quot;memoryLimit&quot; must be a whole number of megabytes from 1 to %1.</source>
        <translation>&quot;memoryLimit&quot; doit être un nombre entier de mégaoctets, de 1 à %1.</translation>
    </message>
    <message>
        <source>The window holds no more rows than this. The command “ontogauge-cli query” writes them all.</source>
        <translation>La fenêtre ne contient pas plus de lignes. La commande «&#xa0;ontogauge-cli query&#xa0;» les écrit toutes.</translation>
    </message>
    <message>
        <source>it is a query check or a competency question</source>
        <translation>c’est une requête de contrôle ou une question de compétence</translation>
    </message>
    <message>
        <source>Competency questions</source>
        <translation>Questions de compétence</translation>
    </message>
    <message>
        <source>What the ontology must be able to answer. An open question has no query yet.</source>
        <translation>Ce à quoi l’ontologie doit pouvoir répondre. Une question ouverte n’a pas encore de requête.</translation>
    </message>
    <message>
        <source>Query checks</source>
        <translation>Requêtes de contrôle</translation>
    </message>
    <message>
        <source>Each must find nothing.</source>
        <translation>Aucune ne doit rien trouver.</translation>
    </message>
    <message>
        <source>No query finds a fault with %1, and no other constraint checks it.</source>
        <translation>Aucune requête ne trouve de faute à %1, et aucune autre contrainte ne le vérifie.</translation>
    </message>
    <message>
        <source>state</source>
        <translation>état</translation>
    </message>
    <message>
        <source>answers</source>
        <translation>réponses</translation>
    </message>
    <message>
        <source>severity</source>
        <translation>gravité</translation>
    </message>
    <message>
        <source>query check</source>
        <translation>requête de contrôle</translation>
    </message>
    <message>
        <source>competency question</source>
        <translation>question de compétence</translation>
    </message>
    <message>
        <source>is selected by the target&apos;s query</source>
        <translation>est sélectionné par la requête de la cible</translation>
    </message>
    <message>
        <source>is not selected by the target&apos;s query</source>
        <translation>n’est pas sélectionné par la requête de la cible</translation>
    </message>
    <message>
        <source>meets %1</source>
        <translation>respecte %1</translation>
    </message>
    <message>
        <source>does not meet %1</source>
        <translation>ne respecte pas %1</translation>
    </message>
    <message>
        <source>The query was stopped at its time limit of %1 s.</source>
        <translation>La requête a été arrêtée à sa limite de temps de %1 s.</translation>
    </message>
    <message>
        <source>The query was stopped at its memory limit of %1 MB.</source>
        <translation>La requête a été arrêtée à sa limite de mémoire de %1 Mo.</translation>
    </message>
    <message>
        <source>The query was stopped at a number with more than %1 digits.</source>
        <translation>La requête a été arrêtée sur un nombre de plus de %1 chiffres.</translation>
    </message>
    <message numerus="yes">
        <source>The function &lt;%1&gt; cannot be called with %n {argument|arguments}.</source>
        <translation>
            <numerusform>La fonction &lt;%1&gt; ne peut pas être appelée avec %n argument.</numerusform>
            <numerusform>La fonction &lt;%1&gt; ne peut pas être appelée avec %n arguments.</numerusform>
        </translation>
    </message>
    <message>
        <source>The function &lt;%1&gt; is unknown.</source>
        <translation>La fonction &lt;%1&gt; est inconnue.</translation>
    </message>
    <message>
        <source>A regular expression must be a string, and %1 is not one.</source>
        <translation>Une expression régulière doit être une chaîne, et %1 n’en est pas une.</translation>
    </message>
    <message>
        <source>The flags of a regular expression must be a string, and %1 is not one.</source>
        <translation>Les options d’une expression régulière doivent être une chaîne, et %1 n’en est pas une.</translation>
    </message>
    <message>
        <source>Of the conversions of afn:sprintf, only those for strings, integers and fixed-point numbers are supported.</source>
        <translation>Parmi les conversions de afn:sprintf, seules celles des chaînes, des entiers et des nombres à virgule fixe sont prises en charge.</translation>
    </message>
    <message>
        <source>%1 takes %2 or %3 arguments.</source>
        <translation>%1 attend %2 ou %3 arguments.</translation>
    </message>
    <message numerus="yes">
        <source>%1 takes %n {argument|arguments}.</source>
        <translation>
            <numerusform>%1 attend %n argument.</numerusform>
            <numerusform>%1 attend %n arguments.</numerusform>
        </translation>
    </message>
    <message>
        <source>A variable, a value or a function must come here.</source>
        <translation>Il faut ici une variable, une valeur ou une fonction.</translation>
    </message>
    <message>
        <source>An operator or the ) that closes the expression must come here.</source>
        <translation>Il faut ici un opérateur, ou la ) qui ferme l’expression.</translation>
    </message>
    <message>
        <source>An expression in brackets or a function must come here.</source>
        <translation>Il faut ici une expression entre parenthèses ou une fonction.</translation>
    </message>
    <message>
        <source>An aggregate such as %1 may stand only in SELECT, HAVING or ORDER BY, and not inside another.</source>
        <translation>Un agrégat tel que %1 ne peut figurer que dans SELECT, HAVING ou ORDER BY, et pas dans un autre agrégat.</translation>
    </message>
    <message>
        <source>An operator, a comma or the ) that closes the list must come here.</source>
        <translation>Il faut ici un opérateur, une virgule, ou la ) qui ferme la liste.</translation>
    </message>
    <message>
        <source>A dot, a semicolon or a comma must come here.</source>
        <translation>Il faut ici un point, un point-virgule ou une virgule.</translation>
    </message>
    <message>
        <source>SERVICE is not supported, as a query reads only the files that it is given. Save the service&apos;s data, and add it as a file.</source>
        <translation>SERVICE n’est pas pris en charge, car une requête ne lit que les fichiers qu’on lui donne. Enregistrez les données du service, et ajoutez-les comme fichier.</translation>
    </message>
    <message>
        <source>A subquery must stand alone between { and }.</source>
        <translation>Une sous-requête doit être seule entre { et }.</translation>
    </message>
    <message>
        <source>A triple pattern, a keyword such as FILTER or OPTIONAL, or } must come here.</source>
        <translation>Il faut ici un motif de triplet, un mot-clé tel que FILTER ou OPTIONAL, ou }.</translation>
    </message>
    <message>
        <source>?%1 already has a value here, so it cannot be given another. Choose a new name.</source>
        <translation>?%1 a déjà une valeur ici, et ne peut en recevoir une autre. Choisissez un nouveau nom.</translation>
    </message>
    <message>
        <source>VALUES has this variable twice.</source>
        <translation>VALUES a deux fois cette variable.</translation>
    </message>
    <message numerus="yes">
        <source>This row must have %n {value|values}, one for each variable. Write UNDEF for none.</source>
        <translation>
            <numerusform>Cette ligne doit avoir %n valeur, une par variable. Écrivez UNDEF pour aucune.</numerusform>
            <numerusform>Cette ligne doit avoir %n valeurs, une par variable. Écrivez UNDEF pour aucune.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 begins an update, and only a query can be run: SELECT, ASK, CONSTRUCT or DESCRIBE.</source>
        <translation>%1 commence une mise à jour, or seule une requête peut être exécutée&#xa0;: SELECT, ASK, CONSTRUCT ou DESCRIBE.</translation>
    </message>
    <message>
        <source>SELECT, ASK, CONSTRUCT or DESCRIBE must come here.</source>
        <translation>Il faut ici SELECT, ASK, CONSTRUCT ou DESCRIBE.</translation>
    </message>
    <message>
        <source>The query must end here, or go on with GROUP BY, HAVING, ORDER BY, LIMIT, OFFSET or VALUES, in that order.</source>
        <translation>La requête doit finir ici, ou continuer par GROUP BY, HAVING, ORDER BY, LIMIT, OFFSET ou VALUES, dans cet ordre.</translation>
    </message>
    <message>
        <source>A query writes PREFIX and BASE, with no @ and no dot at the end.</source>
        <translation>Une requête écrit PREFIX et BASE, sans @ ni point final.</translation>
    </message>
    <message>
        <source>WHERE must come here.</source>
        <translation>Il faut ici WHERE.</translation>
    </message>
    <message>
        <source>A variable, (expression AS ?name) or * must come here.</source>
        <translation>Il faut ici une variable, (expression AS ?nom) ou *.</translation>
    </message>
    <message>
        <source>SELECT takes no commas between its variables. Remove it.</source>
        <translation>SELECT ne prend pas de virgule entre ses variables. Retirez-la.</translation>
    </message>
    <message>
        <source>An expression and its name need brackets: (expression AS ?name).</source>
        <translation>Une expression et son nom demandent des parenthèses&#xa0;: (expression AS ?nom).</translation>
    </message>
    <message>
        <source>A variable, an expression in brackets or a function must come here.</source>
        <translation>Il faut ici une variable, une expression entre parenthèses ou une fonction.</translation>
    </message>
    <message>
        <source>A whole number must come here.</source>
        <translation>Il faut ici un nombre entier.</translation>
    </message>
    <message>
        <source>GROUP BY has this variable twice.</source>
        <translation>GROUP BY a deux fois cette variable.</translation>
    </message>
    <message>
        <source>A query that groups cannot select *. Name the variables.</source>
        <translation>Une requête qui groupe ne peut pas sélectionner *. Nommez les variables.</translation>
    </message>
    <message>
        <source>?%1 has no single value in a group. Add it to GROUP BY, or put it in an aggregate such as SAMPLE.</source>
        <translation>?%1 n’a pas de valeur unique dans un groupe. Ajoutez-la à GROUP BY, ou mettez-la dans un agrégat tel que SAMPLE.</translation>
    </message>
    <message>
        <source>The prefix %1: is not declared. Add this line at the top: PREFIX %1: &lt;%2&gt;</source>
        <translation>Le préfixe %1: n’est pas déclaré. Ajoutez cette ligne en tête&#xa0;: PREFIX %1: &lt;%2&gt;</translation>
    </message>
    <message>
        <source>The prefix %1: is not declared. Write %2: if you meant that, or declare it at the top with PREFIX.</source>
        <translation>Le préfixe %1: n’est pas déclaré. Écrivez %2: si c’est ce que vous vouliez, ou déclarez-le en tête avec PREFIX.</translation>
    </message>
    <message>
        <source>The prefix %1: is not declared. Add a line with its namespace at the top, such as: PREFIX %1: &lt;http://example.org/&gt;</source>
        <translation>Le préfixe %1: n’est pas déclaré. Ajoutez en tête une ligne avec son espace de noms, telle que&#xa0;: PREFIX %1: &lt;http://example.org/&gt;</translation>
    </message>
    <message>
        <source>A variable, such as ?name, must come here.</source>
        <translation>Il faut ici une variable, telle que ?nom.</translation>
    </message>
    <message>
        <source>A variable or an IRI must come here.</source>
        <translation>Il faut ici une variable ou un IRI.</translation>
    </message>
    <message>
        <source>An IRI or a prefixed name must come here.</source>
        <translation>Il faut ici un IRI ou un nom préfixé.</translation>
    </message>
    <message>
        <source>A property must come here.</source>
        <translation>Il faut ici une propriété.</translation>
    </message>
    <message>
        <source>An IRI or a literal must come here.</source>
        <translation>Il faut ici un IRI ou un littéral.</translation>
    </message>
    <message>
        <source>A string in quotes must come here.</source>
        <translation>Il faut ici une chaîne entre guillemets.</translation>
    </message>
    <message>
        <source>A language tag such as @en, @en-GB or @ar--rtl must come here.</source>
        <translation>Il faut ici une étiquette de langue telle que @en, @en-GB ou @ar--rtl.</translation>
    </message>
    <message>
        <source>A triple term cannot hold a variable or a blank node here. Match the whole term with a variable, and use SUBJECT, PREDICATE, OBJECT or TRIPLE.</source>
        <translation>Un terme triplet ne peut contenir ici ni variable ni nœud anonyme. Liez le terme entier à une variable, et utilisez SUBJECT, PREDICATE, OBJECT ou TRIPLE.</translation>
    </message>
    <message>
        <source>This is not UTF-8. Save the query in that encoding.</source>
        <translation>Ce n’est pas de l’UTF-8. Enregistrez la requête dans cet encodage.</translation>
    </message>
    <message>
        <source>This term is malformed.</source>
        <translation>Ce terme est mal formé.</translation>
    </message>
    <message>
        <source>Brackets nest more than %1 deep here.</source>
        <translation>Les parenthèses s’imbriquent ici sur plus de %1 niveaux.</translation>
    </message>
    <message>
        <source>“%1” must come here.</source>
        <translation>Il faut ici «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The query ends too soon: the %1 on line %2 is not closed. %3</source>
        <translation>La requête finit trop tôt&#xa0;: la %1 de la ligne %2 n’est pas fermée. %3</translation>
    </message>
    <message>
        <source>The query ends too soon. %1</source>
        <translation>La requête finit trop tôt. %1</translation>
    </message>
    <message>
        <source>The query has more than %1 patterns or operators that build on each other. Split it up, or put a long list in VALUES.</source>
        <translation>La requête a plus de %1 motifs ou opérateurs qui s’appuient les uns sur les autres. Découpez-la, ou mettez une longue liste dans VALUES.</translation>
    </message>
    <message>
        <source>Only triples, with a dot between them, may come before the } of a template.</source>
        <translation>Seuls des triplets, séparés par un point, peuvent précéder la } d’un gabarit.</translation>
    </message>
    <message>
        <source>A property or a variable must come here.</source>
        <translation>Il faut ici une propriété ou une variable.</translation>
    </message>
    <message>
        <source>A variable, an IRI, a literal or a blank node must come here.</source>
        <translation>Il faut ici une variable, un IRI, un littéral ou un nœud anonyme.</translation>
    </message>
    <message>
        <source>The blank node _:%1 is already used in another part of the pattern. Use a variable instead.</source>
        <translation>Le nœud anonyme _:%1 sert déjà dans une autre partie du motif. Utilisez plutôt une variable.</translation>
    </message>
    <message>
        <source>The query joins more than %1 patterns and filters.</source>
        <translation>La requête joint plus de %1 motifs et filtres.</translation>
    </message>
    <message>
        <source>The query reads the graph &lt;%1&gt;, which was not given.</source>
        <translation>La requête lit le graphe &lt;%1&gt;, qui n’a pas été fourni.</translation>
    </message>
    <message>
        <source>These results are incomplete: the query was stopped.</source>
        <translation>Ces résultats sont incomplets&#xa0;: la requête a été arrêtée.</translation>
    </message>
    <message numerus="yes">
        <source>%n {row|rows}</source>
        <translation>
            <numerusform>%n ligne</numerusform>
            <numerusform>%n lignes</numerusform>
        </translation>
    </message>
    <message>
        <source>A SHACL rule adds this.</source>
        <translation>Une règle SHACL l’ajoute.</translation>
    </message>
    <message>
        <source>“%1” was not checked.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas été vérifiée.</translation>
    </message>
    <message>
        <source>The reasoner was not asked about its class expression.</source>
        <translation>Le raisonneur n’a pas été interrogé sur son expression de classe.</translation>
    </message>
    <message>
        <source>“%1” could not be finished. %2</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas pu être menée à terme. %2</translation>
    </message>
    <message>
        <source>The verdict of “%1” may be wrong. %2</source>
        <translation>Le verdict de «&#xa0;%1&#xa0;» peut être faux. %2</translation>
    </message>
    <message>
        <source>It has the placeholder %1, which a build must fill in first.</source>
        <translation>Elle contient le paramètre %1, qu’une chaîne de construction doit d’abord remplir.</translation>
    </message>
    <message>
        <source>It looks in named graphs, but the files are read as one default graph.</source>
        <translation>Elle cherche dans des graphes nommés, mais les fichiers sont lus comme un seul graphe par défaut.</translation>
    </message>
    <message>
        <source>A shape or a path cannot be applied to %1, which is computed and in no file.</source>
        <translation>Une forme ou un chemin ne peut s’appliquer à %1, qui est calculé et ne figure dans aucun fichier.</translation>
    </message>
    <message>
        <source>This kind of node expression is not supported.</source>
        <translation>Cette sorte d’expression de nœud n’est pas prise en charge.</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n {parameter|parameters}, but is called with %2.</source>
        <translation>
            <numerusform>%1 a %n paramètre, mais est appelée avec %2.</numerusform>
            <numerusform>%1 a %n paramètres, mais est appelée avec %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Calls of the function %1 are nested more than %2 deep.</source>
        <translation>Les appels de la fonction %1 s’imbriquent sur plus de %2 niveaux.</translation>
    </message>
    <message>
        <source>Queries cannot be run here.</source>
        <translation>Aucune requête ne peut être exécutée ici.</translation>
    </message>
    <message>
        <source>Its query must be a SELECT with a variable.</source>
        <translation>Sa requête doit être un SELECT avec une variable.</translation>
    </message>
    <message numerus="yes">
        <source>This target selects %1, which no file mentions, and which {was|were} not checked.</source>
        <translation>
            <numerusform>Cette cible sélectionne %1, qu’aucun fichier ne mentionne, et qui n’a pas été vérifié.</numerusform>
            <numerusform>Cette cible sélectionne %1, qu’aucun fichier ne mentionne, et qui n’ont pas été vérifiés.</numerusform>
        </translation>
    </message>
    <message>
        <source>A rule was not run, so results may be wrong.</source>
        <translation>Une règle n’a pas été exécutée&#xa0;: des résultats peuvent donc être faux.</translation>
    </message>
    <message>
        <source>The rules do not come to an end: after %1 rounds, this one still makes new terms.</source>
        <translation>Les règles ne se terminent pas&#xa0;: après %1 tours, celle-ci crée encore de nouveaux termes.</translation>
    </message>
    <message>
        <source>The rules were stopped at the time limit of %1 s. This one was still adding statements.</source>
        <translation>Les règles ont été arrêtées à la limite de temps de %1 s. Celle-ci ajoutait encore des énoncés.</translation>
    </message>
    <message>
        <source>The rules were stopped at the memory limit of %1 MB. This one was still adding statements.</source>
        <translation>Les règles ont été arrêtées à la limite de mémoire de %1 Mo. Celle-ci ajoutait encore des énoncés.</translation>
    </message>
    <message>
        <source>This query sets ?failure for %1, which says that it cannot be validated.</source>
        <translation>Cette requête fixe ?failure pour %1, ce qui signifie qu’il ne peut pas être validé.</translation>
    </message>
    <message>
        <source>“%1” is not a severity, so it has no effect. Write error, warning or info.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une gravité, et reste donc sans effet. Écrivez error, warning ou info.</translation>
    </message>
    <message>
        <source>“%1” is not a view, so it has no effect. Write asserted, stated or inferred.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une vue, et reste donc sans effet. Écrivez asserted, stated ou inferred.</translation>
    </message>
    <message>
        <source>This folder has no .rq or .sparql file, so it gives no query check.</source>
        <translation>Ce dossier n’a aucun fichier .rq ou .sparql, et ne fournit donc aucune requête de contrôle.</translation>
    </message>
    <message>
        <source>A line of a profile is ERROR, WARN or INFO, a tab, and a query.</source>
        <translation>Une ligne de profil se compose de ERROR, WARN ou INFO, d’une tabulation et d’une requête.</translation>
    </message>
    <message>
        <source>This profile lists no query.</source>
        <translation>Ce profil ne liste aucune requête.</translation>
    </message>
    <message>
        <source>The query %1 was not checked, as queries are not fetched from the web.</source>
        <translation>La requête %1 n’a pas été vérifiée, car les requêtes ne sont pas téléchargées du web.</translation>
    </message>
    <message>
        <source>There is no query file %1.</source>
        <translation>Il n’y a pas de fichier de requête %1.</translation>
    </message>
    <message>
        <source>The query %1 was not found, so it was not checked. If it is one of ROBOT&apos;s own, put its file beside the profile, or name its folder with --verify.</source>
        <translation>La requête %1 est introuvable, et n’a donc pas été vérifiée. Si c’est l’une de celles de ROBOT, placez son fichier à côté du profil, ou nommez son dossier avec --verify.</translation>
    </message>
    <message>
        <source>This file has no query.</source>
        <translation>Ce fichier ne contient aucune requête.</translation>
    </message>
    <message>
        <source>A query check needs an og:sparql or an og:expression.</source>
        <translation>Une requête de contrôle demande un og:sparql ou un og:expression.</translation>
    </message>
    <message>
        <source>A competency question needs an rdfs:label, with the question in words.</source>
        <translation>Une question de compétence demande un rdfs:label, avec la question en toutes lettres.</translation>
    </message>
    <message>
        <source>There is more than one %1. Keep one.</source>
        <translation>Il y a plus d’un %1. Gardez-en un.</translation>
    </message>
    <message>
        <source>%1 takes a query, as text in quotes.</source>
        <translation>%1 attend une requête, en texte entre guillemets.</translation>
    </message>
    <message>
        <source>%1 takes one of %2.</source>
        <translation>%1 attend l’un de %2.</translation>
    </message>
    <message>
        <source>%1 is not a property of a query.</source>
        <translation>%1 n’est pas une propriété d’une requête.</translation>
    </message>
    <message>
        <source>%1 is not a property of a query. Did you mean og:%2?</source>
        <translation>%1 n’est pas une propriété d’une requête. Vouliez-vous dire og:%2&#xa0;?</translation>
    </message>
    <message>
        <source>There is both an og:sparql and an og:expression. Keep one.</source>
        <translation>Il y a à la fois un og:sparql et un og:expression. Gardez-en un.</translation>
    </message>
    <message>
        <source>og:over is for SPARQL. A class expression is answered by the reasoner.</source>
        <translation>og:over sert à SPARQL. C’est le raisonneur qui répond à une expression de classe.</translation>
    </message>
    <message>
        <source>%1 is for a class expression, not for SPARQL.</source>
        <translation>%1 sert à une expression de classe, et non à SPARQL.</translation>
    </message>
    <message>
        <source>og:direct takes true or false.</source>
        <translation>og:direct attend true ou false.</translation>
    </message>
    <message>
        <source>A DESCRIBE query cannot be checked. Write a SELECT, an ASK or a CONSTRUCT.</source>
        <translation>Une requête DESCRIBE ne peut pas être vérifiée. Écrivez un SELECT, un ASK ou un CONSTRUCT.</translation>
    </message>
    <message>
        <source>There is both an %1 and an %2. Keep one.</source>
        <translation>Il y a à la fois un %1 et un %2. Gardez-en un.</translation>
    </message>
    <message>
        <source>%1 takes IRIs or literals with commas between them, not a list or a blank node.</source>
        <translation>%1 attend des IRI ou des littéraux séparés par des virgules, et non une liste ou un nœud anonyme.</translation>
    </message>
    <message>
        <source>%1 needs a SELECT query. Write og:returns og:Something or og:Nothing.</source>
        <translation>%1 demande une requête SELECT. Écrivez og:returns og:Something ou og:Nothing.</translation>
    </message>
    <message>
        <source>%1 is for an og:CompetencyQuestion. A query check must return nothing.</source>
        <translation>%1 sert à une og:CompetencyQuestion. Une requête de contrôle ne doit rien renvoyer.</translation>
    </message>
    <message>
        <source>A query needs the type og:QueryCheck or og:CompetencyQuestion.</source>
        <translation>Une requête demande le type og:QueryCheck ou og:CompetencyQuestion.</translation>
    </message>
    <message>
        <source>This is both a query check and a competency question. Keep one type.</source>
        <translation>C’est à la fois une requête de contrôle et une question de compétence. Gardez un seul type.</translation>
    </message>
    <message>
        <source>The query of a function must select one variable.</source>
        <translation>La requête d’une fonction doit sélectionner une seule variable.</translation>
    </message>
    <message>
        <source>sh:order takes one number.</source>
        <translation>sh:order attend un seul nombre.</translation>
    </message>
    <message>
        <source>This node expression contains itself, or has over %1 parts.</source>
        <translation>Cette expression de nœud se contient elle-même, ou a plus de %1 parties.</translation>
    </message>
    <message>
        <source>There are several %1 here, where one is needed.</source>
        <translation>Il y a ici plusieurs %1, là où il en faut un seul.</translation>
    </message>
    <message>
        <source>SHACL gives $%1 its value, so the query may not bind it with AS.</source>
        <translation>SHACL donne sa valeur à $%1&#xa0;: la requête ne peut donc pas la lier avec AS.</translation>
    </message>
    <message>
        <source>SHACL does not allow MINUS in a constraint. Write FILTER NOT EXISTS.</source>
        <translation>SHACL ne permet pas MINUS dans une contrainte. Écrivez FILTER NOT EXISTS.</translation>
    </message>
    <message>
        <source>SHACL does not allow VALUES in a constraint. Write FILTER with IN.</source>
        <translation>SHACL ne permet pas VALUES dans une contrainte. Écrivez FILTER avec IN.</translation>
    </message>
    <message>
        <source>SHACL requires a subquery of a constraint to select $this.</source>
        <translation>SHACL exige qu’une sous-requête d’une contrainte sélectionne $this.</translation>
    </message>
    <message>
        <source>A triple rule needs exactly one sh:%1.</source>
        <translation>Une règle de triplet demande exactement un sh:%1.</translation>
    </message>
    <message>
        <source>This query has $PATH, but its shape has no sh:path.</source>
        <translation>Cette requête contient $PATH, mais sa forme n’a pas de sh:path.</translation>
    </message>
    <message>
        <source>%1 takes a query in quotes.</source>
        <translation>%1 attend une requête entre guillemets.</translation>
    </message>
    <message>
        <source>A value of sh:declare needs one sh:prefix and one sh:namespace.</source>
        <translation>Une valeur de sh:declare demande un sh:prefix et un sh:namespace.</translation>
    </message>
    <message>
        <source>The prefix “%1” is declared both as &lt;%2&gt; and as &lt;%3&gt;.</source>
        <translation>Le préfixe «&#xa0;%1&#xa0;» est déclaré à la fois comme &lt;%2&gt; et comme &lt;%3&gt;.</translation>
    </message>
    <message>
        <source>%1 takes a query of the form %2.</source>
        <translation>%1 attend une requête de la forme %2.</translation>
    </message>
    <message>
        <source>a node with one sh:annotationProperty</source>
        <translation>un nœud avec un seul sh:annotationProperty</translation>
    </message>
    <message>
        <source>A parameter of %1 cannot be called “%2”, as that variable is taken.</source>
        <translation>Un paramètre de %1 ne peut pas s’appeler «&#xa0;%2&#xa0;», car cette variable est prise.</translation>
    </message>
    <message>
        <source>The query of a target must select ?this.</source>
        <translation>La requête d’une cible doit sélectionner ?this.</translation>
    </message>
    <message>
        <source>The values of these parameters make over %1 constraints.</source>
        <translation>Les valeurs de ces paramètres font plus de %1 contraintes.</translation>
    </message>
    <message>
        <source>a node with an sh:select</source>
        <translation>un nœud avec un sh:select</translation>
    </message>
    <message>
        <source>This %1 was not run, as it is not supported.</source>
        <translation>Ce %1 n’a pas été exécuté, car il n’est pas pris en charge.</translation>
    </message>
    <message>
        <source>This sh:%1 was not run, as it is on the shape itself. Put it inside sh:sparql.</source>
        <translation>Ce sh:%1 n’a pas été exécuté, car il est sur la forme elle-même. Mettez-le dans sh:sparql.</translation>
    </message>
    <message>
        <source>This sh:target was not run. It needs an sh:select, or a target type that has one and a value for each mandatory parameter.</source>
        <translation>Ce sh:target n’a pas été exécuté. Il lui faut un sh:select, ou un type de cible qui en a un et une valeur pour chaque paramètre obligatoire.</translation>
    </message>
    <message>
        <source>This sh:rule was not run. Rules are run with --rules, and only on files.</source>
        <translation>Ce sh:rule n’a pas été exécuté. Les règles s’exécutent avec --rules, et seulement sur des fichiers.</translation>
    </message>
    <message>
        <source>This sh:rule was not run, as its shape has no target.</source>
        <translation>Ce sh:rule n’a pas été exécuté, car sa forme n’a pas de cible.</translation>
    </message>
    <message>
        <source>The constraint component %1 was not run, as it has no mandatory parameter.</source>
        <translation>Le composant de contrainte %1 n’a pas été exécuté, car il n’a aucun paramètre obligatoire.</translation>
    </message>
    <message>
        <source>The constraint component %1 was not run, as it has no SPARQL validator for this kind of shape.</source>
        <translation>Le composant de contrainte %1 n’a pas été exécuté, car il n’a pas de validateur SPARQL pour cette sorte de forme.</translation>
    </message>
    <message>
        <source>“%1” finds no fault with %2.</source>
        <translation>«&#xa0;%1&#xa0;» ne trouve aucune faute à %2.</translation>
    </message>
    <message>
        <source>It finds a match.</source>
        <translation>Elle trouve une correspondance.</translation>
    </message>
    <message>
        <source>It returns: %1</source>
        <translation>Elle renvoie&#xa0;: %1</translation>
    </message>
    <message numerus="yes">
        <source>And %n more {row|rows}.</source>
        <translation>
            <numerusform>Et %n autre ligne.</numerusform>
            <numerusform>Et %n autres lignes.</numerusform>
        </translation>
    </message>
    <message>
        <source>This question has no query yet.</source>
        <translation>Cette question n’a pas encore de requête.</translation>
    </message>
    <message>
        <source>The query must return something.</source>
        <translation>La requête doit renvoyer quelque chose.</translation>
    </message>
    <message>
        <source>The query must return at least %1.</source>
        <translation>La requête doit renvoyer au moins %1.</translation>
    </message>
    <message>
        <source>The query must return exactly %1.</source>
        <translation>La requête doit renvoyer exactement %1.</translation>
    </message>
    <message>
        <source>The query must return nothing.</source>
        <translation>La requête ne doit rien renvoyer.</translation>
    </message>
    <message>
        <source>“%1” has no answer, but must have one.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas de réponse, mais doit en avoir une.</translation>
    </message>
    <message>
        <source>“%1” has an answer, but must have none.</source>
        <translation>«&#xa0;%1&#xa0;» a une réponse, mais ne doit pas en avoir.</translation>
    </message>
    <message>
        <source>“%1” does not get the expected answer.</source>
        <translation>«&#xa0;%1&#xa0;» n’obtient pas la réponse attendue.</translation>
    </message>
    <message>
        <source>Missing: %1.</source>
        <translation>Il manque&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Unexpected: %1.</source>
        <translation>Inattendu&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The query of “%1” finds a match.</source>
        <translation>La requête de «&#xa0;%1&#xa0;» trouve une correspondance.</translation>
    </message>
    <message>
        <source>The query of “%1” finds: %2.</source>
        <translation>La requête de «&#xa0;%1&#xa0;» trouve&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 violates “%2”: %3.</source>
        <translation>%1 viole «&#xa0;%2&#xa0;»&#xa0;: %3.</translation>
    </message>
    <message>
        <source>passed</source>
        <translation>réussie</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>échouée</translation>
    </message>
    <message>
        <source>open</source>
        <comment>a question that has no query yet</comment>
        <translation>ouverte</translation>
    </message>
    <message>
        <source>not checked</source>
        <translation>non vérifiée</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1&#xa0;: %2.</translation>
    </message>
    <message numerus="yes">
        <source>And %n more {result|results}.</source>
        <translation>
            <numerusform>Et %n autre résultat.</numerusform>
            <numerusform>Et %n autres résultats.</numerusform>
        </translation>
    </message>
    <message>
        <source>The SHACL rule at %1 adds this.</source>
        <translation>La règle SHACL de %1 l’ajoute.</translation>
    </message>
    <message>
        <source>The test is: %1</source>
        <translation>Le test est&#xa0;: %1</translation>
    </message>
    <message>
        <source>Its query is not sent, as it has an error at line %1, column %2. %3</source>
        <translation>Sa requête n’est pas envoyée, car elle a une erreur à la ligne %1, colonne %2. %3</translation>
    </message>
    <message>
        <source>It is a competency question, whose rows are answers and not violations.</source>
        <translation>C’est une question de compétence, dont les lignes sont des réponses et non des violations.</translation>
    </message>
    <message>
        <source>It is a class expression, which only a reasoner can answer.</source>
        <translation>C’est une expression de classe, à laquelle seul un raisonneur peut répondre.</translation>
    </message>
    <message>
        <source>The SPARQL and the node expressions of shapes are run only on files.</source>
        <translation>Le SPARQL et les expressions de nœud des formes ne s’exécutent que sur des fichiers.</translation>
    </message>
    <message>
        <source>the inferences that it runs over</source>
        <translation>les inférences sur lesquelles elle s’exécute</translation>
    </message>
    <message>
        <source>The store answers from its own statements, without the inferences of the ontology.</source>
        <translation>L’entrepôt répond d’après ses propres énoncés, sans les inférences de l’ontologie.</translation>
    </message>
    <message>
        <source>Some of these classes may exclude the expression.</source>
        <translation>Certaines de ces classes excluent peut-être l’expression.</translation>
    </message>
    <message>
        <source>Answers may be missing.</source>
        <translation>Des réponses peuvent manquer.</translation>
    </message>
    <message>
        <source>Try the DL reasoner.</source>
        <translation>Essayez le raisonneur DL.</translation>
    </message>
    <message>
        <source>%1 is in none of the files.</source>
        <translation>%1 ne figure dans aucun des fichiers.</translation>
    </message>
    <message>
        <source>The expression is unsatisfiable: nothing can be an instance of it.</source>
        <translation>L’expression est insatisfiable&#xa0;: rien ne peut en être une instance.</translation>
    </message>
    <message>
        <source>The ontology is inconsistent, so these are only the answers that do not follow from that.</source>
        <translation>L’ontologie est incohérente&#xa0;: ce ne sont donc que les réponses qui n’en découlent pas.</translation>
    </message>
    <message>
        <source>This reasoner uses no class expression and no disjointness. Choose the OWL or the DL reasoner.</source>
        <translation>Ce raisonneur n’utilise ni expression de classe ni disjonction. Choisissez le raisonneur OWL ou DL.</translation>
    </message>
    <message>
        <source>The reasoner could not use the expression in full. %1</source>
        <translation>Le raisonneur n’a pas pu utiliser toute l’expression. %1</translation>
    </message>
    <message>
        <source>There were too many cases to try them all. %1</source>
        <translation>Il y avait trop de cas pour tous les essayer. %1</translation>
    </message>
    <message numerus="yes">
        <source>The reasoner used %n {axiom|axioms} of the ontology only in part. %1</source>
        <translation>
            <numerusform>Le raisonneur n’a utilisé qu’en partie %n axiome de l’ontologie. %1</numerusform>
            <numerusform>Le raisonneur n’a utilisé qu’en partie %n axiomes de l’ontologie. %1</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is a subclass of the expression.</source>
        <translation>%1 est une sous-classe de l’expression.</translation>
    </message>
    <message>
        <source>%1 is a superclass of the expression.</source>
        <translation>%1 est une superclasse de l’expression.</translation>
    </message>
    <message>
        <source>%1 is equivalent to the expression.</source>
        <translation>%1 équivaut à l’expression.</translation>
    </message>
    <message>
        <source>%1 is an instance of the expression.</source>
        <translation>%1 est une instance de l’expression.</translation>
    </message>
    <message>
        <source>The reasoner found nothing that keeps an instance of %1 from being one of the expression.</source>
        <translation>Le raisonneur n’a rien trouvé qui empêche une instance de %1 d’en être une de l’expression.</translation>
    </message>
    <message>
        <source>A store cannot be asked for the instances of a class expression.</source>
        <translation>On ne peut pas demander à un entrepôt les instances d’une expression de classe.</translation>
    </message>
    <message>
        <source>The class expression of “%1” cannot be answered. %2</source>
        <translation>Il est impossible de répondre à l’expression de classe de «&#xa0;%1&#xa0;». %2</translation>
    </message>
    <message>
        <source>query</source>
        <translation>requête</translation>
    </message>
    <message>
        <source>The statements contradict each other, so some inferences may be wrong. A check shows where.</source>
        <translation>Les énoncés se contredisent&#xa0;: certaines inférences peuvent donc être fausses. Une vérification montre où.</translation>
    </message>
    <message>
        <source>Some axioms are used only in part, so some inferences may be missing. A check lists them.</source>
        <translation>Certains axiomes ne sont utilisés qu’en partie&#xa0;: des inférences peuvent donc manquer. Une vérification les liste.</translation>
    </message>
    <message>
        <source>GRAPH matches nothing, as the query has no named graph to read.</source>
        <translation>GRAPH ne trouve rien, car la requête n’a aucun graphe nommé à lire.</translation>
    </message>
    <message>
        <source>GRAPH and FROM read statements as they are written, without inferences.</source>
        <translation>GRAPH et FROM lisent les énoncés tels qu’ils sont écrits, sans inférences.</translation>
    </message>
    <message>
        <source>FROM takes the place of the files that were given, so those are not queried.</source>
        <translation>FROM remplace les fichiers fournis, qui ne sont donc pas interrogés.</translation>
    </message>
    <message>
        <source>GRAPH does not match a graph that has no IRI. Its statements are in the default graph.</source>
        <translation>GRAPH ne trouve pas un graphe sans IRI. Ses énoncés sont dans le graphe par défaut.</translation>
    </message>
    <message>
        <source>A query must be a class expression of OWL. Tests of languages, regular expressions and comparisons need SPARQL.</source>
        <translation>Une requête doit être une expression de classe d’OWL. Les tests de langue, les expressions régulières et les comparaisons demandent SPARQL.</translation>
    </message>
    <message>
        <source>The class expression is not complete.</source>
        <translation>L’expression de classe est incomplète.</translation>
    </message>
    <message>
        <source>This is a data range. A query needs a class expression.</source>
        <translation>C’est une plage de données. Une requête demande une expression de classe.</translation>
    </message>
    <message>
        <source>match</source>
        <comment>noun: an instance of the class expression of a query</comment>
        <translation>résultat</translation>
    </message>
    <message>
        <source>thing</source>
        <comment>noun: an instance of owl:Thing</comment>
        <translation>chose</translation>
    </message>
    <message numerus="yes">
        <source>%Ln found</source>
        <translation>
            <numerusform>%Ln trouvé</numerusform>
            <numerusform>%Ln trouvés</numerusform>
        </translation>
    </message>
    <message>
        <source>fails</source>
        <translation>échoue</translation>
    </message>
    <message>
        <source>open</source>
        <comment>a question with no query</comment>
        <translation>ouverte</translation>
    </message>
    <message>
        <source>Asserted view</source>
        <translation>Vue assertée</translation>
    </message>
    <message>
        <source>Stated view</source>
        <translation>Vue déclarée</translation>
    </message>
    <message>
        <source>Inferred view</source>
        <translation>Vue inférée</translation>
    </message>
    <message>
        <source>What the files say, as other SPARQL engines see it</source>
        <translation>Ce que disent les fichiers, comme le voient les autres moteurs SPARQL</translation>
    </message>
    <message>
        <source>Also the entailed types and hierarchy, and what follows from the axioms on properties</source>
        <translation>En plus, les types et la hiérarchie déduits, et ce qui découle des axiomes sur les propriétés</translation>
    </message>
    <message>
        <source>Also every other relation that the reasoner knows</source>
        <translation>En plus, toute autre relation que connaît le raisonneur</translation>
    </message>
    <message>
        <source>It is in %1, and is edited on the Query page.</source>
        <translation>Elle est dans %1, et se modifie sur la page Requête.</translation>
    </message>
    <message>
        <source>Open it on the Query page</source>
        <translation>L’ouvrir sur la page Requête</translation>
    </message>
    <message>
        <source>No statement gives this row. It follows from what is absent or from the query itself, or it is no longer among the results.</source>
        <translation>Aucun énoncé ne donne cette ligne. Elle découle de ce qui est absent ou de la requête elle-même, ou elle n’est plus parmi les résultats.</translation>
    </message>
    <message>
        <source>Statements that it matches</source>
        <translation>Énoncés auxquels elle correspond</translation>
    </message>
    <message>
        <source>These are only for the first members of its group.</source>
        <translation>Ils ne concernent que les premiers membres de son groupe.</translation>
    </message>
    <message>
        <source>Expected, but not returned</source>
        <translation>Attendus, mais non renvoyés</translation>
    </message>
    <message>
        <source>Returned, but not expected</source>
        <translation>Renvoyés, mais non attendus</translation>
    </message>
    <message>
        <source>Why this row?</source>
        <translation>Pourquoi cette ligne&#xa0;?</translation>
    </message>
    <message>
        <source>It cannot be explained. %1</source>
        <translation>Elle ne peut pas être expliquée. %1</translation>
    </message>
    <message>
        <source>The query does not report it.</source>
        <translation>La requête ne le signale pas.</translation>
    </message>
    <message>
        <source>The terms that it must return</source>
        <translation>Les termes qu’elle doit renvoyer</translation>
    </message>
    <message>
        <source>Add a term</source>
        <translation>Ajouter un terme</translation>
    </message>
    <message>
        <source>Tick all</source>
        <translation>Tout cocher</translation>
    </message>
    <message>
        <source>Tick none</source>
        <translation>Tout décocher</translation>
    </message>
    <message>
        <source>&amp;Run the query</source>
        <translation>&amp;Exécuter la requête</translation>
    </message>
    <message>
        <source>St&amp;op the query</source>
        <translation>A&amp;rrêter la requête</translation>
    </message>
    <message>
        <source>Direct onl&amp;y</source>
        <translation>&amp;Directs seulement</translation>
    </message>
    <message>
        <source>Save as a c&amp;heck…</source>
        <translation>Enregistrer comme &amp;vérification…</translation>
    </message>
    <message>
        <source>Save as a competency &amp;question…</source>
        <translation>Enregistrer comme &amp;question de compétence…</translation>
    </message>
    <message>
        <source>Add a questio&amp;n with no query…</source>
        <translation>A&amp;jouter une question sans requête…</translation>
    </message>
    <message>
        <source>&amp;Edit the question or check…</source>
        <translation>Modifier la questio&amp;n ou la vérification…</translation>
    </message>
    <message>
        <source>&amp;Delete the question or check</source>
        <translation>&amp;Supprimer la question ou la vérification</translation>
    </message>
    <message>
        <source>O&amp;pen a query file in the editor…</source>
        <translation>Ouvrir un fichier de requête dans l’édi&amp;teur…</translation>
    </message>
    <message>
        <source>Save as a query &amp;file…</source>
        <translation>Enregistrer comme &amp;fichier de requête…</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Exécuter</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <comment>of a query</comment>
        <translation>&amp;Langage</translation>
    </message>
    <message>
        <source>Run o&amp;ver</source>
        <translation>Exécuter s&amp;ur</translation>
    </message>
    <message>
        <source>&amp;Get</source>
        <translation>&amp;Obtenir</translation>
    </message>
    <message>
        <source>Open a query</source>
        <translation>Ouvrir une requête</translation>
    </message>
    <message>
        <source>Reading the query</source>
        <translation>Lecture de la requête</translation>
    </message>
    <message>
        <source>Edit check</source>
        <translation>Modifier la vérification</translation>
    </message>
    <message>
        <source>Edit question</source>
        <translation>Modifier la question</translation>
    </message>
    <message>
        <source>Add check</source>
        <translation>Ajouter une vérification</translation>
    </message>
    <message>
        <source>Add question</source>
        <translation>Ajouter une question</translation>
    </message>
    <message>
        <source>Delete check</source>
        <translation>Supprimer la vérification</translation>
    </message>
    <message>
        <source>Delete question</source>
        <translation>Supprimer la question</translation>
    </message>
    <message>
        <source>A saved query has changes that are not applied</source>
        <translation>Une requête enregistrée a des modifications non appliquées</translation>
    </message>
    <message>
        <source>If you close now, they are lost.</source>
        <translation>Si vous fermez maintenant, elles seront perdues.</translation>
    </message>
    <message>
        <source>SPARQL query</source>
        <translation>Requête SPARQL</translation>
    </message>
    <message>
        <source>Class expression</source>
        <translation>Expression de classe</translation>
    </message>
    <message>
        <source>Write a query. Type a label to get its term. The prefixes of the files need no declaration.</source>
        <translation>Écrivez une requête. Tapez un libellé pour obtenir son terme. Les préfixes des fichiers n’ont pas à être déclarés.</translation>
    </message>
    <message>
        <source>Write a class expression, with labels or ids.</source>
        <translation>Écrivez une expression de classe, avec des libellés ou des identifiants.</translation>
    </message>
    <message>
        <source>The files do not use this IRI.</source>
        <translation>Les fichiers n’utilisent pas cet IRI.</translation>
    </message>
    <message>
        <source>The language of the query</source>
        <translation>Le langage de la requête</translation>
    </message>
    <message>
        <source>The statements that the query runs over</source>
        <translation>Les énoncés sur lesquels la requête s’exécute</translation>
    </message>
    <message>
        <source>What to get for the class expression</source>
        <translation>Ce qu’il faut obtenir pour l’expression de classe</translation>
    </message>
    <message>
        <source>Subclasses</source>
        <translation>Sous-classes</translation>
    </message>
    <message>
        <source>Equivalents</source>
        <translation>Équivalents</translation>
    </message>
    <message>
        <source>Not known to exclude it</source>
        <translation>Non exclues</translation>
    </message>
    <message>
        <source>Direct only</source>
        <translation>Directs seuls</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Save a query as a competency question or a check, and it runs with the constraints. A question can also wait here for its query.</source>
        <translation>Enregistrez une requête comme question de compétence ou comme vérification, et elle s’exécute avec les contraintes. Une question peut aussi attendre ici sa requête.</translation>
    </message>
    <message>
        <source>The results appear here. Write a query and press %1, or begin with one of these.</source>
        <translation>Les résultats paraissent ici. Écrivez une requête et appuyez sur %1, ou commencez par l’une de celles-ci.</translation>
    </message>
    <message>
        <source>Each class with its superclasses</source>
        <translation>Chaque classe avec ses superclasses</translation>
    </message>
    <message>
        <source>SPARQL, with the links that are only inferred marked.</source>
        <translation>En SPARQL, avec les liens seulement inférés marqués.</translation>
    </message>
    <message>
        <source>The properties that are used most</source>
        <translation>Les propriétés les plus utilisées</translation>
    </message>
    <message>
        <source>SPARQL, counting the asserted statements.</source>
        <translation>En SPARQL, en comptant les énoncés assertés.</translation>
    </message>
    <message>
        <source>The subclasses of the chosen class</source>
        <translation>Les sous-classes de la classe choisie</translation>
    </message>
    <message>
        <source>A class expression in Manchester syntax, answered by the reasoner.</source>
        <translation>Une expression de classe en syntaxe Manchester, pour le raisonneur.</translation>
    </message>
    <message>
        <source>Query</source>
        <translation>Requête</translation>
    </message>
    <message>
        <source>Indexing the names</source>
        <translation>Indexation des noms</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Ligne %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>The files do not use %1.</source>
        <translation>Les fichiers n’utilisent pas %1.</translation>
    </message>
    <message>
        <source>The inferred view may have more.</source>
        <translation>La vue inférée en a peut-être davantage.</translation>
    </message>
    <message>
        <source>Copying</source>
        <translation>Copie</translation>
    </message>
    <message>
        <source>It has no value in this row.</source>
        <translation>Elle n’a pas de valeur dans cette ligne.</translation>
    </message>
    <message>
        <source>Only inferred: the asserted statements alone do not give this row.</source>
        <translation>Seulement inférée&#xa0;: les énoncés assertés ne suffisent pas à donner cette ligne.</translation>
    </message>
    <message>
        <source>only inferred</source>
        <translation>seulement inférée</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>Sujet</translation>
    </message>
    <message>
        <source>Predicate</source>
        <translation>Prédicat</translation>
    </message>
    <message>
        <source>Object</source>
        <comment>of a triple</comment>
        <translation>Objet</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Réponse</translation>
    </message>
    <message>
        <source>Row numbers</source>
        <translation>Numéros de ligne</translation>
    </message>
    <message>
        <source>E&amp;xplain the row</source>
        <translation>E&amp;xpliquer la ligne</translation>
    </message>
    <message>
        <source>&amp;Copy the cells</source>
        <translation>&amp;Copier les cellules</translation>
    </message>
    <message>
        <source>Copy the cells as &amp;IRIs and literals</source>
        <translation>Copier les cellules en &amp;IRI et littéraux</translation>
    </message>
    <message>
        <source>Quer&amp;y results</source>
        <translation>Résultats de la req&amp;uête</translation>
    </message>
    <message>
        <source>Run again</source>
        <translation>Relancer</translation>
    </message>
    <message>
        <source>Explain</source>
        <translation>Expliquer</translation>
    </message>
    <message>
        <source>Show in the inspector which statements give the chosen row, and why they hold</source>
        <translation>Montrer dans l’inspecteur quels énoncés donnent la ligne choisie, et pourquoi ils sont vrais</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Résultats</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {row|rows}</source>
        <translation>
            <numerusform>%Ln ligne</numerusform>
            <numerusform>%Ln lignes</numerusform>
        </translation>
    </message>
    <message>
        <source>Running…</source>
        <translation>En cours…</translation>
    </message>
    <message>
        <source>%1 so far…</source>
        <translation>%1 jusqu’ici…</translation>
    </message>
    <message>
        <source>Incomplete: %1</source>
        <translation>Incomplet&#xa0;: %1</translation>
    </message>
    <message>
        <source>The query failed</source>
        <translation>La requête a échoué</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>out of date</source>
        <translation>périmé</translation>
    </message>
    <message>
        <source>The files or the reasoner have changed since this query ran.</source>
        <translation>Les fichiers ou le raisonneur ont changé depuis l’exécution de cette requête.</translation>
    </message>
    <message>
        <source>These rows are not the whole answer.</source>
        <translation>Ces lignes ne sont pas toute la réponse.</translation>
    </message>
    <message>
        <source>The rows appear here as they are found.</source>
        <translation>Les lignes paraissent ici à mesure qu’elles sont trouvées.</translation>
    </message>
    <message>
        <source>It had found no row by then, but there may be some.</source>
        <translation>Elle n’avait alors trouvé aucune ligne, mais il peut y en avoir.</translation>
    </message>
    <message>
        <source>Change the query, and run it again.</source>
        <translation>Modifiez la requête, et relancez-la.</translation>
    </message>
    <message>
        <source>Nothing matches.</source>
        <translation>Rien ne correspond.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln only inferred</source>
        <translation>
            <numerusform>%Ln seulement inférée</numerusform>
            <numerusform>%Ln seulement inférées</numerusform>
        </translation>
    </message>
    <message>
        <source>finding those only inferred…</source>
        <translation>recherche des lignes seulement inférées…</translation>
    </message>
    <message>
        <source>Query check</source>
        <translation>Requête de contrôle</translation>
    </message>
    <message>
        <source>Competency question</source>
        <translation>Question de compétence</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Question</translation>
    </message>
    <message>
        <source>What must hold</source>
        <translation>Ce qui doit être vrai</translation>
    </message>
    <message>
        <source>In plain words</source>
        <translation>En mots simples</translation>
    </message>
    <message>
        <source>Optional. {?name} stands for the value of a column.</source>
        <translation>Facultatif. {?nom} représente la valeur d’une colonne.</translation>
    </message>
    <message>
        <source>Runs over</source>
        <translation>S’exécute sur</translation>
    </message>
    <message>
        <source>The view chosen in the Check menu</source>
        <translation>La vue choisie dans le menu Vérification</translation>
    </message>
    <message>
        <source>Something</source>
        <translation>Quelque chose</translation>
    </message>
    <message>
        <source>At least the ticked terms</source>
        <translation>Au moins les termes cochés</translation>
    </message>
    <message>
        <source>Exactly the ticked terms</source>
        <translation>Exactement les termes cochés</translation>
    </message>
    <message>
        <source>It must return</source>
        <translation>Elle doit renvoyer</translation>
    </message>
    <message>
        <source>Each row that the query returns is a violation, so the check passes when it returns none.</source>
        <translation>Chaque ligne que renvoie la requête est une violation&#xa0;: la vérification réussit donc si elle n’en renvoie aucune.</translation>
    </message>
    <message>
        <source>Tick or add at least one term.</source>
        <translation>Cochez ou ajoutez au moins un terme.</translation>
    </message>
    <message>
        <source>The query returns more than the terms listed here.</source>
        <translation>La requête renvoie plus que les termes listés ici.</translation>
    </message>
    <message>
        <source>The question is listed as open until you write its query.</source>
        <translation>La question reste ouverte jusqu’à ce que vous écriviez sa requête.</translation>
    </message>
    <message>
        <source>The question is asked in each check, and is a violation if it fails. The terms that a query returns are those of its first column.</source>
        <translation>La question est posée à chaque vérification, et son échec est une violation. Les termes que renvoie une requête sont ceux de sa première colonne.</translation>
    </message>
    <message>
        <source>Questions and checks</source>
        <translation>Questions et vérifications</translation>
    </message>
    <message>
        <source>New query</source>
        <translation>Nouvelle requête</translation>
    </message>
    <message>
        <source>Seconds that a query, the DL reasoner or a request to a store may take:</source>
        <translation>Secondes accordées à une requête, au raisonneur DL ou à une demande à un entrepôt&#xa0;:</translation>
    </message>
    <message>
        <source>Run &amp;query checks and SPARQL shapes over</source>
        <translation>Exécuter les re&amp;quêtes de contrôle et les formes SPARQL sur</translation>
    </message>
    <message>
        <source>As the constraints are read</source>
        <translation>Selon la lecture des contraintes</translation>
    </message>
    <message>
        <source>Asserted, or stated if the constraints are read as prescriptive, or inferred if as descriptive</source>
        <translation>Assertée&#xa0;; déclarée si les contraintes sont lues comme prescriptives&#xa0;; inférée si elles le sont comme descriptives</translation>
    </message>
    <message>
        <source>Run the shapes’ rules &amp;first</source>
        <translation>E&amp;xécuter d’abord les règles des formes</translation>
    </message>
    <message>
        <source>A semicolon may not come straight after a subject, and other tools may refuse the file. This one, and any like it, is skipped.</source>
        <translation>Un point-virgule ne peut pas suivre directement un sujet, et d’autres outils peuvent refuser le fichier. Celui-ci, et tout autre semblable, est ignoré.</translation>
    </message>
    <message>
        <source>open world</source>
        <translation>monde ouvert</translation>
    </message>
    <message>
        <source>queries give no share</source>
        <translation>pas de taux pour les requêtes</translation>
    </message>
    <message>
        <source>Add a built-in pattern or pack: subclass, subclass-partition, restrictions, quality, obo, skos, pitfalls or logic; or review, for each pack that fits. Repeatable.</source>
        <translation>Ajouter un patron ou un lot intégré&#xa0;: subclass, subclass-partition, restrictions, quality, obo, skos, pitfalls ou logic&#xa0;; ou review, pour chaque lot qui convient. Répétable.</translation>
    </message>
    <message>
        <source>A namespace of the project’s own terms, in place of the guess. Repeatable.</source>
        <translation>Un espace de noms des termes propres au projet, à la place de celui qui est deviné. Répétable.</translation>
    </message>
    <message>
        <source>Make each axiom outside this OWL 2 profile an error.</source>
        <translation>Faire une erreur de chaque axiome hors de ce profil OWL 2.</translation>
    </message>
    <message>
        <source>Exit with 1 if the headline figure, or one such as terms, is below this share from 0 to 1. Repeatable.</source>
        <translation>Sortir avec 1 si le chiffre principal, ou un chiffre tel que terms, est sous cette part de 0 à 1. Répétable.</translation>
    </message>
    <message>
        <source>There is no figure “%1”. The figures are %2.</source>
        <translation>Il n’y a pas de chiffre «&#xa0;%1&#xa0;». Les chiffres sont %2.</translation>
    </message>
    <message>
        <source>Project settings</source>
        <translation>Paramètres du projet</translation>
    </message>
    <message>
        <source>Disjoint with</source>
        <translation>Disjointe de</translation>
    </message>
    <message>
        <source>%1 (domain to range)</source>
        <translation>%1 (du domaine au codomaine)</translation>
    </message>
    <message>
        <source>Equivalent to</source>
        <translation>Équivalente à</translation>
    </message>
    <message numerus="yes">
        <source>root {cause|causes}</source>
        <translation>
            <numerusform>cause première</numerusform>
            <numerusform>causes premières</numerusform>
        </translation>
    </message>
    <message>
        <source>Completeness by branch</source>
        <translation>Complétude par branche</translation>
    </message>
    <message>
        <source>The share of the own terms at and under each class that has no violation or clash.</source>
        <translation>La part des termes propres, à partir de chaque classe, qui n’a ni violation ni conflit.</translation>
    </message>
    <message>
        <source>Axioms that take classes down</source>
        <translation>Axiomes qui rendent des classes insatisfiables</translation>
    </message>
    <message numerus="yes">
        <source>%1 (%Ln {class|classes})</source>
        <translation>
            <numerusform>%1 (%Ln classe)</numerusform>
            <numerusform>%1 (%Ln classes)</numerusform>
        </translation>
    </message>
    <message>
        <source>The project has no class or property of its own.</source>
        <translation>Le projet n’a ni classe ni propriété propre.</translation>
    </message>
    <message numerus="yes">
        <source>The project has %Ln own {term|terms}, in %1.</source>
        <translation>
            <numerusform>Le projet a %Ln terme propre, dans %1.</numerusform>
            <numerusform>Le projet a %Ln termes propres, dans %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It has %Ln SKOS {concept|concepts}.</source>
        <translation>
            <numerusform>Il a %Ln concept SKOS.</numerusform>
            <numerusform>Il a %Ln concepts SKOS.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln borrowed or deprecated {term is|terms are} left out.</source>
        <translation>
            <numerusform>%Ln terme emprunté ou obsolète est laissé de côté.</numerusform>
            <numerusform>%Ln termes empruntés ou obsolètes sont laissés de côté.</numerusform>
        </translation>
    </message>
    <message>
        <source>The ontology contradicts itself, or a class can have no instance.</source>
        <translation>L’ontologie se contredit, ou une classe ne peut avoir aucune instance.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln other {check|checks} of the packs %1 found nothing.</source>
        <translation>
            <numerusform>%Ln autre vérification des lots %1 n’a rien trouvé.</numerusform>
            <numerusform>%Ln autres vérifications des lots %1 n’ont rien trouvé.</numerusform>
        </translation>
    </message>
    <message>
        <source>clean</source>
        <translation>sans défaut</translation>
    </message>
    <message>
        <source>terms</source>
        <translation>termes</translation>
    </message>
    <message>
        <source>branch</source>
        <translation>branche</translation>
    </message>
    <message>
        <source>classes</source>
        <translation>classes</translation>
    </message>
    <message>
        <source>axiom that takes them down</source>
        <translation>axiome qui les rend insatisfiables</translation>
    </message>
    <message>
        <source>%1 of terms, %2 of their checks</source>
        <translation>%1 des termes, %2 de leurs vérifications</translation>
    </message>
    <message>
        <source>The project’s settings name the property %1, which no file uses.</source>
        <translation>Les paramètres du projet citent la propriété %1, qu’aucun fichier n’utilise.</translation>
    </message>
    <message>
        <source>The packs judge the project’s own terms, and none was found. Give its files themselves, or name its namespaces with --own.</source>
        <translation>Les lots jugent les termes propres au projet, et aucun n’a été trouvé. Donnez ses fichiers eux-mêmes, ou indiquez ses espaces de noms avec --own.</translation>
    </message>
    <message>
        <source>The project’s settings give a severity to %1, which is no constraint.</source>
        <translation>Les paramètres du projet donnent une gravité à %1, qui n’est pas une contrainte.</translation>
    </message>
    <message>
        <source>OBO pack</source>
        <translation>Lot OBO</translation>
    </message>
    <message>
        <source>What OBO projects check before a release: definitions, synonyms, cross-references, obsoletion and replacements.</source>
        <translation>Ce que les projets OBO vérifient avant une publication&#xa0;: définitions, synonymes, références croisées, obsolescence et remplaçants.</translation>
    </message>
    <message>
        <source>SKOS pack</source>
        <translation>Lot SKOS</translation>
    </message>
    <message>
        <source>For thesauri: the integrity conditions of SKOS, cycles, orphans, labels and top concepts.</source>
        <translation>Pour les thésaurus&#xa0;: conditions d’intégrité de SKOS, cycles, orphelins, libellés et concepts de tête.</translation>
    </message>
    <message>
        <source>Pitfalls pack</source>
        <translation>Lot des pièges</translation>
    </message>
    <message>
        <source>The modelling pitfalls of the OOPS! catalogue that an ontology’s structure shows. Most are hints.</source>
        <translation>Les pièges de modélisation du catalogue OOPS! que révèle la structure d’une ontologie. La plupart sont des indications.</translation>
    </message>
    <message>
        <source>Logic pack</source>
        <translation>Lot logique</translation>
    </message>
    <message>
        <source>Equivalences that nobody stated, properties that nothing can have, illegal punning, and two versions of one import.</source>
        <translation>Équivalences que personne n’a déclarées, propriétés que rien ne peut avoir, doubles emplois interdits et deux versions d’un même import.</translation>
    </message>
    <message>
        <source>Full review</source>
        <translation>Examen complet</translation>
    </message>
    <message>
        <source>The quality pack, and each further pack that fits the files.</source>
        <translation>Le lot qualité, et chaque autre lot qui convient aux fichiers.</translation>
    </message>
    <message>
        <source>The check found nothing wrong with it.</source>
        <translation>La vérification n’y a rien trouvé à redire.</translation>
    </message>
    <message>
        <source>It is borrowed, deprecated, or not of the kind that the check is for.</source>
        <translation>Il est emprunté, obsolète, ou d’une sorte que la vérification ne vise pas.</translation>
    </message>
    <message>
        <source>No disjoint union of %1 lists %2.</source>
        <translation>Aucune union disjointe de %1 ne cite %2.</translation>
    </message>
    <message>
        <source>%1 has no sibling, and is not marked as a lone subclass.</source>
        <translation>%1 n’a pas de classe sœur, et n’est pas marquée comme sous-classe isolée.</translation>
    </message>
    <message>
        <source>No axiom makes %1 disjoint with any of its siblings: %2.</source>
        <translation>Aucun axiome ne rend %1 disjointe de l’une de ses classes sœurs&#xa0;: %2.</translation>
    </message>
    <message>
        <source>This reasoner does not use definitions, so equivalences that follow from them were not found.</source>
        <translation>Ce raisonneur n’utilise pas les définitions&#xa0;: les équivalences qui en découlent n’ont pas été trouvées.</translation>
    </message>
    <message>
        <source>%1 of %2 such names are written like “%3”.</source>
        <translation>%1 de ces %2 noms s’écrivent comme «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>No term starts with %1, which is given as an own namespace.</source>
        <translation>Aucun terme ne commence par %1, donné comme espace de noms propre.</translation>
    </message>
    <message>
        <source>%1 has the opposite domain and range, and may be the inverse.</source>
        <translation>%1 a le domaine et le codomaine opposés, et en est peut-être l’inverse.</translation>
    </message>
    <message numerus="yes">
        <source>%1, which causes %Ln {clash|clashes}</source>
        <translation>
            <numerusform>%1, ce qui cause %Ln conflit</numerusform>
            <numerusform>%1, ce qui cause %Ln conflits</numerusform>
        </translation>
    </message>
    <message>
        <source>is declared as %1, which OWL 2 DL forbids. Keep one kind.</source>
        <translation>est déclaré comme %1, ce qu’OWL 2 DL interdit. Gardez une seule sorte.</translation>
    </message>
    <message>
        <source>is used as more than one of class, property and individual, and OWL keeps these apart. If rdf:type was meant as rdfs:subClassOf, correct it.</source>
        <translation>sert à plusieurs titres parmi classe, propriété et individu, qu’OWL tient séparés. Si rdf:type voulait dire rdfs:subClassOf, corrigez-le.</translation>
    </message>
    <message>
        <source>No file gives it an rdf:type.</source>
        <translation>Aucun fichier ne lui donne de rdf:type.</translation>
    </message>
    <message>
        <source>It has no parent, child, instance, domain or range, and no axiom names it.</source>
        <translation>Il n’a ni parent, ni enfant, ni instance, ni domaine, ni codomaine, et aucun axiome ne le cite.</translation>
    </message>
    <message>
        <source>No file has a property for that.</source>
        <translation>Aucun fichier n’a de propriété pour cela.</translation>
    </message>
    <message>
        <source>No file gives it a value for any of these: %1.</source>
        <translation>Aucun fichier ne lui donne de valeur pour l’une de celles-ci&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Root cause: %1 can have no instance</source>
        <translation>Cause première&#xa0;: %1 ne peut avoir aucune instance</translation>
    </message>
    <message numerus="yes">
        <source>Root cause: %1 can have no instance, and takes down %Ln more {class|classes}</source>
        <translation>
            <numerusform>Cause première&#xa0;: %1 ne peut avoir aucune instance, et entraîne %Ln autre classe</numerusform>
            <numerusform>Cause première&#xa0;: %1 ne peut avoir aucune instance, et entraîne %Ln autres classes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>of %Ln {term|terms} clean</source>
        <translation>
            <numerusform>de %Ln terme sans défaut</numerusform>
            <numerusform>de %Ln termes sans défaut</numerusform>
        </translation>
    </message>
    <message>
        <source>Review the ontology</source>
        <translation>Examiner l’ontologie</translation>
    </message>
    <message>
        <source>Apply the packs that fit it: labels and definitions, logic, modelling pitfalls, OBO practice and SKOS.</source>
        <translation>Appliquer les lots qui lui conviennent&#xa0;: libellés et définitions, logique, pièges de modélisation, usages OBO et SKOS.</translation>
    </message>
    <message>
        <source>Concept</source>
        <translation>Concept SKOS</translation>
    </message>
    <message>
        <source>imported</source>
        <translation>importé</translation>
    </message>
    <message>
        <source>deprecated</source>
        <translation>obsolète</translation>
    </message>
    <message>
        <source>Its severity in this project</source>
        <translation>Sa gravité dans ce projet</translation>
    </message>
    <message>
        <source>Usual severity</source>
        <translation>Gravité habituelle</translation>
    </message>
    <message>
        <source>Inferred</source>
        <translation>Inférées</translation>
    </message>
    <message>
        <source>Only the reasoner finds this link.</source>
        <translation>Seul le raisonneur trouve ce lien.</translation>
    </message>
    <message>
        <source>Related</source>
        <translation>En relation</translation>
    </message>
    <message>
        <source>Double-click a class to see its own relations.</source>
        <translation>Double-cliquez sur une classe pour voir ses relations.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln own {term|terms} in this branch: %1.</source>
        <translation>
            <numerusform>%Ln terme propre dans cette branche&#xa0;: %1.</numerusform>
            <numerusform>%Ln termes propres dans cette branche&#xa0;: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln unsatisfiable {class|classes}</source>
        <translation>
            <numerusform>%Ln classe insatisfiable</numerusform>
            <numerusform>%Ln classes insatisfiables</numerusform>
        </translation>
    </message>
    <message>
        <source>Root causes</source>
        <translation>Causes premières</translation>
    </message>
    <message>
        <source>Axioms at fault</source>
        <translation>Axiomes en cause</translation>
    </message>
    <message>
        <source>%1 of own terms have no violation.</source>
        <translation>%1 des termes propres n’ont aucune violation.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln root {cause|causes}</source>
        <translation>
            <numerusform>%Ln cause première</numerusform>
            <numerusform>%Ln causes premières</numerusform>
        </translation>
    </message>
    <message>
        <source>Pro&amp;ject settings…</source>
        <translation>Paramètres du pro&amp;jet…</translation>
    </message>
    <message>
        <source>Re&amp;view the ontology</source>
        <translation>Examiner l’ontolo&amp;gie</translation>
    </message>
    <message>
        <source>An ontology of bicycles</source>
        <translation>Une ontologie des vélos</translation>
    </message>
    <message>
        <source>Classes and properties with no data: review its definitions and its logic.</source>
        <translation>Des classes et des propriétés sans données&#xa0;: examinez ses définitions et sa logique.</translation>
    </message>
    <message>
        <source>A contradiction, or a class that can have no instance.</source>
        <translation>Une contradiction, ou une classe qui ne peut avoir aucune instance.</translation>
    </message>
    <message>
        <source>none in use</source>
        <translation>aucune en usage</translation>
    </message>
    <message>
        <source>One on each line: the start of an IRI, a prefix such as gist:, or an OBO id space such as PATO</source>
        <translation>Un par ligne&#xa0;: le début d’un IRI, un préfixe tel que gist:, ou un espace d’identifiants OBO tel que PATO</translation>
    </message>
    <message>
        <source>Own namespaces</source>
        <translation>Espaces de noms propres</translation>
    </message>
    <message>
        <source>Label properties</source>
        <translation>Propriétés de libellé</translation>
    </message>
    <message>
        <source>Definition properties</source>
        <translation>Propriétés de définition</translation>
    </message>
    <message>
        <source>Synonym properties</source>
        <translation>Propriétés de synonyme</translation>
    </message>
    <message>
        <source>Deprecation properties</source>
        <translation>Propriétés d’obsolescence</translation>
    </message>
    <message>
        <source>Required languages</source>
        <translation>Langues exigées</translation>
    </message>
    <message>
        <source>none; for example: en, fr</source>
        <translation>aucune&#xa0;; par exemple&#xa0;: en, fr</translation>
    </message>
    <message>
        <source>None</source>
        <comment>profile</comment>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>Required profile</source>
        <translation>Profil exigé</translation>
    </message>
    <message>
        <source>The packs judge only the project’s own terms. What you leave empty is found from the files. A workspace keeps these settings.</source>
        <translation>Les lots ne jugent que les termes propres au projet. Ce que vous laissez vide est déduit des fichiers. Un espace de travail conserve ces paramètres.</translation>
    </message>
    <message>
        <source>&amp;Apply</source>
        <translation>&amp;Appliquer</translation>
    </message>
    <message numerus="yes">
        <source>%Ln own {term|terms}</source>
        <translation>
            <numerusform>%Ln terme propre</numerusform>
            <numerusform>%Ln termes propres</numerusform>
        </translation>
    </message>
    <message>
        <source>No term matches</source>
        <translation>Aucun terme ne correspond</translation>
    </message>
    <message numerus="yes">
        <source>The first %Ln {match|matches}</source>
        <translation>
            <numerusform>Le %Ln premier résultat</numerusform>
            <numerusform>Les %Ln premiers résultats</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln own {term|terms} in this branch</source>
        <translation>
            <numerusform>%Ln terme propre dans cette branche</numerusform>
            <numerusform>%Ln termes propres dans cette branche</numerusform>
        </translation>
    </message>
    <message>
        <source>The branches with the most terms at fault are %1.</source>
        <translation>Les branches qui ont le plus de termes en défaut sont %1.</translation>
    </message>
    <message>
        <source>Print the changes as a unified diff, and write nothing.</source>
        <translation>Afficher les modifications en diff unifié, sans rien écrire.</translation>
    </message>
    <message>
        <source>%1 would be changed.</source>
        <translation>%1 serait modifié.</translation>
    </message>
    <message>
        <source>%1 was changed.</source>
        <translation>%1 a été modifié.</translation>
    </message>
    <message>
        <source>No file needs a change.</source>
        <translation>Aucun fichier n’est à modifier.</translation>
    </message>
    <message>
        <source>Nothing was changed. The command convert, with --to turtle, makes a copy of %1 that can be edited.</source>
        <translation>Rien n’a été modifié. La commande convert, avec --to turtle, fait une copie modifiable de %1.</translation>
    </message>
    <message>
        <source>Runs the INSERT and DELETE operations of a SPARQL update, and changes only the lines meant in the files.
It changes all of them or none. Exit status: 0 done, 2 not done.</source>
        <translation>Exécute les opérations INSERT et DELETE d’une mise à jour SPARQL, et ne modifie que les lignes visées.
Tous les fichiers sont modifiés, ou aucun. Code de sortie&#xa0;: 0 effectué, 2 non effectué.</translation>
    </message>
    <message>
        <source>How long one operation may take to match. The default is 300.</source>
        <translation>Le temps accordé à une opération pour trouver ses correspondances. Par défaut&#xa0;: 300.</translation>
    </message>
    <message>
        <source>Name the file of one update, then the files to change. See --help.</source>
        <translation>Nommez le fichier d’une mise à jour, puis les fichiers à modifier. Voir --help.</translation>
    </message>
    <message>
        <source>Statements: %1 replaced, %2 added, %3 removed.</source>
        <translation>Énoncés remplacés&#xa0;: %1, ajoutés&#xa0;: %2, retirés&#xa0;: %3.</translation>
    </message>
    <message>
        <source>Makes the safe fixes in the files: trims labels, declares terms and drops redundant links.
The default pattern is quality. It changes all the files or none. Exit status: 0 done, 2 not done.
With an option for a report or a gate, it then checks what is left, as check does.</source>
        <translation>Fait les corrections sûres dans les fichiers&#xa0;: rogne les libellés, déclare les termes et retire les liens redondants.
Le patron par défaut est quality. Tous les fichiers sont modifiés, ou aucun. Code de sortie&#xa0;: 0 effectué, 2 non effectué.
Avec une option de rapport ou de seuil, ce qui reste est ensuite vérifié, comme le fait check.</translation>
    </message>
    <message numerus="yes">
        <source>%1: %Ln {finding has|findings have} a safe fix.</source>
        <translation>
            <numerusform>%1&#xa0;: %Ln constat a une correction sûre.</numerusform>
            <numerusform>%1&#xa0;: %Ln constats ont une correction sûre.</numerusform>
        </translation>
    </message>
    <message>
        <source>The checks with safe fixes were not run. Add --pattern quality.</source>
        <translation>Les vérifications qui ont des corrections sûres n’ont pas été exécutées. Ajoutez --pattern quality.</translation>
    </message>
    <message>
        <source>The blocks cannot show %1.</source>
        <translation>Les blocs ne peuvent pas montrer %1.</translation>
    </message>
    <message>
        <source>Its sh:path is more than a property or its inverse, which the blocks cannot show.</source>
        <translation>Son sh:path est plus qu’une propriété ou son inverse, ce que les blocs ne peuvent pas montrer.</translation>
    </message>
    <message>
        <source>SHACL Core has nothing for “%1”.</source>
        <translation>SHACL Core n’a pas d’équivalent pour «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>A shape can target a class, a list of individuals, whatever has at least 1 value of a property, or any of several such.</source>
        <translation>Une forme peut cibler une classe, une liste d’individus, tout ce qui a au moins 1 valeur d’une propriété, ou une union de ces cibles.</translation>
    </message>
    <message>
        <source>A statement that this edit is about is no longer in the files. Wait for the check to end, and try again.</source>
        <translation>Un énoncé visé par cette modification n’est plus dans les fichiers. Attendez la fin de la vérification, puis réessayez.</translation>
    </message>
    <message>
        <source>%1 is compressed, and Ontogauge changes only plain text.</source>
        <translation>%1 est compressé, et Ontogauge ne modifie que du texte brut.</translation>
    </message>
    <message>
        <source>%1 is encoded in %2, which lacks a character of the new text.</source>
        <translation>%1 est encodé en %2, où manque un caractère du nouveau texte.</translation>
    </message>
    <message>
        <source>This shape has no target. Choose a class for it.</source>
        <translation>Cette forme n’a pas de cible. Choisissez-lui une classe.</translation>
    </message>
    <message>
        <source>A SHACL shape has no other mode. Duplicate it to make a constraint whose mode can be chosen.</source>
        <translation>Une forme SHACL n’a pas d’autre mode. Dupliquez-la pour obtenir une contrainte dont le mode se choisit.</translation>
    </message>
    <message>
        <source>A property shape needs a requirement on a property.</source>
        <translation>Une forme de propriété a besoin d’une exigence sur une propriété.</translation>
    </message>
    <message>
        <source>This property shape has no room for all these requirements, and no shape above it that could take the others.</source>
        <translation>Cette forme de propriété ne peut pas contenir toutes ces exigences, et aucune forme au-dessus d’elle ne peut recevoir les autres.</translation>
    </message>
    <message>
        <source>This is a SHACL shape, and stays one.</source>
        <translation>Ceci est une forme SHACL, et le reste.</translation>
    </message>
    <message>
        <source>It also has %1, which the blocks do not show and an edit keeps.</source>
        <translation>Elle a aussi %1, que les blocs ne montrent pas et qu’une modification conserve.</translation>
    </message>
    <message numerus="yes">
        <source>Its targets are also those of %Ln other {constraint|constraints}.</source>
        <translation>
            <numerusform>Ses cibles sont aussi celles de %Ln autre contrainte.</numerusform>
            <numerusform>Ses cibles sont aussi celles de %Ln autres contraintes.</numerusform>
        </translation>
    </message>
    <message>
        <source>Other shapes use it too, and change with it.</source>
        <translation>D’autres formes l’utilisent aussi, et changent avec elle.</translation>
    </message>
    <message>
        <source>Make the comment the definition</source>
        <translation>Faire du commentaire la définition</translation>
    </message>
    <message>
        <source>Make “%1” a comment</source>
        <translation>Faire de «&#xa0;%1&#xa0;» un commentaire</translation>
    </message>
    <message>
        <source>Start it with a capital</source>
        <translation>Commencer par une majuscule</translation>
    </message>
    <message>
        <source>Trim “%1”</source>
        <translation>Rogner les espaces de «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Swap the label and the description</source>
        <translation>Échanger le libellé et la description</translation>
    </message>
    <message>
        <source>Change it to “%1”</source>
        <translation>Changer en «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Make “%1” an xsd:%2</source>
        <translation>Faire de «&#xa0;%1&#xa0;» un xsd:%2</translation>
    </message>
    <message>
        <source>License it under %1</source>
        <translation>Placer sous licence %1</translation>
    </message>
    <message>
        <source>Declare the ontology &lt;%1&gt;</source>
        <translation>Déclarer l’ontologie &lt;%1&gt;</translation>
    </message>
    <message>
        <source>Files elsewhere that use the old IRI must be changed too.</source>
        <translation>Les autres fichiers qui utilisent l’ancien IRI doivent être modifiés aussi.</translation>
    </message>
    <message>
        <source>Write their union</source>
        <translation>Écrire leur union</translation>
    </message>
    <message>
        <source>Keep only %1</source>
        <translation>Ne garder que %1</translation>
    </message>
    <message>
        <source>Put %1 into the definition</source>
        <translation>Mettre %1 dans la définition</translation>
    </message>
    <message>
        <source>Weaken “%1” to SubClassOf</source>
        <translation>Affaiblir «&#xa0;%1&#xa0;» en SubClassOf</translation>
    </message>
    <message>
        <source>Write “%1” as a restriction</source>
        <translation>Écrire «&#xa0;%1&#xa0;» comme une restriction</translation>
    </message>
    <message>
        <source>State that it is symmetric</source>
        <translation>Déclarer la propriété symétrique</translation>
    </message>
    <message>
        <source>Make %1 its sub-property</source>
        <translation>Faire de %1 sa sous-propriété</translation>
    </message>
    <message>
        <source>Replace %1 with %2</source>
        <translation>Remplacer %1 par %2</translation>
    </message>
    <message>
        <source>Mark it as deprecated</source>
        <translation>Marquer comme obsolète</translation>
    </message>
    <message>
        <source>%1 states this, and is not one of the project’s own files. Only its owners can change it.</source>
        <translation>Ceci est déclaré dans %1, qui n’est pas un fichier propre au projet. Seuls ses propriétaires peuvent le modifier.</translation>
    </message>
    <message>
        <source>The other way up leads through a deprecated class or a constraint, so it may not last.</source>
        <translation>L’autre chemin vers le haut passe par une classe obsolète ou une contrainte&#xa0;: il pourrait ne pas durer.</translation>
    </message>
    <message>
        <source>Its annotations are removed with it.</source>
        <translation>Ses annotations sont retirées en même temps.</translation>
    </message>
    <message>
        <source>The link then follows only with the help of another file.</source>
        <translation>Le lien ne se déduit alors qu’à l’aide d’un autre fichier.</translation>
    </message>
    <message>
        <source>State that it is equivalent to %1</source>
        <translation>Déclarer l’équivalence avec %1</translation>
    </message>
    <message>
        <source>Make it a subclass of %1</source>
        <translation>En faire une sous-classe de %1</translation>
    </message>
    <message>
        <source>Make it a top concept of %1</source>
        <translation>En faire un concept de tête de %1</translation>
    </message>
    <message numerus="yes">
        <source>Mark its %Ln {root|roots} as top concepts</source>
        <translation>
            <numerusform>Marquer %Ln racine comme concept de tête</numerusform>
            <numerusform>Marquer ses %Ln racines comme concepts de tête</numerusform>
        </translation>
    </message>
    <message>
        <source>Keep “%1”, and make the rest synonyms</source>
        <translation>Garder «&#xa0;%1&#xa0;» et faire des autres des synonymes</translation>
    </message>
    <message>
        <source>Make “%1” a related synonym</source>
        <translation>Faire de «&#xa0;%1&#xa0;» un synonyme associé</translation>
    </message>
    <message>
        <source>Remove “%1”</source>
        <translation>Retirer «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Add %1 “%2”</source>
        <translation>Ajouter %1 «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>Rename it to %1</source>
        <translation>Renommer en %1</translation>
    </message>
    <message>
        <source>Edit “%1”</source>
        <translation>Modifier «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Add a value for %1</source>
        <translation>Ajouter une valeur de %1</translation>
    </message>
    <message>
        <source>Arrange the subclasses of %1</source>
        <translation>Organiser les sous-classes de %1</translation>
    </message>
    <message>
        <source>Declare it as %1</source>
        <translation>Déclarer comme %1</translation>
    </message>
    <message>
        <source>Delete it</source>
        <translation>Supprimer le terme</translation>
    </message>
    <message>
        <source>Something is missing here.</source>
        <translation>Il manque quelque chose ici.</translation>
    </message>
    <message>
        <source>Give two or more, with “%1” between them.</source>
        <translation>Indiquez-en au moins deux, avec «&#xa0;%1&#xa0;» comme séparateur.</translation>
    </message>
    <message>
        <source>This has data where a class or an individual must be.</source>
        <translation>Il y a ici des données là où il faut une classe ou un individu.</translation>
    </message>
    <message>
        <source>This has a class or an individual where data must be.</source>
        <translation>Il y a ici une classe ou un individu là où il faut des données.</translation>
    </message>
    <message>
        <source>Only a constraint can say this. It is beyond OWL.</source>
        <translation>Seule une contrainte peut exprimer ceci, qui dépasse OWL.</translation>
    </message>
    <message>
        <source>%1 is another kind of term.</source>
        <translation>%1 est une autre sorte de terme.</translation>
    </message>
    <message>
        <source>Give one name here.</source>
        <translation>Indiquez ici un seul nom.</translation>
    </message>
    <message>
        <source>This is the term itself, or is listed twice.</source>
        <translation>Ceci est le terme lui-même, ou figure deux fois.</translation>
    </message>
    <message>
        <source>Put SubClassOf, EquivalentTo or DisjointWith between two class expressions.</source>
        <translation>Mettez SubClassOf, EquivalentTo ou DisjointWith entre deux expressions de classe.</translation>
    </message>
    <message>
        <source>This file gives no id prefix or no range of ids.</source>
        <translation>Il manque à ce fichier un préfixe ou une plage d’identifiants.</translation>
    </message>
    <message>
        <source>This IRI is reserved, or has no name after its namespace.</source>
        <translation>Cet IRI est réservé, ou n’a pas de nom après son espace de noms.</translation>
    </message>
    <message>
        <source>%1 has this IRI already.</source>
        <translation>%1 a déjà cet IRI.</translation>
    </message>
    <message>
        <source>%1 cannot go under %2, which is at or below it.</source>
        <translation>%1 ne peut pas aller sous %2, qui est ce même terme ou se trouve en dessous.</translation>
    </message>
    <message>
        <source>%1 may still be inferred to be under %2, since no direct link puts it there.</source>
        <translation>Il se peut que l’inférence place encore %1 sous %2, car cela ne vient d’aucun lien direct.</translation>
    </message>
    <message>
        <source>%1 also stays under %2, since the borrowed file %3 says so.</source>
        <translation>%1 reste aussi sous %2, car le fichier emprunté %3 le déclare.</translation>
    </message>
    <message>
        <source>%1 is deprecated.</source>
        <translation>%1 est obsolète.</translation>
    </message>
    <message>
        <source>The files say this already.</source>
        <translation>Les fichiers le disent déjà.</translation>
    </message>
    <message>
        <source>The borrowed file %1 states this, so it cannot be changed here.</source>
        <translation>Ceci est déclaré dans le fichier emprunté %1, et ne peut donc pas être modifié ici.</translation>
    </message>
    <message>
        <source>Functional</source>
        <translation>Fonctionnelle</translation>
    </message>
    <message>
        <source>Inverse functional</source>
        <translation>Inverse fonctionnelle</translation>
    </message>
    <message>
        <source>Transitive</source>
        <translation>Transitive</translation>
    </message>
    <message>
        <source>Symmetric</source>
        <translation>Symétrique</translation>
    </message>
    <message>
        <source>Asymmetric</source>
        <translation>Asymétrique</translation>
    </message>
    <message>
        <source>Reflexive</source>
        <translation>Réflexive</translation>
    </message>
    <message>
        <source>Irreflexive</source>
        <translation>Irréflexive</translation>
    </message>
    <message>
        <source>Subclass of</source>
        <translation>Sous-classe de</translation>
    </message>
    <message>
        <source>Disjoint union of</source>
        <translation>Union disjointe de</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Clés</translation>
    </message>
    <message>
        <source>Subproperty of</source>
        <translation>Sous-propriété de</translation>
    </message>
    <message>
        <source>Characteristics</source>
        <translation>Caractéristiques</translation>
    </message>
    <message>
        <source>Domains</source>
        <translation>Domaines</translation>
    </message>
    <message>
        <source>Ranges</source>
        <translation>Codomaines</translation>
    </message>
    <message>
        <source>Inverse of</source>
        <translation>Inverse de</translation>
    </message>
    <message>
        <source>Superproperty of chains</source>
        <translation>Super-propriété des chaînes</translation>
    </message>
    <message>
        <source>Types</source>
        <translation>Types</translation>
    </message>
    <message>
        <source>Facts</source>
        <translation>Faits</translation>
    </message>
    <message>
        <source>Different from</source>
        <translation>Différent de</translation>
    </message>
    <message>
        <source>General axioms</source>
        <translation>Axiomes généraux</translation>
    </message>
    <message>
        <source>Source</source>
        <comment>an annotation of an axiom</comment>
        <translation>Source</translation>
    </message>
    <message>
        <source>and these from each other</source>
        <translation>et ces termes entre eux</translation>
    </message>
    <message>
        <source>Datatype</source>
        <translation>Type de données</translation>
    </message>
    <message>
        <source>Ontology</source>
        <translation>Ontologie</translation>
    </message>
    <message>
        <source>Borrowed files name it too, and stay as they are: %1.</source>
        <translation>Des fichiers empruntés nomment aussi ce terme, et restent tels quels&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The text of a query seems to name it, and stays as it is.</source>
        <translation>Le texte d’une requête semble nommer ce terme, et reste tel quel.</translation>
    </message>
    <message>
        <source>The answers and waivers about it keep its present IRI.</source>
        <translation>Les réponses et les dérogations sur ce terme gardent son IRI actuel.</translation>
    </message>
    <message>
        <source>Only borrowed files name %1, and they are never written.</source>
        <translation>Seuls des fichiers empruntés nomment %1, et ils ne sont jamais modifiés.</translation>
    </message>
    <message>
        <source>This constraint needs %1. Change or delete the constraint first.</source>
        <translation>Cette contrainte a besoin de %1. Modifiez ou supprimez d’abord la contrainte.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {match is|matches are} only in %1, which is borrowed and so is left as it is.</source>
        <translation>
            <numerusform>%Ln correspondance n’est que dans %1, qui est emprunté et reste donc tel quel.</numerusform>
            <numerusform>%Ln correspondances ne sont que dans %1, qui est emprunté et reste donc tel quel.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {match deletes|matches delete} statements with nothing in their place, as a variable of INSERT has no usable value. A function may have failed on the old one.</source>
        <translation>
            <numerusform>%Ln correspondance supprime des énoncés sans les remplacer, car une variable d’INSERT n’a pas de valeur utilisable. Une fonction a peut-être échoué sur l’ancienne valeur.</numerusform>
            <numerusform>%Ln correspondances suppriment des énoncés sans les remplacer, car une variable d’INSERT n’a pas de valeur utilisable. Une fonction a peut-être échoué sur l’ancienne valeur.</numerusform>
        </translation>
    </message>
    <message>
        <source>A save of several files was interrupted, and this one still has its old text: %1.</source>
        <translation>L’enregistrement de plusieurs fichiers a été interrompu, et celui-ci a encore son ancien texte&#xa0;: %1.</translation>
    </message>
    <message>
        <source>A save of several files was interrupted, and this one has changed since. The text that was to be saved is in %1.</source>
        <translation>L’enregistrement de plusieurs fichiers a été interrompu, et celui-ci a changé depuis. Le texte qui devait être enregistré est dans %1.</translation>
    </message>
    <message>
        <source>A save of several files was interrupted. This one has now been saved too.</source>
        <translation>L’enregistrement de plusieurs fichiers a été interrompu. Celui-ci est maintenant enregistré aussi.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln safe {fix is|fixes are} not in this report: it holds at most %1, and only for files that can be edited in place.</source>
        <translation>
            <numerusform>%Ln correction sûre n’est pas dans ce rapport&#xa0;: il en contient au plus %1, et seulement pour les fichiers modifiables sur place.</numerusform>
            <numerusform>%Ln corrections sûres ne sont pas dans ce rapport&#xa0;: il en contient au plus %1, et seulement pour les fichiers modifiables sur place.</numerusform>
        </translation>
    </message>
    <message>
        <source>This file holds exactly one ontology, which can have one version IRI if it has an IRI of its own.</source>
        <translation>Ce fichier contient exactement une ontologie, qui peut avoir un seul IRI de version si elle a son propre IRI.</translation>
    </message>
    <message>
        <source>In this syntax, the statement about &lt;%1&gt; follows from other text that stays, so it cannot be changed by itself.</source>
        <translation>Dans cette syntaxe, l’énoncé sur &lt;%1&gt; découle d’un autre texte qui reste&#xa0;: il ne peut donc pas être modifié seul.</translation>
    </message>
    <message>
        <source>This file can hold only the axioms of OWL 2, and this one mixes classes or individuals with datatypes or values.</source>
        <translation>Ce fichier ne peut contenir que des axiomes d’OWL 2, et celui-ci mêle des classes ou des individus à des types de données ou à des valeurs.</translation>
    </message>
    <message>
        <source>This file can hold only the axioms of OWL 2, and no axiom gives exactly the statement “%1 %2 %3” and those that go with it.</source>
        <translation>Ce fichier ne peut contenir que des axiomes d’OWL 2, et aucun axiome ne donne exactement l’énoncé «&#xa0;%1 %2 %3&#xa0;» et ceux qui l’accompagnent.</translation>
    </message>
    <message>
        <source>Manchester syntax would read “%1” back as another expression.</source>
        <translation>En syntaxe Manchester, «&#xa0;%1&#xa0;» serait relu comme une autre expression.</translation>
    </message>
    <message>
        <source>Protégé cannot read a general class axiom in Manchester syntax. Give “%1” a name, as a class that is equivalent to it.</source>
        <translation>Protégé ne peut pas lire un axiome de classe général en syntaxe Manchester. Donnez un nom à «&#xa0;%1&#xa0;», par une classe qui lui est équivalente.</translation>
    </message>
    <message>
        <source>Manchester syntax can annotate only a class, a property or an individual. Declare &lt;%1&gt; first.</source>
        <translation>La syntaxe Manchester ne peut annoter qu’une classe, une propriété ou un individu. Déclarez d’abord &lt;%1&gt;.</translation>
    </message>
    <message>
        <source>OBO has no language tags, so it cannot hold “%1” in the language %2.</source>
        <translation>OBO n’a pas d’étiquettes de langue, et ne peut donc pas contenir «&#xa0;%1&#xa0;» dans la langue %2.</translation>
    </message>
    <message>
        <source>OBO cannot annotate a clause with this value of &lt;%1&gt;. It takes only a plain text, under a property of OBO&apos;s own or one that has an idspace.</source>
        <translation>OBO ne peut pas annoter une clause avec cette valeur de &lt;%1&gt;. Il n’accepte qu’un texte simple, sous une propriété propre à OBO ou dotée d’un idspace.</translation>
    </message>
    <message>
        <source>In OBO the ontology has an IRI, and its version IRI has the form &lt;%1&gt;.</source>
        <translation>En OBO, l’ontologie a un IRI, et son IRI de version est de la forme &lt;%1&gt;.</translation>
    </message>
    <message>
        <source>No identifier of OBO stands for &lt;%1&gt;. Add an idspace for it to the header.</source>
        <translation>Aucun identifiant d’OBO ne désigne &lt;%1&gt;. Ajoutez-lui un idspace dans l’en-tête.</translation>
    </message>
    <message>
        <source>In OBO the relation %1 has its IRI from its xref %2, so neither can change alone.</source>
        <translation>En OBO, la relation %1 tient son IRI de sa xref %2&#xa0;: l’un ne peut donc pas changer sans l’autre.</translation>
    </message>
    <message>
        <source>The update must end here, or go on after a semicolon.</source>
        <translation>La mise à jour doit finir ici, ou continuer après un point-virgule.</translation>
    </message>
    <message>
        <source>%1 is not supported in an update, which treats the files as one graph. Remove it, and name only the files to change.</source>
        <translation>%1 n’est pas pris en charge dans une mise à jour, qui traite les fichiers comme un seul graphe. Retirez-le, et ne nommez que les fichiers à modifier.</translation>
    </message>
    <message>
        <source>%1 is not supported. An update can only INSERT and DELETE statements.</source>
        <translation>%1 n’est pas pris en charge. Une mise à jour ne peut qu’ajouter et supprimer des énoncés, par INSERT et DELETE.</translation>
    </message>
    <message>
        <source>%1 begins a query, which changes nothing. An update begins with INSERT or DELETE.</source>
        <translation>%1 commence une requête, qui ne modifie rien. Une mise à jour commence par INSERT ou DELETE.</translation>
    </message>
    <message>
        <source>INSERT or DELETE must come here.</source>
        <translation>Il faut ici INSERT ou DELETE.</translation>
    </message>
    <message>
        <source>WHERE must come here. Without a pattern, write INSERT DATA or DELETE DATA.</source>
        <translation>Il faut ici WHERE. Sans motif, écrivez INSERT DATA ou DELETE DATA.</translation>
    </message>
    <message>
        <source>WHERE gives ?%1 no value, so the triples that have it are left out.</source>
        <translation>WHERE ne donne aucune valeur à ?%1&#xa0;: les triplets qui la contiennent sont donc omis.</translation>
    </message>
    <message>
        <source>DATA takes no variables. Leave out DATA, and add a WHERE clause that gives them values.</source>
        <translation>DATA n’accepte pas de variables. Retirez DATA, et ajoutez une clause WHERE qui leur donne des valeurs.</translation>
    </message>
    <message>
        <source>DELETE takes no blank nodes or lists. Match them with variables in a WHERE clause.</source>
        <translation>DELETE n’accepte ni nœuds anonymes ni listes. Désignez-les par des variables dans une clause WHERE.</translation>
    </message>
    <message>
        <source>The triple terms and base directions of RDF 1.2 cannot be written in RDF/XML.</source>
        <translation>Les termes triplets et les sens d’écriture de RDF 1.2 ne peuvent pas être écrits en RDF/XML.</translation>
    </message>
    <message>
        <source>This file has no rdf:RDF element, so it cannot describe another subject.</source>
        <translation>Ce fichier n’a pas d’élément rdf:RDF, et ne peut donc pas décrire un autre sujet.</translation>
    </message>
    <message>
        <source>A statement about %1 comes from an entity, from the DOCTYPE or from XML that is outside the grammar, so it cannot be changed in place.</source>
        <translation>Un énoncé sur %1 vient d’une entité, du DOCTYPE ou de XML hors de la grammaire&#xa0;: il ne peut donc pas être modifié sur place.</translation>
    </message>
    <message>
        <source>RDF/XML cannot have %1 as a property, as no XML name can stand for it.</source>
        <translation>RDF/XML ne peut pas avoir %1 pour propriété, car aucun nom XML ne peut la désigner.</translation>
    </message>
    <message>
        <source>XML cannot hold the control character number %1, which is in “%2”.</source>
        <translation>XML ne peut pas contenir le caractère de contrôle numéro %1, qui figure dans «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>Discard draft</source>
        <translation>Abandonner le brouillon</translation>
    </message>
    <message>
        <source>It checks %1. The blocks cannot change that.</source>
        <translation>Elle vérifie&#xa0;: %1. Les blocs ne peuvent pas changer cela.</translation>
    </message>
    <message>
        <source>%1 under %2</source>
        <translation>%1 sous %2</translation>
    </message>
    <message numerus="yes">
        <source>The inferred hierarchy would lose %Ln {link|links}: %1.</source>
        <translation>
            <numerusform>La hiérarchie inférée perdrait %Ln lien&#xa0;: %1.</numerusform>
            <numerusform>La hiérarchie inférée perdrait %Ln liens&#xa0;: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The inferred hierarchy would gain %Ln {link|links}: %1.</source>
        <translation>
            <numerusform>La hiérarchie inférée gagnerait %Ln lien&#xa0;: %1.</numerusform>
            <numerusform>La hiérarchie inférée gagnerait %Ln liens&#xa0;: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Clashes and unsatisfiable classes: %1 instead of %2.</source>
        <translation>Conflits et classes insatisfiables&#xa0;: %1, contre %2 actuellement.</translation>
    </message>
    <message>
        <source>Violations: %1 instead of %2.</source>
        <translation>Violations&#xa0;: %1, contre %2 actuellement.</translation>
    </message>
    <message>
        <source>Edit a copy…</source>
        <translation>Modifier une copie…</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {line|lines} removed</source>
        <translation>
            <numerusform>%Ln ligne retirée</numerusform>
            <numerusform>%Ln lignes retirées</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {line|lines} added</source>
        <translation>
            <numerusform>%Ln ligne ajoutée</numerusform>
            <numerusform>%Ln lignes ajoutées</numerusform>
        </translation>
    </message>
    <message>
        <source>only the first are shown</source>
        <translation>seules les premières sont affichées</translation>
    </message>
    <message>
        <source>Working out what the reasoner makes of it…</source>
        <translation>Calcul de ce qu’en conclut le raisonneur…</translation>
    </message>
    <message>
        <source>Working out the change…</source>
        <translation>Calcul de la modification…</translation>
    </message>
    <message>
        <source>A new file</source>
        <translation>Un nouveau fichier</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>Ligne %1</translation>
    </message>
    <message>
        <source>Changes to the files</source>
        <translation>Modifications des fichiers</translation>
    </message>
    <message>
        <source>Choose where new state&amp;ments go…</source>
        <translation>Choisir &amp;où vont les nouveaux énoncés…</translation>
    </message>
    <message>
        <source>Looking for fixes</source>
        <translation>Recherche de corrections</translation>
    </message>
    <message numerus="yes">
        <source>Make the next %Ln {fix|fixes} together</source>
        <translation>
            <numerusform>Faire %Ln correction suivante</numerusform>
            <numerusform>Faire ensemble les %Ln corrections suivantes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Fix %Ln {finding|findings}</source>
        <translation>
            <numerusform>Corriger %Ln constat</numerusform>
            <numerusform>Corriger %Ln constats</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln more {needs|need} your judgement, and {is|are} left out.</source>
        <translation>
            <numerusform>%Ln autre demande votre jugement, et est laissé de côté.</numerusform>
            <numerusform>%Ln autres demandent votre jugement, et sont laissés de côté.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Remove %Ln {axiom|axioms}</source>
        <translation>
            <numerusform>Retirer %Ln axiome</numerusform>
            <numerusform>Retirer %Ln axiomes</numerusform>
        </translation>
    </message>
    <message>
        <source>The built-in reasoner does not find this clash in the axioms around it, so it can propose no repair.</source>
        <translation>Le raisonneur intégré ne trouve pas ce conflit dans les axiomes qui l’entourent, et ne peut donc proposer aucune réparation.</translation>
    </message>
    <message>
        <source>Imported axioms alone cause this, so no change to the project’s own can clear it.</source>
        <translation>Les axiomes importés suffisent à causer ceci&#xa0;: aucune modification de ceux du projet ne peut donc le résoudre.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {reason was|reasons were} found. Removing the axioms of any one row leaves no reason.</source>
        <translation>
            <numerusform>%Ln raison a été trouvée. Retirer les axiomes de n’importe quelle ligne n’en laisse aucune.</numerusform>
            <numerusform>%Ln raisons ont été trouvées. Retirer les axiomes de n’importe quelle ligne n’en laisse aucune.</numerusform>
        </translation>
    </message>
    <message>
        <source>The search was cut short, so there may be more reasons and repairs.</source>
        <translation>La recherche a été écourtée&#xa0;: il peut y avoir d’autres raisons et d’autres réparations.</translation>
    </message>
    <message>
        <source>The built-in reasoner uses some of the axioms only in part, so the DL reasoner may find a further reason.</source>
        <translation>Le raisonneur intégré n’utilise certains axiomes qu’en partie&#xa0;: le raisonneur DL peut donc trouver une autre raison.</translation>
    </message>
    <message>
        <source>Repairs for %1</source>
        <translation>Réparations pour %1</translation>
    </message>
    <message>
        <source>Also lost</source>
        <translation>Perdu aussi</translation>
    </message>
    <message>
        <source>Axioms to remove</source>
        <translation>Axiomes à retirer</translation>
    </message>
    <message>
        <source>Clears</source>
        <translation>Résout</translation>
    </message>
    <message>
        <source>Working out what is lost</source>
        <translation>Calcul de ce qui est perdu</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {stays|stay} empty</source>
        <translation>
            <numerusform>%Ln reste vide</numerusform>
            <numerusform>%Ln restent vides</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {inference|inferences}</source>
        <translation>
            <numerusform>%Ln inférence</numerusform>
            <numerusform>%Ln inférences</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {subclass inherits|subclasses inherit} it</source>
        <translation>
            <numerusform>%Ln sous-classe en hérite</numerusform>
            <numerusform>%Ln sous-classes en héritent</numerusform>
        </translation>
    </message>
    <message>
        <source>Satisfiable again: %1.</source>
        <translation>De nouveau satisfiables&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Still unsatisfiable, for another reason: %1.</source>
        <translation>Toujours insatisfiables, pour une autre raison&#xa0;: %1.</translation>
    </message>
    <message>
        <source>No other subclass link, disjointness or type between named terms is lost.</source>
        <translation>Aucun autre lien de sous-classe, de disjonction ou de type entre termes nommés n’est perdu.</translation>
    </message>
    <message>
        <source>These no longer follow:</source>
        <translation>Ceci ne se déduit plus&#xa0;:</translation>
    </message>
    <message>
        <source>Looking for repairs</source>
        <translation>Recherche de réparations</translation>
    </message>
    <message>
        <source>&amp;Edit…</source>
        <translation>&amp;Modifier…</translation>
    </message>
    <message>
        <source>&amp;Remove…</source>
        <translation>&amp;Retirer…</translation>
    </message>
    <message>
        <source>Filter by class</source>
        <translation>Filtrer par classe</translation>
    </message>
    <message>
        <source>&amp;All that are listed</source>
        <translation>&amp;Tous ceux de la liste</translation>
    </message>
    <message>
        <source>Siblings that can be exclusive</source>
        <translation>Sœurs qui peuvent être exclusives</translation>
    </message>
    <message>
        <source>Parent</source>
        <translation>Classe parente</translation>
    </message>
    <message>
        <source>Pairs settled</source>
        <translation>Paires réglées</translation>
    </message>
    <message>
        <source>The pairs of classes, these and those under them, that would become disjoint</source>
        <translation>Les paires de classes, parmi celles-ci et leurs sous-classes, qui deviendraient disjointes</translation>
    </message>
    <message>
        <source>Looking for siblings that can be exclusive…</source>
        <translation>Recherche des sœurs qui peuvent être exclusives…</translation>
    </message>
    <message>
        <source>No siblings are left that break the Subclass ODP and can be exclusive with no clash.</source>
        <translation>Il ne reste pas de sœurs qui enfreignent l’ODP des sous-classes et peuvent être exclusives sans conflit.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {set|sets} of siblings can be exclusive with no clash. That does not make it true: tick those whose members really share no instance. Open a set to leave members out.</source>
        <translation>
            <numerusform>%Ln groupe de sœurs peut être exclusif sans conflit. Ce n’est pas vrai pour autant&#xa0;: cochez-le si ses membres n’ont vraiment aucune instance commune. Ouvrez le groupe pour en écarter des membres.</numerusform>
            <numerusform>%Ln groupes de sœurs peuvent être exclusifs sans conflit. Ce n’est pas vrai pour autant&#xa0;: cochez ceux dont les membres n’ont vraiment aucune instance commune. Ouvrez un groupe pour en écarter des membres.</numerusform>
        </translation>
    </message>
    <message>
        <source>Left out: the reasoner would find a clash</source>
        <translation>Écartée&#xa0;: le raisonneur trouverait un conflit</translation>
    </message>
    <message>
        <source>Left out: a restriction implies a value that is also in %1</source>
        <translation>Écartée&#xa0;: une restriction implique une valeur qui est aussi dans %1</translation>
    </message>
    <message>
        <source>Left out: %1 is under %2</source>
        <translation>Écartée&#xa0;: %1 est sous %2</translation>
    </message>
    <message>
        <source>Left out: it shares %1 with %2</source>
        <translation>Écartée&#xa0;: elle partage %1 avec %2</translation>
    </message>
    <message numerus="yes">
        <source>&amp;Make %Ln {set|sets} exclusive…</source>
        <translation>
            <numerusform>&amp;Rendre %Ln groupe exclusif…</numerusform>
            <numerusform>&amp;Rendre %Ln groupes exclusifs…</numerusform>
        </translation>
    </message>
    <message>
        <source>Make siblings exclusive</source>
        <translation>Rendre des sœurs exclusives</translation>
    </message>
    <message numerus="yes">
        <source>Withdraw %Ln {waiver|waivers}</source>
        <translation>
            <numerusform>Retirer %Ln dérogation</numerusform>
            <numerusform>Retirer %Ln dérogations</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Waive %Ln {violation|violations}</source>
        <translation>
            <numerusform>Déroger à %Ln violation</numerusform>
            <numerusform>Déroger à %Ln violations</numerusform>
        </translation>
    </message>
    <message>
        <source>borrowed</source>
        <translation>emprunté</translation>
    </message>
    <message>
        <source>edit</source>
        <translation>modifier</translation>
    </message>
    <message>
        <source>remove</source>
        <translation>retirer</translation>
    </message>
    <message>
        <source>Fix all…</source>
        <translation>Tout corriger…</translation>
    </message>
    <message>
        <source>%1 fixable</source>
        <translation>corrigeables&#xa0;: %1</translation>
    </message>
    <message>
        <source>Fix %1…</source>
        <translation>En corriger %1…</translation>
    </message>
    <message>
        <source>Kind of value</source>
        <translation>Sorte de valeur</translation>
    </message>
    <message>
        <source>Term or IRI</source>
        <translation>Terme ou IRI</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Langue</translation>
    </message>
    <message>
        <source>New ontology</source>
        <translation>Nouvelle ontologie</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Créer</translation>
    </message>
    <message>
        <source>IRI</source>
        <translation>IRI</translation>
    </message>
    <message>
        <source>Syntax</source>
        <translation>Syntaxe</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Fichier</translation>
    </message>
    <message>
        <source>Choose a folder</source>
        <translation>Choisir un dossier</translation>
    </message>
    <message>
        <source>Name a file that does not exist yet, in a folder that does.</source>
        <translation>Indiquez un fichier qui n’existe pas encore, dans un dossier existant.</translation>
    </message>
    <message>
        <source>The file’s extension is that of another syntax.</source>
        <translation>L’extension du fichier est celle d’une autre syntaxe.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Sorte</translation>
    </message>
    <message>
        <source>Id range</source>
        <translation>Plage d’identifiants</translation>
    </message>
    <message>
        <source>Choose the range that is yours</source>
        <translation>Choisissez votre plage</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>Ajouter %1</translation>
    </message>
    <message>
        <source>At the top of its tree</source>
        <translation>Au sommet de son arbre</translation>
    </message>
    <message>
        <source>This project gives each editor a range of ids. Choose yours, or type an IRI.</source>
        <translation>Ce projet attribue à chaque contributeur une plage d’identifiants. Choisissez la vôtre, ou saisissez un IRI.</translation>
    </message>
    <message>
        <source>No id is free here. Type an IRI.</source>
        <translation>Aucun identifiant n’est libre ici. Saisissez un IRI.</translation>
    </message>
    <message>
        <source>%1 has this label already.</source>
        <translation>%1 a déjà ce libellé.</translation>
    </message>
    <message>
        <source>No file has this term.</source>
        <translation>Aucun fichier ne contient ce terme.</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>Déplacer %1</translation>
    </message>
    <message>
        <source>Rename the IRI of %1</source>
        <translation>Renommer l’IRI de %1</translation>
    </message>
    <message>
        <source>Deprecate %1</source>
        <translation>Rendre %1 obsolète</translation>
    </message>
    <message>
        <source>Merge %1</source>
        <translation>Fusionner %1</translation>
    </message>
    <message>
        <source>Delete %1</source>
        <translation>Supprimer %1</translation>
    </message>
    <message>
        <source>Show the changes…</source>
        <translation>Afficher les modifications…</translation>
    </message>
    <message>
        <source>Old parent</source>
        <translation>Ancien parent</translation>
    </message>
    <message>
        <source>New parent</source>
        <translation>Nouveau parent</translation>
    </message>
    <message>
        <source>Merge into</source>
        <translation>Fusionner dans</translation>
    </message>
    <message>
        <source>Replaced by</source>
        <translation>Remplacé par</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucun</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {use|uses} in the project’s files</source>
        <translation>
            <numerusform>%Ln utilisation dans les fichiers du projet</numerusform>
            <numerusform>%Ln utilisations dans les fichiers du projet</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing else in the project’s files uses it.</source>
        <translation>Rien d’autre ne l’utilise dans les fichiers du projet.</translation>
    </message>
    <message>
        <source>This is not the name of exactly one term.</source>
        <translation>Ce nom ne désigne pas exactement un terme.</translation>
    </message>
    <message>
        <source>Put its children under its parents</source>
        <translation>Placer ses enfants sous ses parents</translation>
    </message>
    <message>
        <source>Put the replacement in the axioms that use it</source>
        <translation>Mettre le remplaçant dans les axiomes qui l’utilisent</translation>
    </message>
    <message>
        <source>Remove the axioms that use it</source>
        <translation>Retirer les axiomes qui l’utilisent</translation>
    </message>
    <message>
        <source>The files no longer say this.</source>
        <translation>Les fichiers ne le disent plus.</translation>
    </message>
    <message>
        <source>Listing terms</source>
        <translation>Recensement des termes</translation>
    </message>
    <message>
        <source>Choose a property, or give its IRI.</source>
        <translation>Choisissez une propriété, ou indiquez son IRI.</translation>
    </message>
    <message>
        <source>Checking the text</source>
        <translation>Vérification du texte</translation>
    </message>
    <message>
        <source>Use %1</source>
        <translation>Utiliser %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more…</source>
        <translation>
            <numerusform>%Ln autre…</numerusform>
            <numerusform>%Ln autres…</numerusform>
        </translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Add a source</source>
        <translation>Ajouter une source</translation>
    </message>
    <message>
        <source>&amp;Edit in the inspector</source>
        <translation>&amp;Modifier dans l’inspecteur</translation>
    </message>
    <message>
        <source>Edit the onto&amp;logy’s header</source>
        <translation>&amp;Modifier l’en-tête de l’ontologie</translation>
    </message>
    <message>
        <source>&amp;Add a term…</source>
        <translation>&amp;Ajouter un terme…</translation>
    </message>
    <message>
        <source>Add a &amp;child…</source>
        <translation>Ajouter un &amp;enfant…</translation>
    </message>
    <message>
        <source>Add a &amp;sibling…</source>
        <translation>Ajouter un terme &amp;frère…</translation>
    </message>
    <message>
        <source>&amp;Move…</source>
        <translation>&amp;Déplacer…</translation>
    </message>
    <message>
        <source>&amp;Rename the IRI…</source>
        <translation>&amp;Renommer l’IRI…</translation>
    </message>
    <message>
        <source>De&amp;precate…</source>
        <translation>Rendre &amp;obsolète…</translation>
    </message>
    <message>
        <source>Merge &amp;into another…</source>
        <translation>F&amp;usionner dans un autre…</translation>
    </message>
    <message>
        <source>&amp;Delete…</source>
        <translation>&amp;Supprimer…</translation>
    </message>
    <message>
        <source>&amp;Term</source>
        <translation>&amp;Terme</translation>
    </message>
    <message>
        <source>&amp;New ontology…</source>
        <translation>&amp;Nouvelle ontologie…</translation>
    </message>
    <message>
        <source>Add a &amp;value</source>
        <translation>Ajouter une &amp;valeur</translation>
    </message>
    <message>
        <source>Chan&amp;ge the value</source>
        <translation>&amp;Changer la valeur</translation>
    </message>
    <message>
        <source>Add a s&amp;ource</source>
        <translation>A&amp;jouter une source</translation>
    </message>
    <message>
        <source>Remove t&amp;he value</source>
        <translation>Re&amp;tirer la valeur</translation>
    </message>
    <message>
        <source>Annotations and axioms</source>
        <translation>Annotations et axiomes</translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation>Modifier %1</translation>
    </message>
    <message>
        <source>Apply or cancel this first.</source>
        <translation>Appliquez ou annulez d’abord ceci.</translation>
    </message>
    <message>
        <source>Looking it up</source>
        <translation>Recherche</translation>
    </message>
    <message>
        <source>This can be removed here, but changed only in its file.</source>
        <translation>Ceci peut être retiré ici, mais ne se modifie que dans son fichier.</translation>
    </message>
    <message>
        <source>This update leaves an annotation on a statement about &lt;%1&gt; that the files do not have. Nothing was changed.</source>
        <translation>Cette mise à jour laisse une annotation sur un énoncé concernant &lt;%1&gt; qui n’est pas dans les fichiers. Rien n’a été modifié.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {match is a label|matches are labels} that OBO only implies, and so {is|are} left alone.</source>
        <translation>
            <numerusform>%Ln correspondance est un libellé seulement implicite en OBO, et reste donc telle quelle.</numerusform>
            <numerusform>%Ln correspondances sont des libellés seulement implicites en OBO, et restent donc telles quelles.</numerusform>
        </translation>
    </message>
    <message>
        <source>The inferred class hierarchy stays as it is, and there is no new clash.</source>
        <translation>La hiérarchie inférée des classes reste telle quelle, et il n’y a pas de nouveau conflit.</translation>
    </message>
    <message>
        <source>The ontology would be outside OWL 2 DL.</source>
        <translation>L’ontologie serait hors d’OWL 2 DL.</translation>
    </message>
    <message>
        <source>There would be more violations of: %1.</source>
        <translation>Il y aurait plus de violations de&#xa0;: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {clash|clashes}</source>
        <translation>
            <numerusform>%Ln conflit</numerusform>
            <numerusform>%Ln conflits</numerusform>
        </translation>
    </message>
    <message>
        <source>This file has the header of its import &lt;%1&gt;, so it is taken for a merged file. No other file is read for such an import.</source>
        <translation>Ce fichier contient l’en-tête de son import &lt;%1&gt;&#xa0;; il est donc pris pour un fichier fusionné. Aucun autre fichier n’est lu pour un tel import.</translation>
    </message>
    <message>
        <source>A workbook is no text for a terminal. Add --output report.xlsx.</source>
        <translation>Un classeur n’est pas un texte pour un terminal. Ajoutez --output report.xlsx.</translation>
    </message>
    <message>
        <source>The baseline is renewed: %1.</source>
        <translation>La référence est renouvelée&#xa0;: %1.</translation>
    </message>
    <message>
        <source>usage: ontogauge-cli COMMAND [options]

Checks ontologies against constraints, and says how complete their knowledge is.

Commands:
  check FILE...                  report violations and completeness
  diff OLD NEW                   compare two versions by meaning, or with --git REV
  explain FILE... --focus NAME   say why an object passes or violates each constraint
  fix FILE...                    make the safe fixes, in place
  update UPDATE.ru FILE...       run a SPARQL update, in place
  query QUERY.rq FILE...         run a SPARQL query over what is stated or inferred
  questions FILE...              write what is missing as a sheet of questions
  answers SHEET FILE...          turn a filled-in sheet into statements
  infer FILE...                  write what the reasoner concludes, as N-Triples
  sparql FILE...                 write each constraint as a SPARQL query
  export FILE... --to shacl      write the constraints as SHACL, or as RDF-CV
  convert FILE                   write the statements as read, as N-Triples or Turtle

Options:
  --help                         this help; after a command, that command&apos;s options
  --version                      the version

Exit status: 0 passed, 1 failed, 2 the run could not be done.
</source>
        <translation>usage&#xa0;: ontogauge-cli COMMAND [options]

Vérifie des ontologies selon des contraintes, et mesure la complétude de leurs connaissances.

Commandes&#xa0;:
  check FILE...                  rapporter les violations et la complétude
  diff OLD NEW                   comparer deux versions selon leur sens, ou avec --git REV
  explain FILE... --focus NAME   dire pourquoi un objet respecte ou viole chaque contrainte
  fix FILE...                    faire les corrections sûres, sur place
  update UPDATE.ru FILE...       exécuter une mise à jour SPARQL, sur place
  query QUERY.rq FILE...         interroger en SPARQL ce qui est déclaré ou inféré
  questions FILE...              écrire ce qui manque dans une feuille de questions
  answers SHEET FILE...          convertir une feuille remplie en énoncés
  infer FILE...                  écrire les conclusions du raisonneur, en N-Triples
  sparql FILE...                 écrire chaque contrainte en requête SPARQL
  export FILE... --to shacl      écrire les contraintes en SHACL ou en RDF-CV
  convert FILE                   écrire les énoncés lus, en N-Triples ou en Turtle

Options&#xa0;:
  --help                         cette aide&#xa0;; après une commande, ses options
  --version                      la version

Code de sortie&#xa0;: 0 réussite, 1 échec, 2 exécution impossible.
</translation>
    </message>
    <message>
        <source>diff does not write the format that %1 suggests. Add --format %2.</source>
        <translation>diff n’écrit pas le format que suggère %1. Ajoutez --format %2.</translation>
    </message>
    <message>
        <source>Name the old and the new version, or give --git REV and the files. Use --with for a file that belongs to both.</source>
        <translation>Nommez l’ancienne et la nouvelle version, ou donnez --git REV et les fichiers. Utilisez --with pour un fichier commun aux deux.</translation>
    </message>
    <message>
        <source>--git takes a revision, or two as OLD..NEW, not “%1”.</source>
        <translation>--git attend une révision, ou deux sous la forme OLD..NEW, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {change is|changes are} breaking.</source>
        <translation>
            <numerusform>%Ln modification est une rupture.</numerusform>
            <numerusform>%Ln modifications sont des ruptures.</numerusform>
        </translation>
    </message>
    <message>
        <source>The versions differ.</source>
        <translation>Les versions diffèrent.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln new {finding reaches|findings reach} the severity of --fail-on-new.</source>
        <translation>
            <numerusform>%Ln nouveau constat atteint la gravité de --fail-on-new.</numerusform>
            <numerusform>%Ln nouveaux constats atteignent la gravité de --fail-on-new.</numerusform>
        </translation>
    </message>
    <message>
        <source>Compare the files at this git revision with the working copy. OLD..NEW compares two revisions.</source>
        <translation>Comparer les fichiers de cette révision git à la copie de travail. OLD..NEW compare deux révisions.</translation>
    </message>
    <message>
        <source>Read this file with both versions, such as constraints or waivers. Repeatable.</source>
        <translation>Lire ce fichier avec les deux versions, par exemple des contraintes ou des dérogations. Répétable.</translation>
    </message>
    <message>
        <source>The changes that give exit status 1. The default is never.</source>
        <translation>Les modifications qui donnent le code de sortie 1. Par défaut&#xa0;: never.</translation>
    </message>
    <message>
        <source>The least severity of a new finding that gives exit status 1. The default is never.</source>
        <translation>La plus faible gravité d’un nouveau constat qui donne le code de sortie 1. Par défaut&#xa0;: never.</translation>
    </message>
    <message>
        <source>Compares two versions by meaning: two files, two workspaces, or the working copy with a git revision.
Exit status: 0 passed, 1 failed, 2 the run could not be done.</source>
        <translation>Compare deux versions selon leur sens&#xa0;: deux fichiers, deux espaces de travail, ou la copie de travail et une révision git.
Code de sortie&#xa0;: 0 réussite, 1 échec, 2 exécution impossible.</translation>
    </message>
    <message>
        <source>There are no constraints, so --fail-on-new can find only clashes. Add constraints, or --pattern review.</source>
        <translation>Il n’y a pas de contraintes&#xa0;: --fail-on-new ne peut trouver que des conflits. Ajoutez-en, ou --pattern review.</translation>
    </message>
    <message>
        <source>One of text, json, csv, html, pdf, markdown, xlsx, shacl, sarif and junit. The default is text, or what the extension of --output says.</source>
        <translation>Au choix&#xa0;: text, json, csv, html, pdf, markdown, xlsx, shacl, sarif ou junit. Par défaut&#xa0;: text, ou ce qu’indique l’extension de --output.</translation>
    </message>
    <message>
        <source>%1 (formerly &lt;%2&gt;)</source>
        <translation>%1 (anciennement &lt;%2&gt;)</translation>
    </message>
    <message>
        <source>%1 (not checked in this run)</source>
        <translation>%1 (non vérifié cette fois)</translation>
    </message>
    <message>
        <source>This is not an axiom of the open files, so it can have no review note.</source>
        <translation>Ce n’est pas un axiome des fichiers ouverts&#xa0;: il ne peut pas avoir de note de revue.</translation>
    </message>
    <message>
        <source>The note is empty.</source>
        <translation>La note est vide.</translation>
    </message>
    <message>
        <source>Its review notes stay. They follow it to a new IRI if it keeps its label.</source>
        <translation>Ses notes de revue restent. Elles le suivent vers un nouvel IRI s’il garde son libellé.</translation>
    </message>
    <message>
        <source>Git LFS holds this version of the file, and has not fetched it. Run “git lfs fetch” for the revision.</source>
        <translation>Cette version du fichier est dans Git LFS, qui ne l’a pas récupérée. Lancez «&#xa0;git lfs fetch&#xa0;» pour la révision.</translation>
    </message>
    <message>
        <source>The clone lacks this version of the file, and nothing is fetched. In a partial clone, “git cat-file -e %1” fetches it.</source>
        <translation>Le clone n’a pas cette version du fichier, et rien n’est téléchargé. Dans un clone partiel, «&#xa0;git cat-file -e %1&#xa0;» la récupère.</translation>
    </message>
    <message>
        <source>Earlier revisions are read with git, which is not installed or cannot be started. Install the package git.</source>
        <translation>Les révisions antérieures sont lues avec git, qui n’est pas installé ou ne démarre pas. Installez le paquet git.</translation>
    </message>
    <message>
        <source>That revision does not have this file.</source>
        <translation>Cette révision n’a pas ce fichier.</translation>
    </message>
    <message>
        <source>The data is in a store, which has no earlier revisions.</source>
        <translation>Les données sont dans un entrepôt, qui n’a pas de révisions antérieures.</translation>
    </message>
    <message>
        <source>This file is not in a git repository, so it has no earlier revisions.</source>
        <translation>Ce fichier n’est pas dans un dépôt git&#xa0;: il n’a pas de révisions antérieures.</translation>
    </message>
    <message>
        <source>git cannot read the repository: %1</source>
        <translation>git ne peut pas lire le dépôt&#xa0;: %1</translation>
    </message>
    <message>
        <source>The git repository has no revision “%1”.</source>
        <translation>Le dépôt git n’a pas de révision «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>This is a shallow clone, as build servers make. Fetch the revision first, or clone with the whole history: “fetch-depth: 0” on GitHub, “GIT_DEPTH: 0” on GitLab.</source>
        <translation>C’est un clone superficiel, comme en font les serveurs d’intégration. Récupérez d’abord la révision, ou clonez tout l’historique&#xa0;: «&#xa0;fetch-depth: 0&#xa0;» sur GitHub, «&#xa0;GIT_DEPTH: 0&#xa0;» sur GitLab.</translation>
    </message>
    <message>
        <source>Git does not have this file at that revision, so it is read as it is now.</source>
        <translation>Git n’a pas ce fichier à cette révision&#xa0;; il est donc lu dans son état actuel.</translation>
    </message>
    <message>
        <source>At %1: %2</source>
        <translation>À la révision %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>working copy</source>
        <translation>copie de travail</translation>
    </message>
    <message>
        <source>The workbook cannot be written: %1</source>
        <translation>Le classeur ne peut pas être écrit&#xa0;: %1</translation>
    </message>
    <message numerus="yes">
        <source>The sheet “%1” is full, so its last %Ln {row is|rows are} left out.</source>
        <translation>
            <numerusform>La feuille «&#xa0;%1&#xa0;» est pleine&#xa0;: %Ln ligne est omise à la fin.</numerusform>
            <numerusform>La feuille «&#xa0;%1&#xa0;» est pleine&#xa0;: %Ln lignes sont omises à la fin.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In the sheet “%1”, %Ln {text is|texts are} too long for a cell, and cut short.</source>
        <translation>
            <numerusform>Dans la feuille «&#xa0;%1&#xa0;», %Ln texte trop long pour une cellule est tronqué.</numerusform>
            <numerusform>Dans la feuille «&#xa0;%1&#xa0;», %Ln textes trop longs pour une cellule sont tronqués.</numerusform>
        </translation>
    </message>
    <message>
        <source>This report is cut to fit a comment, and long entries are shortened.</source>
        <translation>Ce rapport est réduit pour tenir dans un commentaire, et les longues entrées sont abrégées.</translation>
    </message>
    <message>
        <source>Left out: %1.</source>
        <translation>Omis&#xa0;: %1.</translation>
    </message>
    <message>
        <source>version %1</source>
        <translation>version %1</translation>
    </message>
    <message>
        <source>revision %1</source>
        <translation>révision %1</translation>
    </message>
    <message>
        <source>Changes to %1</source>
        <translation>Modifications de %1</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Avant</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Après</translation>
    </message>
    <message>
        <source>No difference: both versions have the same axioms, annotations and facts.</source>
        <translation>Aucune différence&#xa0;: les deux versions ont les mêmes axiomes, annotations et faits.</translation>
    </message>
    <message>
        <source>caused by adding</source>
        <translation>à cause de l’ajout de</translation>
    </message>
    <message>
        <source>caused by removing</source>
        <translation>à cause du retrait de</translation>
    </message>
    <message>
        <source>from an import</source>
        <translation>issu d’un import</translation>
    </message>
    <message numerus="yes">
        <source>breaking {change|changes}</source>
        <translation>
            <numerusform>rupture</numerusform>
            <numerusform>ruptures</numerusform>
        </translation>
    </message>
    <message>
        <source>Breaking changes</source>
        <translation>Ruptures</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more {follows|follow} from these. The JSON report lists all.</source>
        <translation>
            <numerusform>%Ln autre en découle. Le rapport JSON les liste toutes.</numerusform>
            <numerusform>%Ln autres en découlent. Le rapport JSON les liste toutes.</numerusform>
        </translation>
    </message>
    <message>
        <source>stated</source>
        <translation>déclaré</translation>
    </message>
    <message>
        <source>No longer follows</source>
        <translation>Ne se déduit plus</translation>
    </message>
    <message>
        <source>Now follows</source>
        <translation>Se déduit désormais</translation>
    </message>
    <message>
        <source>Entailments among imported terms</source>
        <translation>Déductions entre termes importés</translation>
    </message>
    <message>
        <source>Other entailments gained and lost</source>
        <translation>Autres déductions gagnées et perdues</translation>
    </message>
    <message>
        <source>These follow from those above, or were stated of a term that was added or removed.</source>
        <translation>Elles découlent des précédentes, ou étaient déclarées pour un terme ajouté ou retiré.</translation>
    </message>
    <message>
        <source>root cause: %1</source>
        <translation>cause première&#xa0;: %1</translation>
    </message>
    <message numerus="yes">
        <source>newly unsatisfiable {class|classes}</source>
        <translation>
            <numerusform>classe devenue insatisfiable</numerusform>
            <numerusform>classes devenues insatisfiables</numerusform>
        </translation>
    </message>
    <message>
        <source>Classes that became unsatisfiable</source>
        <translation>Classes devenues insatisfiables</translation>
    </message>
    <message>
        <source>Classes that are satisfiable again</source>
        <translation>Classes redevenues satisfiables</translation>
    </message>
    <message numerus="yes">
        <source>{question|questions} with other answers</source>
        <translation>
            <numerusform>question aux réponses modifiées</numerusform>
            <numerusform>questions aux réponses modifiées</numerusform>
        </translation>
    </message>
    <message>
        <source>still passes</source>
        <translation>toujours satisfaite</translation>
    </message>
    <message>
        <source>now passes</source>
        <translation>désormais satisfaite</translation>
    </message>
    <message>
        <source>now fails</source>
        <translation>échoue désormais</translation>
    </message>
    <message>
        <source>still fails</source>
        <translation>échoue toujours</translation>
    </message>
    <message numerus="yes">
        <source>new {finding|findings}</source>
        <translation>
            <numerusform>nouveau constat</numerusform>
            <numerusform>nouveaux constats</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{finding|findings} fixed</source>
        <translation>
            <numerusform>constat corrigé</numerusform>
            <numerusform>constats corrigés</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{finding|findings} gone</source>
        <translation>
            <numerusform>constat disparu</numerusform>
            <numerusform>constats disparus</numerusform>
        </translation>
    </message>
    <message>
        <source>New findings</source>
        <translation>Nouveaux constats</translation>
    </message>
    <message>
        <source>Fixed findings</source>
        <translation>Constats corrigés</translation>
    </message>
    <message>
        <source>Findings that are gone</source>
        <translation>Constats disparus</translation>
    </message>
    <message>
        <source>Their objects were deleted, so they do not count as fixed.</source>
        <translation>Leurs objets ont été supprimés&#xa0;: ils ne comptent pas comme corrigés.</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Évolution</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Chiffre</translation>
    </message>
    <message>
        <source>Branch</source>
        <translation>Branche</translation>
    </message>
    <message>
        <source>datatype</source>
        <translation>type de données</translation>
    </message>
    <message>
        <source>object property</source>
        <translation>propriété d’objet</translation>
    </message>
    <message>
        <source>data property</source>
        <translation>propriété de données</translation>
    </message>
    <message>
        <source>annotation property</source>
        <translation>propriété d’annotation</translation>
    </message>
    <message>
        <source>individual</source>
        <translation>individu</translation>
    </message>
    <message>
        <source>breaking</source>
        <translation>avec rupture</translation>
    </message>
    <message>
        <source>moved from %1 to %2</source>
        <translation>déplacé de %1 vers %2</translation>
    </message>
    <message numerus="yes">
        <source>{term|terms} added</source>
        <translation>
            <numerusform>terme ajouté</numerusform>
            <numerusform>termes ajoutés</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{term|terms} removed</source>
        <translation>
            <numerusform>terme retiré</numerusform>
            <numerusform>termes retirés</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{term|terms} deprecated</source>
        <translation>
            <numerusform>terme rendu obsolète</numerusform>
            <numerusform>termes rendus obsolètes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{term|terms} changed</source>
        <translation>
            <numerusform>terme modifié</numerusform>
            <numerusform>termes modifiés</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>imported {term|terms} changed</source>
        <translation>
            <numerusform>terme importé modifié</numerusform>
            <numerusform>termes importés modifiés</numerusform>
        </translation>
    </message>
    <message>
        <source>Removed terms</source>
        <translation>Termes retirés</translation>
    </message>
    <message>
        <source>Deprecated terms</source>
        <translation>Termes rendus obsolètes</translation>
    </message>
    <message>
        <source>Suggested renames</source>
        <translation>Renommages probables</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>Déplacements</translation>
    </message>
    <message>
        <source>Changed terms</source>
        <translation>Termes modifiés</translation>
    </message>
    <message>
        <source>Added terms</source>
        <translation>Termes ajoutés</translation>
    </message>
    <message>
        <source>Ontology headers</source>
        <translation>En-têtes des ontologies</translation>
    </message>
    <message>
        <source>Headers of imports</source>
        <translation>En-têtes des imports</translation>
    </message>
    <message>
        <source>Changes that came from imports</source>
        <translation>Modifications issues des imports</translation>
    </message>
    <message numerus="yes">
        <source>open {note|notes}</source>
        <translation>
            <numerusform>note ouverte</numerusform>
            <numerusform>notes ouvertes</numerusform>
        </translation>
    </message>
    <message>
        <source>Review notes</source>
        <translation>Notes de revue</translation>
    </message>
    <message>
        <source>gone</source>
        <translation>disparu</translation>
    </message>
    <message>
        <source>The least complete classes, against the least complete constraints.</source>
        <translation>Les classes les moins complètes, face aux contraintes les moins complètes.</translation>
    </message>
    <message>
        <source>Gone: the object of a finding in the baseline was deleted or renamed, so nothing was fixed.</source>
        <translation>Disparu&#xa0;: l’objet d’un constat de la référence a été supprimé ou renommé&#xa0;; rien n’a donc été corrigé.</translation>
    </message>
    <message>
        <source>%1 open, %2 settled</source>
        <translation>%1 ouverte(s), %2 réglée(s)</translation>
    </message>
    <message>
        <source>Gone with the object that was deleted</source>
        <translation>Disparu avec l’objet supprimé</translation>
    </message>
    <message>
        <source>with unsaved edits</source>
        <translation>avec des modifications non enregistrées</translation>
    </message>
    <message>
        <source>with uncommitted changes</source>
        <translation>avec des modifications sans commit</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Version IRI</source>
        <translation>IRI de version</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Révision</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Fichiers</translation>
    </message>
    <message>
        <source>New since the baseline</source>
        <translation>Nouveau depuis la référence</translation>
    </message>
    <message>
        <source>Findings of other constraints</source>
        <translation>Constats des autres contraintes</translation>
    </message>
    <message>
        <source>These are the worst %1.</source>
        <translation>Voici les %1 pires.</translation>
    </message>
    <message>
        <source>%1 stands for %2</source>
        <translation>%1 désigne %2</translation>
    </message>
    <message>
        <source>Object</source>
        <translation>Objet</translation>
    </message>
    <message>
        <source>What is wrong</source>
        <translation>Ce qui ne va pas</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Emplacement</translation>
    </message>
    <message>
        <source>For each: %1</source>
        <translation>Pour chacun&#xa0;: %1</translation>
    </message>
    <message>
        <source>No violation</source>
        <translation>Aucune violation</translation>
    </message>
    <message>
        <source>Nothing to check</source>
        <translation>Rien à vérifier</translation>
    </message>
    <message>
        <source>About</source>
        <translation>Sujet</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>État</translation>
    </message>
    <message>
        <source>%1 new, %2 fixed</source>
        <translation>%1 en plus, %2 corrigé(s)</translation>
    </message>
    <message>
        <source>%1 gone</source>
        <translation>%1 disparu(s)</translation>
    </message>
    <message>
        <source>Since the baseline: %1.</source>
        <translation>Depuis la référence&#xa0;: %1.</translation>
    </message>
    <message>
        <source>settled</source>
        <comment>of a note</comment>
        <translation>réglée</translation>
    </message>
    <message>
        <source>open</source>
        <comment>of a note</comment>
        <translation>ouverte</translation>
    </message>
    <message>
        <source>%1 (no longer there)</source>
        <translation>%1 (n’existe plus)</translation>
    </message>
    <message>
        <source>Note (%1): %2</source>
        <translation>Note (%1)&#xa0;: %2</translation>
    </message>
    <message>
        <source>gone with the object that was deleted:</source>
        <translation>disparu avec l’objet supprimé&#xa0;:</translation>
    </message>
    <message>
        <source>Since the baseline: %1, completeness %2 → %3</source>
        <translation>Depuis la référence&#xa0;: %1, complétude %2 → %3</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Résumé</translation>
    </message>
    <message>
        <source>In the baseline</source>
        <translation>Dans la référence</translation>
    </message>
    <message>
        <source>Only implied</source>
        <translation>Seulement implicites</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>Corrigé</translation>
    </message>
    <message>
        <source>Gone</source>
        <translation>Disparu</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Ligne</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Valeurs</translation>
    </message>
    <message>
        <source>Constraint’s id</source>
        <translation>Identifiant de la contrainte</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Référence</translation>
    </message>
    <message>
        <source>Reason for the waiver</source>
        <translation>Raison de la dérogation</translation>
    </message>
    <message>
        <source>Waived by</source>
        <translation>Dérogation accordée par</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notes</translation>
    </message>
    <message>
        <source>known</source>
        <translation>connu</translation>
    </message>
    <message>
        <source>Checked</source>
        <translation>Vérifiés</translation>
    </message>
    <message>
        <source>Violating</source>
        <translation>En violation</translation>
    </message>
    <message>
        <source>Branches</source>
        <translation>Branches</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>Termes</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Auteur</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Date</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Avertissement</translation>
    </message>
    <message>
        <source>%1 can have no instance, because %2 can have none.</source>
        <translation>%1 ne peut avoir aucune instance, car %2 ne peut en avoir aucune.</translation>
    </message>
    <message>
        <source>%1 became unsatisfiable: it can have no instance.</source>
        <translation>La classe %1 est devenue insatisfiable&#xa0;: elle ne peut avoir aucune instance.</translation>
    </message>
    <message>
        <source>%1 was removed without being deprecated first.</source>
        <translation>Le terme %1 a été retiré sans avoir d’abord été rendu obsolète.</translation>
    </message>
    <message>
        <source>It seems to be renamed to %1.</source>
        <translation>Il semble avoir été renommé en %1.</translation>
    </message>
    <message>
        <source>%1 was %2, and is now %3.</source>
        <translation>%1 était %2, et est désormais %3.</translation>
    </message>
    <message>
        <source>%1 is no longer a subclass of %2.</source>
        <translation>%1 n’est plus une sous-classe de %2.</translation>
    </message>
    <message>
        <source>%1 is no longer a sub-property of %2.</source>
        <translation>%1 n’est plus une sous-propriété de %2.</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>oui</translation>
    </message>
    <message numerus="yes">
        <source>%n {finding|findings} of %1 {was|were} not checked again: the constraint is gone or switched off, or the object is left out.</source>
        <translation>
            <numerusform>%n constat de %1 n’a pas été revérifié&#xa0;: la contrainte a disparu ou est désactivée, ou l’objet est écarté.</numerusform>
            <numerusform>%n constats de %1 n’ont pas été revérifiés&#xa0;: la contrainte a disparu ou est désactivée, ou l’objet est écarté.</numerusform>
        </translation>
    </message>
    <message>
        <source>Checks passed</source>
        <translation>Vérifications réussies</translation>
    </message>
    <message>
        <source>Objects complete</source>
        <translation>Objets complets</translation>
    </message>
    <message>
        <source>Statements not at fault</source>
        <translation>Énoncés sans valeur en cause</translation>
    </message>
    <message>
        <source>Checks of terms passed</source>
        <translation>Vérifications de termes réussies</translation>
    </message>
    <message>
        <source>In %1: %2</source>
        <translation>Dans «&#xa0;%1&#xa0;»&#xa0;: %2</translation>
    </message>
    <message>
        <source>The reasoner used some axioms only in part, so an entailment that is shown as gained or lost may hold in both versions.</source>
        <translation>Le raisonneur n’a utilisé certains axiomes qu’en partie&#xa0;: une déduction donnée pour gagnée ou perdue peut valoir dans les deux versions.</translation>
    </message>
    <message>
        <source>The data in the store is checked, but not compared.</source>
        <translation>Les données de l’entrepôt sont vérifiées, mais pas comparées.</translation>
    </message>
    <message>
        <source>The two versions are read with different reasoners, so entailments and findings may differ where the files do not.</source>
        <translation>Les deux versions sont lues avec des raisonneurs différents&#xa0;: les déductions et les constats peuvent différer là où les fichiers sont identiques.</translation>
    </message>
    <message>
        <source>ontology with no IRI</source>
        <translation>ontologie sans IRI</translation>
    </message>
    <message>
        <source>blank nodes</source>
        <translation>nœuds anonymes</translation>
    </message>
    <message>
        <source>This is part of no og:Note or og:NoteOutcome. Nothing else is read from a file of review notes.</source>
        <translation>Ceci ne fait partie d’aucune og:Note ni d’aucun og:NoteOutcome. Rien d’autre n’est lu dans un fichier de notes de revue.</translation>
    </message>
    <message>
        <source>Another review note, at %1, has this IRI.</source>
        <translation>Une autre note de revue, dans %1, a cet IRI.</translation>
    </message>
    <message>
        <source>None of the files has the review note that this is about.</source>
        <translation>Aucun des fichiers ne contient la note de revue dont il s’agit.</translation>
    </message>
    <message>
        <source>An og:NoteOutcome needs the IRI of an og:note, and an og:outcome.</source>
        <translation>Un og:NoteOutcome exige l’IRI d’une og:note, et un og:outcome.</translation>
    </message>
    <message>
        <source>This review note has more than one og:%1. Each note needs an IRI of its own.</source>
        <translation>Cette note de revue a plus d’un og:%1. Chaque note doit avoir son propre IRI.</translation>
    </message>
    <message>
        <source>og:%1 means nothing in this record, and is ignored.</source>
        <translation>og:%1 ne signifie rien dans cet enregistrement, et est ignoré.</translation>
    </message>
    <message>
        <source>The og:outcome of a review note is og:Open, og:Settled or og:Withdrawn.</source>
        <translation>Le og:outcome d’une note de revue est og:Open, og:Settled ou og:Withdrawn.</translation>
    </message>
    <message>
        <source>Write the time of a review note as 2025-03-31 or as 2025-03-31T14:30:00Z.</source>
        <translation>Écrivez la date d’une note de revue sous la forme 2025-03-31 ou 2025-03-31T14:30:00Z.</translation>
    </message>
    <message>
        <source>The og:%1 of a review note is 16 hexadecimal digits.</source>
        <translation>Le og:%1 d’une note de revue se compose de 16 chiffres hexadécimaux.</translation>
    </message>
    <message>
        <source>The og:onChange of a review note is true or false.</source>
        <translation>Le og:onChange d’une note de revue vaut true ou false.</translation>
    </message>
    <message>
        <source>A review note is on one thing: an axiom or a change, a violation, or a clash.</source>
        <translation>Une note de revue porte sur une seule chose&#xa0;: un axiome ou une modification, une violation, ou un conflit.</translation>
    </message>
    <message>
        <source>A review note needs one og:focus, which is the IRI of a term.</source>
        <translation>Une note de revue exige un seul og:focus, qui est l’IRI d’un terme.</translation>
    </message>
    <message>
        <source>A review note needs its text, in quotes, as og:said.</source>
        <translation>Une note de revue exige son texte, entre guillemets, dans og:said.</translation>
    </message>
    <message>
        <source>complete before</source>
        <translation>complet avant</translation>
    </message>
    <message numerus="yes">
        <source>of %Ln {term|terms}</source>
        <translation>
            <numerusform>sur %Ln terme</numerusform>
            <numerusform>sur %Ln termes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>of %Ln {instance|instances}</source>
        <translation>
            <numerusform>sur %Ln instance</numerusform>
            <numerusform>sur %Ln instances</numerusform>
        </translation>
    </message>
    <message>
        <source>now %1</source>
        <translation>désormais %1</translation>
    </message>
    <message>
        <source>was %1</source>
        <translation>auparavant %1</translation>
    </message>
    <message>
        <source>A term was removed without being deprecated, a term has changed its kind, a subsumption is lost, or a class has become unsatisfiable.</source>
        <translation>Un terme a disparu sans avoir été rendu obsolète, un terme a changé de nature, une subsomption est perdue, ou une classe est devenue insatisfiable.</translation>
    </message>
    <message>
        <source>Axioms, annotations and facts, added and removed.</source>
        <translation>Axiomes, annotations et faits, ajoutés et retirés.</translation>
    </message>
    <message>
        <source>Subsumptions and types, gained and lost.</source>
        <translation>Subsomptions et types, gagnés et perdus.</translation>
    </message>
    <message numerus="yes">
        <source>of %Ln breaking</source>
        <translation>
            <numerusform>sur %Ln rupture</numerusform>
            <numerusform>sur %Ln ruptures</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{term|terms}</source>
        <translation>
            <numerusform>terme</numerusform>
            <numerusform>termes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{axiom|axioms}</source>
        <translation>
            <numerusform>axiome</numerusform>
            <numerusform>axiomes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{entailment|entailments}</source>
        <translation>
            <numerusform>déduction</numerusform>
            <numerusform>déductions</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln fixed</source>
        <translation>
            <numerusform>%Ln corrigé</numerusform>
            <numerusform>%Ln corrigés</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln gone</source>
        <translation>
            <numerusform>%Ln disparu</numerusform>
            <numerusform>%Ln disparus</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 with unsaved edits</source>
        <translation>%1 avec des modifications non enregistrées</translation>
    </message>
    <message>
        <source>no cause found</source>
        <translation>aucune cause trouvée</translation>
    </message>
    <message>
        <source>Entailments gained</source>
        <translation>Déductions gagnées</translation>
    </message>
    <message>
        <source>Entailments lost</source>
        <translation>Déductions perdues</translation>
    </message>
    <message>
        <source>Between imported terms</source>
        <translation>Entre termes importés</translation>
    </message>
    <message>
        <source>as before</source>
        <translation>comme avant</translation>
    </message>
    <message>
        <source>Newly unsatisfiable</source>
        <translation>Devenues insatisfiables</translation>
    </message>
    <message>
        <source>No longer unsatisfiable</source>
        <translation>Redevenues satisfiables</translation>
    </message>
    <message>
        <source>Findings gone with their objects</source>
        <translation>Constats disparus avec leurs objets</translation>
    </message>
    <message>
        <source>%1, in the old version</source>
        <translation>%1, dans l’ancienne version</translation>
    </message>
    <message>
        <source>by adding %1</source>
        <translation>par l’ajout de %1</translation>
    </message>
    <message>
        <source>by removing %1</source>
        <translation>par le retrait de %1</translation>
    </message>
    <message>
        <source>settled</source>
        <translation>réglée</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {note|notes}</source>
        <translation>
            <numerusform>%Ln note</numerusform>
            <numerusform>%Ln notes</numerusform>
        </translation>
    </message>
    <message>
        <source>The open files have not been saved yet, so they have no older version.</source>
        <translation>Les fichiers ouverts n’ont pas encore été enregistrés&#xa0;: ils n’ont pas de version antérieure.</translation>
    </message>
    <message>
        <source>in place of %1</source>
        <translation>à la place de %1</translation>
    </message>
    <message>
        <source>The files as saved</source>
        <translation>Les fichiers enregistrés</translation>
    </message>
    <message>
        <source>The last commit</source>
        <translation>Le dernier commit</translation>
    </message>
    <message>
        <source>saved files</source>
        <translation>fichiers enregistrés</translation>
    </message>
    <message>
        <source>A tag, a branch or a commit, such as HEAD~3</source>
        <translation>Un tag, une branche git, un commit, ou par exemple HEAD~3</translation>
    </message>
    <message>
        <source>Asking git…</source>
        <translation>Interrogation de git…</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Annulé.</translation>
    </message>
    <message>
        <source>Compare with a revision</source>
        <translation>Comparer à une révision</translation>
    </message>
    <message>
        <source>Kind of revision</source>
        <translation>Sorte de révision</translation>
    </message>
    <message>
        <source>Revisions</source>
        <translation>Révisions</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparer</translation>
    </message>
    <message>
        <source>Asking git</source>
        <translation>Interrogation de git</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Tags</translation>
    </message>
    <message>
        <source>Branches</source>
        <comment>of git</comment>
        <translation>Branches git</translation>
    </message>
    <message>
        <source>Commits</source>
        <translation>Commits</translation>
    </message>
    <message>
        <source>An ontology with no IRI</source>
        <translation>Une ontologie sans IRI</translation>
    </message>
    <message>
        <source>probably renamed from %1</source>
        <translation>s’appelait probablement %1</translation>
    </message>
    <message>
        <source>probably renamed to %1</source>
        <translation>probablement renommé en %1</translation>
    </message>
    <message>
        <source>Moved terms</source>
        <translation>Termes déplacés</translation>
    </message>
    <message>
        <source>Ontology header</source>
        <translation>En-tête de l’ontologie</translation>
    </message>
    <message>
        <source>The comparison may be incomplete</source>
        <translation>La comparaison peut être incomplète</translation>
    </message>
    <message>
        <source>Those that follow from others</source>
        <translation>Celles qui découlent d’autres</translation>
    </message>
    <message>
        <source>From imports</source>
        <translation>Issues des imports</translation>
    </message>
    <message>
        <source>Declarations that the other version implies</source>
        <translation>Déclarations implicites dans l’autre version</translation>
    </message>
    <message>
        <source>Report as an E&amp;xcel workbook…</source>
        <translation>R&amp;apport en classeur Excel…</translation>
    </message>
    <message>
        <source>Report as Mar&amp;kdown…</source>
        <translation>Rapport en Mar&amp;kdown…</translation>
    </message>
    <message>
        <source>Terms with no finding</source>
        <translation>Termes sans constat</translation>
    </message>
    <message>
        <source>Complete individuals</source>
        <translation>Individus complets</translation>
    </message>
    <message>
        <source>Not read yet.</source>
        <translation>Pas encore lue.</translation>
    </message>
    <message>
        <source>Last %1</source>
        <translation>%1 dernières</translation>
    </message>
    <message>
        <source>In the repository, this file was then %1.</source>
        <translation>Dans le dépôt, ce fichier était alors %1.</translation>
    </message>
    <message>
        <source>Neither revision has this file.</source>
        <translation>Aucune des deux révisions n’a ce fichier.</translation>
    </message>
    <message numerus="yes">
        <source>direct {entailment|entailments} gained</source>
        <translation>
            <numerusform>déduction directe gagnée</numerusform>
            <numerusform>déductions directes gagnées</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>direct {entailment|entailments} lost</source>
        <translation>
            <numerusform>déduction directe perdue</numerusform>
            <numerusform>déductions directes perdues</numerusform>
        </translation>
    </message>
    <message>
        <source>The ontology is inconsistent, so its entailments cannot be relied on.</source>
        <translation>L’ontologie est incohérente&#xa0;: ses déductions ne sont donc pas fiables.</translation>
    </message>
    <message>
        <source>Now follows: %1</source>
        <translation>Se déduit désormais&#xa0;: %1</translation>
    </message>
    <message>
        <source>No longer follows: %1</source>
        <translation>Ne se déduit plus&#xa0;: %1</translation>
    </message>
    <message>
        <source>Indirect ones, and those of added terms</source>
        <translation>Les indirectes, et celles des termes ajoutés</translation>
    </message>
    <message>
        <source>Indirect ones, and those of removed terms</source>
        <translation>Les indirectes, et celles des termes supprimés</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::AnswerForm</name>
    <message>
        <source>Which of these is true</source>
        <translation>Ce qui est vrai</translation>
    </message>
    <message>
        <source>Keep the old value too</source>
        <translation>Garder aussi l’ancienne valeur</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Répondre</translation>
    </message>
    <message>
        <source>The others that get this answer</source>
        <translation>Les autres qui reçoivent cette réponse</translation>
    </message>
    <message>
        <source>Why is it an exception?</source>
        <translation>Pourquoi est-ce une exception&#xa0;?</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Don’t know</source>
        <translation>Je ne sais pas</translation>
    </message>
    <message>
        <source>Exception…</source>
        <translation>Exception…</translation>
    </message>
    <message>
        <source>The constraint is right, but does not apply here</source>
        <translation>La contrainte est juste, mais ne s’applique pas ici</translation>
    </message>
    <message>
        <source>Take it anyway</source>
        <translation>La prendre quand même</translation>
    </message>
    <message>
        <source>Leave it</source>
        <translation>Laisser</translation>
    </message>
    <message>
        <source>The same for others (%1)…</source>
        <translation>Idem pour d’autres (%1)…</translation>
    </message>
    <message>
        <source>Trying the answer</source>
        <translation>Essai de la réponse</translation>
    </message>
    <message>
        <source>This answer contradicts what is known.</source>
        <translation>Cette réponse contredit ce que l’on sait.</translation>
    </message>
    <message>
        <source>This answer would break another constraint.</source>
        <translation>Cette réponse violerait une autre contrainte.</translation>
    </message>
    <message>
        <source>The answer could not be saved. %1</source>
        <translation>La réponse n’a pas pu être enregistrée. %1</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::Banner</name>
    <message>
        <source>What went wrong</source>
        <translation>Ce qui s’est mal passé</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Vérification…</translation>
    </message>
    <message>
        <source>The results below are out of date until this is done.</source>
        <translation>Les résultats ci-dessous sont périmés jusqu’à la fin.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Annulé.</translation>
    </message>
    <message>
        <source>The results below are out of date.</source>
        <translation>Les résultats ci-dessous sont périmés.</translation>
    </message>
    <message>
        <source>Check again</source>
        <translation>Vérifier de nouveau</translation>
    </message>
    <message>
        <source>This is a partial check.</source>
        <translation>Cette vérification est partielle.</translation>
    </message>
    <message>
        <source>Only the instances of %1 are checked and counted.</source>
        <translation>Seules les instances de %1 sont vérifiées et comptées.</translation>
    </message>
    <message>
        <source>Check everything</source>
        <translation>Tout vérifier</translation>
    </message>
    <message>
        <source>The results may be incomplete without %1</source>
        <translation>Les résultats peuvent être incomplets sans %1</translation>
    </message>
    <message>
        <source>Locate…</source>
        <translation>Localiser…</translation>
    </message>
    <message>
        <source>Download…</source>
        <translation>Télécharger…</translation>
    </message>
    <message>
        <source>List them…</source>
        <translation>Les lister…</translation>
    </message>
    <message>
        <source>Go without</source>
        <translation>S’en passer</translation>
    </message>
    <message>
        <source>Nothing was checked with it.</source>
        <translation>Rien n’a été vérifié avec lui.</translation>
    </message>
    <message>
        <source>Mend the line and save the file: it is read again at once.</source>
        <translation>Corrigez la ligne et enregistrez le fichier&#xa0;: il est aussitôt relu.</translation>
    </message>
    <message>
        <source>Mend the cause, or change the open files.</source>
        <translation>Corrigez la cause, ou changez les fichiers ouverts.</translation>
    </message>
    <message>
        <source>The results below are the last good ones, and out of date.</source>
        <translation>Les résultats ci-dessous sont les derniers valides, et sont périmés.</translation>
    </message>
    <message>
        <source>The DL reasoner gave no result.</source>
        <translation>Le raisonneur DL n’a donné aucun résultat.</translation>
    </message>
    <message>
        <source>The files could not be checked.</source>
        <translation>Les fichiers n’ont pas pu être vérifiés.</translation>
    </message>
    <message>
        <source>Use the built-in reasoner</source>
        <translation>Utiliser le raisonneur intégré</translation>
    </message>
    <message>
        <source>Stop comparing</source>
        <translation>Ne plus comparer</translation>
    </message>
    <message>
        <source>Go back</source>
        <translation>Revenir</translation>
    </message>
    <message>
        <source>Files…</source>
        <translation>Fichiers…</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Réessayer</translation>
    </message>
    <message>
        <source>The data cannot be read without %1</source>
        <translation>Les données ne peuvent pas être lues sans %1</translation>
    </message>
    <message>
        <source>A JSON-LD context is missing.</source>
        <translation>Il manque un contexte JSON-LD.</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::ChangesPage</name>
    <message>
        <source>Shows your unsaved edits.</source>
        <translation>Montre vos modifications non enregistrées.</translation>
    </message>
    <message>
        <source>Shows what is not committed yet.</source>
        <translation>Montre ce qui n’est encore dans aucun commit.</translation>
    </message>
    <message>
        <source>A tag, branch or commit…</source>
        <translation>Tag, branche git ou commit…</translation>
    </message>
    <message>
        <source>Shows what changed since a release, or on this branch.</source>
        <translation>Montre ce qui a changé depuis une publication, ou sur cette branche git.</translation>
    </message>
    <message>
        <source>Another file or workspace…</source>
        <translation>Autre fichier ou espace de travail…</translation>
    </message>
    <message>
        <source>It is read with its own imports and catalog.</source>
        <translation>Il est lu avec ses propres imports et son catalogue.</translation>
    </message>
    <message>
        <source>Choose the old version</source>
        <translation>Choisir l’ancienne version</translation>
    </message>
    <message>
        <source>Compare two versions…</source>
        <translation>Comparer deux versions…</translation>
    </message>
    <message>
        <source>The comparison</source>
        <translation>La comparaison</translation>
    </message>
    <message>
        <source>changes</source>
        <translation>modifications</translation>
    </message>
    <message>
        <source>As a &amp;web page…</source>
        <translation>En page &amp;web…</translation>
    </message>
    <message>
        <source>As &amp;Markdown, for a pull request…</source>
        <translation>En &amp;Markdown, pour une pull request…</translation>
    </message>
    <message>
        <source>As &amp;text…</source>
        <translation>En &amp;texte…</translation>
    </message>
    <message>
        <source>As &amp;JSON…</source>
        <translation>En &amp;JSON…</translation>
    </message>
    <message>
        <source>Choose the new version</source>
        <translation>Choisir la nouvelle version</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>Comparer avec</translation>
    </message>
    <message>
        <source>Comparison or history</source>
        <translation>Comparaison ou historique</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Comparaison</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historique</translation>
    </message>
    <message>
        <source>Choose a version</source>
        <translation>Choisir une version</translation>
    </message>
    <message>
        <source>Compare with an older version</source>
        <translation>Comparer à une version antérieure</translation>
    </message>
    <message>
        <source>See what changed in meaning, what follows from it, and what it breaks.</source>
        <translation>Voyez ce qui a changé de sens, ce qui en découle, et les ruptures que cela cause.</translation>
    </message>
    <message>
        <source>No changes</source>
        <translation>Aucune modification</translation>
    </message>
    <message>
        <source>Both versions have the same axioms, annotations and facts. Syntax, order and prefixes make no difference.</source>
        <translation>Les deux versions ont les mêmes axiomes, annotations et faits. La syntaxe, l’ordre et les préfixes ne comptent pas.</translation>
    </message>
    <message>
        <source>There are no revisions to offer: git does not track these files, or is not installed.</source>
        <translation>Il n’y a pas de révisions à proposer&#xa0;: git ne suit pas ces fichiers, ou n’est pas installé.</translation>
    </message>
    <message>
        <source>You can compare with another version:</source>
        <translation>Vous pouvez comparer à une autre version&#xa0;:</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Modifications</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::ChartPanel</name>
    <message>
        <source>What the chart shows</source>
        <translation>Ce que montre le graphique</translation>
    </message>
    <message>
        <source>By class</source>
        <translation>Par classe</translation>
    </message>
    <message>
        <source>By constraint</source>
        <translation>Par contrainte</translation>
    </message>
    <message>
        <source>Class × constraint</source>
        <translation>Classe × contrainte</translation>
    </message>
    <message>
        <source>Go &amp;up to the parent class</source>
        <translation>&amp;Monter à la classe parente</translation>
    </message>
    <message>
        <source>&amp;Chart</source>
        <translation>&amp;Graphique</translation>
    </message>
    <message>
        <source>Chart as P&amp;NG…</source>
        <translation>Graphique en P&amp;NG…</translation>
    </message>
    <message>
        <source>Chart as &amp;PDF…</source>
        <translation>Graphique en &amp;PDF…</translation>
    </message>
    <message>
        <source>Chart’s nu&amp;mbers as CSV…</source>
        <translation>Chiffres du &amp;graphique en CSV…</translation>
    </message>
    <message>
        <source>All classes</source>
        <translation>Toutes les classes</translation>
    </message>
    <message>
        <source>Charting</source>
        <translation>Tracé du graphique</translation>
    </message>
    <message>
        <source>No constraint checks anything here.</source>
        <translation>Aucune contrainte ne vérifie quoi que ce soit ici.</translation>
    </message>
    <message>
        <source>Completeness</source>
        <translation>Complétude</translation>
    </message>
    <message>
        <source>chart</source>
        <translation>graphique</translation>
    </message>
    <message>
        <source>Ch&amp;art as a table</source>
        <translation>Graphique &amp;en tableau</translation>
    </message>
    <message>
        <source>By branch</source>
        <translation>Par branche</translation>
    </message>
    <message>
        <source>No class here has instances. The chart by branch shows how complete the classes themselves are.</source>
        <translation>Aucune classe ici n’a d’instances. Le graphique par branche montre la complétude des classes elles-mêmes.</translation>
    </message>
    <message>
        <source>There is no branch here in which a term is checked.</source>
        <translation>Il n’y a ici aucune branche dont un terme soit vérifié.</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::ChartTable</name>
    <message>
        <source>Completeness table</source>
        <translation>Tableau de complétude</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::ChartView</name>
    <message>
        <source>Completeness chart</source>
        <translation>Graphique de complétude</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::Comparer</name>
    <message>
        <source>Asking git</source>
        <translation>Interrogation de git</translation>
    </message>
    <message>
        <source>Reading the old version</source>
        <translation>Lecture de l’ancienne version</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>Comparaison</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::ComparisonNotice</name>
    <message>
        <source>Try again</source>
        <translation>Réessayer</translation>
    </message>
    <message>
        <source>What went wrong</source>
        <translation>Ce qui s’est mal passé</translation>
    </message>
    <message>
        <source>The comparison was stopped.</source>
        <translation>La comparaison a été arrêtée.</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>Comparaison…</translation>
    </message>
    <message>
        <source>The changes below are out of date.</source>
        <translation>Les modifications ci-dessous sont périmées.</translation>
    </message>
    <message>
        <source>The changes below are still those from “%1”.</source>
        <translation>Les modifications ci-dessous sont encore celles par rapport à «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Mend the line and try again, or choose another version.</source>
        <translation>Corrigez la ligne et réessayez, ou choisissez une autre version.</translation>
    </message>
    <message>
        <source>Choose another version to compare with.</source>
        <translation>Choisissez une autre version à comparer.</translation>
    </message>
    <message>
        <source>The old version could not be read.</source>
        <translation>L’ancienne version n’a pas pu être lue.</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::Controller</name>
    <message>
        <source>Checking</source>
        <translation>Vérification</translation>
    </message>
    <message>
        <source>Working out the reasons</source>
        <translation>Recherche des raisons</translation>
    </message>
    <message>
        <source>%1 was not written</source>
        <translation>%1 n’a pas été écrit</translation>
    </message>
    <message>
        <source>Writing %1</source>
        <translation>Écriture de %1</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>%1 exporté</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::DiagramView</name>
    <message>
        <source>Drop on a frame to join it.</source>
        <translation>Déposez sur un cadre pour le rejoindre.</translation>
    </message>
    <message>
        <source>Join “%1” under %2</source>
        <translation>Rejoindre «&#xa0;%1&#xa0;» sous %2</translation>
    </message>
    <message>
        <source>This frame cannot be joined. Select siblings and choose a repair.</source>
        <translation>Ce cadre ne peut pas être rejoint. Sélectionnez des sœurs et choisissez une réparation.</translation>
    </message>
    <message>
        <source>Hierarchy diagram</source>
        <translation>Diagramme de la hiérarchie</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::DifferencePanel</name>
    <message>
        <source>Filter changes</source>
        <translation>Filtrer les modifications</translation>
    </message>
    <message>
        <source>Note on this change…</source>
        <translation>Note sur cette modification…</translation>
    </message>
    <message>
        <source>Copy this change</source>
        <translation>Copier cette modification</translation>
    </message>
    <message>
        <source>Parts of the comparison</source>
        <translation>Parties de la comparaison</translation>
    </message>
    <message>
        <source>What changed</source>
        <translation>Ce qui a changé</translation>
    </message>
    <message>
        <source>What follows</source>
        <translation>Ce qui en découle</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Constats</translation>
    </message>
    <message>
        <source>Selected change</source>
        <translation>Modification sélectionnée</translation>
    </message>
    <message>
        <source>Listing changes</source>
        <translation>Liste des modifications</translation>
    </message>
    <message>
        <source>No axiom has changed.</source>
        <translation>Aucun axiome n’a changé.</translation>
    </message>
    <message>
        <source>Nothing follows: both versions have the same subsumptions, types and answers.</source>
        <translation>Rien n’en découle&#xa0;: les deux versions ont les mêmes subsomptions, types et réponses.</translation>
    </message>
    <message>
        <source>No finding is new, fixed or gone.</source>
        <translation>Aucun constat n’est nouveau, corrigé ou disparu.</translation>
    </message>
    <message>
        <source>Nothing here matches the filter.</source>
        <translation>Rien ici ne correspond au filtre.</translation>
    </message>
    <message>
        <source>Copying</source>
        <translation>Copie</translation>
    </message>
    <message>
        <source>There are no constraints, so no findings were compared. “Review the ontology” on the Review page turns on the built-in ones.</source>
        <translation>Il n’y a pas de contraintes, donc aucun constat n’a été comparé. «&#xa0;Examiner l’ontologie&#xa0;», sur la page Revue, active les contraintes intégrées.</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::EditBanner</name>
    <message>
        <source>Choose a version…</source>
        <translation>Choisir une version…</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Ignorer</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Rien n’a été modifié.</translation>
    </message>
    <message>
        <source>%1 has changed on disk.</source>
        <translation>%1 a changé sur le disque.</translation>
    </message>
    <message>
        <source>Your unsaved edits are kept, and the results are for your version.</source>
        <translation>Vos modifications non enregistrées sont conservées, et les résultats portent sur votre version.</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::EditSession</name>
    <message>
        <source>Nothing was changed, as Ontogauge met a fault of its own: %1</source>
        <translation>Rien n’a été modifié, car Ontogauge a rencontré une erreur interne&#xa0;: %1</translation>
    </message>
    <message>
        <source>Open an ontology first.</source>
        <translation>Ouvrez d’abord une ontologie.</translation>
    </message>
    <message>
        <source>Add constraint</source>
        <translation>Ajouter la contrainte</translation>
    </message>
    <message>
        <source>Edit constraint</source>
        <translation>Modifier la contrainte</translation>
    </message>
    <message>
        <source>Delete constraint</source>
        <translation>Supprimer la contrainte</translation>
    </message>
    <message>
        <source>Switch pattern on</source>
        <translation>Activer le patron</translation>
    </message>
    <message>
        <source>Switch pattern off</source>
        <translation>Désactiver le patron</translation>
    </message>
    <message>
        <source>Use a copy of %1</source>
        <translation>Utiliser une copie de %1</translation>
    </message>
    <message>
        <source>Switch pattern</source>
        <translation>Basculer le patron</translation>
    </message>
    <message>
        <source>Undoing</source>
        <translation>Annulation</translation>
    </message>
    <message>
        <source>Redoing</source>
        <translation>Rétablissement</translation>
    </message>
    <message>
        <source>Preparing for edits</source>
        <translation>Préparation des modifications</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::FilesDialog</name>
    <message>
        <source>Read as &amp;shapes</source>
        <translation>Lire comme &amp;formes</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Retirer</translation>
    </message>
    <message>
        <source>&amp;Locate…</source>
        <translation>&amp;Localiser…</translation>
    </message>
    <message>
        <source>&amp;Download…</source>
        <translation>&amp;Télécharger…</translation>
    </message>
    <message>
        <source>&amp;Forget this place</source>
        <translation>&amp;Oublier cet emplacement</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Fichier</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Lu comme</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Dossier</translation>
    </message>
    <message>
        <source>An ordinary file holds axioms, data and constraints. In a file of integrity constraints every axiom is checked, and nothing is concluded from it. A file of shapes is kept apart from the data.</source>
        <translation>Un fichier ordinaire contient des axiomes, des données et des contraintes. Dans un fichier de contraintes d’intégrité, chaque axiome est vérifié et rien n’en est déduit. Un fichier de formes est tenu à part des données.</translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation>&amp;Ajouter…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>ordinary</source>
        <translation>ordinaire</translation>
    </message>
    <message>
        <source>integrity constraints</source>
        <translation>contraintes d’intégrité</translation>
    </message>
    <message>
        <source>shapes</source>
        <translation>formes</translation>
    </message>
    <message>
        <source>built-in example</source>
        <translation>exemple intégré</translation>
    </message>
    <message>
        <source>missing import</source>
        <translation>import manquant</translation>
    </message>
    <message>
        <source>imported</source>
        <translation>importé</translation>
    </message>
    <message>
        <source>Read as &amp;integrity constraints</source>
        <translation>Lire comme contraintes d’&amp;intégrité</translation>
    </message>
    <message>
        <source>Read as an &amp;ordinary file</source>
        <translation>Lire &amp;comme fichier ordinaire</translation>
    </message>
    <message>
        <source>Open files</source>
        <comment>those that are open</comment>
        <translation>Fichiers ouverts</translation>
    </message>
    <message>
        <source>missing context</source>
        <translation>contexte manquant</translation>
    </message>
    <message>
        <source>JSON-LD context</source>
        <translation>contexte JSON-LD</translation>
    </message>
    <message>
        <source>query check</source>
        <translation>requête de contrôle</translation>
    </message>
    <message>
        <source>query checks</source>
        <translation>requêtes de contrôle</translation>
    </message>
    <message>
        <source>profile of query checks</source>
        <translation>profil de requêtes de contrôle</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::FindingCommands</name>
    <message>
        <source>Waive all…</source>
        <translation>Déroger à tout…</translation>
    </message>
    <message>
        <source>Withdraw all waivers…</source>
        <translation>Retirer les dérogations…</translation>
    </message>
    <message>
        <source>Selected findings</source>
        <translation>Constats sélectionnés</translation>
    </message>
    <message>
        <source>%1 selected</source>
        <translation>Sélection&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::FixButtons</name>
    <message>
        <source>Fi&amp;x this finding</source>
        <translation>Corriger ce con&amp;stat</translation>
    </message>
    <message>
        <source>Find repairs</source>
        <translation>Chercher des réparations</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::Headline</name>
    <message>
        <source>The share that has no violation.</source>
        <translation>La part qui n’a aucune violation.</translation>
    </message>
    <message>
        <source>One for each object and each constraint that it fails.</source>
        <translation>Une par objet et par contrainte qu’il ne respecte pas.</translation>
    </message>
    <message>
        <source>The violations where the ontology implies what is asked for, but no one has stated it.</source>
        <translation>Les violations où l’ontologie implique ce qui est demandé, sans que personne l’ait déclaré.</translation>
    </message>
    <message>
        <source>Agreed exceptions. They fail no run and lower no figure.</source>
        <translation>Des exceptions convenues. Elles ne font rien échouer et ne baissent aucun chiffre.</translation>
    </message>
    <message>
        <source>The violations and clashes that the baseline does not have.</source>
        <translation>Les violations et conflits absents de la référence.</translation>
    </message>
    <message>
        <source>The share that had no violation in the baseline.</source>
        <translation>La part qui n’avait aucune violation dans la référence.</translation>
    </message>
    <message>
        <source>Counting</source>
        <translation>Décompte</translation>
    </message>
    <message>
        <source>only implied</source>
        <translation>seulement implicite</translation>
    </message>
    <message>
        <source>waived</source>
        <translation>avec dérogation</translation>
    </message>
    <message>
        <source>new</source>
        <translation>nouveau</translation>
    </message>
    <message>
        <source>fixed</source>
        <translation>corrigé</translation>
    </message>
    <message>
        <source>before</source>
        <translation>avant</translation>
    </message>
    <message>
        <source>Contradictions and unsatisfiable classes. Each counts as an error.</source>
        <translation>Contradictions et classes insatisfiables. Chacune compte comme une erreur.</translation>
    </message>
    <message>
        <source>The violations that Fix all can mend. The others need your judgement.</source>
        <translation>Les violations que «&#xa0;Tout corriger&#xa0;» peut résoudre. Les autres demandent votre jugement.</translation>
    </message>
    <message>
        <source>fixable</source>
        <translation>corrigeables</translation>
    </message>
    <message>
        <source>Findings of the baseline that were fixed.</source>
        <translation>Ceux de la référence qui ont été corrigés.</translation>
    </message>
    <message>
        <source>Findings of the baseline whose object was deleted. They were not fixed.</source>
        <translation>Constats de la référence dont l’objet a été supprimé. Ils n’ont pas été corrigés.</translation>
    </message>
    <message>
        <source>Since the baseline:</source>
        <translation>Depuis la référence&#xa0;:</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::HierarchyPage</name>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Make a &amp;partition</source>
        <translation>&amp;Partitionner</translation>
    </message>
    <message>
        <source>Make e&amp;xclusive</source>
        <translation>Rendre &amp;exclusives</translation>
    </message>
    <message>
        <source>&amp;Lone subclass</source>
        <translation>&amp;Sous-classe isolée</translation>
    </message>
    <message>
        <source>&amp;Role or phase</source>
        <translation>&amp;Rôle ou phase</translation>
    </message>
    <message>
        <source>&amp;Add a subclass…</source>
        <translation>&amp;Ajouter une sous-classe…</translation>
    </message>
    <message>
        <source>Classes not e&amp;xclusive with this one</source>
        <translation>&amp;Classes non exclusives de celle-ci</translation>
    </message>
    <message>
        <source>&amp;Check the pattern</source>
        <translation>&amp;Vérifier le patron</translation>
    </message>
    <message>
        <source>Check the pattern</source>
        <translation>Vérifier le patron</translation>
    </message>
    <message>
        <source>No constraint checks these links yet. This makes each one that breaks the pattern a violation.</source>
        <translation>Aucune contrainte ne vérifie encore ces liens. Ceci fait une violation de chacun de ceux qui enfreignent le patron.</translation>
    </message>
    <message>
        <source>&amp;Up a level</source>
        <translation>&amp;Monter d’un niveau</translation>
    </message>
    <message>
        <source>&amp;Go into</source>
        <translation>&amp;Entrer</translation>
    </message>
    <message>
        <source>&amp;Next link that breaks the pattern</source>
        <translation>Lien suivant qui enfreint le &amp;patron</translation>
    </message>
    <message>
        <source>&amp;Find in diagram</source>
        <translation>Chercher &amp;dans le diagramme</translation>
    </message>
    <message>
        <source>Show a&amp;ll levels</source>
        <translation>Afficher tous les &amp;niveaux</translation>
    </message>
    <message>
        <source>Follow the relation &amp;backwards</source>
        <translation>&amp;Suivre la relation à l’envers</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>Zoom &amp;avant</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>&amp;Zoom arrière</translation>
    </message>
    <message>
        <source>&amp;Actual size</source>
        <translation>&amp;Taille réelle</translation>
    </message>
    <message>
        <source>&amp;Zoom to fit</source>
        <translation>Ajuster à la &amp;fenêtre</translation>
    </message>
    <message>
        <source>Hierarchy diagram as SVG…</source>
        <translation>Diagramme de la hiérarchie en SVG…</translation>
    </message>
    <message>
        <source>Hierarchy diagram as PNG…</source>
        <translation>Diagramme de la hiérarchie en PNG…</translation>
    </message>
    <message>
        <source>&amp;Hierarchy</source>
        <translation>&amp;Hiérarchie</translation>
    </message>
    <message>
        <source>Hierarchy &amp;diagram</source>
        <translation>&amp;Diagramme de la hiérarchie</translation>
    </message>
    <message>
        <source>Lin&amp;ks</source>
        <translation>&amp;Liens</translation>
    </message>
    <message>
        <source>The diagram is not drawn yet.</source>
        <translation>Le diagramme n’est pas encore dessiné.</translation>
    </message>
    <message>
        <source>Trying the repair on a copy…</source>
        <translation>Essai de la réparation sur une copie…</translation>
    </message>
    <message>
        <source>Repairs wait until the check is up to date.</source>
        <translation>Les réparations attendent que la vérification soit à jour.</translation>
    </message>
    <message>
        <source>Select siblings with Ctrl or Shift, or drag one into a frame.</source>
        <translation>Sélectionnez avec Ctrl ou Maj, ou glissez dans un cadre.</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>SVG drawings</source>
        <translation>Dessins SVG</translation>
    </message>
    <message>
        <source>PNG pictures</source>
        <translation>Images PNG</translation>
    </message>
    <message>
        <source>Which links the diagram shows</source>
        <translation>Les liens que montre le diagramme</translation>
    </message>
    <message>
        <source>Subclasses</source>
        <translation>Sous-classes</translation>
    </message>
    <message>
        <source>Find in diagram</source>
        <translation>Chercher</translation>
    </message>
    <message>
        <source>Make exclusive</source>
        <translation>Rendre exclusives</translation>
    </message>
    <message>
        <source>Drawing the hierarchy</source>
        <translation>Dessin de la hiérarchie</translation>
    </message>
    <message>
        <source>The files have no class. Open an ontology beside them, or add a class with the + button below.</source>
        <translation>Les fichiers n’ont aucune classe. Ouvrez une ontologie avec eux, ou ajoutez une classe avec le bouton + ci-dessous.</translation>
    </message>
    <message>
        <source>The files state no link of this relation. Choose another, or add a file of data.</source>
        <translation>Les fichiers ne déclarent aucun lien de cette relation. Choisissez-en une autre, ou ajoutez un fichier de données.</translation>
    </message>
    <message>
        <source>of links are in a partition</source>
        <translation>des liens sont en partition</translation>
    </message>
    <message>
        <source>meet the strict Subclass ODP</source>
        <translation>respectent l’ODP strict</translation>
    </message>
    <message>
        <source>meet the Subclass ODP</source>
        <translation>respectent l’ODP</translation>
    </message>
    <message>
        <source>no link for the
pattern to judge</source>
        <translation>aucun lien à juger
pour le patron</translation>
    </message>
    <message>
        <source>of all class pairs are related
by subclass or exclusion</source>
        <translation>des paires de classes sont liées
par sous-classe ou exclusion</translation>
    </message>
    <message>
        <source>Pairs of classes in all the files: %1
One is under the other: %2
They exclude each other: %3</source>
        <translation>Paires de classes dans tous les fichiers&#xa0;: %1
L’une est sous l’autre&#xa0;: %2
Elles s’excluent&#xa0;: %3</translation>
    </message>
    <message>
        <source>Hierarchy</source>
        <translation>Hiérarchie</translation>
    </message>
    <message>
        <source>Double-click a class to see its own relations.</source>
        <translation>Double-cliquez sur une classe pour voir ses relations.</translation>
    </message>
    <message>
        <source>With inferred</source>
        <translation>Avec les inférées</translation>
    </message>
    <message>
        <source>Relations of a class</source>
        <translation>Relations d’une classe</translation>
    </message>
    <message>
        <source>Choose a class in the tree to see its relations.</source>
        <translation>Choisissez une classe dans l’arbre pour voir ses relations.</translation>
    </message>
    <message>
        <source>Propose exclusive &amp;sets…</source>
        <translation>Proposer des &amp;groupes exclusifs…</translation>
    </message>
    <message>
        <source>Propose…</source>
        <translation>Proposer…</translation>
    </message>
    <message>
        <source>Lists the siblings that can be exclusive with no clash, by parent, those that would settle the most pairs of classes first.</source>
        <translation>Liste par classe parente les sœurs qui peuvent être exclusives sans conflit, en commençant par celles qui régleraient le plus de paires de classes.</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::HistoryLoader</name>
    <message>
        <source>Asking git</source>
        <translation>Interrogation de git</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::HistoryPanel</name>
    <message>
        <source>What the chart shows</source>
        <translation>Ce que montre le graphique</translation>
    </message>
    <message>
        <source>Overall</source>
        <translation>Ensemble</translation>
    </message>
    <message>
        <source>By branch</source>
        <translation>Par branche</translation>
    </message>
    <message>
        <source>By class</source>
        <translation>Par classe</translation>
    </message>
    <message>
        <source>By constraint</source>
        <translation>Par contrainte</translation>
    </message>
    <message>
        <source>Which revisions</source>
        <translation>Quelles révisions</translation>
    </message>
    <message>
        <source>Commits</source>
        <translation>Commits</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Tags</translation>
    </message>
    <message>
        <source>How many revisions</source>
        <translation>Combien de révisions</translation>
    </message>
    <message>
        <source>&amp;Refresh</source>
        <translation>A&amp;ctualiser</translation>
    </message>
    <message>
        <source>Changes &amp;since this revision</source>
        <translation>&amp;Modifications depuis cette révision</translation>
    </message>
    <message>
        <source>Histor&amp;y</source>
        <translation>&amp;Historique</translation>
    </message>
    <message>
        <source>History as PNG…</source>
        <translation>Historique en PNG…</translation>
    </message>
    <message>
        <source>History as PDF…</source>
        <translation>Historique en PDF…</translation>
    </message>
    <message>
        <source>History’s numbers as CSV…</source>
        <translation>Chiffres de l’historique en CSV…</translation>
    </message>
    <message>
        <source>Charting</source>
        <translation>Tracé du graphique</translation>
    </message>
    <message>
        <source>Open files that are in a git repository to see their completeness over time.</source>
        <translation>Ouvrez des fichiers d’un dépôt git pour voir leur complétude au fil du temps.</translation>
    </message>
    <message>
        <source>Stopped. Choose Refresh to go on.</source>
        <translation>Arrêté. Choisissez «&#xa0;Actualiser&#xa0;» pour continuer.</translation>
    </message>
    <message>
        <source>The repository has no tags. Choose Commits.</source>
        <translation>Le dépôt n’a pas de tags. Choisissez «&#xa0;Commits&#xa0;».</translation>
    </message>
    <message>
        <source>No commit has these files yet. Commit them, and choose Refresh.</source>
        <translation>Aucun commit ne contient encore ces fichiers. Faites-en un, puis choisissez «&#xa0;Actualiser&#xa0;».</translation>
    </message>
    <message>
        <source>Asking git</source>
        <translation>Interrogation de git</translation>
    </message>
    <message>
        <source>There is no branch here in which a term is checked.</source>
        <translation>Il n’y a ici aucune branche dont un terme soit vérifié.</translation>
    </message>
    <message>
        <source>No class here has instances that are checked.</source>
        <translation>Aucune classe ici n’a d’instances vérifiées.</translation>
    </message>
    <message>
        <source>No constraint checks anything. Apply a pack or add constraints, and the earlier revisions are checked too.</source>
        <translation>Aucune contrainte ne vérifie quoi que ce soit. Appliquez un lot ou ajoutez des contraintes&#xa0;: les révisions antérieures seront aussi vérifiées.</translation>
    </message>
    <message>
        <source>Reading %1, %2 of %3…</source>
        <translation>Lecture de %1, %2 sur %3…</translation>
    </message>
    <message>
        <source>S&amp;top</source>
        <translation>A&amp;rrêter</translation>
    </message>
    <message>
        <source>Click a revision to see its figures.</source>
        <translation>Cliquez sur une révision pour voir ses chiffres.</translation>
    </message>
    <message>
        <source>✕ marks a revision that could not be read, and ⚠ one with a warning.</source>
        <translation>✕ marque une révision illisible, et ⚠ une révision avec avertissement.</translation>
    </message>
    <message>
        <source>history</source>
        <translation>historique</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::HistoryView</name>
    <message>
        <source>Completeness over time</source>
        <translation>Complétude au fil du temps</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::ImportFinder</name>
    <message>
        <source>Where is %1?</source>
        <translation>Où se trouve %1&#xa0;?</translation>
    </message>
    <message>
        <source>Download %1 to</source>
        <translation>Télécharger %1 vers</translation>
    </message>
    <message>
        <source>Ontologies</source>
        <translation>Ontologies</translation>
    </message>
    <message>
        <source>Downloading %1: %2</source>
        <translation>Téléchargement de %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Downloading %1</source>
        <translation>Téléchargement de %1</translation>
    </message>
    <message>
        <source>The server fell silent, or sent more than 1 GB.</source>
        <translation>Le serveur s’est tu, ou a envoyé plus de 1 Go.</translation>
    </message>
    <message>
        <source>%1 was not downloaded. %2</source>
        <translation>%1 n’a pas été téléchargé. %2</translation>
    </message>
    <message>
        <source>Reading the download</source>
        <translation>Lecture du téléchargement</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::Inspector</name>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Précédent</translation>
    </message>
    <message>
        <source>F&amp;orward</source>
        <translation>&amp;Suivant</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>Inspecteur</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Vue d’ensemble</translation>
    </message>
    <message>
        <source>Go to the &amp;inspector</source>
        <translation>Aller à l’&amp;inspecteur</translation>
    </message>
    <message>
        <source>Looking it up</source>
        <translation>Recherche</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::InterviewPage</name>
    <message>
        <source>Back</source>
        <translation>Retour</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Passer</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Terminer</translation>
    </message>
    <message>
        <source>Completeness</source>
        <translation>Complétude</translation>
    </message>
    <message>
        <source>Go back to the last question, and take back its answer</source>
        <translation>Revenir à la dernière question et retirer sa réponse</translation>
    </message>
    <message>
        <source>Summary of the interview</source>
        <translation>Résumé de l’entretien</translation>
    </message>
    <message>
        <source>Export the summary…</source>
        <translation>Exporter le résumé…</translation>
    </message>
    <message>
        <source>Ask more…</source>
        <translation>Autres questions…</translation>
    </message>
    <message>
        <source>&amp;Interview</source>
        <translation>&amp;Entretien</translation>
    </message>
    <message>
        <source>&amp;Questions as a sheet…</source>
        <translation>&amp;Questions dans une feuille…</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>&amp;Commencer</translation>
    </message>
    <message>
        <source>&amp;Read a filled-in sheet…</source>
        <translation>&amp;Lire une feuille remplie…</translation>
    </message>
    <message>
        <source>Su&amp;ggest constraints from the data…</source>
        <translation>&amp;Suggérer des contraintes d’après les données…</translation>
    </message>
    <message>
        <source>Finding the next question</source>
        <translation>Recherche de la question suivante</translation>
    </message>
    <message>
        <source>%1 complete</source>
        <translation>complet à %1</translation>
    </message>
    <message>
        <source>%1 answered</source>
        <translation>réponses&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 to go</source>
        <translation>reste&#xa0;: %1</translation>
    </message>
    <message>
        <source>Asked because: %1. %2</source>
        <translation>Raison de la question&#xa0;: %1. %2</translation>
    </message>
    <message>
        <source>Summing up</source>
        <translation>Préparation du résumé</translation>
    </message>
    <message>
        <source>Other answers have been saved since, so this one cannot be taken back.</source>
        <translation>D’autres réponses ont été enregistrées depuis&#xa0;: celle-ci ne peut plus être retirée.</translation>
    </message>
    <message>
        <source>interview</source>
        <translation>entretien</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>Interview</source>
        <translation>Entretien</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::InterviewSetup</name>
    <message>
        <source>The constraint to ask about</source>
        <translation>La contrainte sur laquelle interroger</translation>
    </message>
    <message>
        <source>How far to follow the objects that answers make</source>
        <translation>Jusqu’où suivre les objets que créent les réponses</translation>
    </message>
    <message>
        <source>Do not ask about them</source>
        <translation>Ne pas interroger à leur sujet</translation>
    </message>
    <message>
        <source>A new parent needs a parent too. This is where that ends.</source>
        <translation>Un nouveau parent a aussi besoin d’un parent. C’est ici que cela s’arrête.</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Changer…</translation>
    </message>
    <message>
        <source>Who answers</source>
        <translation>Qui répond</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Classe</translation>
    </message>
    <message>
        <source>Constraint</source>
        <translation>Contrainte</translation>
    </message>
    <message>
        <source>New objects</source>
        <translation>Nouveaux objets</translation>
    </message>
    <message>
        <source>Answers go to</source>
        <translation>Fichier des réponses</translation>
    </message>
    <message>
        <source>An expert who is elsewhere can answer the same questions in a spreadsheet.</source>
        <translation>Un expert qui est ailleurs peut répondre aux mêmes questions dans un tableur.</translation>
    </message>
    <message>
        <source>Interview</source>
        <translation>Entretien</translation>
    </message>
    <message>
        <source>Write a sheet…</source>
        <translation>Écrire une feuille…</translation>
    </message>
    <message>
        <source>Read a filled-in sheet…</source>
        <translation>Lire une feuille remplie…</translation>
    </message>
    <message>
        <source>All constraints</source>
        <translation>Toutes les contraintes</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>All classes. Choose one in the tree to narrow it.</source>
        <translation>Toutes les classes. Choisissez-en une dans l’arbre pour restreindre.</translation>
    </message>
    <message>
        <source>Go on with the interview</source>
        <translation>Poursuivre l’entretien</translation>
    </message>
    <message>
        <source>Start the interview</source>
        <translation>Commencer l’entretien</translation>
    </message>
    <message>
        <source>The file for answers</source>
        <translation>Le fichier des réponses</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::MainWindow</name>
    <message>
        <source>%1[*] – Ontogauge</source>
        <translation>%1[*] – Ontogauge</translation>
    </message>
    <message>
        <source>That could not be done</source>
        <translation>Cela n’a pas pu être fait</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>E&amp;xporter</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>É&amp;dition</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Affichage</translation>
    </message>
    <message>
        <source>&amp;Check</source>
        <translation>&amp;Vérification</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Barre d’outils</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aid&amp;e</translation>
    </message>
    <message>
        <source>&amp;Query</source>
        <translation>Re&amp;quête</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::Mender</name>
    <message>
        <source>The results are out of date. Try again once they are current.</source>
        <translation>Les résultats sont périmés. Réessayez quand ils seront à jour.</translation>
    </message>
    <message>
        <source>Looking for other reasons</source>
        <translation>Recherche d’autres raisons</translation>
    </message>
    <message>
        <source>It cannot be removed</source>
        <translation>Retrait impossible</translation>
    </message>
    <message>
        <source>This clears the clash of %1. No other reason remains.</source>
        <translation>Ceci résout le conflit de %1. Il ne reste aucune autre raison.</translation>
    </message>
    <message>
        <source>This is not enough to clear the clash: another reason remains.</source>
        <translation>Cela ne suffit pas à résoudre le conflit&#xa0;: il reste une autre raison.</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::NoteBook</name>
    <message>
        <source>Review notes</source>
        <translation>Notes de revue</translation>
    </message>
    <message>
        <source>It could not be saved. %1</source>
        <translation>L’enregistrement a échoué. %1</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Enregistré&#xa0;: %1</translation>
    </message>
    <message>
        <source>settled</source>
        <translation>réglée</translation>
    </message>
    <message>
        <source>settled by %1</source>
        <translation>réglée par %1</translation>
    </message>
    <message>
        <source>Axiom</source>
        <translation>Axiome</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Constat</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Modification</translation>
    </message>
    <message>
        <source>Term</source>
        <translation>Terme</translation>
    </message>
    <message>
        <source>%1, no longer there: %2</source>
        <translation>%1 qui n’existe plus&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>It was cancelled.</source>
        <translation>L’opération a été annulée.</translation>
    </message>
    <message>
        <source>%1 open</source>
        <translation>%1 ouverte(s)</translation>
    </message>
    <message>
        <source>%1 settled</source>
        <translation>%1 réglée(s)</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::NoteCommands</name>
    <message>
        <source>Review note…</source>
        <translation>Note de revue…</translation>
    </message>
    <message>
        <source>Review note on this line…</source>
        <translation>Note de revue sur cette ligne…</translation>
    </message>
    <message>
        <source>All review notes…</source>
        <translation>Toutes les notes de revue…</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::NoteList</name>
    <message>
        <source>Filter the notes</source>
        <translation>Filtrer les notes</translation>
    </message>
    <message>
        <source>Which notes to list</source>
        <translation>Notes à lister</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Toutes</translation>
    </message>
    <message>
        <source>Open</source>
        <comment>a note</comment>
        <translation>Ouvertes</translation>
    </message>
    <message>
        <source>Settled</source>
        <translation>Réglées</translation>
    </message>
    <message>
        <source>&amp;Go to it</source>
        <translation>&amp;Y aller</translation>
    </message>
    <message>
        <source>&amp;Read and reply…</source>
        <translation>&amp;Lire et répondre…</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Sujet</translation>
    </message>
    <message>
        <source>By</source>
        <translation>Par</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Date</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>There are no review notes yet. Choose a term or a finding, and then Edit &gt; Review note.</source>
        <translation>Il n’y a pas encore de notes de revue. Choisissez un terme ou un constat, puis Édition &gt; Note de revue.</translation>
    </message>
    <message>
        <source>No note matches</source>
        <translation>Aucune note ne correspond</translation>
    </message>
    <message>
        <source>Re&amp;open</source>
        <translation>R&amp;ouvrir</translation>
    </message>
    <message>
        <source>&amp;Settle</source>
        <translation>&amp;Régler</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::NotesDialog</name>
    <message>
        <source>Use the &amp;DL reasoner</source>
        <translation>&amp;Utiliser le raisonneur DL</translation>
    </message>
    <message>
        <source>OWL 2 profiles</source>
        <translation>Profils OWL 2</translation>
    </message>
    <message>
        <source>Axioms partly used</source>
        <translation>Axiomes utilisés en partie</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Avertissements</translation>
    </message>
    <message>
        <source>Change by class</source>
        <translation>Évolution par classe</translation>
    </message>
    <message>
        <source>The built-in reasoner is complete for an ontology in EL, QL or RL, and the DL reasoner for one in DL.</source>
        <translation>Le raisonneur intégré est complet pour une ontologie en EL, QL ou RL, et le raisonneur DL pour une ontologie en DL.</translation>
    </message>
    <message>
        <source>These did not stop the check, but may mean that it is not the one you meant.</source>
        <translation>Ils n’ont pas arrêté la vérification, mais peuvent signifier qu’elle n’est pas celle que vous vouliez.</translation>
    </message>
    <message>
        <source>The classes whose completeness differs from that in the baseline, with the greatest loss first.</source>
        <translation>Les classes dont la complétude diffère de celle de la référence, la plus forte baisse d’abord.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>The reasoner could use these axioms only in part. What it concluded is right, but some inferences may be missing.</source>
        <translation>Le raisonneur n’a pu utiliser ces axiomes qu’en partie. Ce qu’il a conclu est juste, mais des inférences peuvent manquer.</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::OutlineModel</name>
    <message>
        <source>This was stopped. Close it and open it to try again.</source>
        <translation>Ceci a été arrêté. Fermez et rouvrez pour réessayer.</translation>
    </message>
    <message>
        <source>Working out why…</source>
        <translation>Recherche des raisons…</translation>
    </message>
    <message>
        <source>Ontogauge met a fault of its own: %1</source>
        <translation>Ontogauge a rencontré une erreur interne&#xa0;: %1</translation>
    </message>
    <message>
        <source>There are no further steps to show.</source>
        <translation>Il n’y a pas d’autres étapes à montrer.</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::OutlineView</name>
    <message>
        <source>Go to %1</source>
        <translation>Aller à %1</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copier</translation>
    </message>
    <message>
        <source>Open %1</source>
        <translation>Ouvrir %1</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::OverlapPanel</name>
    <message>
        <source>Make exclusive with it</source>
        <translation>Les rendre exclusives</translation>
    </message>
    <message>
        <source>Close the list</source>
        <translation>Fermer la liste</translation>
    </message>
    <message>
        <source>Those above and below it are left out.</source>
        <translation>Celles qui sont au-dessus et en dessous sont omises.</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::QueryRunner</name>
    <message>
        <source>Running the query</source>
        <translation>Exécution de la requête</translation>
    </message>
    <message>
        <source>The query was stopped.</source>
        <translation>La requête a été arrêtée.</translation>
    </message>
    <message>
        <source>The data is in a store, and this query has read only the files.</source>
        <translation>Les données sont dans un entrepôt, et cette requête n’a lu que les fichiers.</translation>
    </message>
    <message>
        <source>Finding the rows that are only inferred</source>
        <translation>Recherche des lignes seulement inférées</translation>
    </message>
    <message>
        <source>The result differs from one run to the next.</source>
        <translation>Le résultat diffère d’une exécution à l’autre.</translation>
    </message>
    <message>
        <source>Rows are marked as only inferred without regard to %1, which may differ from one run to the next.</source>
        <translation>Les lignes sont marquées comme seulement inférées sans tenir compte de %1, qui peut différer d’une exécution à l’autre.</translation>
    </message>
    <message>
        <source>The rows that are only inferred are not marked.</source>
        <translation>Les lignes seulement inférées ne sont pas marquées.</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::QuickFix</name>
    <message>
        <source>Mend this…</source>
        <translation>Corriger…</translation>
    </message>
    <message>
        <source>&amp;Waive this violation…</source>
        <translation>Déroger à cette &amp;violation…</translation>
    </message>
    <message>
        <source>With&amp;draw the waiver</source>
        <translation>Retirer la &amp;dérogation</translation>
    </message>
    <message>
        <source>Waive…</source>
        <translation>Déroger…</translation>
    </message>
    <message>
        <source>Withdraw the waiver</source>
        <translation>Retirer la dérogation</translation>
    </message>
    <message>
        <source>Finding the question</source>
        <translation>Recherche de la question</translation>
    </message>
    <message>
        <source>Answers go to %1</source>
        <translation>Les réponses vont dans %1</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::RepairGuard</name>
    <message>
        <source>Leave it</source>
        <translation>Laisser</translation>
    </message>
    <message>
        <source>What the repair would cause</source>
        <translation>Ce que causerait la réparation</translation>
    </message>
    <message>
        <source>Do it anyway</source>
        <translation>Le faire quand même</translation>
    </message>
    <message>
        <source>The files changed, so the repair was not made</source>
        <translation>Les fichiers ont changé&#xa0;: la réparation n’a pas été faite</translation>
    </message>
    <message>
        <source>This is said already</source>
        <translation>C’est déjà dit</translation>
    </message>
    <message>
        <source>Trying the repair</source>
        <translation>Essai de la réparation</translation>
    </message>
    <message>
        <source>“%1” would cause a clash</source>
        <translation>«&#xa0;%1&#xa0;» causerait un conflit</translation>
    </message>
    <message>
        <source>Done: %1</source>
        <translation>Fait&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::ReviewNoteDialog</name>
    <message>
        <source>&amp;Add note</source>
        <translation>&amp;Ajouter la note</translation>
    </message>
    <message>
        <source>Write a note</source>
        <translation>Écrire une note</translation>
    </message>
    <message>
        <source>Your &amp;name</source>
        <translation>Votre &amp;nom</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Reopen</source>
        <translation>Rouvrir</translation>
    </message>
    <message>
        <source>Settle</source>
        <translation>Régler</translation>
    </message>
    <message>
        <source>Withdraw</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Your notes go to %1</source>
        <translation>Vos notes vont dans %1</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::ReviewPage</name>
    <message>
        <source>Review</source>
        <translation>Revue</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::Saver</name>
    <message>
        <source>A workspace names its own files, so open it alone.</source>
        <translation>Un espace de travail nomme ses propres fichiers&#xa0;: ouvrez-le seul.</translation>
    </message>
    <message>
        <source>The workspace could not be opened.</source>
        <translation>L’espace de travail n’a pas pu être ouvert.</translation>
    </message>
    <message>
        <source>Save a copy…</source>
        <translation>Enregistrer une copie…</translation>
    </message>
    <message>
        <source>Overwrite it</source>
        <translation>L’écraser</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Réessayer</translation>
    </message>
    <message>
        <source>Discard my edits</source>
        <translation>Abandonner mes modifications</translation>
    </message>
    <message>
        <source>%1 was not saved.</source>
        <translation>%1 n’a pas été enregistré.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Enregistré&#xa0;: %1</translation>
    </message>
    <message>
        <source>Save the workspace</source>
        <translation>Enregistrer l’espace de travail</translation>
    </message>
    <message>
        <source>Workspaces (*.ontogauge)</source>
        <translation>Espaces de travail (*.ontogauge)</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>Enregistrer les modifications de %1&#xa0;?</translation>
    </message>
    <message>
        <source>They are lost if you do not.</source>
        <translation>Sinon, elles seront perdues.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Abandonner</translation>
    </message>
    <message>
        <source>Your edits would not survive a crash.</source>
        <translation>Vos modifications ne survivraient pas à un plantage.</translation>
    </message>
    <message>
        <source>Save them soon.</source>
        <translation>Enregistrez-les bientôt.</translation>
    </message>
    <message>
        <source>Ontogauge stopped with unsaved changes to %1.</source>
        <translation>Ontogauge s’est arrêté avec des modifications non enregistrées de %1.</translation>
    </message>
    <message>
        <source>Restoring opens those files with the changes. Nothing is written until you save.</source>
        <translation>Restaurer ouvre ces fichiers avec les modifications. Rien n’est écrit avant que vous enregistriez.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Restaurer</translation>
    </message>
    <message>
        <source>Ask me next time</source>
        <translation>Redemander la prochaine fois</translation>
    </message>
    <message>
        <source>No file was changed, and your edits are still here.</source>
        <translation>Aucun fichier n’a été modifié, et vos modifications sont toujours là.</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::SourceDialog</name>
    <message>
        <source>Text of the file</source>
        <translation>Texte du fichier</translation>
    </message>
    <message>
        <source>Line numbers</source>
        <translation>Numéros de ligne</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>Lecture de %1</translation>
    </message>
    <message>
        <source>The file no longer has this line.</source>
        <translation>Le fichier n’a plus cette ligne.</translation>
    </message>
    <message>
        <source>Lines %1 to %2 of %3</source>
        <translation>Lignes %1 à %2 sur %3</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::StartPage</name>
    <message>
        <source>Examples</source>
        <translation>Exemples</translation>
    </message>
    <message>
        <source>See how complete an ontology’s knowledge is, what is missing, and why.</source>
        <translation>Voyez à quel point les connaissances d’une ontologie sont complètes, ce qui manque, et pourquoi.</translation>
    </message>
    <message>
        <source>Open files…</source>
        <translation>Ouvrir des fichiers…</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Récents</translation>
    </message>
    <message>
        <source>Or drop them here: Turtle, RDF/XML, OWL/XML, functional or Manchester syntax, OBO, JSON-LD, N-Triples, N-Quads or TriG.</source>
        <translation>Ou déposez-les ici&#xa0;: Turtle, RDF/XML, OWL/XML, syntaxe fonctionnelle ou Manchester, OBO, JSON-LD, N-Triples, N-Quads ou TriG.</translation>
    </message>
    <message>
        <source>New ontology…</source>
        <translation>Nouvelle ontologie…</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::StatusBar</name>
    <message>
        <source>&amp;Cancel</source>
        <translation>&amp;Annuler</translation>
    </message>
    <message>
        <source>Ctrl+.</source>
        <translation>Ctrl+.</translation>
    </message>
    <message>
        <source>List the open files</source>
        <translation>Lister les fichiers ouverts</translation>
    </message>
    <message>
        <source>List what puts the ontology outside each profile</source>
        <translation>Lister ce qui met l’ontologie hors de chaque profil</translation>
    </message>
    <message>
        <source>List the axioms that the reasoner used only in part</source>
        <translation>Lister les axiomes que le raisonneur n’a utilisés qu’en partie</translation>
    </message>
    <message>
        <source>List the warnings</source>
        <translation>Lister les avertissements</translation>
    </message>
    <message>
        <source>List the change in completeness by class</source>
        <translation>Lister l’évolution de la complétude par classe</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progression</translation>
    </message>
    <message>
        <source>OWL 2 &amp;profiles…</source>
        <translation>Profils O&amp;WL 2…</translation>
    </message>
    <message>
        <source>Axioms partly &amp;used…</source>
        <translation>Axiomes &amp;utilisés en partie…</translation>
    </message>
    <message>
        <source>&amp;Warnings…</source>
        <translation>Avertisse&amp;ments…</translation>
    </message>
    <message>
        <source>C&amp;hange by class…</source>
        <translation>Évolution &amp;par classe…</translation>
    </message>
    <message>
        <source>out of date</source>
        <translation>périmé</translation>
    </message>
    <message>
        <source>%1, %2 imported and left out</source>
        <translation>%1, imports écartés&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1, %2 imported</source>
        <translation>%1, imports&#xa0;: %2</translation>
    </message>
    <message>
        <source>Compared with %1</source>
        <translation>Comparé à %1</translation>
    </message>
    <message>
        <source>See and change which terms are the project’s own</source>
        <translation>Voir et changer les termes propres au projet</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::TermPanel</name>
    <message>
        <source>Which class hierarchy to show</source>
        <translation>La hiérarchie de classes à afficher</translation>
    </message>
    <message>
        <source>Inferred</source>
        <translation>Inférée</translation>
    </message>
    <message>
        <source>Asserted</source>
        <translation>Assertée</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>Classes</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>Recherche</translation>
    </message>
    <message>
        <source>Search by name or id</source>
        <translation>Chercher un nom ou un identifiant</translation>
    </message>
    <message>
        <source>Which terms to show</source>
        <translation>Les termes à afficher</translation>
    </message>
    <message>
        <source>Object properties</source>
        <translation>Propriétés d’objet</translation>
    </message>
    <message>
        <source>Data properties</source>
        <translation>Propriétés de données</translation>
    </message>
    <message>
        <source>Annotation properties</source>
        <translation>Propriétés d’annotation</translation>
    </message>
    <message>
        <source>Individuals</source>
        <translation>Individus</translation>
    </message>
    <message>
        <source>Concepts</source>
        <translation>Concepts SKOS</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>Termes</translation>
    </message>
    <message>
        <source>&amp;Search terms</source>
        <translation>&amp;Chercher des termes</translation>
    </message>
    <message>
        <source>&amp;Tree</source>
        <translation>&amp;Arbre</translation>
    </message>
    <message>
        <source>Class &amp;hierarchy</source>
        <translation>&amp;Hiérarchie des classes</translation>
    </message>
    <message>
        <source>Listing terms</source>
        <translation>Liste des termes en cours</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::TermTreeModel</name>
    <message>
        <source>All classes</source>
        <translation>Toutes les classes</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1 — %2</translation>
    </message>
    <message>
        <source>Complete</source>
        <translation>Complet</translation>
    </message>
    <message>
        <source>Instances</source>
        <translation>Instances</translation>
    </message>
    <message>
        <source>Imported (%1)</source>
        <translation>Importés (%1)</translation>
    </message>
    <message>
        <source>Deprecated (%1)</source>
        <translation>Obsolètes (%1)</translation>
    </message>
    <message>
        <source>All object properties</source>
        <translation>Toutes les propriétés d’objet</translation>
    </message>
    <message>
        <source>All data properties</source>
        <translation>Toutes les propriétés de données</translation>
    </message>
    <message>
        <source>All annotation properties</source>
        <translation>Toutes les propriétés d’annotation</translation>
    </message>
    <message>
        <source>All individuals</source>
        <translation>Tous les individus</translation>
    </message>
    <message>
        <source>All concepts</source>
        <translation>Tous les concepts</translation>
    </message>
    <message>
        <source>%1 in all</source>
        <translation>%1 en tout</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>Termes</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::ValueField</name>
    <message>
        <source>Your answer</source>
        <translation>Votre réponse</translation>
    </message>
    <message>
        <source>Its language, such as en or fr</source>
        <translation>Sa langue, comme fr ou en</translation>
    </message>
    <message>
        <source>Likely answers</source>
        <translation>Réponses probables</translation>
    </message>
    <message>
        <source>Calendar</source>
        <translation>Calendrier</translation>
    </message>
    <message>
        <source>Search for %1, or type a new name</source>
        <translation>Cherchez %1, ou saisissez un nouveau nom</translation>
    </message>
    <message>
        <source>Year-month-day</source>
        <translation>Année-mois-jour</translation>
    </message>
    <message>
        <source>language</source>
        <translation>langue</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>Recherche</translation>
    </message>
    <message>
        <source>Create “%1”</source>
        <translation>Créer «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Take “%1” as a plain value</source>
        <translation>Prendre «&#xa0;%1&#xa0;» comme valeur simple</translation>
    </message>
    <message>
        <source>“%1” is not a language tag such as en or fr-CA.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une étiquette de langue comme en ou fr-CA.</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::ViolationModel</name>
    <message>
        <source>Waived</source>
        <translation>Avec dérogation</translation>
    </message>
    <message>
        <source>Fixed since the baseline</source>
        <translation>Corrigé depuis la référence</translation>
    </message>
    <message>
        <source>new</source>
        <translation>nouveau</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>État</translation>
    </message>
    <message>
        <source>What is wrong</source>
        <translation>Ce qui ne va pas</translation>
    </message>
    <message>
        <source>Constraint</source>
        <translation>Contrainte</translation>
    </message>
    <message>
        <source>Object</source>
        <translation>Objet</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::ViolationPanel</name>
    <message>
        <source>Filter violations</source>
        <translation>Filtrer les violations</translation>
    </message>
    <message>
        <source>Which severity to show</source>
        <translation>La gravité à afficher</translation>
    </message>
    <message>
        <source>Any severity</source>
        <translation>Toute gravité</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Erreurs</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Avertissements</translation>
    </message>
    <message>
        <source>Infos</source>
        <translation>Infos</translation>
    </message>
    <message>
        <source>Which mode to show</source>
        <translation>Le mode à afficher</translation>
    </message>
    <message>
        <source>Any mode</source>
        <translation>Tout mode</translation>
    </message>
    <message>
        <source>Descriptive</source>
        <translation>Descriptive</translation>
    </message>
    <message>
        <source>Prescriptive</source>
        <translation>Prescriptive</translation>
    </message>
    <message>
        <source>Integrity</source>
        <translation>Intégrité</translation>
    </message>
    <message>
        <source>Negative</source>
        <translation>Négative</translation>
    </message>
    <message>
        <source>How to group the violations</source>
        <translation>Comment grouper les violations</translation>
    </message>
    <message>
        <source>Group by constraint</source>
        <translation>Par contrainte</translation>
    </message>
    <message>
        <source>Group by object</source>
        <translation>Par objet</translation>
    </message>
    <message>
        <source>No groups</source>
        <translation>Sans groupes</translation>
    </message>
    <message>
        <source>Which findings to show</source>
        <translation>Les constats à afficher</translation>
    </message>
    <message>
        <source>All findings</source>
        <translation>Tous les constats</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvert</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nouveau</translation>
    </message>
    <message>
        <source>Waived</source>
        <translation>Avec dérogation</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>Corrigé</translation>
    </message>
    <message>
        <source>Violations</source>
        <translation>Violations</translation>
    </message>
    <message>
        <source>&amp;Filter violations</source>
        <translation>&amp;Filtrer les violations</translation>
    </message>
    <message>
        <source>&amp;Violations</source>
        <translation>&amp;Violations</translation>
    </message>
    <message>
        <source>&amp;Severity</source>
        <translation>&amp;Gravité</translation>
    </message>
    <message>
        <source>&amp;Mode</source>
        <translation>&amp;Mode</translation>
    </message>
    <message>
        <source>&amp;Findings</source>
        <translation>&amp;Constats</translation>
    </message>
    <message>
        <source>&amp;Groups</source>
        <translation>Gro&amp;upes</translation>
    </message>
    <message>
        <source>Show &amp;all</source>
        <translation>&amp;Tout afficher</translation>
    </message>
    <message>
        <source>Only what the &amp;filter shows</source>
        <translation>&amp;Seulement ce que montre le filtre</translation>
    </message>
    <message>
        <source>Listing violations</source>
        <translation>Liste des violations</translation>
    </message>
    <message>
        <source>the class %1</source>
        <translation>la classe %1</translation>
    </message>
    <message>
        <source>the constraint “%1”</source>
        <translation>la contrainte «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>the words “%1”</source>
        <translation>les mots «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>new</source>
        <translation>nouveau</translation>
    </message>
    <message>
        <source>%1 of %2 shown</source>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>No violations and no clashes.</source>
        <translation>Aucune violation et aucun conflit.</translation>
    </message>
    <message>
        <source>No violation matches these filters.</source>
        <translation>Aucune violation ne correspond à ces filtres.</translation>
    </message>
    <message>
        <source>SHACL</source>
        <translation>SHACL</translation>
    </message>
    <message>
        <source>Query</source>
        <translation>Requête</translation>
    </message>
    <message>
        <source>Gone</source>
        <translation>Disparu</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::WaiverForm</name>
    <message>
        <source>Why is this an exception?</source>
        <translation>Pourquoi est-ce une exception&#xa0;?</translation>
    </message>
    <message>
        <source>Waive</source>
        <translation>Déroger</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>It will fail no run that is given %1.</source>
        <translation>Elle ne fera échouer aucune exécution qui lit %1.</translation>
    </message>
    <message>
        <source>Waived, in %1</source>
        <translation>Dérogation enregistrée dans %1</translation>
    </message>
    <message>
        <source>Waiver withdrawn, in %1</source>
        <translation>Dérogation retirée, dans %1</translation>
    </message>
    <message>
        <source>The results are out of date. Try again once they are current.</source>
        <translation>Les résultats sont périmés. Réessayez quand ils seront à jour.</translation>
    </message>
    <message>
        <source>Checking</source>
        <translation>Vérification</translation>
    </message>
    <message>
        <source>It could not be saved. %1</source>
        <translation>L’enregistrement a échoué. %1</translation>
    </message>
    <message>
        <source>Withdraw</source>
        <translation>Retirer</translation>
    </message>
</context>
</TS>
