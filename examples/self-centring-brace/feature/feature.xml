<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.example.brace.feature" label="Self-centring brace" version="1.0.0.qualifier">
  <plugin id="org.example.brace" version="0.0.0"/>
</feature>
