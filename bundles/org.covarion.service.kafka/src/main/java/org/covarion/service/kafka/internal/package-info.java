/** The plans of a site as a Kafka Streams application. */
@NullMarked
package org.covarion.service.kafka.internal;

import org.jspecify.annotations.NullMarked;
