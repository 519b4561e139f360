package broker

import "time"

// Impatient returns a server on which a silent worker loses its order after a second.
func Impatient(url string) Server { return Server{URL: url, patience: time.Second} }
