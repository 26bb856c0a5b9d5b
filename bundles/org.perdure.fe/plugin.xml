<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="readers" name="Readers of finite-element results" schema="schema/readers.exsd"/>
  <extension point="org.perdure.fe.readers">
    <reader class="org.perdure.fe.internal.ansys.RstReader"/>
    <reader class="org.perdure.fe.internal.nastran.Op2Reader"/>
    <reader class="org.perdure.fe.internal.hdf.MedReader"/>
    <reader class="org.perdure.fe.internal.hdf.VmapReader"/>
    <reader class="org.perdure.fe.internal.LegacyVtkReader"/>
    <reader class="org.perdure.fe.internal.VtuReader"/>
    <reader class="org.perdure.fe.internal.FrdReader"/>
    <reader class="org.perdure.fe.internal.AbaqusReader"/>
    <reader class="org.perdure.fe.internal.AnsysReader"/>
    <reader class="org.perdure.fe.internal.inp.InpReader"/>
    <reader class="org.perdure.fe.internal.nastran.BdfReader"/>
    <reader class="org.perdure.fe.internal.TableReader" fallback="true"/>
  </extension>
</plugin>
