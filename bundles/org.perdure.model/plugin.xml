<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:perdure:study:2" class="org.perdure.model.ModelPackage" genModel="model/study.genmodel"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="yaml" class="org.perdure.model.file.StudyResourceFactory"/>
    <parser type="yml" class="org.perdure.model.file.StudyResourceFactory"/>
  </extension>
</plugin>
