<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="org.kigumi.exchange.importers" name="Importers" schema="schema/importers.exsd"/>
</plugin>
