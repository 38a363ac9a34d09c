from nbcfi_db._cli.main import main

main()
