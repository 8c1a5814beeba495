/** A step of the build: the licence notices and the bill of materials of what an archive holds. */
package org.covarion.notices;
