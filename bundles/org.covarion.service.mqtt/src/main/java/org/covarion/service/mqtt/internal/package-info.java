/** Rows from an MQTT broker, and alarms to it, through Eclipse Paho. */
@NullMarked
package org.covarion.service.mqtt.internal;

import org.jspecify.annotations.NullMarked;
