<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.perdure.workbench.feature" label="Perdure workbench" version="1.0.0.qualifier" provider-name="Perdure">
  <description>The desktop application, and the parts of the Eclipse platform that no bundle requires by name.</description>
  <plugin id="org.perdure.ui" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
</feature>
