<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.ontogauge.Ontogauge</id>
  <name>Ontogauge</name>
  <summary>Check ontologies against constraints, and see how complete they are</summary>
  <summary xml:lang="de">Ontologien gegen Constraints prüfen und ihre Vollständigkeit sehen</summary>
  <summary xml:lang="fr">Vérifier des ontologies selon des contraintes, et mesurer leur complétude</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>Ontogauge checks OWL ontologies and RDF data against constraints, and tells what someone stated from what is only
      implied. It charts completeness class by class, explains each verdict, and turns the gaps into questions for an
      expert.</p>
  </description>
  <launchable type="desktop-id">org.ontogauge.Ontogauge.desktop</launchable>
  <provides>
    <binary>ontogauge</binary>
    <binary>ontogauge-cli</binary>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
