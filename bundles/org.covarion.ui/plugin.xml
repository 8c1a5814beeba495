<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.covarion.ui.perspective" name="%name" icon="icons/covarion.png" class="org.covarion.ui.internal.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.covarion.ui.study" name="%study" icon="icons/monitor.png" class="org.covarion.ui.internal.StudyEditor"/>
    <editor id="org.covarion.ui.startPage" name="%startPage" icon="icons/covarion.png" class="org.covarion.ui.internal.StartEditor"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.covarion.ui.views" name="%name"/>
    <view id="org.covarion.ui.diagnosis" name="%diagnosis" icon="icons/diagnosis.png" category="org.covarion.ui.views" class="org.covarion.ui.internal.views.DiagnosisView"/>
    <view id="org.covarion.ui.catalogue" name="%catalogue" icon="icons/catalogue.png" category="org.covarion.ui.views" class="org.covarion.ui.internal.views.CatalogueView"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.covarion.ui.preferences" name="%name" class="org.covarion.ui.internal.PreferencesPage"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.covarion.ui.inPerspective">
      <with variable="activeWorkbenchWindow.activePerspective"><equals value="org.covarion.ui.perspective"/></with>
    </definition>
    <definition id="org.covarion.ui.inStudy">
      <with variable="activeEditorId"><equals value="org.covarion.ui.study"/></with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.covarion.ui.commands" name="%name"/>
    <command id="org.covarion.ui.open" name="%open" description="%open.about" categoryId="org.covarion.ui.commands">
      <commandParameter id="file" name="%file" optional="true"/>
    </command>
    <command id="org.covarion.ui.example" name="%example" description="%example.about" categoryId="org.covarion.ui.commands"/>
    <command id="org.covarion.ui.start" name="%start" description="%start.about" categoryId="org.covarion.ui.commands"/>
    <command id="org.covarion.ui.monitor" name="%monitor" description="%monitor.about" categoryId="org.covarion.ui.commands">
      <commandParameter id="file" name="%file" optional="true"/>
    </command>
    <command id="org.covarion.ui.baseline" name="%baseline" description="%baseline.about" categoryId="org.covarion.ui.commands">
      <commandParameter id="file" name="%file" optional="true"/>
    </command>
    <command id="org.covarion.ui.plan" name="%plan" description="%plan.about" categoryId="org.covarion.ui.commands">
      <commandParameter id="file" name="%file" optional="true"/>
    </command>
    <command id="org.covarion.ui.report" name="%report" description="%report.about" categoryId="org.covarion.ui.commands">
      <commandParameter id="file" name="%file" optional="true"/>
    </command>
    <command id="org.covarion.ui.table" name="%table" description="%table.about" categoryId="org.covarion.ui.commands">
      <commandParameter id="file" name="%file" optional="true"/>
    </command>
    <command id="org.covarion.ui.next" name="%next" description="%next.about" categoryId="org.covarion.ui.commands"/>
    <command id="org.covarion.ui.back" name="%back" description="%back.about" categoryId="org.covarion.ui.commands"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.covarion.ui.open" icon="icons/open.png"/>
    <image commandId="org.covarion.ui.start" icon="icons/covarion.png"/>
    <image commandId="org.covarion.ui.monitor" icon="icons/monitor.png"/>
    <image commandId="org.covarion.ui.report" icon="icons/report.png"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.covarion.ui.open" class="org.covarion.ui.internal.Commands"/>
    <handler commandId="org.covarion.ui.example" class="org.covarion.ui.internal.Commands"/>
    <handler commandId="org.covarion.ui.start" class="org.covarion.ui.internal.Commands"/>
    <handler commandId="org.covarion.ui.monitor" class="org.covarion.ui.internal.Commands">
      <enabledWhen><reference definitionId="org.covarion.ui.inStudy"/></enabledWhen>
    </handler>
    <handler commandId="org.covarion.ui.baseline" class="org.covarion.ui.internal.Commands">
      <enabledWhen><reference definitionId="org.covarion.ui.inStudy"/></enabledWhen>
    </handler>
    <handler commandId="org.covarion.ui.plan" class="org.covarion.ui.internal.Commands">
      <enabledWhen><reference definitionId="org.covarion.ui.inStudy"/></enabledWhen>
    </handler>
    <handler commandId="org.covarion.ui.report" class="org.covarion.ui.internal.Commands">
      <enabledWhen><reference definitionId="org.covarion.ui.inStudy"/></enabledWhen>
    </handler>
    <handler commandId="org.covarion.ui.table" class="org.covarion.ui.internal.Commands">
      <enabledWhen><reference definitionId="org.covarion.ui.inStudy"/></enabledWhen>
    </handler>
    <handler commandId="org.covarion.ui.next" class="org.covarion.ui.internal.Commands">
      <enabledWhen><reference definitionId="org.covarion.ui.inStudy"/></enabledWhen>
    </handler>
    <handler commandId="org.covarion.ui.back" class="org.covarion.ui.internal.Commands">
      <enabledWhen><reference definitionId="org.covarion.ui.inStudy"/></enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.covarion.ui.studyScope" name="%scope" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.covarion.ui.open" sequence="M1+M3+O" contextId="org.eclipse.ui.contexts.window" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.covarion.ui.open" sequence="M1+O" contextId="org.covarion.ui.studyScope" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.covarion.ui.monitor" sequence="M1+M2+M" contextId="org.covarion.ui.studyScope" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.covarion.ui.report" sequence="M1+R" contextId="org.covarion.ui.studyScope" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.covarion.ui.next" sequence="M1+]" contextId="org.covarion.ui.studyScope" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.covarion.ui.back" sequence="M1+[" contextId="org.covarion.ui.studyScope" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=new.ext">
      <command commandId="org.covarion.ui.open" label="%open.label">
        <visibleWhen><reference definitionId="org.covarion.ui.inPerspective"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.covarion.ui.menu" label="%menu">
        <command commandId="org.covarion.ui.back"/>
        <command commandId="org.covarion.ui.next"/>
        <command commandId="org.covarion.ui.monitor" label="%monitor.label"/>
        <separator name="save" visible="true"/>
        <command commandId="org.covarion.ui.baseline" label="%baseline.label"/>
        <command commandId="org.covarion.ui.plan" label="%plan.label"/>
        <separator name="export" visible="true"/>
        <command commandId="org.covarion.ui.report" label="%report.label"/>
        <command commandId="org.covarion.ui.table" label="%table.label"/>
        <visibleWhen><reference definitionId="org.covarion.ui.inPerspective"/></visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=additions">
      <command commandId="org.covarion.ui.start">
        <visibleWhen><reference definitionId="org.covarion.ui.inPerspective"/></visibleWhen>
      </command>
      <command commandId="org.covarion.ui.example">
        <visibleWhen><reference definitionId="org.covarion.ui.inPerspective"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?before=additions">
      <toolbar id="org.covarion.ui.toolbar">
        <command commandId="org.covarion.ui.open">
          <visibleWhen><reference definitionId="org.covarion.ui.inPerspective"/></visibleWhen>
        </command>
        <command commandId="org.covarion.ui.monitor">
          <visibleWhen><reference definitionId="org.covarion.ui.inPerspective"/></visibleWhen>
        </command>
        <command commandId="org.covarion.ui.report">
          <visibleWhen><reference definitionId="org.covarion.ui.inPerspective"/></visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
