<?xml version="1.0" encoding="UTF-8"?>
<!-- The workspace, and those of our syntaxes that shared-mime-info does not know. -->
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-ontogauge-workspace">
    <comment>Ontogauge workspace</comment>
    <comment xml:lang="de">Ontogauge-Arbeitsbereich</comment>
    <comment xml:lang="fr">Espace de travail Ontogauge</comment>
    <sub-class-of type="application/json"/>
    <icon name="ontogauge"/>
    <glob pattern="*.ontogauge"/>
  </mime-type>
  <mime-type type="application/n-triples">
    <comment>N-Triples document</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.nt"/>
  </mime-type>
  <mime-type type="application/n-quads">
    <comment>N-Quads document</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.nq"/>
  </mime-type>
  <mime-type type="text/owl-functional">
    <comment>OWL functional-style document</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.ofn"/>
  </mime-type>
  <mime-type type="text/owl-manchester">
    <comment>OWL Manchester syntax document</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.omn"/>
  </mime-type>
  <mime-type type="text/x-obo">
    <comment>OBO ontology</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.obo"/>
  </mime-type>
</mime-info>
