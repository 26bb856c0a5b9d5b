<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.perdure.montecarlo.JobService" deactivate="close">
  <implementation class="org.perdure.montecarlo.internal.PooledJobService"/>
  <service>
    <provide interface="org.perdure.montecarlo.JobService"/>
  </service>
</scr:component>
