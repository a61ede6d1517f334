namespace hirka {
}
