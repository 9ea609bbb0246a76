<?xml version="1.0" encoding="UTF-8"?>
<k:Catalogue xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:k="urn:kigumi:house" xmlns:f="urn:example:firm" format="1">
  <specification xsi:type="f:Steel" id="firm-steel" strength="6"/>
  <specification xsi:type="k:Timber" id="firm-lvl" modulus="14" bendingStrength="60" sectionFactor="0.8"/>
</k:Catalogue>
