// Package base holds what the families of commands share: messages, exit
// statuses, tables, progress bars, flag types, reading keys and writing
// signature files.
package base
